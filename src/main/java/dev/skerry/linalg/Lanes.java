package dev.skerry.linalg;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Arrays that hold several problems side by side: value {@code i} of lane {@code l} is at {@code i * WIDTH + l}. Only
 * exactly rounded lane-wise operations are used on them, so no result depends on its lane or on the width.
 *
 * <p>Never pass a vector to a helper method, or return one. The JIT always inlines the Vector API's own methods, but
 * stops inlining others in a large compilation, and then puts each such vector on the heap: four times slower.
 */
public final class Lanes {
    public static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    public static final int WIDTH = SPECIES.length();

    /**
     * Leaves every index as it is. Masked with this, an index cannot overflow, so the JIT folds the offsets that are added
     * to it into the addresses; otherwise each costs three instructions.
     */
    static final int INDEX = (1 << 30) - 1;

    private Lanes() {}

    public static double[] allocate(int values) {
        return new double[Math.multiplyExact(values, WIDTH)];
    }
}
