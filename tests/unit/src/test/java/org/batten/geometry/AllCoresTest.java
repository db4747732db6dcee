package org.batten.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AllCoresTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 255, 256, 257, 70_001})
    void eachStepIsTakenOnceAndResultsKeepTheirOrder(int count) {
        AtomicInteger steps = new AtomicInteger();
        List<Integer> results = AllCores.map(count, i -> steps.incrementAndGet() > 0 ? i : -1);
        assertEquals(IntStream.range(0, count).boxed().toList(), results);
        assertEquals(count, steps.get());
    }

    @Test
    void loopsCanBeNested() {
        AtomicInteger steps = new AtomicInteger();
        AllCores.forEach(40, i -> AllCores.forEach(300, j -> steps.incrementAndGet()));
        assertEquals(12_000, steps.get());
    }

    @Test
    void theEarliestFailureIsThrown() {
        for (int first = 0; first < 9000; first += 97) {
            int from = first;
            GeometryException thrown = assertThrows(
                    GeometryException.class,
                    () -> AllCores.forEach(10_000, i -> {
                        if (i >= from) {
                            throw new GeometryException("step " + i);
                        }
                    }));
            assertEquals("step " + first, thrown.getMessage());
        }
    }
}
