package dev.skerry.island;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import dev.skerry.problem.Answer;
import dev.skerry.problem.Request;
import dev.skerry.run.RunException;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Carries an {@link Island}'s requests to the work queue, and its reports and snapshots to the coordinator. */
final class IslandActor extends AbstractBehavior<IslandActor.Command> {
    private static final long REPORT_NANOS = 200_000_000;

    /** An async island reports as its analyses grow by this part, which bounds the error in the history's counts. */
    private static final int REPORT_PARTS = 50;

    /** News is reported sooner, yet ever less eagerly in a long run, where reports would take the evaluators' time. */
    private static final int NEWS_PARTS = 200;

    private static final WorkQueue.Answered NOTHING_ASKED = new WorkQueue.Answered(0, Answer.of(List.of()));

    /** How long a halt waits for the generation under way, after which the island can be saved. */
    private static final Duration GRACE = Duration.ofMillis(500);

    interface Command {}

    private record GiveUp() implements Command {}

    private final int index;
    private final int tenure;
    private final Island island;
    private final boolean inRounds;
    private final boolean costly;
    private final long snapshotNanos;
    private final ActorRef<WorkQueue.Command> queue;
    private final ActorRef<News> upstream;
    private final Deque<Grant> rounds = new ArrayDeque<>();
    private boolean busy;
    private boolean reportAnswered;
    private int asked;
    private long reportedAnalyses;
    private long reportedAt = System.nanoTime();
    private long savedAt = System.nanoTime();
    private Order.@Nullable Halt halt;

    private IslandActor(ActorContext<Command> context, Order.Settle settle, Host.Site site) {
        super(context);
        index = settle.island();
        tenure = settle.tenure();
        queue = site.queue();
        upstream = site.upstream();
        inRounds = site.settings().migration().mode().repeats();
        costly = site.problem().costly();
        snapshotNanos = site.settings().snapshotInterval().toNanos();
        island = new Island(index, site.problem(), site.settings());
        if (settle.snapshot() != null) {
            restore(settle.snapshot());
        }
        if (inRounds) {
            rounds.addAll(settle.journal());
            advance();
        } else {
            island.catchUp(settle.counted());
            reportedAnalyses = island.analyses();
        }
    }

    static Behavior<Command> create(Order.Settle settle, Host.Site site) {
        return Behaviors.setup(context -> new IslandActor(context, settle, site));
    }

    @Override
    public Receive<Command> createReceive() {
        return newReceiveBuilder()
                .onMessage(WorkQueue.Answered.class, this::onAnswered)
                .onMessage(Order.Supply.class, this::onSupply)
                .onMessage(Order.Halt.class, this::onHalt)
                .onMessage(GiveUp.class, late -> onGiveUp())
                .build();
    }

    private void restore(byte[] snapshot) {
        try {
            island.restore(snapshot);
        } catch (IOException | RuntimeException e) {
            throw new RunException(
                    "The checkpoint cannot be read: the state of island " + (index + 1) + " is damaged, or was saved by"
                            + " another version of its algorithm. Restore the run folder from a copy, or start a new run.",
                    e);
        }
    }

    private Behavior<Command> onSupply(Order.Supply supply) {
        if (inRounds) {
            rounds.add(supply.grant());
        } else {
            island.accept(supply.grant());
            reportAnswered = true;
        }
        if (!busy) {
            advance();
        }
        return this;
    }

    private Behavior<Command> onAnswered(WorkQueue.Answered answered) {
        busy = false;
        if (answered.answer().evaluations().size() < asked) {
            island.salvage(answered.answer());
            return leave(false);
        }
        island.tell(answered.answer());
        if (halt != null) {
            // Ctrl-C reaches a model's program too, and a crash that it caused must not be saved as the model's.
            return leave(halt.save() && !costly);
        }
        long now = System.nanoTime();
        if (inRounds && now - reportedAt > REPORT_NANOS) {
            reportedAt = now;
            upstream.tell(new News.Glimpsed(index, tenure, island.standing()));
        } else if (!inRounds && reportAnswered && reportDue(now)) {
            report(true);
        }
        if (now - savedAt > snapshotNanos) {
            save();
        }
        advance();
        return this;
    }

    private Behavior<Command> onHalt(Order.Halt order) {
        halt = order;
        if (busy) {
            getContext()
                    .scheduleOnce(costly ? Duration.ZERO : GRACE, getContext().getSelf(), new GiveUp());
            return this;
        }
        if (!inRounds && order.save()) {
            island.abandon();
        }
        return leave(order.save());
    }

    private Behavior<Command> onGiveUp() {
        queue.tell(new WorkQueue.Withdraw(index));
        return this;
    }

    /** Sends the next request, or else reports why there is none. */
    private void advance() {
        Request request = inRounds ? nextInRounds() : island.next();
        if (request == null) {
            if (reportAnswered) {
                report(false);
            }
            return;
        }
        busy = true;
        asked = request.designs().size();
        if (asked == 0) {
            // Through the mailbox, so that a long run of such generations cannot keep a halt waiting.
            getContext().getSelf().tell(NOTHING_ASKED);
        } else {
            queue.tell(new WorkQueue.Submit(
                    0,
                    index,
                    request,
                    island.grant().weight(),
                    getContext().getSelf().narrow()));
        }
    }

    private @Nullable Request nextInRounds() {
        while (true) {
            if (!island.roundReported()) {
                Request request = island.next();
                if (request != null) {
                    return request;
                }
                report(false);
            }
            if (rounds.isEmpty()) {
                return null;
            }
            island.accept(rounds.remove());
        }
    }

    private boolean reportDue(long now) {
        long done = island.analyses() - reportedAnalyses;
        long credit = island.grant().allowance() - island.analyses();
        return (island.hasNews() && done > island.analyses() / NEWS_PARTS)
                || now - reportedAt > REPORT_NANOS
                || done > Math.min(credit, island.analyses() / REPORT_PARTS);
    }

    private void report(boolean working) {
        reportAnswered = false;
        reportedAnalyses = island.analyses();
        reportedAt = System.nanoTime();
        upstream.tell(new News.Reported(index, tenure, island.report(working)));
    }

    private void save() {
        upstream.tell(new News.Saved(index, tenure, island.grant().round(), island.save()));
        savedAt = System.nanoTime();
    }

    private Behavior<Command> leave(boolean save) {
        if (inRounds) {
            upstream.tell(new News.Glimpsed(index, tenure, island.standing()));
        } else {
            report(false);
        }
        if (save && island.betweenGenerations()) {
            save();
        }
        queue.tell(new WorkQueue.Relay(new News.Halted(index, tenure)));
        return Behaviors.stopped();
    }
}
