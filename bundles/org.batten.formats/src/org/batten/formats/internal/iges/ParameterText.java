package org.batten.formats.internal.iges;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.batten.formats.internal.reading.BadEntity;
import org.batten.formats.internal.text.Decimals;
import org.batten.formats.internal.text.DoubleList;
import org.batten.formats.internal.text.Encodings;
import org.batten.formats.internal.text.Limits;
import org.batten.formats.internal.text.NumberScanner;

/** Gathers the free-format text of one entity, or of the global section, and splits it into values. */
final class ParameterText {
    private static final int MAX_BYTES = 128 << 20;
    private static final int MAX_STRINGS = 10_000;

    private final NumberScanner scanner = new NumberScanner();
    private final DoubleList numbers = new DoubleList();
    private final Map<Integer, String> strings = new HashMap<>();
    private byte[] bytes = new byte[4096];
    private ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    private int size;
    private byte separator = ',';
    private byte terminator = ';';

    void append(byte[] source, int from, int count) {
        if (size + count + PlainNumbers.PADDING >= bytes.length) {
            if (size + count > MAX_BYTES) {
                throw Limits.exceeded(0, "bytes in one entity", MAX_BYTES);
            }
            bytes = Arrays.copyOf(bytes, (size + count) * 3 / 2);
            words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        }
        System.arraycopy(source, from, bytes, size, count);
        size += count;
    }

    void clear() {
        size = 0;
    }

    /** Splits the global section, whose first two values say which characters do the splitting. */
    Parameters global() {
        bytes[size] = 0;
        int at = afterBlanks(0);
        if (isOneCharacter(at)) {
            separator = bytes[at + 2];
            at = afterBlanks(at + 3);
        }
        at = afterBlanks(Math.min(size, at + 1));
        if (isOneCharacter(at)) {
            terminator = bytes[at + 2];
        }
        return split(true).copy();
    }

    private boolean isOneCharacter(int at) {
        return at + 2 < size && bytes[at] == '1' && bytes[at + 1] == 'H';
    }

    /**
     * Returns the values up to the terminator. An empty one is 0. They hold until the next call.
     *
     * @param lenient whether to pass over what is no value, as in a header whose strings are miscounted
     */
    Parameters split(boolean lenient) {
        bytes[size] = 0;
        numbers.clear();
        strings.clear();
        int at = afterBlanks(0);
        while (at < size) {
            // A separator of 0 would match the mark at the end of the text.
            at = separator == 0 ? at : PlainNumbers.read(bytes, words, at, separator, numbers);
            if (at == size) {
                break;
            }
            double value = scanner.scan(bytes, at);
            if (bytes[scanner.end()] == separator && !Double.isNaN(value)) {
                numbers.add(value);
                at = afterBlanks(scanner.end() + 1);
            } else {
                at = unusualValue(at, value, lenient);
            }
        }
        return new Parameters(numbers, strings.isEmpty() ? Map.of() : Map.copyOf(strings));
    }

    /** Takes anything but a number with a separator right after it, and returns the index of the next value. */
    private int unusualValue(int first, double value, boolean lenient) {
        int at = scanner.end();
        if (bytes[at] == 'H' && value >= 0 && value < size - at) {
            int from = at + 1;
            at = from + (int) value;
            if (strings.size() == MAX_STRINGS) {
                throw Limits.exceeded(0, "strings in one entity", MAX_STRINGS);
            }
            strings.put(numbers.size(), Encodings.decode(bytes, from, at, Encodings.WESTERN));
        }
        at = afterBlanks(at);
        if (bytes[at] != separator && bytes[at] != terminator) {
            while (at < size && bytes[at] != separator && bytes[at] != terminator) {
                at++;
            }
            if (!lenient) {
                String word = Decimals.quote(
                        Encodings.decode(bytes, first, at, Encodings.WESTERN).strip());
                throw new BadEntity(
                        at == size
                                ? "its parameters break off at " + word
                                : "parameter " + numbers.size() + " is " + word + ", which is not a finite number");
            }
        }
        numbers.add(Double.isNaN(value) ? 0 : value);
        return bytes[at] == terminator ? size : afterBlanks(at + 1);
    }

    private int afterBlanks(int from) {
        int at = from;
        while (bytes[at] == ' ' && at < size) {
            at++;
        }
        return at;
    }
}
