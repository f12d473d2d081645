package dev.skerry.linalg;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;
import org.ejml.dense.row.decomposition.eig.symm.SymmetricQREigenHelper_DDRM;
import org.ejml.dense.row.decomposition.eig.symm.SymmetricQrAlgorithm_DDRM;

/** The small banded matrix that Lanczos projects one pencil onto: its Ritz values, and whether they have converged. */
final class Projection {
    /** Ritz values closer than this share are one cluster, and converge together. */
    private static final double CLUSTER = 1e-4;

    private final SymmetricQrAlgorithm_DDRM tridiagonal = new SymmetricQrAlgorithm_DDRM(new ForgetfulHelper());
    /** Column by column, from the diagonal down. */
    private double[] band = new double[0];
    /** In descending order. */
    private double[] values = new double[0];

    private double[] downward = new double[0];
    private double[] upward = new double[0];
    private double[][] vectors = new double[0][];
    private int block;
    private int size;
    private int separated;
    private double separator;
    private boolean converged;

    void reset(int blockSize) {
        block = blockSize;
        converged = false;
        Arrays.fill(band, 0);
    }

    void set(int column, int belowDiagonal, double value) {
        if (band.length < (column + 1) * (block + 1)) {
            band = Arrays.copyOf(band, 2 * (column + 1) * (block + 1));
        }
        band[column * (block + 1) + belowDiagonal] = value;
    }

    boolean converged() {
        return converged;
    }

    double value(int rank) {
        return values[rank];
    }

    /** A number in a clear gap below the wanted Ritz values; 0 if the basis is complete, so that none can be missing. */
    double separator() {
        return separator;
    }

    /** How many Ritz values lie above the separator. */
    int separated() {
        return separated;
    }

    double[] eigenvector(int rank) {
        return vectors[rank];
    }

    /**
     * Finds the Ritz values of the leading {@code steps} rows and columns. The error of those above the separator is at
     * most their squared residual over the gap, if no other eigenvalue lies above it (Mathias 1998).
     */
    boolean solve(int steps, int count, boolean complete, double tolerance) {
        size = steps;
        if (values.length < size) {
            values = new double[2 * size];
            downward = new double[2 * size];
            upward = new double[2 * size];
        }
        if (count > size || !finite() || !(block == 1 ? solveTridiagonal() : solveDense())) {
            return false;
        }
        separator = 0;
        if (complete) {
            converged = true;
            return true;
        }
        separated = count;
        while (separated < size && values[separated] > (1 - CLUSTER) * values[separated - 1]) {
            separated++;
        }
        if (separated == size) {
            return false;
        }
        double least = values[separated - 1];
        // Near the wanted values, as the next Ritz value is still well short of its eigenvalue.
        double gap = Math.min(0.25 * (least - values[separated]), 0.02 * least);
        separator = least - gap;
        double allowed = tolerance * least * gap;
        for (int rank = separated - 1; rank >= 0 && allowed >= 0; rank--) {
            allowed -= block == 1 ? tridiagonalResidual(values[rank]) : denseResidual(rank);
        }
        converged = allowed >= 0;
        return converged;
    }

    private boolean finite() {
        double sum = 0;
        for (int i = 0; i < size * (block + 1); i++) {
            sum += band[i];
        }
        return Double.isFinite(sum);
    }

    private double at(int column, int belowDiagonal) {
        return band[column * (block + 1) + belowDiagonal];
    }

    private boolean solveTridiagonal() {
        for (int i = 0; i < size; i++) {
            downward[i] = at(i, 0);
            upward[i] = at(i, 1);
        }
        tridiagonal.setFastEigenvalues(true);
        if (!tridiagonal.process(size, downward, upward)) {
            return false;
        }
        for (int i = 0; i < size; i++) {
            double value = tridiagonal.getEigenvalue(i);
            int place = i;
            for (; place > 0 && values[place - 1] < value; place--) {
                values[place] = values[place - 1];
            }
            values[place] = value;
        }
        return true;
    }

    /** The squared residual, from the eigenvector's last component by a twisted factorisation (Parlett, Dhillon 1997). */
    private double tridiagonalResidual(double value) {
        int last = size - 1;
        double tiny = 1e-18 * value;
        downward[0] = nonZero(at(0, 0) - value, tiny);
        upward[last] = nonZero(at(last, 0) - value, tiny);
        for (int i = 1, k = last - 1; i <= last; i++, k--) {
            downward[i] = nonZero(at(i, 0) - value - at(i - 1, 1) * at(i - 1, 1) / downward[i - 1], tiny);
            upward[k] = nonZero(at(k, 0) - value - at(k, 1) * at(k, 1) / upward[k + 1], tiny);
        }
        int twist = 0;
        double leastPivot = Double.POSITIVE_INFINITY;
        for (int i = 0; i <= last; i++) {
            double pivot = Math.abs(downward[i] + upward[i] - (at(i, 0) - value));
            if (pivot < leastPivot) {
                leastPivot = pivot;
                twist = i;
            }
        }
        double squaredNorm = 1;
        double component = 1;
        for (int i = twist - 1; i >= 0; i--) {
            component *= at(i, 1) / downward[i];
            squaredNorm += component * component;
        }
        component = 1;
        for (int i = twist + 1; i <= last; i++) {
            component *= at(i - 1, 1) / upward[i];
            squaredNorm += component * component;
        }
        double residual = at(last, 1) * component;
        return residual * residual / squaredNorm;
    }

    private static double nonZero(double pivot, double tiny) {
        return pivot == 0 ? tiny : pivot;
    }

    private boolean solveDense() {
        DMatrixRMaj matrix = new DMatrixRMaj(size, size);
        for (int column = 0; column < size; column++) {
            for (int row = column; row < Math.min(size, column + block + 1); row++) {
                matrix.set(row, column, at(column, row - column));
                matrix.set(column, row, at(column, row - column));
            }
        }
        // A new one each time: EJML's fails when it is used again for a smaller matrix.
        SymmetricQRAlgorithmDecomposition_DDRM dense = new SymmetricQRAlgorithmDecomposition_DDRM(true);
        dense.setComputeVectorsWithValues(true);
        if (!dense.decompose(matrix)) {
            return false;
        }
        vectors = new double[size][];
        int[] denseRank = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -dense.getEigenvalue(i).real))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int rank = 0; rank < size; rank++) {
            values[rank] = dense.getEigenvalue(denseRank[rank]).real;
            vectors[rank] = dense.getEigenVector(denseRank[rank]).data;
        }
        return true;
    }

    private double denseResidual(int rank) {
        double[] vector = vectors[rank];
        double sum = 0;
        for (int row = size; row < size + block; row++) {
            double component = 0;
            for (int column = Math.max(0, row - block); column < size; column++) {
                component += at(column, row - column) * vector[column];
            }
            sum += component * component;
        }
        return sum;
    }

    /** EJML draws a shift at random where QR stalls. Seeded anew for each matrix, no result depends on an earlier one. */
    private static final class ForgetfulHelper extends SymmetricQREigenHelper_DDRM {
        @Override
        public void reset(int size) {
            super.reset(size);
            rand.setSeed(1);
        }
    }
}
