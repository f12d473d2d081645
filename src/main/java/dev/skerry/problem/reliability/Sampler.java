package dev.skerry.problem.reliability;

import dev.skerry.problem.Answer;
import dev.skerry.problem.Design;
import dev.skerry.problem.Request;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.simple.RandomSource;

/** Asks for the analyses of one design at points of standard normal space. */
public record Sampler(Uncertain problem, Design design) {
    /** Small enough that other islands get their turn, and that a budget's end wastes little. */
    private static final int BATCH = 96;

    private static final double STEP = 1e-5;
    /** In standard deviations: far enough from a kink for a step not to cross it, and near enough to keep the slopes. */
    private static final double OFF_KINK = 0.1;

    /** At each point, the greatest ratio among that point's limits. */
    public Inquiry<double[]> ratios(List<double[]> points, List<int[]> limits) {
        return digests(points, (ratios, point) -> new double[] {ratios.worstOf(limits.get(point))});
    }

    /** Every limit's ratio and slopes at a point; empty if the design cannot be analysed there. */
    public Inquiry<Optional<Survey>> survey(double[] point, boolean bySensitivities) {
        return surveyAt(point, bySensitivities).then(found -> {
            if (bySensitivities || found.isEmpty() || !found.get().kinked(STEP)) {
                return Inquiry.known(found);
            }
            // Where symmetry makes a response zero, its size rises with every step, and differences lose their signs.
            double[] aside = Normal.draw(point.length, RandomSource.XO_SHI_RO_256_PP.create(1L));
            return surveyAt(Points.along(point, aside, OFF_KINK), false)
                    .map(beside -> beside.map(slopes -> found.get().withKinksFrom(slopes, STEP)));
        });
    }

    private Inquiry<Optional<Survey>> surveyAt(double[] point, boolean bySensitivities) {
        double[] factors = problem.scatter().factors(point);
        List<Design> samples = new ArrayList<>(List.of(Sampling.sample(design, factors)));
        for (int j = 0; j < factors.length && !bySensitivities; j++) {
            double[] moved = factors.clone();
            moved[j] *= 1 + STEP;
            samples.add(Sampling.sample(design, moved));
        }
        return new Inquiry.Pending<>(
                Request.of(bySensitivities ? Sampling.SLOPES : Sampling.RATIOS, samples),
                answer -> Survey.pack(bySensitivities ? Ratios.of(answer, 0) : differences(answer, factors.length)),
                packed -> Inquiry.known(Survey.unpack(problem.scatter(), packed)));
    }

    /** What each point's ratios are reduced to, one after another. */
    Inquiry<double[]> digests(List<double[]> points, BiFunction<Ratios, Integer, double[]> digest) {
        List<Integer> starts = IntStream.iterate(0, start -> start < points.size(), start -> start + BATCH)
                .boxed()
                .toList();
        return Inquiry.each(starts, start -> batch(points, start, digest))
                .map(parts -> parts.stream().flatMapToDouble(Arrays::stream).toArray());
    }

    private Inquiry<double[]> batch(List<double[]> points, int start, BiFunction<Ratios, Integer, double[]> digest) {
        List<Design> samples = points.subList(start, Math.min(points.size(), start + BATCH)).stream()
                .map(point -> Sampling.sample(design, problem.scatter().factors(point)))
                .toList();
        return new Inquiry.Pending<>(
                Request.of(Sampling.RATIOS, samples),
                answer -> IntStream.range(0, samples.size())
                        .mapToObj(i -> digest.apply(Ratios.of(answer, i), start + i))
                        .flatMapToDouble(Arrays::stream)
                        .toArray(),
                Inquiry::known);
    }

    private static Ratios differences(Answer answer, int factors) {
        double[] values = Ratios.of(answer, 0).values();
        double[][] slopes = new double[values.length][factors];
        for (int j = 0; j < factors; j++) {
            Ratios moved = Ratios.of(answer, j + 1);
            if (moved.failed()) {
                return Ratios.FAILED;
            }
            for (int limit = 0; limit < values.length; limit++) {
                slopes[limit][j] = (moved.values()[limit] - values[limit]) / STEP;
            }
        }
        return new Ratios(values, slopes);
    }
}
