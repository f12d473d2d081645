package dev.skerry.input;

import dev.skerry.problem.Design;
import dev.skerry.problem.Space;
import dev.skerry.problem.Variable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** From the values that users write to a design. A value that its variable cannot take is refused, never moved. */
public final class Designs {
    /** Allows for a listed value that has been through another program's arithmetic. */
    private static final double SAME = 1e-9;

    private Designs() {}

    /** One number or section's name for each variable, in order; throws {@link InputException} otherwise. */
    public static Design of(Space space, List<String> values) {
        Faults faults = new Faults();
        return read(space, values, Numbers::plain, message -> faults.add(new Fault("", 0, "design: " + message)))
                .orElseThrow(faults::exception);
    }

    /** The same from "v1,v2,...", or from the result file or run folder of that name. */
    public static Design parse(Space space, String valuesOrFile) {
        return of(space, DesignText.values(valuesOrFile, space.size()));
    }

    static Optional<Design> read(
            Space space, List<String> values, ToDoubleFunction<String> numbers, Consumer<String> faults) {
        if (values.size() != space.size()) {
            List<String> names =
                    space.variables().stream().map(Variable::name).limit(12).toList();
            faults.accept(values.size() + (values.size() == 1 ? " value for " : " values for ") + space.size()
                    + " variables; give one each, in the order " + String.join(", ", names)
                    + (space.size() > names.size() ? ", ..." : ""));
            return Optional.empty();
        }
        double[] coordinates = new double[space.size()];
        boolean sound = true;
        for (int i = 0; i < coordinates.length; i++) {
            Variable variable = space.variables().get(i);
            String value = Words.trim(values.get(i));
            try {
                coordinates[i] = variable instanceof Variable.Choice choice
                                && !choice.labels().isEmpty()
                        ? section(choice.labels(), value)
                        : coordinate(variable, numbers.applyAsDouble(value));
            } catch (IllegalArgumentException e) {
                faults.accept("value " + (i + 1) + " (" + variable.name() + "): " + e.getMessage());
                sound = false;
            }
        }
        return sound ? Optional.of(Design.of(coordinates)) : Optional.empty();
    }

    private static int section(List<String> names, String name) {
        int exact = names.indexOf(name);
        if (exact >= 0) {
            return exact;
        }
        String key = SectionNames.key(name);
        return IntStream.range(0, names.size())
                .filter(index -> SectionNames.key(names.get(index)).equals(key))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "unknown section " + Words.quote(name) + "; " + Words.cure(key, names)));
    }

    private static double coordinate(Variable variable, double value) {
        if (!variable.discrete()) {
            if (value < variable.lower() || value > variable.upper()) {
                throw new IllegalArgumentException(Words.number(value) + " is outside " + Words.number(variable.lower())
                        + " to " + Words.number(variable.upper()) + "; change it, or widen the bounds");
            }
            return value;
        }
        double nearest = variable instanceof Variable.Stepped stepped
                ? Math.max(0, Math.min(variable.upper(), Math.rint((value - stepped.min()) / stepped.step())))
                : IntStream.rangeClosed(0, (int) variable.upper())
                        .boxed()
                        .min(Comparator.comparingDouble(index -> Math.abs(variable.value(index) - value)))
                        .orElseThrow();
        double allowed = variable.value(nearest);
        double scale = variable instanceof Variable.Stepped stepped ? stepped.step() : Math.abs(allowed);
        if (Math.abs(allowed - value) > SAME * scale) {
            throw new IllegalArgumentException(
                    Words.number(value) + " is not one of its values; the nearest is " + Words.number(allowed));
        }
        return nearest + 0.0;
    }
}
