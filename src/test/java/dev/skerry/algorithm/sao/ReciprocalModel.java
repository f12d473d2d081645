package dev.skerry.algorithm.sao;

import dev.skerry.problem.Space;
import dev.skerry.problem.model.SeparableModel;

/** Fleury's convex linearisation at these values: reciprocal where more helps, and linear where it harms. */
record ReciprocalModel(Space space, double[] values, double[] excesses, double[][] slopes) implements SeparableModel {
    @Override
    public int limits() {
        return excesses.length;
    }

    @Override
    public double excess(int limit) {
        return excesses[limit];
    }

    @Override
    public double slope(int limit, int variable) {
        return slopes[limit][variable];
    }

    @Override
    public double term(int limit, int variable, double coordinate) {
        double value = space.variables().get(variable).value(coordinate);
        double linear = slopes[limit][variable] * (value - values[variable]);
        return slopes[limit][variable] < 0 ? linear * values[variable] / value : linear;
    }
}
