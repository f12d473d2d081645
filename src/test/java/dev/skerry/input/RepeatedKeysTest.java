package dev.skerry.input;

import static dev.skerry.input.Sample.TRUSS;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** HOCON keeps only the last value of a key, which must not cost a load or a limit in silence. */
class RepeatedKeysTest {
    private static final String LOAD = "{ node = 3, fy = -1 }";
    private static final Sample INLINE = TRUSS.replace("\"loads.csv\"", "[" + LOAD + "]");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "structure.loads = [LOAD]",
                "structure { loads = LOAD }",
                "\"structure\" : { \"loads\" : \"loads.csv\" }",
                "wind = [LOAD], structure.loads = ${wind}"
            })
    void aSecondTableOfLoadsIsAFault(String line) {
        assertThat(INLINE.plus(line.replace("LOAD", LOAD)).onlyFault())
                .isEqualTo("roof.conf:17: structure.loads: given already on line 10, and that would be lost; join the"
                        + " two, or remove one");
    }

    @Test
    void twoObjectsAreNotTwoRows() {
        assertThat(TRUSS.plus("limits.displacement { max = 1, directions = x }")
                        .plus("limits.displacement { max = 5, directions = y }")
                        .onlyFault())
                .startsWith("roof.conf:18: limits.displacement: given already on line 17");
    }

    @Test
    void aRepeatIsFoundInJsonWithAnyLineEnds() {
        String json = """
                {"format": 1, "kind": "formula", "minimize": "x",
                 "variables": [{"name": "x", "min": 0, "max": 9}],
                 "constraints": ["x >= 1"],
                 "constraints":
                   ["x <= 5"]}
                """;
        assertThat(Sample.of(json).onlyFault()).startsWith("roof.conf:5: constraints: given already on line 3");
        assertThat(Sample.of(json.replace("\n", "\r\n")).onlyFault()).contains("given already on line 3");
    }

    @Test
    void aKeyTwiceInOneRowIsAFault() {
        assertThat(INLINE.replace("fy = -1", "fx = 1, fx = -1").onlyFault())
                .startsWith("roof.conf:10: fx: given already on line 10");
    }

    @Test
    void anyOtherValueIsReplacedWithAWarning() {
        Sample lighter = TRUSS.plus("structure.material.density = 2700");
        assertThat(lighter.model().material().density()).isEqualTo(2700);
        assertThat(lighter.load().warnings())
                .containsExactly(new Fault(
                        "roof.conf",
                        17,
                        "structure.material.density: given already on line 6; only this value counts"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "structure.loads += LOAD|2",
                "structure.loads = ${structure.loads} [LOAD]|2",
                "structure.loads = null, structure.loads = [LOAD]|1",
                "structure { material { yield = 250e3 } }|1",
                "limits.code.gyration = ${rule}, limits.code.gyration.b = 0.7, rule.a = 1|1",
                "title = \"structure.loads = 1\" # kind = 2|1"
            })
    void whatLosesNothingOrIsPlainlyMeantPasses(String line, int loads) {
        Sample sample = INLINE.plus(line.replace("LOAD", LOAD));
        assertThat(sample.load().warnings()).isEmpty();
        assertThat(sample.model().cases().get(0).nodeLoads()).hasSize(loads);
    }
}
