package dev.skerry.cli;

import dev.skerry.input.InputException;
import dev.skerry.input.LoadedProblem;
import dev.skerry.input.ProblemFiles;
import dev.skerry.input.ReadOptions;
import dev.skerry.report.RunReport;
import dev.skerry.report.StudyReport;
import dev.skerry.run.DurableFiles;
import dev.skerry.run.FolderLock;
import dev.skerry.run.Json;
import dev.skerry.run.Progress;
import dev.skerry.run.Repeat;
import dev.skerry.run.RunFolder;
import dev.skerry.run.RunResult;
import dev.skerry.run.RunSettings;
import dev.skerry.run.State;
import dev.skerry.study.Comparison;
import dev.skerry.study.StudyFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "report", description = "Write the HTML report of a run or a comparison again, as far as it has come.")
final class ReportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "Its folder.")
    private Path folder;

    @Mixin
    private JsonOption json;

    @Override
    public Integer call() {
        StatusLine status = new StatusLine(spec.commandLine().getErr());
        Consumer<String> warnings = warning -> status.notice("warning: " + warning);
        if (!StudyFolder.holdsStudy(folder)) {
            // Refuses a folder that is no run's, before a lock file is put in it.
            RunFolder.open(folder);
        }
        String page;
        try (FolderLock lock = FolderLock.acquireIfFree(folder)) {
            boolean free = lock != null;
            page = (StudyFolder.holdsStudy(folder) ? ofStudy(free, warnings) : ofRun(free, warnings)).toString();
        }
        spec.commandLine()
                .getOut()
                .print(json.enabled ? Json.write(Map.of("report", page)) : TextTable.inert(page) + "\n");
        return Exit.OK;
    }

    private Path ofStudy(boolean free, Consumer<String> warnings) {
        StudyFolder study = StudyFolder.open(folder);
        Comparison comparison = Comparison.of(study.plan(), study.trials(warnings));
        return free
                ? StudyReport.write(folder, comparison)
                : soFar(StudyReport.html(comparison, State.RUNNING.label()));
    }

    private Path ofRun(boolean free, Consumer<String> warnings) {
        RunFolder run = RunFolder.open(folder);
        RunSettings settings = run.settings();
        Progress progress = run.progress(warnings);
        LoadedProblem loaded;
        boolean mayEvaluate = true;
        try {
            loaded = ProblemFiles.read(run.source(), new ReadOptions(false, settings.config()));
        } catch (InputException mayNeedAProgram) {
            // Reading starts no program, and what is read this way is never evaluated.
            loaded = KeptProblem.read(folder, run.source(), new ReadOptions(true, settings.config()));
            mayEvaluate = false;
        }
        run.requireFits(progress, loaded.problem().space());
        RunResult result = mayEvaluate
                ? RunResult.assess(loaded.name(), loaded.problem(), settings.seed(), progress)
                : RunResult.unassessed(loaded.name(), loaded.problem(), settings.seed(), progress);
        List<String> command = Repeat.command(loaded, settings);
        return free
                ? RunReport.write(folder, loaded, settings, command, result)
                : soFar(RunReport.html(loaded, settings, command, result));
    }

    /** While another process writes the folder, none of its files may be touched. */
    private Path soFar(String html) {
        Path page = folder.resolve("report-so-far.html");
        DurableFiles.write(page, html);
        return page;
    }
}
