package dev.skerry.structure;

import org.jspecify.annotations.Nullable;

/**
 * A cross-section, in the problem's units. A property that is not known is 0.
 *
 * @param name empty for a bare area
 * @param gyration the least radius of gyration
 * @param inertia about the axis that a frame bends around
 * @param sx the elastic section modulus about that axis
 * @param weight the nominal mass per length
 * @param shape what a frame's strength check needs beyond these
 */
public record Section(
        String name,
        double area,
        double gyration,
        double inertia,
        double sx,
        double weight,
        @Nullable Shape shape) {
    public static Section ofArea(double area) {
        return new Section("", area, 0, 0, 0, 0, null);
    }

    /** An I-shape's properties, named as in the AISC manual. */
    public record Shape(double bf, double tf, double zx, double rx, double iy, double ry, double j, double cw) {}
}
