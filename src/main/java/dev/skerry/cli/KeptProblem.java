package dev.skerry.cli;

import dev.skerry.input.InputException;
import dev.skerry.input.LoadedProblem;
import dev.skerry.input.ProblemFiles;
import dev.skerry.input.ProblemSource;
import dev.skerry.input.ReadOptions;
import java.nio.file.Path;

/** The copy of a problem that the folder of a run or a comparison keeps. */
final class KeptProblem {
    private KeptProblem() {}

    /** Faults name the file that was copied, so a refusal adds that it is the copy which was read. */
    static LoadedProblem read(Path folder, ProblemSource source, ReadOptions options) {
        try {
            return ProblemFiles.read(source, options);
        } catch (InputException e) {
            throw new IllegalArgumentException(
                    "The copy of the problem in " + folder + " cannot be used:\n" + e.getMessage(), e);
        }
    }
}
