package org.batten.formats.internal.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.batten.formats.internal.text.Encodings;
import org.batten.formats.internal.text.Limits;

/** Numbers the distinct keywords and strings of a file, without making a String for each occurrence. */
final class Words {
    private static final int RECENT = 1024;

    private final List<String> words = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();

    /** A cache in front of the map, by a hash of the length and a few bytes. */
    private final byte[][] recentBytes = new byte[RECENT][0];

    private final int[] recentNumbers = new int[RECENT];

    Words() {
        numberOf("");
    }

    /** Returns the number of a word. Keywords are put in upper case. */
    int numberOf(byte[] bytes, int from, int to, boolean keyword) {
        if (from == to) {
            return 0;
        }
        int slot = 2 * (((to - from) * 31 + bytes[from]) * 31 + bytes[to - 1] * 7 + bytes[(from + to) >>> 1])
                        + (keyword ? 1 : 0)
                & RECENT - 1;
        if (!Arrays.equals(recentBytes[slot], 0, recentBytes[slot].length, bytes, from, to)) {
            String word = Encodings.decode(bytes, from, to, Encodings.WESTERN);
            recentBytes[slot] = Arrays.copyOfRange(bytes, from, to);
            recentNumbers[slot] = numberOf(keyword ? word.toUpperCase(Locale.ROOT) : word);
        }
        return recentNumbers[slot];
    }

    int numberOf(String word) {
        Integer known = numbers.putIfAbsent(word, words.size());
        if (known != null) {
            return known;
        }
        if (words.size() > Limits.ENTITIES / 2) {
            throw Limits.exceeded(0, "different strings", Limits.ENTITIES / 2);
        }
        words.add(word);
        return words.size() - 1;
    }

    String get(long number) {
        return words.get((int) number);
    }
}
