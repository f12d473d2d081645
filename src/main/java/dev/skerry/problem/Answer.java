package dev.skerry.problem;

import java.util.List;

/**
 * The reply to a {@link Request}, in the order of its designs.
 *
 * @param details one a design; none for a plain score, and none if the evaluator itself failed the batch
 * @param sensitivitySolves back-substitutions spent on derivatives
 */
public record Answer(List<Evaluation> evaluations, List<Detail> details, long sensitivitySolves) {
    /** Copies the lists. */
    public Answer {
        evaluations = List.copyOf(evaluations);
        details = List.copyOf(details);
    }

    /** The reply to a plain score: no details, and no derivatives. */
    public static Answer of(List<Evaluation> evaluations) {
        return new Answer(evaluations, List.of(), 0);
    }
}
