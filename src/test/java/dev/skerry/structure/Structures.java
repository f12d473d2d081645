package dev.skerry.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Generated structures. */
public final class Structures {
    /** The random structures' members are in groups 0 to this, less one. */
    public static final int GROUPS = 4;

    private Structures() {}

    /** Each node is tied to enough earlier ones to be held; some are on rollers, and some carry masses. */
    public static Model random(Model.Type type, Random random) {
        ModelBuilder builder = new ModelBuilder(type)
                .massMatrix(List.of(Model.MassMatrix.values()).get(random.nextInt(3)));
        int nodes = 6 + random.nextInt(20);
        int ties = type == Model.Type.FRAME ? 2 : type.freedoms().size() + 1;
        for (int node = 0; node < nodes; node++) {
            String fixed = node < ties ? "xyz" + (node == 0 ? "r" : "") : random.nextInt(6) == 0 ? "y" : "";
            builder.node(
                    random.nextDouble(400),
                    random.nextDouble(400),
                    type == Model.Type.SPACE_TRUSS ? random.nextDouble(400) : 0,
                    fixed,
                    random.nextBoolean() ? random.nextDouble(500) : 0);
            List<Integer> earlier =
                    new ArrayList<>(IntStream.range(0, node).boxed().toList());
            Collections.shuffle(earlier, random);
            for (int other : earlier.subList(0, Math.min(node, ties))) {
                boolean forward = random.nextBoolean();
                builder.member(
                        forward ? other : node,
                        forward ? node : other,
                        builder.members() % GROUPS,
                        random.nextBoolean() ? 1 : 0.2 + random.nextDouble(0.7));
            }
        }
        for (int loadCase = random.nextInt(3); loadCase >= 0; loadCase--) {
            for (int i = 0; i < 6; i++) {
                builder.load(
                        loadCase,
                        random.nextInt(nodes),
                        type.freedoms().get(i % type.freedoms().size()),
                        random.nextGaussian() * 30);
                if (type == Model.Type.FRAME) {
                    builder.memberLoad(
                            loadCase,
                            random.nextInt(builder.members()),
                            random.nextGaussian() * 0.1,
                            random.nextGaussian() * 0.2);
                }
            }
        }
        return builder.build();
    }

    /** A square tower braced alike on every face, so that its bending modes come in equal pairs. A group a storey. */
    public static ModelBuilder symmetricTower(int storeys, int copies) {
        ModelBuilder builder = new ModelBuilder(Model.Type.SPACE_TRUSS);
        for (int copy = 0; copy < copies; copy++) {
            for (int level = 0; level <= storeys; level++) {
                int base = builder.nodes();
                for (int corner = 0; corner < 4; corner++) {
                    builder.node(
                            1000 * copy + (corner == 1 || corner == 2 ? 120 : 0),
                            corner < 2 ? 0 : 120,
                            100 * level,
                            level == 0 ? "xyz" : "",
                            300);
                }
                for (int corner = 0; level > 0 && corner < 4; corner++) {
                    int next = (corner + 1) % 4;
                    builder.member(base + corner - 4, base + corner, level - 1, 1)
                            .member(base + corner, base + next, level - 1, 1)
                            .member(base + corner - 4, base + next, level - 1, 1)
                            .member(base + next - 4, base + corner, level - 1, 1);
                    if (corner < 2) {
                        builder.member(base + corner, base + corner + 2, level - 1, 1);
                    }
                }
            }
        }
        return builder;
    }

    /** A plane cantilever truss of square bays of side 1, turned by an angle; bay {@code unbraced} has no diagonal. */
    public static ModelBuilder cantilever(int bays, double angle, int unbraced) {
        ModelBuilder builder = new ModelBuilder(Model.Type.PLANE_TRUSS);
        for (int bay = 0; bay <= bays; bay++) {
            for (int side = 0; side < 2; side++) {
                builder.node(
                        bay * Math.cos(angle) - side * Math.sin(angle),
                        bay * Math.sin(angle) + side * Math.cos(angle),
                        0,
                        bay == 0 ? "xy" : "");
            }
            if (bay > 0) {
                builder.member(2 * bay - 2, 2 * bay)
                        .member(2 * bay - 1, 2 * bay + 1)
                        .member(2 * bay, 2 * bay + 1);
                if (bay != unbraced) {
                    builder.member(2 * bay - 2, 2 * bay + 1);
                }
            }
        }
        return builder;
    }

    /** A square double-layer grid of 8·bays² members in 24 groups, on a column at every fourth lower node. */
    public static Model grid(int bays) {
        ModelBuilder builder = new ModelBuilder(Model.Type.SPACE_TRUSS);
        int side = bays + 1;
        for (int node = 0; node < side * side; node++) {
            int row = node / side;
            int column = node % side;
            builder.node(150 * column, 150 * row, 110, "").load(0, node, Freedom.Z, -6);
            if (column > 0) {
                builder.member(node - 1, node, row % 8, 1);
            }
            if (row > 0) {
                builder.member(node - side, node, column % 8, 1);
            }
        }
        for (int cell = 0; cell < bays * bays; cell++) {
            int row = cell / bays;
            int column = cell % bays;
            int node = builder.nodes();
            boolean onEdge = row == 0 || column == 0 || row == bays - 1 || column == bays - 1;
            builder.node(150 * column + 75, 150 * row + 75, 0, onEdge && (row + column) % 4 == 0 ? "xyz" : "");
            if (column > 0) {
                builder.member(node - 1, node, 8 + row % 8, 1);
            }
            if (row > 0) {
                builder.member(node - bays, node, 8 + column % 8, 1);
            }
            for (int corner : new int[] {0, 1, side, side + 1}) {
                builder.member(node, row * side + column + corner, 16 + (row + column) % 8, 1);
            }
        }
        return builder.build();
    }

    /** An I-shape of three plates. */
    public static Section shape(double depth, double bf, double tf, double tw) {
        double web = depth - 2 * tf;
        double area = 2 * bf * tf + web * tw;
        double ix = (bf * Math.pow(depth, 3) - (bf - tw) * Math.pow(web, 3)) / 12;
        double iy = (2 * tf * Math.pow(bf, 3) + web * Math.pow(tw, 3)) / 12;
        double ry = Math.sqrt(iy / area);
        Section.Shape shape = new Section.Shape(
                bf,
                tf,
                bf * tf * (depth - tf) + tw * web * web / 4,
                Math.sqrt(ix / area),
                iy,
                ry,
                (2 * bf * Math.pow(tf, 3) + web * Math.pow(tw, 3)) / 3,
                iy * Math.pow(depth - tf, 2) / 4);
        return new Section("I" + depth + "x" + bf, area, ry, ix, 2 * ix / depth, 0, shape);
    }
}
