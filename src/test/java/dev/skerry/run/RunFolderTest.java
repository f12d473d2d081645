package dev.skerry.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.typesafe.config.ConfigUtil;
import dev.skerry.input.ProblemFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunFolderTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path path;

    private RunFolder folder;

    @BeforeEach
    void create() {
        RunSettings settings = RunSettings.defaults()
                .with("akka.remote.artery.ssl.config-ssl-engine.key-password", "hunter2")
                .with("run.time", "90s");
        folder = RunFolder.create(path, ProblemFiles.bundled("truss-25-1"), settings);
    }

    @Test
    void givesBackItsProblemAndSettingsButKeepsNoSecret() throws IOException {
        RunFolder opened = RunFolder.open(path);

        assertThat(opened.source().digest())
                .isEqualTo(ProblemFiles.bundled("truss-25-1").digest());
        assertThat(opened.settings().limits().time()).hasValue(Duration.ofSeconds(90));
        assertThat(opened.settings().seed()).isEqualTo(folder.settings().seed());
        assertThat(opened.checkpoint(warnings::add)).isEmpty();
        assertThat(Files.readString(path.resolve("settings.conf"))).doesNotContain("hunter2");
    }

    @Test
    void fallsBackAndSaysSoWhicheverByteOfTheCheckpointIsChangedOrLost() throws IOException {
        folder.save(checkpoint(1));
        folder.save(checkpoint(2));
        Path file = path.resolve("checkpoint.bin");
        byte[] sound = Files.readAllBytes(file);
        assertThat(stored()).isEqualTo(2);

        for (int i = 0; i < sound.length; i++) {
            byte[] flipped = sound.clone();
            flipped[i] ^= 4;
            for (byte[] damaged : List.of(flipped, Arrays.copyOf(sound, i))) {
                Files.write(file, damaged);
                assertThat(stored()).isEqualTo(1);
            }
        }

        assertThat(warnings).hasSize(2 * sound.length).allMatch(warning -> warning.contains("falling back"));
    }

    @Test
    void aDamagedCheckpointNeverReplacesTheSoundOneBeforeIt() throws IOException {
        folder.save(checkpoint(1));
        folder.save(checkpoint(2));
        Files.writeString(path.resolve("checkpoint.bin"), "rubbish");
        assertThat(stored()).isEqualTo(1);

        folder.save(checkpoint(3));

        Files.delete(path.resolve("checkpoint.bin"));
        assertThat(stored()).isEqualTo(1);
    }

    @Test
    void storedSettingsReachNeitherFilesNorTheEnvironment() throws IOException {
        Path other = Files.writeString(path.resolve("other.conf"), "run.seed = 4");
        String quoted = ConfigUtil.quoteString(other.toString());

        for (String text : List.of("run.seed = ${PATH}", "include file(" + quoted + ")", "include " + quoted)) {
            assertThatThrownBy(() -> Settings.parseRendered(text)).hasMessageContaining("cannot be read");
        }
    }

    @Test
    void settingsThatCouldNotBeReadBackAreNotStored() {
        RunSettings wordy = folder.settings().with("akka.note", "x".repeat(Settings.LONGEST_RENDERED));

        assertThatThrownBy(() -> folder.save(wordy)).hasMessageContaining("could not be read back");
        assertThat(folder.settings().config().hasPath("akka.note")).isFalse();
    }

    @Test
    void refusesToGoOnWhenNoCheckpointIsSound() throws IOException {
        Files.writeString(path.resolve("checkpoint.bin"), "rubbish");

        assertThatThrownBy(this::stored)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("No sound checkpoint");
    }

    @Test
    void refusesANewerFormatRatherThanFallBack() throws IOException {
        folder.save(checkpoint(1));
        CRC32C crc = new CRC32C();
        crc.update(new byte[] {0, 0, 0, 2});
        byte[] magic = "SKRY".getBytes(StandardCharsets.US_ASCII);
        Files.write(
                path.resolve("checkpoint.bin"),
                ByteBuffer.allocate(12)
                        .put(magic)
                        .putInt(2)
                        .putInt((int) crc.getValue())
                        .array());
        Files.writeString(path.resolve("run.json"), "{\"format\": 2}");

        assertThatThrownBy(this::stored).hasMessageContaining("newer Skerry");
        assertThatThrownBy(() -> RunFolder.open(path)).hasMessageContaining("newer Skerry");
    }

    @Test
    void aFullDiskIsReportedAndLeavesBothCheckpointsWhole() throws IOException {
        Path full = Path.of("/dev/full");
        assumeTrue(Files.isWritable(full), "needs a device that is always full");
        folder.save(checkpoint(1));
        folder.save(checkpoint(2));
        Files.createSymbolicLink(path.resolve("checkpoint.bin.tmp"), full);

        assertThatThrownBy(() -> folder.save(checkpoint(3)))
                .isInstanceOf(RunException.class)
                .hasMessageContaining("Cannot write");

        assertThat(stored()).isEqualTo(2);
        Files.delete(path.resolve("checkpoint.bin"));
        assertThat(stored()).isEqualTo(1);
    }

    @Test
    void isLockedByOneAtATime() {
        FolderLock lock = FolderLock.acquire(path);
        assertThatThrownBy(() -> FolderLock.acquire(path)).hasMessageContaining("in use");
        lock.close();
        FolderLock.acquire(path).close();
    }

    @Test
    void aFolderIsNotClaimedIfAUsersFileWouldBeReplaced(@TempDir Path other) throws IOException {
        Files.writeString(other.resolve("notes.txt"), "");
        Files.writeString(other.resolve("settings.conf"), "mine");

        assertThatThrownBy(() -> RunFolder.claim(other)).hasMessageContaining("already has a settings.conf");
    }

    private int stored() {
        return folder.checkpoint(warnings::add).orElseThrow().ledger()[0];
    }

    private static Checkpoint checkpoint(int mark) {
        return new Checkpoint(Progress.NONE, new byte[] {(byte) mark});
    }
}
