package org.batten.geometry.internal.proximity;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.batten.geometry.AllCores;
import org.batten.geometry.Box;
import org.batten.geometry.Cancellation;
import org.batten.geometry.Vector3;
import org.batten.geometry.internal.math.Segment;
import org.batten.geometry.internal.measure.ParametricDistance;
import org.batten.geometry.internal.spline.Bezier;
import org.batten.geometry.service.Deviation;

/**
 * Computes the Hausdorff distance by branch and bound. Closest points give a lower bound. Pairing a part of the first
 * shape with any part of the second gives an upper bound for that part. The part with the highest upper bound is split,
 * until all upper bounds are within the tolerance of the lower bound.
 */
public final class Hausdorff {
    /** The smallest relative tolerance. For differently parametrised curves, the work grows as 1/√tolerance. */
    private static final double MIN_TOLERANCE = 1e-10;

    /** The least distance in u between a split and an end of the piece. A nearer split makes too little progress. */
    private static final double MIN_CUT = 1e-3;

    private static final int MAX_DEPTH = 200;

    /** The number of pieces in one parallel task. */
    private static final int BATCH = 4096;

    private record Part(Bezier piece, double bound, int partner, int depth) {}

    private final PieceSet target;
    private final double tolerance;
    private final PriorityQueue<Part> open =
            new PriorityQueue<>((a, b) -> a.bound == b.bound ? a.depth - b.depth : Double.compare(b.bound, a.bound));
    private double lowerBound;
    private double upperBound;
    private Vector3 from;
    private Vector3 to;

    private Hausdorff(PieceSet target, double tolerance, Deviation known) {
        this.target = target;
        this.tolerance = tolerance;
        this.lowerBound = known.distance();
        this.from = known.onFirst();
        this.to = known.onSecond();
    }

    /** Returns the symmetric distance, which is the greater of the two directed distances. */
    public static Deviation symmetric(
            List<Bezier> first, List<Bezier> second, double tolerance, Cancellation cancellation) {
        double allowed = attainableTolerance(first, second, tolerance);
        Deviation out = search(first, second, allowed, -1, cancellation);
        Deviation back = search(second, first, allowed, out.distance(), cancellation);
        double upper = Math.max(out.distance() + out.error(), back.distance() + back.error());
        return back.distance() > out.distance()
                ? new Deviation(back.distance(), upper - back.distance(), back.onSecond(), back.onFirst())
                : new Deviation(out.distance(), upper - out.distance(), out.onFirst(), out.onSecond());
    }

    /** Returns the greatest distance from a point of the first shape to the second. */
    public static Deviation directed(
            List<Bezier> first, List<Bezier> second, double tolerance, Cancellation cancellation) {
        return search(first, second, attainableTolerance(first, second, tolerance), -1, cancellation);
    }

    /**
     * Searches a long shape in parallel batches. They are independent, so the number of cores cannot affect the result.
     */
    private static Deviation search(
            List<Bezier> first, List<Bezier> second, double tolerance, double lowerBound, Cancellation cancellation) {
        PiecePairing pairing = new PiecePairing(first, second);
        Vector3 start = first.get(0).first();
        if (pairing.isIdentical()) {
            return new Deviation(0, 0, start, start);
        }
        PieceSet target = new PieceSet(second);
        Hausdorff search = new Hausdorff(target, tolerance, new Deviation(lowerBound, 0, start, start));
        if (lowerBound < 0) {
            pairing.likelyFarthest().forEach(search::visit);
        }
        if (first.size() <= BATCH) {
            return search.from(first, 0, pairing, cancellation);
        }
        Deviation known = search.result();
        List<Deviation> found = AllCores.map(
                (first.size() - 1) / BATCH + 1,
                i -> new Hausdorff(target, tolerance, known).from(first, i * BATCH, pairing, cancellation));
        Deviation widest = Collections.max(found, Comparator.comparingDouble(Deviation::distance));
        double upper = found.stream()
                .mapToDouble(each -> each.distance() + each.error())
                .max()
                .orElseThrow();
        return new Deviation(widest.distance(), upper - widest.distance(), widest.onFirst(), widest.onSecond());
    }

