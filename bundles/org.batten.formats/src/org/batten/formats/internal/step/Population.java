package org.batten.formats.internal.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.batten.formats.internal.reading.BadEntity;
import org.batten.formats.internal.text.Limits;

/** The instances of a file, by id. */
final class Population {
    /** Ids below this, as nearly all files have, index an array. */
    private static final int DENSE_IDS = 1 << 23;

    final Tape tape = new Tape();
    final Words words = new Words();

    /** For each instance in the file's order: its id, where it starts on the tape, and its line. */
    private long[] ids = new long[1024];

    private int[] starts = new int[1024];
    private int[] lines = new int[1024];
    private int size;

    /** One more than each id's place in that order. */
    private int[] dense = new int[1024];

    private final Map<Long, Integer> sparse = new HashMap<>();

    /** Adds an instance, unless its id is taken. */
    boolean add(long id, int start, int line) {
        if (find(id) >= 0) {
            return false;
        }
        if (size == ids.length) {
            if (size >= Limits.ENTITIES) {
                throw Limits.exceeded(line, "instances", Limits.ENTITIES);
            }
            ids = Arrays.copyOf(ids, Math.min(2 * size, Limits.ENTITIES));
            starts = Arrays.copyOf(starts, ids.length);
            lines = Arrays.copyOf(lines, ids.length);
        }
        ids[size] = id;
        starts[size] = start;
        lines[size++] = line;
        if (id >= DENSE_IDS) {
            sparse.put(id, size);
        } else {
            dense = id < dense.length ? dense : Arrays.copyOf(dense, 2 * Integer.highestOneBit((int) id));
            dense[(int) id] = size;
        }
        return true;
    }

    private int find(long id) {
        return (id < dense.length ? dense[(int) id] : sparse.getOrDefault(id, 0)) - 1;
    }

    Instance get(long id) {
        int index = find(id);
        if (index < 0) {
            throw new BadEntity("it refers to #" + id + ", which the file does not have");
        }
        return at(index);
    }

    private Instance at(int index) {
        return new Instance(this, ids[index], starts[index], lines[index]);
    }

    /** Returns all instances but the points, which are most of a file and never a place to start from. */
    List<Instance> allButPoints() {
        long point = words.numberOf("CARTESIAN_POINT");
        List<Instance> instances = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            if (tape.kind(starts[i]) != Tape.TYPE || tape.payload(starts[i]) != point) {
                instances.add(at(i));
            }
        }
        return instances;
    }

    /** Returns the ids that any instance refers to. */
    Set<Long> referenced() {
        return IntStream.range(0, tape.size())
                .filter(i -> tape.kind(i) == Tape.REFERENCE)
                .mapToObj(tape::payload)
                .collect(Collectors.toSet());
    }
}
