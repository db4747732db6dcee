package org.batten.geometry.internal.proximity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.batten.geometry.Cancellation;
import org.batten.geometry.Vector3;
import org.batten.geometry.internal.math.Coordinates;
import org.batten.geometry.internal.spline.Bezier;

/**
 * Finds the contacts of two pieces: overlaps from their end points, and the rest by subdividing until both are flat.
 */
final class PieceContacts {
    /** The number of points checked inside an overlap. Distinct pieces of low degree cannot share this many. */
    private static final int OVERLAP_SAMPLES = 11;

    private static final int MAX_DEPTH = 120;
    private static final int NEWTON_STEPS = 30;

    /** The least sine of the angle between any tangents of two pieces at which they can meet in only one place. */
    private static final double TRANSVERSAL = 0.05;

    /** Newton's method has found a crossing once it is within this part of the tolerance. */
    private static final double CONVERGED = 1.0 / 64;

    private final double tolerance;
    private final BiPredicate<Bezier, Bezier> ignored;
    private final Cancellation cancellation;
    private final List<ContactInterval> found = new ArrayList<>();

    /** The predicate tells which pairs of pieces, or of their parts, need no search. */
    PieceContacts(double tolerance, BiPredicate<Bezier, Bezier> ignored, Cancellation cancellation) {
        this.ignored = ignored;
        this.tolerance = tolerance;
        this.cancellation = cancellation;
    }

    List<ContactInterval> found() {
        return found;
    }

    /** Adds the contacts of two pieces, each of which must be monotone along its chord. */
    void add(Capsule a, Capsule b) {
        if (mayMeet(a, b) && !addOverlap(a, b)) {
            subdivide(a, b, 0);
        }
    }

    private boolean mayMeet(Capsule a, Capsule b) {
        return a.reaches(b, tolerance) && !ignored.test(a.piece(), b.piece());
    }

    /** Adds the pieces' overlap, if any. Polynomial pieces that overlap do so until one ends, so the ends are tested. */
    private boolean addOverlap(Capsule first, Capsule second) {
        if (endsNear(first, second) + endsNear(second, first) < 2) {
            return false;
        }
        Bezier a = first.piece();
        Bezier b = second.piece();
        PieceProjection ontoA = new PieceProjection(a);
        PieceProjection ontoB = new PieceProjection(b);
        List<double[]> ends = new ArrayList<>();
        for (double end : new double[] {0, 1}) {
            ends.add(new double[] {end, ontoB.closest(a.point(end))});
            ends.add(new double[] {ontoA.closest(b.point(end)), end});
        }
        ends.removeIf(pair -> a.point(pair[0]).distance(b.point(pair[1])) > tolerance);
        ends.sort((one, other) -> Double.compare(one[0], other[0]));
        if (ends.size() < 2) {
            return false;
        }
        double[] low = ends.get(0);
        double[] high = ends.get(ends.size() - 1);
        Contact start = Contact.of(a, low[0], b, low[1]);
        Contact end = Contact.of(a, high[0], b, high[1]);
        double length = start.point().distance(end.point());
        double maxDistance = Math.max(start.distance(), end.distance());
        Contact closest = start.distance() <= end.distance() ? start : end;
        int samples = a.degree() == 1 && b.degree() == 1 ? 0 : OVERLAP_SAMPLES;
        for (int i = 1; i <= samples && length > tolerance && maxDistance <= tolerance; i++) {
            double u = Coordinates.lerp(low[0], high[0], i / (OVERLAP_SAMPLES + 1.0));
            Contact between = Contact.of(a, u, b, ontoB.closest(a.point(u)));
            maxDistance = Math.max(maxDistance, between.distance());
            closest = between.distance() < closest.distance() ? between : closest;
        }
        if (length <= tolerance || maxDistance > tolerance) {
            return false;
        }
        found.add(new ContactInterval(start, end, closest, length, maxDistance));
        for (Bezier restOfA : rest(a, low[0], high[0])) {
            for (Bezier restOfB : rest(b, Math.min(low[1], high[1]), Math.max(low[1], high[1]))) {
                search(Capsule.of(restOfA), Capsule.of(restOfB), 0);
            }
        }
        return true;
    }

