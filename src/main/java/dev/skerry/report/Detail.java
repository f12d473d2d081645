package dev.skerry.report;

import dev.skerry.input.LoadedProblem;
import dev.skerry.kind.StructuralProblem;
import dev.skerry.problem.Assessment;
import dev.skerry.problem.Cell;
import dev.skerry.problem.Design;
import dev.skerry.problem.Space;
import dev.skerry.problem.Table;
import dev.skerry.run.Progress;
import dev.skerry.run.RunResult;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The heavier part of a run's page, which changes only with the best design. */
public record Detail(
        Rows variables,
        List<Limit> checks,
        List<Rows> tables,
        @Nullable Drawing structure) {
    private static final int MOST_CHECKS = 40;
    private static final int MOST_ROWS = 300;

    /** Each value is a number or a text. */
    record Rows(String name, boolean summary, List<String> columns, List<List<Object>> rows, int omitted) {}

    record Limit(String limit, String place, double value, boolean ratio, boolean met) {}

    /** None before the first analysis. */
    public static Optional<Detail> of(LoadedProblem loaded, RunResult result) {
        Progress.Best best = result.progress().best();
        Assessment verdict = result.assessment();
        return best == null || verdict == null
                ? Optional.empty()
                : Optional.of(of(loaded, best.solution().design(), verdict));
    }

    private static Detail of(LoadedProblem loaded, Design design, Assessment verdict) {
        Drawing drawing = loaded.problem() instanceof StructuralProblem structure
                ? structure
                        .inspect(design)
                        .map(state -> Drawing.of(
                                structure.model(), state, loaded.kind().equals("damage")))
                        .orElse(null)
                : null;
        return new Detail(
                variables(loaded, design),
                verdict.governing(MOST_CHECKS).stream()
                        .map(check ->
                                new Limit(check.limit(), check.place(), check.value(), check.ratio(), check.met()))
                        .toList(),
                Stream.concat(warnings(loaded), verdict.tables().stream())
                        .map(Detail::rows)
                        .toList(),
                drawing);
    }

    private static Stream<Table> warnings(LoadedProblem loaded) {
        List<List<Cell>> rows = loaded.warnings().stream()
                .map(warning -> List.of(Cell.of(warning.toString())))
                .toList();
        return rows.isEmpty() ? Stream.empty() : Stream.of(new Table("warnings", true, List.of("warning"), rows));
    }

    boolean spatial() {
        return structure != null && structure.spatial();
    }

    private static Rows variables(LoadedProblem loaded, Design design) {
        Space space = loaded.problem().space();
        List<Cell> cells = space.describe(design);
        double[] values = space.values(design);
        boolean named = cells.stream().anyMatch(Cell.Text.class::isInstance);
        String length = loaded.units()
                .map(units -> units.length().name().toLowerCase(Locale.ROOT))
                .orElse("length");
        List<String> columns = switch (loaded.kind()) {
            case "sizing" -> List.of("Group", "Area (" + length + "²)");
            case "identification" -> List.of("Group", "Inertia (" + length + "⁴)");
            case "damage" -> List.of("Member", "Loss of modulus");
            default -> List.of("Variable", "Value");
        };
        List<List<Object>> rows = IntStream.range(0, space.size())
                .mapToObj(i -> {
                    String name = space.variables().get(i).name();
                    String section = cells.get(i) instanceof Cell.Text text ? text.value() : "";
                    return named ? List.<Object>of(name, section, values[i]) : List.<Object>of(name, values[i]);
                })
                .toList();
        return new Rows("Design", true, named ? List.of(columns.get(0), "Section", columns.get(1)) : columns, rows, 0);
    }

    private static Rows rows(Table table) {
        List<List<Object>> rows = table.rows().stream()
                .limit(MOST_ROWS)
                .map(row -> row.stream().map(Detail::value).toList())
                .toList();
        return new Rows(
                table.name(),
                table.summary(),
                table.columns(),
                rows,
                table.rows().size() - rows.size());
    }

    private static Object value(Cell cell) {
        return cell instanceof Cell.Text text ? text.value() : ((Cell.Numeric) cell).value();
    }
}
