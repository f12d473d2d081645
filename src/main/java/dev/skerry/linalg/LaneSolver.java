package dev.skerry.linalg;

import static dev.skerry.linalg.LaneFactor.ORIGIN;
import static dev.skerry.linalg.LaneFactor.TILE_LENGTH;
import static dev.skerry.linalg.Lanes.INDEX;
import static dev.skerry.linalg.Lanes.SPECIES;
import static dev.skerry.linalg.Lanes.WIDTH;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/** Solves with what a {@link LaneFactor} factored last. Vectors have three values for each row of tiles. */
public final class LaneSolver {
    private final TilePattern pattern;
    private final double[] memory;

    LaneSolver(TilePattern pattern, double[] memory) {
        this.pattern = pattern;
        this.memory = memory;
    }

    /** How many eigenvalues of that lane's matrix are negative, by Sylvester's law of inertia. */
    int negativePivots(int lane) {
        int count = 0;
        for (int entry = 0; entry < 3 * pattern.rows(); entry++) {
            count += memory[pivotAt(entry) + lane] > 0 ? 1 : 0;
        }
        return count;
    }

    /** Writes 1/√D. */
    void inverseRootPivots(double[] vector) {
        for (int entry = 0; entry < 3 * pattern.rows(); entry++) {
            fromArray(SPECIES, memory, pivotAt(entry)).neg().sqrt().intoArray(vector, entry * WIDTH);
        }
    }

    public void solve(double[] vector) {
        solveLower(vector);
        finishSolve(vector);
    }

    /** The second half of a solve. */
    public void finishSolve(double[] vector) {
        for (int row = 0; row < pattern.rows(); row++) {
            divideByPivots(row, vector);
        }
        solveUpper(vector);
    }

    void solveLower(double[] vector) {
        for (int row = 0; row < pattern.rows(); row++) {
            substituteForward(row, vector);
        }
    }

    void solveUpper(double[] vector) {
        for (int row = pattern.rows() - 1; row >= 0; row--) {
            substituteBackward(row, vector);
        }
    }

    void substituteForward(int row, double[] vector) {
        double[] m = memory;
        int[] columns = pattern.columns();
        int[] rowStart = pattern.rowStart();
        DoubleVector y0 = fromArray(SPECIES, vector, 3 * row * WIDTH),
                y1 = fromArray(SPECIES, vector, (3 * row + 1) * WIDTH),
                y2 = fromArray(SPECIES, vector, (3 * row + 2) * WIDTH);
        int diagonal = rowStart[row + 1] - 1;
        for (int tile = rowStart[row]; tile < diagonal; tile++) {
            int n = (ORIGIN + TILE_LENGTH * tile) & INDEX;
            int x = (3 * WIDTH * columns[tile]) & INDEX;
            DoubleVector x0 = fromArray(SPECIES, vector, x),
                    x1 = fromArray(SPECIES, vector, x + WIDTH),
                    x2 = fromArray(SPECIES, vector, x + 2 * WIDTH);
            y0 = y0.add(fromArray(SPECIES, m, n + 6 * WIDTH)
                    .fma(
                            x2,
                            fromArray(SPECIES, m, n + 3 * WIDTH)
                                    .fma(x1, fromArray(SPECIES, m, n).mul(x0))));
            y1 = y1.add(fromArray(SPECIES, m, n + 7 * WIDTH)
                    .fma(
                            x2,
                            fromArray(SPECIES, m, n + 4 * WIDTH)
                                    .fma(x1, fromArray(SPECIES, m, n + WIDTH).mul(x0))));
            y2 = y2.add(fromArray(SPECIES, m, n + 8 * WIDTH)
                    .fma(
                            x2,
                            fromArray(SPECIES, m, n + 5 * WIDTH)
                                    .fma(
                                            x1,
                                            fromArray(SPECIES, m, n + 2 * WIDTH).mul(x0))));
        }
        int n = ORIGIN + TILE_LENGTH * diagonal;
        y1 = fromArray(SPECIES, m, n + WIDTH).fma(y0, y1);
        y0.intoArray(vector, 3 * row * WIDTH);
        y1.intoArray(vector, (3 * row + 1) * WIDTH);
        fromArray(SPECIES, m, n + 5 * WIDTH)
                .fma(y1, fromArray(SPECIES, m, n + 2 * WIDTH).fma(y0, y2))
                .intoArray(vector, (3 * row + 2) * WIDTH);
    }

