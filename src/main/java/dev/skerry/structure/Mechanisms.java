package dev.skerry.structure;

import dev.skerry.linalg.AffineMatrix;
import dev.skerry.linalg.SparseCholesky;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Refuses a model that can move without deforming a member.
 *
 * <p>Small pivots cannot tell a mechanism from a slender structure. So this finds the softest motion by inverse
 * iteration, with every member equally stiff so that scale plays no part, and measures the members' deformation in it.
 */
final class Mechanisms {
    /** Members that deform less than this share of how far they swing are in line, but for rounded coordinates. */
    private static final double OF_SWING = 1e-6;
    /** The same against the whole motion, for a slide in which no member swings. */
    private static final double OF_MOTION = 1e-12;

    private static final int ITERATIONS = 12;

    private final Model model;
    private final List<Element> elements;
    private final Numbering numbering;

    private Mechanisms(Model model, List<Element> elements, Numbering numbering) {
        this.model = model;
        this.elements = elements;
        this.numbering = numbering;
    }

    static void refuse(Model model, List<Element> elements, Numbering numbering) {
        for (int member = 0; member < elements.size(); member++) {
            double length = elements.get(member).length();
            if (!(length > 1e-50 && length < 1e50)) {
                throw new ModelException(
                        "structure.members",
                        "member " + model.members().get(member).id() + " has a length of " + length
                                + ". Check its nodes' coordinates.");
            }
        }
        if (!model.frame() && numbering.pattern().unknowns() == 0) {
            throw new ModelException(
                    "structure.supports",
                    "every node is fully fixed, so no member carries anything. Free at least one.");
        }
        new Mechanisms(model, elements, numbering).search();
    }

    private void search() {
        SparseCholesky factor = factorWithSprings();
        double[] unknowns = new Random(1).doubles(factor.size(), -1, 1).toArray();
        double[] correction = new double[unknowns.length];
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            // Forces summed member by member are exact for a rigid motion, where the assembled matrix's are not.
            numbering.toUnknowns(resistance(numbering.toNodes(unknowns)), correction);
            factor.solve(correction);
            Arrays.setAll(unknowns, i -> unknowns[i] - correction[i]);
            double greatest = Arrays.stream(unknowns).map(Math::abs).max().orElse(0);
            if (!(greatest > 1e-10)) {
                return;
            }
            Arrays.setAll(unknowns, i -> unknowns[i] / greatest);
            double[] motion = numbering.toNodes(unknowns);
            if (rigid(motion)) {
                throw refusal(motion);
            }
        }
    }

    /** Ties every node to the ground with the weakest springs that let the matrix be factored. */
    private SparseCholesky factorWithSprings() {
        int springs = 1;
        AffineMatrix.Builder builder = new AffineMatrix.Builder(numbering.pattern(), 2);
        double[] scale = new double[3 * model.nodes().size()];
        for (Element element : elements) {
            double[] matrix = element.axialStiffness();
            double[] bending = model.frame() ? element.bendingStiffness() : new double[36];
            Arrays.setAll(matrix, k -> matrix[k] * area(element) + bending[k] * inertia(element));
            numbering.add(builder, element, AffineMatrix.CONSTANT, matrix);
            for (int k = 0; k < 6; k++) {
                scale[3 * (k < 3 ? element.from() : element.to()) + k % 3] += rotation(k) ? matrix[7 * k] : 1;
            }
        }
        for (int value = 0; value < scale.length; value++) {
            builder.addDiagonal(numbering.entryOf(value), springs, scale[value] > 0 ? scale[value] : 1);
        }
        SparseCholesky factor = new SparseCholesky(builder.buildDefinite());
        for (double stiffness = 1e-15; stiffness < 1; stiffness *= 10) {
            if (factor.factor(new double[] {1, stiffness}, 0)) {
                return factor;
            }
        }
        throw new ModelException(
                "structure.material",
                "the stiffness is too great or too small to compute with. Check the modulus and the units.");
    }

    private double[] resistance(double[] motion) {
        double[] byNode = new double[motion.length];
        double[] forces = new double[6];
        for (Element element : elements) {
            Arrays.fill(forces, 0);
            element.addElasticForces(motion, area(element), inertia(element), forces, 0);
            element.addToNodes(forces, 0, byNode);
        }
        return byNode;
    }

    private boolean rigid(double[] motion) {
        double deformation = 0;
        double swing = 0;
        for (Element element : elements) {
            deformation += square(element.elongation(motion));
            for (int component = 0; component < 3; component++) {
                if (rotation(component)) {
                    deformation += square(element.length())
                            * (square(element.endRotation(motion, 0)) + square(element.endRotation(motion, 1)));
                } else {
                    swing += square(element.relative(motion, component));
                }
            }
        }
        double whole = Arrays.stream(motion).map(Mechanisms::square).sum();
        return deformation <= square(OF_SWING) * swing || deformation <= square(OF_MOTION) * whole;
    }

    private ModelException refusal(double[] motion) {
        int furthest = 0;
        double distance = 0;
        for (int value = 0; value < motion.length; value++) {
            // A node that only turns is named only if nothing else moves.
            double moved = Math.abs(motion[value]) * (rotation(value) ? 1e-9 : 1);
            if (moved > distance) {
                furthest = value;
                distance = moved;
            }
        }
        String how = rotation(furthest)
                ? "turn"
                : "move in " + model.type().freedoms().get(furthest % 3).letter();
        return new ModelException(
                "structure.supports",
                "the structure is a mechanism: node "
                        + model.nodes().get(furthest / 3).id() + " can " + how
                        + " without deforming any member. Add a member or a support that holds it.");
    }

    private boolean rotation(int value) {
        return model.frame() && value % 3 == 2;
    }

    private static double area(Element element) {
        return element.length() / element.modulus();
    }

    private static double inertia(Element element) {
        return area(element) * square(element.length()) / 12;
    }

    private static double square(double value) {
        return value * value;
    }
}
