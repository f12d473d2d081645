package dev.skerry.kind.sizing;

import dev.skerry.structure.Analyser;
import dev.skerry.structure.Mesh;
import dev.skerry.structure.Mode;
import dev.skerry.structure.Section;
import dev.skerry.structure.check.Joints;
import dev.skerry.structure.check.Limit;
import dev.skerry.structure.check.MemberRatio;
import dev.skerry.structure.sensitivity.ModalRates;
import dev.skerry.structure.sensitivity.Part;
import dev.skerry.structure.sensitivity.StaticRate;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one analysed design's ratios change with each of {@link Grouping#parts}, while every section keeps its capacity.
 * The structure's response is differentiated exactly; a design code's formula for one member, by differences.
 */
final class DemandRates {
    static final double STEP = 1e-6;
    private static final double[] UNIT_TENSION = {-1, 0, 0, 1, 0, 0};

    private final Mesh mesh;
    private final Grouping grouping;
    private final SizingAnalysis.State state;
    private final MemberRatio memberRatio;
    private final Part whole;
    private final List<Part> parts;
    /** By load case and part; none for an empty part. */
    private final @Nullable StaticRate[][] statics;

    private final double[] lengthFactors;
    /** By part and member; none unless the part has inertia. */
    private final double[][] lengthFactorRates;

    private long solves;

    /** The analyser still holds this design's factor, and is not kept. */
    DemandRates(SizingProblem problem, Analyser analyser, SizingAnalysis.State state, double modulusFactor) {
        this.state = state;
        mesh = problem.rules().mesh();
        grouping = problem.grouping();
        memberRatio = new MemberRatio(problem.rules(), modulusFactor);
        whole = new Part(
                mesh,
                new int[0],
                Arrays.stream(state.sections())
                        .mapToDouble(section -> section.area() * modulusFactor)
                        .toArray(),
                Arrays.stream(state.sections())
                        .mapToDouble(section -> section.inertia() * modulusFactor)
                        .toArray());
        parts = grouping.parts(whole);
        statics = new StaticRate[state.responses().size()][parts.size()];
        for (int loadCase = 0; loadCase < statics.length; loadCase++) {
            for (int part = 0; part < parts.size(); part++) {
                if (parts.get(part).members().length > 0) {
                    double[] displacements = state.responses().get(loadCase).displacements();
                    statics[loadCase][part] = new StaticRate(analyser, parts.get(part), displacements);
                    solves++;
                }
            }
        }
        boolean coded = problem.rules().frameCode(1).isPresent();
        lengthFactors = coded ? Joints.effectiveLengthFactors(mesh, state.sections()) : new double[0];
        lengthFactorRates = new double[parts.size()][];
        Arrays.setAll(
                lengthFactorRates,
                part -> coded && part >= grouping.variables()
                        ? lengthFactorRates(part - grouping.variables())
                        : new double[0]);
    }

    long solves() {
        return solves;
    }

    int parts() {
        return parts.size();
    }

    /** See {@link StaticRate#share()}. */
    double share(int loadCase, int part) {
        StaticRate rate = statics[loadCase][part];
        return rate == null ? 1 : rate.share();
    }

    /** By part, for a limit of a load case whose ratio is as given. A response of exactly 0 counts as positive. */
    double[] of(Limit limit, double ratio) {
        double[] rates = new double[parts.size()];
        if (limit.kind() == Limit.Kind.SLENDERNESS) {
            return rates;
        }
        if (limit.kind().ofSection()) {
            return memberRates(limit, ratio);
        }
        double movement =
                movement(limit, state.responses().get(limit.loadCase()).displacements());
        double scale = (movement < 0 ? -1 : 1) / limit.bound();
        for (int part = 0; part < rates.length; part++) {
            StaticRate rate = statics[limit.loadCase()][part];
            rates[part] = rate == null ? 0 : scale * movement(limit, rate.displacements());
        }
        return rates;
    }

    /**
     * The rates of aᵀ·(K − λM)·b: by part, and then to each variable's mass. For a mode with itself they are those of
     * its eigenvalue.
     */
    double[] of(Mode a, Mode b) {
        double eigenvalue = (ModalRates.eigenvalue(a) + ModalRates.eigenvalue(b)) / 2;
        double[] rates = new double[parts.size() + grouping.variables()];
        for (int part = 0; part < parts.size(); part++) {
            rates[part] = parts.get(part).stiffnessProduct(a.shape(), b.shape());
        }
        for (int variable = 0; variable < grouping.variables(); variable++) {
            double mass = mesh.model().massPerLength(state.sections()[grouping.slotOf(variable)]);
            rates[parts.size() + variable] =
                    -eigenvalue * mass * parts.get(variable).massProduct(a.shape(), b.shape());
        }
        return rates;
    }