    private void divideByPivots(int row, double[] vector) {
        int n = pivotAt(3 * row);
        int x = 3 * WIDTH * row;
        fromArray(SPECIES, vector, x).mul(fromArray(SPECIES, memory, n)).neg().intoArray(vector, x);
        fromArray(SPECIES, vector, x + WIDTH)
                .mul(fromArray(SPECIES, memory, n + 4 * WIDTH))
                .neg()
                .intoArray(vector, x + WIDTH);
        fromArray(SPECIES, vector, x + 2 * WIDTH)
                .mul(fromArray(SPECIES, memory, n + 8 * WIDTH))
                .neg()
                .intoArray(vector, x + 2 * WIDTH);
    }

    private void substituteBackward(int row, double[] vector) {
        double[] m = memory;
        int[] columns = pattern.columns();
        int[] rowStart = pattern.rowStart();
        int diagonal = rowStart[row + 1] - 1;
        int d = ORIGIN + TILE_LENGTH * diagonal;
        DoubleVector x2 = fromArray(SPECIES, vector, (3 * row + 2) * WIDTH);
        DoubleVector x1 =
                fromArray(SPECIES, m, d + 5 * WIDTH).fma(x2, fromArray(SPECIES, vector, (3 * row + 1) * WIDTH));
        DoubleVector x0 = fromArray(SPECIES, m, d + WIDTH)
                .fma(x1, fromArray(SPECIES, m, d + 2 * WIDTH).fma(x2, fromArray(SPECIES, vector, 3 * row * WIDTH)));
        x0.intoArray(vector, 3 * row * WIDTH);
        x1.intoArray(vector, (3 * row + 1) * WIDTH);
        for (int tile = diagonal - 1; tile >= rowStart[row]; tile--) {
            int n = (ORIGIN + TILE_LENGTH * tile) & INDEX;
            int y = (3 * WIDTH * columns[tile]) & INDEX;
            DoubleVector y0 = fromArray(SPECIES, m, n)
                    .fma(
                            x0,
                            fromArray(SPECIES, m, n + WIDTH)
                                    .fma(
                                            x1,
                                            fromArray(SPECIES, m, n + 2 * WIDTH)
                                                    .fma(x2, fromArray(SPECIES, vector, y))));
            DoubleVector y1 = fromArray(SPECIES, m, n + 3 * WIDTH)
                    .fma(
                            x0,
                            fromArray(SPECIES, m, n + 4 * WIDTH)
                                    .fma(
                                            x1,
                                            fromArray(SPECIES, m, n + 5 * WIDTH)
                                                    .fma(x2, fromArray(SPECIES, vector, y + WIDTH))));
            DoubleVector y2 = fromArray(SPECIES, m, n + 6 * WIDTH)
                    .fma(
                            x0,
                            fromArray(SPECIES, m, n + 7 * WIDTH)
                                    .fma(
                                            x1,
                                            fromArray(SPECIES, m, n + 8 * WIDTH)
                                                    .fma(x2, fromArray(SPECIES, vector, y + 2 * WIDTH))));
            y0.intoArray(vector, y);
            y1.intoArray(vector, y + WIDTH);
            y2.intoArray(vector, y + 2 * WIDTH);
        }
    }

    private int pivotAt(int entry) {
        return ORIGIN + TILE_LENGTH * (pattern.rowStart()[entry / 3 + 1] - 1) + 4 * WIDTH * (entry % 3);
    }
}
