package dev.skerry.input;

import dev.skerry.kind.identification.Gauge;
import dev.skerry.kind.identification.IdentificationProblem;
import dev.skerry.problem.Space;
import dev.skerry.problem.Variable;
import dev.skerry.structure.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads a problem of kind {@code identification}. */
final class IdentificationReader implements KindReader {
    @Override
    public List<String> keys() {
        return List.of("structure", "groups", "strains");
    }

    @Override
    public boolean needsUnits() {
        return true;
    }

    @Override
    public String objectiveName() {
        return "misfit";
    }

    @Override
    public Draft read(Block file, Optional<Units> units, ReadOptions options) {
        StructureReader structure = new StructureReader(
                file, units, material -> material.has("density") ? material.notNegative("density") : 0);
        String inertia = structure.symbols().length(4);
        Ids ids = new Ids(
                "group",
                file.requiredTable(
                        "groups", Column.text("id"), Column.number("min", inertia), Column.number("max", inertia)),
                "id");
        List<Variable.Continuous> groups = new ArrayList<>();
        for (int i = 0; i < ids.size(); i++) {
            double min = ids.row(i).positive("min");
            double max = ids.row(i).positive("max");
            if (ids.row(i).inOrder(min, max)) {
                groups.add(new Variable.Continuous(ids.id(i), min, max));
            }
        }
        structure.requireOfMembers("area");
        structure.matchGroups(ids, "inertia");
        List<Gauge> gauges = gauges(file, structure);
        boolean sound = ids.complete() && groups.size() == ids.size();
        return new Draft(
                sound ? Optional.of(Space.of(groups)) : Optional.empty(),
                () -> warnOfUndetermined(file, IdentificationProblem.of(structure.model(), groups, gauges)),
                structure::refuseMechanism);
    }

    private static IdentificationProblem warnOfUndetermined(Block file, IdentificationProblem problem) {
        List<String> names =
                problem.undetermined().stream().limit(12).map(Words::quote).toList();
        if (!names.isEmpty()) {
            file.warn(
                    "strains",
                    "these do not determine the inertia of " + String.join(", ", names) + ", so any value found is one"
                            + " of many that fit as well; add gauges or load cases, or give the members their inertia");
        }
        return problem;
    }

    private static List<Gauge> gauges(Block file, StructureReader structure) {
        Rows rows = file.requiredTable(
                "strains",
                Column.text("case"),
                Column.text("member"),
                Column.number("at", Symbols.NONE),
                Column.number("offset", structure.symbols().length(1)),
                Column.number("value", Symbols.NONE));
        return rows.entries().stream()
                .map(row -> new Gauge(
                        structure.loads().find(row),
                        structure.memberIds().find(row, "member"),
                        row.number(
                                "at",
                                value -> value >= 0 && value <= 1,
                                "a fraction of the member's length, from 0 to 1"),
                        row.number("offset"),
                        row.number(
                                "value",
                                value -> value != 0,
                                "a strain other than 0, since errors are relative to it")))
                .toList();
    }
}
