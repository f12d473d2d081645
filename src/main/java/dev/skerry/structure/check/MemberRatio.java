package dev.skerry.structure.check;

import dev.skerry.structure.Element;
import dev.skerry.structure.Limits;
import dev.skerry.structure.Section;
import dev.skerry.structure.code.FrameCode;
import dev.skerry.structure.code.TrussCode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One member's stress or strength ratio, for any section and any six end forces. */
public final class MemberRatio {
    private final Rules rules;
    private final @Nullable TrussCode trussCode;
    private final @Nullable FrameCode frameCode;

    /** For a modulus of {@code modulusFactor} times the model's. */
    public MemberRatio(Rules rules, double modulusFactor) {
        this.rules = rules;
        trussCode = rules.trussCode(modulusFactor).orElse(null);
        frameCode = rules.frameCode(modulusFactor).orElse(null);
    }

    /** {@code lengthFactor} is K, which only a frame's strength depends on. */
    public double of(Limit.Kind kind, int member, Section section, double lengthFactor, double[] forces) {
        Element element = rules.mesh().elements().get(member);
        if (kind == Limit.Kind.STRESS) {
            return stress(element, section, forces);
        }
        if (frameCode != null) {
            return frameStrength(frameCode, member, section, lengthFactor, forces);
        }
        TrussCode code = Objects.requireNonNull(trussCode);
        double stress = forces[3] / section.area();
        return stress >= 0
                ? stress / code.tension()
                : -stress / code.compression(element.length() / section.gyration());
    }

    /** In a frame, the greatest axial force is taken together with the greatest moment, at the outer fibre. */
    private double stress(Element element, Section section, double[] forces) {
        Limits.BySign most = rules.limits().stress().orElseThrow();
        double bending = rules.mesh().model().frame() ? element.greatestMoment(forces, 0) / section.sx() : 0;
        return Math.max(
                (bending + tension(forces, 0) / section.area()) / most.tension(),
                (bending + compression(forces, 0) / section.area()) / most.compression());
    }

    private double frameStrength(FrameCode code, int member, Section section, double lengthFactor, double[] forces) {
        Element element = rules.mesh().elements().get(member);
        double unbraced = rules.mesh().model().members().get(member).unbraced();
        double unbracedLength = unbraced * element.length();
        double axial = Math.max(
                tension(forces, 0) / code.tensionCapacity(section),
                compression(forces, 0)
                        / code.compressionCapacity(section, lengthFactor * element.length(), unbracedLength));
        double moment = element.greatestMoment(forces, 0);
        double gradient = unbraced == 1
                ? FrameCode.momentGradient(
                        moment,
                        element.moment(forces, 0, 0.25),
                        element.moment(forces, 0, 0.5),
                        element.moment(forces, 0, 0.75))
                : 1;
        return FrameCode.interaction(axial, moment / code.flexuralCapacity(section, unbracedLength, gradient));
    }

    /** The greater of the two ends'; negative if both are compressed. */
    static double tension(double[] forces, int at) {
        return Math.max(-forces[at], forces[at + 3]);
    }

    static double compression(double[] forces, int at) {
        return Math.max(forces[at], -forces[at + 3]);
    }
}
