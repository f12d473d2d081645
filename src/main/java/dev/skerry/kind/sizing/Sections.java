package dev.skerry.kind.sizing;

import dev.skerry.problem.Design;
import dev.skerry.problem.Space;
import dev.skerry.problem.Variable;
import dev.skerry.structure.Group;
import dev.skerry.structure.Limits;
import dev.skerry.structure.Member;
import dev.skerry.structure.Model;
import dev.skerry.structure.ModelException;
import dev.skerry.structure.Section;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** From a design to the section in each slot of the mesh, and to the structure's mass. */
public final class Sections {
    /** Members share a slot if they have the same variable (-1 for none) and the same area and inertia of their own. */
    private record Slot(int variable, double area, double inertia) {}

    private final Model model;
    private final List<Group> groups;
    private final Limits limits;
    private final List<Slot> slots = new ArrayList<>();
    private final int[] slotOfMember;
    /** By slot: the alternatives of a listed group, the one section of members that are not sized, or none. */
    private final List<List<Section>> alternatives = new ArrayList<>();
    /** By variable: the mass of each alternative, or none for a range. */
    private final double[][] masses;

    private final double[] lengths;
    private final double fixedMass;

    Sections(Model model, List<Group> groups, Limits limits) {
        this.model = model;
        this.groups = List.copyOf(groups);
        this.limits = limits;
        Map<String, Integer> variables = new HashMap<>();
        groups.forEach(group -> variables.put(group.id(), variables.size()));
        Map<Slot, Integer> known = new HashMap<>();
        slotOfMember = new int[model.members().size()];
        lengths = new double[groups.size()];
        double unsized = 0;
        for (int index = 0; index < slotOfMember.length; index++) {
            Member member = model.members().get(index);
            int variable = variables.getOrDefault(member.group(), -1);
            Slot slot = new Slot(
                    variable,
                    variable < 0 ? member.area().orElse(0) : 0,
                    model.frame() ? member.inertia().orElse(0) : 0);
            slotOfMember[index] = known.computeIfAbsent(slot, absent -> add(slot, member));
            if (variable < 0) {
                unsized += model.material().density() * slot.area * model.length(index);
            } else {
                lengths[variable] += model.length(index);
            }
        }
        fixedMass = unsized;
        masses = new double[groups.size()][];
        Arrays.setAll(
                masses,
                variable -> groups.get(variable) instanceof Group.Listed listed
                        ? listed.sections().stream()
                                .mapToDouble(section -> model.massPerLength(section) * lengths[variable])
                                .toArray()
                        : new double[0]);
    }

    public int slots() {
        return slots.size();
    }

    /** The variable that sets a slot's section, or -1 if it has a section of its own. */
    public int variableOf(int slot) {
        return slots.get(slot).variable;
    }

    /** A slot's section where its variable is at this coordinate. */
    public Section section(int slot, double coordinate) {
        List<Section> listed = alternatives.get(slot);
        return listed.isEmpty()
                ? complete(Section.ofArea(coordinate), slots.get(slot))
                : listed.get(variableOf(slot) < 0 ? 0 : (int) coordinate);
    }

    /** The section in each slot. */
    public Section[] of(Design design) {
        Section[] sections = new Section[slots()];
        Arrays.setAll(sections, slot -> section(slot, variableOf(slot) < 0 ? 0 : design.coordinate(variableOf(slot))));
        return sections;
    }

    /**
     * The same with each group's area times a factor. A catalog section keeps its radius of gyration, inertia and
     * shape; a bare area's radius follows the problem's rule.
     */
    public Section[] of(Design design, double[] areaFactors) {
        Section[] sections = of(design);
        Arrays.setAll(
                sections,
                slot -> variableOf(slot) < 0 ? sections[slot] : scale(sections[slot], areaFactors[variableOf(slot)]));
        return sections;
    }

    public double mass(Design design) {
        double mass = fixedMass;
        for (int variable = 0; variable < masses.length; variable++) {
            mass += massOf(variable, design.coordinate(variable));
        }
        return mass;
    }

    /** The mass of one group's members. */
    public double massOf(int variable, double coordinate) {
        return masses[variable].length == 0
                ? model.material().density() * lengths[variable] * coordinate
                : masses[variable][(int) coordinate];
    }

    Space space() {
        return spaceOf(groups);
    }

