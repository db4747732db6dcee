package org.batten.geometry.internal.region.fault;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import java.util.function.DoubleConsumer;
import org.batten.geometry.Box;
import org.batten.geometry.Cancellation;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.internal.region.contour.Boundaries;
import org.batten.geometry.internal.region.contour.Loop;
import org.batten.geometry.internal.region.edge.IndexedStrands;
import org.batten.geometry.internal.region.edge.Strand;
import org.batten.geometry.internal.region.graph.CleanLayer;
import org.batten.geometry.internal.region.graph.Network;
import org.batten.geometry.internal.region.graph.SheetEdges;
import org.batten.geometry.service.Sheet;
import org.batten.geometry.service.SheetFault;

/**
 * What a search found in a group of curves that touches no other. Curves are numbered by their order within the group.
 *
 * @param size the number of curves
 * @param box contains the {@linkplain Islands#zones zones} of the curves
 * @param faults the overlaps, the stray chains and the short segments
 * @param ends the loose ends, whose partners may be on other islands
 * @param crossings the crossings, or empty if they were not searched for
 */
record Island(int size, Box box, List<SheetFault> faults, List<LooseEnd> ends, Optional<List<SheetFault>> crossings) {
    /** The part of the progress that the layers take, and the part of a layer's that cleaning it takes. */
    private static final double LAYERS = 0.8;

    private static final double CLEANING = 0.6;

    /** On a layer of more edges than this, another core searches for the crossings. */
    private static final int MANY_EDGES = 2000;

    private static final Optional<List<SheetFault>> NO_CROSSINGS = Optional.of(List.of());

    /** Searches a sheet that holds the curves of one island. With a {@code shortest} of 0, no segment is short. */
    static Island search(
            Sheet sheet, double shortest, boolean forCrossings, Cancellation cancellation, DoubleConsumer progress) {
        SheetEdges edges = new SheetEdges(sheet, cancellation, progress);
        ShortSegments shortOnes = ShortSegments.start(edges, shortest);
        List<SheetFault> faults = new ArrayList<>();
        List<LooseEnd> ends = new ArrayList<>();
        Crossings crossings = new Crossings(edges.work());
        List<List<Strand>> contours = new ArrayList<>();
        edges.forEachLayer(LAYERS, (given, work) -> {
            CleanLayer layer =
                    CleanLayer.ofLinked(shortOnes.linkAndSearch(given), work.share(0, CLEANING), speck -> {});
            faults.addAll(layer.overlaps().removed());
            faults.addAll(layer.overlaps().shared());
            IndexedStrands index = new IndexedStrands(layer.strands(), cancellation);
            Runnable cross = forCrossings ? () -> crossings.among(index, work.share(CLEANING, 1)) : () -> {};
            ForkJoinTask<?> aside =
                    index.size() > MANY_EDGES ? ForkJoinTask.adapt(cross).fork() : null;
            Network network = new Network(index, work.share(CLEANING, CLEANING));
            Boundaries boundaries = new Boundaries(network, work);
            OpenEnds.collect(network, boundaries.open(), ends, faults);
            if (aside == null) {
                cross.run();
            } else {
                aside.join();
            }
            if (forCrossings && !boundaries.loops().isEmpty()) {
                contours.add(boundaries.loops().stream().map(Loop::strand).toList());
            }
        });
        faults.addAll(0, shortOnes.found());
        // Contours nest across layers, so those of different layers must not cross either.
        if (contours.size() > 1) {
            crossings.among(
                    contours.stream().flatMap(List::stream).toList(),
                    edges.work().share(LAYERS, 1));
        }
        Box box = Box.EMPTY;
        for (Curve curve : sheet.curves()) {
            for (Box zone : Islands.zones(curve, sheet.tolerance())) {
                box = box.union(zone);
            }
        }
        Optional<List<SheetFault>> found = crossings.found().isEmpty() ? NO_CROSSINGS : Optional.of(crossings.found());
        return new Island(
                sheet.curves().size(),
                box,
                List.copyOf(faults),
                List.copyOf(ends),
                forCrossings ? found : Optional.empty());
    }
}
