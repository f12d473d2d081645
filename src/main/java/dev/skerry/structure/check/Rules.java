package dev.skerry.structure.check;

import dev.skerry.structure.Element;
import dev.skerry.structure.Freedom;
import dev.skerry.structure.Limits;
import dev.skerry.structure.Material;
import dev.skerry.structure.Mesh;
import dev.skerry.structure.Model;
import dev.skerry.structure.ModelException;
import dev.skerry.structure.Node;
import dev.skerry.structure.code.FrameCode;
import dev.skerry.structure.code.TrussCode;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/** A problem's limits, spelled out for one structure as a fixed list of ratios. */
public final class Rules {
    /** A member is in compression only if its stress is below minus this share of the greatest in its load case. */
    public static final double ZERO_STRESS = 1e-9;

    private final Mesh mesh;
    private final Limits limits;
    private final List<Limit> eachCase = new ArrayList<>();
    private final List<Limit> frequencies = new ArrayList<>();

    /** Throws a {@link ModelException} if a limit does not suit the structure. */
    public Rules(Mesh mesh, Limits limits) {
        this.mesh = mesh;
        this.limits = limits;
        limits.code().ifPresent(this::requireSuitable);
        addForMembers(Limit.Kind.STRESS, limits.stress().isPresent());
        addForMembers(Limit.Kind.STRENGTH, limits.code().isPresent());
        addForMembers(Limit.Kind.SLENDERNESS, limits.slenderness().isPresent());
        addDisplacements();
        limits.drift().ifPresent(this::addDrifts);
        limits.frequencies().forEach(this::addFrequency);
        if (!limits.displacements().isEmpty() && eachCase.isEmpty() && frequencies.isEmpty()) {
            throw new ModelException(
                    "limits.displacement",
                    "supports hold all that is limited, so nothing would be checked. Name a node and a direction that"
                            + " can move.");
        }
    }

    public Mesh mesh() {
        return mesh;
    }

    public Limits limits() {
        return limits;
    }

    /** Every ratio, in the order that all arrays of ratios keep: case by case, and then the frequencies. */
    public List<Limit> all() {
        int statics = eachCase.size() * mesh.model().cases().size();
        return new AbstractList<>() {
            @Override
            public Limit get(int index) {
                return index < statics
                        ? eachCase.get(index % eachCase.size()).inCase(index / eachCase.size())
                        : frequencies.get(index - statics);
            }

            @Override
            public int size() {
                return statics + frequencies.size();
            }
        };
    }

    /** How many of the lowest modes the limits need. */
    public int modes() {
        return frequencies.stream().mapToInt(limit -> limit.subject() + 1).max().orElse(0);
    }

    /** The truss code, if there is one, for a modulus of {@code modulusFactor} times the model's. */
    public Optional<TrussCode> trussCode(double modulusFactor) {
        Material material = mesh.model().material();
        double modulus = material.elasticity() * modulusFactor;
        return limits.code()
                .filter(code -> !mesh.model().frame())
                .map(code -> code == Limits.Code.AISC_ASD_1989
                        ? new TrussCode.Asd1989(modulus, material.yieldStress().orElseThrow())
                        : new TrussCode.Aisc2010(
                                modulus,
                                material.yieldStress().orElseThrow(),
                                material.ultimateStress().orElse(Double.POSITIVE_INFINITY)));
    }

    /** The same for a frame. */
    public Optional<FrameCode> frameCode(double modulusFactor) {
        Material material = mesh.model().material();
        return limits.code()
                .filter(code -> mesh.model().frame())
                .map(code -> new FrameCode(
                        material.elasticity() * modulusFactor,
                        material.yieldStress().orElseThrow(),
                        mesh.model().units()));
    }

    /** The limits of the first load case; every case has the same. */
    List<Limit> eachCase() {
        return eachCase;
    }

    List<Limit> frequencies() {
        return frequencies;
    }

