package dev.skerry.cli;

import dev.skerry.cluster.Pool;
import dev.skerry.input.LoadedProblem;
import dev.skerry.island.Plan;
import dev.skerry.island.Search;
import dev.skerry.report.RunReport;
import dev.skerry.run.Checkpoint;
import dev.skerry.run.Json;
import dev.skerry.run.Progress;
import dev.skerry.run.Repeat;
import dev.skerry.run.RunException;
import dev.skerry.run.RunFolder;
import dev.skerry.run.RunResult;
import dev.skerry.run.RunSettings;
import dev.skerry.run.State;
import dev.skerry.web.Watched;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Takes a run in a locked folder to its end: the search, its progress line, the result's files and the printout. */
final class RunSession {
    private static final long REFRESH_MILLIS = 200;

    private final RunFolder folder;
    private final LoadedProblem loaded;
    private final RunSettings settings;
    private final Machine machine;
    private final StatusLine status;
    private final List<String> command;

    RunSession(RunFolder folder, LoadedProblem loaded, RunSettings settings, Machine machine, StatusLine status) {
        this.folder = folder;
        this.loaded = loaded;
        this.settings = settings;
        this.machine = machine;
        this.status = status;
        command = Repeat.command(loaded, settings);
    }

    /** Returns the exit status. */
    int run(@Nullable Checkpoint from, PrintWriter out, boolean json) throws InterruptedException {
        Logs logs = Logs.toFolder(folder.path());
        try (logs;
                machine;
                Interruption interruption = Interruption.watch()) {
            loaded.warnings().forEach(warning -> status.notice("warning: " + warning));
            status.notice(RunText.opening(loaded, settings, from));
            Progress progress = search(from, machine.minNodes(), interruption);
            while (progress.state() == State.INTERRUPTED && !interruption.happened()) {
                machine.close();
                progress = search(folder.checkpoint(status::notice).orElse(null), 1, interruption);
            }
            return present(conclude(progress, interruption), out, json);
        }
    }

    /** A search whose coordinator was put out of its cluster is stopped, so that it can found a new one. */
    private Progress search(@Nullable Checkpoint from, int minNodes, Interruption interruption)
            throws InterruptedException {
        Pool pool = machine.pool();
        AtomicReference<Search> started = new AtomicReference<>();
        // The server comes first, so that an address in use costs no analyses.
        machine.serve(() -> Watched.run(loaded, settings, command, () -> {
            Search search = started.get();
            return search == null ? Progress.NONE : search.progress();
        }));
        Search search = pool.start(
                loaded,
                new Plan(
                        loaded.problem(),
                        settings,
                        pool.engine().workers(),
                        minNodes,
                        from,
                        folder::save,
                        status::notice));
        started.set(search);
        folder.save(settings);
        interruption.then(search::stop);
        while (!search.endsWithin(Duration.ofMillis(REFRESH_MILLIS))) {
            if (minNodes > 1 || search.progress().state() != State.WAITING) {
                status.show(RunText.progress(loaded, search.progress(), minNodes));
            }
            if (pool.ousted()) {
                search.stop();
            }
        }
        status.clear();
        return search.ended().join();
    }

    /** The last analysis of a costly model may take long, so an interruption does not wait for it. */
    private RunResult conclude(Progress progress, Interruption interruption) {
        CompletableFuture<RunResult> result = CompletableFuture.supplyAsync(
                () -> RunResult.conclude(loaded.name(), loaded.problem(), settings.seed(), progress));
        if (loaded.problem().costly()) {
            Progress stopped =
                    progress.state() == State.FAILED ? progress : progress.in(State.INTERRUPTED, progress.fault());
            interruption.then(() ->
                    result.complete(RunResult.unassessed(loaded.name(), loaded.problem(), settings.seed(), stopped)));
        }
        return result.join();
    }

    private int present(RunResult result, PrintWriter out, boolean json) {
        Progress progress = result.progress();
        Map<String, @Nullable Object> document = result.document();
        document.put("objectiveUnit", loaded.objectiveUnit());
        document.put(
                "provenance",
                loaded.provenance().label().isEmpty()
                        ? null
                        : loaded.provenance().label());
        document.put("warnings", loaded.warnings());
        document.put("folder", folder.path().toString());
        String unsaved = save(result, document);
        if (json) {
            out.print(Json.write(document));
        } else {
            RunText.print(out, loaded, result, folder.path());
        }
        out.flush();
        if (!loaded.warnings().isEmpty()) {
            status.notice("Mind the warnings about the problem file, above; the result and the report have them too.");
        }
        Stream.concat(progress.fault().lines(), unsaved.lines()).forEach(fault -> status.notice("skerry: " + fault));
        if (progress.state() == State.FAILED || !unsaved.isEmpty()) {
            return Exit.FAULT;
        }
        if (progress.state() == State.INTERRUPTED) {
            return Exit.INTERRUPTED;
        }
        return result.feasible() ? Exit.OK : Exit.INFEASIBLE;
    }

    /** Returns what went wrong, if anything: the result is printed even when it cannot be saved. */
    private String save(RunResult result, Map<String, @Nullable Object> document) {
        try {
            folder.save(result, document);
            RunReport.write(folder.path(), loaded, settings, command, result);
            return "";
        } catch (RuntimeException e) {
            LoggerFactory.getLogger(RunSession.class).error("The result could not be saved", e);
            return e instanceof RunException ? String.valueOf(e.getMessage()) : "The report could not be made: " + e;
        }
    }
}
