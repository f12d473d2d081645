package dev.skerry.cli;

import com.typesafe.config.Config;
import dev.skerry.run.RunFolder;
import dev.skerry.study.StudyFolder;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "resume",
        description = {
            "Continue a run or a comparison that was stopped or killed.",
            "--analyses or --time gives a run a new total, in place of its old limits."
        })
final class ResumeCommand implements Callable<Integer> {
    @Parameters(paramLabel = "DIR", description = "Its folder.")
    private Path folder;

    @Mixin
    private LimitOptions limits;

    @Mixin
    private SessionOptions session;

    @Override
    public Integer call() throws InterruptedException {
        Config changes = limits.over(session.changes());
        return StudyFolder.holdsStudy(folder)
                ? StudySession.resume(folder, changes, session)
                : Resumption.run(RunFolder.open(folder), changes, session);
    }
}
