package dev.skerry.web;

import dev.skerry.report.View;
import dev.skerry.run.Progress;
import dev.skerry.run.State;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A node that lends itself. It knows its own work alone. */
final class WatchedNode extends Watched {
    private final Supplier<Progress.Node> node;
    private final Supplier<Boolean> joined;

    WatchedNode(Supplier<Progress.Node> node, Supplier<Boolean> joined) {
        this.node = node;
        this.joined = joined;
    }

    @Override
    Map<String, ?> result() {
        return Map.of("state", state(), "node", node.get().name());
    }

    @Override
    View.Idle view() {
        return new View.Idle("Node " + node.get().name(), "The search itself is shown where it was started.", state());
    }

    @Override
    KeyedDetail detail() {
        return new KeyedDetail(view().detailKey(), null);
    }

    @Override
    void measure(Meters meters) {
        meters.nodes(List.of(node.get()));
    }

    private String state() {
        return (joined.get() ? State.RUNNING : State.WAITING).label();
    }
}
