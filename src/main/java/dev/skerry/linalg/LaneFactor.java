package dev.skerry.linalg;

import static dev.skerry.linalg.Lanes.INDEX;
import static dev.skerry.linalg.Lanes.SPECIES;
import static dev.skerry.linalg.Lanes.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/**
 * Assembles and factors one matrix in each vector lane, as L·D·Lᵀ.
 *
 * <p>The factor holds −L and −1/D, so that every update is one fused multiply-add. A tile's values are stored column by
 * column; a diagonal tile has −1/D on its diagonal. The rows being made are also kept as L·D, in the panel.
 *
 * <p>The methods are small because the time to compile one grows with the square of its vector operations.
 */
public final class LaneFactor {
    /** Doubles from the start of an array to its first cache line, if the array's header starts on one. */
    static final int ORIGIN = 6;
    /** G1 starts an array of half a region or more on a region's edge. A load across two cache lines costs double. */
    private static final int LEAST_LENGTH = 1 << 16;

    /** In doubles, as is the next. */
    private static final int CACHE_LINE = 8;
    /** Up to 8 MB, a factor stays in the caches from one analysis to the next, and prefetching only costs time. */
    private static final int CACHED_LENGTH = 1 << 20;

    static final int TILE_LENGTH = 9 * WIDTH;

    private static final double[] NO_VECTOR = {};

    private final FactorPlan plan;
    private final double[] memory;
    private final LaneSolver solver;
    private final int zeros;
    private final int panel;
    private final double[] pivotMargin = Lanes.allocate(1);
    /** Written only so that the JIT keeps the loads. */
    @SuppressWarnings("UnusedVariable")
    private long prefetched;

    public LaneFactor(FactorPlan plan) {
        this.plan = plan;
        zeros = ORIGIN + TILE_LENGTH * plan.pattern.tiles();
        panel = zeros + TILE_LENGTH;
        memory = new double[Math.max(LEAST_LENGTH, panel + TILE_LENGTH * plan.panelTiles)];
        solver = new LaneSolver(plan.pattern, memory);
    }

    public void factor(double[] parameters) {
        factor(parameters, NO_VECTOR);
    }

    /**
     * Also takes a vector through the first half of its solve, row by row while each is still in the cache; {@link
     * LaneSolver#finishSolve} does the rest.
     */
    public void factor(double[] parameters, double[] vector) {
        Arrays.fill(pivotMargin, 1);
        int[] steps = plan.steps;
        int row = 0;
        for (int step = 0; step < steps.length; step += FactorPlan.STEP_SIZE) {
            int kind = steps[step];
            if (kind == FactorPlan.TWIN) {
                performTwins(steps, step, step + FactorPlan.STEP_SIZE);
                step += FactorPlan.STEP_SIZE;
            } else {
                perform(kind, steps[step + 1], steps[step + 2], steps[step + 3], parameters);
                if (kind == FactorPlan.FACTOR_DIAGONAL) {
                    finishRow(row++, vector);
                }
            }
        }
    }

    private void finishRow(int row, double[] vector) {
        if (vector.length > 0) {
            solver.substituteForward(row, vector);
        }
        int ahead = row + FactorPlan.PANEL_ROWS;
        if (memory.length > CACHED_LENGTH && ahead < plan.pattern.rows()) {
            prefetch(ahead);
        }
    }

    /** Reads a row's old values in one burst, which hides the memory's latency better than the later writes can. */
    private void prefetch(int row) {
        int end = ORIGIN + TILE_LENGTH * plan.pattern.rowStart()[row + 1];
        long bits = 0;
        for (int at = ORIGIN + TILE_LENGTH * plan.pattern.rowStart()[row]; at < end; at += CACHE_LINE) {
            bits ^= Double.doubleToRawLongBits(memory[at]);
        }
        prefetched ^= bits;
    }

    private void performTwins(int[] steps, int one, int other) {
        int slot = panel + TILE_LENGTH * (steps[one + 1] >> 1);
        int twinSlot = panel + TILE_LENGTH * (steps[other + 1] >> 1);
        LaneProducts.addTwice(
                memory,
                slot + (steps[one + 1] & 1) * (zeros - slot),
                slot,
                panel + TILE_LENGTH * steps[one + 2],
                twinSlot + (steps[other + 1] & 1) * (zeros - twinSlot),
                twinSlot,
                panel + TILE_LENGTH * steps[other + 2],
                ORIGIN + TILE_LENGTH * steps[other + 3],
                steps[other]);
    }

    private void perform(int kind, int target, int first, int second, double[] parameters) {
        int slot = panel + TILE_LENGTH * (target >> 1);
        int sum = slot + (target & 1) * (zeros - slot);
        if (kind > 0) {
            LaneProducts.add(memory, sum, slot, panel + TILE_LENGTH * first, ORIGIN + TILE_LENGTH * second, kind);
        } else if (kind == FactorPlan.DIVIDE) {
            divideByDiagonalTile(memory, sum, slot, ORIGIN + TILE_LENGTH * first, ORIGIN + TILE_LENGTH * second);
        } else if (kind == FactorPlan.ADD_TERM) {
            addTerm(sum, slot, first, parameters);
        } else if (kind == FactorPlan.KEEP_LEAST_PIVOTS) {
            keepLeastPivots(sum, ORIGIN + TILE_LENGTH * first);
        } else {
            factorDiagonalTile(sum, ORIGIN + TILE_LENGTH * first);
        }
    }

