package dev.skerry.kind.sizing;

import static dev.skerry.structure.ModelBuilder.DENSITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.skerry.algorithm.Solo;
import dev.skerry.problem.Assessment;
import dev.skerry.problem.Check;
import dev.skerry.problem.Design;
import dev.skerry.problem.Evaluation;
import dev.skerry.problem.Evaluator;
import dev.skerry.problem.Failure;
import dev.skerry.problem.Request;
import dev.skerry.structure.Freedom;
import dev.skerry.structure.Group;
import dev.skerry.structure.Limits;
import dev.skerry.structure.Model;
import dev.skerry.structure.ModelBuilder;
import dev.skerry.structure.ModelException;
import dev.skerry.structure.Section;
import dev.skerry.structure.Structures;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SizingProblemTest {
    private static final List<Group> ANY_AREA = List.of(new Group.Range("0", 1e-20, 100));
    private static final List<Group> UNIT_SECTION =
            List.of(new Group.Listed("0", List.of(new Section("S", 1, 1, 0, 0, 0, null))));

    /** The allowed stresses of 36 ksi steel, worked by hand from each code's equations. */
    @ParameterizedTest
    @CsvSource({
        "AISC_ASD_1989,100,-1,12.978", "AISC_ASD_1989,200,-1,3.733", "AISC_ASD_1989,100,1,21.6",
        "AISC_360_2010,100,-1,19.139", "AISC_360_2010,200,-1,5.648", "AISC_360_2010,100,1,31.5"
    })
    void aBarsStrengthIsItsCodes(Limits.Code code, double slenderness, double force, double allowed) {
        SizingProblem problem =
                SizingProblem.of(bar(slenderness, force).build(), UNIT_SECTION, limits(null, null, code));
        assertThat(1 / problem.assess(Design.of(0)).maxRatio().orElseThrow()).isCloseTo(allowed, within(1e-3));
    }

    @Test
    void aMemberThatCarriesOnlyRoundOffCountsAsInTension() {
        Model model = bar(250, 10)
                .node(0, 250, 0, "x")
                .member(0, 2)
                .load(0, 2, Freedom.Y, -1e-10)
                .load(1, 2, Freedom.Y, 1)
                .build();
        SizingProblem problem = SizingProblem.of(model, UNIT_SECTION, limits(null, new Limits.BySign(300, 200), null));
        assertThat(problem.assess(Design.of(0)).maxRatio().orElseThrow()).isCloseTo(250 / 300.0, within(1e-12));
        assertThat(score(problem, 0).feasible()).isTrue();
    }

    @Test
    void slendernessIsLimitedWhereNothingIsLoaded() {
        Model model = new ModelBuilder(Model.Type.PLANE_TRUSS)
                .node(0, 0, 0, "xy")
                .node(600, 0, 0, "y")
                .member(0, 1)
                .build();
        assertThat(score(SizingProblem.of(model, UNIT_SECTION, limits(null, new Limits.BySign(300, 200), null)), 0)
                        .violation())
                .isCloseTo(1, within(1e-6));
    }

    @Test
    void theVerdictNamesWhereALimitGovernsAndCountsMembersThatAreNotSized() {
        Model model = bar(100, 50)
                .node(0, 40, 0, "x")
                .member(0, 2, 9, OptionalDouble.of(3), OptionalDouble.empty(), 1)
                .load(1, 2, Freedom.Y, -90)
                .build();
        Assessment verdict = SizingProblem.of(model, ANY_AREA, limits(new Limits.BySign(25, 20), null, null))
                .assess(Design.of(4));
        assertThat(verdict.evaluation().objective()).isCloseTo(DENSITY * (400 + 120), within(1e-12));
        assertThat(verdict.evaluation().feasible()).isFalse();
        assertThat(verdict.governing(2))
                .extracting(Check::place)
                .containsExactly("member 1, group 9, case 1", "member 0, group 0, case 0");
        assertThat(verdict.maxRatio().orElseThrow()).isCloseTo(1.5, within(1e-12));
    }

    @Test
    void aRatioOfExactlyOneIsFeasibleAndTheSearchIsStricterThanTheVerdict() {
        SizingProblem problem =
                SizingProblem.of(bar(100, 50).build(), ANY_AREA, limits(new Limits.BySign(25, 20), null, null));
        assertThat(score(problem, 2).feasible()).isTrue();
        assertThat(score(problem, 2 / (1 + 8e-10)).feasible()).isFalse();
        assertThat(problem.assess(Design.of(2 / (1 + 8e-10))).evaluation().feasible())
                .isTrue();
        assertThat(problem.assess(Design.of(2 / (1 + 12e-10))).evaluation().feasible())
                .isFalse();
    }

    @Test
    void whatASearchAcceptsInAnIllConditionedTrussIsFeasibleWhenAnalysedAfresh() {
        Model model =
                Structures.cantilever(300, 0.4, -1).load(0, 601, Freedom.Y, -1).build();
        Limits limits = new Limits(
                Optional.empty(),
                Optional.empty(),
                List.of(new Limits.Displacement(20, Set.of(Freedom.Y), List.of(601))),
                List.of(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
        SizingProblem problem = SizingProblem.of(model, ANY_AREA, limits);
        double exact = problem.assess(Design.of(1)).maxRatio().orElseThrow();
        List<Design> around = IntStream.rangeClosed(1, 8)
                .mapToObj(i -> Design.of(exact / (1 + 2e-9 * i)))
                .toList();
        assertThat(problem.newEvaluator().evaluate(Request.score(around)).evaluations())
                .noneMatch(Evaluation::feasible);
        assertThat(score(problem, exact * 1.001).feasible()).isTrue();
    }

    @Test
    void aSlenderTrussHasOneFrequencyAtAnyAngleAndTheSearchKeepsClearOfItsRoundOff() {
        // With no carried mass a frequency does not depend on the common area, so every design is just short.
        double level = lowestFrequency(Structures.cantilever(400, 0, -1).build());
        Model turned = Structures.cantilever(400, 0.4, -1).build();
        assertThat(lowestFrequency(turned) / level).isCloseTo(1, within(1e-10));

        SizingProblem problem = SizingProblem.of(turned, ANY_AREA, leastFrequency(level * (1 + 3e-9)));
        List<Design> designs =
                IntStream.rangeClosed(1, 16).mapToObj(i -> Design.of(0.37 * i)).toList();
        assertThat(problem.newEvaluator().evaluate(Request.score(designs)).evaluations())
                .noneMatch(Evaluation::feasible);
    }

    @Test
    void aBeamThatIsFixedAtBothEndsNeedsOnlyItsSectionModulusForAStressLimit() {
        Model beam = new ModelBuilder(Model.Type.FRAME)
                .node(0, 0, 0, "xyr")
                .node(120, 0, 0, "xyr")
                .member(0, 1)
                .memberLoad(0, 0, 0, -0.5)
                .build();
        List<Group> sections = List.of(new Group.Listed(
                "0", List.of(new Section("A", 5, 0, 100, 20, 0, null), new Section("B", 6, 0, 150, 30, 0, null))));
        SizingProblem problem = SizingProblem.of(beam, sections, limits(new Limits.BySign(24, 24), null, null));

        double moment = 0.5 * 120 * 120 / 12;
        assertThat(problem.assess(Design.of(0)).maxRatio().orElseThrow()).isCloseTo(moment / 20 / 24, within(1e-12));
        assertThat(score(problem, 0).violation()).isCloseTo(moment / 20 / 24 - 1, within(1e-8));
        assertThat(Solo.search("sao", problem, Map.of(), 1, 20).design()).isEqualTo(Design.of(1));
    }

    @Test
    void anUnstableDesignIsAFailedEvaluationBesideSoundOnes() {
        Model model = new ModelBuilder(Model.Type.PLANE_TRUSS)
                .node(0, 0, 0, "xy")
                .node(3, 4, 0, "")
                .node(6, 0, 0, "xy")
                .member(0, 1)
                .member(1, 2, 9, OptionalDouble.of(1), OptionalDouble.empty(), 1)
                .load(0, 1, Freedom.Y, -1)
                .build();
        SizingProblem problem = SizingProblem.of(model, ANY_AREA, limits(new Limits.BySign(25, 20), null, null));
        assertThat(problem.newEvaluator()
                        .evaluate(Request.score(List.of(Design.of(1), Design.of(1e-20), Design.of(2))))
                        .evaluations())
                .extracting(Evaluation::failure)
                .containsExactly(null, Failure.UNSTABLE, null);
        assertThat(problem.assess(Design.of(1e-20)).evaluation().failure()).isEqualTo(Failure.UNSTABLE);
    }

    @Test
    void aLimitThatCannotBeCheckedIsRefusedWithItsCure() {
        Model truss = bar(100, 1).build();
        Model frame = new ModelBuilder(Model.Type.FRAME)
                .node(0, 0, 0, "xyr")
                .node(0, 9, 0, "")
                .member(0, 1, 0, OptionalDouble.empty(), OptionalDouble.of(5), 1)
                .build();
        assertRefused(truss, ANY_AREA, limits(null, null, Limits.Code.AISC_ASD_1989), "limits.code.gyration");
        assertRefused(truss, UNIT_SECTION, limits(null, null, Limits.Code.AISC_LRFD_2001), "this code is for frames");
        assertRefused(frame, ANY_AREA, limits(null, null, Limits.Code.AISC_LRFD_2001), "has no shape");
        assertRefused(frame, ANY_AREA, limits(new Limits.BySign(1, 1), null, null), "has no section modulus");
        assertRefused(truss, List.of(new Group.Range("other", 1, 2)), limits(null, null, null), "member 0 has no area");
        assertRefused(truss, List.of(new Group.Range("0", 0, 2)), limits(null, null, null), "greater than 0");
    }

    private static double lowestFrequency(Model model) {
        return 1
                / SizingProblem.of(model, ANY_AREA, leastFrequency(1))
                        .assess(Design.of(1))
                        .maxRatio()
                        .orElseThrow();
    }

    private static Limits leastFrequency(double hertz) {
        return new Limits(
                Optional.empty(),
                Optional.empty(),
                List.of(),
                List.of(new Limits.Frequency(1, hertz, true)),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    private static void assertRefused(Model model, List<Group> groups, Limits limits, String cure) {
        assertThatThrownBy(() -> SizingProblem.of(model, groups, limits))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(cure);
    }

    private static ModelBuilder bar(double length, double force) {
        return new ModelBuilder(Model.Type.PLANE_TRUSS)
                .node(0, 0, 0, "xy")
                .node(length, 0, 0, "y")
                .member(0, 1)
                .load(0, 1, Freedom.X, force);
    }

    private static Limits limits(Limits.BySign stress, Limits.BySign slenderness, Limits.Code code) {
        return new Limits(
                Optional.ofNullable(stress),
                Optional.ofNullable(slenderness),
                List.of(),
                List.of(),
                Optional.empty(),
                Optional.ofNullable(code),
                Optional.empty());
    }

    private static Evaluation score(SizingProblem problem, double coordinate) {
        try (Evaluator evaluator = problem.newEvaluator()) {
            return evaluator
                    .evaluate(Request.score(List.of(Design.of(coordinate))))
                    .evaluations()
                    .get(0);
        }
    }
}
