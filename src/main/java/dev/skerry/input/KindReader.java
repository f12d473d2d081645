package dev.skerry.input;

import dev.skerry.problem.Problem;
import dev.skerry.problem.Space;
import dev.skerry.structure.Units;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads the keys that belong to one kind of problem. */
interface KindReader {
    /**
     * What was read, faults or not.
     *
     * @param space empty if faults hide the variables
     * @param problem to be asked only if the whole file has no fault
     * @param partialCheck to be run otherwise: throws for a fault that building would find in the parts that are sound
     */
    record Draft(Optional<Space> space, Supplier<Problem> problem, Runnable partialCheck) {
        Draft(Optional<Space> space, Supplier<Problem> problem) {
            this(space, problem, () -> {});
        }
    }

    /** Its top-level keys, beyond those that every problem has. */
    List<String> keys();

    Draft read(Block file, Optional<Units> units, ReadOptions options);

    default boolean needsUnits() {
        return false;
    }

    default String objectiveName() {
        return "objective";
    }

    default String objectiveUnit(Units units) {
        return "";
    }
}
