package dev.skerry.problem.reliability;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/**
 * Looks for failures that no slope at the mean foretells, as when a slender tie goes into compression. It samples with
 * the scatter widened so far that a limit at its target fails in one sample of fifteen (scaled-sigma sampling).
 */
public final class Scouting {
    /** The target index, in widened standard deviations. */
    private static final double WIDENED_TARGET = 1.5;
    /** The standard errors that go with {@link Estimate#CONFIDENCE}. */
    private static final double ERRORS = Normal.index(1 - Estimate.CONFIDENCE);

    /**
     * The unforeseen failures of one limit.
     *
     * @param ratio the median of its ratios in them
     */
    public record Surprise(Estimate estimate, double ratio) {}

    private Scouting() {}

    /** By limit; one that held no surprise is left out. Failures on the sides that are sampled are no surprise. */
    public static Inquiry<SortedMap<Integer, Surprise>> scout(
            Sampler sampler, Survey survey, List<Sides> sampled, int samples, long seed) {
        Set<Integer> twoSided = Sides.twoSided(sampled);
        Scatter scatter = sampler.problem().scatter();
        double widening = Math.max(1, sampler.problem().targetIndex() / WIDENED_TARGET);
        UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(seed);
        List<double[]> points = new ArrayList<>();
        while (points.size() < samples) {
            double[] point = Normal.draw(scatter.size(), random);
            points.add(Points.scaled(point, widening));
            points.add(Points.scaled(point, -widening));
        }
        return sampler.digests(
                        points,
                        (ratios, point) -> unforeseen(survey, twoSided, scatter.factors(points.get(point)), ratios))
                .map(found -> summarise(found, points.size(), widening));
    }

    /** Pairs of a limit and its ratio. */
    private static double[] unforeseen(Survey survey, Set<Integer> twoSided, double[] factors, Ratios ratios) {
        return IntStream.range(0, ratios.values().length)
                .filter(limit -> ratios.values()[limit] > 1)
                .filter(limit ->
                        survey.falls(limit, factors) ? !twoSided.contains(limit) : survey.ceiling(limit, factors) <= 1)
                .mapToObj(limit -> DoubleStream.of(limit, ratios.values()[limit]))
                .flatMapToDouble(pair -> pair)
                .toArray();
    }

    private static SortedMap<Integer, Surprise> summarise(double[] found, int samples, double widening) {
        Map<Integer, List<Double>> ratios = new TreeMap<>();
        for (int i = 0; i < found.length; i += 2) {
            ratios.computeIfAbsent((int) found[i], limit -> new ArrayList<>()).add(found[i + 1]);
        }
        SortedMap<Integer, Surprise> surprises = new TreeMap<>();
        ratios.forEach((limit, seen) -> surprises.put(
                limit,
                new Surprise(
                        estimate(seen.size(), samples, widening),
                        seen.stream().sorted().toList().get(seen.size() / 2))));
        return surprises;
    }

    /** The bound is Wilson's, which holds for small counts too. */
    private static Estimate estimate(int failures, int samples, double widening) {
        double share = failures / (double) samples;
        double variance = share * (1 - share) / samples;
        double padding = ERRORS * ERRORS / samples;
        double atMost = (share + padding / 2 + ERRORS * Math.sqrt(variance + padding / (4 * samples))) / (1 + padding);
        double probability = narrowed(share, widening);
        return Estimate.of(
                probability, narrowed(share + Math.sqrt(variance), widening) - probability, narrowed(atMost, widening));
    }

    /**
     * From a share of widened samples to a true probability. The failures are taken to fill half of a half-space, as
     * when two things must happen and one of them often does: that is safer than a whole one further out.
     */
    private static double narrowed(double share, double widening) {
        return share < 0.25
                ? Normal.probability(widening * Normal.index(2 * share)) / 2
                : Math.max(share, Normal.probability(widening * Normal.index(share)));
    }
}
