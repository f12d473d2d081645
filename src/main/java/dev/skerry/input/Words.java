package dev.skerry.input;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Help with the wording of faults. */
final class Words {
    private static final int LONGEST_QUOTE = 60;
    private static final int MOST_LISTED = 16;
    private static final int MOST_COMPARED = 2_000;

    private Words() {}

    /** The user's text, on one line and of bounded length. */
    static String quote(String text) {
        String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return '"' + start.replaceAll("\\p{Cc}", " ") + '"';
    }

    static String number(double value) {
        boolean ordinary = Math.abs(value) < 1e15 && (value == 0 || Math.abs(value) > 1e-7);
        return ordinary ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() : Double.toString(value);
    }

    /** The cure for a word that is none of the known ones. */
    static String cure(String word, Collection<String> known) {
        return nearest(word, known).map(near -> "did you mean " + near + "?").orElseGet(() -> "use " + oneOf(known));
    }

    static String oneOf(Collection<String> known) {
        return known.stream()
                .limit(MOST_LISTED)
                .collect(Collectors.joining(", ", "one of: ", known.size() > MOST_LISTED ? ", ..." : ""));
    }

    /** The known word of which this one is most likely a misspelling. */
    static Optional<String> nearest(String word, Collection<String> known) {
        if (word.length() > LONGEST_QUOTE || known.size() > MOST_COMPARED) {
            return Optional.empty();
        }
        Optional<String> nearest = Optional.empty();
        int least = 1 + (word.length() + 1) / 3;
        for (String candidate : known) {
            int distance = distance(word, candidate);
            boolean startsMoreAlike = distance == least
                    && nearest.isPresent()
                    && commonStart(word, candidate) > commonStart(word, nearest.get());
            if (distance < least || startsMoreAlike) {
                least = distance;
                nearest = Optional.of(candidate);
            }
        }
        return nearest;
    }

    private static int commonStart(String first, String second) {
        int length = 0;
        while (first.regionMatches(true, length, second, length, 1)) {
            length++;
        }
        return length;
    }

    /** Letters to add, drop, change or swap, case aside. Words of very different lengths are simply far apart. */
    static int distance(String first, String second) {
        if (Math.max(first.length(), second.length()) > 2 * LONGEST_QUOTE) {
            return Integer.MAX_VALUE;
        }
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }

    /** Without the spaces around it, no-break and zero-width ones included. */
    static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && blank(text.charAt(from))) {
            from++;
        }
        while (to > from && blank(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    private static boolean blank(char character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character) || character == '\u200B';
    }
}
