package dev.skerry.cli;

import dev.skerry.algorithm.Algorithms;
import dev.skerry.input.ProblemFiles;
import dev.skerry.problem.Cell;
import dev.skerry.problem.Table;
import dev.skerry.run.Json;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "list", description = "List the bundled problems and the algorithms.")
final class ListCommand implements Callable<Integer> {
    private static final int FORMAT = 1;

    @Spec
    private CommandSpec spec;

    @Mixin
    private JsonOption json;

    @Override
    public Integer call() {
        Table problems = new Table(
                "problems",
                false,
                List.of("name", "kind", "provenance", "title"),
                ProblemFiles.bundled().stream()
                        .map(ProblemFiles::summary)
                        .map(each ->
                                row(each.name(), each.kind(), each.provenance().label(), each.title()))
                        .toList());
        Table algorithms = new Table(
                "algorithms",
                false,
                List.of("name", "description"),
                Algorithms.all().stream()
                        .map(each -> row(each.name(), each.description()))
                        .toList());
        PrintWriter out = spec.commandLine().getOut();
        if (json.enabled) {
            Map<String, Object> keys = new LinkedHashMap<>(Map.of("format", FORMAT));
            Stream.of(problems, algorithms).forEach(table -> keys.put(table.name(), Json.rows(table)));
            out.print(Json.write(keys));
        } else {
            out.println("Problems, for skerry run NAME");
            TextTable.print(out, problems);
            out.println();
            out.println("Algorithms, for --islands");
            TextTable.print(out, algorithms);
        }
        return Exit.OK;
    }

    private static List<Cell> row(String... texts) {
        return Stream.of(texts).map(Cell::of).toList();
    }
}
