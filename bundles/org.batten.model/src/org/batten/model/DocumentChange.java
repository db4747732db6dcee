package org.batten.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Which entries an edit added to a document and removed from it. Entries are compared by identity, so one that was
 * changed, or moved past others, counts as both removed and added. Immutable.
 *
 * <pre>{@code
 * List<CurveEntry> toSelect = DocumentChange.between(document, outcome.applyTo(document)).added();
 * }</pre>
 */
public final class DocumentChange {
    private final CurveDocument before;
    private final CurveDocument after;
    private final List<CurveEntry> removed = new ArrayList<>();
    private final List<CurveEntry> added = new ArrayList<>();
    private final int[] origins;

    private DocumentChange(CurveDocument before, CurveDocument after) {
        this.before = before;
        this.after = after;
        List<CurveEntry> old = before.entries();
        List<CurveEntry> now = after.entries();
        origins = new int[now.size()];
        for (int i = 0, j = 0; i < old.size() || j < now.size(); ) {
            if (i < old.size() && j < now.size() && old.get(i) == now.get(j)) {
                origins[j++] = i++;
            } else {
                int[] next = nextCommon(old, i, now, j);
                removed.addAll(old.subList(i, next[0]));
                added.addAll(now.subList(j, next[1]));
                Arrays.fill(origins, j, next[1], -1);
                i = next[0];
                j = next[1];
            }
        }
    }

    /** Compares two documents, in one pass over their entries. Only those that differ cost more than a comparison. */
    public static DocumentChange between(CurveDocument before, CurveDocument after) {
        DocumentChange change = new DocumentChange(before, after);
        after.inheritBounds(before, change.removed, change.added);
        return change;
    }

    /**
     * Looks ahead in both lists at once, and returns the positions of the first entry that both have, or their sizes.
     */
    private static int[] nextCommon(List<CurveEntry> old, int oldFrom, List<CurveEntry> now, int nowFrom) {
        Map<CurveEntry, Integer> inOld = new HashMap<>();
        Map<CurveEntry, Integer> inNow = new HashMap<>();
        boolean bothHaveMore = oldFrom < old.size() && nowFrom < now.size();
        for (int i = oldFrom, j = nowFrom; bothHaveMore && (i < old.size() || j < now.size()); i++, j++) {
            if (i < old.size()) {
                inOld.putIfAbsent(old.get(i), i);
                Integer match = inNow.get(old.get(i));
                if (match != null) {
                    return new int[] {i, match};
                }
            }
            if (j < now.size()) {
                inNow.putIfAbsent(now.get(j), j);
                Integer match = inOld.get(now.get(j));
                if (match != null) {
                    return new int[] {match, j};
                }
            }
        }
        return new int[] {old.size(), now.size()};
    }

    /** Returns the document before the edit. */
    public CurveDocument before() {
        return before;
    }

    /** Returns the document after the edit. */
    public CurveDocument after() {
        return after;
    }

    /** Returns the entries that went, in their old order. */
    public List<CurveEntry> removed() {
        return Collections.unmodifiableList(removed);
    }

    /** Returns the entries that came, in their order. */
    public List<CurveEntry> added() {
        return Collections.unmodifiableList(added);
    }

    /** Returns for each entry after the edit its position before it, or −1 if it was added. The positions rise. */
    public int[] origins() {
        return origins.clone();
    }

    /**
     * Brings up to date a list that has a value for each entry. It visits only the added entries, which in a large document
     * is many times quicker than mapping all.
     *
     * @param <T> the type of the values, none of which may be null
     * @param values a value for each entry before the edit
     * @param valueOf gives the value of an added entry
     * @return a list that cannot be changed, with a value for each entry after the edit
     * @throws IllegalArgumentException if there is not one value for each entry
     */
    @SuppressWarnings("unchecked") // The array holds only values, and the list copies it.
    public <T> List<T> update(List<T> values, Function<CurveEntry, T> valueOf) {
        if (values.size() != before.entries().size()) {
            throw new IllegalArgumentException(
                    values.size() + " values for " + before.entries().size() + " entries");
        }
        Object[] old = values.toArray();
        Object[] next = new Object[origins.length];
        for (int from = 0, to = 1; from < origins.length; from = to++) {
            if (origins[from] < 0) {
                next[from] = valueOf.apply(after.entries().get(from));
                continue;
            }
            while (to < origins.length && origins[to] == origins[to - 1] + 1) {
                to++;
            }
            System.arraycopy(old, origins[from], next, from, to - from);
        }
        return (List<T>) List.of(next);
    }
}
