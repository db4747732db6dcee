package org.batten.model.internal.text;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.batten.model.CurveEntry;

/** Hands out names that no other curve has, so that a name always picks one curve. */
public final class UniqueNames {
    private final Set<String> taken;
    private final Map<String, Integer> lastNumbers = new HashMap<>();

    /** Starts with no name taken. */
    public UniqueNames() {
        this(8);
    }

    private UniqueNames(int expected) {
        taken = new HashSet<>(2 * expected);
    }

    /** Returns the entries with unique names: each repeat of a name gets a number, as in "arc (2)". */
    public static List<CurveEntry> of(List<CurveEntry> entries) {
        UniqueNames names = new UniqueNames(entries.size());
        entries.forEach(names::reserve);
        if (names.taken.size() == entries.size()) {
            return List.copyOf(entries);
        }
        Set<String> seen = new HashSet<>();
        return entries.stream()
                .map(entry -> seen.add(entry.name()) ? entry : names.claim(entry))
                .toList();
    }

    /** Marks an entry's name as taken. */
    public void reserve(CurveEntry entry) {
        taken.add(entry.name());
    }

    /** Returns the entry, renamed if its name is taken. */
    public CurveEntry claim(CurveEntry entry) {
        String name = entry.name();
        while (!taken.add(name)) {
            int number = lastNumbers.getOrDefault(entry.name(), 1) + 1;
            lastNumbers.put(entry.name(), number);
            name = entry.name() + " (" + number + ")";
        }
        return name.equals(entry.name()) ? entry : entry.withName(name);
    }
}
