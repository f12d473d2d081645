package dev.skerry.input;

import dev.skerry.kind.damage.DamageProblem;
import dev.skerry.kind.damage.Evidence;
import dev.skerry.problem.Space;
import dev.skerry.problem.Variable;
import dev.skerry.structure.Model;
import dev.skerry.structure.Units;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads a problem of kind {@code damage}. */
final class DamageReader implements KindReader {
    private static final long GREATEST_SEED = (1L << 53) - 1;
    private static final String HERTZ = "frequencies above 0, in Hz";

    @Override
    public List<String> keys() {
        return List.of("structure", "damage");
    }

    @Override
    public boolean needsUnits() {
        return true;
    }

    @Override
    public String objectiveName() {
        return "ECBI";
    }

    @Override
    public Draft read(Block file, Optional<Units> units, ReadOptions options) {
        StructureReader structure = new StructureReader(file, units, material -> material.notNegative("density"));
        structure.requireOfMembers("area");
        if (structure.type() == Model.Type.FRAME) {
            structure.requireOfMembers("inertia");
        }
        Block damage = file.block("damage", "modes", "max", "measured", "healthy", "scenario", "noise", "noise-seed");
        int modes = (int) damage.whole("modes", 1, Caps.MODES);
        double max =
                damage.number("max", value -> value > 0 && value <= 1, "a share of the modulus, above 0 and at most 1");
        double noise = damage.has("noise") ? damage.notNegative("noise") : 0;
        Ids members = structure.memberIds();
        Evidence evidence = damage.has("scenario") ? scenario(damage, members, noise) : measured(damage, noise);

        Optional<Space> space = members.complete() && max > 0
                ? Optional.of(Space.of(IntStream.range(0, members.size())
                        .mapToObj(member -> new Variable.Continuous(members.id(member), 0, max))
                        .toList()))
                : Optional.empty();
        return new Draft(
                space, () -> DamageProblem.of(structure.model(), modes, max, evidence), structure::refuseMechanism);
    }

    private static Evidence measured(Block damage, double noise) {
        if (damage.has("noise-seed")) {
            damage.warn("noise-seed", "not used, because noise is added only to a scenario");
        }
        boolean given = damage.require("measured", "the measured frequencies, or a scenario that simulates them");
        return new Evidence.Measured(
                given ? damage.numbers("measured", value -> value > 0, HERTZ) : List.of(),
                damage.has("healthy") ? damage.numbers("healthy", value -> value > 0, HERTZ) : List.of(),
                noise);
    }

    private static Evidence scenario(Block damage, Ids members, double noise) {
        for (String key : List.of("measured", "healthy")) {
            if (damage.has(key)) {
                damage.fault(key, "a scenario simulates the measurements; remove either this or the scenario");
            }
        }
        Rows rows = damage.requiredTable("scenario", Column.text("member"), Column.number("loss", Symbols.NONE));
        Set<Integer> damaged = new HashSet<>();
        List<Double> losses = new ArrayList<>(Collections.nCopies(members.size(), 0.0));
        for (Entry row : rows) {
            int member = members.find(row, "member");
            double loss = row.number("loss", value -> value >= 0 && value <= 1, "a share from 0 to 1");
            if (member != Ids.NONE) {
                losses.set(member, loss);
                if (!damaged.add(member)) {
                    row.fault("member", "an earlier row has this member's loss; keep one of the two");
                }
            }
        }
        long seed = damage.has("noise-seed") ? damage.whole("noise-seed", -GREATEST_SEED, GREATEST_SEED) : 1;
        return new Evidence.Scenario(losses, noise, seed);
    }
}
