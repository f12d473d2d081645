package dev.skerry;

import dev.skerry.kind.SignedConstraints;
import dev.skerry.problem.Assessment;
import dev.skerry.problem.Check;
import dev.skerry.problem.Constraints;
import dev.skerry.problem.Design;
import dev.skerry.problem.Evaluator;
import dev.skerry.problem.Problem;
import dev.skerry.problem.Sense;
import dev.skerry.problem.Space;
import dev.skerry.problem.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * A problem made of lambdas. Each takes the variables' values in their order, must leave them unchanged, and is called
 * from several threads at once. A design at which one throws, or gives NaN, is a failed analysis and no more.
 *
 * <pre>{@code
 * Formulation box = Formulation.over(new Variable.Continuous("width", 0.1, 5), new Variable.Stepped("ribs", 1, 9, 1))
 *         .minimize(x -> x[0] * (2 + x[1]))
 *         .atMostZero("strength", x -> 1 - x[0] * x[1] / 4);
 * }</pre>
 */
public final class Formulation implements Problem {
    private final Space space;
    private final Sense sense;
    private final ToDoubleFunction<double[]> objective;
    private final List<Limit> inequalities;
    private final List<Limit> equalities;

    private record Limit(String name, ToDoubleFunction<double[]> function, double tolerance) {}

    /** A problem's variables, which wait for its objective. */
    public static final class Variables {
        private final Space space;

        private Variables(Space space) {
            this.space = space;
        }

        /** The problem of making this as small as possible. */
        public Formulation minimize(ToDoubleFunction<double[]> objective) {
            return new Formulation(space, Sense.MINIMIZE, objective, List.of(), List.of());
        }

        /** The problem of making this as large as possible. */
        public Formulation maximize(ToDoubleFunction<double[]> objective) {
            return new Formulation(space, Sense.MAXIMIZE, objective, List.of(), List.of());
        }
    }

    private Formulation(
            Space space,
            Sense sense,
            ToDoubleFunction<double[]> objective,
            List<Limit> inequalities,
            List<Limit> equalities) {
        this.space = space;
        this.sense = sense;
        this.objective = Objects.requireNonNull(objective);
        this.inequalities = inequalities;
        this.equalities = equalities;
    }

    /** Begins a problem with at least one variable. */
    public static Variables over(Variable... variables) {
        return over(List.of(variables));
    }

    /** Begins a problem with at least one variable. */
    public static Variables over(List<? extends Variable> variables) {
        return new Variables(Space.of(variables));
    }

    /** A copy with one more limit, met up to {@link dev.skerry.problem.Evaluation#TOLERANCE}. Scale it so that 1 is a large excess. */
    public Formulation atMostZero(String name, ToDoubleFunction<double[]> excess) {
        return new Formulation(space, sense, objective, plus(inequalities, new Limit(name, excess, 0)), equalities);
    }

    /** A copy with one more limit, met where the function is within a positive tolerance of zero. */
    public Formulation equalToZero(String name, ToDoubleFunction<double[]> difference, double tolerance) {
        if (!(tolerance > 0 && Double.isFinite(tolerance))) {
            throw new IllegalArgumentException(name + ": the tolerance must be positive, but is " + tolerance);
        }
        return new Formulation(
                space, sense, objective, inequalities, plus(equalities, new Limit(name, difference, tolerance)));
    }

    @Override
    public Space space() {
        return space;
    }

    @Override
    public Sense sense() {
        return sense;
    }

    @Override
    public boolean reportsConstraints() {
        return true;
    }

    @Override
    public boolean hasEqualities() {
        return !equalities.isEmpty();
    }

    @Override
    public Evaluator newEvaluator() {
        return request -> SignedConstraints.answer(request, this::evaluate);
    }

    @Override
    public Assessment assess(Design design) {
        SignedConstraints outcome = evaluate(design);
        Constraints values = outcome.constraints();
        List<Check> checks = new ArrayList<>();
        for (int i = 0; i < values.inequalities().length; i++) {
            checks.add(new Check(inequalities.get(i).name(), "", values.inequalities()[i], false));
        }
        for (int i = 0; i < values.equalities().length; i++) {
            Limit limit = equalities.get(i);
            double excess = limit.tolerance() * (Math.abs(values.equalities()[i]) / values.equalityTolerance() - 1);
            checks.add(new Check(limit.name(), "", excess, false));
        }
        return new Assessment(outcome.evaluation(), checks, List.of());
    }

    /** Constraints have one tolerance for all equalities, so each is scaled to that of the first. */
    private SignedConstraints evaluate(Design design) {
        double[] x = space.values(design);
        double common = equalities.isEmpty() ? 0 : equalities.get(0).tolerance();
        double[] excesses = new double[inequalities.size()];
        Arrays.setAll(excesses, i -> inequalities.get(i).function().applyAsDouble(x));
        double[] differences = new double[equalities.size()];
        Arrays.setAll(
                differences,
                i -> equalities.get(i).function().applyAsDouble(x)
                        * (common / equalities.get(i).tolerance()));
        return SignedConstraints.of(
                sense.convert(objective.applyAsDouble(x)), new Constraints(excesses, differences, common));
    }

    private static List<Limit> plus(List<Limit> limits, Limit limit) {
        Objects.requireNonNull(limit.function());
        return Stream.concat(limits.stream(), Stream.of(limit)).toList();
    }
}
