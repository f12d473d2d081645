package dev.skerry.cli;

import com.typesafe.config.Config;
import dev.skerry.cluster.Errands;
import dev.skerry.cluster.Pool;
import dev.skerry.input.LoadedProblem;
import dev.skerry.report.StudyReport;
import dev.skerry.run.FolderLock;
import dev.skerry.run.Json;
import dev.skerry.run.Repeat;
import dev.skerry.run.RunResult;
import dev.skerry.run.SettingsReader;
import dev.skerry.run.State;
import dev.skerry.study.Comparison;
import dev.skerry.study.Plan;
import dev.skerry.study.Study;
import dev.skerry.study.StudyFolder;
import dev.skerry.web.Watched;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;

/** Takes a comparison in a locked folder to its end: the runs, the progress line, the files and the printout. */
final class StudySession {
    private static final long REFRESH_MILLIS = 200;

    private final StudyFolder folder;
    private final List<LoadedProblem> problems;
    private final Machine machine;
    private final StatusLine status;

    StudySession(StudyFolder folder, List<LoadedProblem> problems, Machine machine, StatusLine status) {
        this.folder = folder;
        this.problems = problems;
        this.machine = machine;
        this.status = status;
    }

    /** Returns the exit status. {@code changes} holds only what the user gave, which may concern the machine alone. */
    static int resume(Path path, Config changes, SessionOptions options) throws InterruptedException {
        FolderLock lock = FolderLock.acquire(path);
        try (lock) {
            StudyFolder folder = StudyFolder.open(path);
            Config config = changes.withFallback(folder.plan().settings().config());
            Set<String> changed = new TreeSet<>(
                    Repeat.changes(changes, folder.plan().settings().config()).keySet());
            if (new SettingsReader(config).integer("compare.runs", 1, Plan.MOST_RUNS)
                    != folder.plan().runs()) {
                changed.add("compare.runs");
            }
            if (!changed.isEmpty()) {
                throw new IllegalArgumentException("A comparison that is resumed keeps its plan, so "
                        + String.join(", ", changed) + " cannot change: leave that out, or start a new one");
            }
            StatusLine status = options.newStatusLine();
            Machine machine = options.check(config, status);
            List<LoadedProblem> problems = folder.sources().stream()
                    .map(source -> KeptProblem.read(path, source, options.readOptions(config)))
                    .toList();
            return new StudySession(folder, problems, machine, status).run(options.out(), options.json());
        }
    }

    /** Returns the exit status. */
    int run(PrintWriter out, boolean json) throws InterruptedException {
        Logs logs = Logs.toFolder(folder.path());
        try (logs;
                machine;
                Interruption interruption = Interruption.watch()) {
            problems.forEach(problem -> problem.warnings().forEach(warning -> status.notice("warning: " + warning)));
            Study study = new Study(folder, problems, warning -> status.notice("warning: " + warning));
            status.notice(opening(study));
            attend(study, machine.minNodes(), interruption);
            while (study.status().finished() < study.plan().size() && !interruption.happened()) {
                machine.close();
                attend(study, 1, interruption);
            }
            return conclude(study.comparison(), out, json);
        }
    }

    /** Also ends if this machine is put out of its cluster, so that it can found a new one. */
    private void attend(Study study, int minNodes, Interruption interruption) throws InterruptedException {
        Pool pool = machine.pool();
        Errands errands = pool.errands(minNodes);
        BooleanSupplier stop = () -> interruption.happened() || pool.ousted();
        machine.serve(() -> Watched.study(study, errands::nodes));
        try {
            while (errands.nodes().size() < minNodes && !stop.getAsBoolean()) {
                status.show("Waiting for nodes: " + errands.nodes().size() + " of " + minNodes);
                Thread.sleep(REFRESH_MILLIS);
            }
            study.run(
                    searches(errands), errands::capacity, stop, now -> status.show(progress(now, errands.capacity())));
        } finally {
            status.clear();
        }
    }

    /** An assessment can take longer than its search, so several are made at once, off the actors' threads. */
    private static Study.Searches searches(Errands errands) {
        return (loaded, settings) -> errands.submit(loaded, settings)
                .thenApplyAsync(progress -> progress.state() == State.FAILED
                        ? RunResult.unassessed(loaded.name(), loaded.problem(), settings.seed(), progress)
                        : RunResult.assess(loaded.name(), loaded.problem(), settings.seed(), progress));
    }

    private String opening(Study study) {
        Plan plan = study.plan();
        int done = study.status().finished();
        return String.format(
                Locale.ROOT,
                "Comparing %s in %,d runs of %,d analyses, with seeds from %d, in %s%s",
                plan.arms().size() == 1 ? "1 arm" : plan.arms().size() + " arms",
                plan.size(),
                plan.analyses(),
                plan.seed(0),
                folder.path(),
                done == 0 ? "" : String.format(Locale.ROOT, "; %,d are done already", done));
    }

    private String progress(Study.Status now, int workers) {
        int size = folder.plan().size();
        return String.format(
                Locale.ROOT,
                "%3d%%  %s  %,d of %,d runs  %d at once%s",
                100L * now.finished() / size,
                RunText.time(now.seconds()),
                now.finished(),
                size,
                workers,
                Double.isFinite(now.secondsLeft()) ? "  " + RunText.time(now.secondsLeft()) + " left" : "");
    }

    private int conclude(Comparison comparison, PrintWriter out, boolean json) {
        Path page = StudyReport.write(folder.path(), comparison);
        out.print(json ? Json.write(comparison.document(StudyReport.state(comparison))) : StudyReport.text(comparison));
        out.flush();
        status.notice("Report: " + page + ", with tables and figures beside it.");
        if (!comparison.complete()) {
            status.notice("Stopped after " + comparison.finished() + " runs: `skerry resume` does the rest.");
            return Exit.INTERRUPTED;
        }
        return comparison.feasible() ? Exit.OK : Exit.INFEASIBLE;
    }
}
