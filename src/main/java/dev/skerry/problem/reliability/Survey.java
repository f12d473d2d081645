package dev.skerry.problem.reliability;

import dev.skerry.problem.Evaluation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Every limit's ratio and slopes at one point, and what those at the mean foretell of other points. It decides only
 * where to sample, never whether a limit holds.
 */
public final class Survey {
    /** A ratio that a standard deviation moves by less is round-off, or does not depend on the scatter. */
    private static final double UNMOVED = 1e-7;
    /** The cosine above which two limits fail in the same direction. */
    private static final double PARALLEL = 1 - 2e-6;

    private static final double SAME_RATIO = 1e-6;

    private final Scatter scatter;
    /** For each limit, its ratio and then its slopes. */
    private final double[] rows;

    private Survey(Scatter scatter, double[] rows) {
        this.scatter = scatter;
        this.rows = rows;
    }

    static double[] pack(Ratios ratios) {
        return IntStream.range(0, ratios.values().length)
                .mapToObj(limit -> DoubleStream.concat(
                        DoubleStream.of(ratios.values()[limit]), Arrays.stream(ratios.slopes()[limit])))
                .flatMapToDouble(row -> row)
                .toArray();
    }

    static Optional<Survey> unpack(Scatter scatter, double[] rows) {
        return rows.length == 0 ? Optional.empty() : Optional.of(new Survey(scatter, rows));
    }

    public int limits() {
        return rows.length / (scatter.size() + 1);
    }

    public double ratio(int limit) {
        return rows[limit * (scatter.size() + 1)];
    }

    /** To the logarithm of a factor. */
    public double slope(int limit, int factor) {
        return rows[limit * (scatter.size() + 1) + 1 + factor];
    }

    /** The limits that are broken, and that scatter does not move. */
    public int[] certainFailures() {
        return IntStream.range(0, limits())
                .filter(limit -> ratio(limit) > 1 + Evaluation.TOLERANCE && !uncertain(limit))
                .toArray();
    }

    private boolean uncertain(int limit) {
        double[] gradient = gradient(limit, new double[scatter.size()]);
        return Points.dot(gradient, gradient) > UNMOVED * UNMOVED;
    }

    /** How far from the mean, against its slopes, a ratio's response is expected to change sign. */
    double distanceToZero(int limit) {
        double[] gradient = gradient(limit, new double[scatter.size()]);
        return ratio(limit) / Math.sqrt(Points.dot(gradient, gradient));
    }

    /** Whether some ratio is so near zero that a step of this size in one factor takes its response through it. */
    boolean kinked(double step) {
        return IntStream.range(0, limits()).anyMatch(limit -> kinked(limit, step));
    }

    /** With the slopes of such ratios from another survey. */
    Survey withKinksFrom(Survey other, double step) {
        double[] mended = rows.clone();
        int width = scatter.size() + 1;
        IntStream.range(0, limits())
                .filter(limit -> kinked(limit, step))
                .forEach(
                        limit -> System.arraycopy(other.rows, limit * width + 1, mended, limit * width + 1, width - 1));
        return new Survey(scatter, mended);
    }

    private boolean kinked(int limit, double step) {
        return uncertain(limit)
                && IntStream.range(0, scatter.size())
                        .anyMatch(j -> ratio(limit) < 2 * step * Math.abs(slope(limit, j)));
    }

    /** The direction in which a ratio with these slopes rises fastest at a point. */
    public double[] ascent(int limit, double[] point) {
        return Points.unit(gradient(limit, point));
    }

    /** Towards the limit's most probable point on a sphere, if its ratio is a product of powers of the factors. */
    public double[] direction(int limit, double radius) {
        double[] direction = new double[scatter.size()];
        for (int round = 0; round < 3; round++) {
            direction = ascent(limit, Points.scaled(direction, radius));
        }
        return direction;
    }

    /** By how much a ratio rises from the mean to these factors: reciprocally where more helps, else linearly. */
    public double rise(int limit, double[] factors) {
        double rise = 0;
        for (int j = 0; j < factors.length; j++) {
            double slope = slope(limit, j);
            rise += slope * (slope < 0 ? 1 - 1 / factors[j] : factors[j] - 1);
        }
        return rise;
    }

    /** The same at the limit's most probable point on a sphere. */
    public double rise(int limit, double radius) {
        return rise(limit, scatter.factors(Points.scaled(direction(limit, radius), radius)));
    }

    /** How fast the logarithm of a ratio grows along a direction, at this distance. */
    public double growth(int limit, double[] direction, double distance) {
        double[] point = Points.scaled(direction, distance);
        return Math.abs(Points.dot(gradient(limit, point), direction)) / Math.max(ratio(limit), 0.3);
    }

    /** Whether the ratio is expected to have fallen at these factors, so that a failure there is on its far side. */
    boolean falls(int limit, double[] factors) {
        return ratio(limit) + rise(limit, factors) < Math.min(ratio(limit), 1) / 2;
    }

    /** A bound that a smooth ratio is very unlikely to pass at these factors: each effect on it is given the worst. */
    double ceiling(int limit, double[] factors) {
        double harm = 0;
        for (int j = 0; j < factors.length; j++) {
            double slope = slope(limit, j);
            harm += Math.max(0, slope * (slope < 0 ? 1 - 1 / factors[j] : factors[j] - 1));
        }
        return ratio(limit) + 1.5 * harm + harm * harm / Math.max(ratio(limit), 0.1);
    }

    /**
     * The limits that might fail within their radius, the likeliest first, in groups that can be sampled as one: those
     * that are equal by symmetry and, with {@code lesserToo}, those that a parallel limit hides.
     */
    public List<int[]> suspects(IntToDoubleFunction radius, boolean lesserToo) {
        record Suspect(int limit, double[] direction, double expected) {}
        List<Suspect> suspects = new ArrayList<>();
        for (int limit = 0; limit < limits(); limit++) {
            double reach = radius.applyAsDouble(limit);
            double[] factors = scatter.factors(Points.scaled(direction(limit, reach), reach));
            if (uncertain(limit) && ceiling(limit, factors) > 1) {
                suspects.add(new Suspect(
                        limit, ascent(limit, new double[scatter.size()]), ratio(limit) + rise(limit, factors)));
            }
        }
        suspects.sort(Comparator.comparingDouble(Suspect::expected).reversed());
        List<List<Suspect>> groups = new ArrayList<>();
        for (Suspect suspect : suspects) {
            groups.stream()
                    .filter(group -> Points.dot(group.get(0).direction(), suspect.direction()) > PARALLEL
                            && (lesserToo || group.get(0).expected() - suspect.expected() < SAME_RATIO))
                    .findFirst()
                    .ifPresentOrElse(group -> group.add(suspect), () -> groups.add(new ArrayList<>(List.of(suspect))));
        }
        return groups.stream()
                .map(group -> group.stream().mapToInt(Suspect::limit).toArray())
                .toList();
    }

    private double[] gradient(int limit, double[] point) {
        double[] factors = scatter.factors(point);
        double[] gradient = new double[factors.length];
        // Near a factor of zero the gradient would know nothing but that factor.
        Arrays.setAll(gradient, j -> slope(limit, j) * scatter.cov(j) / Math.max(factors[j], 0.2));
        return gradient;
    }
}
