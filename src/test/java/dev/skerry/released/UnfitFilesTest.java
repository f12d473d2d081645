package dev.skerry.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stored files that chance would not make: endless, huge, deep, or from another folder. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class UnfitFilesTest {
    @TempDir
    private Path scratch;

    @ParameterizedTest
    @CsvSource({
        "run-formula,run.json",
        "run-formula,settings.conf",
        "run-formula,checkpoint.bin",
        "comparison,study.json",
        "comparison,runs/1-1-1.json"
    })
    void aHugeFileIsNotRead(String fixture, String name) throws IOException {
        Path folder = Fixtures.copy(fixture, scratch);
        try (RandomAccessFile sparse = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
            sparse.setLength(3L << 30);
        }

        assertThat(Invocation.of("report", folder.toString()).err())
                .contains(folder.resolve(name).toString())
                .containsAnyOf("larger than any", "is damaged");
    }

    @ParameterizedTest
    @CsvSource({"run-formula,settings.conf", "run-formula,checkpoint.bin", "comparison,runs/1-1-1.json"})
    void anEndlessFileIsNotRead(String fixture, String name) throws IOException {
        Path endless = Path.of("/dev/zero");
        assumeTrue(Files.isReadable(endless), "needs a device that never ends");
        Path folder = Fixtures.copy(fixture, scratch);
        Files.delete(folder.resolve(name));
        Files.createSymbolicLink(folder.resolve(name), endless);

        assertThat(Invocation.of("report", folder.toString()).err()).contains(name, "no ordinary file");
    }

    @Test
    void settingsThatWouldFillTheStackOrTheHeapAreRefused() throws IOException {
        Path folder = Fixtures.copy("run-formula", scratch);
        String doubling = IntStream.range(0, 60)
                .mapToObj(i -> "a" + (i + 1) + " = ${a" + i + "}${a" + i + "}")
                .collect(Collectors.joining("\n", "a0 = x\n", ""));
        for (String text : List.of(doubling, "a = " + "[".repeat(60_000), "akka" + ".a".repeat(500) + " = 1")) {
            Files.writeString(folder.resolve("settings.conf"), text);

            Invocation refused = Invocation.of("resume", folder.toString());

            assertThat(refused.status()).isEqualTo(2);
            assertThat(refused.err()).contains("settings.conf").containsAnyOf("substitutions", "nested too deeply");
        }
    }

    @Test
    void aLogLevelThatAkkaLacksIsRefused() throws IOException {
        Path folder = Fixtures.copy("run-formula", scratch);

        assertThat(Invocation.of("resume", folder.toString(), "--set", "akka.stdout-loglevel=loud")
                        .err())
                .contains("akka.stdout-loglevel is \"loud\": set it to one of off, error");
    }

    @ParameterizedTest
    @CsvSource({"resume", "report"})
    void theCheckpointOfAnotherProblemIsRefused(String command) throws IOException {
        Path folder = Fixtures.copy("run-formula", scratch);
        Files.copy(
                Fixtures.FOLDER.resolve("run-catalog/checkpoint.bin"),
                folder.resolve("checkpoint.bin"),
                StandardCopyOption.REPLACE_EXISTING);

        Invocation refused = Invocation.of(command, folder.toString());

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("is not of the problem in");
    }

    @Test
    void aRunThatWasCopiedOverAnotherIsNotCountedTwice() throws IOException {
        Path folder = Fixtures.copy("comparison", scratch);
        Files.copy(
                folder.resolve("runs/1-1-1.json"),
                folder.resolve("runs/1-1-2.json"),
                StandardCopyOption.REPLACE_EXISTING);

        assertThat(Invocation.of("report", folder.toString()).err())
                .contains("1-1-2.json holds another run than its name says; that run counts as not done");
    }
}
