package dev.skerry.kind.sizing;

import dev.skerry.structure.Analyser;
import dev.skerry.structure.BatchAnalyser;
import dev.skerry.structure.Model;
import dev.skerry.structure.Response;
import dev.skerry.structure.Section;
import dev.skerry.structure.check.Checker;
import dev.skerry.structure.check.Rules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Every ratio of many variants of a structure: solved in the lanes, and checked one by one. It is for one thread. */
public final class BatchRatios {
    private static final double[] NO_REACTIONS = {};

    /** A section in each slot, and a factor on the model's modulus. */
    public record Variant(Section[] sections, double modulusFactor) {}

    private final Rules rules;
    private final Model model;
    private final BatchAnalyser batch;
    /** Never factored; it only turns displacements into forces. */
    private final Analyser members;

    private final double[][] hertz;

    public BatchRatios(Rules rules) {
        this.rules = rules;
        model = rules.mesh().model();
        batch = BatchAnalyser.of(rules.mesh());
        members = new Analyser(rules.mesh());
        hertz = new double[batch.lanes()][rules.modes()];
    }

    public int lanes() {
        return batch.lanes();
    }

    /** For each, in the order of {@link Rules#all()}; empty if it is unstable or lacks a limited mode. */
    public List<Optional<double[]>> of(List<Variant> variants) {
        List<Optional<double[]>> ratios = new ArrayList<>();
        for (int first = 0; first < variants.size(); first += lanes()) {
            ratios.addAll(together(variants.subList(first, Math.min(variants.size(), first + lanes()))));
        }
        return ratios;
    }

    private List<Optional<double[]>> together(List<Variant> variants) {
        for (int lane = 0; lane < variants.size(); lane++) {
            Variant variant = variants.get(lane);
            for (int slot = 0; slot < variant.sections.length; slot++) {
                Section section = variant.sections[slot];
                double factor = variant.modulusFactor;
                batch.set(
                        lane, slot, section.area() * factor, section.inertia() * factor, model.massPerLength(section));
            }
        }
        batch.factor();
        double[][][] displacements = new double[variants.size()][model.cases().size()]
                [3 * model.nodes().size()];
        for (int loadCase = 0; loadCase < model.cases().size(); loadCase++) {
            batch.solve(loadCase);
            for (int lane = 0; lane < variants.size(); lane++) {
                batch.displacements(lane, displacements[lane][loadCase]);
            }
        }
        if (rules.modes() > 0) {
            batch.frequencies(variants.size(), hertz);
        }
        return IntStream.range(0, variants.size())
                .mapToObj(lane -> batch.stable(lane)
                        ? check(variants.get(lane), displacements[lane], hertz[lane])
                        : Optional.<double[]>empty())
                .toList();
    }

    private Optional<double[]> check(Variant variant, double[][] displacements, double[] frequencies) {
        SizingAnalysis.set(members, model, variant.sections, variant.modulusFactor);
        List<Response> responses = IntStream.range(0, displacements.length)
                .mapToObj(loadCase -> new Response(
                        displacements[loadCase], NO_REACTIONS, members.endForces(loadCase, displacements[loadCase])))
                .toList();
        return Optional.of(new Checker(rules, variant.sections, variant.modulusFactor).ratios(responses, frequencies))
                .filter(ratios -> Arrays.stream(ratios).allMatch(Double::isFinite));
    }
}
