package org.batten.geometry.internal.offset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.batten.geometry.Box;
import org.batten.geometry.Cancellation;
import org.batten.geometry.Vector3;
import org.batten.geometry.internal.offset.Boundary.Segment;
import org.batten.geometry.internal.region.edge.ArcEdge;
import org.batten.geometry.internal.region.edge.Edge;

/**
 * Finds what survives of a boundary's raw offset, which is the parallel of each segment and an arc around each outer
 * corner. From each of these pieces it removes what lies in the disk around a vertex or in the band beside a segment.
 *
 * <p>The nearest segments are tried first, and a piece is dropped as soon as nothing is left of it. The crossings among
 * dropped pieces, whose number can be quadratic, are never computed.
 */
final class Clipping {
    /** The angle, in radians, within which a path that doubles back may have an outer corner whichever way it turns. */
    private static final double REVERSAL = 1e-5;

    /**
     * A piece up to this many times size / segments long is looked up by a disk around it, and a longer one by its shape.
     */
    private static final int SHORT_PIECE = 32;

    private final Boundary boundary;
    private final Tolerances tolerances;
    private final Cancellation cancellation;
    private final double distance;
    private final double reach;

    /** A band is a little narrower on the left, so that an edge that is run both ways keeps both its offsets. */
    private final double leftReach;

    private final double noise;
    private final List<Span> spans;
    private final Intervals kept = new Intervals();
    private final double[] cuts = new double[10];

    /** For each segment, the last piece that was tried against it. */
    private final int[] tried;

    /** A piece of the raw offset, at the distance plus the margin. */
    private record Piece(RationalArc arc, int segment, boolean corner, boolean left) {
        int id() {
            return 3 * segment + (corner ? 1 : left ? 2 : 3);
        }
    }

    private Clipping(Boundary boundary, double distance, Tolerances tolerances, Cancellation cancellation) {
        this.cancellation = cancellation;
        this.boundary = boundary;
        this.tolerances = tolerances;
        this.distance = distance;
        this.reach = distance + tolerances.margin();
        this.leftReach = reach - tolerances.margin() / 2;
        this.noise = tolerances.noise();
        this.spans = new ArrayList<>(2 * boundary.size());
        this.tried = new int[boundary.size()];
    }

    /**
     * Returns the surviving spans, in the order of their segments.
     *
     * @param bothSides whether to add the offset to the left, which makes up for the right where contours cross
     * @param step is told the position of each segment in turn
     */
    static List<Span> of(
            Boundary boundary,
            double distance,
            Tolerances tolerances,
            boolean bothSides,
            Cancellation cancellation,
            IntConsumer step) {
        Clipping clipping = new Clipping(boundary, distance, tolerances, cancellation);
        for (int i = 0; i < boundary.size(); i++) {
            cancellation.check();
            step.accept(i);
            clipping.addCorner(i, bothSides);
            clipping.addParallel(i, false);
            if (bothSides) {
                clipping.addParallel(i, true);
            }
        }
        return clipping.spans;
    }

    private void addCorner(int position, boolean bothSides) {
        Segment segment = boundary.segment(position);
        if (segment.previous() < 0) {
            return;
        }
        Vector3 before = boundary.segment(segment.previous()).endTangent();
        Vector3 after = segment.startTangent();
        if (isOuterCorner(before, after)) {
            addCorner(position, before, after, false);
        } else if (bothSides && isOuterCorner(after, before)) {
            addCorner(position, after.times(-1), before.times(-1), true);
        }
    }

    private boolean isOuterCorner(Vector3 before, Vector3 after) {
        double sine = before.cross(after).z();
        return before.dot(after) > 0 ? sine * reach > tolerances.margin() / 4 : sine > -REVERSAL;
    }

    private void addCorner(int position, Vector3 before, Vector3 after, boolean left) {
        Vector3 corner = boundary.segment(position).start();
        Piece piece = new Piece(RationalArc.around(corner, before, after, reach), position, true, left);
        if (clip(piece)) {
            addSpans(piece, RationalArc.around(corner, before, after, distance));
        }
    }

