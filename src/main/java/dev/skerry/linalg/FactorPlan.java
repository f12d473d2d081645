package dev.skerry.linalg;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The whole of a factorisation, worked out once as a list of steps. A tile of the factor is the sum of the matrix's
 * terms there and of the products of the tiles that its row and its column's row have in common, divided by the
 * column's diagonal tile. The sum is kept in a slot of the panel: the rows that are being made.
 *
 * <p>Short rows are made one at a time. Long ones are made a few together, column by column, so that each earlier row
 * is fetched once for them all. Each sum's order is the same either way.
 */
public final class FactorPlan {
    /** A step is its kind, its slot times two (plus one if the sum is still zero), and two operands. */
    static final int STEP_SIZE = 4;
    /** The operand is a term. A positive kind is that many products, from a first slot and a first tile. */
    static final int ADD_TERM = 0;
    /** The operands are the tile to write and its column's diagonal tile. */
    static final int DIVIDE = -1;
    /** The operand of this and of the next is the diagonal tile. */
    static final int KEEP_LEAST_PIVOTS = -2;

    static final int FACTOR_DIAGONAL = -3;
    /** Products that share the next step's count and tiles, and are made together with that step's. */
    static final int TWIN = -4;

    private static final int LONG_ROW = 24;
    static final int PANEL_ROWS = 4;
    /** Only AVX-512 has the registers for twins; elsewhere they would be spilled, and slower. */
    private static final boolean TWINS = Lanes.WIDTH == 8;

    final TilePattern pattern;
    final int[] steps;
    final int[] termParameter;
    /** Nine a term, column by column. */
    final double[] termValues;

    final int panelTiles;

    public FactorPlan(AffineMatrix matrix) {
        pattern = matrix.pattern();
        List<AffineMatrix.Term> terms = matrix.terms();
        termParameter = terms.stream().mapToInt(AffineMatrix.Term::parameter).toArray();
        termValues = new double[9 * terms.size()];
        Arrays.setAll(termValues, k -> terms.get(k / 9).values()[3 * (k % 3) + k % 9 / 3]);
        int[] firstTerm = new int[pattern.tiles() + 1];
        terms.forEach(term -> firstTerm[pattern.tileAt(term.row(), term.column()) + 1]++);
        Arrays.parallelPrefix(firstTerm, Integer::sum);

        int[] rowStart = pattern.rowStart();
        IntList list = new IntList();
        int widest = 0;
        for (int first = 0, end; first < pattern.rows(); first = end) {
            end = first + 1;
            while (end < Math.min(pattern.rows(), first + PANEL_ROWS) && isLong(first) && isLong(end)) {
                end++;
            }
            widest = Math.max(widest, rowStart[end] - rowStart[first]);
            new Panel(first, end, firstTerm, list).plan();
        }
        steps = list.toArray();
        panelTiles = widest;
    }

    private boolean isLong(int row) {
        return pattern.rowStart()[row + 1] - pattern.rowStart()[row] >= LONG_ROW;
    }

    /** Products of tiles that follow each other, from a first slot and from a first tile. */
    private record Run(int length, int first, int second) {}

    private final class Panel {
        private final int[] rowStart = pattern.rowStart();
        private final int[] columns = pattern.columns();
        private final int firstRow;
        private final int endRow;
        private final int[] firstTerm;
        private final IntList list;
        private final int base;
        private final boolean[] begun;

        Panel(int firstRow, int endRow, int[] firstTerm, IntList list) {
            this.firstRow = firstRow;
            this.endRow = endRow;
            this.firstTerm = firstTerm;
            this.list = list;
            base = rowStart[firstRow];
            begun = new boolean[rowStart[endRow] - base];
        }

        void plan() {
            Arrays.stream(columns, base, rowStart[endRow]).sorted().distinct().forEachOrdered(this::plan);
        }

        private void plan(int column) {
            int diagonal = rowStart[column + 1] - 1;
            int[] rows = IntStream.range(firstRow, endRow)
                    .filter(row -> pattern.tileAt(row, column) >= 0)
                    .toArray();
            int[] tiles =
                    Arrays.stream(rows).map(row -> pattern.tileAt(row, column)).toArray();
            for (int tile : tiles) {
                for (int term = firstTerm[tile]; term < firstTerm[tile + 1]; term++) {
                    add(ADD_TERM, tile, term, 0);
                }
                if (tile == diagonal) {
                    add(KEEP_LEAST_PIVOTS, tile, tile, 0);
                }
            }
            for (int i = 0; i < tiles.length; i++) {
                if (TWINS && i + 1 < tiles.length) {
                    addTwins(tiles[i], runs(rows[i], column), tiles[i + 1], runs(rows[i + 1], column));
                    i++;
                } else {
                    for (Run run : runs(rows[i], column)) {
                        add(run.length, tiles[i], run.first, run.second);
                    }
                }
            }
            for (int tile : tiles) {
                add(tile == diagonal ? FACTOR_DIAGONAL : DIVIDE, tile, tile, diagonal);
            }
        }

        /** For two tiles of one column: the products that both have become twins. */
        private void addTwins(int tile, Deque<Run> own, int twin, Deque<Run> twins) {
            while (!own.isEmpty() || !twins.isEmpty()) {
                int lead = start(twins) - start(own);
                if (lead > 0) {
                    take(own, lead, false, tile);
                } else if (lead < 0) {
                    take(twins, -lead, false, twin);
                } else {
                    int length = Math.min(own.element().length, twins.element().length);
                    take(own, length, true, tile);
                    take(twins, length, false, twin);
                }
            }
        }

        private int start(Deque<Run> runs) {
            return runs.isEmpty() ? Integer.MAX_VALUE : runs.element().second;
        }

        /** Plans at most this much of the first run. */
        private void take(Deque<Run> runs, int most, boolean twin, int tile) {
            Run run = runs.pop();
            add(twin ? TWIN : Math.min(most, run.length), tile, run.first, run.second);
            if (most < run.length) {
                runs.push(new Run(run.length - most, run.first + most, run.second + most));
            }
        }

        /** The columns before this one that its own row and the given row have in common. */
        private Deque<Run> runs(int row, int column) {
            Deque<Run> runs = new ArrayDeque<>();
            int a = rowStart[row];
            int b = rowStart[column];
            while (columns[a] < column && columns[b] < column) {
                if (columns[a] < columns[b]) {
                    a++;
                } else if (columns[a] > columns[b]) {
                    b++;
                } else {
                    int length = 1;
                    while (columns[a + length] < column && columns[a + length] == columns[b + length]) {
                        length++;
                    }
                    runs.add(new Run(length, a - base, b));
                    a += length;
                    b += length;
                }
            }
            return runs;
        }

        private void add(int kind, int tile, int first, int second) {
            list.add(kind);
            list.add(2 * (tile - base) + (begun[tile - base] ? 0 : 1));
            list.add(first);
            list.add(second);
            begun[tile - base] |= kind >= ADD_TERM || kind == TWIN;
        }
    }
}
