package dev.skerry.structure;

import static dev.skerry.linalg.Lanes.WIDTH;

import dev.skerry.linalg.LaneEigen;
import dev.skerry.linalg.LaneFactor;
import dev.skerry.linalg.Lanes;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Analyses one design in each vector lane. */
public final class LaneAnalyser implements BatchAnalyser {
    private final Mesh mesh;
    private final LaneFactor factor;
    private final double[] parameters;
    private final double[] displacements;
    private final int[][] loadedValues;
    private @Nullable LaneEigen eigen;
    /** Whether the displacements hold the first load case, as the factorisation left it. */
    private boolean halfSolved;

    public LaneAnalyser(Mesh mesh) {
        this.mesh = mesh;
        factor = new LaneFactor(mesh.factorPlan());
        parameters = Lanes.allocate(mesh.parameters());
        Arrays.fill(parameters, 1);
        displacements = Lanes.allocate(3 * (mesh.pattern().rows() + 1));
        loadedValues = IntStream.range(0, mesh.model().cases().size())
                .mapToObj(mesh::loads)
                .map(loads -> IntStream.range(0, loads.length)
                        .filter(value -> loads[value] != 0 && mesh.numbering().free(value))
                        .toArray())
                .toArray(int[][]::new);
    }

    @Override
    public int lanes() {
        return WIDTH;
    }

    @Override
    public void set(int lane, int slot, double area, double inertia, double massPerLength) {
        parameters[Mesh.areaParameter(slot) * WIDTH + lane] = area;
        parameters[Mesh.inertiaParameter(slot) * WIDTH + lane] = inertia;
        parameters[Mesh.massParameter(slot) * WIDTH + lane] = massPerLength;
    }

    @Override
    public void factor() {
        halfSolved = loadedValues.length > 0;
        if (halfSolved) {
            load(0);
            factor.factor(parameters, displacements);
        } else {
            factor.factor(parameters);
        }
    }

    @Override
    public boolean stable(int lane) {
        return factor.definite(lane);
    }

    @Override
    public void solve(int loadCase) {
        if (halfSolved && loadCase == 0) {
            factor.solver().finishSolve(displacements);
        } else {
            load(loadCase);
            factor.solver().solve(displacements);
        }
        halfSolved = false;
    }

    private void load(int loadCase) {
        Arrays.fill(displacements, 0);
        double[] loads = mesh.loads(loadCase);
        for (int value : loadedValues[loadCase]) {
            int at = indexOf(value) * WIDTH;
            Arrays.fill(displacements, at, at + WIDTH, loads[value]);
        }
    }

    /** Every lane's displacements, to be read at {@link #indexOf}. */
    public double[] laneDisplacements() {
        return displacements;
    }

    /** Where a value (3 times its node plus its component) is; a node's three are side by side. */
    public int indexOf(int value) {
        return mesh.numbering().entryOf(value);
    }

    /** Where there is a displacement that is always zero. */
    public int indexOfGround() {
        return 3 * mesh.pattern().rows();
    }

    @Override
    public void displacements(int lane, double[] byNode) {
        for (int value = 0; value < byNode.length; value++) {
            byNode[value] = displacements[indexOf(value) * WIDTH + lane];
        }
    }

    @Override
    public void frequencies(int used, double[][] hertz) {
        if (eigen == null) {
            eigen = new LaneEigen(mesh.eigenPlan(), factor);
        }
        eigen.lowest(parameters, used, hertz);
        for (int lane = 0; lane < used; lane++) {
            for (int rank = 0; rank < hertz[lane].length; rank++) {
                hertz[lane][rank] = Mode.hertz(hertz[lane][rank]);
            }
        }
    }
}
