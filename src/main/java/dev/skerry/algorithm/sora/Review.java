package dev.skerry.algorithm.sora;

import dev.skerry.algorithm.StateIo;
import dev.skerry.problem.Design;
import dev.skerry.problem.Evaluation;
import dev.skerry.problem.Solution;
import dev.skerry.problem.reliability.Estimate;
import dev.skerry.problem.reliability.Inquiry;
import dev.skerry.problem.reliability.LineSampling;
import dev.skerry.problem.reliability.Ray;
import dev.skerry.problem.reliability.Sampler;
import dev.skerry.problem.reliability.Scouting;
import dev.skerry.problem.reliability.Sides;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The second half of a cycle: it locates a design's most probable points, trims it to them, and samples it. */
final class Review {
    /** The same lines in every cycle and on every island: trying again then gives luck no second chance. */
    private static final long SAMPLING_SEED = 1;

    private static final int MOST_TRIMS = 4;
    /** While a metaheuristic's cycle gains more weight than this share, a fine margin is not worth its analyses. */
    private static final double ROUGH_GAIN = 0.005;

    private static final int ROUGH_EFFORT = 4 * LineSampling.LEAST_EFFORT;
    private static final double LEAST_GAIN = 2e-6;
    /** The share of its analyses that an island will give to keep its last effort, whose margins it knows. */
    private static final double UTMOST_SHARE = 0.8;

    private static final int LEAST_SCOUTS = 32;
    private static final int MOST_SCOUTS = 256;
    /** The violation of a design that may be reliable, but has not been shown to be. */
    private static final double UNVERIFIED = 1e-3;

    /**
     * All that a review depends on, besides the lessons.
     *
     * @param toBeat the weight of the lightest verified design; infinite if there is none
     */
    record Brief(Design design, double toBeat, long remaining, long seed) {
        void write(DataOutput out) throws IOException {
            StateIo.writeDesign(out, design);
            out.writeDouble(toBeat);
            out.writeLong(remaining);
            out.writeLong(seed);
        }

        static Brief read(DataInput in) throws IOException {
            return new Brief(StateIo.readDesign(in), in.readDouble(), in.readLong(), in.readLong());
        }
    }

    /**
     * What the next cycle starts from.
     *
     * @param solution feasible only if it was verified
     * @param scale by which the design was trimmed
     */
    record Outcome(Solution solution, double scale, Shift shift, Lessons lessons) {}

    private final Setup setup;
    private final Brief brief;
    private final Lessons lessons;
    private final int effort;
    private final Locator locator;
    private double scale = 1;

    private Review(Setup setup, Brief brief, Lessons lessons) {
        this.setup = setup;
        this.brief = brief;
        this.lessons = lessons.copy();
        effort = effort(lessons.nearLimits());
        locator =
                new Locator(setup, this.lessons, effort, (long) (setup.pointShare() * brief.remaining()), brief.seed());
    }

    /** Empty if the design cannot be analysed. */
    static Inquiry<Optional<Outcome>> of(Setup setup, Brief brief, Lessons lessons) {
        Review review = new Review(setup, brief, lessons);
        return review.locator
                .locate(brief.design())
                .then(located -> located.map(found -> review.outcome(found).map(Optional::of))
                        .orElse(Inquiry.known(Optional.empty())));
    }

    /** What the least of reviews costs, in analyses. */
    static long leastCost(Setup setup, Lessons lessons) {
        return 2L * setup.problem().scatter().size()
                + LEAST_SCOUTS
                + (long) LineSampling.LEAST_EFFORT * lessons.nearLimits();
    }

    /** The analyses for each of this many limits: the least, doubled as often as can be afforded. */
    private int effort(int limits) {
        boolean rough = setup.bySensitivities()
                ? Double.isInfinite(brief.toBeat())
                : setup.weight(brief.design()) < (1 - ROUGH_GAIN) * brief.toBeat();
        double most = Math.min(setup.samplingShare() * brief.remaining() / limits, setup.greatestEffort());
        int doubled = LineSampling.LEAST_EFFORT;
        while (2 * doubled <= (rough ? Math.min(most, ROUGH_EFFORT) : most)) {
            doubled *= 2;
        }
        boolean keepsLast = !rough && (double) lessons.lastEffort() * limits <= UTMOST_SHARE * brief.remaining();
        return keepsLast ? Math.max(doubled, lessons.lastEffort()) : doubled;
    }

