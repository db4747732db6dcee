package org.batten.ui.internal.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.batten.geometry.Box;
import org.batten.geometry.Vector3;
import org.batten.model.CurveEntry;
import org.batten.ui.internal.model.CurvePoint;
import org.batten.ui.internal.model.Snapshot;
import org.batten.ui.internal.render.Camera;
import org.batten.ui.internal.render.Segments;
import org.batten.ui.internal.render.Trace;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Finds the curves at a place on the canvas.
 *
 * @param snapshot the curves
 * @param camera how they lie on the canvas
 */
public record Picker(Snapshot snapshot, Camera camera) {
    /** How near the pointer must come to what it picks, in points. */
    public static final double REACH = 7;

    /** How far the pointer must move for a click to become a drag, in points. */
    public static final double DRAG_THRESHOLD = 3;

    public Picker(CurveCanvas canvas) {
        this(canvas.model().snapshot(), canvas.camera());
    }

    public Optional<CurvePoint> curveAt(double x, double y) {
        return curveAt(x, y, entry -> true);
    }

    /** The nearest place within reach on any of the wanted curves. */
    public Optional<CurvePoint> curveAt(double x, double y, Predicate<CurveEntry> wanted) {
        Box window = around(x, y);
        Nearest nearest = new Nearest(x, y);
        forEachNear(window, (entry, trace) -> {
            if (wanted.test(entry)) {
                nearest.entry = entry;
                trace.flatten(camera, window, nearest);
            }
        });
        return nearest.found;
    }

    /** The curves that reach into a window, or only those that lie wholly inside it. */
    public List<CurveEntry> curvesIn(Box window, boolean wholly) {
        List<CurveEntry> found = new ArrayList<>();
        forEachNear(window, (entry, trace) -> {
            Crossing crossing = new Crossing(window);
            if (!camera.holds(trace.box(), window)) {
                // With a margin, so that a curve which leaves the window has a vertex outside it.
                trace.flatten(camera, window.grown(1), crossing);
                if (!crossing.enters || wholly && crossing.leaves) {
                    return;
                }
            }
            found.add(entry);
        });
        return found;
    }

    /** The window within reach of a place. */
    public static Box around(double x, double y) {
        return Box.EMPTY.including(Vector3.of(x, y)).grown(REACH);
    }

    /** A curve that is not prepared has not been drawn yet, and preparing it here could hold the UI thread. */
    void forEachNear(Box window, BiConsumer<CurveEntry, Trace> action) {
        snapshot.forEachVisible((entry, trace) -> {
            if (trace.isPrepared() && camera.sees(trace.box(), window)) {
                action.accept(entry, trace);
            }
        });
    }

    private static final class Nearest extends Segments {
        private final double x;
        private final double y;
        private double distance = REACH;
        private @Nullable CurveEntry entry;
        private Optional<CurvePoint> found = Optional.empty();

        Nearest(double x, double y) {
            this.x = x;
            this.y = y;
        }

        @Override
        protected void segment(double x0, double y0, double t0, double x1, double y1, double t1) {
            double dx = x1 - x0;
            double dy = y1 - y0;
            double squared = dx * dx + dy * dy;
            double along = squared > 0 ? Math.max(0, Math.min(1, ((x - x0) * dx + (y - y0) * dy) / squared)) : 0;
            double away = Math.hypot(x0 + along * dx - x, y0 + along * dy - y);
            CurveEntry owner = entry;
            if (away <= distance && owner != null) {
                distance = away;
                found = Optional.of(new CurvePoint(
                        owner, Math.min(t0 + along * (t1 - t0), owner.curve().end())));
            }
        }
    }

    private static final class Crossing extends Segments {
        private final Box window;
        private boolean enters;
        private boolean leaves;

        Crossing(Box window) {
            this.window = window;
        }

        /** Liang and Barsky's clipping: the line is inside from one fraction of its length to another. */
        @Override
        protected void segment(double x0, double y0, double t0, double x1, double y1, double t1) {
            double from = 0;
            double to = 1;
            for (int axis = 0; axis < 2; axis++) {
                double start = axis == 0 ? x0 : y0;
                double step = axis == 0 ? x1 - x0 : y1 - y0;
                double low = (window.min().get(axis) - start) / step;
                double high = (window.max().get(axis) - start) / step;
                from = Math.max(from, Math.min(low, high));
                to = Math.min(to, Math.max(low, high));
            }
            enters |= from <= to;
            leaves |= from > 0 || to < 1;
        }
    }
}
