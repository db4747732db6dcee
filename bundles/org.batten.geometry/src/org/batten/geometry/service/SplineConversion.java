package org.batten.geometry.service;

import java.util.List;
import org.batten.geometry.Approximation;
import org.batten.geometry.Cancellation;
import org.batten.geometry.GeometryException;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.HermiteCurve;
import org.batten.geometry.curve.NurbsCurve;
import org.batten.geometry.internal.conversion.StandardSplineConversion;
import org.osgi.annotation.versioning.ProviderType;

/** Converts between the forms of a spline. Shape and parameters stay. */
@ProviderType
public interface SplineConversion {
    /** How far Minkin's conversion of a cubic spline goes. */
    enum Stage {
        /** Joined Bézier segments, on triple knots. */
        BEZIER,
        /** Double knots, which every Hermite spline fits exactly. */
        DOUBLE_KNOTS,
        /** Single knots wherever the spline is C2 within the tolerance. */
        COMPACT
    }

    /**
     * The result of converting a Hermite spline.
     *
     * @param curve the cubic B-spline
     * @param deviation a bound on its distance from the Hermite spline at equal parameters
     * @param keptKnots the knots that had to stay double in a compact result, because the spline is only C1 there
     */
    record Result(NurbsCurve curve, double deviation, List<Double> keptKnots) {
        /** Copies the list. */
        public Result {
            keptKnots = List.copyOf(keptKnots);
        }
    }

    /** Returns the implementation, for use without OSGi. */
    static SplineConversion standard() {
        return new StandardSplineConversion();
    }

    /** Converts a Hermite spline, open or periodic, to a B-spline in linear time. */
    Result toBSpline(HermiteCurve curve, Stage stage, double tolerance);

    /**
     * Returns a tolerance that suits the number of decimal digits in a spline's data, between 1e-9 and 1e-5 of its size.
     * Rounded data is C2 only to its last digit.
     */
    double suitableTolerance(HermiteCurve curve);

    /**
     * Converts to a Hermite spline: exactly for a C1 polynomial curve of degree 3 or less, otherwise to the tolerance.
     *
     * @throws GeometryException if the first derivative jumps by more than the tolerance can hide
     */
    Approximation<HermiteCurve> toHermite(Curve curve, double tolerance, Cancellation cancellation);

    /** Converts to joined polynomial cubics, keeping corners: exactly where that is possible, else to the tolerance. */
    Approximation<NurbsCurve> toCubics(Curve curve, double tolerance, Cancellation cancellation);

    /** Returns the Bézier segments, each on its own part of the domain and with positive weights. */
    List<NurbsCurve> toBeziers(Curve curve);

    /**
     * Returns the curve in the form that every CAD system accepts: clamped, with positive weights, and with no inner
     * knot repeated more often than the degree. There is one piece, unless the curve jumps.
     */
    List<NurbsCurve> toPortable(Curve curve);
}
