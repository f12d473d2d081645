package dev.skerry.kind.damage;

import java.util.stream.IntStream;

/**
 * Frequencies in Hz, from the lowest mode up.
 *
 * @param modelled of the undamaged model
 * @param healthy measured before the damage, or else the same
 * @param deviations the relative standard deviation of each {@link #calibratedResiduals residual}
 */
record Measurements(double[] modelled, double[] healthy, double[] damaged, double[] deviations) {
    /** A relative change below this is the eigenvalue solver's round-off, and correlates with nothing. */
    private static final double UNCHANGED = 1e-8;

    /** Computed over measured, less 1: where these are all 0, ECBI is 1. */
    double[] residuals(double[] hertz) {
        return IntStream.range(0, damaged.length)
                .mapToDouble(rank -> hertz[rank] / damaged[rank] - 1)
                .toArray();
    }

    /** The same after scaling by healthy over modelled, so that the model's own error does not pass for damage. */
    double[] calibratedResiduals(double[] hertz) {
        return residuals(IntStream.range(0, damaged.length)
                .mapToDouble(rank -> hertz[rank] * (healthy[rank] / modelled[rank]))
                .toArray());
    }

    /** Equation 3 of Nobahari, Ghasemi and Shabakhty 2017. */
    double ecbi(double[] hertz) {
        return (correlation(hertz) + agreement(hertz)) / 2;
    }

    /** MDLAC: equations 4, 6 and 7. */
    private double correlation(double[] hertz) {
        double product = 0;
        double measuredSquares = 0;
        double computedSquares = 0;
        double changeSquares = 0;
        for (int rank = 0; rank < damaged.length; rank++) {
            double measured = 1 - damaged[rank] / healthy[rank];
            double computed = 1 - hertz[rank] / healthy[rank];
            double change = 1 - hertz[rank] / modelled[rank];
            changeSquares += change * change;
            product += measured * computed;
            measuredSquares += measured * measured;
            computedSquares += computed * computed;
        }
        return Math.min(changeSquares, Math.min(measuredSquares, computedSquares)) < UNCHANGED * UNCHANGED
                ? 0
                : Math.min(1, product * product / (measuredSquares * computedSquares));
    }

    /** Equation 5. */
    private double agreement(double[] hertz) {
        double sum = 0;
        for (int rank = 0; rank < damaged.length; rank++) {
            sum += Math.min(hertz[rank], damaged[rank]) / Math.max(hertz[rank], damaged[rank]);
        }
        return sum / damaged.length;
    }
}
