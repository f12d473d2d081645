package dev.skerry.algorithm.sora;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.algorithm.Algorithm;
import dev.skerry.algorithm.AlgorithmProvider;
import dev.skerry.algorithm.Algorithms;
import dev.skerry.algorithm.Budget;
import dev.skerry.algorithm.Replacement;
import dev.skerry.algorithm.Solo;
import dev.skerry.input.ProblemFiles;
import dev.skerry.input.ProblemSource;
import dev.skerry.input.ReadOptions;
import dev.skerry.input.Templates;
import dev.skerry.kind.reliability.ReliabilityProblem;
import dev.skerry.kind.reliability.Trusses;
import dev.skerry.kind.sizing.SizingProblem;
import dev.skerry.problem.Answer;
import dev.skerry.problem.Design;
import dev.skerry.problem.Evaluation;
import dev.skerry.problem.Evaluator;
import dev.skerry.problem.Failure;
import dev.skerry.problem.Problem;
import dev.skerry.problem.Request;
import dev.skerry.problem.Solution;
import dev.skerry.problem.reliability.Sampling;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SoraTest {
    private static final String RANGE = "min = 0.1, max = 10";
    private static final String LIMITS = "stress { tension = 7, compression = 7 }, displacement = [{ max = 1 }]";
    private static final SizingProblem FAN = Trusses.fan(RANGE, 6, LIMITS);
    private static final Problem RELIABLE_FAN = ReliabilityProblem.of(FAN, 2, 0.1, 0.1);

    static Stream<String> names() {
        return Algorithms.all().stream().map(AlgorithmProvider::name);
    }

    @ParameterizedTest
    @MethodSource("names")
    void everyAlgorithmGivesAVerifiedDesignThatTheCheckConfirms(String name) {
        Solution best = Solo.search(name, RELIABLE_FAN, Map.of(), 1, 2000);
        assertThat(best.evaluation().feasible()).isTrue();
        assertThat(RELIABLE_FAN.assess(best.design()).evaluation()).isEqualTo(best.evaluation());
    }

    @Test
    void theDesignReachesItsIndexByMonteCarloAndWastesLittle() {
        Solution best = Solo.search("sao", RELIABLE_FAN, Map.of(), 1, 4000);
        // 100,000 samples give an index of 2 with a standard error of 0.009.
        assertThat(Trusses.monteCarloIndex(FAN, best.design(), 0.1, 100_000)).isBetween(1.975, 2.05);
    }

    @Test
    void withSensitivitiesTheDomeIsLighterThanInItsPaperInAFortiethOfTheAnalyses() {
        Problem dome = ProblemFiles.load("dome-120-reliability").problem();
        Solution best = Solo.search("sao", dome, Map.of(), 1, 3300);
        assertThat(dome.assess(best.design()).evaluation().feasible()).isTrue();
        // The first-order optimum, which is unsafe, weighs 37,154 lb.
        assertThat(best.evaluation().objective()).isBetween(37_245.0, 37_263.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"erao", "sao"})
    void listedAreasAreVerifiedToo(String name) {
        Problem listed = ReliabilityProblem.of(
                Trusses.fan("values = [0.1, 0.3, 0.6, 0.9, 1.2, 1.5, 2, 3, 5]", 6, LIMITS), 3, 0.05, 0.05);
        Solution best = Solo.search(name, listed, Map.of(), 1, 2000);
        assertThat(List.of(best.evaluation(), listed.assess(best.design()).evaluation()))
                .allMatch(Evaluation::feasible);
    }

    @ParameterizedTest
    @ValueSource(strings = {"erao", "sao"})
    void aSwayThatIsZeroBySymmetryIsHeldOnBothSides(String name) {
        SizingProblem mirrored = Trusses.mirrored("values = [1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.7, 2]", 0.02);
        Problem reliable = ReliabilityProblem.of(mirrored, 2.5, 0.05, 0.05);
        Solution best = Solo.search(name, reliable, Map.of(), 1, 6000);

        assertThat(List.of(best.evaluation(), reliable.assess(best.design()).evaluation()))
                .allMatch(Evaluation::feasible);
        assertThat(Trusses.monteCarloIndex(mirrored, best.design(), 0.05, 60_000))
                .isBetween(2.45, 3.2);
    }

    /** The frame's sections come from a named catalog. */
    @ParameterizedTest
    @CsvSource({"frame, erao", "frame, sao", "frequency, erao", "frequency, sao"})
    void framesAndFrequenciesReachTheirIndexByMonteCarlo(String template, String name) {
        SizingProblem sizing = (SizingProblem)
                ProblemFiles.read(ProblemSource.of(template, Templates.text(template)), ReadOptions.DEFAULT)
                        .problem();
        Problem reliable = ReliabilityProblem.of(sizing, 2, 0.05, 0.05);
        Solution best = Solo.search(name, reliable, Map.of(), 1, 4000);

        assertThat(List.of(best.evaluation(), reliable.assess(best.design()).evaluation()))
                .allMatch(Evaluation::feasible);
        // 10,000 samples give an index of 2 with a standard error of 0.028. A catalog may overshoot by any amount.
        assertThat(Trusses.monteCarloIndex(sizing, best.design(), 0.05, 10_000))
                .isBetween(1.92, template.equals("frame") ? Double.POSITIVE_INFINITY : 2.2);
    }

    @Test
    void anUnreachableTargetLeavesADesignThatIsNotCalledFeasible() {
        Problem hopeless = ReliabilityProblem.of(Trusses.fan("min = 0.1, max = 1.2", 6, LIMITS), 3, 0.1, 0.1);
        assertThat(Solo.search("vps", hopeless, Map.of(), 1, 2000).evaluation().feasible())
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"erao", "sao"})
    void noRequestRanksAndRestoringAtEveryStepChangesNothing(String name) throws IOException {
        Algorithm straight = Algorithms.create(name, RELIABLE_FAN, Map.of(), 1);
        Algorithm resumed = Algorithms.create(name, RELIABLE_FAN, Map.of(), 1);
        Evaluator evaluator = RELIABLE_FAN.newEvaluator();
        boolean slopes = false;
        for (long used = 0; used < 2500; ) {
            ByteArrayOutputStream saved = new ByteArrayOutputStream();
            resumed.save(new DataOutputStream(saved));
            resumed = Algorithms.create(name, RELIABLE_FAN, Map.of(), used + 2);
            resumed.restore(new DataInputStream(new ByteArrayInputStream(saved.toByteArray())));
            Budget budget = new Budget(used / 3000.0, 3000 - used);
            Request request = straight.ask(budget);
            assertThat(resumed.ask(budget)).isEqualTo(request);
            assertThat(request.query().ranks()).isFalse();
            Answer answer = evaluator.evaluate(request);
            straight.tell(answer);
            resumed.tell(answer);
            assertThat(resumed.elites(4)).isEqualTo(straight.elites(4));
            slopes |= request.query() == Sampling.SLOPES;
            used += Math.max(1, request.designs().size());
        }
        assertThat(slopes).isEqualTo(name.equals("sao"));
        assertThat(resumed.elites(1).get(0).evaluation().feasible()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"2, false", "3, false", "23, true"})
    void aBatchThatFailsNeverVerifiesAnUnsafeDesign(int everySoOften, boolean mustVerifyOne) {
        Algorithm search = Algorithms.create("shade", RELIABLE_FAN, Map.of(), 1);
        Evaluator evaluator = RELIABLE_FAN.newEvaluator();
        long used = 0;
        for (int step = 1; used < 3000; step++) {
            Request request = search.ask(new Budget(used / 3000.0, 3000 - used));
            int size = request.designs().size();
            search.tell(
                    step % everySoOften == 0
                            ? Answer.of(Collections.nCopies(size, Evaluation.failed(Failure.CRASHED)))
                            : evaluator.evaluate(request));
            used += Math.max(1, size);
        }
        assertThat(search.elites(4))
                .anyMatch(elite -> !mustVerifyOne || elite.evaluation().feasible())
                .allMatch(elite -> !elite.evaluation().feasible()
                        || RELIABLE_FAN.assess(elite.design()).evaluation().feasible());
    }

    @Test
    void onlyAVerifiedMigrantIsTakenAndItJoinsTheSearch() {
        Algorithm search = Algorithms.create("vps", RELIABLE_FAN, Map.of(), 1);
        Design design = Design.of(3, 3, 3);
        Evaluation verified = RELIABLE_FAN.assess(design).evaluation();
        assertThat(search.absorb(new Solution(design, Evaluation.of(1, 0.5)), Replacement.WORST))
                .isFalse();
        assertThat(search.absorb(new Solution(design, verified), Replacement.WORST))
                .isTrue();
        assertThat(search.ask(new Budget(0, 1000)).designs()).containsExactly(Design.of(3, 3, 3, 1, 1, 1, 1));
    }
}
