package dev.skerry.kind.sizing;

import dev.skerry.kind.StructuralProblem;
import dev.skerry.linalg.VectorSupport;
import dev.skerry.problem.Answer;
import dev.skerry.problem.Assessment;
import dev.skerry.problem.Design;
import dev.skerry.problem.Evaluation;
import dev.skerry.problem.Evaluator;
import dev.skerry.problem.Failure;
import dev.skerry.problem.Space;
import dev.skerry.problem.model.Approximable;
import dev.skerry.structure.Group;
import dev.skerry.structure.Limits;
import dev.skerry.structure.LoadCase;
import dev.skerry.structure.Mesh;
import dev.skerry.structure.Mode;
import dev.skerry.structure.Model;
import dev.skerry.structure.ModelException;
import dev.skerry.structure.Section;
import dev.skerry.structure.check.Rules;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The least mass of a structure whose groups of members are to be sized, under limits. */
public final class SizingProblem implements StructuralProblem, Approximable {
    /** The sensitivities of one design may take this many numbers. */
    private static final long MOST_RATES = 1 << 24;
    /** A full check shows this many frequencies even where none is limited. */
    private static final int MODES_SHOWN = 3;
    /** How many times the round-off measured on one design a search keeps clear of its limits. */
    private static final double ROUND_OFF_MARGIN = 30;

    private final List<Group> groups;
    private final Sections sections;
    private final Space space;
    private final Rules rules;
    private final Grouping grouping;
    private final double threshold;

    private SizingProblem(Model model, List<Group> groups, Limits limits) {
        this.groups = List.copyOf(groups);
        sections = new Sections(model, groups, limits);
        space = sections.space();
        rules = new Rules(Mesh.of(model, sections.slotOfMember()), limits);
        grouping = new Grouping(rules.mesh(), sections, groups);
        threshold = 1
                + Evaluation.TOLERANCE / 2
                - Math.min(1e-3, Math.max(0, ROUND_OFF_MARGIN * probe() - Evaluation.TOLERANCE / 2));
    }

    /**
     * A member is sized if its group is among {@code groups}, and otherwise needs an area of its own.
     *
     * @throws ModelException if the model is a mechanism, or lacks what a limit needs
     */
    public static SizingProblem of(Model model, List<Group> groups, Limits limits) {
        boolean unloaded = model.cases().isEmpty() && limits.slenderness().isPresent();
        // Slenderness is checked case by case, and is limited even where nothing is loaded.
        List<LoadCase> cases = unloaded ? List.of(new LoadCase("unloaded", List.of(), List.of())) : model.cases();
        return new SizingProblem(
                new Model(
                        model.type(),
                        model.units(),
                        model.material(),
                        model.nodes(),
                        model.members(),
                        cases,
                        model.memberMass(),
                        model.massMatrix()),
                groups,
                limits);
    }

    @Override
    public Space space() {
        return space;
    }

    @Override
    public Model model() {
        return rules.mesh().model();
    }

    /** One a variable. */
    public List<Group> groups() {
        return groups;
    }

    public Sections sections() {
        return sections;
    }

    public Rules rules() {
        return rules;
    }

    /**
     * The greatest ratio that a search accepts. It is stricter than the final check by more than the round-off between
     * two solvers, so that a design pushed right up to it is still feasible when it is analysed afresh.
     */
    public double threshold() {
        return threshold;
    }

    public SizingAnalysis newAnalysis() {
        return new SizingAnalysis(rules);
    }

    @Override
    public Optional<ToDoubleFunction<Design>> weight() {
        return Optional.of(sections::mass);
    }

    @Override
    public double weightOf(int variable, double coordinate) {
        return sections.massOf(variable, coordinate);
    }

    /** Inertia grows about as the square of the area, so its factor counts by its root. */
    @Override
    public double stretch(int variable, double from, double to) {
        Section before = grouping.section(variable, from);
        Section after = grouping.section(variable, to);
        double area = after.area() / before.area();
        double inertia = grouping.bends(variable) ? Math.sqrt(after.inertia() / before.inertia()) : 1;
        return Math.max(Math.max(area, 1 / area), Math.max(inertia, 1 / inertia));
    }

    /** Stiffness grows as the square of a frequency. */
    @Override
    public double weightPower() {
        return rules.modes() > 0 ? 2 : 1;
    }

    @Override
    public boolean affordable() {
        long values = 3L * model().nodes().size() * Math.max(1, model().cases().size())
                + rules.all().size();
        return values * space.size() * (model().frame() ? 2 : 1) <= MOST_RATES;
    }

    Grouping grouping() {
        return grouping;
    }

    @Override
    public Evaluator newEvaluator() {
        boolean lanes = VectorSupport.suits(rules.mesh().pattern());
        return new SizingEvaluator(this, lanes ? new LaneScorer(this, threshold) : newPlainScorer(threshold));
    }

    /** The fallback without the vector module: EJML, one design at a time. */
    Evaluator newPlainScorer(double greatestRatio) {
        SizingAnalysis analysis = newAnalysis();
        return request -> Answer.of(request.designs().stream()
                .map(design -> analysis.analyse(sections.of(design), 1, 0)
                        .map(state -> Evaluation.of(sections.mass(design), state.violation(greatestRatio)))
                        .orElse(Evaluation.failed(Failure.UNSTABLE)))
                .toList());
    }

    @Override
    public Assessment assess(Design design) {
        return findings(design)
                .map(SizingFindings::assessment)
                .orElse(Assessment.of(Evaluation.failed(Failure.UNSTABLE)));
    }

    @Override
    public Optional<Inspection> inspect(Design design) {
        return findings(design).map(SizingFindings::inspection);
    }

    private Optional<SizingFindings> findings(Design design) {
        SizingAnalysis analysis = newAnalysis();
        return analysis.analyse(sections.of(design), 1, rules.modes() > 0 ? 0 : MODES_SHOWN, true)
                .map(state -> new SizingFindings(this, design, state));
    }

    /** Analyses a middling design, and returns its round-off. */
    private double probe() {
        double[] middle = new double[space.size()];
        Arrays.setAll(middle, variable -> (space.lower(variable) + space.upper(variable)) / 2);
        SizingAnalysis analysis = newAnalysis();
        Optional<SizingAnalysis.State> state = analysis.analyse(sections.of(space.snap(middle)), 1, 0);
        if (state.isEmpty()) {
            return 0;
        }
        if (state.get().modes().size() < rules.modes()) {
            throw new ModelException("limits.frequency", analysis.analyser().whyNoMode(rules.modes()));
        }
        double roundOff = 0;
        List<Mode> precise = analysis.analyser().modesPrecisely(rules.modes());
        for (int rank = 0; rank < precise.size(); rank++) {
            double plain = state.get().modes().get(rank).frequency();
            roundOff = Math.max(roundOff, Math.abs(plain / precise.get(rank).frequency() - 1));
        }
        for (int loadCase = 0; loadCase < model().cases().size(); loadCase++) {
            roundOff = Math.max(roundOff, analysis.analyser().roundOff(loadCase));
        }
        return roundOff;
    }
}
