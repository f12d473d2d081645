package dev.skerry.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** Sound files whose result would mean less than it seems to. */
class CautionsTest {
    static final List<String> TEMPLATES =
            List.of("sizing", "frame", "frequency", "reliability", "damage", "identification");

    private static final Sample BEAM = Sample.of("""
            format = 1, kind = sizing, units { length = m, force = kN, mass = kg }
            structure {
              type = frame, material { elasticity = 200e6, density = 7850, yield = 345e3 }
              nodes = [{ id = a, x = 0, y = 0 }, { id = b, x = 8, y = 0 }]
              members = [{ id = span, from = a, to = b, group = all }]
              supports = [{ node = a, fixed = xy }, { node = b, fixed = y }]
              member-loads = [{ member = span, wy = -20 }]
            }
            groups = [{ id = all, catalog = aisc-w14 }]
            """);
    private static final Sample DIVIDED = BEAM.replace("to = b,", "to = m,")
            .plus("structure.nodes += { id = m, x = 4, y = 0 }")
            .plus("structure.members += { id = rest, from = m, to = b, group = all }");

    @ParameterizedTest
    @FieldSource("TEMPLATES")
    void noTemplateGivesAWarning(String kind) {
        assertThat(warnings(Sample.of(Templates.text(kind)))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "200e6|200e9|elasticity: this is 200000 GPa, where steel has about 200; give it in kN/m2",
                "200e6, density = 7850, yield = 345e3|200e3, density = 7850|elasticity: this is 0.2 GPa",
                "345e3|345e6|yield: this is over a twentieth of the elasticity",
                "7850|7.85|density: this is 7.85 kg/m3, where steel has 7850; give it in kg/m3"
            })
    void aMaterialInOtherUnitsGivesAWarning(String right, String wrong, String warning) {
        Sample stressed = BEAM.plus("limits.stress { tension = 1e5, compression = 1e5 }");
        assertThat(warnings(stressed.replace(right, wrong)))
                .singleElement()
                .asString()
                .contains(warning);
    }

    @Test
    void aCatalogInMillimetresThatIsReadInMetresGivesAWarning() {
        Sample own = Sample.TRUSS.replace("aisc-pipes", "own.csv").table("own.csv", "name,area\nL40,308\nL60,691");
        assertThat(warnings(own)).singleElement().asString().contains("groups, row 2: even the least section is wider");
        assertThat(warnings(own.plus("catalog-units = metric"))).isEmpty();
    }

    @Test
    void aNodeThatOnlyDividesAMemberCountsAsABrace() {
        String code = "limits.code.name = aisc-lrfd-2001";
        assertThat(warnings(DIVIDED.plus(code))).singleElement().asString().contains("node \"m\" only divides");
        assertThat(warnings(BEAM.plus(code))).isEmpty();
    }

    @Test
    void aLimitOnNodesDoesNotSeeASag() {
        String limit = "limits.displacement = [{ max = 0.01 }]";
        assertThat(warnings(BEAM.plus(limit)))
                .singleElement()
                .asString()
                .contains("sag of a loaded member such as \"span\"");
        assertThat(warnings(DIVIDED.plus(limit))).isEmpty();
        assertThat(warnings(BEAM.plus(limit.replace("0.01", "0.01, directions = x"))))
                .isEmpty();
    }

    @Test
    void aFrameOfWholeMembersLacksTheirOwnModes() {
        String limit = "limits.frequency = [{ mode = 1, min = 5 }]";
        assertThat(warnings(BEAM.plus(limit))).singleElement().asString().contains("no member is divided");
        assertThat(warnings(DIVIDED.plus(limit))).isEmpty();
    }

    @Test
    void anInertiaThatNoStrainDependsOnIsNamed() {
        Sample cantilever = Sample.of("""
                format = 1, kind = identification, units { length = m, force = kN, mass = kg }
                structure {
                  type = frame, material { elasticity = 200e6 }
                  nodes = [{ id = 1, x = 0, y = 0 }, { id = 2, x = 2, y = 0 }, { id = 3, x = 4, y = 0 }]
                  members = [{ id = root, from = 1, to = 2, area = 0.01 }, { id = tip, from = 2, to = 3, area = 0.01 }]
                  supports = [{ node = 1, fixed = xyr }]
                  loads = [{ node = 3, fy = -1 }]
                }
                groups = [{ id = root, min = 1e-5, max = 1e-3 }, { id = tip, min = 1e-5, max = 1e-3 }]
                strains = [{ member = root, at = 0, offset = 0.1, value = 2e-5 }]
                """);

        assertThat(warnings(cantilever))
                .singleElement()
                .asString()
                .contains("do not determine the inertia of \"tip\",");
        assertThat(warnings(cantilever.plus("strains += { member = tip, at = 0, offset = 0.1, value = 1e-5 }")))
                .isEmpty();
    }

    private static List<String> warnings(Sample sample) {
        return sample.load().warnings().stream().map(Fault::toString).toList();
    }
}
