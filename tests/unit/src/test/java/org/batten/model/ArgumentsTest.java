package org.batten.model;

import static org.batten.geometry.CurveAssertions.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArgumentsTest {
    private static final Parameter LENGTH = Parameter.of(Parameter.Type.LENGTH, "size", "Size", "How large.");
    private static final Parameter MODE = Parameter.choice("mode", "Mode", "How.", "fast", "slow");
    private static final Parameter COUNT =
            Parameter.of(Parameter.Type.INTEGER, "count", "Count", "How many.").required();

    @Test
    void defaultsFillWhatIsNotGiven() {
        Arguments arguments = Arguments.of(List.of(LENGTH, MODE, COUNT), Map.of("count", " 3", "size", ""));
        assertEquals("fast", arguments.text(MODE));
        assertEquals(3, arguments.integer(COUNT));
        assertEquals(7, arguments.number(LENGTH, 7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "NaN", "1e999", "1,5", "1d", "0x10", "1 mm"})
    void aBadLengthIsNamed(String text) {
        assertRefused(() -> Arguments.of(List.of(LENGTH), Map.of("size", text)), "'size'", text);
    }

    @Test
    void missingAndUnknownSettingsAreNamed() {
        assertRefused(() -> Arguments.of(List.of(COUNT), Map.of()), "'count' needs a value");
        assertRefused(() -> Arguments.of(List.of(MODE), Map.of("mood", "x")), "'mood'", "mode");
        assertRefused(() -> Arguments.of(List.of(MODE), Map.of("mode", "x")), "fast, slow");
    }
}
