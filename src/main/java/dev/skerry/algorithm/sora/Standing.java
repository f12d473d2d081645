package dev.skerry.algorithm.sora;

import dev.skerry.problem.Design;
import dev.skerry.problem.Space;
import dev.skerry.problem.reliability.Ray;
import dev.skerry.problem.reliability.Survey;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** How one design stands against its limits at their most probable points, before any sampling. */
record Standing(Space space, Design design, Survey survey, List<Ray> rays, Shift shift) {
    /** In a ratio; far less, as an index, than the slack in every aim. */
    private static final double TOLERANCE = 2e-6;

    private static final double LEAST_LOG_SCALE = -0.2;
    private static final double GREATEST_LOG_SCALE = 3;

    double shifted(int limit) {
        return shift.terms().get(limit).of(survey.ratio(limit));
    }

    double violation() {
        return IntStream.range(0, survey.limits())
                .mapToDouble(limit -> Math.max(0, shifted(limit) - 1 - TOLERANCE))
                .sum();
    }

    /**
     * The one factor on every variable that should bring the worst limit to its aim; 1 if it is there, or if no factor
     * helps. A search ends near its limits, and this last step spares it the precision.
     */
    double trim() {
        double worst = expectedWorst(0);
        if (Math.abs(worst - 1) <= TOLERANCE) {
            return 1;
        }
        double low = worst > 1 ? 0 : LEAST_LOG_SCALE;
        double high = worst > 1 ? 1e-4 : 0;
        while (expectedWorst(high) > 1) {
            low = high;
            high *= 2;
            if (high > GREATEST_LOG_SCALE) {
                return 1;
            }
        }
        while (high - low > TOLERANCE / 100) {
            double middle = (low + high) / 2;
            if (expectedWorst(middle) > 1) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return StrictMath.exp(high);
    }

    /** A discrete variable takes its nearest value, and never a smaller one: its model is too rough to risk that. */
    static Design scaled(Space space, Design design, double scale) {
        double[] values = space.values(design);
        double[] position = design.toArray();
        for (int j = 0; j < position.length; j++) {
            double wanted = scale * values[j];
            while (space.discrete(j)
                    && position[j] < space.upper(j)
                    && valueAt(space, j, position[j]) + valueAt(space, j, position[j] + 1) < 2 * wanted) {
                position[j]++;
            }
            position[j] = space.discrete(j) ? position[j] : wanted;
        }
        return space.snap(position);
    }

    private static double valueAt(Space space, int variable, double coordinate) {
        return space.variables().get(variable).value(coordinate);
    }

    /** With each ratio taken as a product of powers of the variables. */
    private double expectedWorst(double logScale) {
        double[] from = space.values(design);
        double[] logMoves = space.values(scaled(space, design, StrictMath.exp(logScale)));
        Arrays.setAll(logMoves, j -> StrictMath.log(logMoves[j] / from[j]));
        double worst = 0;
        for (int limit = 0; limit < survey.limits(); limit++) {
            double exponent = 0;
            for (int j = 0; j < logMoves.length; j++) {
                exponent += survey.slope(limit, j) * logMoves[j];
            }
            double base = Math.max(survey.ratio(limit), Shift.LEAST_BASE);
            worst = Math.max(
                    worst,
                    shifted(limit)
                            * StrictMath.exp(exponent / base)
                            * shift.terms().get(limit).tiltAfter(logMoves));
        }
        return worst;
    }
}
