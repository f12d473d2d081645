package dev.skerry.island;

import akka.actor.ActorInitializationException;
import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.ChildFailed;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.PostStop;
import akka.actor.typed.Props;
import akka.actor.typed.Terminated;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import dev.skerry.problem.Problem;
import dev.skerry.run.RunException;
import dev.skerry.run.RunSettings;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** One node's part of one run: its islands, and beside them a work queue with its evaluators. */
public final class Host extends AbstractBehavior<Host.Command> {
    /** An {@link Order}, or a message from within the node. */
    public interface Command {}

    record ToQueue(WorkQueue.Command command) implements Command {}

    /** What an island needs of its node. */
    record Site(Problem problem, RunSettings settings, ActorRef<WorkQueue.Command> queue, ActorRef<News> upstream) {}

    private final Site site;
    private final Map<Integer, ActorRef<IslandActor.Command>> islands = new HashMap<>();

    private Host(
            ActorContext<Command> context,
            Workbench bench,
            RunSettings settings,
            int workers,
            ActorRef<News> upstream) {
        super(context);
        // A queue that waits on programs must answer at once; otherwise it saves a change of thread to share theirs.
        Props dispatcher = bench.problem().costly() ? DispatcherSelector.defaultDispatcher() : Engine.COMPUTING;
        ActorRef<WorkQueue.Command> queue =
                context.spawn(WorkQueue.create(bench, workers, upstream), "queue", dispatcher);
        context.watch(queue);
        context.spawn(closer(bench), "closer", DispatcherSelector.blocking());
        site = new Site(bench.problem(), settings, queue, upstream);
    }

    public static Behavior<Command> create(
            Workbench bench, RunSettings settings, int workers, ActorRef<News> upstream) {
        return Behaviors.setup(context -> new Host(context, bench, settings, workers, upstream));
    }

    /** A host stops only after its evaluators, and one that waits on a program stops only once that is ended. */
    private static Behavior<Command> closer(Workbench bench) {
        return Behaviors.receive(Command.class)
                .onSignal(PostStop.class, stopped -> {
                    bench.close();
                    return Behaviors.same();
                })
                .build();
    }

    @Override
    public Receive<Command> createReceive() {
        return newReceiveBuilder()
                .onMessage(Order.Supply.class, supply -> forward(supply.island(), supply))
                .onMessage(Order.Halt.class, halt -> forward(halt.island(), halt))
                .onMessage(Order.Settle.class, this::onSettle)
                .onMessage(Order.Evaluate.class, this::onEvaluate)
                .onMessage(WorkQueue.Answered.class, done -> tell(new News.Evaluated(done.id(), done.answer())))
                .onMessage(ToQueue.class, this::onToQueue)
                .onSignal(ChildFailed.class, this::onChildFailed)
                .onSignal(Terminated.class, halted -> this)
                .build();
    }

    private Behavior<Command> onSettle(Order.Settle settle) {
        String name = "island-" + settle.island() + "-" + settle.tenure();
        ActorRef<IslandActor.Command> island =
                getContext().spawn(IslandActor.create(settle, site), name, Engine.COMPUTING);
        getContext().watch(island);
        islands.put(settle.island(), island);
        return this;
    }

    private Behavior<Command> onEvaluate(Order.Evaluate order) {
        site.queue()
                .tell(new WorkQueue.Submit(
                        order.batch(),
                        -1,
                        order.request(),
                        1,
                        getContext().getSelf().narrow()));
        return this;
    }

    private Behavior<Command> onToQueue(ToQueue message) {
        site.queue().tell(message.command());
        return this;
    }

    private Behavior<Command> onChildFailed(ChildFailed failed) {
        Throwable cause = failed.getCause() instanceof ActorInitializationException unborn && unborn.getCause() != null
                ? unborn.getCause()
                : failed.getCause();
        return tell(new News.Unable(
                cause instanceof RunException known
                        ? String.valueOf(known.getMessage())
                        : failed.getRef().path().name() + " failed: " + cause));
    }

    private Behavior<Command> forward(int island, IslandActor.Command command) {
        Objects.requireNonNull(islands.get(island)).tell(command);
        return this;
    }

    private Behavior<Command> tell(News news) {
        site.upstream().tell(news);
        return this;
    }
}
