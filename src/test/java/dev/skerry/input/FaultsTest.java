package dev.skerry.input;

import static dev.skerry.input.Sample.MEMBERS;
import static dev.skerry.input.Sample.NODES;
import static dev.skerry.input.Sample.TRUSS;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultsTest {
    @Test
    void allFaultsOfAFileComeAtOnceEachWithItsPlaceAndCure() {
        Sample faulty = TRUSS.replace("density = 7850", "density = 7850, yeild = 250e3")
                .replace("min = 0.001, max = 0.01 }", "min = 0.01, max = 0.001 }, { id = spare, catalog = aisc-pipe }")
                .table("nodes.csv", NODES + "3,9,9\n4,4.5,0\n")
                .table("members.csv", MEMBERS + "4,1,99,tie\n5,3,3,tie\n6,1,3,tei\n")
                .table("loads.csv", "case,node,fy\nsnow,77,-5\n");

        assertThat(faulty.faults())
                .containsExactlyInAnyOrder(
                        "roof.conf:6: structure.material: unknown key \"yeild\"; did you mean yield?",
                        "roof.conf:13: groups, row 1, min: 0.01 is above the max of 0.001; exchange the two",
                        "roof.conf:13: groups, row 2, catalog: there is no catalog \"aisc-pipe\"; did you mean aisc-pipes?",
                        "roof.conf:13: groups, row 2, id: no member is in group \"spare\"; put one in it, or remove it",
                        "nodes.csv:5: id: node \"3\" is already on line 4; give each node its own id",
                        "nodes.csv:6: node \"4\" coincides with node \"2\" on line 3; move it, or use one node for both",
                        "members.csv:5: to: there is no node \"99\"; correct this, or add it to the nodes",
                        "members.csv:6: member \"5\" has zero length; let it join two nodes in different places",
                        "members.csv:7: group: there is no group \"tei\"; name one of the groups, add this one to them, or give"
                                + " the member an area of its own",
                        "loads.csv:2: node: there is no node \"77\"; correct this, or add it to the nodes");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "format = 1|format = 2|roof.conf:1: format: this file has format 2, and this Skerry reads up to 1",
                "kind = sizing|kind = sizeing|roof.conf:2: kind: \"sizeing\" is not known; use one of: ",
                "length = m,|length = yd,|roof.conf:3: units.length: \"yd\" is not known; use one of: cm, ft, in, m, mm",
                "200e6|200 GPa|roof.conf:6: structure.material.elasticity: \"200 GPa\" is not a number",
                "200e6|-1|roof.conf:6: structure.material.elasticity: -1 is not allowed; give a number above 0",
                "200e6|[1]|roof.conf:6: structure.material.elasticity: expected a number or text here",
                "\"nodes.csv\"|\"node.csv\"|roof.conf:7: structure.nodes: \"node.csv\" was not found",
                "fixed = y|fixed = pinned|roof.conf:9: structure.supports, row 2, fixed: \"pinned\" does not suit this plane truss",
                "fixed = y|fixed = x|roof.conf:9: structure.supports: the structure is a mechanism: node ",
                "loads = \"loads.csv\"||roof.conf:4: structure.loads: there are none, so limits.stress would check nothing",
                "\"loads.csv\"|[{ node = 3, fz = 1 }]|roof.conf:10: structure.loads, row 1, fz: a plane truss cannot carry this",
                "\"loads.csv\"|[{ node = 3 }]|roof.conf:10: structure.loads, row 1: this load has no value",
                "min = 0.001,|values = [1],|roof.conf:13: groups, row 1: give group \"tie\" just one of",
                "stress { tension = 200e3, compression = 200e3 }||roof.conf:16: limits: nothing is limited",
                "fixed = y }]|fixed = y ]|roof.conf:9: not HOCON: the brackets do not match here",
                "density = 7850|density = 7850,5|roof.conf:6: not HOCON: a number follows a comma",
                "limits {|limits {{|roof.conf:16: not HOCON: "
            })
    void oneMistakeGivesOneFault(String right, String wrong, String fault) {
        assertThat(TRUSS.replace(right, wrong == null ? "" : wrong).onlyFault()).startsWith(fault);
    }

    @Test
    void aMechanismIsReportedBesideFaultsElsewhere() {
        assertThat(TRUSS.replace("fixed = y", "fixed = x")
                        .replace("tension", "tensoin")
                        .faults())
                .satisfiesExactly(
                        fault -> assertThat(fault).contains("is a mechanism"),
                        fault -> assertThat(fault).contains("did you mean tension?"));
    }

    @Test
    void aPublishedDesignMustFitTheVariables() {
        assertThat(TRUSS.plus("published = [{ by = a, method = b, design = [0.5, ST55] }]")
                        .faults())
                .containsExactly(
                        "roof.conf:17: published, row 1, design: value 1 (tie): 0.5 is outside 0.001 to 0.01; change it, or widen the bounds",
                        "roof.conf:17: published, row 1, design: value 2 (raftér): unknown section \"ST55\"; did you mean ST5?");
    }

    @Test
    void aLoadWithoutItsCaseIsNotPutIntoAnother() {
        assertThat(TRUSS.table("loads.csv", "case,node,fy\nsnow,3,-5\n,2,-5").onlyFault())
                .startsWith("loads.csv:3: case: missing");
    }

    @Test
    void twoSpellingsDoNotSplitALoadCase() {
        assertThat(TRUSS.table("loads.csv", "case,node,fy\nwind 1,3,-5\nWind1,2,-5")
                        .onlyFault())
                .contains("\"Wind1\" is almost \"wind 1\"");
        assertThat(TRUSS.table("loads.csv", "case,node,fy\nW+x,3,-5\nW-x,3,5")
                        .model()
                        .cases())
                .hasSize(2);
    }

    @Test
    void aNodeThatNoMemberMeetsIsNamed() {
        assertThat(TRUSS.table("nodes.csv", NODES + "far,9,9\n").onlyFault())
                .startsWith("nodes.csv:5: no member meets node \"far\"");
    }

    @Test
    void nodesCoincideToWithinRoundOffButNotBeyond() {
        Sample braced = TRUSS.table("members.csv", MEMBERS + "4,1,4,tie\n5,2,4,tie\n");
        assertThat(braced.table("nodes.csv", NODES + "4,2.250000000001,1.125\n").onlyFault())
                .contains("coincides with node \"3\"");
        assertThat(braced.table("nodes.csv", NODES + "4,2.250001,1.125\n")
                        .model()
                        .nodes())
                .hasSize(4);
    }

    @Test
    void anAreaThatAGroupOverrulesGivesAWarning() {
        assertThat(TRUSS.table(
                                "members.csv",
                                MEMBERS.replace("group", "group,area").replace("tie", "tie,0.5"))
                        .load()
                        .warnings())
                .singleElement()
                .asString()
                .startsWith("members.csv:2: area: not used");
    }

    @Test
    void aLimitOnWhatSupportsHoldGivesAWarningOrAFaultIfItIsTheOnlyOne() {
        String limit = "displacement = [{ max = 1, nodes = [1, 2], directions = y }]";
        assertThat(TRUSS.plus("limits." + limit).load().warnings())
                .singleElement()
                .asString()
                .startsWith("roof.conf:17: limits.displacement, row 1: supports hold all that this limits");
        assertThat(TRUSS.plus("limits." + limit.replace("= y", "= x")).load().warnings())
                .isEmpty();
        assertThat(TRUSS.replace("stress { tension = 200e3, compression = 200e3 }", limit)
                        .onlyFault())
                .startsWith("roof.conf:16: limits.displacement: supports hold all that is limited");
    }

    @Test
    void nominalMassWithoutWeightsGivesAWarning() {
        Sample nominal =
                TRUSS.plus("structure.member-mass = nominal").replace("min = 0.001, max = 0.01", "catalog = aisc-w");
        assertThat(nominal.load().warnings())
                .singleElement()
                .asString()
                .contains("\"raftér\" has sections with no nominal");
        assertThat(nominal.replace("aisc-pipes", "aisc-w14").load().warnings()).isEmpty();
    }

    @Test
    void aFloodOfFaultsIsCutShort() {
        assertThat(TRUSS.table("loads.csv", "case,node,fy\n" + "snow,9,1\n".repeat(5_000))
                        .faults())
                .hasSize(Caps.FAULTS + 1)
                .last()
                .asString()
                .startsWith("Stopped after");
    }
}
