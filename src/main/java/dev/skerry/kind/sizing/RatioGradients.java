package dev.skerry.kind.sizing;

import dev.skerry.problem.Design;
import dev.skerry.problem.model.SeparableModel;
import dev.skerry.structure.Section;
import dev.skerry.structure.check.Limit;
import dev.skerry.structure.check.MemberRatio;
import dev.skerry.structure.check.Rules;
import java.util.Arrays;
import java.util.Optional;

/**
 * One analysis, with the derivative of every ratio to the logarithm of each group's area and of the modulus. It stays
 * valid when the workspace goes on to other designs.
 */
public final class RatioGradients {
    private final SizingProblem problem;
    private final SizingAnalysis.State state;
    private final DemandRates demands;
    private final double modulusFactor;
    private final Section[] smaller;
    private final Section[] larger;

    private RatioGradients(
            SizingProblem problem,
            SizingAnalysis analysis,
            SizingAnalysis.State state,
            Design design,
            double[] areaFactors,
            double modulusFactor) {
        this.problem = problem;
        this.state = state;
        this.modulusFactor = modulusFactor;
        demands = new DemandRates(problem, analysis.analyser(), state, modulusFactor);
        smaller = problem.sections().of(design, scaled(areaFactors, 1 - DemandRates.STEP));
        larger = problem.sections().of(design, scaled(areaFactors, 1 + DemandRates.STEP));
    }

    /** With the modes that a {@link #model} watches beyond the limited ones; empty if the design cannot be analysed. */
    public static Optional<RatioGradients> forModel(SizingProblem problem, SizingAnalysis analysis, Design design) {
        int limited = problem.rules().modes();
        double[] unscaled = new double[design.size()];
        Arrays.fill(unscaled, 1);
        return analysis.analyse(problem.sections().of(design), 1, limited > 0 ? limited + FrequencyRows.NEIGHBOURS : 0)
                .flatMap(state -> of(problem, analysis, state, design, unscaled, 1));
    }

    /** With each group's area and the modulus times a factor; empty if that cannot be analysed. */
    public static Optional<RatioGradients> of(
            SizingProblem problem, SizingAnalysis analysis, Design design, double[] areaFactors, double modulusFactor) {
        return analysis.analyse(problem.sections().of(design, areaFactors), modulusFactor, 0)
                .flatMap(state -> of(problem, analysis, state, design, areaFactors, modulusFactor));
    }

    private static Optional<RatioGradients> of(
            SizingProblem problem,
            SizingAnalysis analysis,
            SizingAnalysis.State state,
            Design design,
            double[] areaFactors,
            double modulusFactor) {
        return Arrays.stream(state.ratios()).allMatch(Double::isFinite)
                ? Optional.of(new RatioGradients(problem, analysis, state, design, areaFactors, modulusFactor))
                : Optional.empty();
    }

    /** Its ratios, and the limits here, are in the order of {@link Rules#all()}. */
    public SizingAnalysis.State state() {
        return state;
    }

    /** The back-substitutions that the derivatives took. */
    public long solves() {
        return demands.solves();
    }

    /** By variable. Where a frequency is repeated, it is the derivative that holds while the modes keep their shapes. */
    public double[] toAreas(int index) {
        Limit limit = problem.rules().all().get(index);
        double[] rates = rates(limit, index);
        double[] total = new double[problem.grouping().variables()];
        Arrays.setAll(total, variable -> areaRate(rates, variable));
        int own = owner(limit);
        if (own >= 0) {
            total[own] += capacityRate(limit, index);
        }
        return total;
    }

    public double toModulus(int index) {
        Limit limit = problem.rules().all().get(index);
        double ratio = state.ratios()[index];
        return switch (limit.kind()) {
            case STRESS, SLENDERNESS -> 0;
            case DISPLACEMENT, STOREY_DRIFT, TOP_DRIFT -> -ratio;
            case LEAST_FREQUENCY -> -ratio / 2;
            case GREATEST_FREQUENCY -> ratio / 2;
            case STRENGTH ->
                (strength(limit, 1 + DemandRates.STEP) - strength(limit, 1 - DemandRates.STEP))
                        / (2 * DemandRates.STEP);
        };
    }

    /** The model of the limits at the design that was analysed, where every factor was 1. */
    public SeparableModel model(Design design) {
        return new SizingModel(problem, design, this);
    }

    DemandRates demands() {
        return demands;
    }

    /** By part; for a frequency, then also to each variable's mass. */
    double[] rates(Limit limit, int index) {
        return limit.loadCase() < 0
                ? FrequencyRows.of(limit, state.modes().get(limit.subject()), demands)
                        .rates()
                : demands.of(limit, state.ratios()[index]);
    }

    /** An area brings mass as well as stiffness. */
    double areaRate(double[] rates, int variable) {
        return rates[variable] + (rates.length > demands.parts() ? rates[demands.parts() + variable] : 0);
    }

    /** The variable whose section must carry a limit, or -1. */
    int owner(Limit limit) {
        return limit.kind().ofSection() ? problem.grouping().variableOf(limit.subject()) : -1;
    }

    double capacityRate(Limit limit, int index) {
        int slot = problem.rules().mesh().slotOf(limit.subject());
        double ratio = state.ratios()[index];
        return (demands.withSection(limit, ratio, larger[slot]) - demands.withSection(limit, ratio, smaller[slot]))
                / (2 * DemandRates.STEP);
    }

    private double strength(Limit limit, double factor) {
        return demands.check(new MemberRatio(problem.rules(), modulusFactor * factor), limit, demands.section(limit));
    }

    private static double[] scaled(double[] factors, double by) {
        return Arrays.stream(factors).map(factor -> factor * by).toArray();
    }
}
