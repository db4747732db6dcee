package org.batten.model.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.batten.geometry.Vector3;
import org.batten.model.CurveDocument;
import org.batten.model.Digits;
import org.batten.model.Unit;

/** Writes measured values for messages, the same in every locale. */
public final class Figures {
    private static final MathContext THREE_DIGITS = new MathContext(3);
    private static final double PLAIN_BELOW = 1e7;
    private static final int LISTED = 10;

    private Figures() {}

    /** Formats a number to three significant digits. */
    public static String of(double value) {
        return Digits.format(value, THREE_DIGITS.getPrecision(), PLAIN_BELOW);
    }

    /** Formats a curve's parameter to seven significant digits, which is enough to find the place again. */
    public static String parameter(double value) {
        return Digits.format(value, 7, PLAIN_BELOW);
    }

    /** Rounds a number to the three significant digits that messages show. */
    public static double rounded(double value) {
        return Double.isFinite(value) ? new BigDecimal(value, THREE_DIGITS).doubleValue() : value;
    }

    /** Returns a length with the document's unit. */
    public static String length(double value, CurveDocument document) {
        Optional<Unit> unit = document.unit();
        return unit.isEmpty() ? of(value) : of(value) + " " + unit.get().symbol();
    }

    /** Returns a place, with one digit more than a tolerance needs. */
    public static String place(Vector3 point, double tolerance) {
        int decimals = tolerance > 0 ? 1 - (int) Math.floor(Math.log10(tolerance)) : 0;
        return DoubleStream.of(point.x(), point.y(), point.z())
                .mapToObj(value -> BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .stripTrailingZeros()
                        .toPlainString())
                .collect(Collectors.joining(",", "[", "]"));
    }

    /** Returns a number of things, such as "1 gap" or "2 gaps". */
    public static String count(long count, String thing) {
        return count + " " + thing + (count == 1 ? "" : "s");
    }

    /** Returns the first few items, and how many more there are. */
    public static String list(List<?> items) {
        String first = items.stream().limit(LISTED).map(String::valueOf).collect(Collectors.joining(", "));
        return items.size() > LISTED ? first + " and " + (items.size() - LISTED) + " more" : first;
    }
}
