package dev.skerry.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Which of a table's columns a CSV file has, and where they stand in its lines. */
final class CsvColumns {
    private static final Pattern NUMBER = Pattern.compile("[+−–-]?+[.,]?+[0-9][0-9.,eE+'’ -]*+");
    private static final Pattern NOT_ZERO = Pattern.compile("[^1-9eE]*+[1-9].*");
    private static final Pattern HALVES = Pattern.compile("[+−–-]?+[0-9.]++,[0-9]++(?:\\.[0-9]++)?+(?:[eE].*)?+");

    private final CsvHeader header;
    private final Consumer<String> faults;
    private final List<Column> found = new ArrayList<>();
    private final List<Integer> positions = new ArrayList<>();
    private final Map<String, Integer> slots = new HashMap<>();
    private final Map<Integer, String> unread = new TreeMap<>();
    /** By position: the vital column that an unread one may have been meant as. */
    private final Map<Integer, String> suspects = new TreeMap<>();

    CsvColumns(CsvHeader header, List<Column> known, Consumer<String> faults) {
        this.header = header;
        this.faults = faults;
        for (int position = 0; position < header.cells().size(); position++) {
            match(position, Words.trim(header.cells().get(position)), known);
        }
        known.stream().filter(column -> slot(column.name()) < 0).forEach(this::absent);
    }

    List<Column> found() {
        return found;
    }

    /** The first of the other columns' headings, in quotes; empty if there are none. */
    String unreadHeadings() {
        return unread.values().stream().limit(10).map(Words::quote).collect(Collectors.joining(", "));
    }

    /** Where {@link #pick} puts that column; -1 if the file does not have it. */
    int slot(String column) {
        return slots.getOrDefault(column, -1);
    }

    /** A line's cells in the columns that were found. */
    String[] pick(List<String> cells) {
        return positions.stream().map(position -> cell(cells, position)).toArray(String[]::new);
    }

    /** Reports an unread column that is named almost as a vital one is, once it proves to hold a number other than 0. */
    void watch(List<String> cells) {
        suspects.entrySet().removeIf(suspect -> {
            String cell = cell(cells, suspect.getKey());
            boolean counts =
                    NUMBER.matcher(cell).matches() && NOT_ZERO.matcher(cell).matches();
            if (counts) {
                faults.accept("the numbers under " + Words.quote(cell(header.cells(), suspect.getKey()))
                        + " would be left out; rename the column, perhaps to " + suspect.getValue()
                        + ", or remove it");
            }
            return counts;
        });
    }

    /** Whether a line has something in each required column, and nothing but numbers where numbers belong. */
    boolean fits(List<String> cells) {
        String[] picked = pick(cells);
        return IntStream.range(0, picked.length)
                .allMatch(slot -> picked[slot].isEmpty()
                        ? !found.get(slot).required()
                        : !found.get(slot).numeric()
                                || NUMBER.matcher(picked[slot]).matches());
    }

    boolean holdsNumber(List<String> cells) {
        String[] picked = pick(cells);
        return IntStream.range(0, picked.length)
                .anyMatch(slot -> found.get(slot).numeric() && !picked[slot].isEmpty());
    }

    /** Two neighbouring cells of a line that would fit as well if they were one number with a comma in it. */
    Optional<String> splitNumber(List<String> cells) {
        for (int slot = 0; slot < found.size(); slot++) {
            int position = positions.get(slot);
            String whole = cell(cells, position) + "," + cell(cells, position + 1);
            if (found.get(slot).numeric() && HALVES.matcher(whole).matches()) {
                List<String> joined = new ArrayList<>(cells);
                joined.set(position, whole);
                joined.remove(position + 1);
                if (fits(joined)) {
                    return Optional.of(whole);
                }
            }
        }
        return Optional.empty();
    }

    private void match(int position, String cell, List<Column> known) {
        Heading heading = Heading.of(cell);
        Column column = heading.among(known).orElse(null);
        if (column == null) {
            if (!cell.isEmpty()) {
                unread.put(position, cell);
            }
        } else if (slots.putIfAbsent(column.name(), found.size()) != null) {
            faults.accept("two columns are called " + column.name() + "; remove or rename one");
        } else {
            found.add(column);
            positions.add(position);
            if (!heading.agreesWith(column)) {
                faults.accept(
                        "the column " + Words.quote(cell) + " would be read "
                                + (column.unit().equals(Symbols.NONE) ? "as plain fractions" : "in " + column.unit())
                                + "; convert its numbers, or change units (a catalog in mm or inches needs only catalog-units)");
            }
        }
    }

    /** To pass over a misspelt optional column, as if it were an extra one, would change the model in silence. */
    private void absent(Column column) {
        String name = column.name();
        List<Integer> near = unread.keySet().stream()
                .filter(position -> Words.distance(
                                Heading.of(cell(header.cells(), position)).name(), name)
                        <= 1)
                .toList();
        if (name.length() > 3 && !near.isEmpty()) {
            faults.accept("unknown column " + Words.quote(cell(header.cells(), near.get(0))) + "; did you mean " + name
                    + "?");
        } else if (column.required()) {
            faults.accept("there is no column " + name + "; add it, or rename the one that holds it"
                    + (unread.isEmpty() ? "" : " (not read: " + unreadHeadings() + ")"));
        } else if (column.vital()) {
            near.forEach(position -> suspects.putIfAbsent(position, name));
        }
    }

    private static String cell(List<String> cells, int position) {
        return position < cells.size() ? Words.trim(cells.get(position)) : "";
    }
}
