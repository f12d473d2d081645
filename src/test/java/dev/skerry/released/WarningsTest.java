package dev.skerry.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.skerry.Skerry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WarningsTest {
    private static final String WARNING = "minimize: given already on line 2; only this value counts";

    @Test
    void aWarningAboutTheFileReachesTheResultTheReportAndTheLibrary(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("twice.conf"), """
                format = 1, kind = formula, variables = [{ name = x, min = 1, max = 2 }]
                minimize = "-x"
                minimize = x
                """);
        Path out = folder.resolve("run");

        Invocation run = Invocation.of("run", file.toString(), "--analyses", "50", "--out", out.toString(), "--json");

        JsonNode warning = new ObjectMapper().readTree(run.out()).at("/warnings/0");
        assertThat(warning.get("file").asText()).isEqualTo(file.toString());
        assertThat(warning.get("line").asInt()).isEqualTo(3);
        assertThat(warning.get("message").asText()).isEqualTo(WARNING);
        assertThat(out.resolve("report.html")).content().contains(WARNING);
        assertThat(Skerry.load(file).analyses(50).run().warnings()).containsExactly(file + ":3: " + WARNING);
    }
}
