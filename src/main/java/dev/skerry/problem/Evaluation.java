package dev.skerry.problem;

import org.jspecify.annotations.Nullable;

/**
 * What one analysis says of a design. Its natural order is the one ordering used everywhere, best first: feasible by
 * objective, then infeasible by violation, then failed.
 *
 * @param objective always minimised; see {@link Sense}
 * @param violation the sum of the amounts by which limits are exceeded; exactly 0 if all are met
 */
public record Evaluation(
        double objective, double violation, @Nullable Failure failure) implements Comparable<Evaluation> {
    /** By how much a limit may be exceeded and still count as met. */
    public static final double TOLERANCE = 1e-9;

    /** Makes it a failure unless both numbers are finite, and a failure's numbers infinite. A violation below 0 is 0. */
    public Evaluation {
        if (failure == null && !(Double.isFinite(objective) && Double.isFinite(violation))) {
            failure = Failure.NOT_FINITE;
        }
        objective = failure == null ? objective + 0.0 : Double.POSITIVE_INFINITY;
        violation = failure == null ? Math.max(0, violation) : Double.POSITIVE_INFINITY;
    }

    /** A failed evaluation unless both numbers are finite. */
    public static Evaluation of(double objective, double violation) {
        return new Evaluation(objective, violation, null);
    }

    /** The evaluation of a design that could not be analysed; its objective and violation are infinite. */
    public static Evaluation failed(Failure cause) {
        return new Evaluation(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, cause);
    }

    /** Whether the design was analysed, and meets every limit. */
    public boolean feasible() {
        return failure == null && violation == 0;
    }

    /** Whether this comes strictly before the other in the one ordering. */
    public boolean betterThan(Evaluation other) {
        return compareTo(other) < 0;
    }

    @Override
    public int compareTo(Evaluation other) {
        int byViolation = Double.compare(violation, other.violation);
        return byViolation != 0 ? byViolation : Double.compare(objective, other.objective);
    }
}
