package dev.skerry.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as people and spreadsheets write them. One that could mean two things is refused. */
final class Numbers {
    /** What a table's numbers use before their decimals. */
    enum Mark {
        POINT,
        COMMA,
        UNKNOWN
    }

    private static final int LONGEST = 400;
    private static final Pattern PLAIN =
            Pattern.compile("[+-]?+(?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:[eE][+-]?+[0-9]++)?+");
    /** 1,234 or 1.234: thousands to some readers, and decimals to others. */
    private static final Pattern TWO_FACED = Pattern.compile("[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}");

    private static final Pattern GROUPED = Pattern.compile(
            "([+-]?[1-9][0-9]{0,2}([.,'’ \\u202F\\u2009])[0-9]{3}(?:\\2[0-9]{3})*+)(?:(?!\\2)[.,]([0-9]++))?");

    private Numbers() {}

    /** With a decimal point and no grouping, as in HOCON and on the command line. */
    static double plain(String text) {
        return finite(text, withAsciiSign(text));
    }

    /** A cell of a table whose other cells show that it uses this mark. */
    static double cell(String text, Mark mark) {
        String number = withAsciiSign(text);
        if (TWO_FACED.matcher(number).matches()) {
            boolean comma = number.contains(",");
            if (mark != (comma ? Mark.COMMA : Mark.POINT)) {
                String whole = number.replaceAll("[.,]", "");
                throw new NumberFormatException(Words.quote(text) + " could be " + whole + " or a number near "
                        + number.substring(0, number.length() - 4) + "; write " + whole + " or " + number + "0");
            }
        } else if (number.length() <= LONGEST && !PLAIN.matcher(number).matches()) {
            Matcher grouped = GROUPED.matcher(number);
            if (grouped.matches()) {
                String decimals = grouped.group(3) == null ? "" : "." + grouped.group(3);
                number = grouped.group(1).replace(grouped.group(2), "") + decimals;
            }
        }
        return finite(text, number.replace(',', '.'));
    }

    /** Whether the text is one number under some decimal mark. */
    static boolean couldBeOne(String text) {
        String number = withAsciiSign(text);
        return number.length() <= LONGEST
                && (GROUPED.matcher(number).matches()
                        || PLAIN.matcher(number.replace(',', '.')).matches());
    }

    /** The mark that this cell proves its table to use. */
    static Mark markOf(String text) {
        String number = withAsciiSign(text);
        int point = number.lastIndexOf('.');
        int comma = number.lastIndexOf(',');
        if (point == comma
                || number.length() > LONGEST
                || TWO_FACED.matcher(number).matches()) {
            return Mark.UNKNOWN;
        }
        Matcher grouped = GROUPED.matcher(number);
        boolean hasDecimals = grouped.matches()
                ? grouped.group(3) != null
                : PLAIN.matcher(number.replace(',', '.')).matches();
        if (!hasDecimals) {
            return Mark.UNKNOWN;
        }
        return point > comma ? Mark.POINT : Mark.COMMA;
    }

    private static String withAsciiSign(String text) {
        return text.replace('−', '-').replace('–', '-');
    }

    private static double finite(String text, String number) {
        if (number.length() > LONGEST || !PLAIN.matcher(number).matches()) {
            throw new NumberFormatException(
                    Words.quote(text) + " is not a number; write one such as 12.5 or 2e5, with no unit or formula");
        }
        double value = Double.parseDouble(number);
        if (Double.isInfinite(value)) {
            throw new NumberFormatException(Words.quote(text) + " is too large; keep numbers below 1e308");
        }
        return value + 0.0;
    }
}
