package dev.skerry.cli;

import com.typesafe.config.Config;
import dev.skerry.input.LoadedProblem;
import dev.skerry.input.ProblemFiles;
import dev.skerry.input.ProblemSource;
import dev.skerry.island.Plan;
import dev.skerry.run.FolderLock;
import dev.skerry.run.RunFolder;
import dev.skerry.run.RunSettings;
import dev.skerry.run.Settings;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Search for the best design of a problem, and write a run folder.")
final class RunCommand implements Callable<Integer> {
    @Mixin
    private ProblemParameter problem;

    @Option(
            names = "--islands",
            paramLabel = "A,B,...",
            description = "One island an algorithm's name; names may repeat.")
    private @Nullable String islands;

    @Mixin
    private LimitOptions limits;

    @Mixin
    private SearchOptions search;

    @Option(names = "--out", paramLabel = "DIR", description = "The run folder. Default: a new one under runs/.")
    private @Nullable Path out;

    @Option(names = "--resume", description = "Continue the run in --out if there is one; for services that restart.")
    private boolean resume;

    @Mixin
    private SessionOptions session;

    @Override
    public Integer call() throws InterruptedException {
        Config changes = search.over(limits.over(Flags.over(session.changes(), "run.islands", islands)));
        ProblemSource source = problem.locate();
        if (resume && out == null) {
            throw new IllegalArgumentException("--resume needs --out DIR, the folder to continue or to start");
        }
        if (resume && out != null && RunFolder.holdsRun(out)) {
            RunFolder folder = RunFolder.open(out);
            if (!folder.source().digest().equals(source.digest())) {
                throw new IllegalArgumentException(
                        out + " holds a run of another problem, or of an earlier form of this"
                                + " one: give --out a new folder, or continue the old run with `skerry resume`");
            }
            return Resumption.run(folder, changes, session);
        }
        return start(source, RunSettings.of(changes.withFallback(Settings.defaults())));
    }

    private int start(ProblemSource source, RunSettings settings) throws InterruptedException {
        StatusLine status = session.newStatusLine();
        Machine checked = session.check(settings.config(), status);
        LoadedProblem loaded = ProblemFiles.read(source, session.readOptions(settings.config()));
        Plan.check(loaded.problem(), settings);
        Path path = out == null ? RunFolder.fresh(loaded.name()) : out;
        FolderLock lock = RunFolder.claim(path);
        try (lock) {
            return new RunSession(RunFolder.create(path, source, settings), loaded, settings, checked, status)
                    .run(null, session.out(), session.json());
        }
    }
}
