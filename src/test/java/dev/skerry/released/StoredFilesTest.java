package dev.skerry.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that were stored in format 1. They are never written again: every later version must open them as they are. */
class StoredFilesTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    private Path scratch;

    @ParameterizedTest
    @ValueSource(
            strings = {"sizing", "frame", "frequency", "reliability", "damage", "identification", "formula", "command"})
    void aProblemOfEveryKindOpens(String kind) throws IOException {
        assertThat(json(
                                "check",
                                Fixtures.FOLDER
                                        .resolve("problems")
                                        .resolve(kind + ".conf")
                                        .toString(),
                                "--json")
                        .path("valid")
                        .asBoolean())
                .isTrue();
    }

    /** Between them these hold the state of every algorithm, of each of sao's methods, and of SORA. */
    @ParameterizedTest
    @CsvSource({
        "catalog,3000",
        "continuous,1500",
        "formula,1500",
        "damage,600",
        "reliability,8000",
        "interrupted,2000000"
    })
    void aRunGoesOnFromItsCheckpoint(String name, int analyses) throws IOException {
        Path folder = Fixtures.copy("run-" + name, scratch);
        JsonNode before = JSON.readTree(folder.resolve("result.json").toFile());

        JsonNode checked = json(
                "check", folder.resolve("problem/problem.conf").toString(), "--design", folder.toString(), "--json");
        double objective = before.path("objective").asDouble();
        assertThat(checked.path("objective").asDouble()).isCloseTo(objective, within(1e-9 * objective));

        JsonNode after = json("resume", folder.toString(), "--analyses", String.valueOf(analyses), "--json");
        assertThat(after.has("fault")).as(after.path("fault").asText()).isFalse();
        assertThat(after.path("analyses").asLong())
                .isGreaterThan(before.path("analyses").asLong())
                .isLessThanOrEqualTo(analyses);
        assertThat(after.path("seconds").asDouble())
                .isGreaterThan(before.path("seconds").asDouble());
        assertThat(after.path("islands")).hasSameSizeAs(before.path("islands"));
        if (before.path("feasible").asBoolean()) {
            double gain = objective - after.path("objective").asDouble();
            assertThat(name.equals("damage") ? -gain : gain).isGreaterThanOrEqualTo(-1e-9 * objective);
        }
        assertThat(folder.resolve("report.html")).isNotEmptyFile();
    }

    @Test
    void aComparisonMakesOnlyItsMissingRun() throws IOException {
        Path folder = Fixtures.copy("comparison", scratch);
        Path stored = Path.of("runs", "1-1-1.json");
        JsonNode before = JSON.readTree(folder.resolve("comparison.json").toFile());

        JsonNode after = json("resume", folder.toString(), "--json");

        assertThat(after.path("runsFinished")).isEqualTo(before.path("runsPlanned"));
        assertThat(after.at("/problems/0/arms/0/objectives"))
                .hasSize(3)
                .isEqualTo(before.at("/problems/0/arms/0/objectives"));
        assertThat(folder.resolve(stored))
                .hasSameBinaryContentAs(Fixtures.FOLDER.resolve("comparison").resolve(stored));
        assertThat(folder.resolve("runs/1-2-3.json")).exists();
    }

    @ParameterizedTest
    @CsvSource({
        "problems,sizing.conf,check,sizing.conf",
        "run-formula,run.json,resume,.",
        "comparison,study.json,resume,."
    })
    void aNewerFormatIsRefusedWithTheCure(String fixture, String file, String command, String argument)
            throws IOException {
        Path folder = Fixtures.copy(fixture, scratch);
        Files.writeString(
                folder.resolve(file),
                Files.readString(folder.resolve(file)).replaceFirst("(format\"? ?[:=] ?)1", "$12"));

        Invocation refused = Invocation.of(command, folder.resolve(argument).toString());

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.out() + refused.err()).contains(file).containsAnyOf("upgrade", "newer Skerry");
    }

    private static JsonNode json(String... arguments) throws IOException {
        Invocation result = Invocation.of(arguments);
        assertThat(result.status()).as(result.err()).isIn(0, 3);
        assertThat(result.err()).doesNotContain("damaged", "not done");
        return JSON.readTree(result.out());
    }
}
