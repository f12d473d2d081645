package dev.skerry.kind.command;

import dev.skerry.kind.SignedConstraints;
import dev.skerry.problem.Assessment;
import dev.skerry.problem.Cell;
import dev.skerry.problem.Check;
import dev.skerry.problem.Design;
import dev.skerry.problem.Evaluator;
import dev.skerry.problem.Problem;
import dev.skerry.problem.Sense;
import dev.skerry.problem.Space;
import dev.skerry.problem.Table;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** A problem whose objective and constraints come from another program. Nothing starts until a design is evaluated. */
public final class CommandProblem implements Problem {
    private final Space space;
    private final Sense sense;
    private final Command command;
    private final ConstraintCount constraintCount;

    /** With the number of constraints in each answer, if that is known beforehand. */
    public CommandProblem(Space space, Sense sense, Command command, OptionalInt constraints) {
        this.space = space;
        this.sense = sense;
        this.command = command;
        constraintCount = new ConstraintCount(constraints);
    }

    @Override
    public Space space() {
        return space;
    }

    @Override
    public Sense sense() {
        return sense;
    }

    @Override
    public Evaluator newEvaluator() {
        return new CommandEvaluator(space, sense, command, constraintCount);
    }

    @Override
    public boolean reportsConstraints() {
        return true;
    }

    @Override
    public boolean costly() {
        return true;
    }

    private static Table tableOf(String fault) {
        return new Table("programFault", true, List.of("message"), List.of(List.of(Cell.of(fault))));
    }

    /** Asks again after a fault, so that a program which fails now and then does not spoil a run's result. */
    @Override
    public Assessment assess(Design design) {
        try (CommandEvaluator evaluator = new CommandEvaluator(space, sense, command, constraintCount)) {
            SignedConstraints outcome;
            int attempts = 0;
            do {
                outcome = evaluator.evaluate(design, Integer.MAX_VALUE);
            } while (outcome.evaluation().failure() != null && attempts++ < command.finalRetries());
            double[] values = outcome.constraints().inequalities();
            return new Assessment(
                    outcome.evaluation(),
                    IntStream.range(0, values.length)
                            .mapToObj(i -> new Check("constraint " + (i + 1), "", values[i], false))
                            .toList(),
                    evaluator.lastFault().map(CommandProblem::tableOf).stream().toList());
        }
    }
}
