package org.batten.formats.internal.svg;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import org.batten.formats.internal.reading.BadEntity;
import org.batten.formats.internal.text.Decimals;
import org.batten.formats.internal.text.NumberScanner;
import org.batten.geometry.Vector3;

/** Scans the numbers and letters of an attribute. Blanks and commas part them, where anything has to. */
final class Tokens {
    private static final Map<String, Double> PIXELS = Map.of(
            "",
            1.0,
            "px",
            1.0,
            "in",
            96.0,
            "cm",
            96 / 2.54,
            "mm",
            96 / 25.4,
            "q",
            96 / 101.6,
            "pt",
            96 / 72.0,
            "pc",
            16.0,
            "em",
            16.0,
            "ex",
            8.0);

    private final NumberScanner scanner = new NumberScanner();
    private final String text;
    private final byte[] bytes;
    private int position;

    Tokens(String text) {
        this.text = text;
        bytes = Decimals.terminated(text);
    }

    /** Returns the next character without taking it, or 0 at the end. */
    char peek() {
        while (bytes[position] == ',' || bytes[position] > 0 && bytes[position] <= ' ') {
            position++;
        }
        return (char) (bytes[position] & 0xFF);
    }

    char take() {
        char next = peek();
        position += next == 0 ? 0 : 1;
        return next;
    }

    boolean hasNumber() {
        return "+-.0123456789".indexOf(peek()) >= 0;
    }

    double number() {
        peek();
        double value = scanner.scan(bytes, position);
        if (Double.isNaN(value)) {
            throw expected("a finite number");
        }
        position = scanner.end();
        return value;
    }

    Vector3 point() {
        return Vector3.of(number(), number());
    }

    /** Takes an arc's flag, which needs nothing to part it from what follows. */
    boolean flag() {
        if (peek() != '0' && peek() != '1') {
            throw expected("0 or 1");
        }
        return take() == '1';
    }

    /** Takes the letters, or the per cent sign, right at the position. */
    String word() {
        int from = position;
        while (Character.isLetter(bytes[position]) || bytes[position] == '%') {
            position++;
        }
        return new String(bytes, from, position - from, StandardCharsets.ISO_8859_1).toLowerCase(Locale.ROOT);
    }

    /** Takes a length, in user units. A percentage is of the given whole. */
    double length(double whole) {
        double number = number();
        String unit = word();
        Double factor = PIXELS.get(unit);
        if (factor == null && !"%".equals(unit)) {
            throw new BadEntity("the unit " + Decimals.quote(unit) + " is not known");
        }
        return factor == null ? number * whole / 100 : number * factor;
    }

    BadEntity expected(String what) {
        return new BadEntity(
                peek() == 0
                        ? what + " is missing at the end"
                        : Decimals.quote(text.substring(position)) + " stands where " + what + " should");
    }
}
