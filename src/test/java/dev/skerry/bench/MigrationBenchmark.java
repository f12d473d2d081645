package dev.skerry.bench;

import dev.skerry.island.Engine;
import dev.skerry.problem.Problem;
import dev.skerry.run.RunSettings;
import dev.skerry.run.Settings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/**
 * The experiment behind the defaults of migration: the papers' five islands in lockstep on generated structures. A
 * figure is the mean excess, in percent, over the best that a run with sensitivities finds; the last has its
 * standard error.
 *
 * <p>Each argument is one row: settings such as {@code migration.interval=5}, joined by spaces. The default rows change
 * one setting at a time.
 */
public final class MigrationBenchmark {
    private static final int SEEDS = Integer.getInteger("seeds", 21);
    private static final List<String> ROWS = List.of(
            "",
            "migration.mode=none",
            "migration.topology=full",
            "migration.topology=star",
            "migration.topology=random",
            "migration.interval=1",
            "migration.interval=2",
            "migration.interval=10",
            "migration.interval=30",
            "migration.migrants=1",
            "migration.migrants=4",
            "migration.replacement=nearest");

    private MigrationBenchmark() {}

    public static void main(String[] rows) {
        Map<String, Problem> problems = TuningProblems.all();
        RunSettings lockstep = RunSettings.defaults().with("migration.mode", "lockstep");
        System.out.println("| change | " + String.join(" | ", problems.keySet()) + " | mean |");
        System.out.println("|---".repeat(problems.size() + 2) + "|");
        try (Engine engine = Engine.open(Settings.defaults())) {
            Map<Problem, Double> references = new LinkedHashMap<>();
            RunSettings sao = lockstep.with("run.islands", "sao").with("run.analyses", 100);
            problems.values()
                    .forEach(problem -> references.put(
                            problem, Outcomes.ofRuns(engine, problem, sao, 3).best()));
            RunSettings five =
                    lockstep.with("run.islands", "de,ba,esa,erao,vps").with("run.analyses", 20_000);
            for (String row : rows.length > 0 ? List.of(rows) : ROWS) {
                System.out.println(row(engine, references, row, changed(five, row)));
            }
        }
    }

    private static RunSettings changed(RunSettings settings, String row) {
        RunSettings changed = settings;
        for (String change : row.split(" ", -1)) {
            String[] keyAndValue = change.split("=", 2);
            changed = change.isEmpty() ? changed : changed.with(keyAndValue[0], keyAndValue[1]);
        }
        return changed;
    }

    private static String row(Engine engine, Map<Problem, Double> references, String name, RunSettings settings) {
        StringBuilder row = new StringBuilder("| " + (name.isEmpty() ? "the defaults" : name));
        double sum = 0;
        double variance = 0;
        for (Map.Entry<Problem, Double> reference : references.entrySet()) {
            DescriptiveStatistics excesses = new DescriptiveStatistics();
            for (double objective :
                    Outcomes.ofRuns(engine, reference.getKey(), settings, SEEDS).objectives()) {
                excesses.addValue(100 * (objective / reference.getValue() - 1));
            }
            row.append(String.format(Locale.ROOT, " | %.2f", excesses.getMean()));
            sum += excesses.getMean();
            variance += excesses.getVariance() / SEEDS;
        }
        return row
                + String.format(
                        Locale.ROOT,
                        " | %.2f (%.2f) |",
                        sum / references.size(),
                        Math.sqrt(variance) / references.size());
    }
}
