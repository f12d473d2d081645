package dev.skerry.algorithm;

import dev.skerry.problem.Design;
import dev.skerry.problem.Evaluation;
import dev.skerry.problem.Failure;
import dev.skerry.problem.Solution;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes and reads the pieces of an algorithm's state, to the last bit. Damaged input is an {@link IOException}. */
public final class StateIo {
    private static final int LONGEST = 1 << 24;

    private StateIo() {}

    /** How one item of a list, or a value that may be null, is written. */
    @FunctionalInterface
    public interface Writer<T> {
        /** Writes the value. */
        void write(DataOutput out, T value) throws IOException;
    }

    /** The counterpart of a {@link Writer}. */
    @FunctionalInterface
    public interface Reader<T> {
        /** Reads exactly what was written for one value. */
        T read(DataInput in) throws IOException;
    }

    /** Writes the length, and then the numbers. */
    public static void writeDoubles(DataOutput out, double[] values) throws IOException {
        out.writeInt(values.length);
        for (double value : values) {
            out.writeDouble(value);
        }
    }

    /** Reads what {@link #writeDoubles} wrote. */
    public static double[] readDoubles(DataInput in) throws IOException {
        double[] values = new double[readLength(in)];
        for (int i = 0; i < values.length; i++) {
            values[i] = in.readDouble();
        }
        return values;
    }

    /** Writes the coordinates. */
    public static void writeDesign(DataOutput out, Design design) throws IOException {
        writeDoubles(out, design.toArray());
    }

    /** Reads what {@link #writeDesign} wrote. */
    public static Design readDesign(DataInput in) throws IOException {
        return Design.of(readDoubles(in));
    }

    /** Writes an evaluation, failed or not. */
    public static void writeEvaluation(DataOutput out, Evaluation evaluation) throws IOException {
        Failure failure = evaluation.failure();
        out.writeUTF(failure == null ? "" : failure.name());
        out.writeDouble(evaluation.objective());
        out.writeDouble(evaluation.violation());
    }

    /** Reads what {@link #writeEvaluation} wrote. */
    public static Evaluation readEvaluation(DataInput in) throws IOException {
        String failure = in.readUTF();
        try {
            return new Evaluation(
                    in.readDouble(), in.readDouble(), failure.isEmpty() ? null : Failure.valueOf(failure));
        } catch (IllegalArgumentException e) {
            throw new IOException("The saved state is damaged: it names an unknown failure", e);
        }
    }

    /** Writes a design with its evaluation. */
    public static void writeSolution(DataOutput out, Solution solution) throws IOException {
        writeDesign(out, solution.design());
        writeEvaluation(out, solution.evaluation());
    }

    /** Reads what {@link #writeSolution} wrote. */
    public static Solution readSolution(DataInput in) throws IOException {
        return new Solution(readDesign(in), readEvaluation(in));
    }

    /** Writes the size, and then each item in the collection's order. */
    public static <T> void writeList(DataOutput out, Collection<T> values, Writer<T> writer) throws IOException {
        out.writeInt(values.size());
        for (T value : values) {
            writer.write(out, value);
        }
    }

    /** Reads what {@link #writeList} wrote, into a list that may be changed. */
    public static <T> List<T> readList(DataInput in, Reader<T> reader) throws IOException {
        List<T> values = new ArrayList<>();
        for (int left = readLength(in); left > 0; left--) {
            values.add(reader.read(in));
        }
        return values;
    }

    /** Writes whether there is a value, and then the value if so. */
    public static <T> void writeNullable(DataOutput out, @Nullable T value, Writer<T> writer) throws IOException {
        out.writeBoolean(value != null);
        if (value != null) {
            writer.write(out, value);
        }
    }

    /** Reads what {@link #writeNullable} wrote. */
    public static <T> @Nullable T readNullable(DataInput in, Reader<T> reader) throws IOException {
        return in.readBoolean() ? reader.read(in) : null;
    }

    /** Reads the version byte with which a state begins, and refuses any other. */
    public static void requireFormat(DataInput in, int format) throws IOException {
        int found = in.readUnsignedByte();
        if (found != format) {
            throw new IOException("The saved state has format " + found + ", but this version reads " + format);
        }
    }

    private static int readLength(DataInput in) throws IOException {
        int length = in.readInt();
        if (length < 0 || length > LONGEST) {
            throw new IOException("The saved state is damaged: it has a list of length " + length);
        }
        return length;
    }
}
