package dev.skerry.algorithm;

import dev.skerry.problem.Problem;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The echolocation search algorithm of Nobahari, Ghasemi and Shabakhty (2017), whose numbers these are. The first member
 * is the animal's location, and the others are the points that its waves hit.
 */
final class EcholocationSearch extends PopulationSearch {
    private static final int TOP = 3;

    private final int waves;
    private final double rbf;
    private final int stallWindow;
    private final double stallTolerance;
    private final double cvMin;
    private final double dislocalised;

    /** Eq. 13: the three best points so far, best first. */
    private List<Member> top = new ArrayList<>();
    /** The domain's length, as a share of each variable's range. */
    private double domain = 1;
    /** The best point when the stall window last opened, and the iterations since. */
    private @Nullable Member mark;

    private int stalled;

    EcholocationSearch(Problem problem, Parameters parameters, long seed) {
        super(problem, parameters, seed);
        waves = parameters.integer("waves", 2, LARGEST_POPULATION);
        rbf = parameters.number("rbf", 0.01, 1);
        stallWindow = parameters.integer("stall-window", 1, Integer.MAX_VALUE);
        stallTolerance = parameters.share("stall-tolerance");
        cvMin = parameters.share("cv-min");
        dislocalised = parameters.share("dislocalised");
    }

    /** Eq. 16: the lower and upper bound of a domain of this length around the best value. */
    static double[] narrowedBounds(double best, double length, double lower, double upper) {
        double high = Math.min(best + 0.5 * length, upper);
        return new double[] {Math.max(high - length, lower), high};
    }

    /** Eqs. 17 to 24: one coordinate of a new point, from those of three points, best first. */
    static double newCoordinate(double first, double second, double third, double rand) {
        double direction = Math.signum(first - second) * Math.signum(second - third);
        if (direction < 0) {
            return rand < 0.5 ? first : second;
        }
        return first + rand * (first - second);
    }

    /** Eqs. 26, 27 and 29: each value's share of the fitness, where the least value is the best. */
    static double[] fitnessShares(double[] values) {
        double offset = Math.abs(Arrays.stream(values).max().orElseThrow())
                + Math.abs(Arrays.stream(values).min().orElseThrow());
        double total = Arrays.stream(values).map(value -> offset - value).sum();
        boolean usable = total > 0 && Double.isFinite(total);
        return Arrays.stream(values)
                .map(value -> usable ? (offset - value) / total : 1.0 / values.length)
                .toArray();
    }

    @Override
    int firstPopulation(Budget budget) {
        return waves + 1;
    }

    @Override
    void move(Budget budget) {
        updateTop();
        List<double[]> points = stalls() ? pointsInNarrowedDomain() : pointsFromTriples();
        dislocalise(points);
        propose(newLocation());
        points.forEach(this::propose);
    }

    /** Section 3.4. A design may stand among the three more than once only while there are not three different ones. */
    private void updateTop() {
        List<Member> candidates = new ArrayList<>(top);
        candidates.addAll(members);
        candidates.sort(steering);
        top.clear();
        for (int i = 0; i < candidates.size() && top.size() < TOP; i++) {
            Member candidate = candidates.get(i);
            if (top.stream().noneMatch(kept -> kept.design().equals(candidate.design()))) {
                top.add(candidate);
            }
        }
        while (top.size() < TOP) {
            top.add(top.get(top.size() - 1));
        }
    }

    /** Section 3.6. */
    private boolean stalls() {
        if (mark == null || steering.gain(mark, top.get(0)) > stallTolerance) {
            mark = top.get(0);
            stalled = 0;
        }
        stalled = (stalled + 1) % stallWindow;
        return stalled == 0;
    }

    /** Eq. 15 and section 3.8. */
    private List<double[]> pointsInNarrowedDomain() {
        domain *= rbf;
        double[][] points = new double[waves][box.size()];
        for (int j = 0; j < box.size(); j++) {
            double[] bounds = narrowedBounds(
                    top.get(0).position()[j],
                    domain * box.range(j),
                    box.space().lower(j),
                    box.space().upper(j));
            for (double[] point : points) {
                point[j] = box.random(j, bounds[0], bounds[1], rng);
            }
        }
        return Arrays.asList(points);
    }

    /** Section 3.9: one point from the three best so far, and each of the others from three at random. */
    private List<double[]> pointsFromTriples() {
        List<Member> ranked = ranked();
        List<double[]> points = new ArrayList<>(waves);
        points.add(newPoint(top.get(0), top.get(1), top.get(2)));
        while (points.size() < waves) {
            int[] ranks = rng.sample(TOP, ranked.size());
            Arrays.sort(ranks);
            points.add(newPoint(ranked.get(ranks[0]), ranked.get(ranks[1]), ranked.get(ranks[2])));
        }
        return points;
    }

    private double[] newPoint(Member first, Member second, Member third) {
        double[] point = new double[box.size()];
        for (int j = 0; j < point.length; j++) {
            point[j] = box.clamp(
                    j, newCoordinate(first.position()[j], second.position()[j], third.position()[j], rng.nextDouble()));
        }
        return point;
    }

    /** Section 3.10. */
    private void dislocalise(List<double[]> points) {
        for (int j = 0; j < box.size(); j++) {
            Spread spread = Spread.of(points, j);
            // A list's first place is 0, but stands for a value whose coefficient of variation is then 0 too.
            boolean stuckOnFirst = box.space().discrete(j) && spread.mean() == 0;
            if (stuckOnFirst || spread.deviation() < cvMin * Math.abs(spread.mean())) {
                for (double[] point : points) {
                    if (rng.chance(dislocalised)) {
                        point[j] = box.random(j, rng);
                    }
                }
            }
        }
    }

    /** Eqs. 28 and 30. */
    private double[] newLocation() {
        double[] shares = fitnessShares(top.stream().mapToDouble(steering::cost).toArray());
        double[] location = members.get(0).position().clone();
        double rand = rng.nextDouble();
        for (int j = 0; j < location.length; j++) {
            double end = 0;
            for (int i = 0; i < TOP; i++) {
                end += shares[i] * top.get(i).position()[j];
            }
            location[j] = box.clamp(j, location[j] + rand * (end - location[j]));
        }
        return location;
    }

    @Override
    void select(List<Member> offspring) {
        members.clear();
        members.addAll(offspring);
    }

    @Override
    void saveOwn(DataOutput out) throws IOException {
        StateIo.writeList(out, top, Member::write);
        out.writeDouble(domain);
        StateIo.writeNullable(out, mark, Member::write);
        out.writeInt(stalled);
    }

    @Override
    void restoreOwn(DataInput in) throws IOException {
        top = StateIo.readList(in, Member::read);
        domain = in.readDouble();
        mark = StateIo.readNullable(in, Member::read);
        stalled = in.readInt();
    }
}
