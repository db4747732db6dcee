package org.batten.geometry.internal.spline;

import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.Curves;
import org.batten.geometry.curve.NurbsCurve;
import org.batten.geometry.curve.PowerCurve;
import org.eclipse.jdt.annotation.Nullable;

/** Lets the kernel's packages share arrays with curves, without copying them and without the API exposing them. */
public final class CurveAccess {
    /** What the package of the curves allows. Arrays that are handed over must never be changed again. */
    public interface Grant {
        /** Returns a curve's working form. */
        Spline spline(NurbsCurve curve);

        /** Returns the checked curve that takes over the knots, the points (three coordinates each) and the weights. */
        NurbsCurve nurbs(Spline form, int dimension, double[] points, double @Nullable [] weights);

        /** Returns the checked curve that takes over the arrays. Coefficients have three coordinates each. */
        PowerCurve power(
                double[] breaks, int degree, int dimension, double[] coefficients, double @Nullable [] denominators);

        /** Returns a polynomial curve in power form without checking it. */
        PowerCurve soundPower(double[] breaks, int degree, int dimension, double[] coefficients);
    }

    private static volatile @Nullable Grant granted;

    private CurveAccess() {}

    /** Called once, as {@link Curve} is loaded. */
    public static void grant(Grant grant) {
        granted = grant;
    }

    /** Returns the access. */
    public static Grant get() {
        Grant known = granted;
        if (known != null) {
            return known;
        }
        // Making any curve loads the class that grants it.
        Curves.segment(Vector3.ZERO, Vector3.X);
        return get();
    }

    /** Returns the working form of any curve's NURBS form. Its arrays must not be changed. */
    public static Spline spline(Curve curve) {
        return get().spline(curve.toNurbs());
    }
}
