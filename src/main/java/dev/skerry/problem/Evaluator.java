package dev.skerry.problem;

/**
 * Analyses batches of designs. It owns its workspace, and one thread uses it at a time. A design's result never depends
 * on the rest of its batch, and a design that cannot be analysed is a failed evaluation, not an exception.
 */
@FunctionalInterface
public interface Evaluator extends AutoCloseable {
    /** Analyses every design of the request, and answers in their order. */
    Answer evaluate(Request request);

    /** How many designs cost no more than one: batches that are a multiple of this waste nothing. */
    default int lanes() {
        return 1;
    }

    /** Ends whatever the evaluator started. Any thread may call it, even during an evaluation. */
    @Override
    default void close() {}
}
