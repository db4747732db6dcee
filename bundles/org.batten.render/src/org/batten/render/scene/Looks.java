package org.batten.render.scene;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.DocumentChange;
import org.batten.render.Ink;

/** The look of each of a document's curves, and the ink of each layer. Immutable. */
final class Looks {
    private final Map<String, Ink> inks;

    /** The distinct looks. {@code lookOf} holds each curve's index into this list. */
    private final List<Look> distinct;

    private final int[] lookOf;

    private Looks(Map<String, Ink> inks, List<Look> distinct, int[] lookOf) {
        this.inks = inks;
        this.distinct = distinct;
        this.lookOf = lookOf;
    }

    static Looks of(CurveDocument document) {
        List<CurveEntry> entries = document.entries();
        Map<String, Ink> inks = new HashMap<>();
        Map<Look, Integer> known = new LinkedHashMap<>();
        int[] lookOf = new int[entries.size()];
        for (int i = 0; i < entries.size(); i++) {
            CurveEntry entry = entries.get(i);
            if (repeats(entries, i)) {
                lookOf[i] = lookOf[i - 1];
            } else {
                inks.putIfAbsent(entry.layer(), Ink.ofLayer(inks.size()));
                Look look = new Look(document.styleOf(entry), inks.getOrDefault(entry.layer(), Ink.CURVE));
                lookOf[i] = known.computeIfAbsent(look, key -> known.size());
            }
        }
        return new Looks(inks, List.copyOf(known.keySet()), lookOf);
    }

    /**
     * Layers get their inks in the order of their first curves. That order stays if each curve that came took the place of
     * a like one, or if each that came or went looks like the one before it.
     */
    Looks after(DocumentChange change) {
        if (!change.after().layers().equals(change.before().layers())) {
            return of(change.after());
        }
        List<CurveEntry> old = change.before().entries();
        List<CurveEntry> now = change.after().entries();
        int[] origins = change.origins();
        boolean inPlace = old.size() == now.size();
        boolean repeating = true;
        int[] next = new int[origins.length];
        int passed = 0;
        for (int i = 0; i < origins.length; i++) {
            if (origins[i] < 0) {
                inPlace = inPlace && areAlike(old.get(i), now.get(i));
                repeating = repeating && repeats(now, i);
                next[i] = repeating ? next[i - 1] : 0;
            } else {
                inPlace &= origins[i] == i;
                repeating = repeating && allRepeat(old, passed, origins[i]);
                passed = origins[i] + 1;
                next[i] = lookOf[origins[i]];
            }
        }
        return inPlace
                ? this
                : repeating && allRepeat(old, passed, old.size())
                        ? new Looks(inks, distinct, next)
                        : of(change.after());
    }

    private static boolean allRepeat(List<CurveEntry> entries, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!repeats(entries, i)) {
                return false;
            }
        }
        return true;
    }

    private static boolean repeats(List<CurveEntry> entries, int position) {
        return position > 0 && areAlike(entries.get(position), entries.get(position - 1));
    }

    private static boolean areAlike(CurveEntry first, CurveEntry second) {
        return first.layer().equals(second.layer()) && first.style().equals(second.style());
    }

    List<Look> distinct() {
        return distinct;
    }

    /** Returns the index among the {@link #distinct} looks of that of the curve at a position. */
    int indexAt(int position) {
        return lookOf[position];
    }

    Ink inkOf(String layer) {
        return inks.getOrDefault(layer, Ink.CURVE);
    }
}
