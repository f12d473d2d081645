package dev.skerry.cli;

import dev.skerry.input.ProblemFiles;
import dev.skerry.input.ProblemSource;
import picocli.CommandLine.Parameters;

/** The one problem that a command works on, as a mixin. */
final class ProblemParameter {
    @Parameters(
            paramLabel = "PROBLEM",
            completionCandidates = CompletionCommand.Problems.class,
            description = "A problem file, or the name of a bundled problem.")
    private String name;

    ProblemSource locate() {
        return ProblemFiles.locate(name);
    }
}
