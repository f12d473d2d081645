package dev.skerry.input;

import static dev.skerry.input.Sample.MEMBERS;
import static dev.skerry.input.Sample.NODES;
import static dev.skerry.input.Sample.TRUSS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.kind.StructuralProblem;
import dev.skerry.problem.Variable;
import dev.skerry.structure.Model;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people really save them give the clean file's model, or a fault that names the cause. */
class SavedFilesTest {
    private static final Model CLEAN = TRUSS.model();

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void anyCommonEncodingIsRead(String encoding, boolean marked) {
        Charset charset = Charset.forName(encoding);
        String mark = marked ? "\uFEFF" : "";
        Sample tables = TRUSS.table("members.csv", (mark + MEMBERS).getBytes(charset));
        assertThat(tables.model()).isEqualTo(CLEAN);

        byte[] text = (mark + TRUSS.text().replace("\n", "\r\n")).getBytes(charset);
        ProblemSource source = new ProblemSource("roof", "roof.conf", "", text, TRUSS.tables());
        assertThat(((StructuralProblem)
                                ProblemFiles.read(source, ReadOptions.DEFAULT).problem())
                        .model())
                .isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,x,y\r\n1,0,0\r\n2,4.5,0\r\n3,2.25,1.125",
                "id,x,y\r1,0,0\r2,4.5,0\r3,2.25,1.125\r",
                "id;x;y\n1;0;0\n2;4,5;0\n3;2,25;1,125\n",
                "sep=;\nid;x;y\n1;0;0\n2;4.5;0\n3;2.25;1.125\n",
                "id\tx\ty\n1\t0\t0\n2\t4,5\t0\n3\t2,25\t1,125\n",
                "id,x,y\n1,0,0\n2,\"4,5\",0\n3,\"2,25\",\"1,125\"\n",
                " Y , ID ,X\n0,1,0\n0, 2 , 4.5\u00a0\n1.125,3,2.25\n",
                "Roof truss, rev. 2,,\n,,\n\nid,x,y\n1,0,0\n,,\n\n2,4.5,0\n3,2.25,1.125\n,,\n",
                ",id,remark,x,y,\n0,1,\"left, pinned\",0,0,\n1,2,\"two\nlines\",4.5,0,\n2,3,,2.25,1.125,\n",
                "id,x,y\n1,0,0,\n2,4.5,0,\n3,2.25,1.125,\n",
                "id,X (m),y [m]\n1.0,0,-0\n2.0,4.5E+00,0\n003,+2.25,1.125\n",
                "\"id\", \"x\", \"y\"\n\"1\", \"0\", \"0\"\n# the roller\n2,4.5,0\n3,2.25,1.125\n"
            })
    void aTableInAnyCommonLayoutIsRead(String nodes) {
        assertThat(TRUSS.table("nodes.csv", nodes).model()).isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1,250.5", "-1.250,5", "−1 250,5", "-1'250.5", "-1250,5"})
    void groupedThousandsAreRead(String load) {
        assertThat(TRUSS.table("loads.csv", "case;node;fy\nsnow;3;" + load).model())
                .isEqualTo(CLEAN);
    }

    @Test
    void aNumberThatCouldMeanTwoThingsIsRefused() {
        assertThat(TRUSS.table("loads.csv", "case;node;fy\nsnow;3;-1.250").onlyFault())
                .isEqualTo("loads.csv:2: fy: \"-1.250\" could be -1250 or a number near -1; write -1250 or -1.2500");
        assertThat(TRUSS.table("loads.csv", "case,node,fy\nsnow,3,\"-1,250\"").onlyFault())
                .contains("could be -1250");
    }

    @Test
    void unquotedDecimalCommasBetweenCommasAreRefused() {
        assertThat(TRUSS.table("nodes.csv", NODES.replace("4.5", "4,5")).onlyFault())
                .startsWith("nodes.csv:3: 4 cells under 3 headings")
                .contains("decimal comma");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"snow,3,,-1,250,|-1,250", "snow,3,12,5,,|12,5", "snow,3,1,250.5,,|1,250.5"})
    void aNumberSplitByItsCommaIsRefusedThoughTheRowEndsInEmptyCells(String row, String number) {
        assertThat(TRUSS.table("loads.csv", "case,node,fx,fy,fz\n" + row).onlyFault())
                .startsWith("loads.csv:2: more cells than the header has, so \"" + number + "\" may be one number");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\t", "|"})
    void tabsAndBarsSayNothingOfTheDecimalMark(String separator) {
        String loads = "case,node,fy\nsnow,3,-12.500\n".replace(",", separator);
        assertThat(TRUSS.table("loads.csv", loads).onlyFault()).contains("could be -12500");
        Model shown = TRUSS.table("loads.csv", loads + "snow,2,0.5".replace(",", separator))
                .model();
        assertThat(shown.cases().get(0).nodeLoads().get(0).value()).isEqualTo(-12.5);
    }

    @Test
    void rowsAboveTheHeaderAreNotTakenForTitles() {
        assertThat(TRUSS.table("loads.csv", "1,3,-5\n2,3,-7\ncase,node,fy\nwind,3,1")
                        .faults())
                .hasSize(2)
                .allMatch(fault -> fault.contains("above the header on line 3"));
        assertThat(TRUSS.table("members.csv", "0,1,2,tie\n" + MEMBERS).load().warnings())
                .singleElement()
                .asString()
                .startsWith("members.csv:1: this looks like a row");
    }

    @Test
    void loadsUnderAlmostTheRightHeadingAreRefusedUnlessTheyAreZero() {
        assertThat(TRUSS.table("loads.csv", "case,node,fx,Py\nsnow,3,1,0\nsnow,2,1,-5\nsnow,1,1,-5")
                        .onlyFault())
                .isEqualTo("loads.csv:1: the numbers under \"Py\" would be left out; rename the column, perhaps to fy,"
                        + " or remove it");
        assertThat(TRUSS.table("loads.csv", "case,node,fy,mx,by\nsnow,3,-1250.5,0.0E+01,me")
                        .model())
                .isEqualTo(CLEAN);
    }

    @Test
    void aHeadingInOtherUnitsIsRefused() {
        assertThat(TRUSS.table("nodes.csv", NODES.replace("x,y", "x_mm,y")).onlyFault())
                .contains("\"x_mm\" would be read in m");
        assertThat(TRUSS.table("loads.csv", "case,node,Fy (N)\n1,3,-5").onlyFault())
                .contains("would be read in kN");
    }

    @Test
    void aMisspeltColumnIsAFaultAndAnExtraOneAWarning() {
        assertThat(TRUSS.table("members.csv", MEMBERS.replace("group", "gruop")).onlyFault())
                .isEqualTo("members.csv:1: unknown column \"gruop\"; did you mean group?");
        assertThat(TRUSS.table("loads.csv", "case,node,fy,checked by\nsnow,3,-5,me")
                        .load()
                        .warnings())
                .containsExactly(new Fault("loads.csv", 1, "columns that are not read: \"checked by\""));
    }

    @Test
    void aGuessedCodePageGivesAWarning() {
        assertThat(TRUSS.table("members.csv", MEMBERS.getBytes(Charset.forName("windows-1252")))
                        .load()
                        .warnings())
                .singleElement()
                .asString()
                .contains("read as Windows-1252");
    }

    @Test
    void twoEncodingsInOneFileDoNotSplitALoadCase() {
        byte[] loads = "case,node,fy\nB\u00c3\u00b6e,3,-1\nBöe,2,-1\n".getBytes(StandardCharsets.ISO_8859_1);
        assertThat(TRUSS.table("loads.csv", loads).onlyFault())
                .startsWith("loads.csv:3: a character on this line is not UTF-8");
    }

    @Test
    void anEmptyColumnOfCasesGivesAWarning() {
        assertThat(TRUSS.table("loads.csv", "case,node,fy\n,3,-1\n,2,-1").load().warnings())
                .containsExactly(
                        new Fault("loads.csv", 2, "case: empty in every row, so all loads act together, as one case"));
    }

    @Test
    void aRowOfTotalsIsNoSectionButTheWordAloneIsAllowed() {
        Sample own = TRUSS.replace("aisc-pipes", "own.csv");
        assertThat(own.table("own.csv", "name,area\nA,1\nB,2\nTotal,3").onlyFault())
                .startsWith("own.csv:4: this looks like a row of totals");
        assertThat(own.table("own.csv", "name,area\nA,1\nB,2\nTotal,4")
                        .load()
                        .problem()
                        .space()
                        .upper(1))
                .isEqualTo(2);
    }

    @Test
    void aCatalogThatATableOfGroupsNamesIsFoundAndTravels(@TempDir Path folder) throws IOException {
        TRUSS.plus("groups = \"groups.csv\"")
                .table("groups.csv", "ID;Catalog\ntie;aisc-pipes\nraftér;stock/own.csv\n")
                .table("stock/own.csv", "name,area\nA,1")
                .source()
                .writeTo(folder);
        assertThat(ProblemFiles.load(folder.resolve("problem.conf").toString())
                        .source()
                        .tables())
                .containsKey("stock/own.csv");
    }

    @Test
    void aWorkbookOrAnUnclosedQuoteIsNamedAsSuch() {
        assertThat(TRUSS.table("nodes.csv", "PK\3\4...").onlyFault()).contains("save each sheet as CSV");
        assertThat(TRUSS.table("nodes.csv", NODES.replace("2,4.5", "\"2,4.5")).onlyFault())
                .startsWith("nodes.csv:3: not CSV");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "w14x90|W14X90",
                "W14×90|W14X90",
                "W 14 X 90|W14X90",
                "ST 3½|ST3.5",
                "st3-1/2|ST3.5",
                "ST 1 1/4|ST1.25",
                "EST ¾|EST0.75",
                "ST3,5|ST3.5"
            })
    void sectionsAreFoundHoweverTheyAreTyped(String typed, String name) {
        var space = TRUSS.replace("aisc-pipes", name.startsWith("W") ? "aisc-w14" : "aisc-pipes")
                .load()
                .problem()
                .space();
        int index = (int) Designs.of(space, List.of("0.005", typed)).coordinate(1);
        assertThat(((Variable.Choice) space.variables().get(1)).labels().get(index))
                .isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.5 1.5 2.5|0.5 1.5 2.5",
                "0.5, 1.5, 2.5|0.5 1.5 2.5",
                "[0.5,1.5,2.5]|0.5 1.5 2.5",
                "2.5;0.5;1.5|0.5 1.5 2.5",
                "0,5 1,5 2,5|0.5 1.5 2.5",
                "0.5,1.5|0.5 1.5",
                "1,2,3|1 2 3",
                "[100,200,300]|100 200 300",
                "[10,20]|10 20",
                "1,000.5 2,000.5|1000.5 2000.5"
            })
    void aCellCanHoldAList(String cell, String values) {
        List<Double> expected =
                Stream.of(values.split(" ")).map(Double::valueOf).toList();
        assertThat(listed(cell).load().problem().space().variables())
                .containsExactly(new Variable.Choice("x", expected, List.of()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"100,200,300", "10,20", "1.500,2", "10,20, 30"})
    void aListWhoseCommasMayBeInsideANumberIsRefused(String cell) {
        assertThat(listed(cell).onlyFault()).startsWith("v.csv:2: values: a comma in \"" + cell + "\" may part two");
    }

    private static Sample listed(String cell) {
        return new Sample("format = 1, kind = formula, variables = v.csv, minimize = x", Map.of())
                .table("v.csv", "name,values\nx,\"" + cell + "\"");
    }
}
