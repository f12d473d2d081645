package dev.skerry.input;

import dev.skerry.structure.Freedom;
import dev.skerry.structure.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the block {@code limits}, but for its reliability, which applies to all the others. */
final class LimitsReader {
    private static final List<String> STATIC = List.of("stress", "displacement", "drift", "code");
    private static final Map<String, Limits.Code> CODES = Map.of(
            "aisc-asd-1989", Limits.Code.AISC_ASD_1989,
            "aisc-360-2010", Limits.Code.AISC_360_2010,
            "aisc-lrfd-2001", Limits.Code.AISC_LRFD_2001);

    private final Block block;
    private final StructureReader structure;

    LimitsReader(Block file, StructureReader structure) {
        this.structure = structure;
        block = file.block(
                "limits", "stress", "displacement", "frequency", "drift", "slenderness", "code", "reliability");
    }

    Block block() {
        return block;
    }

    Limits read() {
        int before = block.faults().count();
        Optional<Block> code = block.optionalBlock("code", "name", "gyration");
        Limits limits = new Limits(
                bySign("stress"),
                bySign("slenderness"),
                displacements(),
                frequencies(),
                block.optionalBlock("drift", "storey", "top", "at-x").map(LimitsReader::drift),
                code.filter(given -> given.has("name") || !given.has("gyration"))
                        .flatMap(given -> given.choice("name", CODES)),
                code.flatMap(given -> given.optionalBlock("gyration", "a", "b"))
                        .map(given -> new Limits.Gyration(given.positive("a"), given.notNegative("b"))));
        long limited = limits.displacements().stream()
                .mapToLong(limit ->
                        (long) limit.nodes().size() * limit.directions().size())
                .sum();
        if ((limited + structure.memberIds().size()) * structure.loads().count() > Caps.CHECKS) {
            block.fault(
                    "",
                    "more than " + Caps.CHECKS
                            + " members and displacements to check, over all load cases; use fewer cases, or limit fewer nodes");
        }
        boolean loadsMatter = limits.stress().isPresent()
                || limits.code().isPresent()
                || limits.drift().isPresent()
                || !limits.displacements().isEmpty();
        if (loadsMatter && structure.loads().none()) {
            String limit = STATIC.stream().filter(block::has).findFirst().orElseThrow();
            structure
                    .block()
                    .fault("loads", "there are none, so limits." + limit + " would check nothing; add the loads");
        }
        if (!loadsMatter
                && limits.slenderness().isEmpty()
                && limits.frequencies().isEmpty()
                && block.faults().count() == before) {
            block.fault("", "nothing is limited; add a limit such as stress { tension = ..., compression = ... }");
        }
        return limits;
    }

    private Optional<Limits.BySign> bySign(String key) {
        return block.optionalBlock(key, "tension", "compression").map(sides -> {
            requireEither(sides, "tension", "compression");
            return new Limits.BySign(
                    sides.optionalPositive("tension").orElse(Double.POSITIVE_INFINITY),
                    sides.optionalPositive("compression").orElse(Double.POSITIVE_INFINITY));
        });
    }

    private List<Limits.Displacement> displacements() {
        List<Freedom> translations = structure.type().freedoms().stream()
                .filter(each -> each != Freedom.ROTATION)
                .toList();
        Ids nodes = structure.nodeIds();
        List<Integer> allNodes =
                List.copyOf(IntStream.range(0, nodes.size()).boxed().toList());
        List<Limits.Displacement> limits = new ArrayList<>();
        for (Entry row : block.table(
                "displacement",
                Column.number("max", structure.symbols().length(1)),
                Column.text("directions").optional(),
                Column.text("nodes").optional())) {
            List<Integer> chosen = row.has("nodes")
                    ? row.ids("nodes").stream()
                            .map(id -> nodes.find(row, "nodes", id))
                            .toList()
                    : allNodes;
            if (row.has("nodes") && chosen.isEmpty()) {
                row.fault("nodes", "the list is empty; name some nodes, or leave it out to limit all");
            }
            Set<Freedom> directions = row.has("directions")
                    ? Letters.read(row, "directions", structure.type(), translations)
                    : Set.copyOf(translations);
            Limits.Displacement limit = new Limits.Displacement(row.positive("max"), directions, chosen);
            if (!chosen.isEmpty()
                    && !directions.isEmpty()
                    && chosen.stream().allMatch(node -> structure.fixed(node, directions))) {
                row.warn(
                        "",
                        "supports hold all that this limits, so it checks nothing; look at its nodes and directions");
            }
            limits.add(limit);
        }
        return limits;
    }

    private List<Limits.Frequency> frequencies() {
        List<Limits.Frequency> limits = new ArrayList<>();
        for (Entry row : block.table(
                "frequency", Column.number("mode"), Column.demand("min", "Hz"), Column.demand("max", "Hz"))) {
            int mode = (int) row.whole("mode", 1, Caps.MODES);
            requireEither(row, "min", "max");
            row.optionalPositive("min").ifPresent(hertz -> limits.add(new Limits.Frequency(mode, hertz, true)));
            row.optionalPositive("max").ifPresent(hertz -> limits.add(new Limits.Frequency(mode, hertz, false)));
            row.inOrder(row.number("min", 0), row.number("max", Double.POSITIVE_INFINITY));
        }
        return limits;
    }

    private static Limits.Drift drift(Block drift) {
        requireEither(drift, "storey", "top");
        Stream.of("storey", "top")
                .filter(drift::has)
                .forEach(key -> drift.number(
                        key, value -> value > 0 && value < 1, "a fraction of the height, such as 0.0025 for 1/400"));
        return new Limits.Drift(
                drift.optionalNumber("storey"), drift.optionalNumber("top"), drift.optionalNumber("at-x"));
    }

    private static void requireEither(Entry entry, String first, String second) {
        if (!entry.has(first) && !entry.has(second)) {
            entry.fault("", "this limits nothing; give " + first + ", " + second + " or both");
        }
    }
}
