package dev.skerry.kind.sizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.skerry.problem.Design;
import dev.skerry.problem.Evaluation;
import dev.skerry.problem.Evaluator;
import dev.skerry.problem.Request;
import dev.skerry.structure.Member;
import dev.skerry.structure.Model;
import dev.skerry.structure.Structures;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class LaneScorerTest {
    @Property(tries = 36, seed = "4", shrinking = ShrinkingMode.OFF)
    void theLanesChecksAgreeWithThePlainOnes(@ForAll Model.Type type, @ForAll long seed) {
        Random random = new Random(seed);
        SizingProblem problem = RandomSizing.problem(Structures.random(type, random), random);
        Request request = Request.score(RandomSizing.designs(problem.space(), 8, random));
        // With a threshold of 0 the violation is the sum of all ratios, so that every one is compared.
        for (double threshold : new double[] {0, 1}) {
            assertClose(
                    new LaneScorer(problem, threshold).evaluate(request).evaluations(),
                    problem.newPlainScorer(threshold).evaluate(request).evaluations());
        }
    }

    @Property(tries = 9, seed = "7", shrinking = ShrinkingMode.OFF)
    void everyRatioOfABatchAgreesWithThePlainOne(@ForAll Model.Type type, @ForAll long seed) {
        Random random = new Random(seed);
        SizingProblem problem = RandomSizing.problem(Structures.random(type, random), random);
        List<BatchRatios.Variant> variants = RandomSizing.designs(problem.space(), 11, random).stream()
                .map(design -> new BatchRatios.Variant(problem.sections().of(design), 0.5 + random.nextDouble()))
                .toList();

        List<Optional<double[]>> ratios = new BatchRatios(problem.rules()).of(variants);

        for (int i = 0; i < variants.size(); i++) {
            double[] plain = problem.newAnalysis()
                    .analyse(variants.get(i).sections(), variants.get(i).modulusFactor(), 0)
                    .orElseThrow()
                    .ratios();
            assertThat(ratios.get(i).orElseThrow())
                    .containsExactly(
                            plain, within(1e-9 * Arrays.stream(plain).max().orElseThrow()));
        }
    }

    @Property(tries = 9, seed = "5", shrinking = ShrinkingMode.OFF)
    void aResultDependsNeitherOnItsLaneNorOnItsNeighbours(@ForAll Model.Type type, @ForAll long seed) {
        Random random = new Random(seed);
        SizingProblem problem = RandomSizing.problem(Structures.random(type, random), random);
        List<Design> designs = RandomSizing.designs(problem.space(), 11, random);
        Evaluator evaluator = new LaneScorer(problem, 0);
        List<Evaluation> together = evaluator.evaluate(Request.score(designs)).evaluations();
        for (int i = 0; i < designs.size(); i += 2) {
            assertThat(evaluator
                            .evaluate(Request.score(List.of(designs.get(i))))
                            .evaluations())
                    .containsExactly(together.get(i));
            assertThat(together.get(i).objective())
                    .isEqualTo(problem.weight().orElseThrow().applyAsDouble(designs.get(i)));
        }
    }

    @Property(tries = 12, seed = "6", shrinking = ShrinkingMode.OFF)
    void aMembersDirectionChangesNothing(@ForAll Model.Type type, @ForAll long seed) {
        Model model = Structures.random(type, new Random(seed));
        List<Member> turned = model.members().stream()
                .map(m -> new Member(m.id(), m.to(), m.from(), m.group(), m.area(), m.inertia(), m.unbraced()))
                .toList();
        SizingProblem problem = RandomSizing.problem(model, new Random(seed));
        SizingProblem reversed = RandomSizing.problem(
                new Model(
                        type,
                        model.units(),
                        model.material(),
                        model.nodes(),
                        turned,
                        model.cases(),
                        model.memberMass(),
                        model.massMatrix()),
                new Random(seed));
        Request request = Request.score(RandomSizing.designs(problem.space(), 8, new Random(seed)));
        assertClose(
                new LaneScorer(reversed, 0).evaluate(request).evaluations(),
                new LaneScorer(problem, 0).evaluate(request).evaluations());
    }

    @Test
    void aNarrowerVectorGivesTheSameBits() throws IOException, InterruptedException {
        assertThat(scoresInAnotherJvm("--add-modules=jdk.incubator.vector", "-XX:MaxVectorSize=16"))
                .isEqualTo(RandomSizing.scores());
    }

    @Test
    void withoutTheVectorModuleEjmlGivesTheSameResults() throws IOException, InterruptedException {
        assertClose(parse(scoresInAnotherJvm()), parse(RandomSizing.scores()));
    }

    private static List<Evaluation> parse(String scores) {
        return scores.lines()
                .map(line -> Evaluation.of(1, Double.parseDouble(line)))
                .toList();
    }

    private static void assertClose(List<Evaluation> actual, List<Evaluation> expected) {
        assertThat(actual).hasSameSizeAs(expected).isNotEmpty();
        for (int i = 0; i < expected.size(); i++) {
            assertThat(expected.get(i).failure()).isNull();
            assertThat(actual.get(i).objective()).isCloseTo(expected.get(i).objective(), withinPercentage(1e-12));
            assertThat(actual.get(i).violation()).isCloseTo(expected.get(i).violation(), withinPercentage(1e-7));
        }
    }

    private static String scoresInAnotherJvm(String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:TieredStopAtLevel=1"));
        command.addAll(List.of(options));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), RandomSizing.class.getName()));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).isZero();
        return output;
    }
}
