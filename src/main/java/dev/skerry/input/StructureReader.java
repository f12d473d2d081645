package dev.skerry.input;

import dev.skerry.structure.Freedom;
import dev.skerry.structure.Material;
import dev.skerry.structure.Member;
import dev.skerry.structure.Mesh;
import dev.skerry.structure.Model;
import dev.skerry.structure.Node;
import dev.skerry.structure.Units;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Reads the block {@code structure}, and checks that its tables fit together. */
final class StructureReader {
    private static final Map<String, Model.MemberMass> MEMBER_MASSES =
            Map.of("density", Model.MemberMass.DENSITY, "nominal", Model.MemberMass.NOMINAL);
    private static final Map<String, Model.MassMatrix> MASS_MATRICES = Map.of(
            "consistent",
            Model.MassMatrix.CONSISTENT,
            "lumped",
            Model.MassMatrix.LUMPED,
            "axial",
            Model.MassMatrix.AXIAL);

    private final Block block;
    private final Optional<Units> units;
    private final Symbols symbols;
    private final Model.Type type;
    private final Material material;
    private final Ids nodeIds;
    private final Ids memberIds;
    private final List<Node> nodes;
    private final List<Member> members;
    private final LoadsReader loads;
    private final Model.MemberMass memberMass;
    private final Model.MassMatrix massMatrix;
    private final boolean sound;

    /** Each kind of problem has its own need of the material's density, which {@code density} reads. */
    StructureReader(Block file, Optional<Units> units, ToDoubleFunction<Block> density) {
        int before = file.faults().count();
        this.units = units;
        symbols = units.map(Symbols::of).orElse(Symbols.UNKNOWN);
        block = file.block(
                "structure",
                "type",
                "material",
                "nodes",
                "members",
                "supports",
                "loads",
                "member-loads",
                "masses",
                "member-mass",
                "mass-matrix");
        Rows nodeRows = block.requiredTable(
                "nodes",
                Column.text("id"),
                Column.number("x", symbols.length(1)),
                Column.number("y", symbols.length(1)),
                Column.number("z", symbols.length(1)).optional());
        Rows memberRows = block.requiredTable(
                "members",
                Column.text("id"),
                Column.text("from"),
                Column.text("to"),
                Column.text("group").optional(),
                Column.number("area", symbols.length(2)).optional(),
                Column.number("inertia", symbols.length(4)).optional(),
                Column.number("unbraced", Symbols.NONE).optional());
        nodeIds = new Ids("node", nodeRows, "id");
        memberIds = new Ids("member", memberRows, "id");
        type = readType(nodeRows);
        material = MaterialReader.read(block, units, density);
        nodes = readNodes();
        members = readMembers();
        checkGeometry();
        loads = new LoadsReader(block, type, symbols, nodeIds, memberIds);
        memberMass = block.choice("member-mass", MEMBER_MASSES, Model.MemberMass.DENSITY);
        massMatrix = block.choice("mass-matrix", MASS_MATRICES, Model.MassMatrix.CONSISTENT);
        sound = units.isPresent() && file.faults().count() == before;
    }

    /** Throws a {@link dev.skerry.structure.ModelException} if the block has no other fault, but is a mechanism. */
    void refuseMechanism() {
        if (sound) {
            Mesh.of(model());
        }
    }

    /** Only for a file without faults. */
    Model model() {
        return new Model(type, units.orElseThrow(), material, nodes, members, loads.cases(), memberMass, massMatrix);
    }

    Block block() {
        return block;
    }

    Model.Type type() {
        return type;
    }

    Symbols symbols() {
        return symbols;
    }

    Ids nodeIds() {
        return nodeIds;
    }

    Ids memberIds() {
        return memberIds;
    }

    boolean nominalMass() {
        return memberMass == Model.MemberMass.NOMINAL;
    }

    /** A node that is not known counts as free. */
    boolean fixed(int node, Set<Freedom> freedoms) {
        return node != Ids.NONE && nodes.get(node).fixed().containsAll(freedoms);
    }

    LoadsReader loads() {
        return loads;
    }

    /** Reports each member that lacks a property which is no variable in this kind of problem. */
    void requireOfMembers(String key) {
        for (int i = 0; i < memberIds.size(); i++) {
            memberIds.row(i).require(key, "every member its " + key);
        }
    }

