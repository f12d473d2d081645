package dev.skerry.kind.damage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.skerry.input.ProblemFiles;
import dev.skerry.kind.Fits;
import dev.skerry.kind.sizing.RandomSizing;
import dev.skerry.problem.Cell;
import dev.skerry.problem.Design;
import dev.skerry.problem.Request;
import dev.skerry.structure.Member;
import dev.skerry.structure.Mode;
import dev.skerry.structure.Model;
import dev.skerry.structure.Structures;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DamageProblemTest {
    private static final DamageProblem TEN_BAR = bundled("damage-10-1");

    @ParameterizedTest
    @CsvSource({
        "damage-31-1, 11 25, 0.25",
        "damage-47-2, 10 30, 0.3",
        "damage-47-1-noisy, 10, 0.284",
        "damage-47-2-noisy, 10 30, 0.254"
    })
    void theDiagnosisNamesTheDamagedMembers(String name, String members, double firstLoss) {
        DamageProblem problem = bundled(name);
        assertThat(column(problem, problem.prior(), "diagnosis", 0)).containsExactly(texts(members.split(" ", -1)));
        Cell.Numeric loss =
                (Cell.Numeric) column(problem, problem.prior(), "diagnosis", 1).get(0);
        assertThat(loss.value()).isCloseTo(firstLoss, within(0.002));
        assertThat(column(problem, problem.prior(), "diagnosisFit", 0)).containsExactly(Cell.of("yes"));
    }

    @Test
    void ofTwoMirrorImagesTheDesignsIsNamedAndTheOtherIsARival() {
        Design mirrored = Design.of(0, 0, 0.05, 0, 0, 0, 0, 0, 0, 0);
        assertThat(column(TEN_BAR, TEN_BAR.prior(), "diagnosis", 0)).containsExactly(Cell.of("1"));
        assertThat(column(TEN_BAR, TEN_BAR.prior(), "rivals", 1)).containsExactly(Cell.of("3"));
        assertThat(column(TEN_BAR, mirrored, "diagnosis", 0)).containsExactly(Cell.of("3"));
        assertThat(column(TEN_BAR, mirrored, "rivals", 1)).containsExactly(Cell.of("1"));
    }

    @Test
    void noiseAloneIsNoDamage() {
        DamageProblem problem = DamageProblem.of(
                TEN_BAR.model(), 8, 0.3, new Evidence.Scenario(Collections.nCopies(10, 0.0), 0.002, 1));
        assertThat(column(problem, problem.prior(), "diagnosis", 0)).isEmpty();
    }

    @Test
    void fourDamagedMembersAreFoundFromExactFrequencies() {
        Model model = bundled("damage-31-1").model();
        List<Double> losses = new ArrayList<>(Collections.nCopies(31, 0.0));
        List.of(1, 7, 14, 21).forEach(member -> losses.set(member, 0.1 + 0.01 * member));
        DamageProblem problem = DamageProblem.of(model, 10, 0.5, new Evidence.Scenario(losses, 0, 0));
        assertThat(column(problem, problem.prior(), "diagnosis", 0)).containsExactly(texts("2", "8", "15", "22"));
    }

    @Test
    void frequenciesThatNoLossExplainsAreSaidToBeOutsideTheNoise() {
        DamageProblem problem = DamageProblem.of(
                TEN_BAR.model(), 8, 0.3, new Evidence.Measured(hertz(TEN_BAR.prior(), 0.01), List.of(), 1e-4));
        assertThat(column(problem, problem.prior(), "diagnosisFit", 0)).containsExactly(Cell.of("no"));
    }

    @Test
    void frequenciesMeasuredBeforeTheDamageCancelTheModelsErrorInTheDiagnosisAndEnterEcbiAsInThePaper() {
        Design truth = Design.of(0, 0, 0, 0, 0.2, 0, 0, 0, 0, 0);
        DamageProblem problem = DamageProblem.of(
                TEN_BAR.model(), 8, 0.3, new Evidence.Measured(hertz(truth, 0.01), hertz(TEN_BAR.prior(), 0.01), 0));
        assertThat(column(problem, problem.prior(), "diagnosis", 0)).containsExactly(Cell.of("5"));

        RealVector healthy = vector(hertz(TEN_BAR.prior(), 0.01));
        RealVector measured = vector(hertz(truth, 0.01));
        RealVector computed = vector(hertz(truth, 0));
        double cosine = healthy.subtract(measured)
                .ebeDivide(healthy)
                .cosine(healthy.subtract(computed).ebeDivide(healthy));
        double agreement = computed.ebeDivide(measured).getL1Norm() / 8;
        assertThat(-problem.assess(truth).evaluation().objective())
                .isCloseTo((cosine * cosine + agreement) / 2, within(1e-12));
    }

    @Test
    void withoutAStatedNoiseTheDigitsGivenSetTheAccuracy() {
        List<Double> rounded = hertz(Design.of(0, 0, 0, 0, 0.2, 0, 0, 0, 0, 0), 0).stream()
                .map(hertz -> Math.round(100 * hertz) / 100.0)
                .toList();
        DamageProblem problem = DamageProblem.of(TEN_BAR.model(), 8, 0.3, new Evidence.Measured(rounded, List.of(), 0));
        assertThat(column(problem, problem.prior(), "diagnosis", 0)).containsExactly(Cell.of("5"));
        assertThat(column(problem, problem.prior(), "diagnosisFit", 0)).containsExactly(Cell.of("yes"));
    }

    @Test
    void anUndamagedDesignHasNoCorrelationOnTheLanesEither() {
        double objective = TEN_BAR.newEvaluator()
                .evaluate(Request.score(List.of(TEN_BAR.prior())))
                .evaluations()
                .get(0)
                .objective();
        assertThat(-objective).isBetween(0.49, 0.5);
    }

    @ParameterizedTest
    @EnumSource
    void slopesMatchDifferencesAndEveryPathGivesTheSameIndex(Model.Type type) {
        Random random = new Random(5);
        DamageProblem problem = slightlyDamaged(Structures.random(type, random), 3);
        List<Design> designs = RandomSizing.designs(problem.space(), 11, random);
        Fits.assertSlopesMatchDifferences(problem, designs.get(0), 1e-6, 1e-5);
        Fits.assertEveryPathAgrees(problem, designs);
    }

    @Test
    void theSlopesOfRepeatedFrequenciesMatchDifferences() {
        DamageProblem problem = slightlyDamaged(Structures.symmetricTower(2, 1).build(), 5);
        List<Mode> modes = problem.inspect(problem.prior()).orElseThrow().modes();
        assertThat(modes.get(1).frequency()).isCloseTo(modes.get(0).frequency(), within(1e-8));
        Fits.assertSlopesMatchDifferences(problem, problem.prior(), 1e-6, 1e-5);
    }

    @Test
    void evidenceThatDoesNotSuitTheModelIsRefusedWithTheCure() {
        Model model = TEN_BAR.model();
        Evidence two = new Evidence.Measured(List.of(9.0, 7.0), List.of(), 0);
        assertThatThrownBy(() -> DamageProblem.of(model, 9, 0.3, two)).hasMessageContaining("Give from 1 to 8");
        assertThatThrownBy(() -> DamageProblem.of(model, 3, 0.3, two)).hasMessageContaining("lists 2 frequencies");
        assertThatThrownBy(() -> DamageProblem.of(model, 2, 0.3, two)).hasMessageContaining("from the lowest up");
        assertThatThrownBy(() -> DamageProblem.of(model, 2, 30, two)).hasMessageContaining("at most 1");
        assertThatThrownBy(() ->
                        DamageProblem.of(model, 2, 0.3, new Evidence.Scenario(Collections.nCopies(10, 0.4), 0, 0)))
                .hasMessageContaining("member 1 has a loss of 0.4");
    }

    private static RealVector vector(List<Double> values) {
        return new ArrayRealVector(values.toArray(Double[]::new));
    }

    private static DamageProblem bundled(String name) {
        return (DamageProblem) ProblemFiles.load(name).problem();
    }

    /** The ten-bar truss's frequencies, each too high by {@code bias} times its mode's number. */
    private static List<Double> hertz(Design design, double bias) {
        List<Mode> modes = TEN_BAR.inspect(design).orElseThrow().modes();
        return IntStream.range(0, modes.size())
                .mapToObj(rank -> modes.get(rank).frequency() * (1 + bias * (rank + 1)))
                .toList();
    }

    private static DamageProblem slightlyDamaged(Model bare, int modes) {
        List<Member> members = bare.members().stream()
                .map(member -> new Member(
                        member.id(),
                        member.from(),
                        member.to(),
                        member.group(),
                        OptionalDouble.of(3),
                        OptionalDouble.of(200),
                        1))
                .toList();
        Model model = new Model(
                bare.type(),
                bare.units(),
                bare.material(),
                bare.nodes(),
                members,
                List.of(),
                bare.memberMass(),
                bare.massMatrix());
        return DamageProblem.of(
                model, modes, 0.5, new Evidence.Scenario(Collections.nCopies(members.size(), 0.01), 0.01, 1));
    }

    private static List<Cell> column(DamageProblem problem, Design design, String table, int column) {
        return problem.assess(design).tables().stream()
                .filter(found -> found.summary() && found.name().equals(table))
                .findFirst()
                .orElseThrow()
                .rows()
                .stream()
                .map(row -> row.get(column))
                .toList();
    }

    private static Cell[] texts(String... ids) {
        return List.of(ids).stream().map(Cell::of).toArray(Cell[]::new);
    }
}
