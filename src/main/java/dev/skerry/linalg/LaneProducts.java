package dev.skerry.linalg;

import static dev.skerry.linalg.LaneFactor.TILE_LENGTH;
import static dev.skerry.linalg.Lanes.INDEX;
import static dev.skerry.linalg.Lanes.SPECIES;
import static dev.skerry.linalg.Lanes.WIDTH;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/** The sums of products of tiles, where nearly all of a large factorisation's time is spent. */
final class LaneProducts {
    private LaneProducts() {}

    /** The tile at {@code slot} becomes that at {@code sum} plus the products of two runs of tiles. */
    static void add(double[] m, int sum, int slot, int first, int second, int tiles) {
        sum &= INDEX;
        slot &= INDEX;
        DoubleVector s00 = fromArray(SPECIES, m, sum),
                s10 = fromArray(SPECIES, m, sum + WIDTH),
                s20 = fromArray(SPECIES, m, sum + 2 * WIDTH);
        DoubleVector s01 = fromArray(SPECIES, m, sum + 3 * WIDTH),
                s11 = fromArray(SPECIES, m, sum + 4 * WIDTH),
                s21 = fromArray(SPECIES, m, sum + 5 * WIDTH);
        DoubleVector s02 = fromArray(SPECIES, m, sum + 6 * WIDTH),
                s12 = fromArray(SPECIES, m, sum + 7 * WIDTH),
                s22 = fromArray(SPECIES, m, sum + 8 * WIDTH);
        int a = first;
        int b = second;
        int end = first + TILE_LENGTH * tiles;
        do {
            a &= INDEX;
            b &= INDEX;
            DoubleVector b0 = fromArray(SPECIES, m, b),
                    b1 = fromArray(SPECIES, m, b + WIDTH),
                    b2 = fromArray(SPECIES, m, b + 2 * WIDTH);
            DoubleVector a0 = fromArray(SPECIES, m, a),
                    a1 = fromArray(SPECIES, m, a + WIDTH),
                    a2 = fromArray(SPECIES, m, a + 2 * WIDTH);
            s00 = a0.fma(b0, s00);
            s01 = a0.fma(b1, s01);
            s02 = a0.fma(b2, s02);
            s10 = a1.fma(b0, s10);
            s11 = a1.fma(b1, s11);
            s12 = a1.fma(b2, s12);
            s20 = a2.fma(b0, s20);
            s21 = a2.fma(b1, s21);
            s22 = a2.fma(b2, s22);
            a += 3 * WIDTH;
            b += 3 * WIDTH;
        } while (a != end);
        s00.intoArray(m, slot);
        s10.intoArray(m, slot + WIDTH);
        s20.intoArray(m, slot + 2 * WIDTH);
        s01.intoArray(m, slot + 3 * WIDTH);
        s11.intoArray(m, slot + 4 * WIDTH);
        s21.intoArray(m, slot + 5 * WIDTH);
        s02.intoArray(m, slot + 6 * WIDTH);
        s12.intoArray(m, slot + 7 * WIDTH);
        s22.intoArray(m, slot + 8 * WIDTH);
    }

