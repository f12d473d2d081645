package dev.skerry.kind.command;

import dev.skerry.kind.SignedConstraints;
import dev.skerry.problem.Answer;
import dev.skerry.problem.Constraints;
import dev.skerry.problem.Design;
import dev.skerry.problem.Evaluator;
import dev.skerry.problem.Failure;
import dev.skerry.problem.ModelUnusableException;
import dev.skerry.problem.Request;
import dev.skerry.problem.Sense;
import dev.skerry.problem.Space;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps one process running, and starts another after each fault. The design that met the fault is not sent again: that
 * would be an analysis which the budget never saw.
 */
final class CommandEvaluator implements Evaluator {
    private static final Logger LOG = LoggerFactory.getLogger(CommandEvaluator.class);
    private static final Duration GRACE = Duration.ofMillis(500);

    private final Space space;
    private final Sense sense;
    private final Command command;
    private final ConstraintCount constraintCount;
    private int faultsInARow;
    private String lastFault = "";
    private @Nullable Program program;
    private boolean closed;

    CommandEvaluator(Space space, Sense sense, Command command, ConstraintCount constraintCount) {
        this.constraintCount = constraintCount;
        this.space = space;
        this.sense = sense;
        this.command = command;
    }

    @Override
    public Answer evaluate(Request request) {
        return SignedConstraints.answer(request, design -> evaluate(design, command.failuresInARow()));
    }

    /** Throws once the program has failed on that many designs in a row. */
    SignedConstraints evaluate(Design design, int patience) {
        // Only now, so that the last failure has been counted as an analysis like the others.
        if (faultsInARow >= patience) {
            throw new ModelUnusableException(faultsInARow + " evaluations in a row failed. In the last, " + lastFault);
        }
        Program running = running();
        if (running == null) {
            return SignedConstraints.failed(Failure.CRASHED);
        }
        String request = Protocol.request(space, design);
        try {
            SignedConstraints outcome = outcomeOf(running.ask(request, command.timeout()));
            faultsInARow = 0;
            return outcome;
        } catch (ProgramFault fault) {
            stop(Duration.ZERO);
            if (isClosed()) {
                return SignedConstraints.failed(fault.failure());
            }
            lastFault = name() + " " + fault.getMessage()
                    + (running.lastError().isEmpty() ? "" : ". Its last words: " + running.lastError());
            LOG.warn("Given {}, {}", request, lastFault);
            faultsInARow++;
            return SignedConstraints.failed(fault.failure());
        } catch (InterruptedException e) {
            stop(Duration.ZERO);
            Thread.currentThread().interrupt();
            return SignedConstraints.failed(Failure.CRASHED);
        }
    }

    /** What went wrong with the latest design, if its program was at fault. */
    Optional<String> lastFault() {
        return faultsInARow == 0 ? Optional.empty() : Optional.of(lastFault);
    }

    @Override
    public void close() {
        synchronized (this) {
            closed = true;
        }
        stop(GRACE);
    }

    private SignedConstraints outcomeOf(String line) throws ProgramFault {
        Protocol.Reply reply = Protocol.reply(line);
        if (!Double.isFinite(reply.objective())) {
            return SignedConstraints.failed(Failure.NOT_FINITE);
        }
        constraintCount.require(reply.constraints().length, line);
        return SignedConstraints.of(
                sense.convert(reply.objective()), new Constraints(reply.constraints(), new double[0], 0));
    }

    /** Null once this is closed. */
    private synchronized @Nullable Program running() {
        if (program == null && !closed) {
            try {
                program = Program.start(command);
            } catch (IOException e) {
                throw new ModelUnusableException(name() + " cannot be started; check its name, the PATH and that it is"
                        + " executable, and give each argument its own item in the list (" + e.getMessage() + ")");
            }
        }
        return program;
    }

    private synchronized boolean isClosed() {
        return closed;
    }

    private void stop(Duration grace) {
        Program stopping;
        synchronized (this) {
            stopping = program;
            program = null;
        }
        if (stopping != null) {
            stopping.stop(grace);
        }
    }

    private String name() {
        return "the program '" + command.words().get(0) + "'";
    }
}
