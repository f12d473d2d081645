package dev.skerry.input;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Refuses, in one pass, text that the HOCON parser would choke on. That parser sets no limits: it recurses on nesting,
 * and takes quadratic time over merged keys, joined values and comments. Repeated keys, which it hides, are noted too.
 */
final class HoconScanner {
    private static final String PUNCTUATION = "{}[],:=#\"$+";

    /**
     * What the parser is given.
     *
     * @param text without its comments, line for line
     * @param substitutions how many are written out with a dollar sign
     * @param repeats the first keys whose earlier values are lost
     */
    record Scanned(String text, int substitutions, List<GivenKey.Repeat> repeats) {}

    /** An open list or object, with the field or item that is being read in it. */
    private static final class Scope {
        final boolean list;
        /** Counts the dots of keys too, which nest a value as braces do. */
        final int depth;

        boolean inKey;
        int dots;
        /** Values that stand side by side are joined. */
        int pieces;
        /** In a list, those of its current item; at the top, all that are in no list. */
        int keys;

        final GivenKey owner;
        /** The current key's names, which dots part; none once its value has begun, or if that is appended. */
        final List<String> names = new ArrayList<>();
        /** The key whose value is being read. */
        GivenKey field;

        Scope(boolean list, int depth, GivenKey owner) {
            this.list = list;
            this.depth = depth;
            this.owner = owner;
            field = owner;
            inKey = !list;
        }
    }

    private final String file;
    private final String text;
    private final StringBuilder kept = new StringBuilder();
    private final Deque<Scope> outer = new ArrayDeque<>();
    private final Scope top = new Scope(false, 0, GivenKey.file());
    private final List<GivenKey.Repeat> repeats = new ArrayList<>();
    private Scope scope = top;
    private int position;
    private int line = 1;
    private int values;
    private int substitutions;
    private int appends;

    private HoconScanner(String file, String text) {
        this.file = file;
        this.text = text;
    }

    static Scanned scan(String file, String text) {
        HoconScanner scanner = new HoconScanner(file, text);
        while (scanner.position < text.length()) {
            scanner.next();
        }
        return new Scanned(scanner.kept.toString(), scanner.substitutions, scanner.repeats);
    }

    private void next() {
        if (atComment()) {
            int end = text.indexOf('\n', position);
            position = end < 0 ? text.length() : end;
            return;
        }
        int start = position;
        char first = text.charAt(position++);
        switch (first) {
            case ' ', '\t' -> {}
            case ',', '\n' -> endValue();
            case '{', '[' -> open(first == '[');
            case '}', ']' -> scope = outer.isEmpty() ? top : outer.pop();
            case ':', '=' -> endKey();
            case '+' -> plus();
            case '$' -> dollar();
            case '"' -> quoted(start);
            default -> word(start);
        }
        require(appends <= Caps.APPENDS, "more than " + Caps.APPENDS + " uses of +=; write the list out");
        require(
                substitutions <= Caps.SUBSTITUTIONS,
                "more than " + Caps.SUBSTITUTIONS + " substitutions; write the values out, or use CSV tables");
        for (int i = start; i < Math.min(position, text.length()); i++) {
            kept.append(text.charAt(i));
            line += text.charAt(i) == '\n' ? 1 : 0;
        }
    }

    private void plus() {
        if (text.startsWith("=", position)) {
            appends++;
            scope.names.clear();
        }
    }

    private void dollar() {
        substitutions++;
        // It may stand for an object, to which later keys add.
        beginValue(GivenKey.Value.OBJECT);
    }

    private void beginValue(GivenKey.Value value) {
        if (!scope.inKey && !scope.names.isEmpty()) {
            scope.field = scope.owner.give(scope.names, value, line, repeat -> {
                if (repeats.size() < Caps.KEYS) {
                    repeats.add(repeat);
                }
            });
            scope.names.clear();
        }
    }

    /** Only a dot outside quotes starts another name. */
    private void extendKey(String... parts) {
        List<String> names = scope.names;
        names.add((names.isEmpty() ? "" : names.remove(names.size() - 1)) + parts[0]);
        names.addAll(Arrays.asList(parts).subList(1, parts.length));
    }

    private boolean atComment() {
        return text.charAt(position) == '#' || text.startsWith("//", position);
    }

    private void open(boolean list) {
        endKey();
        piece();
        beginValue(list ? GivenKey.Value.OTHER : GivenKey.Value.OBJECT);
        outer.push(scope);
        scope = new Scope(list, scope.depth + scope.dots + 1, scope.list ? GivenKey.row() : scope.field);
        requireShallow();
    }

    private void endKey() {
        if (!scope.inKey) {
            return;
        }
        scope.inKey = false;
        scope.pieces = 0;
        Scope owner = outer.stream().filter(each -> each.list).findFirst().orElse(top);
        owner.keys++;
        require(
                !owner.list || owner.keys <= Caps.ROW_KEYS,
                "more than " + Caps.ROW_KEYS + " keys in one row; put commas between rows");
        require(
                top.keys <= Caps.KEYS,
                "more than " + Caps.KEYS + " keys outside tables; make a table a list of objects");
    }

    /** A line may end between a key and its value. */
    private void endValue() {
        if (!scope.inKey && scope.pieces > 0) {
            scope.inKey = !scope.list;
            scope.dots = 0;
            scope.field = GivenKey.file();
            scope.pieces = 0;
            scope.keys = scope.list ? 0 : scope.keys;
        }
    }

    private void word(int start) {
        while (position < text.length()
                && text.charAt(position) > ' '
                && PUNCTUATION.indexOf(text.charAt(position)) < 0
                && !Character.isSpaceChar(text.charAt(position))
                && !atComment()) {
            position++;
        }
        require(position - start <= Caps.WORD, "a word of more than " + Caps.WORD + " characters; put text in quotes");
        for (int i = start; scope.inKey && i < position; i++) {
            scope.dots += text.charAt(i) == '.' ? 1 : 0;
        }
        requireShallow();
        if (!Character.isSpaceChar(text.charAt(start)) || position > start + 1) {
            piece();
            String word = text.substring(start, position);
            if (scope.inKey) {
                extendKey(word.split("\\.", -1));
            } else if (!word.isBlank()) {
                beginValue(word.equals("null") ? GivenKey.Value.NULL : GivenKey.Value.OTHER);
            }
        }
    }

    private void quoted(int start) {
        piece();
        beginValue(GivenKey.Value.OTHER);
        if (text.startsWith("\"\"", position)) {
            int end = text.indexOf("\"\"\"", position + 2);
            position = end < 0 ? text.length() : end;
            while (text.startsWith("\"", position)) {
                position++;
            }
            return;
        }
        while (position < text.length() && text.charAt(position) != '"' && text.charAt(position) != '\n') {
            position += text.charAt(position) == '\\' ? 2 : 1;
        }
        if (scope.inKey) {
            extendKey(text.substring(start + 1, Math.min(position, text.length())));
        }
        position++;
    }

    private void piece() {
        require(
                ++scope.pieces <= Caps.PIECES,
                "more than " + Caps.PIECES + " values side by side; put commas between them, or quotes around text");
        values += scope.inKey ? 0 : 1;
        require(values <= Caps.VALUES, "more than " + Caps.VALUES + " values; move the large tables to CSV files");
    }

    private void requireShallow() {
        require(
                scope.depth + scope.dots <= Caps.NESTING,
                "nested more than " + Caps.NESTING + " deep; close the brackets that are open");
    }

    private void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new InputException(List.of(new Fault(file, line, otherwise)));
        }
    }
}
