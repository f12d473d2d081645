package dev.skerry.input;

import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be used. The message has a line for each fault, and is all that a user needs to see. */
public final class InputException extends IllegalArgumentException {
    private final List<Fault> faults;

    /** Several faults, in the order in which they are shown. */
    public InputException(List<Fault> faults) {
        super(faults.stream().map(Fault::toString).collect(Collectors.joining("\n")));
        this.faults = List.copyOf(faults);
    }

    /** A fault of a file as a whole. */
    public InputException(String file, String message) {
        this(List.of(new Fault(file, 0, message)));
    }

    /** A fault that is in no file. */
    public InputException(String message) {
        this("", message);
    }

    /** One for each line of the message. */
    public List<Fault> faults() {
        return faults;
    }
}
