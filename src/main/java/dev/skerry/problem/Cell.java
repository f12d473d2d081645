package dev.skerry.problem;

/** A value shown to users: a number, or text that must stay text in every output. */
public sealed interface Cell {
    /** A number. */
    static Cell of(double value) {
        return new Numeric(value);
    }

    /** Text, even if it looks like a number or a formula. */
    static Cell of(String value) {
        return new Text(value);
    }

    /** A number, which each output rounds in its own way. */
    record Numeric(double value) implements Cell {}

    /** Text, such as a section's name. */
    record Text(String value) implements Cell {}
}
