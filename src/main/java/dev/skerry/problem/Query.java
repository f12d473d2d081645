package dev.skerry.problem;

/**
 * What a request wants to know of each of its designs. Every problem answers {@link Basic#SCORE}; richer queries belong
 * to the problems that offer them, and only basic ones travel between machines.
 */
public interface Query {
    /** Whether the evaluations are the problem's own verdicts, so that one may be reported as the best so far. */
    default boolean ranks() {
        return true;
    }

    /** The queries that any algorithm may ask. */
    enum Basic implements Query {
        /** The evaluation alone. */
        SCORE,
        /** Also a {@link Constraints} detail, from a problem that {@link Problem#reportsConstraints()}. */
        CONSTRAINTS
    }
}
