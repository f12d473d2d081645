package dev.skerry.cli;

import com.typesafe.config.Config;
import dev.skerry.input.LoadedProblem;
import dev.skerry.input.ProblemFiles;
import dev.skerry.input.ProblemSource;
import dev.skerry.run.FolderLock;
import dev.skerry.run.Repeat;
import dev.skerry.run.RunFolder;
import dev.skerry.run.RunSettings;
import dev.skerry.run.Settings;
import dev.skerry.run.SettingsReader;
import dev.skerry.study.Arm;
import dev.skerry.study.Plan;
import dev.skerry.study.StudyFolder;
import dev.skerry.study.Subject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = {
            "Repeat several ways to search over many seeds, and test which is better.",
            "The default arms are de, ba, esa, erao and vps alone, the five isolated, the five cooperating, and the"
                    + " default search. Cooperation is lockstep unless --migration or an arm says otherwise."
        })
final class CompareCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "PROBLEM",
            completionCandidates = CompletionCommand.Problems.class,
            arity = "1..*",
            description = "Problem files, or names of bundled problems.")
    private List<String> problems;

    @Option(
            names = "--arm",
            paramLabel = "NAME=ISLANDS[:MIGRATION]",
            description = "One arm, in place of the defaults, such as team=de,vps:lockstep; may repeat.")
    private List<String> arms = new ArrayList<>();

    @Option(
            names = "--islands",
            paramLabel = "A,B,...",
            description = "Compare these alone, isolated and cooperating, in place of the defaults.")
    private @Nullable String islands;

    @Option(names = "--runs", paramLabel = "N", description = "Seeds for each arm and problem. Default: 30.")
    private @Nullable String runs;

    @Option(names = "--analyses", paramLabel = "N", description = "The analyses of every run. Default: 20,000.")
    private @Nullable String analyses;

    /** Known only so that it is refused with the reason. */
    @Option(names = "--time", hidden = true)
    private @Nullable String time;

    @Option(
            names = "--target",
            paramLabel = "X",
            split = ",",
            description = "Count the analyses to this objective; one for each problem. It stops no run.")
    private List<Double> targets = new ArrayList<>();

    @Mixin
    private SearchOptions search;

    @Option(names = "--out", paramLabel = "DIR", description = "The study's folder. Default: a new one under runs/.")
    private @Nullable Path out;

    @Mixin
    private SessionOptions session;

    @Override
    public Integer call() throws InterruptedException {
        RunSettings settings = RunSettings.of(settings());
        StatusLine status = session.newStatusLine();
        Machine checked = session.check(settings.config(), status);
        List<LoadedProblem> loaded = problems.stream()
                .map(name -> ProblemFiles.read(ProblemFiles.locate(name), session.readOptions(settings.config())))
                .toList();
        Plan plan = plan(loaded, settings);
        plan.check(loaded);
        Path path = out == null ? RunFolder.fresh("compare-" + loaded.get(0).name()) : out;
        FolderLock lock = StudyFolder.claim(path);
        try (lock) {
            List<ProblemSource> sources =
                    loaded.stream().map(LoadedProblem::source).toList();
            return new StudySession(StudyFolder.create(path, plan, sources), loaded, checked, status)
                    .run(session.out(), session.json());
        }
    }

    private Config settings() {
        Config changes = search.over(session.changes());
        changes = Flags.over(Flags.over(changes, "run.analyses", analyses), "run.time", time);
        return Flags.over(changes, "compare.runs", runs)
                .withFallback(Settings.with(Settings.defaults(), "migration.mode", "lockstep"));
    }

    private Plan plan(List<LoadedProblem> loaded, RunSettings settings) {
        List<Arm> chosen = new ArrayList<>();
        if (islands != null) {
            chosen.addAll(Arm.around(
                    List.of(islands.split(",", -1)), settings.migration().mode()));
        }
        arms.forEach(arm -> chosen.add(Arm.parse(arm, settings.migration().mode())));
        int count = new SettingsReader(settings.config()).integer("compare.runs", 1, Plan.MOST_RUNS);
        return new Plan(
                loaded.stream().map(Subject::of).toList(),
                chosen.isEmpty()
                        ? Arm.defaults(settings.islands(), settings.migration().mode())
                        : chosen,
                count,
                targets,
                settings,
                repeat(loaded, chosen, count, settings));
    }

    private List<String> repeat(List<LoadedProblem> loaded, List<Arm> chosen, int count, RunSettings settings) {
        List<String> words = new ArrayList<>(List.of("skerry", "compare"));
        words.addAll(problems);
        chosen.forEach(arm -> words.addAll(List.of("--arm", arm.spelling())));
        words.addAll(List.of("--runs", Integer.toString(count)));
        if (!targets.isEmpty()) {
            words.add("--target=" + targets.stream().map(String::valueOf).collect(Collectors.joining(",")));
        }
        words.addAll(Repeat.flags(settings.config()));
        if (loaded.stream().anyMatch(problem -> problem.kind().equals("command"))) {
            words.add("--allow-command");
        }
        return words;
    }
}