    /**
     * The same for two tiles whose second run is one. That takes 27 registers, and a quarter fewer loads.
     */
    static void addTwice(
            double[] m, int sum, int slot, int first, int twinSum, int twinSlot, int twinFirst, int second, int tiles) {
        sum &= INDEX;
        slot &= INDEX;
        twinSum &= INDEX;
        twinSlot &= INDEX;
        DoubleVector s00 = fromArray(SPECIES, m, sum),
                s10 = fromArray(SPECIES, m, sum + WIDTH),
                s20 = fromArray(SPECIES, m, sum + 2 * WIDTH);
        DoubleVector s01 = fromArray(SPECIES, m, sum + 3 * WIDTH),
                s11 = fromArray(SPECIES, m, sum + 4 * WIDTH),
                s21 = fromArray(SPECIES, m, sum + 5 * WIDTH);
        DoubleVector s02 = fromArray(SPECIES, m, sum + 6 * WIDTH),
                s12 = fromArray(SPECIES, m, sum + 7 * WIDTH),
                s22 = fromArray(SPECIES, m, sum + 8 * WIDTH);
        DoubleVector t00 = fromArray(SPECIES, m, twinSum),
                t10 = fromArray(SPECIES, m, twinSum + WIDTH),
                t20 = fromArray(SPECIES, m, twinSum + 2 * WIDTH);
        DoubleVector t01 = fromArray(SPECIES, m, twinSum + 3 * WIDTH),
                t11 = fromArray(SPECIES, m, twinSum + 4 * WIDTH),
                t21 = fromArray(SPECIES, m, twinSum + 5 * WIDTH);
        DoubleVector t02 = fromArray(SPECIES, m, twinSum + 6 * WIDTH),
                t12 = fromArray(SPECIES, m, twinSum + 7 * WIDTH),
                t22 = fromArray(SPECIES, m, twinSum + 8 * WIDTH);
        int a = first;
        int c = twinFirst;
        int b = second;
        int end = first + TILE_LENGTH * tiles;
        do {
            a &= INDEX;
            c &= INDEX;
            b &= INDEX;
            DoubleVector b0 = fromArray(SPECIES, m, b),
                    b1 = fromArray(SPECIES, m, b + WIDTH),
                    b2 = fromArray(SPECIES, m, b + 2 * WIDTH);
            DoubleVector a0 = fromArray(SPECIES, m, a),
                    a1 = fromArray(SPECIES, m, a + WIDTH),
                    a2 = fromArray(SPECIES, m, a + 2 * WIDTH);
            DoubleVector c0 = fromArray(SPECIES, m, c),
                    c1 = fromArray(SPECIES, m, c + WIDTH),
                    c2 = fromArray(SPECIES, m, c + 2 * WIDTH);
            s00 = a0.fma(b0, s00);
            s01 = a0.fma(b1, s01);
            s02 = a0.fma(b2, s02);
            s10 = a1.fma(b0, s10);
            s11 = a1.fma(b1, s11);
            s12 = a1.fma(b2, s12);
            s20 = a2.fma(b0, s20);
            s21 = a2.fma(b1, s21);
            s22 = a2.fma(b2, s22);
            t00 = c0.fma(b0, t00);
            t01 = c0.fma(b1, t01);
            t02 = c0.fma(b2, t02);
            t10 = c1.fma(b0, t10);
            t11 = c1.fma(b1, t11);
            t12 = c1.fma(b2, t12);
            t20 = c2.fma(b0, t20);
            t21 = c2.fma(b1, t21);
            t22 = c2.fma(b2, t22);
            a += 3 * WIDTH;
            c += 3 * WIDTH;
            b += 3 * WIDTH;
        } while (a != end);
        s00.intoArray(m, slot);
        s10.intoArray(m, slot + WIDTH);
        s20.intoArray(m, slot + 2 * WIDTH);
        s01.intoArray(m, slot + 3 * WIDTH);
        s11.intoArray(m, slot + 4 * WIDTH);
        s21.intoArray(m, slot + 5 * WIDTH);
        s02.intoArray(m, slot + 6 * WIDTH);
        s12.intoArray(m, slot + 7 * WIDTH);
        s22.intoArray(m, slot + 8 * WIDTH);
        t00.intoArray(m, twinSlot);
        t10.intoArray(m, twinSlot + WIDTH);
        t20.intoArray(m, twinSlot + 2 * WIDTH);
        t01.intoArray(m, twinSlot + 3 * WIDTH);
        t11.intoArray(m, twinSlot + 4 * WIDTH);
        t21.intoArray(m, twinSlot + 5 * WIDTH);
        t02.intoArray(m, twinSlot + 6 * WIDTH);
        t12.intoArray(m, twinSlot + 7 * WIDTH);
        t22.intoArray(m, twinSlot + 8 * WIDTH);
    }
}
