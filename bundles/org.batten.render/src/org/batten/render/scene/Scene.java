package org.batten.render.scene;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.batten.geometry.AllCores;
import org.batten.geometry.Box;
import org.batten.geometry.Cancellation;
import org.batten.geometry.curve.Curve;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.DocumentChange;
import org.batten.model.Style;
import org.batten.render.Orientation;
import org.batten.render.Pen;
import org.batten.render.Sketch;
import org.batten.render.Stroke;
import org.batten.render.Trace;
import org.eclipse.jdt.annotation.Nullable;

/** A document prepared for the canvas. Immutable. Curves are identified by their names, which survive edits. */
public final class Scene {
    public static final Scene EMPTY = new Scene(
            CurveDocument.of(List.of()), List.of(), Names.of(List.of()), Looks.of(CurveDocument.of(List.of())));

    /** In a scene with more curves than this, all are drawn as hairlines. */
    public static final int HAIRLINE_THRESHOLD = 2000;

    private static final double CURVE_WIDTH = 1.4;

    private final CurveDocument document;
    private final List<Trace> traces;
    private final Names names;
    private final Looks looks;
    private volatile @Nullable Box bounds;

    private Scene(CurveDocument document, List<Trace> traces, Names names, Looks looks) {
        this.document = document;
        this.traces = traces;
        this.names = names;
        this.looks = looks;
    }

    /** Returns the scene of another document, reusing the given traces and those of unchanged curves. */
    public Scene withDocument(CurveDocument next, Trace... known) {
        if (next == document) {
            return this;
        }
        Map<Curve, Trace> given = new IdentityHashMap<>();
        Stream.of(known).forEach(trace -> given.put(trace.curve(), trace));
        DocumentChange change = DocumentChange.between(document, next);
        List<Trace> nextTraces = change.update(traces, entry -> {
            int before = position(entry.name());
            return before >= 0 && traces.get(before).curve() == entry.curve()
                    ? traces.get(before)
                    : given.computeIfAbsent(entry.curve(), Trace::new);
        });
        return new Scene(next, nextTraces, names.after(change), looks.after(change));
    }

    /** Prepares all traces and bounds now, in parallel, and returns this scene. Call it off the UI thread. */
    public Scene prepared(Cancellation cancellation) {
        AllCores.forEach(traces.size(), i -> {
            Trace trace = traces.get(i);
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

    /** Returns the box around the curves that the author did not hide. */
    public Box bounds() {
        Box known = bounds;
        if (known == null) {
            known = document.visible().bounds();
            bounds = known;
        }
        return known;
    }

    public Optional<CurveEntry> find(String name) {
        int position = position(name);
        return position < 0 ? Optional.empty() : Optional.of(document.entries().get(position));
    }

    /** Tells whether the scene holds this same entry object, and not just one with the same name. */
    public boolean contains(CurveEntry entry) {
        return find(entry.name()).filter(found -> found == entry).isPresent();
    }

    /** The trace of one of this scene's entries. */
    public Trace trace(CurveEntry entry) {
        return traces.get(position(entry.name()));
    }

    public Trace trace(int position) {
        return traces.get(position);
    }

    /** Returns the look of an item with the given layer and style. */
    public Look look(String layer, Style style) {
        return new Look(
                document.layer(layer)
                        .map(defined -> style.over(defined.style()))
                        .orElse(style),
                looks.inkOf(layer));
    }

    /**
     * Draws curves in one layer of a picture.
     *
     * @param shown tells which curves to draw, on any thread
     * @param styled whether they get their own colours, line types and weights, or the palette's colour for their layer
     */
    public void draw(Sketch sketch, Predicate<CurveEntry> shown, boolean styled) {
        List<CurveEntry> entries = document.entries();
        double width = entries.size() > HAIRLINE_THRESHOLD ? 0 : CURVE_WIDTH;
        List<Stroke> strokes = looks.distinct().stream()
                .map(look -> look.stroke(sketch.palette(), width, styled))
                .toList();
        sketch.each(entries.size(), (own, position) -> {
            if (shown.test(entries.get(position))) {
                own.pen(strokes.get(looks.indexAt(position)));
                own.curve(traces.get(position));
            }
        });
    }

    /**
     * Draws curves in one layer of a picture, each with the pen that a function gives it. Both may run on any thread.
     */
    public void draw(Sketch sketch, Predicate<CurveEntry> shown, Function<CurveEntry, Pen> pens) {
        List<CurveEntry> entries = document.entries();
        sketch.each(entries.size(), (own, position) -> {
            if (shown.test(entries.get(position))) {
                own.pen(pens.apply(entries.get(position)));
                own.curve(traces.get(position));
            }
        });
    }

    /** Returns the document with some entries replaced by others of the same name. */
    public CurveDocument replacing(Collection<CurveEntry> changed) {
        List<CurveEntry> entries = new ArrayList<>(document.entries());
        changed.forEach(entry -> entries.set(position(entry.name()), entry));
        return document.withEntries(entries);
    }

    /** Returns the orientation that faces the plane in which the curves lie, if there is one. */
    public Orientation naturalOrientation() {
        return naturalOrientation(document.entries());
    }

    /** Returns the orientation that faces the plane in which some curves lie, if there is one. */
    public static Orientation naturalOrientation(List<CurveEntry> entries) {
        if (entries.stream().allMatch(entry -> entry.curve().dimension() == 2)) {
            return Orientation.TOP;
        }
        return Orientation.facing(entries.stream()
                .flatMap(entry -> entry.curve().toNurbs().controlPoints().stream())
                .toList());
    }

    private int position(String name) {
        return names.position(name);
    }
}
