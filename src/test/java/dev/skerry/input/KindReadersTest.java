package dev.skerry.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skerry.problem.Design;
import dev.skerry.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys that only one kind of problem has, tried on its template. */
class KindReadersTest {
    private static final String SCENARIO = "scenario = [{ member = 3, loss = 0.2 }]";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "damage|member = 3, loss|member = 33, loss|there is no member \"33\"",
                "damage|loss = 0.2 }|loss = 0.2 }, { member = 3, loss = 0.1 }|keep one of the two",
                "damage|loss = 0.2|loss = 20|give a share from 0 to 1",
                "damage|max = 0.5|max = 0.5, measured = [1]|remove either this or the scenario",
                "damage|" + SCENARIO + "|noise = 0|damage.measured: missing",
                "damage|modes = 6|modes = 7|damage.modes: ",
                "identification|case = 1, member = 2|case = 2, member = 2|no load is in case \"2\"",
                "identification|value = 250e-6|value = 0|a strain other than 0",
                "identification|, area = 30e-4|''|area: missing",
                "frame|storey = 0.0033|storey = 300|a fraction of the height",
                "frame|node = 1, fixed = xyr|node = 1, fixed = xyz|letters xyr",
                "frame|member = roof, wy = -35|member = rof, wy = -35|there is no member \"rof\"",
                "frequency|min = 12|min = 12, max = 11|exchange the two",
                "frequency|mode = 1,|mode = 1.5,|a whole number",
                "sizing|nodes = [B]|nodes = [b]|did you mean \"B\"?",
                "sizing|, gyration { a = 1.84, b = 0.6777 }|''|radius of gyration",
                "formula|min = 1, max = 6|min = 1.2, max = 1.8|no whole number lies between"
            })
    void oneMistakeGivesOneFault(String kind, String right, String wrong, String fault) {
        assertThat(template(kind).replace(right, wrong).onlyFault()).contains(fault);
    }

    @Test
    void theIdentificationTemplatesStrainsBelongToItsStatedInertias() {
        assertThat(objective(template("identification"), 8e-5, 2e-5)).isCloseTo(0, within(1e-12));
    }

    @Test
    void aScenarioScoresOneUntilNoiseIsAddedAndItsSeedSetsTheNoise() {
        double[] truth = {0, 0, 0.2, 0, 0, 0};
        Sample noisy = template("damage").plus("damage.noise = 0.002");

        assertThat(objective(template("damage"), truth)).isCloseTo(1, within(1e-9));
        assertThat(objective(noisy, truth))
                .isLessThan(0.9999)
                .isEqualTo(objective(noisy.plus("damage.noise-seed = 1"), truth))
                .isNotEqualTo(objective(noisy.plus("damage.noise-seed = 2"), truth));
    }

    @Test
    void identificationNeedsNoDensityAndDamageMayHaveMasslessMembers() {
        Sample strained = Sample.of(Templates.text("identification").replaceAll(", density = \\w+", ""));
        assertThat(strained.model().material().density()).isZero();
        assertThat(objective(strained, 8e-5, 2e-5)).isCloseTo(0, within(1e-12));

        Sample massless = Sample.of("""
                format = 1, kind = damage, units { length = m, force = N, mass = kg }
                structure {
                  type = truss, material { elasticity = 4e6, density = 0 }
                  nodes = [{ id = 1, x = 0, y = 0 }, { id = 2, x = 1, y = 0 }]
                  members = [{ id = 1, from = 1, to = 2, area = 1 }]
                  supports = [{ node = 1, fixed = xy }, { node = 2, fixed = y }]
                  masses = [{ node = 2, mass = 1 }]
                }
                damage { modes = 1, max = 0.9, measured = [159.154943092] }
                """);
        assertThat(objective(massless, 0.75)).isCloseTo(1, within(1e-9));
    }

    private static double objective(Sample sample, double... design) {
        Problem problem = sample.load().problem();
        return problem.sense()
                .convert(problem.assess(Design.of(design)).evaluation().objective());
    }

    private static Sample template(String kind) {
        return Sample.of(Templates.text(kind));
    }
}
