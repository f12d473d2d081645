package dev.skerry.problem.model;

import dev.skerry.problem.Problem;
import dev.skerry.problem.Variable;

/**
 * A problem of least weight over positive variables, whose evaluators answer {@link Derivatives#LIMITS}. Its objective
 * is a constant plus one weight a variable, which for a continuous variable is in proportion to its value.
 */
public interface Approximable extends Problem {
    /** What this variable adds to the objective at an allowed coordinate. */
    double weightOf(int variable, double coordinate);

    /** The greatest power of a limit's ratio by which the weight must grow to meet it. */
    default double weightPower() {
        return 1;
    }

    /** Whether the derivatives of every limit to every variable fit in memory. If not, a search asks for none. */
    default boolean affordable() {
        return true;
    }

    /** How far a move strains a model: the factor, at least 1, by which it raises or lowers a size. */
    default double stretch(int variable, double from, double to) {
        Variable moved = space().variables().get(variable);
        double factor = moved.value(to) / moved.value(from);
        return Math.max(factor, 1 / factor);
    }
}