    private void addParallel(int position, boolean left) {
        RationalArc own = boundary.segment(position).arc();
        RationalArc arc = left ? own.reversed() : own;
        double width = left ? leftReach : reach;
        if (arc.hasOffset(width)) {
            Piece piece = new Piece(arc.offset(width), position, false, left);
            if (clip(piece)) {
                addSpans(piece, arc.offset(distance));
            }
        }
    }

    private void addSpans(Piece piece, RationalArc exact) {
        double half = piece.arc.half();
        for (int i = 0; i < kept.count(); i++) {
            double from = kept.from(i);
            double to = kept.to(i);
            if (to - from > noise) {
                Vector3 start = piece.arc.point(from);
                Vector3 end = piece.arc.point(to);
                spans.add(new Span(
                        piece.segment,
                        exact,
                        from / half * exact.half(),
                        to / half * exact.half(),
                        start,
                        end,
                        start.distance(end),
                        piece.left));
            }
        }
    }

    /** Leaves the parameters that survive in {@link #kept}, and tells whether there are any. */
    private boolean clip(Piece piece) {
        kept.reset(-piece.arc.half(), piece.arc.half());
        Segment own = boundary.segment(piece.segment);
        tryNeighbour(piece, own.previous(), piece.segment);
        tryNeighbour(piece, own.next(), own.next());
        boolean complete = false;
        while (!complete && !kept.isEmpty()) {
            complete = search(piece);
        }
        return !kept.isEmpty();
    }

    /** Two lines that turn left keep clear of each other's offsets, and of the round corner between them. */
    private void tryNeighbour(Piece piece, int position, int second) {
        if (position < 0) {
            return;
        }
        Segment after = boundary.segment(second);
        Segment before = boundary.segment(after.previous());
        if (!piece.left
                && (!piece.corner || second == piece.segment)
                && before.bulge() == 0
                && after.bulge() == 0
                && before.endTangent().cross(after.startTangent()).z() > REVERSAL) {
            tried[position] = piece.id();
        } else {
            tryAgainst(piece, position);
        }
    }

    /** Tries the segments near what is left of a piece. It gives up once that has halved, for a narrower search. */
    private boolean search(Piece piece) {
        double range = kept.max() - kept.min();
        Vector3 first = piece.arc.point(kept.min());
        Vector3 last = piece.arc.point(kept.max());
        Box box = Path.box(first, last, piece.arc.k() == 0 ? 0 : piece.arc.bulge(kept.min(), kept.max()), reach);
        IntConsumer trial = position -> tryAgainst(piece, position);
        if (boundary.index().intersectingNear(piece.segment, 2 * reach, box, trial)) {
            return true;
        }
        double chord = first.distance(last);
        if (chord > Math.max(4 * reach, SHORT_PIECE * tolerances.size() / boundary.size())) {
            Edge rest = ArcEdge.through(0, first, piece.arc.point((kept.min() + kept.max()) / 2), last);
            boundary.near(rest, reach + tolerances.margin(), cancellation, trial);
            return true;
        }
        double radius = reach + chord * (0.5 + REVERSAL);
        boundary.index().nearest(first.plus(last).times(0.5), position -> {
            tryAgainst(piece, position);
            return hasHalved(range) ? -1 : radius * radius;
        });
        return !hasHalved(range);
    }

    private boolean hasHalved(double range) {
        return kept.isEmpty() || kept.max() - kept.min() < range / 2;
    }

    /**
     * Removes what is too near a segment. What the piece was made from is skipped, as it is at the distance exactly.
     */
    private void tryAgainst(Piece piece, int position) {
        if (position < 0 || kept.isEmpty() || tried[position] == piece.id()) {
            return;
        }
        tried[position] = piece.id();
        Segment own = boundary.segment(piece.segment);
        Segment other = boundary.segment(position);
        boolean same = position == piece.segment;
        if (!same && !(piece.corner && position == own.previous())) {
            removeBand(piece, other, position);
        }
        if (!same && (piece.corner || position != own.next())) {
            removeDisk(piece, other.start(), position);
        }
        if (other.next() < 0 && (piece.corner || !same)) {
            removeDisk(piece, other.end(), position);
        }
    }

