package dev.skerry.linalg;

import static dev.skerry.linalg.Lanes.SPECIES;
import static dev.skerry.linalg.Lanes.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/** A {@link Pencil} in each vector lane, over a {@link LaneFactor}. */
final class LanePencil implements Pencil {
    private final TilePattern pattern;
    private final LaneSolver stiffness;
    private final SparseTerms mass;
    private final int length;
    private final double[] massEntries;
    private final double[] inverseRootPivots;
    private final double[] work;

    LanePencil(TilePattern pattern, LaneSolver stiffness, SparseTerms mass) {
        this.pattern = pattern;
        this.stiffness = stiffness;
        this.mass = mass;
        length = mass.rows();
        massEntries = Lanes.allocate(mass.column().length);
        inverseRootPivots = Lanes.allocate(length);
        work = Lanes.allocate(length);
    }

    /** To be called after each factorisation. */
    void prepare(double[] parameters) {
        stiffness.inverseRootPivots(inverseRootPivots);
        for (int entry = 0; entry < mass.column().length; entry++) {
            assemble(entry, parameters);
        }
    }

    private void assemble(int entry, double[] parameters) {
        DoubleVector sum = broadcast(SPECIES, 0.0);
        for (int term = mass.termStart()[entry]; term < mass.termStart()[entry + 1]; term++) {
            sum = fromArray(SPECIES, parameters, mass.parameter()[term] * WIDTH)
                    .fma(broadcast(SPECIES, mass.value()[term]), sum);
        }
        sum.intoArray(massEntries, entry * WIDTH);
    }

    @Override
    public int width() {
        return Lanes.WIDTH;
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public boolean free(int index) {
        return pattern.unknownOf(index) >= 0;
    }

    @Override
    public void apply(double[] vector, double[] result) {
        divideByRootPivots(vector, work);
        stiffness.solveUpper(work);
        multiplyByMass(result);
        stiffness.solveLower(result);
        divideByRootPivots(result, result);
    }

    private void divideByRootPivots(double[] vector, double[] result) {
        for (int i = 0; i < length; i++) {
            fromArray(SPECIES, vector, i * WIDTH)
                    .mul(fromArray(SPECIES, inverseRootPivots, i * WIDTH))
                    .intoArray(result, i * WIDTH);
        }
    }

    private void multiplyByMass(double[] result) {
        int[] rowStart = mass.rowStart();
        int[] column = mass.column();
        for (int row = 0; row < length; row++) {
            DoubleVector sum = broadcast(SPECIES, 0.0);
            for (int entry = rowStart[row]; entry != rowStart[row + 1]; entry++) {
                sum = fromArray(SPECIES, massEntries, entry * WIDTH)
                        .fma(fromArray(SPECIES, work, column[entry] * WIDTH), sum);
            }
            sum.intoArray(result, row * WIDTH);
        }
    }

    @Override
    public void dot(double[] first, double[] second, double[] products) {
        DoubleVector sum0 = broadcast(SPECIES, 0.0), sum1 = sum0, sum2 = sum0;
        for (int i = 0; i < length; i += 3) {
            sum0 = fromArray(SPECIES, first, i * WIDTH).fma(fromArray(SPECIES, second, i * WIDTH), sum0);
            sum1 = fromArray(SPECIES, first, (i + 1) * WIDTH).fma(fromArray(SPECIES, second, (i + 1) * WIDTH), sum1);
            sum2 = fromArray(SPECIES, first, (i + 2) * WIDTH).fma(fromArray(SPECIES, second, (i + 2) * WIDTH), sum2);
        }
        sum0.add(sum1).add(sum2).intoArray(products, 0);
    }

    @Override
    public void subtract(double[] vector, double[] factors, double[] direction) {
        DoubleVector factor = fromArray(SPECIES, factors, 0).neg();
        for (int i = 0; i < length; i++) {
            fromArray(SPECIES, direction, i * WIDTH)
                    .fma(factor, fromArray(SPECIES, vector, i * WIDTH))
                    .intoArray(vector, i * WIDTH);
        }
    }

    @Override
    public void scale(double[] vector, double[] factors) {
        DoubleVector factor = fromArray(SPECIES, factors, 0);
        for (int i = 0; i < length; i++) {
            fromArray(SPECIES, vector, i * WIDTH).mul(factor).intoArray(vector, i * WIDTH);
        }
    }
}
