package dev.skerry;

import dev.skerry.input.Fault;
import dev.skerry.island.Engine;
import dev.skerry.island.Plan;
import dev.skerry.island.Search;
import dev.skerry.problem.Sense;
import dev.skerry.run.Progress;
import dev.skerry.run.RunResult;
import dev.skerry.run.State;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;

/** A search that has been started. Its threads end with it, whether or not anyone waits for it. */
public final class RunningSearch {
    private static final Duration TICK = Duration.ofMillis(100);

    private final FutureTask<Result> outcome;
    private final Thread driver;
    private volatile boolean cancelled;

    private RunningSearch(Plan plan, List<Fault> warnings, Consumer<Status> listener) {
        outcome = new FutureTask<>(() -> drive(plan, warnings, listener));
        driver = new Thread(outcome, "skerry-search");
    }

    static RunningSearch start(Plan plan, List<Fault> warnings, Consumer<Status> listener) {
        RunningSearch search = new RunningSearch(plan, warnings, listener);
        search.driver.start();
        return search;
    }

    /** Ends the search soon, with the best so far. Any thread may call it, the listener's too. */
    public void cancel() {
        cancelled = true;
    }

    /** Whether {@link #await} would return at once. */
    public boolean isDone() {
        return outcome.isDone();
    }

    /**
     * Waits for the end. An interrupt cancels the search: the best so far is returned, and the thread stays
     * interrupted.
     *
     * @throws IllegalStateException if the search failed before any design was evaluated
     */
    public Result await() {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    driver.join();
                    return outcome.get();
                } catch (InterruptedException e) {
                    interrupted = true;
                    cancel();
                }
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private Result drive(Plan plan, List<Fault> warnings, Consumer<Status> listener) throws InterruptedException {
        Sense sense = plan.problem().sense();
        Progress end;
        try (Engine engine = Engine.open(plan.settings().config())) {
            Search search = engine.start(plan);
            while (!search.endsWithin(TICK)) {
                listener.accept(new Status(search.progress(), sense));
                if (cancelled) {
                    search.stop();
                }
            }
            end = search.ended().join();
        }
        listener.accept(new Status(end, sense));
        if (end.state() == State.FAILED && end.best() == null) {
            throw new IllegalStateException(end.fault());
        }
        return new Result(RunResult.conclude("", plan.problem(), plan.settings().seed(), end), warnings);
    }
}
