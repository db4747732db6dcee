package org.batten.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DigitsTest {
    @Test
    void numbersAreThoseOfTheirExactExpansions() {
        Random random = new Random(1);
        for (int i = 0; i < 100_000; i++) {
            int digits = random.nextInt(1, 18);
            double mantissa =
                    switch (i % 4) {
                        case 0 -> random.nextDouble(-10, 10);
                        case 1 -> random.nextInt(-20_000, 20_000) / 2000.0;
                        case 2 -> 1 + random.nextInt(-3, 3) * Math.ulp(1.0);
                        default -> 10 - 5 * Math.pow(10, -digits);
                    };
            double value = mantissa * Math.pow(10, random.nextInt(-25, 20));
            BigDecimal exact = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
            boolean plain = Math.abs(value) >= 1e-4 && Math.abs(value) < 1e12;
            assertEquals(
                    plain ? exact.toPlainString() : exact.toString().replace('E', 'e'),
                    Digits.format(value, digits, 1e12));
        }
    }

    @Test
    void specialValuesAreSpelledOut() {
        assertEquals("0", Digits.format(-0.0, 3, 1e7));
        assertEquals("NaN", Digits.format(Double.NaN, 3, 1e7));
        assertEquals("-Infinity", Digits.format(Double.NEGATIVE_INFINITY, 3, 1e7));
        assertEquals("4.94e-324", Digits.format(Double.MIN_VALUE, 3, 1e7));
        assertThrows(IllegalArgumentException.class, () -> Digits.format(1, 0, 1e7));
    }
}