    private int endsNear(Capsule own, Capsule other) {
        return (other.reaches(own.chord().start(), tolerance) ? 1 : 0)
                + (other.reaches(own.chord().end(), tolerance) ? 1 : 0);
    }

    private static List<Bezier> rest(Bezier piece, double from, double to) {
        return Stream.of(piece.before(from), piece.after(to))
                .filter(part -> part.from() < part.to())
                .toList();
    }

    private void search(Capsule a, Capsule b, int depth) {
        if (mayMeet(a, b)) {
            subdivide(a, b, depth);
        }
    }

    private void subdivide(Capsule a, Capsule b, int depth) {
        cancellation.check();
        boolean flat = Math.max(a.radius(), b.radius()) <= tolerance / 4 || depth == MAX_DEPTH;
        if (flat || areTransversal(a, b)) {
            Contact contact = refine(a.piece(), b.piece());
            if (contact.distance() <= (flat ? tolerance : CONVERGED * tolerance)) {
                found.add(ContactInterval.at(contact));
                return;
            }
        }
        if (flat) {
            return;
        }
        if (a.radius() >= b.radius()) {
            search(Capsule.of(a.piece().before(0.5)), b, depth + 1);
            search(Capsule.of(a.piece().after(0.5)), b, depth + 1);
        } else {
            search(a, Capsule.of(b.piece().before(0.5)), depth + 1);
            search(a, Capsule.of(b.piece().after(0.5)), depth + 1);
        }
    }

    /** Tells whether no tangent of one piece is nearly parallel to any tangent of the other. */
    private static boolean areTransversal(Capsule a, Capsule b) {
        double sine = sine(a.chord().direction(), b.chord().direction());
        double least = sine > TRANSVERSAL ? spread(a.piece()) : 1;
        return sine > least + TRANSVERSAL && sine > least + spread(b.piece()) + TRANSVERSAL;
    }

    /** Returns a bound on the sine of the angle between a piece's tangents and its chord, or 1 if it may turn back. */
    private static double spread(Bezier piece) {
        Vector3 chord = piece.chord().direction();
        double spread = 0;
        for (int i = 0; i < piece.degree(); i++) {
            Vector3 leg = piece.controlPoint(i + 1).minus(piece.controlPoint(i));
            spread = Math.max(spread, leg.dot(chord) > 0 ? sine(leg, chord) : leg.norm() == 0 ? 0 : 1);
        }
        return spread;
    }

    private static double sine(Vector3 one, Vector3 other) {
        return one.cross(other).norm() / (one.norm() * other.norm());
    }

    /** Refines a contact by Newton's method, from the chords' closest points, for as long as the distance decreases. */
    private Contact refine(Bezier a, Bezier b) {
        PieceProjection ontoA = new PieceProjection(a);
        PieceProjection ontoB = new PieceProjection(b);
        double[][] hodographA = a.hodograph();
        double[][] hodographB = b.hodograph();
        double u = ontoA.closest(a.chord().point(a.chord().fraction(b.chord())));
        double v = ontoB.closest(a.point(u));
        Contact best = Contact.of(a, u, b, v);
        for (int step = 0; step < NEWTON_STEPS && best.distance() > 0; step++) {
            Vector3 alongB = b.velocity(hodographB, v);
            Vector3 normal = a.velocity(hodographA, u).cross(alongB);
            double shift = b.point(v).minus(best.point()).cross(alongB).dot(normal) / normal.dot(normal);
            u = Double.isFinite(shift) ? Math.max(0, Math.min(1, u + shift)) : u;
            v = ontoB.closest(a.point(u));
            Contact next = Contact.of(a, u, b, v);
            if (next.distance() >= best.distance()) {
                break;
            }
            best = next;
        }
        return best;
    }
}
