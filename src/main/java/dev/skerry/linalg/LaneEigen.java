package dev.skerry.linalg;

import static dev.skerry.linalg.Lanes.WIDTH;

import java.util.Arrays;

/**
 * The lowest eigenvalues of one problem K·x = λ·M·x in each vector lane.
 *
 * <p>Plain Lanczos is the cheapest, but sees a repeated eigenvalue once. So each result is proved by a Sturm count, the
 * negative pivots of K − σ·M, and a lane that missed one is done again with a larger block.
 */
public final class LaneEigen {
    private static final double TOLERANCE = 1e-10;

    /** What is worked out once and shared between threads. */
    public static final class Plan {
        private final FactorPlan shifted;
        private final SparseTerms mass;
        private final int parameters;

        public Plan(AffineMatrix stiffness, AffineMatrix mass) {
            shifted = new FactorPlan(stiffness.plus(mass));
            this.mass = SparseTerms.full(mass);
            parameters = stiffness.parameters();
        }
    }

    private final LaneFactor stiffness;
    private final LanePencil pencil;
    private final BlockLanczos lanczos;
    private final LaneFactor shifted;
    private final double[] shiftedParameters;
    private final double[] shifts = new double[WIDTH];
    private final boolean[] open = new boolean[WIDTH];

    public LaneEigen(Plan plan, LaneFactor stiffness) {
        this.stiffness = stiffness;
        pencil = new LanePencil(plan.shifted.pattern, stiffness.solver(), plan.mass);
        lanczos = new BlockLanczos(pencil);
        shifted = new LaneFactor(plan.shifted);
        shiftedParameters = Lanes.allocate(2 * plan.parameters);
    }

    /** Fills {@code values[lane]} for the first lanes, after K is factored; with NaN where they cannot be found. */
    public void lowest(double[] parameters, int lanes, double[][] values) {
        int count = values[0].length;
        pencil.prepare(parameters);
        for (int lane = 0; lane < WIDTH; lane++) {
            open[lane] = lane < lanes && stiffness.definite(lane);
            Arrays.fill(values[lane], Double.NaN);
        }
        for (int block = 1; block <= 2 && anyOpen(); block++) {
            lanczos.run(count, block, TOLERANCE, open);
            factorShifted(parameters);
            for (int lane = 0; lane < WIDTH; lane++) {
                if (open[lane] && proved(lane)) {
                    take(lane, values[lane]);
                }
            }
        }
        if (anyOpen()) {
            lanczos.run(count, count + 1, SparseEigen.TIGHT, open);
            for (int lane = 0; lane < WIDTH; lane++) {
                if (open[lane] && lanczos.projection(lane).converged()) {
                    take(lane, values[lane]);
                }
            }
        }
    }

    private boolean anyOpen() {
        for (boolean laneOpen : open) {
            if (laneOpen) {
                return true;
            }
        }
        return false;
    }

    private void factorShifted(double[] parameters) {
        for (int lane = 0; lane < WIDTH; lane++) {
            Projection projection = lanczos.projection(lane);
            boolean needed = open[lane] && projection.converged() && projection.separator() > 0;
            shifts[lane] = needed ? -1 / projection.separator() : 0;
        }
        System.arraycopy(parameters, 0, shiftedParameters, 0, parameters.length);
        for (int i = 0; i < parameters.length; i++) {
            shiftedParameters[parameters.length + i] = parameters[i] * shifts[i % WIDTH];
        }
        shifted.factor(shiftedParameters);
    }

    private boolean proved(int lane) {
        Projection projection = lanczos.projection(lane);
        return projection.converged()
                && (projection.separator() == 0 || shifted.solver().negativePivots(lane) == projection.separated());
    }

    private void take(int lane, double[] values) {
        Projection projection = lanczos.projection(lane);
        for (int rank = 0; rank < values.length; rank++) {
            double inverse = projection.value(rank);
            values[rank] = inverse * SparseEigen.MASSLESS > projection.value(0) ? 1 / inverse : Double.NaN;
        }
        open[lane] = false;
    }
}
