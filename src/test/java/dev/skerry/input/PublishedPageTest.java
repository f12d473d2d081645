package dev.skerry.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skerry.problem.Evaluation;
import dev.skerry.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's audit of the literature says what the product computes. */
class PublishedPageTest {
    private static final int METHOD = 2;
    private static final int COMPUTED = 4;

    /** Sampling the dome's designs would take too long. */
    static List<String> problems() {
        return ProblemFiles.bundled().stream()
                .filter(name -> !name.endsWith("reliability"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("problems")
    void everyPublishedDesignHasItsRowWithItsObjectiveAndVerdict(String name) throws IOException {
        LoadedProblem loaded = ProblemFiles.load(name);
        Problem problem = loaded.problem();
        List<Published> designs = loaded.published().stream()
                .filter(row -> row.design().isPresent())
                .toList();
        List<String[]> rows = Files.readAllLines(Path.of("docs/published.md")).stream()
                .filter(line -> line.startsWith("| " + name + " |"))
                .map(line -> line.substring(1).strip().split(" *\\| *"))
                .toList();

        assertThat(rows).hasSameSizeAs(designs);
        for (int i = 0; i < rows.size(); i++) {
            String[] row = rows.get(i);
            Evaluation evaluation =
                    problem.assess(designs.get(i).design().orElseThrow()).evaluation();
            double objective = problem.sense().convert(evaluation.objective());
            assertThat(row[METHOD]).isEqualTo(designs.get(i).method());
            assertThat(Double.parseDouble(row[COMPUTED]))
                    .isCloseTo(objective, within(1e-9 + 1e-7 * Math.abs(objective)));
            assertThat(row[row.length - 1]).startsWith(evaluation.feasible() ? "feasible" : "not feasible");
        }
    }
}
