package dev.skerry.cli;

import com.typesafe.config.Config;
import dev.skerry.input.LoadedProblem;
import dev.skerry.run.Checkpoint;
import dev.skerry.run.FolderLock;
import dev.skerry.run.Repeat;
import dev.skerry.run.RunFolder;
import dev.skerry.run.RunSettings;
import dev.skerry.run.Settings;
import dev.skerry.run.State;
import java.util.List;
import java.util.Map;

/** Continues the run in a folder. Its limits and its machine may change, and its search may not. */
final class Resumption {
    private static final List<String> LIMITS = List.of("run.analyses", "run.time", "run.target");

    private Resumption() {}

    /** Returns the exit status. {@code changes} holds only what the user gave. */
    static int run(RunFolder folder, Config changes, SessionOptions options) throws InterruptedException {
        FolderLock lock = FolderLock.acquire(folder.path());
        try (lock) {
            StatusLine status = options.newStatusLine();
            RunSettings settings = settings(folder.settings(), changes);
            Machine machine = options.check(settings.config(), status);
            LoadedProblem loaded =
                    KeptProblem.read(folder.path(), folder.source(), options.readOptions(settings.config()));
            // A run in which no analysis succeeded has nothing to keep, and its model may have been mended since.
            Checkpoint from = folder.checkpoint(status::notice)
                    .filter(kept -> kept.progress().state() != State.FAILED
                            || kept.progress().best() != null)
                    .orElse(null);
            if (from != null) {
                folder.requireFits(from.progress(), loaded.problem().space());
            }
            if (from != null
                    && changes.hasPath("run.time")
                    && settings.limits().timeSpent(from.progress().seconds()) >= 1) {
                status.notice("The run has already had that much time: --time is the total, and not what to add.");
            }
            return new RunSession(folder, loaded, settings, machine, status).run(from, options.out(), options.json());
        }
    }

    /** New analyses or a new time take the place of all the old limits, any of which may be what ended the run. */
    static RunSettings settings(RunSettings stored, Config changes) {
        Config base = stored.config();
        if (changes.hasPath("run.analyses") || changes.hasPath("run.time")) {
            for (String limit : LIMITS) {
                base = Settings.with(base, limit, null);
            }
        }
        RunSettings settings = RunSettings.of(changes.withFallback(base));
        Map<String, String> changed = Repeat.changes(changes, stored.config());
        LIMITS.forEach(changed::remove);
        if (settings.islands().equals(stored.islands())) {
            changed.remove("run.islands");
        }
        if (!changed.isEmpty()) {
            throw new IllegalArgumentException("A run that is resumed keeps its search, so "
                    + String.join(", ", changed.keySet()) + " cannot change: leave that out, or start a new run");
        }
        return settings;
    }
}
