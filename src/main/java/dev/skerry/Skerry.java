package dev.skerry;

import com.typesafe.config.Config;
import dev.skerry.input.Fault;
import dev.skerry.input.LoadedProblem;
import dev.skerry.input.ProblemFiles;
import dev.skerry.input.ProblemSource;
import dev.skerry.input.ReadOptions;
import dev.skerry.island.Plan;
import dev.skerry.problem.Problem;
import dev.skerry.run.RunSettings;
import dev.skerry.run.Settings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A search that is ready to run. It is immutable: each setter returns a changed copy, and it can be run any number of
 * times, from any thread. Whatever is not set has the default of application.conf.
 *
 * <pre>{@code
 * Result result = Skerry.load("truss-72-2").analyses(2000).seed(1).run();
 * }</pre>
 *
 * <p>A problem file or a setting that cannot be used is an {@link IllegalArgumentException} that says how to mend it.
 */
public final class Skerry {
    private final Function<Config, Read> problem;
    private final Config config;
    private final Consumer<Status> listener;

    private record Read(Problem problem, List<Fault> warnings) {}

    private Skerry(Function<Config, Read> problem, Config config, Consumer<Status> listener) {
        this.problem = problem;
        this.config = config;
        this.listener = listener;
    }

    /** Searches a problem that is written in Java, such as a {@link Formulation}. */
    public static Skerry of(Problem problem) {
        Objects.requireNonNull(problem);
        return new Skerry(config -> new Read(problem, List.of()), Settings.defaults(), status -> {});
    }

    /** Searches the problem in a file or, if there is no such file, the bundled problem of that name. */
    public static Skerry load(String fileOrBundledName) {
        return reading(ProblemFiles.locate(fileOrBundledName), false);
    }

    /** Searches the problem in a file. A problem of kind {@code command} is refused. */
    public static Skerry load(Path file) {
        return reading(ProblemFiles.locate(file), false);
    }

    /** As {@link #load(Path)}, but the file may start any program that it names. */
    public static Skerry loadAllowingCommand(Path file) {
        return reading(ProblemFiles.locate(file), true);
    }

    /** One island a name, such as {@code "sao", "vps"}; names may repeat. */
    public Skerry islands(String... algorithms) {
        return with("run.islands", List.of(algorithms));
    }

    /** Stops after this many analyses, of all islands together. */
    public Skerry analyses(long count) {
        return with("run.analyses", count);
    }

    /** Stops after this much search. Unless {@link #analyses} is set too, they are not limited. */
    public Skerry time(Duration limit) {
        return with("run.time", limit.toMillis() + "ms");
    }

    /** Stops at a feasible design whose objective is this good. */
    public Skerry target(double objective) {
        return with("run.target", objective);
    }

    /** Otherwise each run draws one. Only a {@link #lockstep} search repeats exactly. */
    public Skerry seed(long seed) {
        return with("run.seed", seed);
    }

    /** Moves the islands in rounds, so that a seed gives the same result with any number of workers. */
    public Skerry lockstep() {
        return with("migration.mode", "lockstep");
    }

    /** The threads that evaluate designs; by default one a core. */
    public Skerry workers(int count) {
        return with("run.workers", count);
    }

    /** Any setting of application.conf, as with {@code --set}: {@code set("migration.topology", "full")}. */
    public Skerry set(String key, String value) {
        return changed(Settings.changes(null, List.of(key + "=" + value)).withFallback(config));
    }

    /**
     * Is told the status about ten times a second, and once more at the end, always on one thread. If it throws, the
     * search ends and {@link #run} throws the same.
     */
    public Skerry onProgress(Consumer<Status> listener) {
        return new Skerry(problem, config, Objects.requireNonNull(listener));
    }

    /**
     * Searches until a limit is met. An interrupt cancels the search: the best so far is returned, and the thread stays
     * interrupted. No thread of Skerry's is left afterwards.
     *
     * @throws IllegalStateException if the search failed before any design was evaluated
     */
    public Result run() {
        return start().await();
    }

    /** Begins the search on threads of its own, and returns at once. */
    public RunningSearch start() {
        RunSettings settings = RunSettings.of(config);
        Read read = problem.apply(config);
        Plan plan = Plan.of(read.problem(), settings, RunSettings.workers(config));
        Plan.check(plan.problem(), settings);
        return RunningSearch.start(plan, read.warnings(), listener);
    }

    private static Skerry reading(ProblemSource source, boolean allowCommand) {
        return new Skerry(
                config -> {
                    LoadedProblem loaded = ProblemFiles.read(source, new ReadOptions(allowCommand, config));
                    return new Read(loaded.problem(), loaded.warnings());
                },
                Settings.defaults(),
                status -> {});
    }

    private Skerry with(String path, Object value) {
        return changed(Settings.with(config, path, value));
    }

    /** Checked at once, so that the error comes from the call that is wrong. */
    private Skerry changed(Config next) {
        RunSettings.of(next);
        return new Skerry(problem, next, listener);
    }
}
