package dev.skerry.input;

import dev.skerry.kind.reliability.ReliabilityProblem;
import dev.skerry.kind.sizing.Sections;
import dev.skerry.kind.sizing.SizingProblem;
import dev.skerry.problem.Problem;
import dev.skerry.problem.Space;
import dev.skerry.problem.Variable;
import dev.skerry.structure.Group;
import dev.skerry.structure.Limits;
import dev.skerry.structure.Model;
import dev.skerry.structure.Section;
import dev.skerry.structure.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a problem of kind {@code sizing}. */
final class SizingReader implements KindReader {
    @Override
    public List<String> keys() {
        return List.of("structure", "groups", "limits", "catalog-units");
    }

    @Override
    public boolean needsUnits() {
        return true;
    }

    @Override
    public String objectiveName() {
        return "mass";
    }

    @Override
    public String objectiveUnit(Units units) {
        return UnitNames.mass(units);
    }

    @Override
    public Draft read(Block file, Optional<Units> units, ReadOptions options) {
        StructureReader structure = new StructureReader(file, units, material -> material.positive("density"));
        String area = structure.symbols().length(2);
        int before = file.faults().count();
        Rows rows = file.requiredTable(
                "groups",
                Column.text("id"),
                Column.number("min", area).optional(),
                Column.number("max", area).optional(),
                Column.number("values", area).optional(),
                Column.text("catalog").optional());
        Ids ids = new Ids("group", rows, "id");
        List<Group> groups = groups(ids, new Catalogs(file, units));
        boolean sound = file.faults().count() == before
                && ids.complete()
                && groups.stream()
                        .noneMatch(group -> group instanceof Group.Listed listed
                                && listed.sections().isEmpty());
        Optional<Space> space = sound ? Optional.of(Sections.spaceOf(groups)) : Optional.empty();
        structure.matchGroups(ids, "area");
        if (structure.nominalMass()) {
            warnOfMissingWeights(structure.block(), groups);
        }
        LimitsReader limitsReader = new LimitsReader(file, structure);
        Limits limits = limitsReader.read();
        Function<SizingProblem, Problem> reliability = reliability(limitsReader.block());
        return new Draft(
                space,
                () -> {
                    SizingProblem sizing = SizingProblem.of(structure.model(), groups, limits);
                    warnOfHugeSections(sizing, ids);
                    FrameCautions.warn(limitsReader.block(), sizing.model(), limits);
                    return reliability.apply(sizing);
                },
                structure::refuseMechanism);
    }

    /** Areas in mm² that are taken for m² make every design feasible. */
    private static void warnOfHugeSections(SizingProblem sizing, Ids groups) {
        Model model = sizing.model();
        double longest = IntStream.range(0, model.members().size())
                .mapToDouble(model::length)
                .max()
                .orElseThrow();
        IntStream.range(0, groups.size())
                .filter(group -> {
                    Variable areas = sizing.space().variables().get(group);
                    return Math.sqrt(areas.value(areas.lower())) > longest / 4;
                })
                .findFirst()
                .ifPresent(group -> groups.row(group)
                        .warn(
                                "",
                                "even the least section is wider than a quarter of the longest member; areas are read in "
                                        + UnitNames.length(model.units())
                                        + "2, but for a catalog under catalog-units"));
    }

    private static void warnOfMissingWeights(Block structure, List<Group> groups) {
        groups.stream()
                .filter(group -> !(group instanceof Group.Listed listed
                        && listed.sections().stream().allMatch(section -> section.weight() > 0)))
                .findFirst()
                .ifPresent(group -> structure.warn(
                        "member-mass",
                        "group " + Words.quote(group.id()) + " has sections with no nominal weight; all such sections"
                                + " weigh their area times the density"));
    }

    private static Function<SizingProblem, Problem> reliability(Block limits) {
        if (!limits.has("reliability")) {
            return sizing -> sizing;
        }
        Block block = limits.block("reliability", "index", "area-cov", "elasticity-cov");
        double index = block.positive("index");
        double areaCov = block.notNegative("area-cov");
        double elasticityCov = block.notNegative("elasticity-cov");
        return sizing -> ReliabilityProblem.of(sizing, index, areaCov, elasticityCov);
    }

    private static List<Group> groups(Ids ids, Catalogs catalogs) {
        List<Group> groups = new ArrayList<>();
        long choices = 0;
        for (int i = 0; i < ids.size(); i++) {
            Entry row = ids.row(i);
            boolean ranged = row.has("min") || row.has("max");
            if (Stream.of(ranged, row.has("values"), row.has("catalog"))
                            .filter(given -> given)
                            .count()
                    != 1) {
                row.fault("", "give group " + Words.quote(ids.id(i)) + " just one of: min and max, values, catalog");
            } else if (ranged) {
                Group.Range range = new Group.Range(ids.id(i), row.positive("min"), row.positive("max"));
                row.inOrder(range.min(), range.max());
                groups.add(range);
            } else {
                List<Section> sections = row.has("catalog") ? catalogs.of(row) : areas(row);
                choices += sections.size();
                if (choices > Caps.CHOICES) {
                    row.fault(
                            "",
                            "the groups have more than " + Caps.CHOICES + " sections to choose from in all; merge"
                                    + " groups, or shorten their lists");
                    break;
                }
                groups.add(new Group.Listed(ids.id(i), sections));
            }
        }
        return groups;
    }

    private static List<Section> areas(Entry row) {
        return row.numbers("values", value -> value > 0, "areas above 0").stream()
                .distinct()
                .map(Section::ofArea)
                .toList();
    }
}