    /** Whether that lane's matrix is positive definite to working precision. */
    public boolean definite(int lane) {
        return pivotMargin[lane] > 0;
    }

    public LaneSolver solver() {
        return solver;
    }

    private void addTerm(int sum, int slot, int term, double[] parameters) {
        sum &= INDEX;
        slot &= INDEX;
        double[] m = memory;
        double[] values = plan.termValues;
        DoubleVector parameter = fromArray(SPECIES, parameters, plan.termParameter[term] * WIDTH);
        for (int k = 0; k < 9; k++) {
            parameter
                    .fma(broadcast(SPECIES, values[9 * term + k]), fromArray(SPECIES, m, sum + k * WIDTH))
                    .intoArray(m, slot + k * WIDTH);
        }
    }

    private static void divideByDiagonalTile(double[] m, int sum, int slot, int tile, int pivot) {
        sum &= INDEX;
        slot &= INDEX;
        tile &= INDEX;
        pivot &= INDEX;
        DoubleVector n10 = fromArray(SPECIES, m, pivot + WIDTH),
                n20 = fromArray(SPECIES, m, pivot + 2 * WIDTH),
                n21 = fromArray(SPECIES, m, pivot + 5 * WIDTH);
        DoubleVector e0 = fromArray(SPECIES, m, pivot),
                e1 = fromArray(SPECIES, m, pivot + 4 * WIDTH),
                e2 = fromArray(SPECIES, m, pivot + 8 * WIDTH);
        for (int row = 0; row < 3; row++) {
            DoubleVector w0 = fromArray(SPECIES, m, sum + row * WIDTH);
            DoubleVector w1 = w0.fma(n10, fromArray(SPECIES, m, sum + (row + 3) * WIDTH));
            DoubleVector w2 = w1.fma(n21, w0.fma(n20, fromArray(SPECIES, m, sum + (row + 6) * WIDTH)));
            w0.intoArray(m, slot + row * WIDTH);
            w1.intoArray(m, slot + (row + 3) * WIDTH);
            w2.intoArray(m, slot + (row + 6) * WIDTH);
            w0.mul(e0).intoArray(m, tile + row * WIDTH);
            w1.mul(e1).intoArray(m, tile + (row + 3) * WIDTH);
            w2.mul(e2).intoArray(m, tile + (row + 6) * WIDTH);
        }
    }

    /** Keeps the least that each pivot may be, in the three places that a diagonal tile does not use. */
    private void keepLeastPivots(int sum, int tile) {
        sum &= INDEX;
        tile &= INDEX;
        DoubleVector share = broadcast(SPECIES, SparseCholesky.LEAST_PIVOT);
        fromArray(SPECIES, memory, sum).mul(share).intoArray(memory, tile + 3 * WIDTH);
        fromArray(SPECIES, memory, sum + 4 * WIDTH).mul(share).intoArray(memory, tile + 6 * WIDTH);
        fromArray(SPECIES, memory, sum + 8 * WIDTH).mul(share).intoArray(memory, tile + 7 * WIDTH);
    }

    private void factorDiagonalTile(int sum, int tile) {
        sum &= INDEX;
        tile &= INDEX;
        double[] m = memory;
        DoubleVector minusOne = broadcast(SPECIES, -1.0);
        DoubleVector d0 = fromArray(SPECIES, m, sum),
                s10 = fromArray(SPECIES, m, sum + WIDTH),
                s20 = fromArray(SPECIES, m, sum + 2 * WIDTH);
        DoubleVector e0 = minusOne.div(d0);
        DoubleVector n10 = s10.mul(e0), n20 = s20.mul(e0);
        DoubleVector d1 = s10.fma(n10, fromArray(SPECIES, m, sum + 4 * WIDTH));
        DoubleVector s21 = s20.fma(n10, fromArray(SPECIES, m, sum + 5 * WIDTH));
        DoubleVector e1 = minusOne.div(d1);
        DoubleVector n21 = s21.mul(e1);
        DoubleVector d2 = s21.fma(n21, s20.fma(n20, fromArray(SPECIES, m, sum + 8 * WIDTH)));
        e0.intoArray(m, tile);
        n10.intoArray(m, tile + WIDTH);
        n20.intoArray(m, tile + 2 * WIDTH);
        e1.intoArray(m, tile + 4 * WIDTH);
        n21.intoArray(m, tile + 5 * WIDTH);
        minusOne.div(d2).intoArray(m, tile + 8 * WIDTH);
        DoubleVector margin = d0.sub(fromArray(SPECIES, m, tile + 3 * WIDTH))
                .min(d1.sub(fromArray(SPECIES, m, tile + 6 * WIDTH)))
                .min(d2.sub(fromArray(SPECIES, m, tile + 7 * WIDTH)));
        fromArray(SPECIES, pivotMargin, 0).min(margin).intoArray(pivotMargin, 0);
    }
}
