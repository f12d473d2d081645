package dev.skerry.web;

import dev.skerry.input.LoadedProblem;
import dev.skerry.problem.Failure;
import dev.skerry.problem.Problem;
import dev.skerry.report.Detail;
import dev.skerry.report.RunView;
import dev.skerry.report.View;
import dev.skerry.run.Counts;
import dev.skerry.run.Json;
import dev.skerry.run.Progress;
import dev.skerry.run.RunResult;
import dev.skerry.run.RunSettings;
import dev.skerry.study.Subject;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A run that is going on. */
final class WatchedRun extends Watched {
    /** After an assessment the same result is shown for this many times as long as it took. */
    private static final int REST = 5;

    private final LoadedProblem loaded;
    private final RunView.Setting setting;
    private final Supplier<Progress> source;
    private final Speedometer speed = new Speedometer();
    private @Nullable RunResult shown;
    private long restUntil;

    WatchedRun(LoadedProblem loaded, RunSettings settings, List<String> command, Supplier<Progress> source) {
        this.loaded = loaded;
        this.setting = new RunView.Setting(Subject.of(loaded), settings, command);
        this.source = source;
    }

    @Override
    Map<String, ?> result() {
        return latest().document();
    }

    @Override
    View view() {
        RunResult result = latest();
        Progress progress = result.progress();
        return RunView.of(setting, progress, result.assessment(), pace(progress), detailKey(progress));
    }

    @Override
    KeyedDetail detail() {
        RunResult result = latest();
        return new KeyedDetail(
                detailKey(result.progress()), Detail.of(loaded, result).orElse(null));
    }

    private static String detailKey(Progress progress) {
        return Integer.toString(Objects.hashCode(progress.best()));
    }

    @Override
    void measure(Meters meters) {
        Progress progress = source.get();
        meters.pace(pace(progress), progress.counts().analyses());
        progress.feasibleObjective()
                .ifPresent(objective -> meters.gauge(
                        "best.objective",
                        "The best feasible objective",
                        loaded.problem().sense().convert(objective)));
        meters.gauge(
                "feasible",
                "1 once a feasible design is known",
                progress.feasibleObjective().isPresent() ? 1 : 0);
        // A counter that first appears with its first failure would show no rise.
        for (Failure cause : Failure.values()) {
            long count = progress.counts().failuresByCause().getOrDefault(cause, 0L);
            meters.with("cause", Json.spelling(cause)).counter("failures", "Failed analyses", count);
        }
        for (int i = 0; i < progress.islands().size(); i++) {
            Progress.Island island = progress.islands().get(i);
            Meters own = meters.with("island", Integer.toString(i))
                    .with("algorithm", island.algorithm())
                    .with("node", island.node());
            measure(own, island, progress.seconds());
        }
        meters.nodes(progress.nodes());
    }

    private void measure(Meters meters, Progress.Island island, double seconds) {
        Counts counts = island.counts();
        meters.counter("island.analyses", "Analyses", counts.analyses());
        meters.gauge(
                "island.analyses.per.second", "The mean over the run", seconds > 0 ? counts.analyses() / seconds : 0);
        meters.counter("island.failures", "Failed analyses", counts.failures());
        meters.counter("island.migrants.sent", "Designs sent", counts.migrantsSent());
        meters.counter("island.migrants.accepted", "Designs taken in", counts.migrantsAccepted());
        meters.counter(
                "island.migrants.improving",
                "Designs taken in that beat the island's best",
                counts.migrantsImproving());
        meters.gauge("island.queue.depth", "Designs that wait for an evaluator", island.queued());
        island.feasibleObjective()
                .ifPresent(objective -> meters.gauge(
                        "island.best.objective",
                        "The best feasible objective",
                        loaded.problem().sense().convert(objective)));
    }

    private View.Pace pace(Progress progress) {
        double rate = speed.read(progress.seconds(), progress.counts().analyses());
        RunSettings.Limits limits = setting.settings().limits();
        double byAnalyses = limits.countsAnalyses()
                ? (limits.analyses() - progress.counts().analyses()) / rate
                : Double.POSITIVE_INFINITY;
        double byTime = limits.time()
                .map(time -> time.toMillis() / 1000.0 - progress.seconds())
                .orElse(Double.POSITIVE_INFINITY);
        Double left = progress.state().ended() ? null : Json.number(Math.max(0, Math.min(byAnalyses, byTime)));
        return new View.Pace(progress.seconds(), rate, progress.spent(), left);
    }

    /** Assesses each new best once. Watching never runs a costly model, which may be the user's own program. */
    private RunResult latest() {
        Progress progress = source.get();
        Problem problem = loaded.problem();
        long seed = setting.settings().seed();
        long start = System.nanoTime();
        if (problem.costly()) {
            shown = RunResult.unassessed(loaded.name(), problem, seed, progress);
        } else if (shown != null && Objects.equals(shown.progress().best(), progress.best())) {
            shown = new RunResult(loaded.name(), problem, seed, progress, shown.assessment());
        } else if (shown == null || progress.state().ended() || start - restUntil > 0) {
            shown = RunResult.assess(loaded.name(), problem, seed, progress);
            long end = System.nanoTime();
            restUntil = end + REST * (end - start);
        }
        return shown;
    }
}
