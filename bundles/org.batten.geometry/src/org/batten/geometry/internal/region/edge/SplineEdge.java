package org.batten.geometry.internal.region.edge;

import java.util.function.ToDoubleFunction;
import org.batten.geometry.Box;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.internal.math.Bernstein;
import org.batten.geometry.internal.math.Coordinates;
import org.batten.geometry.internal.math.Quadrature;
import org.batten.geometry.internal.math.Roots;
import org.batten.geometry.internal.math.Segment;
import org.batten.geometry.internal.measure.ArcLength;
import org.batten.geometry.internal.measure.TightBounds;
import org.batten.geometry.internal.spline.Bezier;
import org.batten.geometry.internal.spline.CubicProjection;

/**
 * A Bézier piece of a free-form curve. It remembers that curve, so that neighbouring pieces can be put together again.
 */
public final class SplineEdge extends Edge {
    /** Lengths and areas are integrated to this part of the piece's size. */
    private static final double ACCURACY = 1e-12;

    private final Curve base;
    private final Bezier piece;
    private final double sagitta;

    /** The length, or 0 until it is first needed. */
    private volatile double length;

    SplineEdge(int source, Curve base, Bezier piece) {
        super(source, piece.first(), piece.last());
        this.base = base;
        this.piece = piece;
        this.sagitta = innerShare() * piece.flatness();
    }

    /** Returns the greatest share that the inner control points have in any point of the piece. */
    private double innerShare() {
        return piece.rational() ? 1 : 1 - 2.0 / (1L << piece.degree());
    }

    /** Returns the curve that this is a piece of. */
    Curve base() {
        return base;
    }

    /** Returns the piece, whose parameter range is that of the base. */
    Bezier piece() {
        return piece;
    }

    /** Tells whether the edge runs the same way as its curve. */
    public boolean isForward() {
        return piece.from() <= piece.to();
    }

    /** Tells whether another edge is the next piece of the same curve. */
    public boolean continuesIn(Edge other) {
        return other instanceof SplineEdge next
                && next.base == base
                && next.source() == source()
                && next.isForward() == isForward()
                && Math.abs(next.piece.from() - piece.to()) <= ACCURACY * (base.end() - base.start());
    }

    @Override
    Vector3 innerPoint(double t) {
        return piece.point(t);
    }

    @Override
    public Vector3 tangent(double t) {
        Vector3 velocity = Bernstein.value(piece.hodograph(), t);
        return unitOrZero(velocity.norm() > 0 ? velocity : end().minus(start()));
    }

    @Override
    public double length() {
        if (length == 0) {
            length = ArcLength.of(new Bezier(0, 1, piece.axes()).toSpline(), ACCURACY);
        }
        return length;
    }

    @Override
    public double sagitta() {
        return sagitta;
    }

    @Override
    public Box bounds() {
        return TightBounds.of((isForward() ? piece : piece.part(1, 0)).toSpline());
    }

    @Override
    public double closest(Vector3 point) {
        if (point.distance(start()) == 0 || point.distance(end()) == 0) {
            return point.distance(start()) == 0 ? 0 : 1;
        }
        double quick =
                piece.degree() == 3 && !piece.rational() ? new CubicProjection(piece).closest(point) : Double.NaN;
        if (!Double.isNaN(quick)) {
            return quick;
        }
        Bezier local = piece.relativeTo(point, 1);
        double best = start().distance(point) <= end().distance(point) ? 0 : 1;
        for (double t : Roots.of(Bernstein.dot(local.axes(), local.hodograph()))) {
            best = local.point(t).norm() < local.point(best).norm() ? t : best;
        }
        return best;
    }

    @Override
    public double distanceAtLeast(Vector3 point) {
        Segment chord = chord();
        Vector3 offset = point.minus(chord.point(chord.fraction(point)));
        double distance = offset.norm();
        if (distance >= sagitta || distance == 0) {
            return distance - sagitta;
        }
        // The control points bound how far the piece reaches from the chord towards the point. That may be past it.
        double ends =
                Math.max(start().minus(point).dot(offset), end().minus(point).dot(offset));
        double inner = ends;
        for (int i = 1; i < piece.degree(); i++) {
            double height = piece.controlPoint(i).minus(point).dot(offset);
            inner = height > inner ? height : inner;
        }
        return -Coordinates.lerp(ends, inner, innerShare()) / distance;
    }

    @Override
    public double distanceAsTwin(Edge other) {
        return other instanceof SplineEdge twin
                ? piece.controlDistance(twin.piece, runsAgainst(twin))
                : Double.POSITIVE_INFINITY;
    }

    @Override
    public Edge part(double from, double to) {
        return new SplineEdge(source(), base, piece.part(from, to));
    }

    /** Moves the first and the last control point. */
    @Override
    public Edge withEnds(Vector3 newStart, Vector3 newEnd) {
        double[][] axes = piece.axes().clone();
        int last = piece.degree();
        for (int k = 0; k < 3; k++) {
            axes[k] = axes[k].clone();
            axes[k][0] = newStart.get(k) * (piece.rational() ? axes[3][0] : 1);
            axes[k][last] = newEnd.get(k) * (piece.rational() ? axes[3][last] : 1);
        }
        return new SplineEdge(source(), base, new Bezier(piece.from(), piece.to(), axes));
    }

    @Override
    public boolean advancesAlong(Vector3 direction) {
        return piece.advancesAlong(direction);
    }

    @Override
    public double capArea(Vector3 normal) {
        return fan(normal, point -> 0.5, 2);
    }

    @Override
    public Vector3 capMoment(Vector3 normal) {
        return Vector3.of(fan(normal, Vector3::x, 3), fan(normal, Vector3::y, 3), fan(normal, Vector3::z, 3))
                .times(1.0 / 3);
    }

    /** Integrates a weight over the thin triangles from the start. The result is a length to the given power. */
    private double fan(Vector3 normal, ToDoubleFunction<Vector3> weight, int power) {
        Bezier local = piece.relativeTo(start(), 1);
        double[][] hodograph = local.hodograph();
        return Quadrature.adaptive(
                t -> {
                    Vector3 point = local.point(t);
                    return weight.applyAsDouble(point)
                            * point.cross(local.velocity(hodograph, t)).dot(normal);
                },
                0,
                1,
                ACCURACY * Math.pow(local.polygonLength(), power));
    }
}