    /** Reports members that nothing gives that property, and groups that no member is in. */
    void matchGroups(Ids groups, String property) {
        BitSet used = new BitSet();
        Map<String, Entry> overruled = new HashMap<>();
        for (int i = 0; i < members.size(); i++) {
            Entry row = memberIds.row(i);
            String group = members.get(i).group();
            if (groups.contains(group)) {
                used.set(groups.place(group));
                if (row.has(property) && overruled.putIfAbsent(group, row) == null) {
                    row.warn(
                            property,
                            "not used, because the member is in group " + Words.quote(group) + ", which is a variable");
                }
            } else if (groups.complete() && !group.isEmpty() && !row.has(property)) {
                row.fault(
                        "group",
                        "there is no group " + Words.quote(group) + "; name one of the groups, add this one to"
                                + " them, or give the member an " + property + " of its own");
            }
        }
        for (int i = 0; i < groups.size(); i++) {
            if (memberIds.complete() && groups.original(i) && !used.get(i)) {
                groups.row(i)
                        .fault(
                                "id",
                                "no member is in group " + Words.quote(groups.id(i)) + "; put one in it, or remove it");
            }
        }
    }

    private Model.Type readType(Rows nodeRows) {
        // Without a sound table, the type that objects least to loads and supports.
        boolean spatial = !nodeRows.readable() || nodeRows.entries().stream().anyMatch(row -> row.has("z"));
        Model.Type truss = spatial ? Model.Type.SPACE_TRUSS : Model.Type.PLANE_TRUSS;
        return block.choice("type", Map.of("truss", truss, "frame", Model.Type.FRAME))
                .orElse(truss);
    }

    private List<Node> readNodes() {
        Map<Integer, Set<Freedom>> fixed = new HashMap<>();
        for (Entry row : block.requiredTable("supports", Column.text("node"), Column.text("fixed"))) {
            fixed.computeIfAbsent(nodeIds.find(row, "node"), node -> EnumSet.noneOf(Freedom.class))
                    .addAll(Letters.read(row, "fixed", type, type.freedoms()));
        }
        Map<Integer, Double> masses = new HashMap<>();
        for (Entry row : block.table("masses", Column.text("node"), Column.number("mass", symbols.mass()))) {
            masses.merge(nodeIds.find(row, "node"), row.notNegative("mass"), Double::sum);
        }
        List<Node> read = new ArrayList<>();
        for (int i = 0; i < nodeIds.size(); i++) {
            Entry row = nodeIds.row(i);
            double z = row.number("z", 0);
            if (type == Model.Type.FRAME && Math.abs(z) > 0) {
                row.fault("z", "a frame lies in the plane of x and y, with y up; remove z");
            } else if (type == Model.Type.SPACE_TRUSS && !row.has("z")) {
                row.warn("z", "left out, and taken as 0");
            }
            read.add(new Node(
                    nodeIds.id(i),
                    row.number("x"),
                    row.number("y"),
                    z,
                    fixed.getOrDefault(i, Set.of()),
                    masses.getOrDefault(i, 0.0)));
        }
        return read;
    }

    private List<Member> readMembers() {
        List<Member> read = new ArrayList<>();
        for (int i = 0; i < memberIds.size(); i++) {
            Entry row = memberIds.row(i);
            read.add(new Member(
                    memberIds.id(i),
                    nodeIds.find(row, "from"),
                    nodeIds.find(row, "to"),
                    row.has("group") ? row.id("group") : memberIds.id(i),
                    row.optionalPositive("area"),
                    row.optionalPositive("inertia"),
                    row.has("unbraced")
                            ? row.number("unbraced", value -> value >= 0 && value <= 1, "a fraction from 0 to 1")
                            : 1));
        }
        return read;
    }

    private void checkGeometry() {
        int[] place = Coincidence.firstInPlace(nodes);
        BitSet joined = new BitSet();
        boolean allKnown = memberIds.complete();
        for (int i = 0; i < members.size(); i++) {
            Member member = members.get(i);
            if (member.from() == Ids.NONE || member.to() == Ids.NONE) {
                allKnown = false;
                continue;
            }
            joined.set(member.from());
            joined.set(member.to());
            if (place[member.from()] == place[member.to()]) {
                allKnown = false;
                memberIds
                        .row(i)
                        .fault(
                                "",
                                "member " + Words.quote(member.id())
                                        + " has zero length; let it join two nodes in different places");
            }
        }
        for (int i = 0; i < nodes.size(); i++) {
            String node = "node " + Words.quote(nodeIds.id(i));
            if (place[i] != i) {
                nodeIds.row(i)
                        .fault(
                                "",
                                node + " coincides with node " + Words.quote(nodeIds.id(place[i])) + " on "
                                        + nodeIds.row(place[i]).line() + "; move it, or use one node for both");
            } else if (allKnown && nodeIds.original(i) && !joined.get(i)) {
                nodeIds.row(i).fault("", "no member meets " + node + "; connect it, or remove it");
            }
        }
    }
}
