package org.batten.geometry.internal.shape;

import java.util.Optional;
import org.batten.geometry.GeometryException;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.Side;
import org.batten.geometry.internal.math.Coordinates;
import org.batten.geometry.internal.spline.CurveAccess;
import org.batten.geometry.internal.spline.RationalBasis;
import org.batten.geometry.internal.spline.Spline;

/** The direction in which a curve moves, also where its first derivative is zero. */
public final class Tangents {
    private Tangents() {}

    /** Returns the unit tangent from one side of a parameter, unless the curve stands still for that whole span. */
    public static Optional<Vector3> of(Curve curve, double t, Side side) {
        Spline spline = CurveAccess.spline(curve);
        return of(spline, spline.onSide(t, side), side);
    }

    /** Returns the unit tangent: along the first derivative that stands out from the rounding of the coordinates. */
    public static Optional<Vector3> of(Spline spline, double t, Side side) {
        int span = spline.span(t, side);
        boolean arriving = t == spline.end() || side == Side.BEFORE && t > spline.start();
        Vector3[] derivatives = spline.derivatives(t, spline.degree(), side);
        for (int k = 1; k < derivatives.length; k++) {
            if (derivatives[k].norm() > noise(spline, span, t, k)) {
                return Optional.of(derivatives[k].unit().times(arriving && k % 2 == 0 ? -1 : 1));
            }
        }
        return Optional.empty();
    }

    /** Returns the unit tangent, or refuses. */
    public static Vector3 require(Curve curve, double t, Side side) {
        return of(curve, t, side)
                .orElseThrow(() -> new GeometryException(
                        "the curve stands still at parameter " + t + ", so it has no tangent there"));
    }

    /** Returns how large a derivative of some order can be through the rounding of the control points alone. */
    public static double noise(Spline spline, int span, double t, int order) {
        double[] basis = RationalBasis.derivatives(spline, span, t, order)[order];
        double reach = 0;
        double sum = 0;
        for (int j = 0; j < basis.length; j++) {
            int row = span - spline.degree() + j;
            double weight = Math.abs(spline.weight(row));
            reach = Math.max(
                    reach,
                    weight == 0
                            ? 0
                            : Coordinates.at(spline.rows(), row * spline.width())
                                            .norm()
                                    / weight);
            sum += Math.abs(basis[j]);
        }
        return 16 * Math.ulp(reach) * sum;
    }
}
