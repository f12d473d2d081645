package dev.skerry.kind.sizing;

import dev.skerry.problem.Design;
import dev.skerry.problem.Evaluation;
import dev.skerry.problem.model.SeparableModel;
import dev.skerry.structure.Section;
import dev.skerry.structure.check.Limit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A design's ratios as a separable model. A ratio is demand over capacity: the demand changes by a term for each group,
 * and the capacity of each candidate section is exact. As "demand less capacity is at most 0", the two add up.
 */
final class SizingModel implements SeparableModel {

    /** A design that has converged on the model's limit, to round-off, is within the problem's. */
    private static final double MARGIN = Evaluation.TOLERANCE / 4;

    /**
     * One limit.
     *
     * @param loadCase -1 for a frequency
     * @param rates of the demand, as {@link DemandRates} lays them out
     * @param owner the variable whose section must carry the demand, or -1
     * @param capacity what another section of the owner's adds to the excess
     */
    record Row(double excess, int loadCase, double[] rates, int owner, ToDoubleFunction<Section> capacity) {}

    /** A variable's change of section, as a factor on each of its three rates in the rows of one load case. */
    private record Move(
            int variable,
            Section to,
            int loadCase,
            double area,
            int inertiaRate,
            double inertia,
            int massRate,
            double mass) {
        double term(Row row) {
            double term = area * row.rates()[variable];
            term += inertia == 0 ? 0 : inertia * row.rates()[inertiaRate];
            term += mass == 0 ? 0 : mass * row.rates()[massRate];
            return variable == row.owner() ? term + row.capacity().applyAsDouble(to) : term;
        }
    }

    private final SizingProblem problem;
    private final Grouping grouping;
    private final Design design;
    private final RatioGradients gradients;
    private final DemandRates demands;
    private final List<Limit> limits;
    private final double allowed;
    /** The problem's limits and then the frequencies' guards. Most are worked out only if they are asked for. */
    private final List<@Nullable Row> rows = new ArrayList<>();

    private final Section[] present;

    SizingModel(SizingProblem problem, Design design, RatioGradients gradients) {
        this.problem = problem;
        this.design = design;
        this.gradients = gradients;
        grouping = problem.grouping();
        demands = gradients.demands();
        limits = problem.rules().all();
        allowed = problem.threshold() - MARGIN;
        present = new Section[design.size()];
        Arrays.setAll(present, variable -> gradients.state().sections()[grouping.slotOf(variable)]);
        SlenderRows slender = SlenderRows.needed(problem.rules().limits())
                ? new SlenderRows(problem, gradients.state(), demands)
                : null;
        List<FrequencyRows.Row> guards = new ArrayList<>();
        for (Limit limit : limits) {
            int owner = gradients.owner(limit);
            boolean jumps = limit.kind() == Limit.Kind.SLENDERNESS
                    && (owner < 0 || problem.space().discrete(owner));
            rows.add(slender != null && jumps ? slender.of(limit, owner) : null);
            if (limit.loadCase() < 0) {
                guards.addAll(FrequencyRows.guards(limit, gradients.state().modes(), demands));
            }
        }
        guards.forEach(guard -> rows.add(new Row(guard.ratio() - allowed, -1, guard.rates(), -1, section -> 0)));
    }

    @Override
    public int limits() {
        return rows.size();
    }

    /** The frequencies are the last of the problem's limits. */
    @Override
    public int guarded(int limit) {
        return limit < limits.size() ? limit : limits.size() - 1 - (rows.size() - 1 - limit) / FrequencyRows.GUARDS;
    }

    @Override
    public double excess(int limit) {
        Row row = rows.get(limit);
        return row != null ? row.excess() : gradients.state().ratios()[limit] - allowed;
    }

    @Override
    public double slope(int limit, int variable) {
        Row row = row(limit);
        double capacity = variable == row.owner() ? gradients.capacityRate(limits.get(limit), limit) : 0;
        return (gradients.areaRate(row.rates(), variable) + capacity) / design.coordinate(variable);
    }

    @Override
    public double term(int limit, int variable, double coordinate) {
        Row row = row(limit);
        return move(variable, grouping.section(variable, coordinate), row.loadCase())
                .term(row);
    }

    @Override
    public void terms(int variable, double coordinate, double[] byLimit) {
        Section to = grouping.section(variable, coordinate);
        Move move = null;
        for (int limit = 0; limit < byLimit.length; limit++) {
            Row row = row(limit);
            if (move == null || move.loadCase() != row.loadCase()) {
                move = move(variable, to, row.loadCase());
            }
            byLimit[limit] = move.term(row);
        }
    }

    private Move move(int variable, Section to, int loadCase) {
        Section from = present[variable];
        int bending = design.size() + variable;
        double mass = problem.model().massPerLength(from);
        return new Move(
                variable,
                to,
                loadCase,
                effect(loadCase, variable, from.area(), to.area()),
                bending,
                grouping.bends(variable) ? effect(loadCase, bending, from.inertia(), to.inertia()) : 0,
                demands.parts() + variable,
                loadCase < 0 && mass > 0 ? problem.model().massPerLength(to) / mass - 1 : 0);
    }

    /** What multiplies a part's rates where its stiffness goes from one size to another. */
    private double effect(int loadCase, int part, double from, double to) {
        double share = loadCase < 0 ? 1 : demands.share(loadCase, part);

        return (to - from) / (from + share * (to - from));
    }

    private Row row(int index) {
        Row row = rows.get(index);
        if (row == null) {
            Limit limit = limits.get(index);
            double ratio = gradients.state().ratios()[index];
            row = new Row(
                    ratio - allowed,
                    limit.loadCase(),
                    gradients.rates(limit, index),
                    gradients.owner(limit),
                    section -> ratio > 0 ? allowed * (1 - ratio / demands.withSection(limit, ratio, section)) : 0);
            rows.set(index, row);
        }
        return row;
    }
}
