package dev.skerry.structure.sensitivity;

import dev.skerry.structure.Element;
import dev.skerry.structure.Mesh;
import java.util.Arrays;

/**
 * Some members' share of the stiffness matrix. A <em>rate</em> is the derivative of something to a factor on that share,
 * where the factor is 1.
 *
 * @param members in ascending order
 * @param areas by slot; 0 leaves the axial stiffness out of the part
 * @param inertias by slot; 0 leaves the bending stiffness out
 */
public record Part(Mesh mesh, int[] members, double[] areas, double[] inertias) {
    /** Three a node: this part of the stiffness matrix, times displacements. */
    double[] times(double[] displacements) {
        double[] byNode = new double[displacements.length];
        double[] forces = new double[6];
        for (int member : members) {
            Arrays.fill(forces, 0);
            addForces(member, displacements, forces);
            mesh.elements().get(member).addToNodes(forces, 0, byNode);
        }
        return byNode;
    }

    boolean contains(int member) {
        return Arrays.binarySearch(members, member) >= 0;
    }

    void addForces(int member, double[] displacements, double[] forces) {
        int slot = mesh.slotOf(member);
        mesh.elements().get(member).addElasticForces(displacements, areas[slot], inertias[slot], forces, 0);
    }

    /** aᵀ·K·b, over this part. */
    public double stiffnessProduct(double[] a, double[] b) {
        double sum = 0;
        double[] forces = new double[6];
        for (int member : members) {
            Arrays.fill(forces, 0);
            addForces(member, b, forces);
            sum += mesh.elements().get(member).work(forces, 0, a);
        }
        return sum;
    }

    /** aᵀ·M·b, over these members, for a mass per length of 1. */
    public double massProduct(double[] a, double[] b) {
        double sum = 0;
        for (int member : members) {
            Element element = mesh.elements().get(member);
            double[] mass = element.mass(mesh.model().massMatrix());
            for (int entry = 0; entry < mass.length; entry++) {
                sum += a[value(element, entry / 6)] * mass[entry] * b[value(element, entry % 6)];
            }
        }
        return sum * mesh.model().units().dynamicMass();
    }

    private static int value(Element element, int local) {
        return local < 3 ? 3 * element.from() + local : 3 * element.to() + local - 3;
    }
}
