package dev.skerry.problem;

import java.math.BigDecimal;
import java.util.List;

/**
 * One thing that a search may change. A search moves a <em>coordinate</em> between {@link #lower()} and {@link
 * #upper()}: the value itself for a continuous variable, and the index of an alternative for a discrete one.
 */
public sealed interface Variable {
    /** What outputs call it. */
    String name();

    /** The least coordinate; 0 for a discrete variable. */
    double lower();

    /** The greatest coordinate, which is allowed too. */
    double upper();

    /** Whether only whole coordinates are allowed. */
    boolean discrete();

    /** The number that the model sees at an allowed coordinate. */
    double value(double coordinate);

    /** Any number from {@code min} to {@code max}. */
    record Continuous(String name, double min, double max) implements Variable {
        /** Throws an {@link IllegalArgumentException} unless the bounds are finite and in order. */
        public Continuous {
            requireRange(name, min, max);
        }

        @Override
        public double lower() {
            return min;
        }

        @Override
        public double upper() {
            return max;
        }

        @Override
        public boolean discrete() {
            return false;
        }

        @Override
        public double value(double coordinate) {
            return coordinate;
        }
    }

    /** {@code min}, {@code min + step} and so on, up to {@code max}. An integer has a step of 1. */
    record Stepped(String name, double min, double max, double step) implements Variable {
        /** Throws an {@link IllegalArgumentException} for bad bounds, or a step that is not positive. */
        public Stepped {
            requireRange(name, min, max);
            if (!(step > 0) || !((max - min) / step < 1e15)) {
                throw new IllegalArgumentException(
                        name + ": the step must be positive and give fewer than 1e15 values, but is " + step);
            }
        }

        @Override
        public double lower() {
            return 0;
        }

        @Override
        public double upper() {
            return Math.floor((max - min) / step + 1e-9);
        }

        @Override
        public boolean discrete() {
            return true;
        }

        @Override
        public double value(double coordinate) {
            if (step == Math.rint(step) && min == Math.rint(min)) {
                return Math.min(max, min + coordinate * step);
            }
            // In decimal, so that three steps of 0.1 give the 0.3 that the user means.
            BigDecimal offset = BigDecimal.valueOf(step).multiply(BigDecimal.valueOf((long) coordinate));
            return Math.min(max, offset.add(BigDecimal.valueOf(min)).doubleValue());
        }
    }

    /** One of a list of values in ascending order, with a label each (sections' names) or with none. */
    record Choice(String name, List<Double> values, List<String> labels) implements Variable {
        /** Throws an {@link IllegalArgumentException} unless there are values, finite and ascending. */
        public Choice {
            values = List.copyOf(values);
            labels = List.copyOf(labels);
            if (values.isEmpty() || (!labels.isEmpty() && labels.size() != values.size())) {
                throw new IllegalArgumentException(name + ": give at least one value, and a label for each or none");
            }
            for (int i = 0; i < values.size(); i++) {
                if (!Double.isFinite(values.get(i)) || (i > 0 && values.get(i) < values.get(i - 1))) {
                    throw new IllegalArgumentException(
                            name + ": the values must be finite and ascend, but " + values.get(i) + " does not");
                }
            }
        }

        @Override
        public double lower() {
            return 0;
        }

        @Override
        public double upper() {
            return values.size() - 1;
        }

        @Override
        public boolean discrete() {
            return true;
        }

        @Override
        public double value(double coordinate) {
            return values.get((int) coordinate);
        }
    }

    private static void requireRange(String name, double min, double max) {
        if (!Double.isFinite(max - min) || min > max) {
            throw new IllegalArgumentException(
                    name + ": min and max must be finite and in order, but are " + min + " and " + max);
        }
    }
}
