package org.batten.geometry.curve;

import java.util.Arrays;
import java.util.Optional;
import org.batten.geometry.GeometryException;
import org.batten.geometry.Vector3;
import org.batten.geometry.internal.math.Coordinates;
import org.batten.geometry.internal.math.Require;
import org.batten.geometry.internal.spline.Domain;
import org.batten.geometry.internal.spline.Knots;

/**
 * An arc of an ellipse or a circle: center + cos θ · first + sin θ · second, for θ from {@code startAngle} to
 * {@code startAngle + sweep}. This is how CAD files describe arcs. It is not a {@link Curve}: convert with
 * {@link #toNurbs()} and {@link #recognise}.
 *
 * @param center the center
 * @param first the radius vector at θ = 0
 * @param second the radius vector at θ = π/2, which need not be perpendicular to the first
 * @param startAngle θ at the start, in radians
 * @param sweep the change of θ along the arc, in radians; negative to run backwards, and at most 2π in magnitude
 */
public record EllipticArc(Vector3 center, Vector3 first, Vector3 second, double startAngle, double sweep) {
    private static final double TURN = 2 * Math.PI;

    /** The knots of four quarter turns, which all full ellipses share. */
    private static final double[] FULL_KNOTS = Knots.periodic(
            2, 0, 2, new double[] {TURN / 4, TURN / 4, TURN / 2, TURN / 2, TURN * 3 / 4, TURN * 3 / 4}, TURN);

    /**
     * Validates the arc.
     *
     * @throws GeometryException if a number is not finite, a radius is zero, or the sweep is zero or above a full turn
     */
    public EllipticArc {
        Require.finite("the center", center);
        Require.positive("the first radius", first.norm());
        Require.positive("the second radius", second.norm());
        Require.finite("the start angle", startAngle);
        if (!(Math.abs(sweep) > 0 && Math.abs(sweep) <= TURN + Domain.rounding(startAngle, TURN))) {
            throw new GeometryException("the sweep is " + sweep + "; it must not be 0, nor more than a full turn");
        }
    }

    /**
     * Returns a circular arc parallel to the xy plane.
     *
     * @param center the center
     * @param radius the radius, in model units
     * @param startAngle the angle of the start in radians, anticlockwise from the x axis
     * @param sweep the signed angle of the arc in radians, positive for anticlockwise
     * @throws GeometryException if the radius is not positive, or the sweep is zero or above a full turn
     */
    public static EllipticArc circular(Vector3 center, double radius, double startAngle, double sweep) {
        Require.positive("the radius", radius);
        return new EllipticArc(center, Vector3.of(radius, 0), Vector3.of(0, radius), startAngle, sweep);
    }

    /**
     * Returns the arc that a curve traces, if its NURBS form is a rational quadratic that lies on one ellipse. In the
     * result, {@code first} is the semi-major axis, {@code second} is perpendicular to it, and the sweep is positive. A
     * circle gets equal radii.
     *
     * @param curve the curve to examine
     * @param tolerance the greatest distance from the ellipse, in model units
     * @return the arc, or empty if the curve is no elliptic arc
     * @throws GeometryException if the tolerance is negative
     */
    public static Optional<EllipticArc> recognise(Curve curve, double tolerance) {
        return EllipseRecognition.of(curve.toNurbs(), Require.tolerance(tolerance));
    }

    /** Tells whether the arc is a full ellipse, up to rounding. */
    public boolean isFull() {
        return Math.abs(sweep) >= TURN - Domain.rounding(startAngle, TURN);
    }

    /** Returns the point of the ellipse at θ, in radians. The angle need not lie within the arc. */
    public Vector3 point(double angle) {
        return center.plus(radius(angle));
    }

    private Vector3 radius(double angle) {
        Vector3 direction = Vector3.fromAngle(angle);
        return first.times(direction.x()).plus(direction.y(), second);
    }

    /**
     * Returns the exact quadratic NURBS curve, in equal spans of at most a quarter turn. Its parameter runs from 0 to
     * the magnitude of the sweep, and at the knots it equals the angle turned so far. A full ellipse is periodic.
     */
    public NurbsCurve toNurbs() {
        double size = isFull() ? TURN : Math.abs(sweep);
        int spans = Math.max(1, (int) Math.ceil((size - Domain.rounding(startAngle, TURN)) / (TURN / 4)));
        double step = Math.copySign(size / spans, sweep);
        double weight = Math.cos(step / 2);
        double toApex = 1 / (1 + Vector3.fromAngle(step).x());
        boolean full = isFull();
        double[] weights = new double[full ? 2 * spans : 2 * spans + 1];
        double[] points = new double[3 * weights.length];
        double[] inner = new double[2 * spans - 2];
        Vector3 from = radius(startAngle);
        for (int span = 0; span < spans; span++) {
            Vector3 to = radius(startAngle + (span + 1) * step);
            Coordinates.put(points, 6 * span, center.plus(from));
            Coordinates.put(points, 6 * span + 3, center.plus(toApex, from.plus(to)));
            weights[2 * span] = 1;
            weights[2 * span + 1] = weight;
            Arrays.fill(inner, Math.max(0, 2 * span - 2), 2 * span, size * span / spans);
            from = to;
        }
        if (!full) {
            Coordinates.put(points, 6 * spans, point(startAngle + sweep));
            weights[2 * spans] = 1;
        }
        double[] knots = full && spans == 4
                ? FULL_KNOTS
                : full ? Knots.periodic(2, 0, 2, inner, size) : Knots.clamped(2, 0, inner, size);
        return new NurbsCurve(2, knots, Coordinates.dimension(points), points, weights, full);
    }
}
