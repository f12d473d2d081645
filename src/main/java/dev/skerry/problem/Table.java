package dev.skerry.problem;

import java.util.List;

/**
 * Findings about a design, in a form that every output can show: text, JSON (a list of objects under {@code name}) and
 * CSV.
 *
 * @param summary whether it belongs in a run's result, and not only in a full check
 */
public record Table(String name, boolean summary, List<String> columns, List<List<Cell>> rows) {
    /** Copies the lists; throws IllegalArgumentException unless each row has one cell a column. */
    public Table {
        columns = List.copyOf(columns);
        rows = rows.stream().map(List::copyOf).toList();
        for (List<Cell> row : rows) {
            if (row.size() != columns.size()) {
                throw new IllegalArgumentException(
                        "Table " + name + " has " + columns.size() + " columns, but a row of " + row.size() + " cells");
            }
        }
    }
}
