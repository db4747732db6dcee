package org.batten.geometry.internal.proximity;

import java.util.ArrayList;
import java.util.List;
import org.batten.geometry.Box;
import org.batten.geometry.Cancellation;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.Side;
import org.batten.geometry.internal.analysis.LocalShapes;
import org.batten.geometry.internal.math.BoxTree;
import org.batten.geometry.internal.math.Coordinates;
import org.batten.geometry.internal.spline.Bezier;
import org.batten.geometry.internal.spline.CurveAccess;
import org.batten.geometry.service.Intersection;

/** Intersects curves: pairs their pieces through a tree of boxes, and says of each contact what kind it is. */
public final class Intersections {
    /**
     * Curves that touch with curvatures Δκ apart open a gap of Δκ·L²/8 over a length L. A stretch is an overlap if its
     * gap stands for a Δκ below 8 / this, over the size of the curves.
     */
    private static final double OVERLAP = 256;

    private static final int LOOP_SAMPLES = 13;

    private final Track first;
    private final Track second;
    private final double size;
    private final double rounding;
    private final double tolerance;

    private Intersections(Curve first, Curve second, double tolerance) {
        Box box = first.bounds().union(second.bounds());
        this.size = Math.min(first.bounds().size(), second.bounds().size());
        this.rounding = box.tolerance(0);
        this.tolerance = Math.max(tolerance, 4 * rounding);
        this.first = track(first);
        this.second = track(second);
    }

    private Track track(Curve curve) {
        return new Track(CurveAccess.spline(curve), curve.startPoint().distance(curve.endPoint()) <= tolerance);
    }

    /** Returns the contacts of two curves. */
    public static List<Intersection> between(Curve first, Curve second, double tolerance, Cancellation cancellation) {
        Intersections search = new Intersections(first, second, tolerance);
        return search.stretches(false, cancellation).stream()
                .map(search::describe)
                .toList();
    }

    /** Returns the contacts of a curve with itself. */
    public static List<Intersection> within(Curve curve, double tolerance, Cancellation cancellation) {
        Intersections search = new Intersections(curve, curve, tolerance);
        List<Intersection> result = new ArrayList<>();
        boolean seamSeen = false;
        for (Stretch stretch : search.stretches(true, cancellation)) {
            Intersection found = search.describe(stretch);
            // A strand through the seam meets both the start and the end.
            boolean onSeam = found.kind() != Intersection.Kind.OVERLAP
                    && search.first.closed()
                    && found.point().distance(curve.startPoint()) <= 2 * search.tolerance;
            if (!onSeam || !seamSeen) {
                result.add(found);
            }
            seamSeen |= onSeam;
        }
        return result;
    }

    private List<Stretch> stretches(boolean self, Cancellation cancellation) {
        List<Bezier> firstPieces = first.simplePieces(tolerance);
        List<Bezier> secondPieces = self ? firstPieces : second.simplePieces(tolerance);
        BoxTree tree = BoxTree.of(secondPieces, Bezier::hull);
        PieceContacts contacts = new PieceContacts(tolerance, cancellation);
        for (int i = 0; i < firstPieces.size(); i++) {
            cancellation.check();
            Bezier piece = firstPieces.get(i);
            for (int j : tree.meeting(piece.hull().grown(tolerance))) {
                boolean acrossSeam = self && first.closed() && i == 0 && j == secondPieces.size() - 1 && j > 1;
                boolean onlyJoined = j == i + 1 && continues(piece, secondPieces.get(j))
                        || acrossSeam && continues(secondPieces.get(j), piece);
                if (!self || j > i && !onlyJoined) {
                    contacts.add(piece, secondPieces.get(j));
                }
            }
        }
        contacts.found().removeIf(stretch -> self && !enclosesLoop(describe(stretch)));
        return new ContactMerging(first, second, self, tolerance).merge(contacts.found(), cancellation);
    }

    /** Neighbours that advance along one direction meet only at their joint. */
    private static boolean continues(Bezier piece, Bezier next) {
        Vector3 one = piece.chord().direction();
        Vector3 other = next.chord().direction();
        Vector3 between = one.times(other.norm()).plus(one.norm(), other);
        return piece.advancesAlong(between) && next.advancesAlong(between) && one.angle(other) < 0.9 * Math.PI;
    }

    /**
     * Tells whether the curve really goes somewhere between the two parameters. The two sides of a cusp stay within the
     * tolerance for a length of tolerance^(2/3), so only a clean crossing counts for a loop smaller than that.
     */
    private boolean enclosesLoop(Intersection found) {
        if (found.kind() == Intersection.Kind.OVERLAP) {
            return true;
        }
        boolean clean = found.kind() == Intersection.Kind.CROSSING && found.distance() <= rounding;
        double least = 4 * (clean ? tolerance : Math.max(tolerance, Math.cbrt(tolerance * tolerance * size)));

        return reach(found.point(), found.first(), found.second()) > least
                && (!first.closed() || reach(found.point(), found.second(), found.first() + first.period()) > least);
    }

    private double reach(Vector3 point, double from, double to) {
        double reach = 0;
        for (int i = 1; i < LOOP_SAMPLES; i++) {
            reach = Math.max(
                    reach, first.jet(Coordinates.lerp(from, to, (double) i / LOOP_SAMPLES))[0].distance(point));
        }
        return reach;
    }

    private Intersection describe(Stretch stretch) {
        double length = stretch.length();
        if (length > 4 * tolerance && length * length > OVERLAP * Math.max(stretch.widest(), rounding) * size) {
            Contact start = stretch.start();
            Contact end = stretch.end();
            return new Intersection(
                    Intersection.Kind.OVERLAP,
                    start.point(),
                    start.first(),
                    end.first(),
                    start.second(),
                    end.second(),
                    start.distance());
        }
        Contact at = stretch.closest();
        Intersection.Kind kind = isTangent(at) ? Intersection.Kind.TANGENT : Intersection.Kind.CROSSING;
        return new Intersection(kind, at.point(), at.first(), at.first(), at.second(), at.second(), at.distance());
    }

    /** The angle is too small to tell if the curves would cross again before they are a tolerance apart. */
    private boolean isTangent(Contact at) {
        Vector3[] a = first.spline().derivatives(at.first(), 2, Side.AFTER);
        Vector3[] b = second.spline().derivatives(at.second(), 2, Side.AFTER);
        if (a[1].norm() == 0 || b[1].norm() == 0) {
            return false;
        }
        double bending = LocalShapes.curvatureVector(a[1], a[2]).distance(LocalShapes.curvatureVector(b[1], b[2]));
        return a[1].unit().cross(b[1].unit()).norm() <= Math.sqrt(8 * tolerance * bending) + tolerance / size;
    }
}