    private static double attainableTolerance(List<Bezier> first, List<Bezier> second, double tolerance) {
        Box box = Box.EMPTY;
        for (List<Bezier> pieces : List.of(first, second)) {
            for (Bezier piece : pieces) {
                box = box.union(piece.hull());
            }
        }
        return Math.max(tolerance, box.tolerance(MIN_TOLERANCE));
    }

    /** Searches the batch that starts at a piece. */
    private Deviation from(List<Bezier> pieces, int first, PiecePairing pairing, Cancellation cancellation) {
        Vector3 previous = null;
        for (int i = first; i < Math.min(pieces.size(), first + BATCH); i++) {
            if (pairing.bound(i) <= lowerBound + tolerance) {
                upperBound = Math.max(upperBound, pairing.bound(i));
                continue;
            }
            cancellation.check();
            Bezier piece = pieces.get(i);
            if (previous == null || !piece.first().equals(previous)) {
                visit(piece.first());
            }
            previous = piece.last();
            visit(previous);
            enqueue(piece, pairing.bound(i), 0);
        }

        for (Part part = open.poll(); part != null; part = open.poll()) {
            cancellation.check();
            if (part.bound <= lowerBound + tolerance || part.depth == MAX_DEPTH) {
                upperBound = Math.max(upperBound, part.bound);
            } else {
                double cut = cut(part);
                visit(part.piece.point(cut));
                enqueue(part.piece.before(cut), part.bound, part.depth + 1);
                enqueue(part.piece.after(cut), part.bound, part.depth + 1);
            }
        }
        return result();
    }

    private Deviation result() {
        return new Deviation(lowerBound, Math.max(0, upperBound - lowerBound), from, to);
    }

    private PieceSet.Foot visit(Vector3 point) {
        PieceSet.Foot foot = target.closest(point);
        double distance = point.distance(foot.point());
        if (distance > lowerBound) {
            lowerBound = distance;
            from = point;
            to = foot.point();
        }
        return foot;
    }

    private void enqueue(Bezier piece, double known, int depth) {
        PieceSet.Foot foot = visit(piece.point(0.5));
        int partner = foot.piece();
        PieceProjection projection = target.projection(partner);
        Bezier counterpart =
                target.piece(partner).part(projection.closest(piece.first()), projection.closest(piece.last()));
        double enough = lowerBound + tolerance;
        double bound = piece.controlDistance(counterpart, false);
        if (Double.isInfinite(bound)) {
            // Standard weights give two forms of the same conic the same parameter.
            bound = ParametricDistance.coarseBound(piece.withStandardWeights(), counterpart.withStandardWeights());
        }

        if (bound > enough) {
            bound = Math.min(bound, Math.min(chordBound(piece, counterpart), pointBound(piece, foot.point())));
        }
        bound = Math.min(bound, known);
        if (bound > enough) {
            open.add(new Part(piece, bound, partner, depth));
        } else {
            upperBound = Math.max(upperBound, bound);
        }
    }

    /** Returns an upper bound that also shrinks where a piece's ends have their feet far apart on the same partner. */
    private static double pointBound(Bezier piece, Vector3 foot) {
        double farthest = 0;
        for (int i = 0; i <= piece.degree(); i++) {
            farthest = Math.max(farthest, foot.distance(piece.controlPoint(i)));
        }
        return farthest;
    }

    /** Returns an upper bound that does not depend on parametrisation, by way of the counterpart's chord. */
    private static double chordBound(Bezier piece, Bezier counterpart) {
        Segment chord = counterpart.chord();
        double farthest = 0;
        for (int i = 0; i <= piece.degree(); i++) {
            farthest = Math.max(farthest, chord.distance(piece.controlPoint(i)));
        }
        return farthest + counterpart.flatness();
    }

    /**
     * Returns the u at which to split: preferably opposite an end of the partner, so that equal shapes match exactly.
     */
    private double cut(Part part) {
        PieceProjection own = new PieceProjection(part.piece);
        Bezier partner = target.piece(part.partner);
        for (Vector3 end : List.of(partner.first(), partner.last())) {
            double u = own.closest(end);
            if (u > MIN_CUT && u < 1 - MIN_CUT && part.depth % 4 != 3) {
                return u;
            }
        }
        return 0.5;
    }
}
