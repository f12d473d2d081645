package dev.skerry.kind.damage;

import dev.skerry.kind.StructuralProblem;
import dev.skerry.problem.Assessment;
import dev.skerry.problem.Cell;
import dev.skerry.problem.Design;
import dev.skerry.problem.Evaluation;
import dev.skerry.problem.Evaluator;
import dev.skerry.problem.Failure;
import dev.skerry.problem.Sense;
import dev.skerry.problem.Space;
import dev.skerry.problem.Table;
import dev.skerry.problem.Variable;
import dev.skerry.problem.model.Fittable;
import dev.skerry.structure.Analyser;
import dev.skerry.structure.Mode;
import dev.skerry.structure.Model;
import dev.skerry.structure.ModelException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The loss of modulus in each member that best explains measured frequencies, by the index ECBI. */
public final class DamageProblem implements StructuralProblem, Fittable {
    private static final double GREATEST_NOISE = 0.1;

    private final Structure structure;
    private final Measurements measurements;
    private final double greatestLoss;
    private final Space space;
    private @Nullable Diagnosis diagnosis;

    private DamageProblem(Structure structure, Measurements measurements, double greatestLoss) {
        this.structure = structure;
        this.measurements = measurements;
        this.greatestLoss = greatestLoss;
        space = Space.of(structure.mesh().model().members().stream()
                .map(member -> new Variable.Continuous(member.id(), 0, greatestLoss))
                .toList());
    }

    /**
     * Compares the lowest {@code modes} frequencies.
     *
     * @throws ModelException if the model is a mechanism, or does not suit the evidence
     */
    public static DamageProblem of(Model model, int modes, double greatestLoss, Evidence evidence) {
        if (!(greatestLoss > 0 && greatestLoss <= 1)) {
            throw new ModelException(
                    "damage.max", "it is " + greatestLoss + ". Give a share of the modulus, above 0 and at most 1.");
        }
        if (!(evidence.noise() >= 0 && evidence.noise() <= GREATEST_NOISE)) {
            throw new ModelException(
                    "damage.noise",
                    "it is " + evidence.noise() + ". Give a share from 0 to " + GREATEST_NOISE + ": 0.0015 is 0.15%.");
        }
        Structure structure = Structure.of(model, modes);
        double[] modelled = healthyFrequencies(structure);
        Measurements measurements = evidence instanceof Evidence.Scenario scenario
                ? requireWithin(scenario, model, greatestLoss).measurements(modelled, structure)
                : ((Evidence.Measured) evidence).measurements(modelled);
        return new DamageProblem(structure, measurements, greatestLoss);
    }

    private static double[] healthyFrequencies(Structure structure) {
        int most = structure.mesh().mostModes();
        if (structure.modes() < 1 || structure.modes() > most) {
            throw new ModelException(
                    "damage.modes",
                    "it is " + structure.modes() + ", but the structure has " + most + ". Give from 1 to " + most
                            + ".");
        }
        Analyser analyser = new Analyser(structure.mesh());
        return structure
                .analyse(analyser, new double[structure.members()])
                .map(structure::hertz)
                .orElseThrow(() -> new ModelException("damage.modes", analyser.whyNoMode(structure.modes())));
    }

    private static Evidence.Scenario requireWithin(Evidence.Scenario scenario, Model model, double greatestLoss) {
        for (int member = 0; member < model.members().size(); member++) {
            double loss = scenario.losses().get(member);
            if (!(loss >= 0 && loss <= greatestLoss)) {
                throw new ModelException(
                        "damage.scenario",
                        "member " + model.members().get(member).id() + " has a loss of " + loss
                                + ", which no search could find. Keep it from 0 to `max`, " + greatestLoss + ".");
            }
        }
        return scenario;
    }

    @Override
    public Space space() {
        return space;
    }

    @Override
    public Sense sense() {
        return Sense.MAXIMIZE;
    }

    @Override
    public Model model() {
        return structure.mesh().model();
    }

    @Override
    public Design prior() {
        return Design.of(new double[space.size()]);
    }

    @Override
    public boolean sumsMagnitudes() {
        return false;
    }

    @Override
    public Evaluator newEvaluator() {
        return new DamageEvaluator(structure, measurements);
    }

    @Override
    public Assessment assess(Design design) {
        return modes(design)
                .map(structure::hertz)
                .map(hertz -> {
                    List<Table> tables = new ArrayList<>(diagnosis().tables(model(), design.toArray()));
                    tables.add(frequencies(hertz));
                    return new Assessment(Evaluation.of(-measurements.ecbi(hertz), 0), List.of(), tables);
                })
                .orElse(Assessment.of(Evaluation.failed(Failure.UNSTABLE)));
    }

    @Override
    public Optional<Inspection> inspect(Design design) {
        List<MemberState> members = IntStream.range(0, structure.members())
                .mapToObj(member -> new MemberState("", structure.areas()[member], 0, design.coordinate(member)))
                .toList();
        return modes(design)
                .map(modes -> new Inspection(members, List.of(), modes.subList(0, structure.modes()), List.of()));
    }

    private Optional<List<Mode>> modes(Design design) {
        return structure.analyse(new Analyser(structure.mesh()), design.toArray());
    }

    /** It follows from the measurements alone, so it is found once. */
    private synchronized Diagnosis diagnosis() {
        if (diagnosis == null) {
            diagnosis = Diagnosis.of(new Patterns(structure, measurements, greatestLoss));
        }
        return diagnosis;
    }

    private Table frequencies(double[] hertz) {
        return new Table(
                "frequencies",
                false,
                List.of("mode", "hertz", "healthy", "measured"),
                IntStream.range(0, hertz.length)
                        .mapToObj(rank -> List.of(
                                Cell.of(rank + 1),
                                Cell.of(hertz[rank]),
                                Cell.of(measurements.healthy()[rank]),
                                Cell.of(measurements.damaged()[rank])))
                        .toList());
    }
}
