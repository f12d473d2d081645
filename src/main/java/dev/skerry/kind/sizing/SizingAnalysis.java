package dev.skerry.kind.sizing;

import dev.skerry.structure.Analyser;
import dev.skerry.structure.Mode;
import dev.skerry.structure.Model;
import dev.skerry.structure.Response;
import dev.skerry.structure.Section;
import dev.skerry.structure.check.Checker;
import dev.skerry.structure.check.Rules;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Analyses one set of sections at a time, with every ratio. It is a workspace, for one thread. */
public final class SizingAnalysis {
    /**
     * An analysed design.
     *
     * @param sections by slot
     * @param ratios in the order of {@link Rules#all()}; NaN for a mode that does not exist
     */
    public record State(Section[] sections, List<Response> responses, List<Mode> modes, double[] ratios) {
        /** The sum of the amounts by which ratios exceed the threshold. */
        public double violation(double threshold) {
            double sum = 0;
            for (double ratio : ratios) {
                sum += Math.max(0, ratio - threshold);
            }
            return sum;
        }
    }

    private final Rules rules;
    private final Analyser analyser;

    SizingAnalysis(Rules rules) {
        this.rules = rules;
        analyser = new Analyser(rules.mesh());
    }

    /** It holds the factor of the last design, for further solves. */
    public Analyser analyser() {
        return analyser;
    }

    /**
     * With a modulus of {@code modulusFactor} times the model's, and at least as many modes as the limits need; empty if
     * the design is unstable.
     */
    public Optional<State> analyse(Section[] sections, double modulusFactor, int modes) {
        return analyse(sections, modulusFactor, modes, false);
    }

    Optional<State> analyse(Section[] sections, double modulusFactor, int modes, boolean precisely) {
        Model model = rules.mesh().model();
        set(analyser, model, sections, modulusFactor);
        if (!analyser.factor()) {
            return Optional.empty();
        }
        List<Response> responses = IntStream.range(0, model.cases().size())
                .mapToObj(loadCase -> precisely ? analyser.respondPrecisely(loadCase) : analyser.respond(loadCase))
                .toList();
        double[] hertz = new double[rules.modes()];
        int count = Math.max(modes, hertz.length);
        List<Mode> found = precisely ? analyser.modesPrecisely(count) : analyser.modes(count);
        Arrays.setAll(hertz, rank -> rank < found.size() ? found.get(rank).frequency() : Double.NaN);
        return Optional.of(new State(
                sections, responses, found, new Checker(rules, sections, modulusFactor).ratios(responses, hertz)));
    }

    static void set(Analyser analyser, Model model, Section[] sections, double modulusFactor) {
        for (int slot = 0; slot < sections.length; slot++) {
            Section section = sections[slot];
            analyser.set(
                    slot,
                    section.area() * modulusFactor,
                    section.inertia() * modulusFactor,
                    model.massPerLength(section));
        }
    }
}
