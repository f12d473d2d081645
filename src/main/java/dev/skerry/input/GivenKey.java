package dev.skerry.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A key of the problem file as it has been given so far. HOCON lets a later value replace an earlier one without a
 * word, so the keys are followed as they are scanned, to tell what is lost.
 */
final class GivenKey {
    /** Tables without whose earlier rows a design would be checked against less than its author wrote. */
    private static final Set<String> DEMANDS = Set.of(
            "structure.loads",
            "structure.member-loads",
            "structure.masses",
            "limits.displacement",
            "limits.frequency",
            "constraints",
            "strains");

    /** What a key is set to. */
    enum Value {
        OBJECT,
        /** The way to replace a value on purpose is to set it to null first. */
        NULL,
        OTHER
    }

    /** @param grave whether it is a fault, and not only worth a warning */
    record Repeat(String path, int earlierLine, int line, boolean grave) {
        Fault in(String file) {
            return new Fault(
                    file,
                    line,
                    path + ": given already on line " + earlierLine
                            + (grave
                                    ? ", and that would be lost; join the two, or remove one"
                                    : "; only this value counts"));
        }
    }

    private final String path;
    private final int line;
    private final boolean object;
    private final boolean inRow;
    private final Map<String, GivenKey> children = new HashMap<>();

    private GivenKey(String path, int line, boolean object, boolean inRow) {
        this.path = path;
        this.line = line;
        this.object = object;
        this.inRow = inRow;
    }

    static GivenKey file() {
        return new GivenKey("", 0, true, false);
    }

    /** An object in a list, where a repeated key is never meant. */
    static GivenKey row() {
        return new GivenKey("", 0, true, true);
    }

    /** Notes a value for the key that these names, which stood between dots, lead to; returns that key. */
    GivenKey give(List<String> names, Value value, int atLine, Consumer<Repeat> repeats) {
        GivenKey key = this;
        for (int i = 0; i < names.size(); i++) {
            boolean last = i == names.size() - 1;
            if (last && value == Value.NULL) {
                key.children.remove(names.get(i));
            } else {
                key = key.child(names.get(i), !last || value == Value.OBJECT, last, atLine, repeats);
            }
        }
        return key;
    }

    private GivenKey child(String name, boolean asObject, boolean whole, int atLine, Consumer<Repeat> repeats) {
        String childPath = path.isEmpty() ? name : path + "." + name;
        boolean demand = DEMANDS.contains(childPath);
        GivenKey earlier = children.get(name);
        if (earlier != null) {
            // Objects merge, but two that are each a table's one row do not make two rows.
            if (earlier.object && asObject && !(whole && demand)) {
                return earlier;
            }
            repeats.accept(new Repeat(childPath, earlier.line, atLine, inRow || demand));
        }
        GivenKey child = new GivenKey(childPath, atLine, asObject, inRow);
        children.put(name, child);
        return child;
    }
}
