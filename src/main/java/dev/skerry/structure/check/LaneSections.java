package dev.skerry.structure.check;

import static dev.skerry.linalg.Lanes.WIDTH;

import dev.skerry.linalg.Lanes;
import dev.skerry.structure.Section;
import dev.skerry.structure.code.FrameCode;
import java.util.Arrays;
import java.util.Optional;

/** The section in each slot of each lane, as a row of the numbers that the checks read. */
final class LaneSections {
    static final int AREA = 0;
    static final int INVERSE_GYRATION = 1;
    static final int INERTIA = 2;
    static final int INVERSE_AREA = 3;
    static final int INVERSE_SX = 4;
    static final int INVERSE_RX = 5;
    static final int INVERSE_RY = 6;
    static final int MP = 7;
    static final int LP = 8;
    static final int LR = 9;
    /** The loss of moment for each unit of unbraced length from Lp to Lr. */
    static final int LATERAL_SLOPE = 10;

    static final int INVERSE_LOCAL = 11;
    static final int TORSION = 12;
    static final int WARPING = 13;

    private final int columns;
    final double[] values;

    LaneSections(Rules rules) {
        columns = columns(rules);
        values = Lanes.allocate(columns * rules.mesh().slots());
        Arrays.fill(values, 1);
    }

    static double[] row(Rules rules, Section section) {
        double[] row = new double[WARPING + 1];
        fillBare(row, section.area(), section.gyration(), section.inertia());
        Section.Shape shape = section.shape();
        Optional<FrameCode> code = rules.frameCode(1);
        row[INVERSE_SX] = section.sx() > 0 ? 1 / section.sx() : 0;
        if (shape != null) {
            row[INVERSE_RX] = 1 / shape.rx();
            row[INVERSE_RY] = 1 / shape.ry();
        }
        if (code.isPresent()) {
            FrameCode.Flexure flexure = code.get().flexure(section);
            row[MP] = flexure.mp();
            row[LP] = flexure.lp();
            row[LR] = flexure.lr();
            row[LATERAL_SLOPE] = (flexure.mp() - flexure.mr()) / (flexure.lr() - flexure.lp());
            row[INVERSE_LOCAL] = 1 / flexure.local();
            row[TORSION] = flexure.torsion();
            row[WARPING] = flexure.warping();
        }
        return row;
    }

    static void fillBare(double[] row, double area, double gyration, double inertia) {
        row[AREA] = area;
        row[INVERSE_GYRATION] = 1 / gyration;
        row[INERTIA] = inertia;
        row[INVERSE_AREA] = 1 / area;
    }

    void set(int lane, int slot, double[] row) {
        for (int column = 0, at = rowOf(slot) + lane; column < columns; column++, at += WIDTH) {
            values[at] = row[column];
        }
    }

    /** Where a slot's first column is in {@link #values}. */
    int rowOf(int slot) {
        return slot * columns * WIDTH;
    }

    private static int columns(Rules rules) {
        return 1 + (rules.mesh().model().frame() ? WARPING : INVERSE_GYRATION);
    }
}
