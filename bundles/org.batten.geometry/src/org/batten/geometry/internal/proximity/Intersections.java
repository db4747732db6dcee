package org.batten.geometry.internal.proximity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.batten.geometry.Box;
import org.batten.geometry.BoxIndex;
import org.batten.geometry.Cancellation;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.internal.access.CurveAccess;
import org.batten.geometry.internal.math.Coordinates;
import org.batten.geometry.internal.region.edge.Edge;
import org.batten.geometry.internal.region.edge.EdgeTree;
import org.batten.geometry.internal.region.edge.Edges;
import org.batten.geometry.internal.shape.Curvatures;
import org.batten.geometry.internal.spline.Bezier;
import org.batten.geometry.internal.spline.Limit;
import org.batten.geometry.internal.spline.Spline;
import org.batten.geometry.service.Intersection;
import org.batten.geometry.service.SelfIntersections;

/** Intersects curves: finds candidate pairs of pieces with a box index, and classifies each contact. */
public final class Intersections {
    /**
     * Distinguishes overlaps from tangencies. Tangent curves whose curvatures differ by Δκ separate by Δκ·L²/8 over a
     * length L. A contact is an overlap if its separation implies that Δκ times the curves' size is below 8 / this
     * factor.
     */
    private static final double OVERLAP_FACTOR = 256;

    private static final int LOOP_SAMPLES = 13;

    /** Fewer pieces than this are paired directly, without a spatial index. */
    private static final int FEW_PIECES = 24;

    /** A limited search stops at this many contacts of pieces for each place, even if they merge into few places. */
    private static final int CONTACTS_PER_PLACE = 200;

    private final WrappedSpline first;
    private final WrappedSpline second;
    private final double size;
    private final double rounding;
    private final double tolerance;

    private Intersections(Curve first, Curve second, double tolerance) {
        Box box = first.bounds().union(second.bounds());
        this.size = Math.min(first.bounds().size(), second.bounds().size());
        this.rounding = box.tolerance(0);
        this.tolerance = Math.max(tolerance, 4 * rounding);
        this.first = wrapped(first);
        this.second = first == second ? this.first : wrapped(second);
    }

    private WrappedSpline wrapped(Curve curve) {
        return new WrappedSpline(CurveAccess.spline(curve), curve.startPoint().distance(curve.endPoint()) <= tolerance);
    }

    /** Returns the contacts of two curves. */
    public static List<Intersection> between(Curve first, Curve second, double tolerance, Cancellation cancellation) {
        Intersections search = new Intersections(first, second, tolerance);
        List<Bezier> others = search.second.monotonePieces(search.tolerance);
        BoxIndex tree = BoxIndex.of(others, Bezier::hull);
        PieceContacts contacts = new PieceContacts(search.tolerance, (a, b) -> false, cancellation);
        for (Bezier piece : search.first.monotonePieces(search.tolerance)) {
            cancellation.check();
            Capsule own = Capsule.of(piece);
            for (int j : tree.intersecting(piece.hull().grown(search.tolerance))) {
                contacts.add(own, Capsule.of(others.get(j)));
            }
        }
        return new ContactMerging(search.first, search.second, false, search.tolerance)
                .merge(contacts.found(), cancellation).stream()
                        .map(search::classify)
                        .toList();
    }

    /** Returns the contacts of a curve with itself, up to a number of them. */
    public static SelfIntersections within(Curve curve, double tolerance, int limit, Cancellation cancellation) {
        Spline spline = CurveAccess.spline(curve);
        return runsOneWay(spline) || LineOrArc.of(spline, tolerance) != null
                ? new SelfIntersections(List.of(), true)
                : new Intersections(curve, curve, tolerance)
                        .within(curve, limit, cancellation)
                        .first(limit);
    }

    /** Tells whether each leg of the control polygon is within 60° of the whole, so that the curve never comes back. */
    private static boolean runsOneWay(Spline spline) {
        for (int row = 0; spline.rational() && row < spline.count(); row++) {
            if (!(spline.weight(row) > 0)) {
                return false;
            }
        }
        Vector3 whole = spline.controlPoint(spline.count() - 1).minus(spline.controlPoint(0));
        for (int row = 1; row < spline.count(); row++) {
            Vector3 leg = spline.controlPoint(row).minus(spline.controlPoint(row - 1));
            if (!(leg.dot(whole) >= 0.5 * leg.norm() * whole.norm())) {
                return false;
            }
        }
        return !spline.periodic() && whole.dot(whole) > 0;
    }

    private SelfIntersections within(Curve curve, int limit, Cancellation cancellation) {
        List<Bezier> pieces = first.monotonePieces(tolerance);
        pieces.removeIf(piece -> piece.polygonLength() == 0);
        IntFunction<int[]> neighbours = laterNeighbours(curve, pieces, cancellation);
        PieceContacts contacts = new PieceContacts(tolerance, this::areOnlyJoined, cancellation);
        List<ContactInterval> loops = new ArrayList<>();
        long nextCount = 2L * limit;
        List<Capsule> capsules = pieces.stream().map(Capsule::of).toList();
        for (int i = 0; i < pieces.size(); i++) {
            cancellation.check();
            for (int j : neighbours.apply(i)) {
                contacts.add(capsules.get(i), capsules.get(j));
                if (contacts.found().isEmpty()) {
                    continue;
                }
                for (ContactInterval interval : contacts.found()) {
                    if (enclosesLoop(classify(interval))) {
                        loops.add(interval);
                    }
                }
                contacts.found().clear();
                if (loops.size() > nextCount) {
                    List<Intersection> places = places(curve, loops, cancellation);
                    if (places.size() > limit || loops.size() / CONTACTS_PER_PLACE > limit) {
                        return new SelfIntersections(places, false);
                    }
                    nextCount *= 2;
                }
            }
        }
        return new SelfIntersections(places(curve, loops, cancellation), true);
    }

