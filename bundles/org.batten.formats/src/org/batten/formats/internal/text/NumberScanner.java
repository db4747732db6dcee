package org.batten.formats.internal.text;

import com.fasterxml.jackson.core.io.NumberInput;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Reads decimal numbers from bytes, correctly rounded. Up to 15 digits with a small exponent are one exact product or
 * quotient (Clinger, 1990), which covers most CAD files; Jackson's parser takes the rest.
 */
public final class NumberScanner {
    /** Eight characters 0. An exclusive or with it turns a word of digits into their values. */
    public static final long ZEROS = 0x3030303030303030L;

    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int DIGITS_IN_A_LONG = 18;
    private static final long EXACT_INTEGERS = 1L << 53;
    private static final int HUGE_EXPONENT = 100_000;

    private int end;

    /** Returns the index after the number that was scanned last. */
    public int end() {
        return end;
    }

    /**
     * Reads the number that starts at an index. Fortran's D may stand for E. The array must go on with a byte that is
     * no part of a number.
     *
     * @return the number, or NaN if there is none or it is too large for a double
     */
    public double scan(byte[] bytes, int from) {
        int at = from;
        boolean negative = bytes[at] == '-';
        if (negative || bytes[at] == '+') {
            at++;
        }
        int first = at;
        long mantissa = 0;
        for (char digit = (char) (bytes[at] - '0'); digit < 10; digit = (char) (bytes[++at] - '0')) {
            mantissa = 10 * mantissa + digit;
        }
        int digits = at - first;
        int exponent = 0;
        if (bytes[at] == '.') {
            int fraction = ++at;
            for (long eight = eightDigits(bytes, at); eight >= 0; eight = eightDigits(bytes, at += Long.BYTES)) {
                mantissa = 100_000_000 * mantissa + eight;
            }
            for (char digit = (char) (bytes[at] - '0'); digit < 10; digit = (char) (bytes[++at] - '0')) {
                mantissa = 10 * mantissa + digit;
            }
            exponent = fraction - at;
            digits -= exponent;
        }
        if (digits == 0) {
            end = from;
            return Double.NaN;
        }
        end = at;
        if ((bytes[at] | 0x21) == 'e') {
            exponent += exponent(bytes, at + 1);
        }
        if (digits > DIGITS_IN_A_LONG && digits - leadingZeros(bytes, first) > DIGITS_IN_A_LONG
                || mantissa > EXACT_INTEGERS
                || Math.abs(exponent) >= POWERS.length) {
            return general(bytes, from);
        }
        double size = exponent < 0 ? mantissa / POWERS[-exponent] : mantissa * POWERS[exponent];
        return negative ? -size : size;
    }

    /** Returns the value of the eight digits from an index on, or −1 if there are fewer. They are handled as one word. */
    private static long eightDigits(byte[] bytes, int from) {
        if (from > bytes.length - Long.BYTES || (char) (bytes[from + Long.BYTES - 1] - '0') >= 10) {
            return -1;
        }
        long digits = (long) WORDS.get(bytes, from) ^ ZEROS;
        return nonDigits(digits) == 0 ? valueOfEight(digits) : -1;
    }

    /** Returns a word whose lowest set bit is in the first byte that is 10 or more. */
    public static long nonDigits(long word) {
        return (word + 0x7676767676767676L | word) & 0x8080808080808080L;
    }

    /** Returns the number that eight digits spell. Neighbours are merged into pairs, then fours, then one eight. */
    public static long valueOfEight(long digits) {
        long pairs = 10 * digits + (digits >>> 8) & 0x00FF00FF00FF00FFL;
        long fours = 100 * pairs + (pairs >>> 16) & 0x0000FFFF0000FFFFL;
        return 10_000 * fours + (fours >>> 32) & 0xFFFFFFFFL;
    }

    private static int leadingZeros(byte[] bytes, int from) {
        int zeros = 0;
        for (int at = from; bytes[at] == '0' || bytes[at] == '.' && at - from == zeros; at++) {
            zeros += bytes[at] == '0' ? 1 : 0;
        }
        return zeros;
    }

    /** Reads what follows E or D, and moves the end if it is an exponent. */
    private int exponent(byte[] bytes, int from) {
        int at = bytes[from] == '-' || bytes[from] == '+' ? from + 1 : from;
        int value = 0;
        while (bytes[at] >= '0' && bytes[at] <= '9') {
            value = Math.min(HUGE_EXPONENT, 10 * value + bytes[at] - '0');
            end = ++at;
        }
        return bytes[from] == '-' ? -value : value;
    }

    private double general(byte[] bytes, int from) {
        char[] text = new char[end - from];
        for (int i = 0; i < text.length; i++) {
            text[i] = bytes[from + i] > '9' ? 'e' : (char) bytes[from + i];
        }
        double value = NumberInput.parseDouble(text, true);
        return Double.isFinite(value) ? value : Double.NaN;
    }
}
