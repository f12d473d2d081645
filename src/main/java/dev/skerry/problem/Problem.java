package dev.skerry.problem;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Something to optimise. It is immutable and shared between threads, and has no name that a search could read. */
public interface Problem {
    /** The variables that a search may change. */
    Space space();

    /** A new evaluator, for one worker. The caller closes it. */
    Evaluator newEvaluator();

    /** The user's direction. Evaluators give the objective to minimise all the same: see {@link Sense#convert}. */
    default Sense sense() {
        return Sense.MINIMIZE;
    }

    /** Analyses a design afresh and in full. This is the verdict that users are given. */
    default Assessment assess(Design design) {
        try (Evaluator evaluator = newEvaluator()) {
            return Assessment.of(evaluator
                    .evaluate(Request.score(List.of(design)))
                    .evaluations()
                    .get(0));
        }
    }

    /**
     * The objective, where it is positive and known without an analysis, as a structure's mass is; to the last bit what
     * an evaluator gives. Violations of such a problem are relative, so that a product penalty suits it.
     */
    default Optional<ToDoubleFunction<Design>> weight() {
        return Optional.empty();
    }

    /** Whether evaluators answer {@link Query.Basic#CONSTRAINTS}. */
    default boolean reportsConstraints() {
        return false;
    }

    /** Whether a constraint is an equality, so that feasible designs lie too thin to be found at random. */
    default boolean hasEqualities() {
        return false;
    }

    /** Whether one analysis costs far more than a network round trip, so that it pays to send it anywhere. */
    default boolean costly() {
        return false;
    }
}
