package org.batten.geometry.internal.region.fault;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.batten.geometry.AllCores;
import org.batten.geometry.Box;
import org.batten.geometry.BoxIndex;
import org.batten.geometry.Cancellation;
import org.batten.geometry.curve.CompositeCurve;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.internal.access.CurveAccess;
import org.batten.geometry.internal.math.Coordinates;
import org.batten.geometry.internal.region.graph.DisjointSets;
import org.batten.geometry.internal.region.graph.SheetEdges;
import org.batten.geometry.internal.spline.Spline;
import org.batten.geometry.service.Sheet;

/** Divides a sheet into islands: groups of curves that are too far from all others to link with them or cross them. */
final class Islands {
    /** A zone reaches this many tolerances beyond its curve, so that places which count as one are on one island. */
    private static final double MARGIN = 2;

    /** A polyline has a zone for each of at most this many stretches, so that a frame leaves free what is inside it. */
    private static final int STRETCHES = 32;

    private Islands() {}

    /** Returns boxes that together contain everything near enough to a curve to matter to it. */
    static List<Box> zones(Curve curve, double tolerance) {
        List<Box> zones = new ArrayList<>(1);
        double margin = MARGIN
                * Math.max(tolerance, SheetEdges.MIN_TOLERANCE * curve.bounds().tolerance(0));
        for (Curve segment : curve instanceof CompositeCurve composite ? composite.segments() : List.of(curve)) {
            Spline spline = CurveAccess.spline(segment);
            if (spline.degree() > 1 || spline.rational() || spline.count() == 2) {
                zones.add(segment.bounds().grown(margin));
                continue;
            }
            int step = (spline.count() + STRETCHES - 1) / STRETCHES;
            for (int row = 0; row < spline.count() - 1; row += step) {
                int end = Math.min(row + step + 1, spline.count());
                zones.add(Coordinates.box(Arrays.copyOfRange(spline.rows(), 3 * row, 3 * end))
                        .grown(margin));
            }
        }
        return zones;
    }

    /**
     * Returns for each of some of a sheet's curves a number below their count, which is the same for a whole island.
     */
    static int[] among(Sheet sheet, int[] curves, Cancellation cancellation) {
        if (curves.length < 2) {
            return new int[curves.length];
        }
        List<List<Box>> zones = AllCores.map(curves.length, i -> {
            cancellation.check();
            return zones(sheet.curves().get(curves[i]), sheet.tolerance());
        });
        List<Box> all = new ArrayList<>(curves.length);
        zones.forEach(all::addAll);
        int[] owners = new int[all.size()];
        for (int i = 0, at = 0; i < curves.length; at += zones.get(i++).size()) {
            Arrays.fill(owners, at, at + zones.get(i).size(), i);
        }
        int[] components = BoxIndex.of(all).components();
        DisjointSets sets = new DisjointSets(curves.length);
        for (int zone = 0; zone < owners.length; zone++) {
            sets.union(owners[components[zone]], owners[zone]);
        }
        return IntStream.range(0, curves.length).map(sets::find).toArray();
    }
}