    /** Returns a search for the later pieces that could touch a piece. It must be asked for each piece in turn. */
    private IntFunction<int[]> laterNeighbours(Curve curve, List<Bezier> pieces, Cancellation cancellation) {
        if (pieces.size() < FEW_PIECES) {
            int[] all = IntStream.range(0, pieces.size()).toArray();
            return i -> Arrays.copyOfRange(all, i + 1, all.length);
        }
        List<Edge> edges = pieces.stream().map(piece -> Edges.of(curve, piece)).toList();
        EdgeTree tree = new EdgeTree(edges, cancellation);
        return i -> {
            IntStream.Builder found = IntStream.builder();
            tree.setActive(i, false);
            tree.touching(edges.get(i), tolerance, EdgeTree.ALL, j -> {
                found.add(j);
                return true;
            });
            int[] sorted = found.build().toArray();
            Arrays.sort(sorted);
            return sorted;
        };
    }

    private List<Intersection> places(Curve curve, List<ContactInterval> contacts, Cancellation cancellation) {
        List<Intersection> result = new ArrayList<>();
        boolean seamSeen = false;
        for (ContactInterval interval :
                new ContactMerging(first, first, true, tolerance).merge(contacts, cancellation)) {
            Intersection found = classify(interval);
            // A branch through the seam meets both the start and the end, and is reported only once.
            boolean onSeam = found.kind() != Intersection.Kind.OVERLAP
                    && first.closed()
                    && found.point().distance(curve.startPoint()) <= 2 * tolerance;
            if (!onSeam || !seamSeen) {
                result.add(found);
            }
            seamSeen |= onSeam;
        }
        return result;
    }

    /** Tells whether a piece and a later one of the same curve are neighbours that meet nowhere but at their joint. */
    private boolean areOnlyJoined(Bezier piece, Bezier later) {
        boolean acrossSeam = first.closed()
                && piece.from() == first.spline().start()
                && later.to() == first.spline().end();
        return piece.to() == later.from()
                        && piece.last().distance(later.first()) <= tolerance
                        && meetOnlyAtJoint(piece, later)
                || acrossSeam && meetOnlyAtJoint(later, piece);
    }

    /** Tells whether two adjacent pieces are monotone along one direction, so that they meet only at their joint. */
    private static boolean meetOnlyAtJoint(Bezier piece, Bezier next) {
        Vector3 one = piece.chord().direction();
        Vector3 other = next.chord().direction();
        Vector3 between = one.times(other.norm()).plus(one.norm(), other);
        return piece.advancesAlong(between)
                && next.advancesAlong(between)
                && (one.dot(other) > 0 || one.angle(other) < 0.9 * Math.PI);
    }

    /**
     * Tells whether a self-contact encloses a real loop. The two sides of a cusp stay within the tolerance for a length
     * of about tolerance^(2/3), so a smaller loop counts only if the crossing is transversal.
     */
    private boolean enclosesLoop(Intersection found) {
        if (found.kind() == Intersection.Kind.OVERLAP) {
            return true;
        }
        boolean transversal = found.kind() == Intersection.Kind.CROSSING && found.distance() <= rounding;
        double least = 4 * (transversal ? tolerance : Math.max(tolerance, Math.cbrt(tolerance * tolerance * size)));

        return farthest(found.point(), found.first(), found.second()) > least
                && (!first.closed() || farthest(found.point(), found.second(), found.first() + first.period()) > least);
    }

    private double farthest(Vector3 point, double from, double to) {
        double farthest = 0;
        for (int i = 1; i < LOOP_SAMPLES; i++) {
            farthest = Math.max(
                    farthest,
                    first.derivatives(Coordinates.lerp(from, to, (double) i / LOOP_SAMPLES))[0].distance(point));
        }
        return farthest;
    }

    private Intersection classify(ContactInterval interval) {
        double length = interval.length();
        if (length > 4 * tolerance
                && length * length > OVERLAP_FACTOR * Math.max(interval.maxDistance(), rounding) * size) {
            Contact start = interval.start();
            Contact end = interval.end();
            return new Intersection(
                    Intersection.Kind.OVERLAP,
                    start.point(),
                    start.first(),
                    end.first(),
                    start.second(),
                    end.second(),
                    start.distance());
        }
        Contact at = interval.closest();
        Intersection.Kind kind = isTangent(at) ? Intersection.Kind.TANGENT : Intersection.Kind.CROSSING;
        return new Intersection(kind, at.point(), at.first(), at.first(), at.second(), at.second(), at.distance());
    }

    /** Tells whether the angle is so small that the curves would cross again before they are a tolerance apart. */
    private boolean isTangent(Contact at) {
        Vector3[] a = first.spline().derivatives(at.first(), 2, Limit.RIGHT);
        Vector3[] b = second.spline().derivatives(at.second(), 2, Limit.RIGHT);
        if (a[1].norm() == 0 || b[1].norm() == 0) {
            return false;
        }
        double bending = Curvatures.vector(a[1], a[2]).distance(Curvatures.vector(b[1], b[2]));
        return a[1].unit().cross(b[1].unit()).norm() <= Math.sqrt(8 * tolerance * bending) + tolerance / size;
    }
}
