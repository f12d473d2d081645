package dev.skerry.input;

/**
 * A column that a table may have, or a key that each of its objects may have.
 *
 * @param vital whether a load or a limit would go unchecked if it were there under another name
 * @param unit what its numbers are in, to be held against a heading such as "x (mm)"; empty if that is unknown
 */
record Column(String name, boolean required, boolean vital, boolean numeric, String unit) {
    static Column text(String name) {
        return new Column(name, true, false, false, "");
    }

    static Column number(String name) {
        return number(name, "");
    }

    static Column number(String name, String unit) {
        return new Column(name, true, false, true, unit);
    }

    /** An optional part of a load or a limit. */
    static Column demand(String name, String unit) {
        return new Column(name, false, true, true, unit);
    }

    Column optional() {
        return new Column(name, false, vital, numeric, unit);
    }
}
