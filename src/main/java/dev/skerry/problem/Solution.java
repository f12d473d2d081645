package dev.skerry.problem;

/** A design with its evaluation, ordered best first. */
public record Solution(Design design, Evaluation evaluation) implements Comparable<Solution> {
    /** Whether its evaluation is strictly better than the other's. */
    public boolean betterThan(Solution other) {
        return compareTo(other) < 0;
    }

    @Override
    public int compareTo(Solution other) {
        return evaluation.compareTo(other.evaluation);
    }
}
