package dev.skerry.problem;

/**
 * Thrown by an evaluator that has no hope of evaluating any design, as when its program cannot be started. Trying
 * again is of no use: the search ends, and the message tells the user why.
 */
public final class ModelUnusableException extends RuntimeException {
    /** The message is shown to the user as it is, so it should give the cure. */
    public ModelUnusableException(String message) {
        super(message);
    }
}
