package org.batten.render;

import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.batten.geometry.AllCores;
import org.batten.geometry.Box;
import org.batten.geometry.Cancellation;
import org.batten.geometry.Vector3;
import org.batten.render.surface.Mark;
import org.batten.render.surface.Raster;
import org.batten.render.surface.Surface;
import org.eclipse.jdt.annotation.Nullable;

/** Draws in model coordinates on one picture. What lies outside the canvas is clipped, at little cost. */
public final class Sketch {
    /** The greatest distance from a curve to its hairline, in points. */
    private static final double HAIRLINE_TOLERANCE = 0.7;

    /** A vertex closer to the last one drawn than this many tolerances is skipped. */
    private static final double THINNING = 2.5;

    /** The number of items in one batch of parallel drawing. */
    private static final int RUN = 500;

    private static final int RING_SIDES = 24;
    private static final double ARROW_LENGTH = 9;
    private static final double ARROW_HALF_WIDTH = 4;

    private final Surface surface;
    private final Camera camera;
    private final Box window;
    private final Palette palette;
    private final Cancellation cancellation;
    private final double detail;
    private final boolean parallel;
    private double tolerance = Trace.TOLERANCE;
    private @Nullable Dashing dashing;

    /** Creates a sketch for the screen, which draws on a raster with all cores. */
    public Sketch(Surface surface, Camera camera, Palette palette, Cancellation cancellation) {
        this(surface, camera, palette, cancellation, 1, true);
    }

    private Sketch(
            Surface surface,
            Camera camera,
            Palette palette,
            Cancellation cancellation,
            double detail,
            boolean parallel) {
        this.surface = surface;
        this.camera = camera;
        this.window = camera.window().grown(2);
        this.palette = palette;
        this.cancellation = cancellation;
        this.detail = detail;
        this.parallel = parallel;
    }

    /**
     * Returns a sketch for a file. It draws on one thread, so that the same content always gives the same picture.
     *
     * @param detail how many times more finely than for the screen curves are flattened
     */
    public Sketch forFile(double detail) {
        return new Sketch(surface, camera, palette, cancellation, detail, false);
    }

    public Camera camera() {
        return camera;
    }

    /** Returns the canvas, with a margin for the width of lines. */
    Box window() {
        return window;
    }

    /** Returns the cancellation that is set when the picture is no longer wanted. Long loops should check it. */
    public Cancellation cancellation() {
        return cancellation;
    }

    /** Chooses the colour and the line width, in points, of what is drawn next. */
    public void pen(Ink ink, double width) {
        pen(palette.rgb(ink), width);
    }

    /** Chooses the stroke of the next curve, and restarts the dash pattern. */
    public void pen(Stroke stroke) {
        pen(stroke.rgb(), stroke.width());
        dashing = stroke.dashes().isEmpty() ? null : Dashing.of(stroke.dashes(), camera);
    }

    private void pen(int rgb, double width) {
        surface.pen(rgb, width);
        tolerance = (width == 0 ? HAIRLINE_TOLERANCE : Trace.TOLERANCE) / detail;
        dashing = null;
    }

    public void pen(Pen pen) {
        pen(pen.ink(), pen.width());
        if (pen.dashed()) {
            surface.dash();
        }
    }

    /** Starts a new layer, which covers what has been drawn so far. Within a layer, lines merge where they cross. */
    public void nextLayer() {
        surface.blend();
    }

    public void line(Vector3 from, Vector3 to) {
        surface.line(camera.x(from), camera.y(from), camera.x(to), camera.y(to));
    }

    public void mark(Mark mark, Vector3 point, double radius) {
        surface.mark(mark, camera.x(point), camera.y(point), radius);
    }

