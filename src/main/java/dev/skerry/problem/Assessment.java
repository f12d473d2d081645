package dev.skerry.problem;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The full, fresh verdict on one design.
 *
 * @param checks every limit, in any order
 */
public record Assessment(Evaluation evaluation, List<Check> checks, List<Table> tables) {
    /** Copies the lists. */
    public Assessment {
        checks = List.copyOf(checks);
        tables = List.copyOf(tables);
    }

    /** A verdict with no checks and no tables. */
    public static Assessment of(Evaluation evaluation) {
        return new Assessment(evaluation, List.of(), List.of());
    }

    /** The greatest ratio of demand to capacity, where limits are ratios. */
    public OptionalDouble maxRatio() {
        return checks.stream().filter(Check::ratio).mapToDouble(Check::value).max();
    }

    /** The checks that are furthest beyond their limits or nearest to them, worst first. */
    public List<Check> governing(int count) {
        return checks.stream()
                .sorted(Comparator.comparingDouble(Check::excess).reversed())
                .limit(count)
                .toList();
    }
}
