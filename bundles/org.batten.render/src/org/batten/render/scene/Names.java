package org.batten.render.scene;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.batten.model.CurveEntry;
import org.batten.model.DocumentChange;

/**
 * The positions of a document's curves by their names. Each name has a number that edits leave as it is, so an edit only
 * renews the table from numbers to positions. Immutable.
 */
final class Names {
    /** Once edits have brought more new names than this part of all, the names are numbered afresh. */
    private static final int FRESH_SHARE = 16;

    private final Map<String, Integer> numbers;
    private final Map<String, Integer> laterNumbers;

    /** The number at each position, and the position of each number or −1. */
    private final int[] numberAt;

    private final int[] positions;

    private Names(Map<String, Integer> numbers, Map<String, Integer> laterNumbers, int[] numberAt, int count) {
        this.numbers = numbers;
        this.laterNumbers = laterNumbers;
        this.numberAt = numberAt;
        this.positions = new int[count];
        Arrays.fill(positions, -1);
        for (int position = 0; position < numberAt.length; position++) {
            positions[numberAt[position]] = position;
        }
    }

    static Names of(List<CurveEntry> entries) {
        Map<String, Integer> numbers = new HashMap<>(2 * entries.size());
        int[] numberAt = new int[entries.size()];
        for (int i = 0; i < numberAt.length; i++) {
            numberAt[i] = numbers.merge(entries.get(i).name(), i, (first, repeat) -> first);
        }
        return new Names(numbers, Map.of(), numberAt, numberAt.length);
    }

    Names after(DocumentChange change) {
        List<CurveEntry> entries = change.after().entries();
        List<CurveEntry> old = change.before().entries();
        int limit = entries.size() / FRESH_SHARE;
        Map<String, Integer> later = new HashMap<>(laterNumbers);
        int count = positions.length;
        int[] next = change.origins();
        for (int i = 0; i < next.length; i++) {
            if (next[i] >= 0) {
                next[i] = numberAt[next[i]];
                continue;
            }
            String name = entries.get(i).name();
            boolean inPlace = i < old.size() && old.get(i).name().equals(name);
            next[i] = inPlace ? numberAt[i] : numbers.getOrDefault(name, later.getOrDefault(name, count));
            if (next[i] == count) {
                if (later.size() >= limit) {
                    return of(entries);
                }
                later.put(name, count++);
            }
        }
        return Arrays.equals(next, numberAt) ? this : new Names(numbers, later, next, count);
    }

    /** Returns the position of the curve that has a name, the last if several do, or −1. */
    int position(String name) {
        int number = numbers.getOrDefault(name, laterNumbers.getOrDefault(name, -1));
        return number < 0 ? -1 : positions[number];
    }
}