    /** The ratio that a member's limit would have with another section, under the same forces. */
    double withSection(Limit limit, double ratio, Section section) {
        return limit.kind() == Limit.Kind.SLENDERNESS
                ? ratio * section(limit).gyration() / section.gyration()
                : check(memberRatio, limit, section);
    }

    /** A member's stress or strength under the same forces. */
    double check(MemberRatio check, Limit limit, Section section) {
        return check.of(limit.kind(), limit.subject(), section, lengthFactor(limit), forces(limit));
    }

    Section section(Limit limit) {
        return state.sections()[mesh.slotOf(limit.subject())];
    }

    private double movement(Limit limit, double[] displacements) {
        return limit.kind() == Limit.Kind.STOREY_DRIFT
                ? mesh.elements().get(limit.subject()).relative(displacements, 0)
                : displacements[limit.subject()];
    }

    private double[] memberRates(Limit limit, double ratio) {
        double[] forces = forces(limit);
        if (!mesh.model().frame()) {
            double toForce = forces[3] != 0
                    ? ratio / forces[3]
                    : memberRatio.of(limit.kind(), limit.subject(), section(limit), 1, UNIT_TENSION);
            return ofForces(limit, new double[] {0, 0, 0, toForce, 0, 0});
        }
        if (ratio == 0) {
            return new double[parts.size()];
        }
        double[] toForces = new double[6];
        Arrays.setAll(toForces, component -> toForce(limit, forces, component));
        double[] rates = ofForces(limit, toForces);
        double longer =
                memberRatio.of(limit.kind(), limit.subject(), section(limit), lengthFactor(limit) + STEP, forces);
        for (int part = 0; part < rates.length; part++) {
            if (lengthFactorRates[part].length > 0) {
                rates[part] += (longer - ratio) / STEP * lengthFactorRates[part][limit.subject()];
            }
        }
        return rates;
    }

    /** By part, for a weighted sum of the six end forces of a limit's member. */
    double[] ofForces(Limit limit, double[] weights) {
        double[] rates = new double[parts.size()];
        double[] forceRates = new double[6];
        for (int part = 0; part < rates.length; part++) {
            StaticRate rate = statics[limit.loadCase()][part];
            if (rate != null) {
                rate.endForces(limit.subject(), whole, forceRates);
                for (int component = 0; component < 6; component++) {
                    rates[part] += weights[component] * forceRates[component];
                }
            }
        }
        return rates;
    }

    /** Central, so that where both ends carry the same force each gets half the slope. */
    private double toForce(Limit limit, double[] forces, int component) {
        double length = mesh.elements().get(limit.subject()).length();
        double size = 0;
        for (int k = 0; k < 6; k++) {
            size += Math.abs(forces[k]) / (k % 3 == 2 ? length : 1);
        }
        double step = STEP * size * (component % 3 == 2 ? length / 100 : 1);
        double[] moved = forces.clone();
        moved[component] = forces[component] + step;
        double above = memberRatio.of(limit.kind(), limit.subject(), section(limit), lengthFactor(limit), moved);
        moved[component] = forces[component] - step;
        double below = memberRatio.of(limit.kind(), limit.subject(), section(limit), lengthFactor(limit), moved);
        return (above - below) / (2 * step);
    }

    private double[] forces(Limit limit) {
        double[] all = state.responses().get(limit.loadCase()).endForces();
        return Arrays.copyOfRange(all, 6 * limit.subject(), 6 * limit.subject() + 6);
    }

    private double lengthFactor(Limit limit) {
        return lengthFactors.length > 0 ? lengthFactors[limit.subject()] : 1;
    }

    private double[] lengthFactorRates(int variable) {
        Section[] stiffer = state.sections().clone();
        for (int member : parts.get(grouping.variables() + variable).members()) {
            Section own = state.sections()[mesh.slotOf(member)];
            stiffer[mesh.slotOf(member)] = new Section(
                    own.name(),
                    own.area(),
                    own.gyration(),
                    own.inertia() * (1 + STEP),
                    own.sx(),
                    own.weight(),
                    own.shape());
        }
        double[] rates = Joints.effectiveLengthFactors(mesh, stiffer);
        Arrays.setAll(rates, member -> (rates[member] - lengthFactors[member]) / STEP);
        return rates;
    }
}
