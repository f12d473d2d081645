package dev.skerry.island;

import dev.skerry.algorithm.Algorithms;
import dev.skerry.problem.Problem;
import dev.skerry.problem.reliability.Uncertain;
import dev.skerry.run.Checkpoint;
import dev.skerry.run.RunException;
import dev.skerry.run.RunSettings;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A search to make.
 *
 * @param workers its evaluators on this machine
 * @param minNodes it waits for this many nodes, this one included
 * @param from where an earlier run left off
 * @param keeper stores a checkpoint, or throws a {@link RunException}; without one, none is made
 * @param notices takes what a user should be told while it runs
 */
public record Plan(
        Problem problem,
        RunSettings settings,
        int workers,
        int minNodes,
        @Nullable Checkpoint from,
        @Nullable Consumer<Checkpoint> keeper,
        Consumer<String> notices) {

    private static final int SAMPLING_RESERVE = 5;

    /** A search on this machine that leaves nothing behind. */
    public static Plan of(Problem problem, RunSettings settings, int workers) {
        return new Plan(problem, settings, workers, 1, null, null, notice -> {});
    }

    /** Refuses the algorithms' settings here, and not once the islands have started. */
    public static void check(Problem problem, RunSettings settings) {
        for (String name : new LinkedHashSet<>(settings.islands())) {
            Algorithms.create(name, problem, settings.algorithms(), 0);
        }
    }

    /** A reliability search plans its samples by its share, and improves only once they are spent: no share moves. */
    private RunSettings.Sharing sharing() {
        RunSettings.Sharing given = settings.sharing();
        return problem instanceof Uncertain
                ? new RunSettings.Sharing(given.weights(), 0, SAMPLING_RESERVE * given.reserve(), Long.MAX_VALUE)
                : given;
    }

    Ledger openLedger() {
        try {
            Ledger ledger = new Ledger(
                    settings, sharing(), from == null ? new Books() : Books.read(from.ledger(), problem.space()));
            if (from != null && from.progress().state().finished()) {
                ledger.recallExhausted();
            }
            return ledger;
        } catch (IOException e) {
            throw new RunException("The checkpoint cannot be read: " + e.getMessage(), e);
        }
    }
}
