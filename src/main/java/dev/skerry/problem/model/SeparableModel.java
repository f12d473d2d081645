package dev.skerry.problem.model;

import dev.skerry.problem.Detail;

/**
 * Every limit near one analysed design, each as a sum of one term a variable. Limits keep their number and their order
 * from one design to the next; after a failed evaluation there are none. One thread uses a model at a time.
 */
public interface SeparableModel extends Detail {
    int limits();

    /** The problem's limit that one of the model's stands for: itself, unless it is a further one that guards it. */
    default int guarded(int limit) {
        return limit;
    }

    /** At the analysed design; the limit is met up to 0. */
    double excess(int limit);

    /** The derivative of the excess to a continuous variable. */
    double slope(int limit, int variable);

    /**
     * The variable's term at an allowed coordinate, 0 at the analysed one. A design is expected to meet the limit where
     * the excess and its terms add up to at most 0.
     */
    double term(int limit, int variable, double coordinate);

    /** Writes the variable's term of every limit. */
    default void terms(int variable, double coordinate, double[] byLimit) {
        for (int limit = 0; limit < byLimit.length; limit++) {
            byLimit[limit] = term(limit, variable, coordinate);
        }
    }

    /** The model of a design that could not be analysed. */
    static SeparableModel none() {
        return new EmptyModel();
    }
}