    private void requireSuitable(Limits.Code code) {
        Model model = mesh.model();
        if (model.frame() != (code == Limits.Code.AISC_LRFD_2001)) {
            throw new ModelException(
                    "limits.code",
                    model.frame()
                            ? "this code is for trusses. For a frame, use aisc-lrfd-2001."
                            : "this code is for frames. For a truss, use aisc-asd-1989 or aisc-360-2010.");
        }
        if (model.material().yieldStress().isEmpty()) {
            throw new ModelException("structure.material", "the design code needs the yield stress. Add `yield`.");
        }
        if (frameCode(1).filter(frameCode -> frameCode.flangeStress() <= 0).isPresent()) {
            throw new ModelException(
                    "structure.material",
                    "aisc-lrfd-2001 needs a yield stress above 10 ksi (69 MPa). Check `yield` and its units.");
        }
    }

    private void addForMembers(Limit.Kind kind, boolean limited) {
        for (int member = 0; limited && member < mesh.elements().size(); member++) {
            eachCase.add(new Limit(kind, member, 0, 0));
        }
    }

    private void addDisplacements() {
        Model model = mesh.model();
        Map<Integer, Double> tightest = new TreeMap<>();
        for (Limits.Displacement limit : limits.displacements()) {
            for (int node : limit.nodes()) {
                for (Freedom freedom : model.type().freedoms()) {
                    if (limit.directions().contains(freedom)
                            && !model.nodes().get(node).fixed().contains(freedom)) {
                        tightest.merge(3 * node + freedom.component(), limit.max(), Math::min);
                    }
                }
            }
        }
        tightest.forEach((value, max) -> eachCase.add(new Limit(Limit.Kind.DISPLACEMENT, value, 0, max)));
    }

    private void addDrifts(Limits.Drift drift) {
        if (!mesh.model().frame()) {
            throw new ModelException("limits.drift", "drift limits are for frames. For a truss, limit `displacement`.");
        }
        List<Node> nodes = mesh.model().nodes();
        DoubleSummaryStatistics levels = nodes.stream().mapToDouble(Node::y).summaryStatistics();
        double height = levels.getMax() - levels.getMin();
        double near = 1e-9 * height;
        IntPredicate onLine = node -> drift.atX().isEmpty()
                || Math.abs(nodes.get(node).x() - drift.atX().getAsDouble()) <= near;
        drift.storey().ifPresent(share -> {
            int before = eachCase.size();
            for (int member = 0; member < mesh.elements().size(); member++) {
                Element element = mesh.elements().get(member);
                if (element.column() && onLine.test(element.from()) && onLine.test(element.to())) {
                    eachCase.add(new Limit(
                            Limit.Kind.STOREY_DRIFT,
                            member,
                            0,
                            share * Math.abs(mesh.model().span(member)[1])));
                }
            }
            requireMoreThan(before, "column", drift);
        });
        drift.top().ifPresent(share -> {
            int before = eachCase.size();
            for (int node = 0; node < nodes.size() && height > 0; node++) {
                if (nodes.get(node).y() >= levels.getMax() - near && onLine.test(node)) {
                    eachCase.add(new Limit(Limit.Kind.TOP_DRIFT, 3 * node, 0, share * height));
                }
            }
            if (eachCase.size() == before && height > 0) {
                throw new ModelException(
                        "limits.drift",
                        "`top` limits the highest nodes, at y = " + levels.getMax() + ", and none of those is at x = "
                                + drift.atX().orElseThrow() + ". Change or remove `at-x`, or remove `top`.");
            }
            requireMoreThan(before, "roof node", drift);
        });
    }

    private void requireMoreThan(int before, String what, Limits.Drift drift) {
        if (eachCase.size() == before) {
            throw new ModelException(
                    "limits.drift",
                    drift.atX().isPresent()
                            ? "no " + what + " is at x = " + drift.atX().getAsDouble()
                                    + ". Set `at-x` to the x of a column line."
                            : "the frame has no " + what
                                    + " to limit; y must point up. Check the nodes, or remove the limit.");
        }
    }

    private void addFrequency(Limits.Frequency limit) {
        if (limit.mode() > mesh.mostModes()) {
            throw new ModelException(
                    "limits.frequency",
                    "mode " + limit.mode() + " is limited, but the structure has only " + mesh.mostModes()
                            + ". Name a lower mode.");
        }
        frequencies.add(new Limit(
                limit.minimum() ? Limit.Kind.LEAST_FREQUENCY : Limit.Kind.GREATEST_FREQUENCY,
                limit.mode() - 1,
                -1,
                limit.hertz()));
    }
}
