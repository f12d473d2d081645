package dev.skerry.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The lowest eigenpairs of one problem K·x = λ·M·x, from K's {@link SparseCholesky} factor. */
public final class SparseEigen {
    /** So tight that the residual alone bounds the error, whatever the gaps are. */
    static final double TIGHT = 1e-19;
    /** An eigenvalue this many times the lowest belongs to a motion with no mass. */
    static final double MASSLESS = 1e14;

    /** An eigenvalue and its vector, scaled so that xᵀ·M·x = 1. */
    public record Pair(double value, double[] vector) {}

    private final SparseCholesky stiffness;
    private final SparseTerms mass;
    private final double[] massEntries;
    private final BlockLanczos lanczos;

    public SparseEigen(SparseCholesky stiffness, AffineMatrix mass) {
        this.stiffness = stiffness;
        this.mass = SparseTerms.lowerTriangle(mass);
        massEntries = new double[this.mass.column().length];
        lanczos = new BlockLanczos(new Operator(stiffness.size()));
    }

    /** The lowest pairs in ascending order, after K is factored; fewer than asked if no more can be found. */
    public List<Pair> lowest(int count, double[] parameters) {
        mass.assemble(parameters, massEntries);
        int wanted = Math.min(count, stiffness.size());
        // A block larger than the count cannot miss a repeated eigenvalue among those wanted.
        lanczos.run(wanted, wanted + 1, TIGHT, new boolean[] {true});
        Projection projection = lanczos.projection(0);
        List<Pair> pairs = new ArrayList<>();
        for (int rank = 0; projection.converged() && rank < wanted; rank++) {
            double inverse = projection.value(rank);
            if (!(inverse * MASSLESS > projection.value(0))) {
                break;
            }
            double[] vector = stiffness.size() == 1 ? new double[] {1} : lanczos.ritzVector(rank);
            stiffness.solveUpper(vector);
            for (int i = 0; i < vector.length; i++) {
                vector[i] /= Math.sqrt(inverse);
            }
            pairs.add(new Pair(1 / inverse, vector));
        }
        return pairs;
    }

    /** Whether the last search ended as it should, so that any pair which it left out has no mass. */
    public boolean converged() {
        return lanczos.projection(0).converged() || Arrays.stream(massEntries).allMatch(entry -> entry == 0);
    }

    private final class Operator implements Pencil {
        private final double[] work;

        Operator(int size) {
            work = new double[size];
        }

        @Override
        public int width() {
            return 1;
        }

        @Override
        public int length() {
            return work.length;
        }

        @Override
        public boolean free(int index) {
            return true;
        }

        @Override
        public void apply(double[] vector, double[] result) {
            System.arraycopy(vector, 0, work, 0, work.length);
            stiffness.solveUpper(work);
            for (int row = 0; row < work.length; row++) {
                double sum = 0;
                for (int entry = mass.rowStart()[row]; entry < mass.rowStart()[row + 1]; entry++) {
                    int column = mass.column()[entry];
                    sum += massEntries[entry] * work[column];
                    if (column != row) {
                        result[column] += massEntries[entry] * work[row];
                    }
                }
                result[row] = sum;
            }
            stiffness.solveLower(result);
        }

        @Override
        public void dot(double[] first, double[] second, double[] products) {
            double sum = 0;
            for (int i = 0; i < first.length; i++) {
                sum += first[i] * second[i];
            }
            products[0] = sum;
        }

        @Override
        public void subtract(double[] vector, double[] factors, double[] direction) {
            double factor = factors[0];
            for (int i = 0; i < vector.length; i++) {
                vector[i] -= factor * direction[i];
            }
        }

        @Override
        public void scale(double[] vector, double[] factors) {
            double factor = factors[0];
            for (int i = 0; i < vector.length; i++) {
                vector[i] *= factor;
            }
        }
    }
}
