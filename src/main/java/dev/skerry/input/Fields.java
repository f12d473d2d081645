package dev.skerry.input;

import dev.skerry.problem.Space;
import java.util.Arrays;
import java.util.List;

/**
 * An object of a problem file, or a row of one of its tables, as a {@link ProblemKind} reads it. A value that is
 * missing or of the wrong type is an {@link InputException} that names its file and line.
 */
public final class Fields {
    private final Entry entry;

    Fields(Entry entry) {
        this.entry = entry;
    }

    /** Whether the key, or the column, has a value here. */
    public boolean has(String key) {
        return entry.has(key);
    }

    /** The value as text. */
    public String text(String key) {
        return sound(entry.text(key));
    }

    /** A finite number. */
    public double number(String key) {
        return sound(entry.number(key));
    }

    /** A list of at least one finite number. */
    public List<Double> numbers(String key) {
        return sound(entry.numbers(key, value -> true, "numbers"));
    }

    /** The object under that key. */
    public Fields object(String key) {
        return sound(new Fields(block().block(key)));
    }

    /** The rows of a list of objects or of a CSV file, which has all these columns; none if the key is absent. */
    public List<Fields> table(String key, String... columns) {
        Rows rows =
                block().table(key, Arrays.stream(columns).map(Column::number).toArray(Column[]::new));
        return sound(rows.entries().stream().map(Fields::new).toList());
    }

    /** The table {@code variables}, as formula problems have it. */
    public Space variables() {
        return sound(new VariablesReader(block()).space()).orElseThrow();
    }

    /** To be thrown for a value that makes no sense to this kind; the message should give the cure. */
    public InputException fault(String key, String message) {
        entry.fault(key, message);
        return entry.faults().exception();
    }

    private Block block() {
        if (entry instanceof Block block) {
            return block;
        }
        throw fault("", "a row of a CSV file cannot hold an object or a table; write this table in the problem file");
    }

    private <T> T sound(T value) {
        entry.faults().throwIfAny();
        return value;
    }
}
