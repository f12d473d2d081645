package dev.skerry.kind.reliability;

import dev.skerry.kind.sizing.SizingProblem;
import dev.skerry.problem.Assessment;
import dev.skerry.problem.Cell;
import dev.skerry.problem.Check;
import dev.skerry.problem.Design;
import dev.skerry.problem.Evaluation;
import dev.skerry.problem.Evaluator;
import dev.skerry.problem.Failure;
import dev.skerry.problem.Table;
import dev.skerry.problem.reliability.Estimate;
import dev.skerry.problem.reliability.LineSampling;
import dev.skerry.problem.reliability.Ray;
import dev.skerry.problem.reliability.Sampler;
import dev.skerry.problem.reliability.Scouting;
import dev.skerry.problem.reliability.Sides;
import dev.skerry.problem.reliability.Survey;
import dev.skerry.structure.check.Limit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The verdict on one design's reliability, from samples that have nothing in common with a search's. */
final class ReliabilityCheck {
    private static final long SEED = 2;
    private static final int SCOUTS = 2000;
    /** Limits that might fail within this much beyond the target are sampled. */
    private static final double REACH = 1.5;
    /** Those whose first-order index is within this of the target are sampled closely. */
    private static final double NEAR = 0.3;

    private static final int CLOSE_EFFORT = 2048;
    private static final int GREATEST_EFFORT = 131_072;
    /** Below this share of the target index a ratio goes on linearly, so that it stays finite and in order. */
    private static final double LEAST_DIVISOR = 0.1;

    private static final int SUMMARY_ROWS = 12;

    private final SizingProblem sizing;
    private final Design design;
    private final Sampler sampler;
    private final Evaluator evaluator;
    private final double target;

    ReliabilityCheck(ReliabilityProblem problem, SizingProblem sizing, Design design) {
        this.sizing = sizing;
        this.design = design;
        sampler = new Sampler(problem, design);
        evaluator = problem.newEvaluator();
        target = problem.targetIndex();
    }

    Assessment assessment() {
        Optional<Survey> survey = sampler.survey(
                        new double[sampler.problem().scatter().size()], false)
                .resolve(evaluator);
        if (survey.isEmpty()) {
            return Assessment.of(Evaluation.failed(Failure.UNSTABLE));
        }
        List<Check> checks = new ArrayList<>();
        List<List<Cell>> rows = new ArrayList<>();
        estimates(survey.get()).entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.comparingDouble(Estimate::assured)))
                .forEach(entry -> {
                    Limit limit = sizing.rules().all().get(entry.getKey());
                    String place = limit.place(sizing.model());
                    Estimate estimate = entry.getValue();
                    checks.add(new Check(
                            "reliability of " + limit.kind().label(), place, ratio(estimate.assured()), true));
                    rows.add(List.of(
                            Cell.of(limit.kind().label()),
                            Cell.of(place),
                            Cell.of(estimate.index()),
                            Cell.of(estimate.standardError()),
                            Cell.of(estimate.assured())));
                });
        double violation = checks.stream()
                .filter(check -> !check.met())
                .mapToDouble(Check::excess)
                .sum();
        return new Assessment(Evaluation.of(sizing.sections().mass(design), violation), checks, tables(rows));
    }

    private List<Table> tables(List<List<Cell>> rows) {
        List<String> columns = List.of("limit", "place", "index", "standardError", "assuredIndex");
        List<Table> tables = new ArrayList<>();
        tables.add(new Table("reliability", true, columns, rows.subList(0, Math.min(SUMMARY_ROWS, rows.size()))));
        if (rows.size() > SUMMARY_ROWS) {
            tables.add(new Table("indices", false, columns, rows));
        }
        tables.addAll(sizing.assess(design).tables());
        return tables;
    }

    /** By limit. Those that are far from failing are left out, but never all. */
    private SortedMap<Integer, Estimate> estimates(Survey survey) {
        SortedMap<Integer, Estimate> estimates = new TreeMap<>();
        List<Sides> sampled =
                Sides.probe(sampler, survey, rays(survey), target + REACH).resolve(evaluator);
        for (Sides sides : sampled) {
            Estimate estimate = sample(sides);
            for (int limit : sides.near().limits()) {
                estimates.put(limit, estimate);
            }
        }
        for (int limit : survey.certainFailures()) {
            estimates.put(limit, Estimate.certain(false));
        }
        Scouting.scout(sampler, survey, sampled, SCOUTS, SEED)
                .resolve(evaluator)
                .forEach((limit, surprise) -> estimates.merge(limit, surprise.estimate(), Estimate::or));
        if (estimates.isEmpty()) {
            int worst = IntStream.range(0, survey.limits())
                    .boxed()
                    .max(Comparator.comparingDouble(survey::ratio))
                    .orElseThrow();
            estimates.put(worst, Estimate.certain(true));
        }
        return estimates;
    }

    private List<Ray> rays(Survey survey) {
        List<int[]> groups = survey.suspects(limit -> target + REACH, false);
        if (groups.isEmpty()) {
            groups = survey.suspects(limit -> Estimate.certain(true).index(), false).stream()
                    .limit(SUMMARY_ROWS)
                    .toList();
        }
        List<Ray> rays = Ray.probe(sampler, survey, groups, limit -> target, limit -> survey.direction(limit, target))
                .resolve(evaluator);
        List<Ray> sampled = new ArrayList<>();
        for (Ray ray : rays) {
            if (sampled.size() < SUMMARY_ROWS || ray.distance() < target + REACH) {
                sampled.add(ray);
            }
        }
        return sampled;
    }

    /** Samples on while the target lies within the estimate's uncertainty. */
    private Estimate sample(Sides sides) {
        int effort = Math.abs(sides.near().distance() - target) < NEAR ? CLOSE_EFFORT : 2 * LineSampling.LEAST_EFFORT;
        while (true) {
            Estimate estimate = sides.estimate(sampler, effort, SEED).resolve(evaluator);
            if (Math.abs(estimate.index() - target) >= estimate.index() - estimate.assured()
                    || effort >= GREATEST_EFFORT) {
                return estimate;
            }
            effort *= 4;
        }
    }

    private double ratio(double index) {
        return target / Math.max(index, LEAST_DIVISOR * target) + Math.max(0, LEAST_DIVISOR * target - index);
    }
}
