package dev.skerry.run;

import dev.skerry.problem.Assessment;
import dev.skerry.problem.Evaluation;
import dev.skerry.problem.Failure;
import dev.skerry.problem.Problem;
import dev.skerry.problem.Solution;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A run's progress with the verdict on its best design.
 *
 * @param assessment none if no design has been analysed
 */
public record RunResult(
        String name,
        Problem problem,
        long seed,
        Progress progress,
        @Nullable Assessment assessment) {
    private static final int FORMAT = 1;

    /** Analyses the best design afresh. */
    public static RunResult assess(String name, Problem problem, long seed, Progress progress) {
        return judged(name, problem, seed, progress, best -> problem.assess(best.design()));
    }

    /** Takes the search's word for the best design: for a run still going, or a model that must not be started. */
    public static RunResult unassessed(String name, Problem problem, long seed, Progress progress) {
        return judged(name, problem, seed, progress, best -> Assessment.of(best.evaluation()));
    }

    private static RunResult judged(
            String name, Problem problem, long seed, Progress progress, Function<Solution, Assessment> judge) {
        Progress.Best best = progress.best();
        return new RunResult(name, problem, seed, progress, best == null ? null : judge.apply(best.solution()));
    }

    /**
     * Assesses the best design at a run's end. The search's word stands for a costly model that was interrupted or has
     * broken, and for any model that gives no verdict now, which fails the run.
     */
    public static RunResult conclude(String name, Problem problem, long seed, Progress progress) {
        if (problem.costly() && (progress.state() == State.INTERRUPTED || progress.state() == State.FAILED)) {
            return unassessed(name, problem, seed, progress);
        }
        String cause;
        try {
            RunResult result = assess(name, problem, seed, progress);
            Failure failure = result.assessment == null
                    ? null
                    : result.assessment.evaluation().failure();
            if (failure == null || !problem.costly()) {
                return result;
            }
            if (failure == Failure.BAD_REPLY) {
                // The answer that the search took may have been just such a one, before a sound one showed it up.
                String fault = "The best design is not confirmed: in its final check, every answer was a bad reply";
                return new RunResult(name, problem, seed, progress.failing(fault), result.assessment);
            }
            cause = Json.spelling(failure);
        } catch (RuntimeException e) {
            cause = Objects.requireNonNullElse(e.getMessage(), e.toString());
        }
        String fault = "The best design is shown as the search saw it, since it could not be analysed again: " + cause;
        return unassessed(name, problem, seed, progress.failing(fault));
    }

    public boolean feasible() {
        return assessment != null && assessment.evaluation().feasible();
    }

    /** The keys of result.json, for {@link Json#write}. */
    public Map<String, @Nullable Object> document() {
        Progress.Best best = progress.best();
        Counts counts = progress.counts();
        Map<String, @Nullable Object> keys = new LinkedHashMap<>();
        keys.put("format", FORMAT);
        keys.put("problem", name);
        keys.put("seed", seed);
        keys.put("state", progress.state().label());
        if (progress.state().ended()) {
            keys.put("ending", Json.spelling(progress.state()));
        }
        if (!progress.fault().isEmpty()) {
            keys.put("fault", progress.fault());
        }
        if (best != null && assessment != null) {
            keys.putAll(Json.verdict(problem, best.solution().design(), assessment));
        } else {
            keys.put("feasible", false);
            keys.put("objective", null);
            keys.put("design", List.of());
        }
        keys.put("analysesToBest", best == null ? 0 : best.analyses());
        putCounts(keys, counts);
        Map<String, Long> causes = new LinkedHashMap<>();
        counts.failuresByCause().forEach((cause, count) -> causes.put(Json.spelling(cause), count));
        keys.put("failuresByCause", causes);
        keys.put("seconds", progress.seconds());
        keys.put("islands", progress.islands().stream().map(this::island).toList());
        keys.put("nodes", progress.nodes().stream().map(RunResult::node).toList());
        keys.put(
                "migration", progress.migration().stream().map(RunResult::route).toList());
        return keys;
    }

    private Map<String, @Nullable Object> island(Progress.Island island) {
        Evaluation best = island.best();
        Map<String, @Nullable Object> keys = new LinkedHashMap<>();
        keys.put("algorithm", island.algorithm());
        keys.put("node", island.node());
        keys.put("feasible", best != null && best.feasible());
        keys.put("objective", best == null ? null : Json.number(problem.sense().convert(best.objective())));
        putCounts(keys, island.counts());
        Map<String, @Nullable Object> indicators = new TreeMap<>();
        island.indicators().forEach((key, value) -> indicators.put(key, Json.number(value)));
        keys.put("indicators", indicators);
        return keys;
    }

    private static void putCounts(Map<String, @Nullable Object> keys, Counts counts) {
        keys.put("analyses", counts.analyses());
        keys.put("candidates", counts.candidates());
        keys.put("sensitivitySolves", counts.sensitivitySolves());
        keys.put("failures", counts.failures());
        keys.put("generations", counts.generations());
        keys.put("restarts", counts.restarts());
        keys.put("migrantsSent", counts.migrantsSent());
        keys.put("migrantsAccepted", counts.migrantsAccepted());
        keys.put("migrantsImproving", counts.migrantsImproving());
    }

    private static Map<String, Object> node(Progress.Node node) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("node", node.name());
        keys.put("workers", node.workers());
        keys.put("analyses", node.analyses());
        keys.put("evaluatorUse", node.use());
        return keys;
    }

    private static Map<String, Object> route(Route route) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("from", route.from());
        keys.put("to", route.to());
        keys.put("sent", route.sent());
        keys.put("accepted", route.accepted());
        keys.put("improving", route.improving());
        return keys;
    }
}
