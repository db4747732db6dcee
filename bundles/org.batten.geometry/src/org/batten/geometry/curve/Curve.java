package org.batten.geometry.curve;

import java.util.Arrays;
import java.util.List;
import org.batten.geometry.Affine;
import org.batten.geometry.Approximation;
import org.batten.geometry.Box;
import org.batten.geometry.Cancellation;
import org.batten.geometry.GeometryException;
import org.batten.geometry.Vector3;
import org.batten.geometry.internal.math.Precision;
import org.batten.geometry.internal.math.Require;
import org.batten.geometry.internal.measure.ArcLength;
import org.batten.geometry.internal.measure.TightBounds;
import org.batten.geometry.internal.power.PowerSpans;
import org.batten.geometry.internal.spline.Domain;
import org.batten.geometry.internal.spline.SharedArrays;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A parametric curve in the plane or in space, defined on the domain from {@link #start()} to {@link #end()}.
 *
 * <p>Curves are immutable and safe to share between threads. Two curves are equal if they have the same type and
 * exactly the same definition. Every factory validates its input, and throws a {@link GeometryException} that names the
 * bad value; such messages count list items from 0.
 *
 * <pre>{@code
 * Curve curve = Curves.polyline(List.of(Vector3.ZERO, Vector3.of(3, 0), Vector3.of(3, 4)));
 * Vector3 corner = curve.point(1); // (3, 0, 0)
 * double length = curve.length(); // 7
 * Curve moved = curve.transformed(Affine.translation(Vector3.of(10, 0)));
 * }</pre>
 */
public abstract sealed class Curve
        permits NurbsCurve,
                HermiteCurve,
                PowerCurve,
                ExtendedCurve,
                TrimmedCurve,
                RemadeCurve,
                OffsetCurve,
                TransformedCurve,
                BridgeCurve,
                CompositeCurve {
    /** The highest order of derivative that can be requested. The factorial of the next would overflow a double. */
    public static final int MAX_ORDER = 170;

    /**
     * The default relative tolerance. End points coincide if they are within this fraction of the curve's size, and
     * lengths and offsets are computed to this accuracy.
     */
    public static final double PRECISION = Precision.RELATIVE;

    static {
        SharedArrays.register(new KernelAccess());
    }

    private volatile @Nullable Approximation<NurbsCurve> nurbs;

    /** A race only computes it twice, since the fields of a box are final. */
    private @Nullable Box bounds;

    Curve() {}

    /** Returns 2 for a curve that is defined in the xy plane, and 3 for one that is defined in space. */
    public abstract int dimension();

    /** Returns the parameter at which the domain starts. */
    public abstract double start();

    /** Returns the parameter at which the domain ends. */
    public abstract double end();

    /**
     * Tells whether the curve repeats beyond its domain, so that every finite parameter is valid. The point at which
     * the domain's end joins its start is called the seam.
     */
    public abstract boolean isPeriodic();

    /** Returns the point and its derivatives at a parameter of the domain. */
    abstract Vector3[] evaluate(double t, int order, Side side);

    /** Converts to a NURBS curve with the same parameters. */
    abstract Approximation<NurbsCurve> convert(double tolerance, Cancellation cancellation);

    /** Returns the values that define the curve, for {@link #equals} and {@link #hashCode}. */
    abstract @Nullable Object[] definition();

    /** Returns a rough bounding box, from which to derive tolerances. It never converts an offset, so it is cheap. */
    abstract Box extent();

    /**
     * Returns the point at a parameter.
     *
     * @throws GeometryException if the parameter is not finite, or is outside the domain of a non-periodic curve
     */
    public final Vector3 point(double t) {
        return evaluate(Domain.normalise(t, start(), end(), isPeriodic()), 0, Side.AFTER)[0];
    }

    /** Returns the point at the start of the domain. */
    public final Vector3 startPoint() {
        return point(start());
    }

    /** Returns the point at the end of the domain. */
    public final Vector3 endPoint() {
        return point(end());
    }

    /**
     * Returns the point and its derivatives with respect to the parameter. At a knot, they come from the span that
     * starts there.
     *
     * @param t the parameter
     * @param order the highest order of derivative, from 0 to {@link #MAX_ORDER}
     * @return {@code order + 1} vectors: the point, the first derivative, and so on
     * @throws GeometryException if the parameter or the order is out of range
     */
    public final List<Vector3> derivatives(double t, int order) {
        Require.between("the order of the derivative", order, 0, MAX_ORDER);
        return List.of(evaluate(Domain.normalise(t, start(), end(), isPeriodic()), order, Side.AFTER));
    }

    /**
     * Returns the point and its one-sided derivatives with respect to the parameter.
     *
     * @param t the parameter
     * @param order the highest order of derivative, from 0 to {@link #MAX_ORDER}
     * @param side which span to use if {@code t} is a knot or the seam of a periodic curve
     * @return {@code order + 1} vectors: the point, the first derivative, and so on
     * @throws GeometryException if the parameter or the order is out of range
     */
    public final List<Vector3> derivatives(double t, int order, Side side) {
        Require.between("the order of the derivative", order, 0, MAX_ORDER);
        return List.of(evaluate(Domain.onSide(t, start(), end(), isPeriodic(), side.limit()), order, side));
    }

    /** Tells whether the curve ends where it starts, within {@link #PRECISION} of its size. */
    public final boolean isClosed() {
        return isPeriodic() || startPoint().distance(endPoint()) <= extent().tolerance(PRECISION);
    }

    /** Returns the tight bounding box of the curve, not that of its control points. The result is cached. */
    public final Box bounds() {
        Box known = bounds;
        if (known == null) {
            known = TightBounds.of(toNurbs().spline());
            bounds = known;
        }
        return known;
    }

    /** Returns the arc length in model units, with a relative error of at most {@link #PRECISION}. */
    public final double length() {
        return length(PRECISION);
    }

    /**
     * Returns the arc length in model units.
     *
     * @param tolerance the greatest relative error; values below 1e-14 are treated as 1e-14
     * @throws GeometryException if the tolerance is not positive
     */
    public final double length(double tolerance) {
        return ArcLength.of(toNurbs().spline(), Require.positive("the tolerance", tolerance));
    }

    /**
     * Returns the curve as a NURBS curve with the same parametrisation. The conversion is exact, except that offsets
     * are approximated within {@link #PRECISION} of their size, and gaps in a composite curve are closed. The result is
     * cached.
     */
    public final NurbsCurve toNurbs() {
        if (this instanceof NurbsCurve self) {
            return self;
        }
        Approximation<NurbsCurve> known = nurbs;
        if (known == null) {
            known = convert(extent().tolerance(PRECISION), Cancellation.NEVER);
            nurbs = known;
        }
        return known.value();
    }

    /**
     * Returns the curve as a NURBS curve with the same parametrisation, together with the error of the conversion.
     *
     * @param tolerance the greatest deviation of an approximated offset, in model units; other curves need none
     * @param cancellation polled while an offset is approximated
     * @throws GeometryException if the tolerance is not positive, or an offset cannot be approximated within it
     * @throws java.util.concurrent.CancellationException if the work is cancelled
     */
    public final Approximation<NurbsCurve> toNurbs(double tolerance, Cancellation cancellation) {
        Approximation<NurbsCurve> known = nurbs;
        Require.positive("the tolerance", tolerance);
        return known != null && known.error() == 0 ? known : convert(tolerance, cancellation);
    }

    /** Prepares the curve for bulk evaluation and drawing. That takes linear time, so keep the result. */
    public final Evaluator evaluator() {
        return new PowerSpans(toNurbs().spline());
    }

    /**
     * Returns the curve under an affine transformation. NURBS, Hermite, power-form and composite curves keep their
     * type; the others are wrapped in a {@link TransformedCurve}.
     */
    public Curve transformed(Affine map) {
        return TransformedCurve.of(this, map);
    }

    /** Returns the dimension that the curve has after a transformation. */
    final int dimensionAfter(Affine map) {
        return map.column(0).z() == 0 && map.column(1).z() == 0 && map.column(3).z() == 0 ? dimension() : 3;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return this == other
                || other instanceof Curve that
                        && getClass() == that.getClass()
                        && Arrays.deepEquals(definition(), that.definition());
    }

    @Override
    public final int hashCode() {
        return Arrays.deepHashCode(definition());
    }

    @Override
    public final String toString() {
        return getClass().getSimpleName() + "[" + dimension() + "D, " + start() + " to " + end() + "]";
    }
}
