package dev.skerry.input;

import dev.skerry.structure.Freedom;
import dev.skerry.structure.Limits;
import dev.skerry.structure.LoadCase;
import dev.skerry.structure.Member;
import dev.skerry.structure.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Warns where a frame's limits, applied as they are defined, check less than an engineer may expect. */
final class FrameCautions {
    /** The sine of the angle up to which two members are in line. */
    private static final double IN_LINE = 0.02;

    private final Model model;
    private final List<List<Integer>> membersAt;

    private FrameCautions(Model model) {
        this.model = model;
        membersAt = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(model.nodes().size())
                .toList();
        for (int member = 0; member < model.members().size(); member++) {
            membersAt.get(model.members().get(member).from()).add(member);
            membersAt.get(model.members().get(member).to()).add(member);
        }
    }

    static void warn(Block block, Model model, Limits limits) {
        if (!model.frame()) {
            return;
        }
        FrameCautions frame = new FrameCautions(model);
        if (limits.code().isPresent() || limits.slenderness().isPresent()) {
            frame.warnOfDivisions(block, limits.code().isPresent() ? "code" : "slenderness");
        }
        frame.warnOfSag(block, limits);
        if (!limits.frequencies().isEmpty()
                && IntStream.range(0, model.nodes().size()).noneMatch(frame::divides)) {
            block.warn(
                    "frequency",
                    "no member is divided, so modes in which a member bends between its ends are missing; add nodes"
                            + " along the members if those could be among the lowest");
        }
    }

    private void warnOfDivisions(Block block, String key) {
        IntStream.range(0, model.nodes().size())
                .filter(node -> divides(node) && model.nodes().get(node).fixed().isEmpty())
                .findFirst()
                .ifPresent(node -> block.warn(
                        key,
                        "node " + Words.quote(model.nodes().get(node).id()) + " only divides a straight member, and"
                                + " each part is checked for buckling over its own length; unless such nodes are"
                                + " braced, check the whole member yourself"));
    }

    private void warnOfSag(Block block, Limits limits) {
        model.cases().stream()
                .flatMap(loadCase -> loadCase.memberLoads().stream())
                .filter(load -> limits.displacements().stream().anyMatch(limit -> sags(load, limit)))
                .map(load -> model.members().get(load.member()))
                .filter(member -> !divided(member))
                .findFirst()
                .ifPresent(member -> block.warn(
                        "displacement",
                        "only nodes are limited, not the sag of a loaded member such as " + Words.quote(member.id())
                                + " between its ends; to limit that, add a node at its middle"));
    }

    private static boolean sags(LoadCase.MemberLoad load, Limits.Displacement limit) {
        return (load.wx() != 0 && limit.directions().contains(Freedom.X))
                || (load.wy() != 0 && limit.directions().contains(Freedom.Y));
    }

    /** A cantilever moves most at its free end, which is a node. */
    private boolean divided(Member member) {
        return IntStream.of(member.from(), member.to())
                .anyMatch(node -> model.nodes().get(node).fixed().isEmpty()
                        && (divides(node) || membersAt.get(node).size() == 1));
    }

    private boolean divides(int node) {
        List<Integer> members = membersAt.get(node);
        if (members.size() != 2) {
            return false;
        }
        double[] one = model.span(members.get(0));
        double[] other = model.span(members.get(1));
        return Math.abs(one[0] * other[1] - one[1] * other[0])
                < IN_LINE * model.length(members.get(0)) * model.length(members.get(1));
    }
}
