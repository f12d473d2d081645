package dev.skerry.bench;

import static dev.skerry.linalg.Lanes.SPECIES;
import static dev.skerry.linalg.Lanes.WIDTH;
import static jdk.incubator.vector.DoubleVector.fromArray;

import dev.skerry.input.ProblemFiles;
import dev.skerry.kind.sizing.KernelProbe;
import dev.skerry.kind.sizing.RandomSizing;
import dev.skerry.kind.sizing.SizingProblem;
import dev.skerry.problem.Answer;
import dev.skerry.problem.Design;
import dev.skerry.problem.Evaluator;
import dev.skerry.problem.Request;
import dev.skerry.structure.Analyser;
import dev.skerry.structure.DenseReference;
import dev.skerry.structure.Freedom;
import dev.skerry.structure.Group;
import dev.skerry.structure.LaneAnalyser;
import dev.skerry.structure.Limits;
import dev.skerry.structure.Mesh;
import dev.skerry.structure.Model;
import dev.skerry.structure.Section;
import dev.skerry.structure.Structures;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** What {@link KernelBenchmark} has JMH measure. An operation is one design, but for the peak. */
@State(Scope.Thread)
public class KernelCases {
    static final String LARGE_GRID = "generated-grid";
    private static final int DESIGNS = 16;
    private static final int PEAK_ROUNDS = 1000;

    @Param("grid-1016")
    public String name;

    private Mesh mesh;
    private Request request;
    private Evaluator evaluator;
    private KernelProbe probe;
    private LaneAnalyser lanes;
    private Analyser ejml;
    private List<Section[]> sections;
    private DenseReference dense;
    private int modes;
    private final double[] registers = new double[12 * WIDTH];

    /** A bundled problem, or a grid with ten times the members of grid-1016 and the same kinds of limit. */
    static SizingProblem problem(String name) {
        if (!name.equals(LARGE_GRID)) {
            return (SizingProblem) ProblemFiles.load(name).problem();
        }
        Model model = Structures.grid(36);
        List<Section> pipes = IntStream.rangeClosed(1, 37)
                .mapToObj(size -> new Section("P" + size, 0.5 * size, 0.4 + 0.1 * size, 0, 0, 0, null))
                .toList();
        return SizingProblem.of(
                model,
                IntStream.range(0, 24)
                        .<Group>mapToObj(group -> new Group.Listed(String.valueOf(group), pipes))
                        .toList(),
                new Limits(
                        Optional.empty(),
                        Optional.of(new Limits.BySign(300, 200)),
                        List.of(new Limits.Displacement(
                                30,
                                Set.of(Freedom.Z),
                                IntStream.range(0, model.nodes().size()).boxed().toList())),
                        List.of(),
                        Optional.empty(),
                        Optional.of(Limits.Code.AISC_360_2010),
                        Optional.empty()));
    }

    @Setup
    public void load() {
        SizingProblem problem = problem(name);
        List<Design> designs = RandomSizing.designs(problem.space(), DESIGNS, new Random(1));
        mesh = problem.rules().mesh();
        modes = problem.rules().modes();
        request = Request.score(designs);
        evaluator = problem.newEvaluator();
        probe = new KernelProbe(problem);
        lanes = new LaneAnalyser(mesh);
        ejml = new Analyser(mesh);
        sections = designs.stream().map(problem.sections()::of).toList();
        if (modes > 0) {
            double[] areas = IntStream.range(0, mesh.elements().size())
                    .mapToDouble(member -> sections.get(0)[mesh.slotOf(member)].area())
                    .toArray();
            dense = new DenseReference(mesh.model(), areas, areas);
        }
    }

    @Benchmark
    @OperationsPerInvocation(DESIGNS)
    public Answer evaluation() {
        return evaluator.evaluate(request);
    }

    @Benchmark
    @OperationsPerInvocation(DESIGNS)
    public void kernel() {
        probe.analyse(request.designs());
    }

    @Benchmark
    @OperationsPerInvocation(DESIGNS)
    public void factorisation() {
        for (int first = 0; first < DESIGNS; first += WIDTH) {
            lanes.factor();
        }
    }

    /** Assembly, factorisation and solves alone: EJML is not charged for the checks. */
    @Benchmark
    @OperationsPerInvocation(DESIGNS)
    public void ejmlSparse(Blackhole results) {
        for (Section[] design : sections) {
            for (int slot = 0; slot < design.length; slot++) {
                ejml.set(slot, design[slot].area(), design[slot].inertia(), 0);
            }
            results.consume(ejml.factor());
            for (int loadCase = 0; loadCase < mesh.model().cases().size(); loadCase++) {
                results.consume(ejml.displacements(loadCase));
            }
        }
    }

    /** Eigenvalues alone, of matrices that are already assembled. */
    @Benchmark
    public double[] ejmlDense() {
        return dense.frequencies(modes);
    }

    /** An operation is one vector multiply-add, of ten that do not wait for each other. */
    @Benchmark
    @OperationsPerInvocation(10 * PEAK_ROUNDS)
    public void peak() {
        double[] r = registers;
        DoubleVector x = fromArray(SPECIES, r, 10 * WIDTH), y = fromArray(SPECIES, r, 11 * WIDTH);
        DoubleVector s0 = fromArray(SPECIES, r, 0), s1 = fromArray(SPECIES, r, WIDTH);
        DoubleVector s2 = fromArray(SPECIES, r, 2 * WIDTH), s3 = fromArray(SPECIES, r, 3 * WIDTH);
        DoubleVector s4 = fromArray(SPECIES, r, 4 * WIDTH), s5 = fromArray(SPECIES, r, 5 * WIDTH);
        DoubleVector s6 = fromArray(SPECIES, r, 6 * WIDTH), s7 = fromArray(SPECIES, r, 7 * WIDTH);
        DoubleVector s8 = fromArray(SPECIES, r, 8 * WIDTH), s9 = fromArray(SPECIES, r, 9 * WIDTH);
        for (int round = 0; round < PEAK_ROUNDS; round++) {
            s0 = x.fma(y, s0);
            s1 = x.fma(y, s1);
            s2 = x.fma(y, s2);
            s3 = x.fma(y, s3);
            s4 = x.fma(y, s4);
            s5 = x.fma(y, s5);
            s6 = x.fma(y, s6);
            s7 = x.fma(y, s7);
            s8 = x.fma(y, s8);
            s9 = x.fma(y, s9);
        }
        s0.add(s1)
                .add(s2)
                .add(s3)
                .add(s4)
                .add(s5)
                .add(s6)
                .add(s7)
                .add(s8)
                .add(s9)
                .intoArray(r, 0);
    }
}
