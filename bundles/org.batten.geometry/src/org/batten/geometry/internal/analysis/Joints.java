package org.batten.geometry.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.Side;
import org.batten.geometry.internal.shape.Tangents;
import org.batten.geometry.internal.spline.Bezier;
import org.batten.geometry.internal.spline.CurveAccess;
import org.batten.geometry.internal.spline.Spline;
import org.batten.geometry.service.CurveEnd;
import org.batten.geometry.service.Joint;

/** Measures continuity. Each side carries the rounding of its own values, and a difference within that is 0. */
public final class Joints {
    private Joints() {}

    /** One side of a joint, with its tangent pointing away from the joint. */
    private record Branch(Vector3 point, Vector3 tangent, Vector3 curvature, double[] noise) {
        static Branch of(Spline spline, double t, Side side) {
            int span = spline.span(t, side);
            Vector3[] d = spline.derivatives(t, 2, side);
            double[] noise = {Tangents.noise(spline, span, t, 0), Tangents.noise(spline, span, t, 1), 0};
            double speed = d[1].norm();
            double sign = side == Side.BEFORE ? -1 : 1;
            if (speed <= noise[1]) {
                Vector3 tangent =
                        Tangents.of(spline, t, side).orElse(Vector3.ZERO).times(sign);
                double length = Bezier.of(spline, span).polygonLength();
                noise[1] = length == 0 ? 0 : noise[0] * spline.degree() / length;
                return new Branch(d[0], tangent, Vector3.of(Double.NaN, Double.NaN), noise);
            }
            noise[1] /= speed;
            noise[2] = (Tangents.noise(spline, span, t, 2) + 3 * noise[1] * d[2].norm()) / speed / speed;
            return new Branch(d[0], d[1].unit().times(sign), LocalShapes.curvatureVector(d[1], d[2]), noise);
        }
    }

    /** Returns the joints at the inner breaks, after the one at the seam if the curve is closed. */
    public static List<Joint> of(Curve curve) {
        Spline spline = CurveAccess.spline(curve);
        double[] breaks = spline.breaks();
        List<Joint> joints = new ArrayList<>();
        if (curve.isClosed()) {
            joints.add(measure(
                    spline.start(),
                    Branch.of(spline, spline.start(), Side.AFTER),
                    Branch.of(spline, spline.end(), Side.BEFORE)));
        }
        for (int i = 1; i + 1 < breaks.length; i++) {
            joints.add(at(spline, breaks[i]));
        }
        return joints;
    }

    private static Joint at(Spline spline, double t) {
        if (spline.degree() - spline.multiplicity(t) >= 2) {
            Vector3[] d = spline.derivatives(t, 2, Side.AFTER);
            if (d[1].norm() > 0) {
                return new Joint(
                        t,
                        d[0],
                        0,
                        0,
                        0,
                        LocalShapes.curvatureVector(d[1], d[2]).norm());
            }
        }
        return measure(t, Branch.of(spline, t, Side.AFTER), Branch.of(spline, t, Side.BEFORE));
    }

    /** Returns the joint between ends of two curves. */
    public static Joint between(Curve first, CurveEnd firstEnd, Curve second, CurveEnd secondEnd) {
        return measure(firstEnd.parameter(first), branch(first, firstEnd), branch(second, secondEnd));
    }

    private static Branch branch(Curve curve, CurveEnd end) {
        return Branch.of(
                CurveAccess.spline(curve), end.parameter(curve), end == CurveEnd.START ? Side.AFTER : Side.BEFORE);
    }

    private static Joint measure(double parameter, Branch a, Branch b) {
        boolean moving = a.tangent.norm() > 0 && b.tangent.norm() > 0;
        double[] values = {
            a.point.distance(b.point),
            moving ? a.tangent.angle(b.tangent.times(-1)) : 0,
            a.curvature.distance(b.curvature)
        };
        for (int k = 0; k < values.length; k++) {
            values[k] = values[k] <= a.noise[k] + b.noise[k] ? 0 : values[k];
        }
        return new Joint(
                parameter, a.point, values[0], values[1], values[2], Math.max(a.curvature.norm(), b.curvature.norm()));
    }
}
