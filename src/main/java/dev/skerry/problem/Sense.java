package dev.skerry.problem;

/** The direction of the user's objective. A search always minimises, so a maximised objective is negated for it. */
public enum Sense {
    /** Less is better. */
    MINIMIZE,
    /** More is better. */
    MAXIMIZE;

    /** From the user's objective to the search's, and back. */
    public double convert(double objective) {
        return this == MINIMIZE ? objective : 0.0 - objective;
    }
}
