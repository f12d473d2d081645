package dev.skerry.input;

import static dev.skerry.input.Sample.TRUSS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.skerry.kind.sizing.SizingProblem;
import dev.skerry.problem.Space;
import dev.skerry.structure.Group;
import dev.skerry.structure.Section;
import java.util.List;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogsTest {
    private static final Percentage EXACT = withinPercentage(1e-9);
    private static final Sample OWN = TRUSS.replace("aisc-pipes", "own.csv");

    @ParameterizedTest
    @CsvSource({"aisc-w, 267", "aisc-w14, 37", "aisc-w-economic, 140", "aisc-pipes, 37"})
    void theBuiltInCatalogsAreWhole(String name, int size) {
        assertThat(sections(TRUSS.replace("aisc-pipes", name))).hasSize(size);
    }

    @Test
    void aBuiltInSectionIsConvertedToTheProblemsUnits() {
        Section lightest = sections(TRUSS.replace("aisc-pipes", "aisc-w")).get(0);

        assertThat(lightest.name()).isEqualTo("W6X8.5");
        assertThat(lightest.area()).isCloseTo(2.51 * 6.4516e-4, EXACT);
        assertThat(lightest.gyration()).isCloseTo(0.889 * 0.0254, EXACT);
        assertThat(lightest.inertia()).isCloseTo(14.8 * 4.162314256e-7, EXACT);
        assertThat(lightest.weight()).isCloseTo(8.5 * 0.45359237 / 0.3048, EXACT);
        assertThat(lightest.shape().zx()).isCloseTo(5.71 * 1.6387064e-5, EXACT);
        assertThat(lightest.shape().cw()).isCloseTo(15.8 * 1.6387064e-5 * 1.6387064e-5, EXACT);
    }

    @ParameterizedTest
    @CsvSource({
        "'', 500, 20, 4",
        "catalog-units = metric, 5e-4, 0.02, 4",
        "catalog-units = us, 0.32258, 0.508, 5.952655774278"
    })
    void aUsersCatalogIsInTheUnitsThatTheFileStates(String setting, double area, double radius, double weight) {
        Section section = sections(OWN.plus(setting).table("own.csv", "name,area,rx,ry,weight\nT,500,30,20,4"))
                .get(0);

        assertThat(section.area()).isCloseTo(area, EXACT);
        assertThat(section.gyration()).isCloseTo(radius, EXACT);
        assertThat(section.weight()).isCloseTo(weight, EXACT);
    }

    @Test
    void aCatalogCanStandInTheProblemFile() {
        assertThat(sections(TRUSS.replace("aisc-pipes", "[{ name = B, area = 2 }, { name = A, area = 1 }]")))
                .extracting(Section::name)
                .containsExactly("A", "B");
    }

    @Test
    void theSectionOfferedForAnUnknownOneStartsMostAlike() {
        Space space = TRUSS.replace("aisc-pipes", "aisc-w").load().problem().space();
        assertThatThrownBy(() -> Designs.of(space, List.of("0.005", "W14x91"))).hasMessageContaining("mean W14X90?");
    }

    @Test
    void twoSpellingsOfOneNameAreARepeat() {
        assertThat(OWN.table("own.csv", "name,area\nW8X10,1\nw 8×10,2").onlyFault())
                .startsWith("own.csv:3: name: section \"w 8×10\" is already on line 2");
    }

    @Test
    void headingsInMillimetresNeedCatalogUnits() {
        Sample metric = OWN.table("own.csv", "Name,Area (mm²)\nT,500");
        assertThat(metric.onlyFault()).contains("would be read in m2");
        assertThat(sections(metric.plus("catalog-units = metric")).get(0).area())
                .isCloseTo(5e-4, EXACT);
    }

    private static List<Section> sections(Sample sample) {
        return ((Group.Listed)
                        ((SizingProblem) sample.load().problem()).groups().get(1))
                .sections();
    }
}
