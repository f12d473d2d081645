package dev.skerry.algorithm;

import dev.skerry.problem.Problem;
import dev.skerry.problem.model.Approximable;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;

/**
 * The order, best first, by which an algorithm chooses among its own members. It lets a search cross the edge of the
 * feasible region; migration and results never use it.
 *
 * <p>A weight gets the papers' product penalty. That would reward violation where an objective is negative and ignore it
 * at zero, so any other objective gets an order that needs no scale: the lesser violation wins. Where there are
 * equalities, violations within an allowance that shrinks to nothing are forgiven (Takahama and Sakai's ε-constraint).
 */
final class Steering implements Comparator<Member> {
    private static final double ALLOWANCE_QUANTILE = 0.2;
    private static final double ALLOWANCE_POWER = 5;

    private final boolean weighs;
    private final double coefficient;
    private final double firstExponent;
    private final double lastExponent;
    private final double lenientShare;

    private double firstAllowance;
    private double exponent;
    private double allowance;

    Steering(Problem problem, Parameters parameters) {
        weighs = problem.weight().isPresent();
        coefficient = parameters.number("steering.coefficient", 1e-6, 1e6);
        // Under an exponent below this power an infeasible design costs least, and a population comes to rest on it.
        double power = problem instanceof Approximable approximable ? approximable.weightPower() : 1;
        firstExponent = power * parameters.number("steering.first-exponent", 0.1, 20);
        lastExponent = power * parameters.number("steering.last-exponent", 0.1, 20);
        double share = parameters.share("steering.lenient-share");
        lenientShare = problem.hasEqualities() ? share : 0;
        exponent = firstExponent;
    }

    /** Takes the scale of violations from the first population. */
    void calibrate(List<Member> members) {
        double[] violations = members.stream()
                .mapToDouble(member -> member.evaluation().violation())
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        firstAllowance = violations.length == 0 ? 0 : violations[(int) (ALLOWANCE_QUANTILE * violations.length)];
    }

    void advance(double spent) {
        exponent = firstExponent + (lastExponent - firstExponent) * spent;
        allowance = firstAllowance > 0 && spent < lenientShare
                ? firstAllowance * StrictMath.pow(1 - spent / lenientShare, ALLOWANCE_POWER)
                : 0;
    }

    /** Whether costs are penalised weights, and so positive. */
    boolean weighs() {
        return weighs;
    }

    /** The violation that counts before any cost; infinite for a failure. */
    double excess(Member member) {
        double violation = member.evaluation().violation();
        return violation <= (weighs ? Double.MAX_VALUE : allowance) ? 0 : violation;
    }

    /** What decides between members of equal excess. */
    double cost(Member member) {
        return weighs
                ? member.penalisedWeight(coefficient, exponent)
                : member.evaluation().objective();
    }

    @Override
    public int compare(Member one, Member other) {
        int byExcess = Double.compare(excess(one), excess(other));
        return byExcess != 0 ? byExcess : Double.compare(cost(one), cost(other));
    }

    boolean prefers(Member one, Member other) {
        return compare(one, other) < 0;
    }

    /** By how much a member is better than an earlier one, relatively: from 0, if it is not, to 2. */
    double gain(Member earlier, Member later) {
        if (!prefers(later, earlier)) {
            return 0;
        }
        boolean byExcess = excess(earlier) != excess(later);
        double from = byExcess ? excess(earlier) : cost(earlier);
        double to = byExcess ? excess(later) : cost(later);
        return Double.isFinite(from - to) ? (from - to) / Math.max(Math.abs(from), Math.abs(to)) : 1;
    }

    void save(DataOutput out) throws IOException {
        out.writeDouble(firstAllowance);
    }

    void restore(DataInput in) throws IOException {
        firstAllowance = in.readDouble();
    }
}
