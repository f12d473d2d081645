package dev.skerry.algorithm.sora;

import dev.skerry.algorithm.StateIo;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Turns each limit's ratio at the mean into its ratio at its most probable point, so that a design costs one analysis
 * however many limits it has. It is exact at the design where it was measured.
 *
 * @param anchor the values of that design's variables
 */
record Shift(double[] anchor, List<Shift.Term> terms) {
    /** A ratio below this says too little of its scatter to be multiplied, and is added to instead. */
    static final double LEAST_BASE = 0.2;

    /**
     * One limit's shift.
     *
     * @param tilt how the result changes with each variable, as a power of it; empty where that is not known
     */
    record Term(double factor, double addend, double[] tilt) {
        static Term rising(double ratio, double rise, double[] tilt) {
            double factor = 1 + rise / Math.max(ratio, LEAST_BASE);
            return new Term(factor, ratio + rise - factor * ratio, tilt);
        }

        double of(double ratio) {
            return factor * ratio + addend;
        }

        double tiltAfter(double[] logMoves) {
            double exponent = 0;
            for (int j = 0; j < tilt.length; j++) {
                exponent += tilt[j] * logMoves[j];
            }
            return tilt.length == 0 ? 1 : StrictMath.exp(exponent);
        }

        private static void write(DataOutput out, Term term) throws IOException {
            out.writeDouble(term.factor);
            out.writeDouble(term.addend);
            StateIo.writeDoubles(out, term.tilt);
        }

        private static Term read(DataInput in) throws IOException {
            return new Term(in.readDouble(), in.readDouble(), StateIo.readDoubles(in));
        }
    }

    /** The first cycle's: the deterministic problem. */
    static Shift none(int limits) {
        return new Shift(new double[0], Collections.nCopies(limits, new Term(1, 0, new double[0])));
    }

    /** What each limit's tilt multiplies it by, at a design with these values. */
    double[] tiltsAt(double[] values) {
        double[] logMoves = new double[anchor.length];
        Arrays.setAll(logMoves, j -> StrictMath.log(values[j] / anchor[j]));
        double[] tilts = new double[terms.size()];
        Arrays.setAll(tilts, limit -> terms.get(limit).tiltAfter(logMoves));
        return tilts;
    }

    void write(DataOutput out) throws IOException {
        StateIo.writeDoubles(out, anchor);
        StateIo.writeList(out, terms, Term::write);
    }

    static Shift read(DataInput in) throws IOException {
        return new Shift(StateIo.readDoubles(in), StateIo.readList(in, Term::read));
    }
}
