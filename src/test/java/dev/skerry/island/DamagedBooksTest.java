package dev.skerry.island;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skerry.run.Cbor;
import dev.skerry.run.Checkpoint;
import dev.skerry.run.Progress;
import dev.skerry.run.RunException;
import dev.skerry.run.Settings;
import dev.skerry.run.State;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Checkpoints whose checksum is right, but whose content is not. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedBooksTest {
    private static Engine engine;
    private static Checkpoint sound;

    @BeforeAll
    static void runOnce() {
        engine = Engine.open(Settings.defaults());
        AtomicReference<Checkpoint> kept = new AtomicReference<>();
        run(500, null, kept::set);
        sound = kept.get();
    }

    @AfterAll
    static void close() {
        engine.close();
    }

    @Test
    void countsThatDoNotAddUpAreRefused() {
        assertThatThrownBy(() -> resume(books -> books.analyses--))
                .isInstanceOf(RunException.class)
                .hasMessageContaining("its counts do not add up");
    }

    @Test
    void anIslandThatCannotBeRestoredEndsTheRunWithItsCure() throws IOException {
        Progress end = resume(books -> books.accounts.get(1).snapshot = new byte[] {1, 2, 3});

        assertThat(end.state()).isEqualTo(State.FAILED);
        assertThat(end.fault()).startsWith("The checkpoint cannot be read: the state of island 2 is damaged");
    }

    private static Progress resume(Consumer<Books> damage) throws IOException {
        Books books = Cbor.read(sound.ledger(), Books.class);
        damage.accept(books);
        return run(1000, new Checkpoint(sound.progress(), Cbor.write(books)), checkpoint -> {});
    }

    private static Progress run(int analyses, Checkpoint from, Consumer<Checkpoint> keeper) {
        Plan plan = new Plan(
                Problems.rastrigin(3), Problems.settings("run.analyses=" + analyses), 1, 1, from, keeper, notice -> {});
        return engine.start(plan).ended().join();
    }
}
