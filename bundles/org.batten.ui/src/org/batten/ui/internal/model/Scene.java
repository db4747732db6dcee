package org.batten.ui.internal.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.batten.geometry.Box;
import org.batten.geometry.Cancellation;
import org.batten.geometry.curve.Curve;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.ui.internal.render.Ink;
import org.batten.ui.internal.render.Orientation;
import org.batten.ui.internal.render.Trace;
import org.eclipse.jdt.annotation.Nullable;

/** A document prepared for the canvas. Immutable. Curves are known by their names, which last through edits. */
public final class Scene {
    public static final Scene EMPTY = new Scene(CurveDocument.of(List.of()), new Trace[0], new Index(List.of()));

    private final CurveDocument document;
    private final Trace[] traces;
    private final Index index;
    private volatile @Nullable Box bounds;

    /** What follows from names and layers alone, and so is shared by all the steps of a drag. */
    private static final class Index {
        private final Map<String, Integer> positions = new HashMap<>();
        private final Map<String, Ink> inks = new HashMap<>();

        Index(List<CurveEntry> entries) {
            for (int i = 0; i < entries.size(); i++) {
                positions.put(entries.get(i).name(), i);
                inks.putIfAbsent(entries.get(i).layer(), Ink.ofLayer(inks.size()));
            }
        }
    }

    private Scene(CurveDocument document, Trace[] traces, Index index) {
        this.document = document;
        this.traces = traces;
        this.index = index;
    }

    /** The scene of another document. It takes over the traces of curves that stayed, and those that are given. */
    public Scene showing(CurveDocument next, Trace... known) {
        if (next == document) {
            return this;
        }
        List<CurveEntry> old = document.entries();
        List<CurveEntry> entries = next.entries();
        Map<Curve, Trace> given = new IdentityHashMap<>();
        Stream.of(known).forEach(trace -> given.put(trace.curve(), trace));
        Trace[] nextTraces = new Trace[entries.size()];
        boolean sameIndex = entries.size() == old.size();
        for (int i = 0; i < nextTraces.length; i++) {
            CurveEntry entry = entries.get(i);
            int before = i < old.size() && old.get(i) == entry ? i : position(entry.name());
            sameIndex = sameIndex && before == i && old.get(i).layer().equals(entry.layer());
            nextTraces[i] = before >= 0 && traces[before].curve() == entry.curve()
                    ? traces[before]
                    : given.computeIfAbsent(entry.curve(), Trace::new);
        }
        return new Scene(next, nextTraces, sameIndex ? index : new Index(entries));
    }

    /** Does the slow part of the work now, on all cores. Call it off the UI thread. */
    public Scene prepared(Cancellation cancellation) {
        Stream.of(traces).parallel().forEach(trace -> {
            cancellation.check();
            trace.box();
            trace.curve().bounds();
        });
        bounds();
        return this;
    }

    public CurveDocument document() {
        return document;
    }

    public Box bounds() {
        Box known = bounds;
        if (known == null) {
            known = document.bounds();
            bounds = known;
        }
        return known;
    }

    public Optional<CurveEntry> find(String name) {
        int position = position(name);
        return position < 0 ? Optional.empty() : Optional.of(document.entries().get(position));
    }

    /** Tells whether this very entry is in the scene, not just one of its name. */
    public boolean contains(CurveEntry entry) {
        return find(entry.name()).filter(found -> found == entry).isPresent();
    }

    /** The trace of one of this scene's entries. */
    public Trace trace(CurveEntry entry) {
        return traces[position(entry.name())];
    }

    public Trace trace(int position) {
        return traces[position];
    }

    public Ink ink(String layer) {
        return index.inks.getOrDefault(layer, Ink.CURVE);
    }

    /** The document with some entries replaced by others of the same name. */
    public CurveDocument replacing(Collection<CurveEntry> changed) {
        List<CurveEntry> entries = new ArrayList<>(document.entries());
        changed.forEach(entry -> entries.set(position(entry.name()), entry));
        return document.withEntries(entries);
    }

    /** The orientation that faces the plane in which the curves lie, if there is one. */
    public Orientation naturalOrientation() {
        if (document.entries().stream().allMatch(entry -> entry.curve().dimension() == 2)) {
            return Orientation.TOP;
        }
        return Orientation.facing(document.entries().stream()
                .flatMap(entry -> entry.curve().toNurbs().controlPoints().stream())
                .toList());
    }

    private int position(String name) {
        return index.positions.getOrDefault(name, -1);
    }
}
