package dev.skerry.web;

import dev.skerry.report.StudyView;
import dev.skerry.report.View;
import dev.skerry.run.Json;
import dev.skerry.run.Progress;
import dev.skerry.study.Study;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A comparison that is going on. */
final class WatchedStudy extends Watched {
    private final Study study;
    private final Supplier<List<Progress.Node>> nodes;
    private final Speedometer speed = new Speedometer();

    WatchedStudy(Study study, Supplier<List<Progress.Node>> nodes) {
        this.study = study;
        this.nodes = nodes;
    }

    @Override
    Map<String, ?> result() {
        return study.comparison().document(study.status().state());
    }

    @Override
    View view() {
        Study.Status status = study.status();
        return StudyView.of(
                study.plan(), status.state(), status.finished(), pace(status), nodes.get(), detailKey(status));
    }

    @Override
    KeyedDetail detail() {
        // The key first, so that it is never newer than the findings.
        String key = detailKey(study.status());
        return new KeyedDetail(key, StudyView.Findings.of(study.comparison()));
    }

    /** The findings grow a whole seed at a time. */
    private String detailKey(Study.Status status) {
        return Integer.toString(status.finished() / study.plan().arms().size());
    }

    @Override
    void measure(Meters meters) {
        Study.Status status = study.status();
        meters.pace(pace(status), status.analyses());
        meters.counter("study.runs.finished", "Runs stored", status.finished());
        meters.gauge(
                "study.runs.planned", "Runs in the whole study", study.plan().size());
        meters.nodes(nodes.get());
    }

    private View.Pace pace(Study.Status status) {
        return new View.Pace(
                status.seconds(),
                speed.read(status.seconds(), status.analyses()),
                (double) status.finished() / study.plan().size(),
                Json.number(status.secondsLeft()));
    }
}
