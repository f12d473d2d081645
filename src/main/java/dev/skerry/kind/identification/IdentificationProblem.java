package dev.skerry.kind.identification;

import dev.skerry.kind.ResponseTables;
import dev.skerry.kind.StructuralProblem;
import dev.skerry.problem.Assessment;
import dev.skerry.problem.Cell;
import dev.skerry.problem.Design;
import dev.skerry.problem.Evaluation;
import dev.skerry.problem.Evaluator;
import dev.skerry.problem.Failure;
import dev.skerry.problem.Request;
import dev.skerry.problem.Space;
import dev.skerry.problem.Table;
import dev.skerry.problem.Variable;
import dev.skerry.problem.model.Derivatives;
import dev.skerry.problem.model.Fittable;
import dev.skerry.problem.model.Residuals;
import dev.skerry.structure.Analyser;
import dev.skerry.structure.Model;
import dev.skerry.structure.ModelException;
import dev.skerry.structure.Response;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The inertias of a frame's groups that best explain measured strains: least Σ |(measured − computed) / measured|. */
public final class IdentificationProblem implements StructuralProblem, Fittable {
    private static final int MOST_VARIABLES_EXAMINED = 300;
    private static final int MOST_GAUGES_EXAMINED = 5000;

    private final GaugedFrame frame;
    private final Space space;

    private IdentificationProblem(GaugedFrame frame, Space space) {
        this.frame = frame;
        this.space = space;
    }

    /**
     * Each variable is the inertia of the group that it is named after. Every member needs its own area, and its own
     * inertia unless its group is a variable.
     *
     * @throws ModelException if the model is no stable frame, or a gauge cannot be compared
     */
    public static IdentificationProblem of(Model model, List<Variable.Continuous> groups, List<Gauge> gauges) {
        if (!model.frame()) {
            throw new ModelException("structure.type", "a truss's strains do not depend on inertia. Use `frame`.");
        }
        for (Variable.Continuous group : groups) {
            if (!(group.min() > 0)) {
                throw new ModelException(
                        "groups",
                        "group " + group.name() + " allows an inertia of " + group.min()
                                + ". Make `min` greater than 0.");
            }
        }
        if (gauges.isEmpty()) {
            throw new ModelException("strains", "there is nothing to fit. List at least one measured strain.");
        }
        for (int place = 0; place < gauges.size(); place++) {
            requireSound(gauges.get(place), "strain " + (place + 1));
        }
        return new IdentificationProblem(new GaugedFrame(model, groups, gauges), Space.of(groups));
    }

    private static void requireSound(Gauge gauge, String name) {
        if (gauge.value() == 0) {
            throw new ModelException("strains", name + " is 0, and errors are relative to it. Leave this gauge out.");
        }
        if (!(gauge.at() >= 0 && gauge.at() <= 1)) {
            throw new ModelException(
                    "strains",
                    name + " is at " + gauge.at() + ". Give a fraction of the member's length, from 0 to 1.");
        }
    }

    @Override
    public Space space() {
        return space;
    }

    @Override
    public Model model() {
        return frame.mesh().model();
    }

    /** The geometric mean of each variable's bounds. */
    @Override
    public Design prior() {
        return space.snap(IntStream.range(0, space.size())
                .mapToDouble(variable -> Math.sqrt(space.lower(variable) * space.upper(variable)))
                .toArray());
    }

    /** The groups whose inertia the strains leave open; none is named in a problem that is too large to find out. */
    public List<String> undetermined() {
        if (space.size() > MOST_VARIABLES_EXAMINED || frame.gauges().size() > MOST_GAUGES_EXAMINED) {
            return List.of();
        }
        return newEvaluator().evaluate(Request.of(Derivatives.RESIDUALS, List.of(prior()))).details().stream()
                .flatMap(detail -> detail instanceof Residuals residuals && residuals.slopes().length > 0
                        ? Determinacy.undetermined(residuals.slopes(), prior()).stream()
                        : Stream.empty())
                .map(variable -> space.variables().get(variable).name())
                .toList();
    }

    @Override
    public boolean sumsMagnitudes() {
        return true;
    }

    @Override
    public Evaluator newEvaluator() {
        return new IdentificationEvaluator(frame);
    }

    @Override
    public Assessment assess(Design design) {
        double[] inertias = frame.inertias(design);
        return respond(inertias)
                .map(responses -> assessment(responses, inertias))
                .orElse(Assessment.of(Evaluation.failed(Failure.UNSTABLE)));
    }

    @Override
    public Optional<Inspection> inspect(Design design) {
        List<MemberState> members = Arrays.stream(frame.areas())
                .mapToObj(area -> new MemberState("", area, 0, 0))
                .toList();
        return respond(frame.inertias(design))
                .map(responses -> new Inspection(members, responses, List.of(), List.of()));
    }

    private Optional<List<Response>> respond(double[] inertias) {
        Analyser analyser = new Analyser(frame.mesh());
        return frame.factor(analyser, inertias)
                ? Optional.of(IntStream.range(0, model().cases().size())
                        .mapToObj(analyser::respondPrecisely)
                        .toList())
                : Optional.empty();
    }

    private Assessment assessment(List<Response> responses, double[] inertias) {
        double[] residuals = new double[frame.gauges().size()];
        List<List<Cell>> rows = new ArrayList<>();
        for (Gauge gauge : frame.gauges()) {
            double[] displacements = responses.get(gauge.loadCase()).displacements();
            double strain = frame.strain(gauge, frame.endForces(gauge, displacements, inertias), inertias);
            residuals[rows.size()] = gauge.residual(strain);
            rows.add(List.of(
                    Cell.of(model().cases().get(gauge.loadCase()).id()),
                    Cell.of(model().members().get(gauge.member()).id()),
                    Cell.of(gauge.at()),
                    Cell.of(gauge.offset()),
                    Cell.of(gauge.value()),
                    Cell.of(strain),
                    Cell.of(gauge.residual(strain))));
        }
        List<Table> tables = new ArrayList<>(ResponseTables.statics(frame.mesh(), responses, frame.areas()));
        List<String> columns = List.of("case", "member", "at", "offset", "measured", "computed", "error");
        tables.add(0, new Table("strains", false, columns, rows));
        return new Assessment(GaugedFrame.evaluate(residuals), List.of(), tables);
    }
}
