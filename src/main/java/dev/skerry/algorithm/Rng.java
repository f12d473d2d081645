package dev.skerry.algorithm;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.apache.commons.rng.RestorableUniformRandomProvider;
import org.apache.commons.rng.core.RandomProviderDefaultState;
import org.apache.commons.rng.simple.RandomSource;

/** A random generator (xoshiro256++) that can be saved, and gives the same numbers on every machine. */
public final class Rng {
    private final RestorableUniformRandomProvider source;

    /** The same seed gives the same numbers. */
    public Rng(long seed) {
        source = RandomSource.XO_SHI_RO_256_PP.create(seed);
    }

    /** Any long, all equally likely. */
    public long nextLong() {
        return source.nextLong();
    }

    /** From 0 up to, but without, {@code bound}. */
    public int nextInt(int bound) {
        return source.nextInt(bound);
    }

    /** From 0 up to, but without, 1. */
    public double nextDouble() {
        return source.nextDouble();
    }

    /** Uniform from {@code low} to {@code high}. */
    public double between(double low, double high) {
        return low + nextDouble() * (high - low);
    }

    /** True with this probability. */
    public boolean chance(double probability) {
        return nextDouble() < probability;
    }

    /** A standard normal number, by Marsaglia's polar method. */
    public double nextGaussian() {
        while (true) {
            double x = between(-1, 1);
            double y = between(-1, 1);
            double square = x * x + y * y;
            if (square > 0 && square < 1) {
                return x * Math.sqrt(-2 * StrictMath.log(square) / square);
            }
        }
    }

    /** {@code count} different numbers from 0 up to, but without, {@code bound}. */
    public int[] sample(int count, int bound) {
        int[] numbers = new int[bound];
        Arrays.setAll(numbers, i -> i);
        for (int i = 0; i < count; i++) {
            int other = i + nextInt(bound - i);
            int drawn = numbers[other];
            numbers[other] = numbers[i];
            numbers[i] = drawn;
        }
        return Arrays.copyOf(numbers, count);
    }

    /** Writes the generator's state. */
    public void save(DataOutput out) throws IOException {
        out.write(state());
    }

    /** Goes on from the state that {@link #save} wrote. */
    public void restore(DataInput in) throws IOException {
        byte[] state = state();
        in.readFully(state);
        source.restoreState(new RandomProviderDefaultState(state));
    }

    private byte[] state() {
        return ((RandomProviderDefaultState) source.saveState()).getState();
    }
}
