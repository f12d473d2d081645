package dev.skerry.kind.identification;

import dev.skerry.problem.Design;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DGrowArray;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;

/** Finds the variables that can change, alone or together, without changing any residual to first order. */
final class Determinacy {
    /** Of the greatest singular value; anything less is round-off. */
    private static final double NO_EFFECT = 1e-9;
    /** A variable with a smaller part in the changes that have no effect is not among them. */
    private static final double NO_PART = 1e-4;

    private Determinacy() {}

    /** From the slopes by residual and variable, at a design of positive values. */
    static List<Integer> undetermined(double[][] slopes, Design design) {
        int variables = design.size();
        // With rows of zeros up to a square, the decomposition has the whole null space.
        DMatrixRMaj relative = new DMatrixRMaj(Math.max(slopes.length, variables), variables);
        for (int row = 0; row < slopes.length; row++) {
            for (int variable = 0; variable < variables; variable++) {
                relative.set(row, variable, slopes[row][variable] * design.coordinate(variable));
            }
        }
        DGrowArray singular = new DGrowArray(variables);
        DMatrixRMaj directions = new DMatrixRMaj(variables, variables);
        if (!SingularOps_DDRM.svd(relative, null, singular, directions)) {
            return List.of();
        }
        return IntStream.range(0, variables)
                .filter(variable -> IntStream.range(0, variables)
                        .filter(rank -> singular.get(rank) <= NO_EFFECT * singular.get(0))
                        .anyMatch(rank -> Math.abs(directions.get(rank, variable)) > NO_PART))
                .boxed()
                .toList();
    }
}