    private void removeDisk(Piece piece, Vector3 center, int position) {
        if (kept.isEmpty()) {
            return;
        }
        Quadratic inside = piece.corner ? beyondBisector(piece, center, position) : piece.arc.insideDisk(center, reach);
        if (inside.isNegativeIn(kept.min(), kept.max())) {
            removeWhereNegative(inside, Quadratic.NEGATIVE, Quadratic.NEGATIVE, Quadratic.NEGATIVE);
        }
    }

    /**
     * A round corner enters the disk around another vertex at the bisector of the two, which stays accurate however
     * close they are. Equal vertices count as a little apart, so that they share out the arc that both have.
     */
    private Quadratic beyondBisector(Piece piece, Vector3 vertex, int position) {
        RationalArc arc = piece.arc;
        Vector3 corner = boundary.segment(piece.segment).start();
        double dx = corner.x() - vertex.x();
        double dy = corner.y() - vertex.y();
        double squared = dx * dx + dy * dy;
        if (squared == 0) {
            dx = position < piece.segment ? 1 : -1;
        }
        return arc.below(arc.x(), arc.y(), dx, dy, -squared / 2 - reach * (dx * arc.ty() - dy * arc.tx()));
    }

    private void removeBand(Piece piece, Segment other, int position) {
        RationalArc arc = piece.arc;
        Vector3 tangent = other.startTangent();
        Quadratic afterStart = arc.below(other.start().x(), other.start().y(), -tangent.x(), -tangent.y(), 0);
        if (!afterStart.isNegativeIn(kept.min(), kept.max())) {
            return;
        }
        tangent = other.endTangent();
        Quadratic beforeEnd = arc.below(other.end().x(), other.end().y(), tangent.x(), tangent.y(), 0);
        if (!beforeEnd.isNegativeIn(kept.min(), kept.max())) {
            return;
        }
        Quadratic right = arc.withinRightOf(other.arc(), reach);
        if (coincides(piece, other, right)) {
            right = position < piece.segment ? Quadratic.NEGATIVE : Quadratic.POSITIVE;
        }
        if (right.isNegativeIn(kept.min(), kept.max())) {
            removeWhereNegative(afterStart, beforeEnd, right, arc.withinLeftOf(other.arc(), leftReach));
        }
    }

    /** Tells whether a piece lies along the offset of another path's segment. Of two such, the first is kept. */
    private boolean coincides(Piece piece, Segment other, Quadratic right) {
        if (piece.corner || other.path() == boundary.segment(piece.segment).path()) {
            return false;
        }
        double half = piece.arc.half();
        double widest = Math.abs(right.a()) * half * half + Math.abs(right.b()) * half + Math.abs(right.c());
        return widest <= (1 + other.arc().k() * reach) * tolerances.margin() / 4;
    }

    private void removeWhereNegative(Quadratic a, Quadratic b, Quadratic c, Quadratic d) {
        double from = kept.min();
        double to = kept.max();
        cuts[0] = from;
        int count = a.addRoots(from, to, cuts, 1);
        count = b.addRoots(from, to, cuts, count);
        count = c.addRoots(from, to, cuts, count);
        count = d.addRoots(from, to, cuts, count);
        cuts[count] = to;
        Arrays.sort(cuts, 1, count);
        for (int i = 0; i < count; i++) {
            double u = (cuts[i] + cuts[i + 1]) / 2;
            if (cuts[i + 1] - cuts[i] > noise && a.at(u) < 0 && b.at(u) < 0 && c.at(u) < 0 && d.at(u) < 0) {
                kept.remove(cuts[i], cuts[i + 1]);
            }
        }
    }
}
