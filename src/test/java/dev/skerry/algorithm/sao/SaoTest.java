package dev.skerry.algorithm.sao;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skerry.algorithm.Algorithm;
import dev.skerry.algorithm.Algorithms;
import dev.skerry.algorithm.Budget;
import dev.skerry.algorithm.Replacement;
import dev.skerry.algorithm.Solo;
import dev.skerry.input.ProblemFiles;
import dev.skerry.input.ProblemSource;
import dev.skerry.input.ReadOptions;
import dev.skerry.kind.sizing.SizingProblem;
import dev.skerry.problem.Answer;
import dev.skerry.problem.Design;
import dev.skerry.problem.Evaluation;
import dev.skerry.problem.Evaluator;
import dev.skerry.problem.Failure;
import dev.skerry.problem.Problem;
import dev.skerry.problem.Request;
import dev.skerry.problem.Solution;
import dev.skerry.problem.Space;
import dev.skerry.structure.Group;
import dev.skerry.structure.Section;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SaoTest {
    private static final Budget AMPLE = new Budget(0, 10_000);

    @ParameterizedTest
    @CsvSource({
        "truss-25-2, 30, 551.14",
        "truss-72-2, 60, 389.34",
        "dome-120, 20, 33249.5",
        "truss-200, 60, 2156.55",
        "tower-582, 20, 357000",
        "grid-1016, 15, 64597",
        "frame-24, 60, 201187",
        "damage-47-2, 10, 0.99999",
        "frame-identification, 10, 0.0001",
        "heat-exchanger, 500, 7049.25",
        "speed-reducer, 400, 2994.472",
        "stepped-beam-mixed, 4000, 64578.3",
        "chen-60, 2500, 30945.29",
        "sphere-integer, 240, 0"
    })
    void aloneItReachesTheBestKnownDesignInFewAnalyses(String name, int analyses, double target) {
        Problem problem = ProblemFiles.load(name).problem();
        assertThat(feasibleObjective(problem, Map.of(), analyses))
                .isLessThanOrEqualTo(problem.sense().convert(target));
    }

    @ParameterizedTest
    @CsvSource({
        "truss-25-1, 40",
        "dome-120, 40",
        "frame-identification, 40",
        "damage-10-2, 40",
        "stepped-beam-mixed, 150"
    })
    void restoredBeforeEveryGenerationItTakesTheSamePath(String name, int generations) throws IOException {
        Problem problem = ProblemFiles.load(name).problem();
        Evaluator evaluator = problem.newEvaluator();
        Algorithm steady = Algorithms.create("sao", problem, Map.of(), 4);
        Algorithm resumed = Algorithms.create("sao", problem, Map.of(), 4);
        for (int generation = 0; generation < generations; generation++) {
            ByteArrayOutputStream saved = new ByteArrayOutputStream();
            resumed.save(new DataOutputStream(saved));
            resumed = Algorithms.create("sao", problem, Map.of(), 99);
            resumed.restore(new DataInputStream(new ByteArrayInputStream(saved.toByteArray())));
            Request request = steady.ask(AMPLE);
            assertThat(resumed.ask(AMPLE)).isEqualTo(request);
            steady.tell(evaluator.evaluate(request));
            resumed.tell(evaluator.evaluate(request));
        }
    }

    @Test
    void withoutSqpTheConvexSubproblemsAloneEndFeasibleAtTheOptimum() {
        Problem dome = ProblemFiles.load("dome-120").problem();
        assertThat(feasibleObjective(dome, Map.of("sao.sqp-variables", "0"), 60))
                .isCloseTo(33_249.43, within(3.0));
    }

    @Test
    void freeingHalfTheGroupsFromTheirListsGivesALighterDesign() {
        SizingProblem listed = (SizingProblem) ProblemFiles.load("truss-25-2").problem();
        List<Group> groups = IntStream.range(0, 8)
                .mapToObj(index -> index % 2 == 0
                        ? listed.groups().get(index)
                        : new Group.Range(listed.groups().get(index).id(), 0.111, 33.5))
                .toList();
        Problem mixed = SizingProblem.of(listed.model(), groups, listed.rules().limits());
        assertThat(feasibleObjective(mixed, Map.of(), 80)).isLessThan(551);
    }

    @Test
    void groupsWithOnePossibleSizeKeepItWhileTheOthersAreOptimised() {
        SizingProblem dome = (SizingProblem) ProblemFiles.load("dome-120").problem();
        Design optimum = Solo.search("sao", dome, Map.of(), 1, 30).design();
        List<Group> groups = new ArrayList<>(dome.groups());
        groups.set(0, new Group.Range(groups.get(0).id(), optimum.coordinate(0), optimum.coordinate(0)));
        groups.set(1, new Group.Listed(groups.get(1).id(), List.of(Section.ofArea(optimum.coordinate(1)))));
        Problem pinned = SizingProblem.of(dome.model(), groups, dome.rules().limits());

        Solution best = Solo.search("sao", pinned, Map.of(), 1, 60);

        assertThat(best.design().toArray()).startsWith(optimum.coordinate(0), 0);
        assertThat(pinned.assess(best.design()).evaluation()).isLessThan(Evaluation.of(33_251, 0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"truss-72-2", "frame-15"})
    void aMigrantInMidDescentBecomesTheEliteAndChangesTheSearch(String name) {
        Problem problem = ProblemFiles.load(name).problem();
        Solution migrant = Solo.search("sao", problem, Map.of(), 2, 60);

        List<List<Design>> paths = new ArrayList<>();
        for (boolean migrates : new boolean[] {false, true}) {
            Algorithm sao = Algorithms.create("sao", problem, Map.of(), 1);
            Evaluator evaluator = problem.newEvaluator();
            List<Design> path = new ArrayList<>();
            for (int generation = 0; generation < 40; generation++) {
                if (migrates && generation == 2) {
                    assertThat(sao.absorb(migrant, Replacement.WORST)).isTrue();
                    assertThat(sao.elites(1)).containsExactly(migrant);
                }
                Request request = sao.ask(AMPLE);
                path.addAll(request.designs());
                sao.tell(evaluator.evaluate(request));
            }
            paths.add(path);
        }
        assertThat(paths.get(1)).isNotEqualTo(paths.get(0));
    }

    @Test
    void anEqualityIsMetWithinItsTolerance() {
        Problem problem = formula(
                "{name = x, min = -2, max = 2}, {name = y, min = -2, max = 2}",
                "minimize = \"x + y\", constraints = [\"x^2 + y^2 == 2\"]");
        assertThat(feasibleObjective(problem, Map.of(), 300)).isCloseTo(-Math.sqrt(2 * 2.0001), within(1e-7));
    }

    @Test
    void aKinkAtTheOptimumDoesNotStopIt() {
        Problem problem = formula(
                "{name = x, min = -5, max = 5}, {name = y, min = -5, max = 5}",
                "minimize = \"max(abs(x - 1), 3*abs(x + y))\"");
        assertThat(feasibleObjective(problem, Map.of(), 1000)).isLessThan(1e-5);
    }

    @Test
    void itConvergesThoughAFifthOfTheEvaluationsFail() {
        Random random = new Random(6);
        Problem sound = ProblemFiles.load("stepped-beam").problem();
        Problem flaky =
                new Altered(sound, true, found -> random.nextInt(5) == 0 ? Evaluation.failed(Failure.CRASHED) : found);
        Design best = Solo.search("sao", flaky, Map.of(), 1, 1000).design();
        assertThat(sound.assess(best).evaluation()).isLessThan(Evaluation.of(63_108.8, 0));
    }

    @Test
    void scoresAloneAreEnoughToComeNear() {
        Problem opaque = new Altered(ProblemFiles.load("three-bar").problem(), false, found -> found);
        assertThat(feasibleObjective(opaque, Map.of(), 2000)).isLessThan(264);
    }

    @Test
    void aMigrantThatArrivesFirstIsTheFirstStart() {
        Problem problem = ProblemFiles.load("truss-25-1").problem();
        Design start = Design.of(9, 8, 7, 6, 5, 4, 3, 2);
        Algorithm sao = Algorithms.create("sao", problem, Map.of(), 1);
        sao.absorb(new Solution(start, problem.assess(start).evaluation()), Replacement.WORST);
        assertThat(sao.ask(AMPLE).designs()).containsExactly(start);
    }

    @Test
    void itProposesNothingOnceASmallSpaceIsExhausted() {
        Problem problem = formula("{name = x, values = [1, 2, 3]}, {name = y, values = [4, 5]}", "minimize = \"x*y\"");
        Algorithm sao = Algorithms.create("sao", problem, Map.of(), 1);
        Evaluator evaluator = problem.newEvaluator();
        for (int generation = 0; generation < 3000; generation++) {
            sao.tell(evaluator.evaluate(sao.ask(AMPLE)));
        }
        assertThat(sao.ask(AMPLE).designs()).isEmpty();
        assertThat(sao.elites(9)).hasSize(6);
    }

    private static double feasibleObjective(Problem problem, Map<String, String> settings, int analyses) {
        Evaluation verdict = problem.assess(
                        Solo.search("sao", problem, settings, 1, analyses).design())
                .evaluation();
        assertThat(verdict.feasible()).isTrue();
        return verdict.objective();
    }

    private static Problem formula(String variables, String rest) {
        String file = "format = 1, kind = formula, variables = [" + variables + "], " + rest;
        return ProblemFiles.read(ProblemSource.of("test", file), ReadOptions.DEFAULT)
                .problem();
    }

    private record Altered(Problem sound, boolean reportsConstraints, UnaryOperator<Evaluation> change)
            implements Problem {
        @Override
        public Space space() {
            return sound.space();
        }

        @Override
        public Evaluator newEvaluator() {
            Evaluator evaluator = sound.newEvaluator();
            return request -> {
                Answer answer = evaluator.evaluate(request);
                return new Answer(answer.evaluations().stream().map(change).toList(), answer.details(), 0);
            };
        }
    }
}
