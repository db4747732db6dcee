package org.batten.geometry.internal.region.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import org.batten.geometry.Box;
import org.batten.geometry.Cancellation;
import org.batten.geometry.GeometryException;
import org.batten.geometry.Vector3;
import org.batten.geometry.internal.region.edge.Edge;
import org.batten.geometry.internal.region.edge.Edges;
import org.batten.geometry.internal.region.edge.SplineEdge;
import org.batten.geometry.internal.region.edge.Strand;
import org.batten.geometry.service.Sheet;

/** A sheet's curves as strands of edges, layer by layer, before any two curves are linked. */
public final class SheetEdges {
    /** The tolerance is at least this many times the rounding, so that the precision stays well below it. */
    public static final double MIN_TOLERANCE = 16;

    private final List<List<Strand>> layers;
    private final List<Edge> points = new ArrayList<>();
    private final Work work;

    /**
     * Reads a sheet.
     *
     * @throws GeometryException if the coordinates are too large to compute with
     */
    public SheetEdges(Sheet sheet, Cancellation cancellation, DoubleConsumer progress) {
        List<List<Edge>> curves =
                new ArrayList<>(Collections.nCopies(sheet.curves().size(), List.of()));
        Work rough = new Work(sheet.tolerance(), Work.PRECISION * sheet.tolerance(), cancellation, done -> {});
        rough.inParallel(
                curves.size(), i -> curves.set(i, Edges.of(sheet.curves().get(i), i, rough.precision())));
        double reach = 0;
        for (List<Edge> edges : curves) {
            for (Edge edge : edges) {
                reach = Math.max(reach, Math.max(edge.start().norm(), edge.end().norm()));
            }
        }
        if (!Double.isFinite(Math.pow(2 * reach, 4))) {
            throw new GeometryException(
                    "a point lies " + reach + " from the origin, which is too far to find contours");
        }
        Vector3 corner = Vector3.of(reach, 0);
        double rounding = Math.max(new Box(corner, corner).tolerance(0), Double.MIN_NORMAL);
        double tolerance = Math.max(sheet.tolerance(), MIN_TOLERANCE * rounding);
        this.work = new Work(tolerance, Math.max(Work.PRECISION * tolerance, rounding), cancellation, progress);
        Map<String, List<Strand>> byLayer = new LinkedHashMap<>();
        for (int i = 0; i < curves.size(); i++) {
            add(curves.get(i), byLayer.computeIfAbsent(sheet.layers().get(i), name -> new ArrayList<>()));
        }
        this.layers = new ArrayList<>(byLayer.values());
    }

    /** Adds a strand for each stretch of a curve between its jumps, without the edges that are mere points. */
    private void add(List<Edge> edges, List<Strand> strands) {
        int before = strands.size();
        List<Edge> run = new ArrayList<>(edges.size());
        for (Edge edge : edges) {
            if (!(edge instanceof SplineEdge) && edge.length() <= work.precision() && isDispensable(edge, run)) {
                points.add(edge);
                continue;
            }
            if (!run.isEmpty() && run.get(run.size() - 1).end().distance(edge.start()) > work.precision()) {
                strands.add(new Strand(run, false));
                run = new ArrayList<>();
            }
            run.add(edge);
        }
        if (!run.isEmpty()) {
            double gap = run.get(0).start().distance(run.get(run.size() - 1).end());
            strands.add(new Strand(run, strands.size() == before && gap <= work.precision()));
        }
    }

    /** Many tiny edges in a row add up, so one stays whenever the run would otherwise fall behind. */
    private boolean isDispensable(Edge edge, List<Edge> run) {
        return run.isEmpty() || run.get(run.size() - 1).end().distance(edge.end()) <= work.precision();
    }

    public Work work() {
        return work;
    }

    /** Returns the strands of the layers that {@link #forEachLayer} has not taken yet. */
    public List<List<Strand>> layers() {
        return layers;
    }

    /** Returns the edges that were left out because they have no length. */
    public List<Edge> points() {
        return points;
    }

    /**
     * Hands each layer's strands to an action, once, with a share of the progress in proportion to their number.
     *
     * @param part the part of the whole progress that all layers together make up
     */
    public void forEachLayer(double part, BiConsumer<List<Strand>, Work> action) {
        double total = Math.max(1, layers.stream().mapToInt(List::size).sum());
        int done = 0;
        while (!layers.isEmpty()) {
            List<Strand> strands = layers.remove(0);
            action.accept(strands, work.share(part * done / total, part * (done + strands.size()) / total));
            done += strands.size();
        }
    }
}
