package dev.skerry.cli;

import dev.skerry.input.LoadedProblem;
import dev.skerry.input.UnitNames;
import dev.skerry.kind.StructuralProblem;
import dev.skerry.problem.Assessment;
import dev.skerry.problem.Cell;
import dev.skerry.problem.Check;
import dev.skerry.problem.Design;
import dev.skerry.problem.Failure;
import dev.skerry.problem.Space;
import dev.skerry.problem.Table;
import dev.skerry.run.Json;
import dev.skerry.structure.Units;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code check --design} finds. */
record DesignFindings(LoadedProblem loaded, Design design, Assessment assessment) implements Findings {
    private static final int GOVERNING = 8;

    @Override
    public void print(PrintWriter out, int mostRows) {
        out.println();
        out.println(verdict());
        if (!assessment.checks().isEmpty()) {
            int unmet = (int)
                    assessment.checks().stream().filter(check -> !check.met()).count();
            print(
                    out,
                    limits(),
                    mostRows == Integer.MAX_VALUE ? mostRows : Math.min(mostRows, Math.max(GOVERNING, unmet)));
        }
        assessment.tables().forEach(table -> print(out, table, mostRows));
        if (loaded.problem() instanceof StructuralProblem) {
            loaded.units().ifPresent(units -> out.println(System.lineSeparator() + inUnits(units)));
        }
    }

    @Override
    public Map<String, @Nullable Object> json() {
        Map<String, @Nullable Object> keys = Json.verdict(loaded.problem(), design, assessment);
        Failure failure = assessment.evaluation().failure();
        if (failure != null) {
            keys.put("failure", Json.spelling(failure));
        }
        assessment.tables().forEach(table -> keys.putIfAbsent(table.name(), Json.rows(table)));
        return keys;
    }

    @Override
    public List<Table> tables() {
        return Stream.concat(Stream.of(variables(), limits()), assessment.tables().stream())
                .toList();
    }

    Table variables() {
        Space space = loaded.problem().space();
        List<Cell> values = space.describe(design);
        return new Table(
                "design",
                false,
                List.of("variable", "value"),
                IntStream.range(0, space.size())
                        .mapToObj(i -> List.of(Cell.of(space.variables().get(i).name()), values.get(i)))
                        .toList());
    }

    String verdict() {
        Failure failure = assessment.evaluation().failure();
        if (failure != null) {
            return "NOT FEASIBLE: the design cannot be evaluated, because " + reason(failure) + ".";
        }
        double objective =
                loaded.problem().sense().convert(assessment.evaluation().objective());
        String text =
                (loaded.objectiveName() + " " + TextTable.number(objective) + " " + loaded.objectiveUnit()).strip();
        if (assessment.maxRatio().isPresent()) {
            text += ", greatest ratio " + TextTable.number(assessment.maxRatio().getAsDouble());
        }
        return (assessment.evaluation().feasible() ? "Feasible: " : "NOT FEASIBLE: ") + text;
    }

    private static String inUnits(Units units) {
        String length = UnitNames.length(units);
        String force = UnitNames.force(units);
        return "Lengths are in " + length + ", forces in " + force + ", stresses in " + force + "/" + length
                + "2 and rotations in radians. Tension and sagging are positive.";
    }

    private static String reason(Failure failure) {
        return switch (failure) {
            case UNSTABLE -> "the structure's stiffness is singular to working precision";
            case NOT_FINITE -> "a value is not a finite number, as after a division by zero";
            case CRASHED -> "the model crashed";
            case TIMED_OUT -> "the model did not answer in time";
            case BAD_REPLY -> "the model's answer is no evaluation";
        };
    }

    Table limits() {
        boolean ratios = assessment.checks().stream().allMatch(Check::ratio);
        return new Table(
                "limits",
                false,
                List.of("limit", "place", ratios ? "ratio" : "value", "met"),
                assessment.governing(Integer.MAX_VALUE).stream()
                        .map(check -> List.of(
                                Cell.of(check.limit()),
                                Cell.of(check.place()),
                                Cell.of(check.value()),
                                Cell.of(check.met() ? "yes" : "no")))
                        .toList());
    }

    private static void print(PrintWriter out, Table table, int mostRows) {
        print(out, table, mostRows, "--all shows them, and --csv DIR saves them");
    }

    /** {@code elsewhere} says where to find the rows that are cut off. */
    static void print(PrintWriter out, Table table, int mostRows, String elsewhere) {
        out.println();
        out.println(table.name());
        int hidden = Math.max(0, table.rows().size() - mostRows);
        List<List<Cell>> shown = table.rows().subList(0, table.rows().size() - hidden);
        TextTable.print(out, new Table(table.name(), false, table.columns(), shown));
        if (hidden > 0) {
            out.println("  and " + hidden + " more: " + elsewhere);
        }
    }
}
