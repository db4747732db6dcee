package org.batten.geometry.service;

import org.batten.geometry.Approximation;
import org.batten.geometry.Cancellation;
import org.batten.geometry.GeometryException;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.NurbsCurve;
import org.batten.geometry.internal.fitting.StandardCurveFitting;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** Makes curves through or near points, and smooths curves. Results are 2D where every z is zero. */
@ProviderType
public interface CurveFitting {
    /** Returns the implementation, for use without OSGi. */
    static CurveFitting standard() {
        return new StandardCurveFitting();
    }

    /** Returns the C2 cubic spline through points, with knots at their parameters: natural, or periodic if closed. */
    NurbsCurve cubic(Sites sites);

    /**
     * Returns the open C2 cubic spline with given first derivatives at its ends. An end whose derivative is null is
     * natural: its second derivative is zero.
     */
    NurbsCurve cubic(Sites sites, @Nullable Vector3 startDerivative, @Nullable Vector3 endDerivative);

    /**
     * Returns the spline of a degree through points, with knots that suit their parameters. With a degree one less than the
     * number of open points, that is their Lagrange polynomial.
     *
     * @throws GeometryException if there are too few points, or if rounding makes the result miss them
     */
    NurbsCurve interpolate(Sites sites, int degree);

    /**
     * Returns a least-squares curve with few control points that passes within a tolerance of every point, and through
     * the first and last. The error is the greatest distance of a point.
     */
    Approximation<NurbsCurve> fit(Sites sites, int degree, double tolerance, Cancellation cancellation);

    /**
     * Returns a polynomial curve with few control points within a tolerance of a curve, with the same ends and the same
     * corners of 15° or more. The error bounds the Hausdorff distance.
     */
    Approximation<NurbsCurve> fit(Curve curve, int degree, double tolerance, Cancellation cancellation);

    /**
     * Makes the curvature vary less, moving no point of the curve by more than a tolerance. Knots, weights, ends and
     * corners stay. If nothing can be gained, the curve comes back as it is.
     *
     * @param curve the curve
     * @param tolerance the greatest move
     * @param holdTangents whether the tangents at the ends stay too
     * @param cancellation polled as the work goes on
     */
    Approximation<NurbsCurve> fair(Curve curve, double tolerance, boolean holdTangents, Cancellation cancellation);
}
