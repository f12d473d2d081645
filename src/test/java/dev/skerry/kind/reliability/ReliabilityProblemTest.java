package dev.skerry.kind.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.skerry.input.ProblemFiles;
import dev.skerry.kind.sizing.SizingProblem;
import dev.skerry.problem.Assessment;
import dev.skerry.problem.Cell;
import dev.skerry.problem.Design;
import dev.skerry.problem.Evaluator;
import dev.skerry.problem.Problem;
import dev.skerry.problem.Table;
import dev.skerry.problem.reliability.Estimate;
import dev.skerry.problem.reliability.LineSampling;
import dev.skerry.problem.reliability.Ray;
import dev.skerry.problem.reliability.Sampler;
import dev.skerry.problem.reliability.Survey;
import dev.skerry.structure.ModelException;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReliabilityProblemTest {
    private static final NormalDistribution NORMAL = new NormalDistribution();
    private static final SizingProblem STRESSED = Trusses.bar("stress { tension = 10, compression = 10 }");
    private static final SizingProblem STRETCHED = Trusses.bar("displacement = [{ max = 1 }]");
    private static final String RANGE = "min = 0.1, max = 10";

    @ParameterizedTest
    @CsvSource({"1.25, 4, true", "1.1764, 2.99898, false", "1.1766, 3.00187, true", "0.8, -5, false"})
    void aBarsStressHasTheIndexOfItsArea(double area, double index, boolean feasible) {
        Assessment assessment = ReliabilityProblem.of(STRESSED, 3, 0.05, 0.05).assess(Design.of(area));
        assertThat(figure(assessment, 0, "index")).isCloseTo(index, within(2e-4));
        assertThat(assessment.evaluation().feasible()).isEqualTo(feasible);
    }

    @Test
    void aRatioIsTheTargetOverTheIndex() {
        Assessment assessment = ReliabilityProblem.of(STRESSED, 3, 0.05, 0).assess(Design.of(1.25));
        assertThat(assessment.maxRatio().orElseThrow()).isCloseTo(0.75, within(1e-4));
    }

    @Test
    void aBarsStretchHasTheIndexThatQuadratureGives() {
        Assessment assessment = ReliabilityProblem.of(STRETCHED, 3, 0.1, 0.1).assess(Design.of(1.6));
        assertThat(figure(assessment, 0, "standardError")).isBetween(1e-6, 1e-3);
        assertThat(figure(assessment, 0, "index")).isCloseTo(stretchIndex(1.6), within(1e-3));
    }

    @Test
    void standardErrorsAreHonestAndAssuredIndicesHold() {
        Sampler sampler = new Sampler(ReliabilityProblem.of(STRETCHED, 3, 0.1, 0.1), Design.of(1.6));
        Evaluator evaluator = sampler.problem().newEvaluator();
        Survey survey = sampler.survey(new double[2], false).resolve(evaluator).orElseThrow();
        Ray ray = Ray.probe(sampler, survey, List.of(new int[] {0}), limit -> 3, limit -> survey.direction(limit, 3))
                .resolve(evaluator)
                .get(0);
        List<Estimate> estimates = IntStream.range(0, 100)
                .mapToObj(seed -> LineSampling.estimate(sampler, ray, 192, seed).resolve(evaluator))
                .toList();
        double truth = stretchIndex(1.6);
        double scatter = new DescriptiveStatistics(
                        estimates.stream().mapToDouble(Estimate::index).toArray())
                .getStandardDeviation();
        assertThat(ray.distance()).isGreaterThan(truth + 0.02);
        assertThat(estimates).allMatch(estimate -> estimate.assured() < truth);
        assertThat(estimates.stream()
                                .mapToDouble(Estimate::standardError)
                                .average()
                                .orElseThrow()
                        / scatter)
                .isBetween(0.7, 1.4);
    }

    @Test
    void aRedundantTrussAgreesWithMonteCarlo() {
        SizingProblem fan =
                Trusses.fan(RANGE, 6, "stress { tension = 7, compression = 7 }, displacement = [{ max = 1.05 }]");
        Design design = Design.of(1.2, 0.9, 1.1);
        double index = figure(ReliabilityProblem.of(fan, 2, 0.1, 0.1).assess(design), 0, "index");
        assertThat(index)
                .isBetween(1.0, 2.5)
                .isCloseTo(Trusses.monteCarloIndex(fan, design, 0.1, 40_000), within(0.04));
    }

    @Test
    void aSlenderTieThatScatterCanPutInCompressionIsNotCalledReliable() {
        SizingProblem fan = Trusses.fan(
                RANGE,
                3.9,
                "slenderness { tension = 3000, compression = 100 }, code { name = aisc-asd-1989, gyration { a = 1, b = 0.001 } }");
        Design design = Design.of(10, 10, 10);
        Assessment assessment = ReliabilityProblem.of(fan, 3, 0.05, 0.05).assess(design);
        double truth = Trusses.monteCarloIndex(fan, design, 0.05, 10_000);
        assertThat(fan.assess(design).evaluation().feasible()).isTrue();
        assertThat(truth).isBetween(0.5, 2.8);
        assertThat(figure(assessment, 0, "assuredIndex")).isLessThan(truth);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.0244", "1, 0.02", "1.000001, 0.0244", "1.03, 0.0244"})
    void aSwayThatIsAboutZeroAtTheMeanFailsOnBothSides(double firstArea, double greatestSway) {
        SizingProblem mirrored = Trusses.mirrored(RANGE, greatestSway);
        Design design = Design.of(firstArea, 1, 1, 1, 1, 1);

        Assessment assessment = ReliabilityProblem.of(mirrored, 3, 0.05, 0.05).assess(design);

        assertThat(assessment.evaluation().feasible()).isFalse();
        // These samples give an index of 2.5 with a standard error of 0.014.
        assertThat(figure(assessment, 0, "index"))
                .isCloseTo(Trusses.monteCarloIndex(mirrored, design, 0.05, 100_000), within(0.045));
    }

    @Test
    void sensitivitiesAndDifferencesAgreeOnTheSlopesOfASwayOfExactlyZero() {
        ReliabilityProblem problem = ReliabilityProblem.of(Trusses.mirrored(RANGE, 0.02), 3, 0.05, 0.05);
        Sampler sampler = new Sampler(problem, Design.of(1, 1, 1.1, 1.1, 1, 1));
        Survey exact = sampler.survey(new double[7], true)
                .resolve(problem.newEvaluator())
                .orElseThrow();
        Survey rough = sampler.survey(new double[7], false)
                .resolve(problem.newEvaluator())
                .orElseThrow();

        assertThat(exact.ratio(0)).isZero();
        assertThat(Math.abs(exact.slope(0, 0))).isGreaterThan(1);
        double sign = Math.signum(exact.slope(0, 0) * rough.slope(0, 0));
        for (int group = 0; group < 6; group++) {
            assertThat(sign * rough.slope(0, group)).isCloseTo(exact.slope(0, group), within(0.1));
        }
    }

    @Test
    void withoutScatterTheLimitsThemselvesDecide() {
        Problem certain = ReliabilityProblem.of(STRESSED, 3, 0, 0);
        assertThat(certain.assess(Design.of(1.001)).evaluation().feasible()).isTrue();
        assertThat(certain.assess(Design.of(0.999)).evaluation().feasible()).isFalse();
    }

    @Test
    void theLightestPublishedDomeHasTheIndicesOfItsPaper() {
        Assessment assessment = ProblemFiles.load("dome-120-reliability")
                .problem()
                .assess(Design.of(2.2802, 17.062, 6.5797, 2.9178, 11.4758, 4.0694, 2.2827));
        assertThat(assessment.evaluation().feasible()).isTrue();
        assertThat(figure(assessment, 0, "index")).isCloseTo(3.0030, within(0.003));
        assertThat(figure(assessment, 1, "index")).isCloseTo(3.0073, within(0.003));
    }

    @Test
    void aTargetThatNoDesignCouldReachIsRefused() {
        assertThatThrownBy(() -> ReliabilityProblem.of(STRESSED, 3, 5, 0.05))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("area-cov is 5.0. Make it a share");
    }

    /** The bar fails where area times modulus is below 1; the area is integrated by the trapezoid rule. */
    private static double stretchIndex(double area) {
        double probability = IntStream.rangeClosed(-800, 800)
                .mapToDouble(step -> step / 100.0)
                .map(u ->
                        NORMAL.density(u) / 100 * NORMAL.cumulativeProbability((1 / (area * (1 + 0.1 * u)) - 1) / 0.1))
                .sum();
        return -NORMAL.inverseCumulativeProbability(probability);
    }

    private static double figure(Assessment assessment, int row, String column) {
        Table table = assessment.tables().get(0);
        return ((Cell.Numeric) table.rows().get(row).get(table.columns().indexOf(column))).value();
    }
}
