package dev.skerry.structure;

import dev.skerry.linalg.AffineMatrix;
import dev.skerry.linalg.SparseCholesky;
import dev.skerry.linalg.SparseEigen;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Analyses one design at a time, in full, with EJML: set each slot, factor, and then ask. It gives the verdicts that
 * users see and the solves that sensitivities need, and is the reference that the lane kernel is tested against.
 */
public final class Analyser {
    private static final int MOST_REFINEMENTS = 4;

    private final Mesh mesh;
    private final double[] parameters;
    private final SparseCholesky cholesky;
    private final double[] unknowns;
    private @Nullable SparseEigen eigen;

    public Analyser(Mesh mesh) {
        this.mesh = mesh;
        parameters = new double[mesh.parameters()];
        parameters[AffineMatrix.CONSTANT] = 1;
        cholesky = new SparseCholesky(mesh.stiffness());
        unknowns = new double[cholesky.size()];
    }

    public void set(int slot, double area, double inertia, double massPerLength) {
        parameters[Mesh.areaParameter(slot)] = area;
        parameters[Mesh.inertiaParameter(slot)] = inertia;
        parameters[Mesh.massParameter(slot)] = massPerLength;
    }

    /** Returns whether the design is stable; nothing may be asked of one that is not. */
    public boolean factor() {
        return cholesky.factor(parameters);
    }

    /** The displacements under any loads, both three a node. Loads on fixed freedoms do nothing. */
    public double[] solve(double[] loads) {
        mesh.numbering().toUnknowns(loads, unknowns);
        cholesky.solve(unknowns);
        return mesh.numbering().toNodes(unknowns);
    }

    public double[] displacements(int loadCase) {
        return solve(mesh.loads(loadCase));
    }

    public Response respond(int loadCase) {
        double[] displacements = displacements(loadCase);
        return response(loadCase, displacements, endForces(loadCase, displacements));
    }

    /** The same, improved by iterative refinement, which matters in a very slender structure. */
    public Response respondPrecisely(int loadCase) {
        double[] displacements = displacements(loadCase);
        double previous = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_REFINEMENTS; step++) {
            double[] correction = solve(imbalance(loadCase, endForces(loadCase, displacements)));
            double size = greatest(correction);
            if (!(size < previous / 2 && size > 1e-13 * greatest(displacements))) {
                break;
            }
            Arrays.setAll(displacements, i -> displacements[i] - correction[i]);
            previous = size;
        }
        return response(loadCase, displacements, endForces(loadCase, displacements));
    }

    /** An estimate of the relative error of a plain solve. */
    public double roundOff(int loadCase) {
        double[] displacements = displacements(loadCase);
        double error = greatest(solve(imbalance(loadCase, endForces(loadCase, displacements))));
        return error > 0 ? error / greatest(displacements) : 0;
    }

    /** The lowest modes in ascending order; fewer than asked if the structure has no more. */
    public List<Mode> modes(int count) {
        if (count == 0) {
            return List.of();
        }
        if (eigen == null) {
            eigen = new SparseEigen(cholesky, mesh.mass());
        }
        return eigen.lowest(count, parameters).stream()
                .map(pair -> new Mode(Mode.hertz(pair.value()), mesh.numbering().toNodes(pair.vector())))
                .toList();
    }

    /**
     * The same, each frequency from its shape's strain energy summed member by member. That squares the round-off which
     * an ill-conditioned matrix leaves in a plain one.
     */
    public List<Mode> modesPrecisely(int count) {
        return modes(count).stream()
                .map(mode -> new Mode(Mode.hertz(stiffnessProduct(mode.shape())), mode.shape()))
                .sorted(Comparator.comparingDouble(Mode::frequency))
                .toList();
    }

    /** Why the last call for modes gave fewer than that many, and the cure. */
    public String whyNoMode(int mode) {
        return eigen != null && !eigen.converged()
                ? "mode " + mode + " cannot be computed, because too many frequencies lie close to it or the masses"
                        + " differ too widely. Ask for other modes, or check the units of the density and `masses`."
                : "fewer than " + mode + " motions of the structure have mass. Ask for fewer modes, or check the"
                        + " density, `masses` and `mass-matrix`.";
    }

    private double stiffnessProduct(double[] shape) {
        double[] forces = addElasticForces(shape, new double[6 * mesh.elements().size()]);
        double sum = 0;
        for (int member = 0; member < mesh.elements().size(); member++) {
            sum += mesh.elements().get(member).work(forces, 6 * member, shape);
        }
        return sum;
    }

    /** Six a member, under displacements from anywhere; this needs the slots to be set, but no factor. */
    public double[] endForces(int loadCase, double[] displacements) {
        return addElasticForces(displacements, mesh.fixedEndForces(loadCase).clone());
    }

    private double[] addElasticForces(double[] displacements, double[] forces) {
        for (int member = 0; member < mesh.elements().size(); member++) {
            int slot = mesh.slotOf(member);
            mesh.elements()
                    .get(member)
                    .addElasticForces(
                            displacements,
                            parameters[Mesh.areaParameter(slot)],
                            parameters[Mesh.inertiaParameter(slot)],
                            forces,
                            6 * member);
        }
        return forces;
    }

    /** What the members ask of each node beyond its loads: a reaction at a support, and round-off elsewhere. */
    private double[] imbalance(int loadCase, double[] endForces) {
        double[] loads = mesh.nodeLoads(loadCase);
        double[] byNode = new double[loads.length];
        for (int member = 0; member < mesh.elements().size(); member++) {
            mesh.elements().get(member).addToNodes(endForces, 6 * member, byNode);
        }
        Arrays.setAll(byNode, value -> byNode[value] - loads[value]);
        return byNode;
    }

    private Response response(int loadCase, double[] displacements, double[] endForces) {
        double[] reactions = imbalance(loadCase, endForces);
        Arrays.setAll(reactions, value -> mesh.numbering().free(value) ? 0 : reactions[value]);
        return new Response(displacements, reactions, endForces);
    }

    private static double greatest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }
}
