package org.batten.formats.internal.iges;

import java.nio.ByteBuffer;
import org.batten.formats.internal.text.DoubleList;
import org.batten.formats.internal.text.NumberScanner;

/**
 * Reads the usual run of parameters eight bytes at a time: numbers of up to 15 digits with no exponent, each followed
 * by the separator. Such a number is the quotient of two exact doubles, so it is rounded correctly.
 */
final class PlainNumbers {
    /** How many bytes the text must have after its end. The first must be 0. */
    static final int PADDING = 4 * Long.BYTES;

    private static final long BLANKS = 0x2020202020202020L;
    private static final long EXACT_INTEGERS = 1L << 53;
    private static final int DIGITS_IN_A_LONG = 18;
    private static final long[] POWERS = powersOfTen();

    private PlainNumbers() {}

    /**
     * Adds numbers to a list for as long as they are plain.
     *
     * @param text a little-endian view of the bytes
     * @return the index of the first value that is not plain, or of the end
     */
    static int read(byte[] bytes, ByteBuffer text, int from, byte separator, DoubleList numbers) {
        int at = from;
        for (int next = number(bytes, text, at, separator, numbers); next > at; ) {
            at = next;
            next = number(bytes, text, at, separator, numbers);
        }
        return at;
    }

    /** Reads a number, its separator and the blanks after it. Returns the index after those, or else its argument. */
    private static int number(byte[] bytes, ByteBuffer text, int from, byte separator, DoubleList numbers) {
        boolean negative = bytes[from] == '-';
        int first = negative ? from + 1 : from;
        int at = first;
        long mantissa = 0;
        for (char digit = (char) (bytes[at] - '0'); digit < 10; digit = (char) (bytes[++at] - '0')) {
            mantissa = 10 * mantissa + digit;
        }
        int whole = at - first;
        int decimals = 0;
        if (bytes[at] == '.') {
            long word = text.getLong(++at) ^ NumberScanner.ZEROS;
            if (NumberScanner.nonDigits(word) == 0) {
                mantissa = mantissa * POWERS[Long.BYTES] + NumberScanner.valueOfEight(word);
                decimals = Long.BYTES;
                word = text.getLong(at + Long.BYTES) ^ NumberScanner.ZEROS;
            }
            int count = Long.numberOfTrailingZeros(NumberScanner.nonDigits(word)) >>> 3;
            int half = 32 - 4 * count;
            mantissa = mantissa * POWERS[count] + NumberScanner.valueOfEight(word << half << half);
            decimals += count;
            at += decimals;
        }
        if (bytes[at++] != separator
                || whole == 0
                || whole + decimals > DIGITS_IN_A_LONG
                || mantissa > EXACT_INTEGERS) {
            return from;
        }
        double size = (double) mantissa / POWERS[decimals];
        numbers.add(negative ? -size : size);
        if (bytes[at] == ' ') {
            long word = text.getLong(at);
            while (word == BLANKS) {
                at += Long.BYTES;
                word = text.getLong(at);
            }
            at += Long.numberOfTrailingZeros(word ^ BLANKS) >>> 3;
        }
        return at;
    }

    private static long[] powersOfTen() {
        long[] powers = new long[2 * Long.BYTES + 1];
        powers[0] = 1;
        for (int i = 1; i < powers.length; i++) {
            powers[i] = 10 * powers[i - 1];
        }
        return powers;
    }
}
