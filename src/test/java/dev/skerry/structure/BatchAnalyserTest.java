package dev.skerry.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The lane kernel and its EJML fallback, against a dense solver. */
class BatchAnalyserTest {
    @Property(tries = 45, seed = "1", shrinking = ShrinkingMode.OFF)
    void randomStructuresAgreeWithTheDenseSolver(@ForAll Model.Type type, @ForAll long seed) {
        Random random = new Random(seed);
        Model model = Structures.random(type, random);
        int members = model.members().size();
        double[] areas = random.doubles(members, 1, 20).toArray();
        double[] inertias = random.doubles(members, 50, 2000).toArray();
        DenseReference reference = new DenseReference(model, areas, inertias);
        Mesh mesh = Mesh.of(model);
        for (BatchAnalyser analyser : List.of(new LaneAnalyser(mesh), new SingleAnalyser(mesh))) {
            int lane = factorInLastLane(analyser, areas, inertias);
            for (int loadCase = 0; loadCase < model.cases().size(); loadCase++) {
                double[] expected = reference.displacements(loadCase);
                double[] actual = new double[expected.length];
                analyser.solve(loadCase);
                analyser.displacements(lane, actual);
                assertThat(actual)
                        .containsExactly(
                                expected,
                                within(1e-9
                                        * Arrays.stream(expected)
                                                .map(Math::abs)
                                                .max()
                                                .orElseThrow()));
            }
            assertFrequencies(analyser, reference.frequencies(Math.min(1 + random.nextInt(5), mesh.mostModes())));
        }
    }

    @ParameterizedTest(name = "{0} storeys, {1} towers, {2} modes")
    @CsvSource({"1,1,12", "2,1,1", "6,1,2", "6,1,5", "10,1,8", "3,2,4", "3,2,7", "2,3,6"})
    void noRepeatedFrequencyOfSymmetricTowersIsMissed(int storeys, int copies, int modes) {
        Model model = Structures.symmetricTower(storeys, copies).build();
        double[] areas = model.members().stream()
                .mapToDouble(member -> 9 - 0.7 * Integer.parseInt(member.group()))
                .toArray();
        double[] expected = new DenseReference(model, areas, areas).frequencies(modes);
        Mesh mesh = Mesh.of(model);
        for (BatchAnalyser analyser : List.of(new LaneAnalyser(mesh), new SingleAnalyser(mesh))) {
            factorInLastLane(analyser, areas, areas);
            assertFrequencies(analyser, expected);
        }
    }

    @ParameterizedTest
    @CsvSource({"1e-3", "1e-5", "1e-7", "1e-9"})
    void frequenciesThatAlmostRepeatAreToldApart(double asymmetry) {
        Model model = Structures.symmetricTower(6, 1).build();
        double[] areas = new Random(5)
                .doubles(model.members().size(), 5, 5 * (1 + asymmetry))
                .toArray();
        LaneAnalyser analyser = new LaneAnalyser(Mesh.of(model));
        factorInLastLane(analyser, areas, areas);
        double[] expected = new DenseReference(model, areas, areas).frequencies(5);
        for (int modes = 1; modes <= expected.length; modes++) {
            assertFrequencies(analyser, Arrays.copyOf(expected, modes));
        }
    }

    /** The larger grid's factor is prefetched. */
    @ParameterizedTest
    @ValueSource(ints = {9, 22})
    void aGridWhoseFactorSpansManyPanelsAgreesWithEjml(int bays) {
        Mesh mesh = Mesh.of(Structures.grid(bays));
        double[] areas = new Random(3).doubles(mesh.slots(), 0.3, 20).toArray();
        double[][] results = new double[2][3 * mesh.model().nodes().size()];
        List<BatchAnalyser> analysers = List.of(new LaneAnalyser(mesh), new SingleAnalyser(mesh));
        for (int i = 0; i < 2; i++) {
            int lane = factorInLastLane(analysers.get(i), areas, areas);
            analysers.get(i).solve(0);
            analysers.get(i).displacements(lane, results[i]);
        }
        double sag = -Arrays.stream(results[1]).min().orElseThrow();
        assertThat(sag).isGreaterThan(0.1);
        assertThat(results[0]).containsExactly(results[1], within(5e-12 * sag));
    }

    @Test
    void aDesignThatIsSingularToWorkingPrecisionFailsAlone() {
        Mesh mesh = Mesh.of(Structures.cantilever(1, 0.3, -1).build());
        for (BatchAnalyser analyser : List.of(new LaneAnalyser(mesh), new SingleAnalyser(mesh))) {
            for (double diagonal : new double[] {1e-15, 0, Double.NaN, 1e-6}) {
                IntStream.range(0, 4).forEach(member -> analyser.set(0, member, member == 3 ? diagonal : 1, 0, 1));
                analyser.factor();
                assertThat(analyser.stable(0)).as("a diagonal of %s", diagonal).isEqualTo(diagonal == 1e-6);
                assertThat(IntStream.range(1, analyser.lanes())).allMatch(analyser::stable);
            }
        }
    }

    private static int factorInLastLane(BatchAnalyser analyser, double[] areas, double[] inertias) {
        int lane = analyser.lanes() - 1;
        for (int member = 0; member < areas.length; member++) {
            analyser.set(lane, member, areas[member], inertias[member], ModelBuilder.DENSITY * areas[member]);
        }
        analyser.factor();
        assertThat(analyser.stable(lane)).isTrue();
        return lane;
    }

    private static void assertFrequencies(BatchAnalyser analyser, double[] expected) {
        double[][] hertz = new double[analyser.lanes()][expected.length];
        analyser.frequencies(analyser.lanes(), hertz);
        for (int rank = 0; rank < expected.length; rank++) {
            assertThat(hertz[analyser.lanes() - 1][rank])
                    .as("mode %d by %s", rank + 1, analyser)
                    .isCloseTo(expected[rank], within(1e-9 * expected[rank]));
        }
    }
}
