package org.batten.render;

import java.util.BitSet;
import java.util.stream.DoubleStream;
import org.batten.geometry.Affine;
import org.batten.geometry.Box;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.Evaluator;
import org.batten.geometry.curve.PolylineSink;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A curve prepared for drawing and picking. Safe to share between threads.
 *
 * <p>Its spans are grouped in blocks, each with a bounding box for culling. A block that is small on the screen caches
 * its polyline in model coordinates, which stays valid for every pan and orbit and for a range of zooms. A large block
 * is flattened for each picture, and only where it is visible.
 */
public final class Trace {
    /** The greatest distance from a curve to the lines drawn for it, in points. */
    public static final double TOLERANCE = 0.2;

    /**
     * The spans in a block. Larger blocks are quicker to cull, but cost more when only a part is visible or changes.
     */
    private static final int BLOCK_SPANS = 64;

    /** The size on the screen, in points, up to which a block caches its polyline. */
    private static final double CACHED_SIZE = 2000;

    /** A cached polyline that is this many times finer than needed is replaced by a coarser one. */
    private static final double TOO_FINE = 16;

    /** Limits the vertices of a filled span: its flattening tolerance is at least its size divided by this. */
    private static final double MAX_POLYGON_DETAIL = 1e7;

    /** Receives a range of spans, with an exclusive end, and the size of their bounding box in model units. */
    public interface RunSink {
        void add(int firstSpan, int endSpan, double size);
    }

    private record Polyline(double tolerance, double[] vertices) {}

    private static final class Block {
        private final Box box;
        private final double size;
        private volatile @Nullable Polyline polyline;

        Block(Box box) {
            this.box = box;
            this.size = box.size();
        }
    }

    private record Parts(Evaluator evaluator, Block[] blocks, Box box) {}

    private final Curve curve;
    private volatile @Nullable Parts parts;

    /** Creates a trace cheaply. The first call that needs its data prepares it, and should be off the UI thread. */
    public Trace(Curve curve) {
        this.curve = curve;
    }

    /** Returns the trace of a curve with the same knots that differs only in the given spans. It shares the rest. */
    public Trace reshaped(Curve newCurve, Evaluator evaluator, BitSet changedSpans) {
        Block[] blocks = parts().blocks().clone();
        changedSpans.stream().forEach(span -> blocks[span / BLOCK_SPANS] = null);
        Trace trace = new Trace(newCurve);
        trace.parts = complete(evaluator, blocks);
        return trace;
    }

    public Curve curve() {
        return curve;
    }

    /** Tells whether the trace has been prepared, so that the other methods return quickly. */
    public boolean isPrepared() {
        return parts != null;
    }

    public Evaluator evaluator() {
        return parts().evaluator();
    }

    /** A box that holds the curve. It is not tight. */
    public Box box() {
        return parts().box();
    }

    /** Flattens the part of the curve that is inside a window of the canvas, to lines in canvas coordinates. */
    public void flatten(Camera camera, Box window, PolylineSink sink) {
        forEachRun(
                camera,
                window,
                (firstSpan, endSpan, size) ->
                        evaluator().flatten(firstSpan, endSpan, camera.toCanvas(), window, TOLERANCE, sink));
    }

    /** Passes the sink each block of spans that may be inside a window of the canvas, in order. */
    public void forEachRun(Camera camera, Box window, RunSink sink) {
        Parts all = parts();
        for (int i = 0; i < all.blocks().length; i++) {
            if (camera.intersects(all.blocks()[i].box, window)) {
                sink.add(i * BLOCK_SPANS, endSpan(all.evaluator(), i), all.blocks()[i].size);
            }
        }
    }

    /** Flattens the whole curve to x, y pairs in canvas coordinates. Spans out of view become single lines. */
    double[] polygon(Camera camera) {
        DoubleStream.Builder vertices = DoubleStream.builder();
        Box window = camera.window().grown(2);
        Affine toCanvas = camera.toCanvas();
        Evaluator evaluator = evaluator();
        for (int span = 0; span < evaluator.spanCount(); span++) {
            Vector3 start = curve.point(evaluator.breakAt(span));
            vertices.add(camera.x(start)).add(camera.y(start));
            Box box = evaluator.spanBounds(span);
            if (curve.toNurbs().degree() > 1 && camera.intersects(box, window)) {
                // The window holds the whole span, so there are no gaps. The tolerance keeps deep zooms quick.
                double size = box.size() * camera.scale();
                double tolerance = Math.max(TOLERANCE, size / MAX_POLYGON_DETAIL);
                evaluator.flatten(
                        span,
                        span + 1,
                        toCanvas,
                        window.grown(2 * size),
                        tolerance,
                        (x, y, z, t, connected) -> vertices.add(x).add(y));
            }
        }
        return vertices.add(camera.x(curve.endPoint()))
                .add(camera.y(curve.endPoint()))
                .build()
                .toArray();
    }

    void draw(Sketch sketch, double tolerance) {
        Camera camera = sketch.camera();
        Box window = sketch.window();
        Block[] blocks = parts().blocks();
        for (int i = 0; i < blocks.length; i++) {
            if (!camera.intersects(blocks[i].box, window)) {
                continue;
            }
            if (blocks[i].size * camera.scale() <= CACHED_SIZE) {
                sketch.polyline(polyline(i, tolerance / camera.scale()));
            } else {
                flatten(i, camera.toCanvas(), window, tolerance, new Segments() {
                    @Override
                    protected void segment(double x0, double y0, double t0, double x1, double y1, double t1) {
                        sketch.segment(x0, y0, x1, y1);
                    }
                });
            }
        }
    }

    private double[] polyline(int index, double tolerance) {
        Block block = parts().blocks()[index];
        Polyline known = block.polyline;
        if (known == null || known.tolerance() > tolerance || known.tolerance() * TOO_FINE < tolerance) {
            // Finer than needed, so that it survives some zooming in. Flattening and thinning get half the error each.
            double finer = tolerance / 2;
            ThinnedPolyline vertices = new ThinnedPolyline(finer / 2);
            flatten(index, Affine.IDENTITY, block.box.grown(tolerance), finer / 2, vertices);
            known = new Polyline(finer, vertices.finish());
            block.polyline = known;
        }
        return known.vertices();
    }

    private void flatten(int block, Affine view, Box window, double tolerance, PolylineSink sink) {
        Evaluator evaluator = evaluator();
        evaluator.flatten(block * BLOCK_SPANS, endSpan(evaluator, block), view, window, tolerance, sink);
    }

    private Parts parts() {
        Parts known = parts;
        if (known == null) {
            Evaluator evaluator = curve.evaluator();
            known = complete(evaluator, new Block[(evaluator.spanCount() + BLOCK_SPANS - 1) / BLOCK_SPANS]);
            parts = known;
        }
        return known;
    }

    /** Fills in the blocks that are missing. */
    private static Parts complete(Evaluator evaluator, Block[] blocks) {
        Box all = Box.EMPTY;
        for (int i = 0; i < blocks.length; i++) {
            if (blocks[i] == null) {
                Box box = Box.EMPTY;
                for (int span = i * BLOCK_SPANS; span < endSpan(evaluator, i); span++) {
                    box = box.union(evaluator.spanBounds(span));
                }
                blocks[i] = new Block(box);
            }
            all = i == 0 ? blocks[i].box : all.union(blocks[i].box);
        }
        return new Parts(evaluator, blocks, all);
    }

    private static int endSpan(Evaluator evaluator, int block) {
        return Math.min((block + 1) * BLOCK_SPANS, evaluator.spanCount());
    }
}
