package dev.skerry.structure;

/**
 * A member's mechanics. Its 6 by 6 matrices are row by row, in global axes, over the three values of its first node and
 * then of its second; its six end forces are as in {@link Response}.
 */
public record Element(
        Model.Type type, int from, int to, double length, double cx, double cy, double cz, double modulus) {
    static Element of(Model model, int member) {
        double[] span = model.span(member);
        double length = model.length(member);
        Member bar = model.members().get(member);
        return new Element(
                model.type(),
                bar.from(),
                bar.to(),
                length,
                span[0] / length,
                span[1] / length,
                span[2] / length,
                model.material().elasticity());
    }

    /** Whether it is nearer to vertical than to horizontal, in a frame. */
    public boolean column() {
        return Math.abs(cy) > Math.abs(cx);
    }

    /** The stiffness for each unit of area. */
    public double[] axialStiffness() {
        double[] stretch = {-cx, -cy, -cz, cx, cy, cz};
        double[] matrix = new double[36];
        addOuter(matrix, modulus / length, stretch, stretch);
        return matrix;
    }

    /** The stiffness for each unit of inertia, in a frame. */
    public double[] bendingStiffness() {
        double[] first = {-cy / length, cx / length, 1, cy / length, -cx / length, 0};
        double[] second = {-cy / length, cx / length, 0, cy / length, -cx / length, 1};
        double[] matrix = new double[36];
        addOuter(matrix, 4 * modulus / length, first, first);
        addOuter(matrix, 2 * modulus / length, first, second);
        addOuter(matrix, 2 * modulus / length, second, first);
        addOuter(matrix, 4 * modulus / length, second, second);
        return matrix;
    }

    /** The mass for each unit of mass per length. Times {@link Units#dynamicMass()} it suits the stiffness. */
    public double[] mass(Model.MassMatrix kind) {
        double[] direction = {cx, cy, cz};
        int translations = type == Model.Type.SPACE_TRUSS ? 3 : 2;
        double own = kind == Model.MassMatrix.LUMPED ? length / 2 : length / 3;
        double[] matrix = new double[36];
        for (int i = 0; i < translations; i++) {
            for (int j = 0; j < translations; j++) {
                double share = kind == Model.MassMatrix.AXIAL ? direction[i] * direction[j] : i == j ? 1 : 0;
                matrix[6 * i + j] = own * share;
                matrix[6 * (i + 3) + j + 3] = own * share;
                matrix[6 * i + j + 3] = (length / 2 - own) * share;
                matrix[6 * (i + 3) + j] = (length / 2 - own) * share;
            }
        }
        return matrix;
    }

    public double elongation(double[] displacements) {
        return cx * relative(displacements, 0) + cy * relative(displacements, 1) + cz * relative(displacements, 2);
    }

    /** How far a frame member's end has turned from its chord: the first end for 0, the second for 1. */
    public double endRotation(double[] displacements, int end) {
        double chord = (cx * relative(displacements, 1) - cy * relative(displacements, 0)) / length;
        return displacements[3 * (end == 0 ? from : to) + 2] - chord;
    }

    /** How much further the second node moves than the first, in one component. */
    public double relative(double[] displacements, int component) {
        return displacements[3 * to + component] - displacements[3 * from + component];
    }

    /** Adds the end forces that these displacements cause, from {@code forces[at]} on. */
    public void addElasticForces(double[] displacements, double area, double inertia, double[] forces, int at) {
        double axial = modulus * area / length * elongation(displacements);
        forces[at] -= axial;
        forces[at + 3] += axial;
        if (type == Model.Type.FRAME) {
            double first = endRotation(displacements, 0);
            double second = endRotation(displacements, 1);
            double stiffness = 2 * modulus * inertia / length;
            double shear = 3 * stiffness * (first + second) / length;
            forces[at + 1] += shear;
            forces[at + 2] += stiffness * (2 * first + second);
            forces[at + 4] -= shear;
            forces[at + 5] += stiffness * (first + 2 * second);
        }
    }

    /** The work that elastic end forces, from {@code forces[at]} on, do in these displacements. */
    public double work(double[] forces, int at, double[] displacements) {
        double bending = type == Model.Type.FRAME
                ? forces[at + 2] * endRotation(displacements, 0) + forces[at + 5] * endRotation(displacements, 1)
                : 0;
        return forces[at + 3] * elongation(displacements) + bending;
    }

    /** Adds the end forces that hold both ends still under a uniform load in global axes. */
    void addFixedEndForces(double wx, double wy, double[] forces, int at) {
        double along = (cx * wx + cy * wy) * length / 2;
        double across = (cx * wy - cy * wx) * length / 2;
        forces[at] -= along;
        forces[at + 1] -= across;
        forces[at + 2] -= across * length / 6;
        forces[at + 3] -= along;
        forces[at + 4] -= across;
        forces[at + 5] += across * length / 6;
    }

    /** Adds its end forces, turned into global axes, to its nodes' values. */
    public void addToNodes(double[] forces, int at, double[] byNode) {
        for (int end = 0; end < 2; end++) {
            int node = 3 * (end == 0 ? from : to);
            int local = at + 3 * end;
            byNode[node] += cx * forces[local] - cy * forces[local + 1];
            byNode[node + 1] += cy * forces[local] + cx * forces[local + 1];
            byNode[node + 2] += cz * forces[local] + forces[local + 2];
        }
    }

    /** The bending moment, sagging positive, at a fraction of the length. */
    public double moment(double[] forces, int at, double fraction) {
        double totalLoad = -(forces[at + 1] + forces[at + 4]);
        return -forces[at + 2] + length * fraction * (forces[at + 1] + totalLoad * fraction / 2);
    }

    /** The greatest absolute moment: at an end, or where the shear is zero. */
    public double greatestMoment(double[] forces, int at) {
        double atEnds = Math.max(Math.abs(forces[at + 2]), Math.abs(forces[at + 5]));
        double zeroShear = forces[at + 1] / (forces[at + 1] + forces[at + 4]);
        return zeroShear > 0 && zeroShear < 1 ? Math.max(atEnds, Math.abs(moment(forces, at, zeroShear))) : atEnds;
    }

    private static void addOuter(double[] matrix, double factor, double[] left, double[] right) {
        for (int k = 0; k < 36; k++) {
            matrix[k] += factor * (left[k / 6] * right[k % 6]);
        }
    }
}
