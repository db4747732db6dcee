package org.batten.geometry.service;

import org.batten.geometry.Approximation;
import org.batten.geometry.Cancellation;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.NurbsCurve;
import org.batten.geometry.curve.PowerCurve;
import org.batten.geometry.internal.power.StandardPowerForms;
import org.osgi.annotation.versioning.ProviderType;

/** Converts between B-splines and piecewise power form (Ryu, Cho and Kim). */
@ProviderType
public interface PowerForms {
    /** Returns the implementation, for use without OSGi. */
    static PowerForms standard() {
        return new StandardPowerForms();
    }

    /** Expands each span about its start. See {@link #roundingBound} for what that costs at a high degree. */
    PowerCurve toPower(Curve curve);

    /** Returns a bound on the distance by which rounding in the coefficients can move a curve in power form. */
    double roundingBound(PowerCurve curve);

    /** Returns the B-spline with the fewest knots that stays within a tolerance of a curve in power form. */
    Approximation<NurbsCurve> toBSpline(PowerCurve curve, double tolerance, Cancellation cancellation);

    /** Returns a power form that follows its control points as they move. */
    DynamicPowerForm dynamic(NurbsCurve curve);
}
