package org.batten.ui.internal.render;

import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.batten.geometry.Cancellation;
import org.batten.geometry.Vector3;

/** Draws in model coordinates on one picture. What lies outside the canvas is clipped, at little cost. */
public final class Sketch {
    /** The greatest distance from a curve to its hairline, in points. */
    private static final double HAIRLINE_TOLERANCE = 0.7;

    /** Vertices closer to the last one drawn than this many tolerances are passed over. */
    private static final double THINNING = 2.5;

    /** The items that one core draws at a time. */
    private static final int RUN = 500;

    private static final double ARROW_LENGTH = 9;
    private static final double ARROW_HALF_WIDTH = 4;

    private final Raster raster;
    private final Camera camera;
    private final Palette palette;
    private final Cancellation cancellation;
    private double tolerance = Trace.TOLERANCE;

    public Sketch(Raster raster, Camera camera, Palette palette, Cancellation cancellation) {
        this.raster = raster;
        this.camera = camera;
        this.palette = palette;
        this.cancellation = cancellation;
    }

    public Camera camera() {
        return camera;
    }

    /** Says that the picture is no longer wanted. Long loops should check it. */
    public Cancellation cancellation() {
        return cancellation;
    }

    /** Chooses the colour and the line width, in points, of what is drawn next. */
    public void pen(Ink ink, double width) {
        raster.pen(palette.rgb(ink), width);
        tolerance = width == 0 ? HAIRLINE_TOLERANCE : Trace.TOLERANCE;
    }

    public void pen(Pen pen) {
        pen(pen.ink(), pen.width());
        if (pen.dashed()) {
            raster.dash();
        }
    }

    /** Makes what is drawn next cover what has been drawn so far. Without this, the two mix where they cross. */
    public void nextLayer() {
        raster.blend();
    }

    public void line(Vector3 from, Vector3 to) {
        raster.line(camera.x(from), camera.y(from), camera.x(to), camera.y(to));
    }

    public void mark(Mark mark, Vector3 point, double radius) {
        raster.mark(mark, camera.x(point), camera.y(point), radius);
    }

    /** An arrowhead of a fixed size on the screen. None is drawn for a direction that points at the viewer. */
    public void arrow(Vector3 tip, Vector3 direction) {
        double dx = direction.dot(camera.orientation().right());
        double dy = -direction.dot(camera.orientation().up());
        double length = Math.hypot(dx, dy);
        for (int side = -1; side <= 1 && length > 0; side += 2) {
            double x = camera.x(tip);
            double y = camera.y(tip);
            double across = side * ARROW_HALF_WIDTH;
            raster.line(
                    x,
                    y,
                    x + (across * dy - ARROW_LENGTH * dx) / length,
                    y - (across * dx + ARROW_LENGTH * dy) / length);
        }
    }

    /** Draws a curve. Keep the trace for as long as the curve, since it holds what makes the next picture fast. */
    public void curve(Trace trace) {
        cancellation.check();
        trace.draw(this, tolerance);
    }

    /** Draws the items from 0 to a count in one layer, on all cores if they are many. Each run gets its own sketch. */
    public void each(int count, ObjIntConsumer<Sketch> item) {
        List<Sketch> runs = count <= RUN
                ? List.of(this)
                : Stream.generate(() -> new Sketch(raster.fork(), camera, palette, cancellation))
                        .limit((count + RUN - 1) / RUN)
                        .toList();
        IntStream.range(0, runs.size()).parallel().forEach(run -> {
            for (int i = run * RUN; i < Math.min((run + 1) * RUN, count); i++) {
                item.accept(runs.get(run), i);
            }
        });
    }

    /** Draws a polyline, given as x, y and z for each vertex in turn. A vertex that is NaN lifts the pen. */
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
                raster.line(penX, penY, x, y);
            }
            penX = x;
            penY = y;
        }
    }

    Raster raster() {
        return raster;
    }

    void clear() {
        raster.clear(palette.rgb(Ink.BACKGROUND));
    }
}
