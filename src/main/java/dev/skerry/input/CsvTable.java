package dev.skerry.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A CSV file as people save them: its separator, its header's line and its decimal mark are all found out. */
final class CsvTable {

    private static final Pattern TOTAL = Pattern.compile("(?iu)(?:grand |sub)?(?:totals?|sum|summe|gesamt|Σ):?");

    private final String file;
    private final Faults faults;
    private final CsvHeader header;
    private final CsvColumns columns;
    private final List<CsvRow> rows = new ArrayList<>();
    private Numbers.@Nullable Mark mark;

    private CsvTable(String file, Faults faults, CsvHeader header, List<Column> known) {
        this.file = file;
        this.faults = faults;
        this.header = header;
        columns = new CsvColumns(header, known, message -> faults.add(new Fault(file, header.line(), message)));
    }

    static Rows read(String file, byte[] bytes, List<Column> columns, Faults faults) {
        String text;
        try {
            text = TextFiles.decode(file, bytes, faults::warn);
        } catch (InputException e) {
            e.faults().forEach(faults::add);
            return Rows.UNREADABLE;
        }
        Optional<CsvHeader> header = CsvHeader.find(text, columns);
        if (header.isEmpty()) {
            String names = String.join(",", columns.stream().map(Column::name).toList());
            faults.add(new Fault(file, 1, "no header was found; start the table with a line such as " + names));
            return Rows.UNREADABLE;
        }
        int before = faults.count();
        CsvTable table = new CsvTable(file, faults, header.get(), columns);
        table.warnOfUnread();
        if (faults.count() > before) {
            return Rows.UNREADABLE;
        }
        table.readLines(text);
        boolean readable = faults.count() == before;
        table.rejectTotals();
        return new Rows(List.copyOf(table.rows), readable);
    }

    private void warnOfUnread() {
        if (!columns.unreadHeadings().isEmpty()) {
            faults.warn(new Fault(file, header.line(), "columns that are not read: " + columns.unreadHeadings()));
        }
    }

    private void readLines(String text) {
        int line = header.line();
        try {
            for (Iterator<CsvRecord> records = CsvHeader.records(text, header.separator()); records.hasNext(); ) {
                CsvRecord record = records.next();
                line = (int) record.getStartingLineNumber();
                List<String> cells = record.getFields();
                if (filled(cells) == 0 || cells.get(0).startsWith("# ") || cells.equals(header.cells())) {
                    continue;
                }
                if (rows.size() == Caps.ROWS) {
                    fault(line, "more than " + Caps.ROWS + " rows; make the model smaller");
                    break;
                }
                if (line < header.line()) {
                    passOverTitle(line, cells);
                } else {
                    add(line, cells);
                }
            }
        } catch (CsvParseException e) {
            fault(line + 1, "not CSV from about here on; close every quote, and double a quote inside a cell");
        }
    }

    /** A sheet that was sorted together with its header has rows above it. */
    private void passOverTitle(int line, List<String> cells) {
        if (filled(cells) < 2 || filled(cells) > filled(header.cells()) || !columns.fits(cells)) {
            return;
        }
        String message = "this looks like a row, but is above the header on line " + header.line()
                + " and is not read; move it below, or start it with \"# \" if it is a title";
        if (columns.holdsNumber(cells)) {
            fault(line, message);
        } else {
            faults.warn(new Fault(file, line, message));
        }
    }

    private void add(int line, List<String> cells) {
        if (filled(cells) > filled(header.cells())) {
            fault(
                    line,
                    filled(cells) + " cells under " + filled(header.cells()) + " headings; give every column a"
                            + " heading, and quote any cell that holds the separator, such as a decimal comma");
            return;
        }
        // The cell too many may be an empty one at the end, with a number's second half in the wrong column.
        Optional<String> split =
                header.separator() == ',' && cells.size() > header.cells().size()
                        ? columns.splitNumber(cells)
                        : Optional.empty();
        if (split.isPresent()) {
            fault(
                    line,
                    "more cells than the header has, so " + Words.quote(split.get()) + " may be one number; write"
                            + " it without a comma, or else remove the commas too many at the line's end");
            return;
        }
        columns.watch(cells);
        String[] kept = columns.pick(cells);
        if (filled(List.of(kept)) > 0) {
            rows.add(new CsvRow(this, line, kept));
        }
    }

    /** A last row of sums would pass for one more section or variable. */
    private void rejectTotals() {
        if (rows.size() < 3) {
            return;
        }
        CsvRow last = rows.get(rows.size() - 1);
        boolean labelled = columns.found().stream()
                .anyMatch(column -> TOTAL.matcher(last.scalar(column.name())).matches());
        if (labelled && columns.found().stream().anyMatch(column -> column.numeric() && endsInSum(column.name()))) {
            last.fault("", "this looks like a row of totals; remove it, or give it another name");
            rows.remove(rows.size() - 1);
        }
    }

    private boolean endsInSum(String column) {
        try {
            double[] values = rows.stream()
                    .mapToDouble(row -> row.has(column) ? row.parse(row.scalar(column)) : 0)
                    .toArray();
            double last = values[values.length - 1];
            return last != 0 && Math.abs(Arrays.stream(values).sum() - 2 * last) <= 1e-3 * Math.abs(last);
        } catch (NumberFormatException e) {
            return false;
        }
    }

    /** The number of cells up to the last one that holds something. */
    private static int filled(List<String> cells) {
        int count = cells.size();
        while (count > 0 && Words.trim(cells.get(count - 1)).isEmpty()) {
            count--;
        }
        return count;
    }

    /** What the numbers show; where they show nothing, what goes with the separator. Tabs and bars go with both. */
    Numbers.Mark mark() {
        if (mark == null) {
            Set<Numbers.Mark> shown = EnumSet.noneOf(Numbers.Mark.class);
            for (Column column : columns.found()) {
                if (column.numeric()) {
                    rows.forEach(row -> row.words(column.name()).forEach(item -> shown.add(Numbers.markOf(item))));
                }
            }
            shown.remove(Numbers.Mark.UNKNOWN);
            if (shown.isEmpty() && (header.separator() == ';' || header.separator() == ',')) {
                shown.add(header.separator() == ';' ? Numbers.Mark.COMMA : Numbers.Mark.POINT);
            }
            mark = shown.size() == 1 ? shown.iterator().next() : Numbers.Mark.UNKNOWN;
        }
        return mark;
    }

    /** Where a row keeps that column; -1 if the file does not have it. */
    int slot(String column) {
        return columns.slot(column);
    }

    boolean numeric(String column) {
        return columns.found().get(slot(column)).numeric();
    }

    String file() {
        return file;
    }

    Faults faults() {
        return faults;
    }

    private void fault(int line, String message) {
        faults.add(new Fault(file, line, message));
    }
}
