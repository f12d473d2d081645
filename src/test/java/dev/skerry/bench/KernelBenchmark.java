package dev.skerry.bench;

import dev.skerry.kind.sizing.SizingProblem;
import dev.skerry.linalg.Lanes;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BinaryOperator;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** {@code benchmarks/run kernel [PROBLEM...]}: one thread's evaluations beside EJML's, by JMH, in a 1 GB heap. */
public final class KernelBenchmark {
    private static final List<String> PROBLEMS = List.of(
            "truss-72-2", "dome-120", "tower-582", "grid-1016", "frame-24", "truss-200", KernelCases.LARGE_GRID);

    /** A shared machine's neighbours only ever slow a fork, so each time is the least of several, minutes apart. */
    private static final int ROUNDS = 5;

    private record Case(String method, String problem) {}

    private final Map<Case, RunResult> fastest = new HashMap<>();

    private KernelBenchmark() {}

    public static void main(String[] args) throws RunnerException {
        List<String> names = args.length > 0 ? List.of(args) : PROBLEMS;
        Map<String, SizingProblem> problems = new LinkedHashMap<>();
        names.forEach(name -> problems.put(name, KernelCases.problem(name)));
        KernelBenchmark benchmark = new KernelBenchmark();
        for (int round = 0; round < ROUNDS; round++) {
            benchmark.time("peak", PROBLEMS.get(0));
            for (String name : names) {
                for (String method : List.of("evaluation", peer(problems.get(name)), "factorisation")) {
                    benchmark.time(method, name);
                }
            }
        }
        benchmark.print(problems);
    }

    private static String peer(SizingProblem problem) {
        return problem.rules().modes() > 0 ? "ejmlDense" : "ejmlSparse";
    }

    private void time(String method, String problem) throws RunnerException {
        fastest.merge(
                new Case(method, problem),
                measure(method, problem),
                BinaryOperator.minBy(Comparator.comparingDouble(KernelBenchmark::microseconds)));
    }

    private RunResult fastest(String method, String problem) {
        return fastest.get(new Case(method, problem));
    }

    private void print(Map<String, SizingProblem> problems) throws RunnerException {
        double peak = 2 * Lanes.WIDTH / microseconds(fastest("peak", PROBLEMS.get(0))) / 1000;
        System.out.printf(Locale.ROOT, "%d lanes; multiply-add peak %.1f GFLOP/s%n%n", Lanes.WIDTH, peak);
        System.out.println(
                "| problem | members | evaluation, µs | EJML, µs | times as fast | kernel's bytes a design | factorisation, MFLOP | its GFLOP/s | evaluation's ns a kFLOP |");
        System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|--:|");
        for (Map.Entry<String, SizingProblem> entry : problems.entrySet()) {
            String name = entry.getKey();
            SizingProblem problem = entry.getValue();
            double operations = (double) problem.rules().mesh().pattern().operations();
            RunResult ours = fastest("evaluation", name);
            RunResult theirs = fastest(peer(problem), name);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %d | %s | %s | %.1f | %.1f | %.3f | %.1f | %.1f |%n",
                    name,
                    problem.model().members().size(),
                    withError(ours),
                    withError(theirs),
                    microseconds(theirs) / microseconds(ours),
                    measure("kernel", name)
                            .getSecondaryResults()
                            .get("gc.alloc.rate.norm")
                            .getScore(),
                    operations / 1e6,
                    operations / microseconds(fastest("factorisation", name)) / 1000,
                    microseconds(ours) * 1e6 / operations);
        }
    }

    /** Whole evaluations a second on one thread, for other benchmarks to compare with. */
    static double oneThreadRate(String problem) throws RunnerException {
        return 1e6 / microseconds(measure("evaluation", problem));
    }

    private static RunResult measure(String method, String problem) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include(KernelCases.class.getName() + "." + method + "$")
                        .param("name", problem)
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MICROSECONDS)
                        .forks(1)
                        .jvmArgsAppend("-Xmx1g")
                        // The large grid's outer loops take that long to be called often enough for the JIT.
                        .warmupIterations(problem.equals(KernelCases.LARGE_GRID) ? 7 : 4)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(5)
                        .measurementTime(TimeValue.milliseconds(500))
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle();
    }

    private static double microseconds(RunResult result) {
        return result.getPrimaryResult().getScore();
    }

    private static String withError(RunResult result) {
        return String.format(
                Locale.ROOT,
                "%.2f ± %.2f",
                microseconds(result),
                result.getPrimaryResult().getStatistics().getStandardDeviation());
    }
}
