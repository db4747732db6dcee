package org.batten.model.internal.index;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.batten.geometry.AllCores;
import org.batten.geometry.Box;
import org.batten.geometry.Vector3;
import org.batten.model.CurveDocument;

/**
 * Orders curves so that those with like boxes follow each other. Searches for them then meet the same parts of an index in
 * turn, and find those in the processor's cache.
 */
public final class SpatialOrder {
    private static final int STEPS = 256;

    /** The bits of each step, spread out to every fourth place, so that four steps interleave in a Morton code. */
    private static final int[] SPREAD = IntStream.range(0, STEPS)
            .map(step -> Integer.parseInt(Integer.toBinaryString(step), 16))
            .toArray();

    private SpatialOrder() {}

    /** Returns some positions in a document in that order. Only x and y count. */
    public static int[] of(CurveDocument document, int[] positions) {
        Box all = document.bounds();
        double scale = (STEPS - 1) / all.size();
        long[] keys = new long[positions.length];
        AllCores.forEach(keys.length, i -> {
            Box box = document.entries().get(positions[i]).curve().bounds();
            long code = code(box.min().minus(all.min()), scale) << 2
                    | code(box.max().minus(all.min()), scale);
            keys[i] = code << Integer.SIZE | positions[i];
        });
        Arrays.sort(keys);
        return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    }

    private static long code(Vector3 offset, double scale) {
        return SPREAD[(int) (offset.x() * scale) & STEPS - 1] << 1 | SPREAD[(int) (offset.y() * scale) & STEPS - 1];
    }
}
