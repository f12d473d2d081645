package dev.skerry.study;

import com.typesafe.config.Config;
import dev.skerry.input.LoadedProblem;
import dev.skerry.run.Json;
import dev.skerry.run.RunSettings;
import dev.skerry.run.Settings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * All that decides a study's results. A bad plan is an {@link IllegalArgumentException} with the cure.
 *
 * @param settings what every run shares: the analyses, the first seed and the rest
 * @param runs of each arm on each problem
 * @param targets one a problem, in the user's sense, or none
 * @param command the words that repeat the study
 */
public record Plan(
        List<Subject> problems,
        List<Arm> arms,
        int runs,
        List<Double> targets,
        RunSettings settings,
        List<String> command) {
    public static final int MOST_RUNS = 10_000;

    /** One run of a study, by its places in the plan's lists; all count from 0. */
    public record Slot(int problem, int arm, int run) {}

    public Plan {
        problems = List.copyOf(problems);
        arms = List.copyOf(arms);
        targets = List.copyOf(targets);
        command = List.copyOf(command);

        require(
                !problems.isEmpty() && !arms.isEmpty() && runs >= 1 && runs <= MOST_RUNS,
                "A comparison needs a problem, an arm, and from 1 to " + MOST_RUNS + " runs");
        require(
                targets.isEmpty() || targets.size() == problems.size(),
                "--target has " + targets.size() + " values for " + problems.size()
                        + " problems: give one for each, in order, with commas between them");
        require(targets.stream().allMatch(Double::isFinite), "--target must be a finite number");
        require(
                settings.limits().time().isEmpty() && settings.limits().target().isEmpty(),
                "Every run of a comparison gets the same analyses, so neither a time nor run.target can stop one: use"
                        + " --analyses, and --target to count the analyses to an objective");
        requireDistinct(arms.stream().map(Arm::name).toList(), "arms", "give each --arm a name of its own");
        requireDistinct(problems.stream().map(Subject::name).toList(), "problems", "rename one, or give it only once");
    }

    /** Refuses an arm that cannot search one of the problems, before any run is made. */
    public void check(List<LoadedProblem> loaded) {
        for (int arm = 0; arm < arms.size(); arm++) {
            RunSettings first = settingsOf(new Slot(0, arm, 0));
            loaded.forEach(problem -> dev.skerry.island.Plan.check(problem.problem(), first));
        }
    }

    public long analyses() {
        return settings.limits().analyses();
    }

    public long seed(int run) {
        return settings.seed() + run;
    }

    /** Seed by seed, so that a study stopped half way has half the runs of every arm on every problem. */
    public List<Slot> slots() {
        List<Slot> slots = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            for (int problem = 0; problem < problems.size(); problem++) {
                for (int arm = 0; arm < arms.size(); arm++) {
                    slots.add(new Slot(problem, arm, run));
                }
            }
        }
        return slots;
    }

    public int size() {
        return runs * problems.size() * arms.size();
    }

    RunSettings settingsOf(Slot slot) {
        Arm arm = arms.get(slot.arm());
        Config config = Settings.with(settings.config(), "run.seed", seed(slot.run()));
        config = Settings.with(config, "run.islands", arm.islands());
        config = Settings.with(config, "migration.mode", Json.spelling(arm.migration()));
        // An arm has the islands that it names, however large the cluster.
        return RunSettings.of(Settings.with(config, "cluster.islands-per-worker", 0));
    }

    private static void requireDistinct(List<String> names, String things, String cure) {
        Set<String> seen = new HashSet<>();
        names.forEach(name -> require(seen.add(name), "Two " + things + " are called \"" + name + "\": " + cure));
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
