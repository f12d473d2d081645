package dev.skerry.algorithm.sora;

import dev.skerry.problem.Space;
import dev.skerry.problem.model.SeparableModel;

/**
 * The deterministic problem's model at one design, with each limit shifted.
 *
 * @param values of the design's variables
 * @param tilts of the shift at this design, by the problem's limit; a guard shifts with the limit that it guards
 */
record ShiftedModel(SeparableModel atMean, Shift shift, Space space, double[] values, double[] tilts)
        implements SeparableModel {
    @Override
    public int limits() {
        return atMean.limits();
    }

    @Override
    public double excess(int limit) {
        return shifted(limit) - 1;
    }

    @Override
    public double slope(int limit, int variable) {
        return factor(limit) * atMean.slope(limit, variable) + tilt(limit, variable) / values[variable];
    }

    @Override
    public double term(int limit, int variable, double coordinate) {
        return factor(limit) * atMean.term(limit, variable, coordinate)
                + tilt(limit, variable) * logMove(variable, coordinate);
    }

    @Override
    public void terms(int variable, double coordinate, double[] byLimit) {
        atMean.terms(variable, coordinate, byLimit);
        double logMove = logMove(variable, coordinate);
        for (int limit = 0; limit < byLimit.length; limit++) {
            byLimit[limit] = factor(limit) * byLimit[limit] + tilt(limit, variable) * logMove;
        }
    }

    private double factor(int limit) {
        return tilts[atMean.guarded(limit)] * shiftOf(limit).factor();
    }

    private Shift.Term shiftOf(int limit) {
        return shift.terms().get(atMean.guarded(limit));
    }

    private double shifted(int limit) {
        return tilts[atMean.guarded(limit)] * shiftOf(limit).of(atMean.excess(limit) + 1);
    }

    /** The slope, to a variable's logarithm, that comes from the change of the shift itself. */
    private double tilt(int limit, int variable) {
        double[] tilt = shiftOf(limit).tilt();
        return tilt.length > 0 ? shifted(limit) * tilt[variable] : 0;
    }

    private double logMove(int variable, double coordinate) {
        return StrictMath.log(space.variables().get(variable).value(coordinate) / values[variable]);
    }
}
