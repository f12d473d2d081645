package dev.skerry.algorithm.sora;

import dev.skerry.algorithm.Rng;
import dev.skerry.problem.Design;
import dev.skerry.problem.reliability.Inquiry;
import dev.skerry.problem.reliability.Points;
import dev.skerry.problem.reliability.Ray;
import dev.skerry.problem.reliability.Sampler;
import dev.skerry.problem.reliability.Survey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** Finds the most probable points of a design's limits, and the shift that they call for. It serves one review. */
final class Locator {
    /** Limits that might fail within this much beyond their aims are followed, and sampled. */
    static final double REACH = 0.6;

    /** Those within this of their aims, or of the worst, govern the design. */
    private static final double NEAR = 0.15;
    /** With fewer analyses a metaheuristic cannot better the first-order guess. */
    private static final int LEAST_SEARCH = 60;

    private static final int MOST_SEARCH_A_FACTOR = 250;
    private static final double GREATEST_RATIO = 1e3;

    private final Setup setup;
    private final Lessons lessons;
    private final IntToDoubleFunction aim;
    private final Rng rng;
    /** By limit: the best direction found for an earlier design of this review, which differs only in scale. */
    private final Map<Integer, double[]> directions = new HashMap<>();

    private final Map<Integer, double[]> tilts = new HashMap<>();
    private long searchAnalyses;

    Locator(Setup setup, Lessons lessons, int effort, long searchAnalyses, long seed) {
        this.setup = setup;
        this.lessons = lessons;
        this.searchAnalyses = searchAnalyses;
        aim = limit -> lessons.aim(setup, limit, effort);
        rng = new Rng(seed);
    }

    static boolean near(Ray ray) {
        return ray.distance() < ray.radius() + NEAR;
    }

    /** Empty if the design cannot be analysed. */
    Inquiry<Optional<Standing>> locate(Design design) {
        Sampler sampler = new Sampler(setup.problem(), design);
        return sampler.survey(new double[setup.problem().scatter().size()], setup.bySensitivities())
                .then(surveyed -> surveyed.map(survey ->
                                rays(sampler, survey).map(rays -> Optional.of(standing(design, survey, rays))))
                        .orElse(Inquiry.known(Optional.empty())));
    }

    /** The shift for the aims as they are now, which a sampling may have moved since the design was located. */
    Shift reaimed(Standing standing) {
        List<Ray> rays = standing.rays().stream()
                .map(ray -> ray.extendedTo(aim.applyAsDouble(ray.first())))
                .toList();
        return standing(standing.design(), standing.survey(), rays).shift();
    }

    private Inquiry<List<Ray>> rays(Sampler sampler, Survey survey) {
        List<int[]> groups = survey.suspects(limit -> aim.applyAsDouble(limit) + REACH, true);
        return Ray.probe(
                        sampler,
                        survey,
                        groups,
                        aim,
                        limit -> directions.computeIfAbsent(
                                limit, unknown -> survey.direction(limit, aim.applyAsDouble(limit))))
                .then(rays -> refine(sampler, survey, rays));
    }

    /** A metaheuristic searches once in a review; sensitivities are cheap enough for every design. */
    private Inquiry<List<Ray>> refine(Sampler sampler, Survey survey, List<Ray> rays) {
        double nearest = rays.stream().mapToDouble(Ray::distance).min().orElse(0);
        List<Ray> governing = rays.stream()
                .filter(ray -> near(ray) && (setup.bySensitivities() || ray.distance() < nearest + REACH))
                .toList();
        long each = Math.min(
                searchAnalyses / Math.max(1, governing.size()),
                (long) MOST_SEARCH_A_FACTOR * setup.problem().scatter().size());
        searchAnalyses = 0;
        return Inquiry.each(rays, ray -> {
            if (!governing.contains(ray) || !(setup.bySensitivities() || each >= LEAST_SEARCH)) {
                return Inquiry.known(ray);
            }
            Inquiry<Ray> refined = setup.bySensitivities()
                    ? followSlopes(sampler, survey, ray)
                    : new PointSearch(sampler, ray).run(setup, each, rng.nextLong());
            return refined.map(found -> {
                directions.put(found.first(), found.direction());
                return found;
            });
        });
    }

    /** One step of the advanced mean value method: the most probable point lies along its own gradient. */
    private Inquiry<Ray> followSlopes(Sampler sampler, Survey atMean, Ray ray) {
        return sampler.survey(ray.point(), true).then(surveyed -> {
            if (surveyed.isEmpty()) {
                return Inquiry.known(ray);
            }
            Survey atPoint = surveyed.get();
            int limit = ray.first();
            if (Math.min(atMean.ratio(limit), atPoint.ratio(limit)) > Shift.LEAST_BASE) {
                double[] tilt = new double[sampler.design().size()];
                Arrays.setAll(
                        tilt,
                        j -> atPoint.slope(limit, j) / atPoint.ratio(limit)
                                - atMean.slope(limit, j) / atMean.ratio(limit));
                tilts.put(limit, tilt);
            }
            double[] ascent = atPoint.ascent(limit, ray.point());
            return sampler.ratios(List.of(Points.scaled(ascent, ray.radius())), List.of(ray.limits()))
                    .map(ratios -> ray.orWorse(ascent, ratios[0]));
        });
    }

    /**
     * A ratio that is small at the mean comes near its limit by scatter alone, which thins as the sizes grow: each by its
     * share of the variance.
     */
    private double[] tiltOfScatter(Survey survey, int limit, int variables) {
        double[] ascent =
                survey.ascent(limit, new double[setup.problem().scatter().size()]);
        double[] tilt = new double[variables];
        Arrays.setAll(tilt, j -> -ascent[j] * ascent[j] * (1 - survey.ratio(limit) / Shift.LEAST_BASE));
        return tilt;
    }

    private Standing standing(Design design, Survey survey, List<Ray> rays) {
        double[] rises = new double[survey.limits()];
        Arrays.setAll(rises, limit -> survey.rise(limit, aim.applyAsDouble(limit)));
        double[][] tilt = new double[rises.length][0];
        for (Ray ray : rays) {
            double measured = Math.max(0, Math.min(ray.ratio(), GREATEST_RATIO) - survey.ratio(ray.first()));
            double correction = measured / survey.rise(ray.first(), ray.radius());
            for (int limit : ray.limits()) {
                rises[limit] = correction * survey.rise(limit, ray.radius());
                tilt[limit] = survey.ratio(limit) < Shift.LEAST_BASE
                        ? tiltOfScatter(survey, limit, design.size())
                        : tilts.getOrDefault(ray.first(), tilt[limit]);
            }
        }
        List<Shift.Term> terms = new ArrayList<>();
        for (int limit = 0; limit < rises.length; limit++) {
            double ratio = survey.ratio(limit);
            terms.add(Shift.Term.rising(ratio, Math.max(rises[limit], (lessons.jump(limit) - 1) * ratio), tilt[limit]));
        }
        return new Standing(
                setup.problem().space(),
                design,
                survey,
                rays,
                new Shift(setup.problem().space().values(design), terms));
    }
}
