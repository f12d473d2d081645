package dev.skerry.run;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigUtil;
import dev.skerry.algorithm.Algorithms;
import dev.skerry.problem.Evaluation;
import dev.skerry.problem.Sense;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * The checked settings of one search; application.conf describes each.
 *
 * @param config every setting, with the seed
 * @param algorithms the settings under {@code algorithms}, by their paths there
 */
public record RunSettings(
        Config config,
        List<String> islands,
        Limits limits,
        long seed,
        Migration migration,
        IslandRules island,
        Sharing sharing,
        Duration checkpointInterval,
        Duration snapshotInterval,
        double islandsPerWorker,
        Map<String, String> algorithms) {

    /**
     * When to stop.
     *
     * @param analyses {@link #UNLIMITED} under a time limit alone
     * @param target in the user's sense
     */
    public record Limits(long analyses, Optional<Duration> time, OptionalDouble target) {
        /** Beyond any run, yet far from overflow and exact as a double. */
        public static final long UNLIMITED = 1_000_000_000_000_000L;

        public boolean countsAnalyses() {
            return analyses < UNLIMITED;
        }

        public boolean metBy(Evaluation evaluation, Sense sense) {
            return target.isPresent()
                    && evaluation.feasible()
                    && evaluation.objective() <= sense.convert(target.getAsDouble());
        }

        public double timeSpent(double seconds) {
            return time.map(limit -> Math.min(1, seconds * 1000 / limit.toMillis()))
                    .orElse(0.0);
        }

        public double analysesSpent(long count) {
            return countsAnalyses() ? Math.min(1, (double) count / analyses) : 0;
        }
    }

    /** What an island does beyond its algorithm. */
    public record IslandRules(
            int cache, boolean restart, int restartAfter, double restartRadius, int shelter, int idleLimit) {}

    /** How the analyses are shared between the islands. */
    public record Sharing(Map<String, Double> weights, double shift, long reserve, long patience) {
        public double weight(String algorithm) {
            return weights.getOrDefault(algorithm, 1.0);
        }
    }

    public static RunSettings defaults() {
        return of(Settings.defaults());
    }

    /** Draws a seed if there is none. A bad setting is an {@link IllegalArgumentException} with the cure. */
    public static RunSettings of(Config given) {
        Config config = given.hasPath("run.seed")
                ? given
                : Settings.with(given, "run.seed", ThreadLocalRandom.current().nextInt(1_000_000_000));
        SettingsReader settings = new SettingsReader(config);
        workers(config);
        return new RunSettings(
                config,
                settings.names("run.islands").stream().map(RunSettings::spell).toList(),
                limits(settings),
                settings.whole("run.seed", Long.MIN_VALUE, Long.MAX_VALUE),
                Migration.read(settings),
                new IslandRules(
                        settings.integer("island.cache", 0, 1_000_000),
                        settings.flag("island.restart"),
                        settings.integer("island.restart-after", 1, 1_000_000),
                        settings.number("island.restart-radius", 0, 1),
                        settings.integer("island.shelter", 0, 1_000_000),
                        settings.integer("island.idle-limit", 1, 1_000_000)),
                sharing(settings),
                settings.duration("checkpoint.interval"),
                settings.duration("checkpoint.snapshot-interval"),
                settings.number("cluster.islands-per-worker", 0, 16),
                algorithms(config));
    }

    /** Reads what {@link Settings#render} wrote into a file, which a refusal names. */
    public static RunSettings stored(Path file, String text) {
        try {
            return of(Settings.parseRendered(text));
        } catch (IllegalArgumentException | ConfigException e) {
            throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
        }
    }

    /** The evaluators of this machine. */
    public static int workers(Config config) {
        return config.hasPath("run.workers")
                ? new SettingsReader(config).integer("run.workers", 1, 1024)
                : Runtime.getRuntime().availableProcessors();
    }

    /** With one setting changed, such as {@code with("run.seed", 7)} or {@code with("run.islands", "de,vps")}. */
    public RunSettings with(String path, @Nullable Object value) {
        return of(Settings.with(config, path, value));
    }

    /** The algorithm of an island. Islands that a cluster adds go through the names again. */
    public String algorithmOf(int island) {
        return islands.get(island % islands.size());
    }

    private static String spell(String name) {
        String registered = Algorithms.require(name).name();
        return registered.equalsIgnoreCase(name.strip())
                ? registered
                : name.strip().toLowerCase(Locale.ROOT);
    }

    private static Limits limits(SettingsReader settings) {
        boolean timed = settings.has("run.time");
        boolean counted = settings.has("run.analyses");
        return new Limits(
                timed && !counted
                        ? Limits.UNLIMITED
                        : settings.whole(counted ? "run.analyses" : "run.default-analyses", 1, Limits.UNLIMITED - 1),
                timed ? Optional.of(settings.duration("run.time")) : Optional.empty(),
                settings.has("run.target")
                        ? OptionalDouble.of(
                                settings.number("run.target", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY))
                        : OptionalDouble.empty());
    }

    private static Sharing sharing(SettingsReader settings) {
        Map<String, Double> weights = new HashMap<>();
        for (String name : settings.config().getObject("budget.weights").keySet()) {
            weights.put(spell(name), settings.number(ConfigUtil.joinPath("budget", "weights", name), 0.01, 100));
        }
        return new Sharing(
                Map.copyOf(weights),
                settings.number("budget.shift", 0, 0.95),
                settings.whole("budget.reserve", 0, 1_000_000_000),
                settings.whole("budget.patience", 0, 1_000_000_000));
    }

    private static Map<String, String> algorithms(Config config) {
        Map<String, String> values = new HashMap<>();
        config.getConfig("algorithms")
                .entrySet()
                .forEach(entry -> values.put(
                        entry.getKey(), String.valueOf(entry.getValue().unwrapped())));
        Algorithms.requireKnown(values);
        return Map.copyOf(values);
    }
}
