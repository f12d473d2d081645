package dev.skerry.cli;

import dev.skerry.input.Audit;
import dev.skerry.input.Csv;
import dev.skerry.input.Designs;
import dev.skerry.input.InputException;
import dev.skerry.input.LoadedProblem;
import dev.skerry.input.ProblemFiles;
import dev.skerry.input.ReadOptions;
import dev.skerry.problem.Assessment;
import dev.skerry.problem.Design;
import dev.skerry.problem.Table;
import dev.skerry.run.DurableFiles;
import dev.skerry.run.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = "Report every fault of a problem file, analyse a design, or audit published ones.")
final class CheckCommand implements Callable<Integer> {
    private static final int FORMAT = 1;
    private static final int ROWS_SHOWN = 50;

    @Spec
    private CommandSpec spec;

    @Mixin
    private ProblemParameter problem;

    @Option(
            names = "--design",
            paramLabel = "VALUES|FILE",
            description = "Analyse this design: v1,v2,... or a run's folder or result file.")
    private @Nullable String design;

    @Option(names = "--published", description = "Analyse the designs from the literature that the file lists.")
    private boolean published;

    @Option(names = "--all", description = "Print every row of every table.")
    private boolean all;

    @Option(
            names = "--csv",
            paramLabel = "DIR",
            description = "Also save each table in this folder. No file is replaced.")
    private @Nullable Path csv;

    @Mixin
    private CommandOption command;

    @Mixin
    private JsonOption json;

    @Mixin
    private ConfigOptions config;

    @Override
    public Integer call() {
        boolean analyses = design != null || published;
        if (csv != null && !analyses) {
            throw new InputException("--csv saves the tables of --design or --published; give one of those too");
        }
        try {
            // Reading starts no program, so a check of the file alone needs no permission.
            return check(
                    ProblemFiles.read(problem.locate(), new ReadOptions(command.allowed || !analyses, config.load())));
        } catch (InputException e) {
            if (json.enabled) {
                Map<String, @Nullable Object> keys = newDocument();
                keys.put("valid", false);
                keys.put("faults", e.faults());
                spec.commandLine().getOut().print(Json.write(keys));
            }
            e.faults().forEach(spec.commandLine().getErr()::println);
            return Exit.BAD_INPUT;
        }
    }

    private int check(LoadedProblem loaded) {
        loaded.warnings().forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
        List<Findings> findings = new ArrayList<>(List.of(new ModelFindings(loaded)));
        int status = Exit.OK;
        if (design != null) {
            Design chosen = Designs.parse(loaded.problem().space(), design);
            Assessment assessment = loaded.problem().assess(chosen);
            findings.add(new DesignFindings(loaded, chosen, assessment));
            status = assessment.evaluation().feasible() ? Exit.OK : Exit.INFEASIBLE;
        }
        if (published) {
            findings.add(new PublishedFindings(loaded, Audit.of(loaded)));
        }
        if (csv != null) {
            save(csv, findings.stream().flatMap(each -> each.tables().stream()).toList());
        }
        PrintWriter out = spec.commandLine().getOut();
        if (json.enabled) {
            Map<String, @Nullable Object> keys = newDocument();
            findings.forEach(each -> each.json().forEach(keys::putIfAbsent));
            out.print(Json.write(keys));
        } else {
            findings.forEach(each -> each.print(out, all ? Integer.MAX_VALUE : ROWS_SHOWN));
        }
        return status;
    }

    /** Replaces nothing, since a model's own members.csv may well be in that folder. */
    private void save(Path folder, List<Table> tables) {
        Map<Path, Table> files = new LinkedHashMap<>();
        tables.forEach(table ->
                files.putIfAbsent(folder.resolve(table.name().replaceAll("[^\\w-]", "_") + ".csv"), table));
        for (Path file : files.keySet()) {
            if (Files.exists(file)) {
                throw new InputException(file.toString(), "this exists already; give --csv a new folder");
            }
        }
        try {
            Files.createDirectories(folder);
            for (Map.Entry<Path, Table> file : files.entrySet()) {
                Files.writeString(
                        file.getKey(),
                        Csv.format(file.getValue()),
                        StandardCharsets.UTF_8,
                        StandardOpenOption.CREATE_NEW);
            }
        } catch (IOException e) {
            throw new InputException(
                    folder.toString(),
                    "cannot be written to (" + DurableFiles.reason(e) + "); give --csv another folder");
        }
        spec.commandLine().getErr().println("The tables are in " + folder);
    }

    private static Map<String, @Nullable Object> newDocument() {
        Map<String, @Nullable Object> keys = new LinkedHashMap<>();
        keys.put("format", FORMAT);
        return keys;
    }
}
