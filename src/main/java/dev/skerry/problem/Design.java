package dev.skerry.problem;

import java.util.Arrays;

/** An immutable point of the search space: one coordinate a {@link Variable}. */
public final class Design {
    private final double[] coordinates;

    private Design(double[] coordinates) {
        this.coordinates = coordinates;
    }

    /** Copies the coordinates as they are; {@link Space#snap(double[])} makes an allowed design of any. */
    public static Design of(double... coordinates) {
        return new Design(coordinates.clone());
    }

    /** For an array that nothing else refers to. */
    static Design owning(double[] coordinates) {
        return new Design(coordinates);
    }

    /** The number of variables. */
    public int size() {
        return coordinates.length;
    }

    /** The coordinate of one variable, counted from 0. */
    public double coordinate(int variable) {
        return coordinates[variable];
    }

    /** A copy of the coordinates. */
    public double[] toArray() {
        return coordinates.clone();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Design design && Arrays.equals(coordinates, design.coordinates);
    }

    /** Mixed by hand: small whole numbers differ only in their high bits, and collide under Arrays.hashCode. */
    @Override
    public int hashCode() {
        long hash = 0;
        for (double coordinate : coordinates) {
            hash = (Long.rotateLeft(hash, 23) ^ Double.doubleToLongBits(coordinate)) * 0x9E3779B97F4A7C15L;
        }
        return Long.hashCode(hash);
    }

    @Override
    public String toString() {
        return Arrays.toString(coordinates);
    }
}