    public static Space spaceOf(List<Group> groups) {
        return Space.of(groups.stream().map(Sections::variable).toList());
    }

    int[] slotOfMember() {
        return slotOfMember;
    }

    /** Empty for a range of areas. */
    List<Section> alternatives(int slot) {
        return alternatives.get(slot);
    }

    double ownInertia(int slot) {
        return slots.get(slot).inertia;
    }

    /** By the problem's rule, or 0 if it has none. */
    double gyration(double area) {
        if (limits.gyration().isEmpty()) {
            return 0;
        }
        Limits.Gyration rule = limits.gyration().get();
        // StrictMath.pow allocates on every call in Java 17.
        return rule.a() * StrictMath.exp(rule.b() * StrictMath.log(area));
    }

    private int add(Slot slot, Member member) {
        List<Section> listed = List.of();
        if (slot.variable < 0) {
            listed = List.of(Section.ofArea(slot.area));
        } else if (groups.get(slot.variable) instanceof Group.Listed group) {
            listed = group.sections();
        }
        slots.add(slot);
        alternatives.add(listed.stream().map(section -> complete(section, slot)).toList());
        int index = slots.size() - 1;
        if (slot.variable >= 0 && groups.get(slot.variable) instanceof Group.Range range) {
            requireComplete(section(index, range.min()), member, slot);
        }
        alternatives.get(index).forEach(section -> requireComplete(section, member, slot));
        return index;
    }

    private Section complete(Section section, Slot slot) {
        double gyration = section.gyration() > 0 ? section.gyration() : gyration(section.area());
        double inertia = section.inertia() > 0 ? section.inertia() : slot.inertia;
        return gyration == section.gyration() && inertia == section.inertia()
                ? section
                : new Section(
                        section.name(),
                        section.area(),
                        gyration,
                        inertia,
                        section.sx(),
                        section.weight(),
                        section.shape());
    }

    private Section scale(Section section, double factor) {
        double area = section.area() * factor;
        return new Section(
                section.name(),
                area,
                section.name().isEmpty() ? gyration(area) : section.gyration(),
                section.inertia(),
                section.sx(),
                section.weight() * factor,
                section.shape());
    }

    private void requireComplete(Section section, Member member, Slot slot) {
        String key = slot.variable < 0 ? "structure.members" : "groups";
        String who = slot.variable < 0
                ? "member " + member.id()
                : (section.name().isEmpty() ? "" : "section " + section.name() + " of ") + "group " + member.group()
                        + " (member " + member.id() + ")";
        if (!(section.area() > 0)) {
            throw new ModelException(
                    key,
                    who
                            + (slot.variable < 0
                                    ? " has no area. Give it one, or list its group " + member.group()
                                            + " under `groups`."
                                    : " allows an area of " + section.area() + ". Make every area greater than 0."));
        }
        if (model.frame() && !(section.inertia() > 0)) {
            throw new ModelException(
                    key, who + " has no inertia. Give the member an `inertia`, or use a catalog with an `ix` column.");
        }
        if (model.frame() && limits.stress().isPresent() && !(section.sx() > 0)) {
            throw new ModelException(
                    key,
                    who + " has no section modulus, so its bending stress cannot be checked. Put it in a group whose"
                            + " catalog has the columns ix and sx; a catalog may have a single row.");
        }
        if (model.frame() && limits.code().isPresent() && section.shape() == null) {
            throw new ModelException(
                    key,
                    who
                            + " has no shape, so its bending strength cannot be checked. Put it in a group whose catalog has the columns"
                            + " bf, tf, ix, zx, sx, rx, iy, ry, j and cw; a catalog may have a single row.");
        }
        if (!(section.gyration() > 0)
                && (limits.code().isPresent() || limits.slenderness().isPresent())) {
            throw new ModelException(
                    key,
                    who
                            + " has no radius of gyration, which buckling and slenderness need. Use a catalog with an `r` or `ry` column,"
                            + " or set limits.code.gyration.");
        }
    }

    private static Variable variable(Group group) {
        if (group instanceof Group.Range range) {
            return new Variable.Continuous(range.id(), range.min(), range.max());
        }
        List<Section> sections = ((Group.Listed) group).sections();
        return new Variable.Choice(
                group.id(),
                sections.stream().map(Section::area).toList(),
                sections.stream()
                        .map(Section::name)
                        .filter(name -> !name.isEmpty())
                        .toList());
    }
}
