package dev.skerry.input;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** A row of a CSV table. An empty cell is a value left out. */
final class CsvRow extends Entry {
    private static final Pattern ANY_SEPARATOR = Pattern.compile("[\\s;,]++");
    private static final Pattern NOT_A_DECIMAL_COMMA = Pattern.compile(",?+[\\s;]++");
    private static final Pattern COMMA_AND_SPACE = Pattern.compile(",\\s");

    private final CsvTable table;
    private final int line;
    private final String[] cells;

    CsvRow(CsvTable table, int line, String[] cells) {
        this.table = table;
        this.line = line;
        this.cells = cells;
    }

    @Override
    boolean has(String key) {
        return table.slot(key) >= 0 && !scalar(key).isEmpty();
    }

    @Override
    String scalar(String key) {
        return cells[table.slot(key)];
    }

    @Override
    List<String> items(String key) {
        List<String> words = words(key);
        boolean commaInside = words.stream().anyMatch(word -> word.contains(","));
        if (commaInside
                && (words.size() == 1 || COMMA_AND_SPACE.matcher(scalar(key)).find())) {
            fault(
                    key,
                    "a comma in " + Words.quote(scalar(key)) + " may part two items or be inside a number; put"
                            + " spaces between the items, and write each with a decimal point and no comma");
            return List.of();
        }
        return words;
    }

    /** A cell's items stand between spaces, semicolons or commas, but a comma that may be inside a number stays. */
    List<String> words(String key) {
        String cell = scalar(key);
        boolean bracketed = cell.startsWith("[") && cell.endsWith("]");
        String list = bracketed ? cell.substring(1, cell.length() - 1) : cell;
        List<String> spaced = split(list, NOT_A_DECIMAL_COMMA);
        boolean commasOnly = spaced.size() == 1 && (bracketed || !Numbers.couldBeOne(spaced.get(0)));
        return commasOnly || !table.numeric(key) ? split(list, ANY_SEPARATOR) : spaced;
    }

    private static List<String> split(String list, Pattern separator) {
        return Arrays.stream(separator.split(list, Caps.ROWS))
                .filter(item -> !item.isEmpty())
                .toList();
    }

    @Override
    double parse(String number) {
        return Numbers.cell(number, table.mark());
    }

    @Override
    Fault at(String key, String message) {
        return new Fault(table.file(), line, key.isEmpty() ? message : key + ": " + message);
    }

    @Override
    Faults faults() {
        return table.faults();
    }
}