    /** The next shift is measured where the search ended, and heeds what the sampling has taught. */
    private Inquiry<Outcome> outcome(Standing found) {
        return trimmed(found, MOST_TRIMS)
                .then(standing -> violation(standing).map(violation -> {
                    Solution solution =
                            new Solution(standing.design(), Evaluation.of(setup.weight(standing.design()), violation));
                    return new Outcome(solution, scale, locator.reaimed(found), lessons);
                }));
    }

    /** A trim that makes a violation worse is undone: in a catalog, a larger section may be a weaker one. */
    private Inquiry<Standing> trimmed(Standing standing, int trimsLeft) {
        double trim = trimsLeft > 0 ? standing.trim() : 1;
        Design next = Standing.scaled(standing.space(), standing.design(), trim);
        if (next.equals(standing.design())) {
            return Inquiry.known(standing);
        }
        return locator.locate(next).then(located -> {
            if (located.isEmpty() || (trim > 1 && located.get().violation() > standing.violation())) {
                return Inquiry.known(standing);
            }
            scale *= trim;
            return trimmed(located.get(), trimsLeft - 1);
        });
    }

    /** Zero only if sampling verifies the design. One that is no lighter is sampled only to learn its margins. */
    private Inquiry<Double> violation(Standing standing) {
        List<Ray> near = standing.rays().stream().filter(Locator::near).toList();
        lessons.countNear(near.size());
        int affordable = Math.min(effort, effort(lessons.nearLimits()));
        boolean lighter = setup.weight(standing.design()) < (1 - LEAST_GAIN) * brief.toBeat();
        boolean instructive = !near.stream().allMatch(ray -> lessons.knows(ray, affordable));
        if (standing.violation() > UNVERIFIED || !(lighter || instructive)) {
            return Inquiry.known(UNVERIFIED + standing.violation());
        }
        Sampler sampler = new Sampler(setup.problem(), standing.design());
        List<Ray> rays = standing.rays().stream()
                .filter(ray -> ray.distance() < ray.radius() + Locator.REACH)
                .toList();
        return Sides.probe(sampler, standing.survey(), rays, setup.problem().targetIndex() + Locator.REACH)
                .then(sampled -> scout(sampler, standing, sampled)
                        .then(jumps -> jumps > 0 ? Inquiry.known(jumps) : shortfall(sampler, sampled, affordable)))
                .map(shortfall -> {
                    lessons.conclude(affordable, shortfall == 0 || Double.isFinite(brief.toBeat()));
                    return shortfall == 0 ? 0.0 : UNVERIFIED + shortfall;
                });
    }

    /** How many limits fail where no slope foretold it, or fail whatever the scatter. */
    private Inquiry<Double> scout(Sampler sampler, Standing standing, List<Sides> sampled) {
        long samples = Math.max(LEAST_SCOUTS, Math.min(MOST_SCOUTS, brief.remaining() / 40));
        return Scouting.scout(sampler, standing.survey(), sampled, (int) samples, brief.seed())
                .map(surprises -> {
                    surprises.forEach((limit, surprise) -> lessons.learnJump(
                            limit, surprise.ratio() / Math.max(standing.survey().ratio(limit), Shift.LEAST_BASE)));
                    return (double) surprises.size() + standing.survey().certainFailures().length;
                });
    }

    /** By how much the assured indices fall short of the target, in shares of it. */
    private Inquiry<Double> shortfall(Sampler sampler, List<Sides> sampled, int nearEffort) {
        double target = setup.problem().targetIndex();
        return Inquiry.each(sampled, sides -> {
                    Ray ray = sides.near();
                    int spent = Locator.near(ray) ? nearEffort : LineSampling.LEAST_EFFORT;
                    return sides.estimate(sampler, spent, SAMPLING_SEED).map(estimate -> {
                        lessons.learn(ray, estimate, spent);
                        return estimate;
                    });
                })
                .map(estimates -> estimates.stream()
                        .mapToDouble(Estimate::assured)
                        .map(assured -> Math.max(0, 1 - assured / target))
                        .sum());
    }
}
