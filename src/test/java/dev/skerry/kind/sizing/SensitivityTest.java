package dev.skerry.kind.sizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skerry.algorithm.Solo;
import dev.skerry.problem.Answer;
import dev.skerry.problem.Design;
import dev.skerry.problem.Request;
import dev.skerry.problem.model.Derivatives;
import dev.skerry.problem.model.SeparableModel;
import dev.skerry.structure.Freedom;
import dev.skerry.structure.Group;
import dev.skerry.structure.Limits;
import dev.skerry.structure.Model;
import dev.skerry.structure.ModelBuilder;
import dev.skerry.structure.Section;
import dev.skerry.structure.Structures;
import dev.skerry.structure.check.Limit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SensitivityTest {
    private static final double STEP = 1e-5;

    @ParameterizedTest
    @EnumSource
    void everyRatiosDerivativesToAreasAndModulusMatchDifferences(Model.Type type) {
        Random random = new Random(12);
        for (int trial = 0; trial < 8; trial++) {
            SizingProblem problem = RandomSizing.problem(Structures.random(type, random), random);
            Design design = RandomSizing.designs(problem.space(), 1, random).get(0);
            double[] factors = random.doubles(design.size(), 0.8, 1.2).toArray();
            RatioGradients gradients = RatioGradients.of(problem, problem.newAnalysis(), design, factors, 0.9)
                    .orElseThrow();
            int count = gradients.state().ratios().length;
            for (int variable = 0; variable < design.size(); variable++) {
                int moved = variable;
                assertMatches(
                        IntStream.range(0, count)
                                .mapToDouble(limit -> gradients.toAreas(limit)[moved])
                                .toArray(),
                        ratios(problem, problem.sections().of(design, times(factors, variable, 1 - STEP)), 0.9),
                        ratios(problem, problem.sections().of(design, times(factors, variable, 1 + STEP)), 0.9));
            }
            assertMatches(
                    IntStream.range(0, count).mapToDouble(gradients::toModulus).toArray(),
                    ratios(problem, gradients.state().sections(), 0.9 * (1 - STEP)),
                    ratios(problem, gradients.state().sections(), 0.9 * (1 + STEP)));
        }
    }

    @Test
    void aFramesDerivativesToInertiaIncludeEffectiveLengthsAndInteraction() {
        Random random = new Random(12);
        for (int trial = 0; trial < 8; trial++) {
            SizingProblem problem = RandomSizing.problem(Structures.random(Model.Type.FRAME, random), random);
            Design design = RandomSizing.designs(problem.space(), 1, random).get(0);
            RatioGradients gradients = RatioGradients.of(
                            problem, problem.newAnalysis(), design, new double[] {1, 1, 1, 1}, 1)
                    .orElseThrow();
            List<Limit> limits = problem.rules().all();
            for (int variable = 0; variable < design.size(); variable++) {
                int part = design.size() + variable;
                assertMatches(
                        IntStream.range(0, limits.size())
                                .mapToDouble(index -> gradients.rates(limits.get(index), index)[part])
                                .toArray(),
                        ratios(problem, withInertia(problem, design, variable, 1 - STEP), 1),
                        ratios(problem, withInertia(problem, design, variable, 1 + STEP), 1));
            }
        }
    }

    @Test
    void theModelIsExactAboutWhichSectionsOfOneRedundantBarAreFeasible() {
        List<Section> areas = IntStream.rangeClosed(1, 40)
                .mapToObj(k -> Section.ofArea(0.1 * k))
                .toList();
        SizingProblem problem = SizingProblem.of(
                fan(-60),
                List.of(new Group.Listed("0", areas)),
                limits(Optional.of(new Limits.BySign(20, 12)), Optional.empty(), List.of()));
        SeparableModel model = model(problem, Design.of(4));
        List<Boolean> verdicts = new ArrayList<>();
        for (int option = 0; option < areas.size(); option++) {
            verdicts.add(problem.assess(Design.of(option)).evaluation().feasible());
            assertThat(allows(model, option)).isEqualTo(verdicts.get(option));
        }
        assertThat(verdicts).contains(true, false);
    }

    @Test
    void aSlenderSectionIsAllowedInTensionOnly() {
        Group group = new Group.Listed(
                "0",
                List.of(
                        new Section("wire", 1, 100.0 / 350, 0, 0, 0, null),
                        new Section("tie", 2, 100.0 / 250, 0, 0, 0, null),
                        new Section("strut", 3, 100.0 / 150, 0, 0, 0, null)));
        Limits limits = limits(Optional.empty(), Optional.of(new Limits.BySign(300, 200)), List.of());
        for (int from = 0; from < 3; from++) {
            SeparableModel pulled = model(SizingProblem.of(fan(-60), List.of(group), limits), Design.of(from));
            SeparableModel pushed = model(SizingProblem.of(fan(60), List.of(group), limits), Design.of(from));
            assertThat(IntStream.range(0, 3).mapToObj(option -> allows(pulled, option)))
                    .containsExactly(false, true, true);
            assertThat(IntStream.range(0, 3).mapToObj(option -> allows(pushed, option)))
                    .containsExactly(false, false, true);
        }
    }

    @Test
    void theGuardsOfARepeatedFrequencyForeseeHowItSplits() {

        ModelBuilder builder = Structures.symmetricTower(2, 1).member(0, 4, 2, 1);
        List<Group> groups =
                List.of(new Group.Range("0", 1, 9), new Group.Range("1", 1, 9), new Group.Range("2", 1e-12, 9));
        Limits limits = limits(Optional.empty(), Optional.empty(), List.of(new Limits.Frequency(2, 10, false)));
        SizingProblem problem = SizingProblem.of(builder.build(), groups, limits);

        // One leg gains a twin, which splits the two sway modes and raises only the upper.
        SeparableModel model = model(problem, Design.of(3, 3, 1e-12));
        double rise =
                (ratios(problem, problem.sections().of(Design.of(3, 3, 1e-4)), 1)[0] - 1 - model.excess(0)) / 1e-4;
        double foreseen = IntStream.range(0, model.limits())
                .filter(limit -> Math.abs(model.excess(limit) - model.excess(0)) < 1e-8)
                .mapToDouble(limit -> model.slope(limit, 2))
                .max()
                .orElseThrow();
        // Four directions, 45 degrees apart, miss the true one by at most 22.5 degrees.
        assertThat(foreseen).isBetween(0.85 * rise, 1.01 * rise);
    }

    @Test
    void aModelCostsOneSolveAGroupAndCaseAndAgreesWithThePlainScore() {
        Random random = new Random(3);
        SizingProblem problem = RandomSizing.problem(Structures.random(Model.Type.SPACE_TRUSS, random), random);
        List<Design> designs = RandomSizing.designs(problem.space(), 2, random);
        Answer modelled = problem.newEvaluator().evaluate(Request.of(Derivatives.LIMITS, designs));
        Answer plain = problem.newEvaluator().evaluate(Request.score(designs));
        assertThat(modelled.sensitivitySolves())
                .isEqualTo(2L * Structures.GROUPS * problem.model().cases().size());
        assertThat(modelled.evaluations().get(1).objective())
                .isEqualTo(plain.evaluations().get(1).objective());
        double violation = plain.evaluations().get(1).violation();
        assertThat(modelled.evaluations().get(1).violation()).isCloseTo(violation, within(1e-8 * violation));
    }

    @ParameterizedTest
    @EnumSource
    void underEveryLimitAtOnceFortyModelledDesignsMatchFortyRandomOnesEvenWhereNoneIsFeasible(Model.Type type) {
        Random random = new Random(12);
        for (int trial = 0; trial < 6; trial++) {
            SizingProblem problem = RandomSizing.problem(Structures.random(type, random), random);
            Request sample = Request.score(RandomSizing.designs(problem.space(), 40, random));
            double byChance = Collections.min(
                            problem.newEvaluator().evaluate(sample).evaluations())
                    .violation();
            assertThat(Solo.search("sao", problem, Map.of(), 1, 40).evaluation().violation())
                    .isLessThanOrEqualTo(1.02 * byChance);
        }
    }

    /** A load hangs from three bars, of which the upright one, 100 long, is group 0. */
    private static Model fan(double load) {
        return new ModelBuilder(Model.Type.PLANE_TRUSS)
                .node(0, 0, 0, "")
                .node(0, 100, 0, "xy")
                .node(-70, 100, 0, "xy")
                .node(70, 100, 0, "xy")
                .member(0, 1)
                .member(0, 2, 1, OptionalDouble.of(1), OptionalDouble.empty(), 1)
                .member(0, 3, 1, OptionalDouble.of(1), OptionalDouble.empty(), 1)
                .load(0, 0, Freedom.Y, load)
                .build();
    }

    private static Limits limits(
            Optional<Limits.BySign> stress, Optional<Limits.BySign> slenderness, List<Limits.Frequency> frequencies) {
        return new Limits(
                stress,
                slenderness,
                List.of(),
                frequencies,
                Optional.empty(),
                Optional.empty(),
                Optional.of(new Limits.Gyration(2, 0.5)));
    }

    private static SeparableModel model(SizingProblem problem, Design design) {
        Answer answer = problem.newEvaluator().evaluate(Request.of(Derivatives.LIMITS, List.of(design)));
        return (SeparableModel) answer.details().get(0);
    }

    private static boolean allows(SeparableModel model, int option) {
        return IntStream.range(0, model.limits())
                .allMatch(limit -> model.excess(limit) + model.term(limit, 0, option) <= 0);
    }

    private static Section[] withInertia(SizingProblem problem, Design design, int variable, double factor) {
        Section[] sections = problem.sections().of(design);
        Arrays.setAll(sections, slot -> {
            Section own = sections[slot];
            double inertia = own.inertia() * (problem.sections().variableOf(slot) == variable ? factor : 1);
            return new Section(own.name(), own.area(), own.gyration(), inertia, own.sx(), own.weight(), own.shape());
        });
        return sections;
    }

    private static double[] times(double[] factors, int variable, double factor) {
        double[] changed = factors.clone();
        changed[variable] *= factor;
        return changed;
    }

    private static double[] ratios(SizingProblem problem, Section[] sections, double modulusFactor) {
        return problem.newAnalysis()
                .analyse(sections, modulusFactor, 0)
                .orElseThrow()
                .ratios();
    }

    private static void assertMatches(double[] derivatives, double[] below, double[] above) {
        for (int limit = 0; limit < derivatives.length; limit++) {
            double difference = (above[limit] - below[limit]) / (2 * STEP);
            assertThat(derivatives[limit])
                    .as("limit %d", limit)
                    .isCloseTo(difference, within(1e-6 + 1e-4 * (above[limit] + Math.abs(difference))));
        }
    }
}
