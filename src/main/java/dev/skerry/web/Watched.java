package dev.skerry.web;

import dev.skerry.input.LoadedProblem;
import dev.skerry.report.View;
import dev.skerry.run.Progress;
import dev.skerry.run.RunSettings;
import dev.skerry.study.Study;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a server shows. It is asked from one thread only, and its suppliers must answer without waiting. */
public abstract sealed class Watched permits WatchedRun, WatchedStudy, WatchedNode {
    /**
     * The heavier part of a page. Replies are shared for a while, so it may be older than the last view, and says by its
     * key which view it belongs to.
     */
    record KeyedDetail(String key, @Nullable Object content) {}

    Watched() {}

    /** The command is the one that repeats the run. */
    public static Watched run(
            LoadedProblem problem, RunSettings settings, List<String> command, Supplier<Progress> progress) {
        return new WatchedRun(problem, settings, command, progress);
    }

    public static Watched study(Study study, Supplier<List<Progress.Node>> nodes) {
        return new WatchedStudy(study, nodes);
    }

    /** A node that lends itself; {@code joined} says whether it is serving a search now. */
    public static Watched node(Supplier<Progress.Node> node, Supplier<Boolean> joined) {
        return new WatchedNode(node, joined);
    }

    /** The document of {@code /api/run}. */
    abstract Map<String, ?> result();

    abstract View view();

    abstract KeyedDetail detail();

    abstract void measure(Meters meters);
}
