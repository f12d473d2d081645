package dev.skerry.algorithm;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * One algorithm's settings, read with their types and ranges. A missing or bad value is an {@link
 * IllegalArgumentException} that names the setting and what it may be.
 */
public final class Parameters {
    private final String block;
    private final SortedMap<String, String> values;
    private final Set<String> asked = new HashSet<>();

    private Parameters(String block, Map<String, String> values) {
        this.block = block;
        this.values = new TreeMap<>(values);
    }

    /** The settings of {@code algorithms.<block>}, by their keys within that block. */
    public static Parameters of(String block, Map<String, String> values) {
        return new Parameters(block, values);
    }

    /** A whole number; both bounds are allowed. */
    public int integer(String key, int min, int max) {
        String allowed = "a whole number " + range(min, max == Integer.MAX_VALUE ? Double.POSITIVE_INFINITY : max);
        double value = parse(key, allowed);
        if (value != Math.rint(value) || value < min || value > max) {
            throw refusal(key, allowed);
        }
        return (int) value;
    }

    /** For a plug-in, whose defaults are in no file. */
    public int integer(String key, int min, int max, int otherwise) {
        return has(key) ? integer(key, min, max) : otherwise;
    }

    /** A finite number; both bounds are allowed, and {@code max} may be infinite. */
    public double number(String key, double min, double max) {
        String allowed = "a number " + range(min, max);
        double value = parse(key, allowed);
        if (value < min || value > max) {
            throw refusal(key, allowed);
        }
        return value;
    }

    /** For a plug-in, whose defaults are in no file. */
    public double number(String key, double min, double max, double otherwise) {
        return has(key) ? number(key, min, max) : otherwise;
    }

    /** A number from 0 to 1. */
    public double share(String key) {
        return number(key, 0, 1);
    }

    /** True for true, yes or on, and false for false, no or off. */
    public boolean flag(String key) {
        return switch (text(key, "true or false").toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw refusal(key, "true or false");
        };
    }

    /** One of an enum's constants, written in lower case with hyphens. */
    public <E extends Enum<E>> E choice(String key, Class<E> type) {
        E[] constants = type.getEnumConstants();
        String allowed = "one of "
                + String.join(
                        ", ", Arrays.stream(constants).map(Parameters::spelling).toList());
        String text = text(key, allowed);
        return Arrays.stream(constants)
                .filter(constant -> spelling(constant).equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> refusal(key, allowed));
    }

    /** Whether the setting is given. A key that was asked about is not refused as unknown. */
    public boolean has(String key) {
        asked.add(key);
        return values.containsKey(key);
    }

    /** The error for a value that breaks a rule of the algorithm's own, such as "at most 1 - w1". */
    public IllegalArgumentException refusal(String key, String allowed) {
        String found = values.containsKey(key) ? "is \"" + values.get(key) + "\"" : "is not set";
        return new IllegalArgumentException(path(key) + " " + found + ": set it to " + allowed);
    }

    /** Refuses a key that nothing has asked for and that is not among those documented. */
    void requireKnown(Set<String> documented) {
        SortedSet<String> known = new TreeSet<>(documented);
        known.addAll(asked);
        for (String key : values.keySet()) {
            if (!known.contains(key)) {
                throw new IllegalArgumentException(path(key) + " is no setting: "
                        + (known.isEmpty() ? "remove it" : "use one of " + String.join(", ", known)));
            }
        }
    }

    private String path(String key) {
        return "algorithms." + block + "." + key;
    }

    private String text(String key, String allowed) {
        asked.add(key);
        String text = values.get(key);
        if (text == null) {
            throw refusal(key, allowed);
        }
        return text.strip();
    }

    private double parse(String key, String allowed) {
        String text = text(key, allowed);
        try {
            // Unlike Double.parseDouble, this takes neither "NaN" nor "1d".
            double value = new BigDecimal(text).doubleValue();
            if (Double.isFinite(value)) {
                return value;
            }
            throw refusal(key, allowed);
        } catch (NumberFormatException e) {
            throw refusal(key, allowed);
        }
    }

    private static String range(double min, double max) {
        return Double.isFinite(max) ? "from " + plain(min) + " to " + plain(max) : "of at least " + plain(min);
    }

    private static String plain(double bound) {
        return bound == (long) bound ? Long.toString((long) bound) : Double.toString(bound);
    }

    private static String spelling(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
