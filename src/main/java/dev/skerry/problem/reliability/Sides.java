package dev.skerry.problem.reliability;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The ways in which a group of limits fails. A ratio is the size of a response, so where scatter can change that
 * response's sign, as with the sway of a symmetric structure, it can fail on the far side of the mean as well.
 */
public record Sides(Ray near, Optional<Ray> far) {
    /** Nearer to the change of sign than this, in standard deviations, a probe would measure little but curvature. */
    private static final double LEAST_BEYOND = 0.5;
    /** A far side that is this much further off than the near one adds nothing to its probability. */
    private static final double NEGLIGIBLE = 3;

    /** One analysis for each ray whose response changes sign within the radius, and none for the others. */
    public static Inquiry<List<Sides>> probe(Sampler sampler, Survey survey, List<Ray> rays, double radius) {
        return Inquiry.each(rays, ray -> {
            double zero = Arrays.stream(ray.limits())
                    .mapToDouble(survey::distanceToZero)
                    .min()
                    .orElseThrow();
            if (zero > radius - LEAST_BEYOND) {
                return Inquiry.known(new Sides(ray, Optional.empty()));
            }
            double[] direction = Points.unit(Points.scaled(survey.ascent(ray.first(), ray.point()), -1));
            return sampler.ratios(List.of(Points.scaled(direction, radius)), List.of(ray.limits()))
                    .map(ratios -> {
                        // From its zero the ratio is taken to grow in a straight line.
                        double run = Math.max((radius - zero) / ratios[0], LEAST_BEYOND / 4);
                        Ray far = new Ray(ray.limits(), direction, zero + run, 1, 1 / run);
                        boolean matters = zero + run < Math.max(radius, ray.distance() + NEGLIGIBLE);
                        return new Sides(ray, matters ? Optional.of(far) : Optional.empty());
                    });
        });
    }

    /** The limits whose far side is sampled. */
    static Set<Integer> twoSided(List<Sides> all) {
        return all.stream()
                .flatMap(sides -> sides.far().stream())
                .flatMap(ray -> Arrays.stream(ray.limits()).boxed())
                .collect(Collectors.toSet());
    }

    /** In about {@code effort} analyses a side. */
    public Inquiry<Estimate> estimate(Sampler sampler, int effort, long seed) {
        return LineSampling.estimate(sampler, near, effort, seed)
                .then(first -> far.map(ray -> LineSampling.estimate(sampler, ray, effort, seed)
                                .map(first::or))
                        .orElse(Inquiry.known(first)));
    }
}
