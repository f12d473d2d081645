package dev.skerry.structure;

import dev.skerry.linalg.AffineMatrix;
import dev.skerry.linalg.TilePattern;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Where each node's three values are in the matrices. A node that can move is one row of tiles; those that cannot all
 * share the row past the last, which stays zero.
 */
final class Numbering {
    private final TilePattern pattern;
    private final int[] rowOfNode;
    private final int[] unknownOfValue;

    Numbering(Model model) {
        int nodes = model.nodes().size();
        int[] vertexOfNode = new int[nodes];
        boolean[] free = new boolean[3 * nodes];
        List<Set<Integer>> neighbours = new ArrayList<>();
        for (int node = 0; node < nodes; node++) {
            Set<Freedom> fixed = model.nodes().get(node).fixed();
            vertexOfNode[node] = fixed.containsAll(model.type().freedoms()) ? -1 : neighbours.size();
            if (vertexOfNode[node] >= 0) {
                neighbours.add(new TreeSet<>());
                for (Freedom freedom : model.type().freedoms()) {
                    free[3 * vertexOfNode[node] + freedom.component()] = !fixed.contains(freedom);
                }
            }
        }
        if (neighbours.isEmpty()) {
            // Nothing moves, as in a beam that is fixed at both ends; one row of no unknowns keeps the matrices whole.
            vertexOfNode[0] = 0;
            neighbours.add(Set.of());
        }
        for (Member member : model.members()) {
            int from = vertexOfNode[member.from()];
            int to = vertexOfNode[member.to()];
            if (from >= 0 && to >= 0 && from != to) {
                neighbours.get(from).add(to);
                neighbours.get(to).add(from);
            }
        }
        int[][] graph = neighbours.stream()
                .map(set -> set.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        pattern = new TilePattern(graph, Arrays.copyOf(free, 3 * graph.length));
        rowOfNode = Arrays.stream(vertexOfNode)
                .map(vertex -> vertex < 0 ? graph.length : pattern.rowOf(vertex))
                .toArray();
        unknownOfValue = new int[3 * nodes];
        for (int value = 0; value < unknownOfValue.length; value++) {
            unknownOfValue[value] =
                    vertexOfNode[value / 3] < 0 ? -1 : pattern.unknownOf(3 * rowOfNode[value / 3] + value % 3);
        }
    }

    TilePattern pattern() {
        return pattern;
    }

    /** The matrix entry of a value, which is 3 times its node plus its component. */
    int entryOf(int value) {
        return 3 * rowOfNode[value / 3] + value % 3;
    }

    boolean free(int value) {
        return unknownOfValue[value] >= 0;
    }

    void add(AffineMatrix.Builder builder, Element element, int parameter, double[] matrix) {
        builder.addCoupling(rowOfNode[element.from()], rowOfNode[element.to()], parameter, matrix);
    }

    void toUnknowns(double[] byNode, double[] unknowns) {
        for (int value = 0; value < unknownOfValue.length; value++) {
            if (free(value)) {
                unknowns[unknownOfValue[value]] = byNode[value];
            }
        }
    }

    double[] toNodes(double[] unknowns) {
        double[] byNode = new double[unknownOfValue.length];
        for (int value = 0; value < byNode.length; value++) {
            byNode[value] = free(value) ? unknowns[unknownOfValue[value]] : 0;
        }
        return byNode;
    }
}
