package dev.skerry.structure.code;

import dev.skerry.structure.Section;
import dev.skerry.structure.Units;
import java.util.Objects;

/** AISC LRFD, 3rd edition (2001), for I-shapes under axial force and strong-axis bending. */
public record FrameCode(double modulus, double yieldStress, Units units) {
    public static final double TENSION_FACTOR = 0.9;
    public static final double COMPRESSION_FACTOR = 0.85;
    public static final double FLEXURE_FACTOR = 0.9;
    /** The λ² up to which a column buckles inelastically. */
    public static final double INELASTIC_LIMIT = 1.5 * 1.5;
    /** The share of axial capacity at which equation H1-1a takes over from H1-1b. */
    public static final double AXIAL_THRESHOLD = 0.2;

    private static final double SHEAR_MODULUS_KSI = 11200;
    private static final double RESIDUAL_STRESS_KSI = 10;

    /**
     * What a section's flexural strength depends on, whatever its length.
     *
     * @param local the lesser of Mp and the moment at which a flange buckles
     * @param torsion π·√(E·Iy·G·J)
     * @param warping π²·E·√(Iy·Cw)
     */
    public record Flexure(double mp, double mr, double lp, double lr, double local, double torsion, double warping) {
        /** The lateral-torsional buckling moment for Cb = 1 (equations F1-2 and F1-13); infinite up to Lp. */
        public double lateral(double unbracedLength) {
            if (unbracedLength <= lp) {
                return Double.POSITIVE_INFINITY;
            }
            double warped = warping / unbracedLength;
            return unbracedLength <= lr
                    ? mp - (mp - mr) * (unbracedLength - lp) / (lr - lp)
                    : Math.sqrt(torsion * torsion + warped * warped) / unbracedLength;
        }
    }

    /** FL, the yield stress less the residual stress of rolling. */
    public double flangeStress() {
        return yieldStress - RESIDUAL_STRESS_KSI * units.ksi();
    }

    /** K of a column free to sway, from the stiffness ratios G at its ends (Dumonteil 1992). */
    public static double effectiveLength(double first, double second) {
        return Math.sqrt((1.6 * first * second + 4 * (first + second) + 7.5) / (first + second + 7.5));
    }

    /** Cb, from the greatest moment and those at the quarter points (equation F1-3). */
    public static double momentGradient(double greatest, double quarter, double middle, double threeQuarters) {
        return greatest == 0
                ? 1
                : 12.5
                        * greatest
                        / (2.5 * greatest + 3 * Math.abs(quarter) + 4 * Math.abs(middle) + 3 * Math.abs(threeQuarters));
    }

    /** Equations H1-1a and H1-1b, from the shares of axial and flexural capacity. */
    public static double interaction(double axial, double flexural) {
        return axial >= AXIAL_THRESHOLD ? axial + 8 * flexural / 9 : axial / 2 + flexural;
    }

    public double tensionCapacity(Section section) {
        return TENSION_FACTOR * section.area() * yieldStress;
    }

    /** Equations E2-1 to E2-4, about whichever axis is the more slender. */
    public double compressionCapacity(Section section, double effectiveLength, double unbracedLength) {
        Section.Shape shape = Objects.requireNonNull(section.shape());
        double slenderness = Math.max(effectiveLength / shape.rx(), unbracedLength / shape.ry());
        double squaredLambda = slenderness * slenderness * yieldStress / (Math.PI * Math.PI * modulus);
        return COMPRESSION_FACTOR
                * section.area()
                * yieldStress
                * ColumnCurve.share(squaredLambda, squaredLambda <= INELASTIC_LIMIT);
    }

    public double flexuralCapacity(Section section, double unbracedLength, double momentGradient) {
        Flexure flexure = flexure(section);
        return FLEXURE_FACTOR * Math.min(flexure.local, momentGradient * flexure.lateral(unbracedLength));
    }

    /** Equations F1-4 to F1-9. */
    public Flexure flexure(Section section) {
        Section.Shape shape = Objects.requireNonNull(section.shape());
        double rigidity = SHEAR_MODULUS_KSI * units.ksi() * shape.j();
        double flange = flangeStress();
        double mp = yieldStress * shape.zx();
        double mr = flange * section.sx();
        double x1 = Math.PI / section.sx() * Math.sqrt(modulus * rigidity * section.area() / 2);
        double x2 = 4 * shape.cw() / shape.iy() * (section.sx() / rigidity) * (section.sx() / rigidity);
        return new Flexure(
                mp,
                mr,
                1.76 * shape.ry() * Math.sqrt(modulus / yieldStress),
                shape.ry() * x1 / flange * Math.sqrt(1 + Math.sqrt(1 + x2 * flange * flange)),
                Math.min(mp, flangeBuckling(section, shape, mp, mr)),
                Math.PI * Math.sqrt(modulus * shape.iy() * rigidity),
                Math.PI * Math.PI * modulus * Math.sqrt(shape.iy() * shape.cw()));
    }

    /** Appendix F1. */
    private double flangeBuckling(Section section, Section.Shape shape, double mp, double mr) {
        double slenderness = shape.bf() / (2 * shape.tf());
        double compact = 0.38 * Math.sqrt(modulus / yieldStress);
        double slender = 0.83 * Math.sqrt(modulus / flangeStress());
        if (slenderness <= compact) {
            return mp;
        }
        return slenderness <= slender
                ? mp - (mp - mr) * (slenderness - compact) / (slender - compact)
                : 0.69 * modulus * section.sx() / (slenderness * slenderness);
    }
}
