package org.batten.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.stream.DoubleStream;

/**
 * Writes numbers to a number of significant digits, the same in every locale. It is quick enough for reports of a million
 * numbers.
 *
 * <pre>{@code
 * Digits.format(Math.PI, 3, 1e7);  // "3.14"
 * Digits.format(0.000025, 3, 1e7); // "0.000025"
 * Digits.format(123456789, 3, 1e7); // "1.23e+8"
 * }</pre>
 */
public final class Digits {
    /** The powers of ten that are exact as doubles. */
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

    /** A whole number of this many digits is exact as a double, and leaves bits to spare for its rounding. */
    private static final int QUICK_DIGITS = 14;

    private static final double LEAST_PLAIN = 1e-4;

    private Digits() {}

    /**
     * Returns a number as text, rounded half up and without trailing zeros.
     *
     * @param value the number; NaN and the infinities are spelled as Java spells them
     * @param digits the number of significant digits, at least 1
     * @param plainBelow numbers from 1e-4 up to this magnitude never get an exponent; others are written as
     *     {@link BigDecimal#toString} does, with a small e
     * @throws IllegalArgumentException if there are no digits
     */
    public static String format(double value, int digits, double plainBelow) {
        if (digits < 1) {
            throw new IllegalArgumentException("a number needs at least one digit, not " + digits);
        }
        if (value == 0 || !Double.isFinite(value)) {
            return value == 0 ? "0" : String.valueOf(value);
        }
        double size = Math.abs(value);
        boolean plain = size >= LEAST_PLAIN && size < plainBelow;
        int decimals = digits - 1 - (int) Math.floor(Math.log10(size));
        if (digits <= QUICK_DIGITS && decimals >= 0 && decimals < POWERS.length) {
            double scaled = size * POWERS[decimals];
            double whole = Math.rint(scaled);
            // Near a half, only the exact decimal expansion tells which way to round.
            if (0.5 - Math.abs(scaled - whole) > Math.ulp(scaled)
                    && scaled >= POWERS[digits - 1]
                    && scaled <= POWERS[digits]) {
                return plain
                        ? plain(value < 0, (long) whole, decimals)
                        : general(BigDecimal.valueOf((long) Math.copySign(whole, value), decimals), false);
            }
        }
        return general(new BigDecimal(value, new MathContext(digits)), plain);
    }

    private static String general(BigDecimal rounded, boolean plain) {
        BigDecimal shortest = rounded.stripTrailingZeros();
        return plain ? shortest.toPlainString() : shortest.toString().replace('E', 'e');
    }

    /** Returns a whole number divided by a power of ten, given its sign and its magnitude. */
    private static String plain(boolean negative, long whole, int decimals) {
        byte[] text = new byte[POWERS.length + 2];
        int at = text.length;
        long rest = whole;
        for (int place = -decimals; rest > 0 || place <= 0; place++) {
            if (place == 0 && at < text.length) {
                text[--at] = '.';
            }
            long higher = rest / 10;
            if (rest != 10 * higher || at < text.length || place >= 0) {
                text[--at] = (byte) ('0' + rest - 10 * higher);
            }
            rest = higher;
        }
        if (negative) {
            text[--at] = '-';
        }
        return new String(text, at, text.length - at, StandardCharsets.ISO_8859_1);
    }
}
