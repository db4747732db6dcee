package org.batten.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.batten.geometry.AllCores;
import org.batten.geometry.Vector3;
import org.batten.model.CurveDocument;
import org.batten.model.Digits;

/** Prints results to stdout, and warnings and errors to stderr. Control characters never reach the terminal. */
final class Console {
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");
    private static final int DIGITS = 9;

    private static final double PLAIN_BELOW = 1e12;

    /** The number of lines that one core words at a time, and the number of such batches that wait to be printed. */
    private static final int BATCH = 1024;

    private static final int WAITING = 32;

    private static final int WIDEST_COLUMN = 48;

    private final PrintWriter out;
    private final PrintWriter err;

    Console(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    void line(String text) {
        out.println(printable(text));
    }

    /** Prints a number of lines. Many are worded on all cores. */
    void lines(int count, IntFunction<String> wording) {
        int batches = (count + BATCH - 1) / BATCH;
        for (int first = 0; first < batches; first += WAITING) {
            int start = first * BATCH;
            AllCores.map(
                            Math.min(WAITING, batches - first),
                            i -> text(start + i * BATCH, Math.min(count, start + (i + 1) * BATCH), wording))
                    .forEach(out::print);
        }
    }

    private static String text(int from, int to, IntFunction<String> wording) {
        StringBuilder text = new StringBuilder(2 * WIDEST_COLUMN * (to - from));
        for (int i = from; i < to; i++) {
            text.append(printable(wording.apply(i))).append(System.lineSeparator());
        }
        return text.toString();
    }

    /** Prints rows with their columns aligned. */
    void table(List<List<String>> rows) {
        table(rows, row -> "");
    }

    /** Does the same with a further column, whose cells are worded only as they are printed. */
    void table(List<List<String>> rows, IntFunction<String> lastColumn) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] =
                        Math.max(widths[i], Math.min(WIDEST_COLUMN, row.get(i).length()));
            }
        }
        String blanks = " ".repeat(2 + WIDEST_COLUMN);
        lines(rows.size(), number -> {
            List<String> row = rows.get(number);
            StringBuilder text = new StringBuilder(2 * WIDEST_COLUMN);
            for (int i = 0; i < row.size(); i++) {
                text.append(row.get(i))
                        .append(
                                blanks,
                                0,
                                2 + Math.max(0, widths[i] - row.get(i).length()));
            }
            return text.append(lastColumn.apply(number)).toString().stripTrailing();
        });
    }

    void json(Json value) {
        value.print(out);
    }

    void warn(String text) {
        error("warning: " + text);
    }

    void error(String text) {
        out.flush();
        err.println("batten: " + printable(text));
        err.flush();
    }

    private static String printable(String text) {
        for (char letter : text.toCharArray()) {
            if (Character.isISOControl(letter)) {
                return CONTROL.matcher(text).replaceAll("?");
            }
        }
        return text;
    }

    /** Formats a number to nine significant digits. */
    static String number(double value) {
        return Digits.format(value, DIGITS, PLAIN_BELOW);
    }

    static String point(Vector3 point) {
        return "[" + number(point.x()) + "," + number(point.y()) + "," + number(point.z()) + "]";
    }

    static String length(double value, CurveDocument document) {
        return length(value, DIGITS, document);
    }

    static String length(double value, int digits, CurveDocument document) {
        return Digits.format(value, digits, PLAIN_BELOW)
                + document.unit().map(unit -> " " + unit.symbol()).orElse("");
    }

    static String count(int count, String thing) {
        return count + " " + thing + (count == 1 ? "" : "s");
    }
}
