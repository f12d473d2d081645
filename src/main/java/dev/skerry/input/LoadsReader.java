package dev.skerry.input;

import dev.skerry.structure.Freedom;
import dev.skerry.structure.LoadCase;
import dev.skerry.structure.Model;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Reads the tables {@code loads} and {@code member-loads} into cases, in the order in which those first appear. */
final class LoadsReader {
    private static final String ONLY_CASE = "1";

    private record Loads(int place, List<LoadCase.NodeLoad> onNodes, List<LoadCase.MemberLoad> onMembers) {}

    private final Map<String, Loads> cases = new LinkedHashMap<>();
    private final Map<String, String> spellings = new HashMap<>();
    private final Model.Type type;
    private final boolean named;
    private final boolean complete;

    LoadsReader(Block structure, Model.Type type, Symbols symbols, Ids nodes, Ids members) {
        this.type = type;
        Rows onNodes = structure.table(
                "loads",
                Column.text("case"),
                Column.text("node"),
                Column.demand("fx", symbols.force()),
                Column.demand("fy", symbols.force()),
                Column.demand("fz", symbols.force()),
                Column.demand("mz", symbols.moment()));
        Rows onMembers = structure.table(
                "member-loads",
                Column.text("case"),
                Column.text("member"),
                Column.demand("wx", symbols.perLength(symbols.force())),
                Column.demand("wy", symbols.perLength(symbols.force())));
        complete = onNodes.readable() && onMembers.readable();
        named = Stream.concat(onNodes.entries().stream(), onMembers.entries().stream())
                .anyMatch(row -> row.has("case"));
        Stream.concat(onNodes.entries().stream(), onMembers.entries().stream())
                .filter(row -> !named && row instanceof CsvRow)
                .findFirst()
                .ifPresent(row -> row.warn("case", "empty in every row, so all loads act together, as one case"));
        onNodes.forEach(row -> readNodeLoad(row, nodes.find(row, "node")));
        if (type == Model.Type.FRAME) {
            onMembers.forEach(row -> readMemberLoad(row, members.find(row, "member")));
        } else if (!onMembers.entries().isEmpty()) {
            structure.fault("member-loads", "only a frame's members take loads; put these on the nodes");
        }
        if (cases.size() > Caps.CASES) {
            structure.fault("loads", "more than " + Caps.CASES + " load cases; keep those that can govern");
        }
    }

    List<LoadCase> cases() {
        return cases.entrySet().stream()
                .map(each -> new LoadCase(each.getKey(), each.getValue().onNodes, each.getValue().onMembers))
                .toList();
    }

    int count() {
        return cases.size();
    }

    /** Whether it is certain that there are no loads. */
    boolean none() {
        return complete && cases.isEmpty();
    }

    /** The place of the case that another table's row names. */
    int find(Entry row) {
        String id = caseId(row);
        Loads loads = cases.get(id);
        int place = loads == null ? Ids.NONE : loads.place;
        if (place < 0 && complete && !id.isEmpty()) {
            row.fault("case", "no load is in case " + Words.quote(id) + "; correct this, or add its loads");
        }
        return place;
    }

    private String caseId(Entry row) {
        return named || row.has("case") ? row.id("case") : ONLY_CASE;
    }

    private Loads caseOf(Entry row) {
        return cases.computeIfAbsent(caseId(row), id -> newCase(row, id));
    }

    /** Were "Wind" and "wind" two cases, each would be checked with only a part of the load. */
    private Loads newCase(Entry row, String id) {
        String key = Normalizer.normalize(id, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s_]|\\.$", "");
        String similar = spellings.putIfAbsent(key, id);
        if (similar != null) {
            row.fault(
                    "case",
                    Words.quote(id) + " is almost " + Words.quote(similar)
                            + "; spell them alike if they are one case, and further apart if not");
        }
        return new Loads(cases.size(), new ArrayList<>(), new ArrayList<>());
    }

    private void readNodeLoad(Entry row, int node) {
        Loads loads = caseOf(row);
        if (Stream.of(Freedom.values()).map(LoadsReader::keyOf).noneMatch(row::has)) {
            List<String> keys = type.freedoms().stream().map(LoadsReader::keyOf).toList();
            row.fault("", "this load has no value; give it at least " + Words.oneOf(keys));
        }
        for (Freedom freedom : Freedom.values()) {
            double value = row.number(keyOf(freedom), 0);
            if (value == 0 || Double.isNaN(value)) {
                continue;
            }
            if (type.freedoms().contains(freedom)) {
                loads.onNodes.add(new LoadCase.NodeLoad(node, freedom, value));
            } else {
                String cure = type == Model.Type.PLANE_TRUSS && freedom == Freedom.Z ? ", or give the nodes a z" : "";
                row.fault(keyOf(freedom), "a " + Letters.nameOf(type) + " cannot carry this; remove it" + cure);
            }
        }
    }

    private void readMemberLoad(Entry row, int member) {
        if (!row.has("wx") && !row.has("wy")) {
            row.fault("", "this load has no value; give it wx or wy");
        }
        caseOf(row).onMembers.add(new LoadCase.MemberLoad(member, row.number("wx", 0), row.number("wy", 0)));
    }

    private static String keyOf(Freedom freedom) {
        return freedom == Freedom.ROTATION ? "mz" : "f" + freedom.letter();
    }
}
