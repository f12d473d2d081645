package dev.skerry.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;

/** Whatever has become of a stored folder, a command ends with a result or with a refusal. */
@PropertyDefaults(edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
class DamagedFoldersTest {
    private static final Duration HUNG = Duration.ofMinutes(2);

    private Path scratch;

    private interface Change {
        byte[] of(byte[] file) throws IOException;
    }

    @BeforeTry
    void makeScratch() throws IOException {
        scratch = Files.createTempDirectory("skerry-damaged");
    }

    @AfterTry
    void removeScratch() throws IOException {
        try (Stream<Path> files = Files.walk(scratch)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    @Property(tries = 60, seed = "1")
    void aRunWithAnyFileCutOrEdited(@ForAll("runFiles") String file, @ForAll("damage") Damage damage)
            throws IOException {
        Path folder = damaged("run-damage", file, damage::toBytes);

        assertThat(resume(folder).status()).isIn(0, 2);
    }

    @Property(tries = 120, seed = "2")
    void aCheckpointWithAnyProgress(@ForAll("damage") Damage damage) throws IOException {
        Path folder = damaged("run-damage", "checkpoint.bin", file -> damage.toCheckpoint(file, false));

        assertResultOrNamed(plain("report", folder.toString()), folder);
    }

    @Property(tries = 40, seed = "3")
    void aCheckpointWithAnyBooks(@ForAll("damage") Damage damage) throws IOException {
        Invocation result = resume(damaged("run-damage", "checkpoint.bin", file -> damage.toCheckpoint(file, true)));

        if (result.status() != 0) {
            assertThat(result.err()).containsAnyOf("checkpoint", "analyses");
        }
    }

    @Property(tries = 25, seed = "4")
    void aComparisonWithAnyFileCutOrEdited(@ForAll("studyFiles") String file, @ForAll("damage") Damage damage)
            throws IOException {
        Path folder = damaged("comparison", file, damage::toBytes);

        assertResultOrNamed(plain("resume", folder.toString(), "--workers", "1"), folder);
    }

    @Property(tries = 60, seed = "5")
    void aComparisonWithAnyPlanOrRun(@ForAll boolean plan, @ForAll("damage") Damage damage) throws IOException {
        Path folder = damaged("comparison", plan ? "study.json" : "runs/1-1-1.json", damage::toEnvelope);

        assertResultOrNamed(plain("report", folder.toString()), folder);
    }

    @Provide
    Arbitrary<Damage> damage() {
        return Damage.any();
    }

    @Provide
    Arbitrary<String> runFiles() {
        return Arbitraries.of(
                "run.json",
                "settings.conf",
                "checkpoint.bin",
                "problem/problem.conf",
                "problem/source.json",
                "problem/tables/damage-10/nodes.csv");
    }

    @Provide
    Arbitrary<String> studyFiles() {
        return Arbitraries.of("study.json", "runs/1-1-1.json", "problems/1/problem.conf", "problems/1/source.json");
    }

    private Path damaged(String fixture, String name, Change change) throws IOException {
        Path folder = Fixtures.copy(fixture, scratch);
        Files.write(folder.resolve(name), change.of(Files.readAllBytes(folder.resolve(name))));
        return folder;
    }

    private static Invocation resume(Path folder) {
        return plain("resume", folder.toString(), "--analyses", "400", "--workers", "1");
    }

    /** Runs a command, which must end and must not speak of Java. */
    private static Invocation plain(String... arguments) {
        Invocation result = assertTimeoutPreemptively(HUNG, () -> Invocation.of(arguments));
        assertThat(result.err()).doesNotContain("internal error", "out of memory", "Exception", "java.", "dev.skerry");
        return result;
    }

    private static void assertResultOrNamed(Invocation result, Path folder) {
        if (result.status() != 0) {
            assertThat(result.status()).as(result.err()).isEqualTo(2);
            assertThat(result.err()).contains(folder.toString());
        }
    }
}