    /** Draws an arrowhead of a fixed size on the screen, unless its direction points straight at the viewer. */
    public void arrow(Vector3 tip, Vector3 direction) {
        double dx = direction.dot(camera.orientation().right());
        double dy = -direction.dot(camera.orientation().up());
        double length = Math.hypot(dx, dy);
        for (int side = -1; side <= 1 && length > 0; side += 2) {
            double x = camera.x(tip);
            double y = camera.y(tip);
            double across = side * ARROW_HALF_WIDTH;
            surface.line(
                    x,
                    y,
                    x + (across * dy - ARROW_LENGTH * dx) / length,
                    y - (across * dx + ARROW_LENGTH * dy) / length);
        }
    }

    /** Draws a curve. Reuse the trace for the same curve, because it caches the flattened lines. */
    public void curve(Trace trace) {
        cancellation.check();
        trace.draw(this, tolerance);
    }

    /** Draws items 0 to {@code count - 1} in one layer. Many may be drawn in parallel, each batch on its own sketch. */
    public void each(int count, ObjIntConsumer<Sketch> item) {
        if (count <= RUN || !parallel || !(surface instanceof Raster raster)) {
            IntStream.range(0, count).forEach(i -> item.accept(this, i));
            return;
        }
        List<Sketch> runs = Stream.generate(() -> new Sketch(raster.fork(), camera, palette, cancellation))
                .limit((count + RUN - 1) / RUN)
                .toList();
        AllCores.forEach(runs.size(), run -> {
            for (int i = run * RUN; i < Math.min((run + 1) * RUN, count); i++) {
                item.accept(runs.get(run), i);
            }
        });
    }

    /** Draws a polyline, given as x, y and z for each vertex in turn. A NaN vertex leaves a gap. */
    public void polyline(double[] vertices) {
        Vector3 centre = camera.centre();
        Vector3 right = camera.orientation().right().times(camera.scale());
        Vector3 down = camera.orientation().up().times(-camera.scale());
        double penX = Double.NaN;
        double penY = Double.NaN;
        for (int i = 0; i < vertices.length; i += 3) {
            double dx = vertices[i] - centre.x();
            double dy = vertices[i + 1] - centre.y();
            double dz = vertices[i + 2] - centre.z();
            double x = 0.5 * camera.width() + dx * right.x() + dy * right.y() + dz * right.z();
            double y = 0.5 * camera.height() + dx * down.x() + dy * down.y() + dz * down.z();
            double distance = Math.abs(x - penX) + Math.abs(y - penY);
            if (distance < THINNING * tolerance && i + 3 < vertices.length && !Double.isNaN(vertices[i + 3])) {
                continue;
            }
            if (!Double.isNaN(distance)) {
                segment(penX, penY, x, y);
            }
            penX = x;
            penY = y;
        }
    }

    /** Fills loops by the even-odd rule, with the pen's colour and an opacity from 0 to 1. */
    public void fill(List<Trace> loops, double opacity) {
        cancellation.check();
        surface.fill(loops.stream().map(loop -> loop.polygon(camera)).toList(), true, opacity);
    }

    /** Draws a circle of a fixed radius on the screen, in points. */
    public void ring(Vector3 centre, double radius) {
        Vector3 last = centre.plus(camera.shift(radius, 0));
        for (int i = 1; i <= RING_SIDES; i++) {
            double angle = 2 * Math.PI * i / RING_SIDES;
            Vector3 next = centre.plus(camera.shift(radius * Math.cos(angle), radius * Math.sin(angle)));
            line(last, next);
            last = next;
        }
    }

    /** Draws one segment of a curve in canvas coordinates, with the current dash pattern. */
    void segment(double x0, double y0, double x1, double y1) {
        Dashing dashes = dashing;
        if (dashes == null) {
            surface.line(x0, y0, x1, y1);
        } else {
            dashes.line(surface, x0, y0, x1, y1);
        }
    }

    public Palette palette() {
        return palette;
    }

    /** Returns the underlying surface, for drawing in canvas coordinates. */
    public Surface surface() {
        return surface;
    }

    /** Fills the picture with the background colour. */
    public void clear() {
        surface.clear(palette.rgb(Ink.BACKGROUND));
    }
}
