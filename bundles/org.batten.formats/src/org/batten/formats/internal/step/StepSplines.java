package org.batten.formats.internal.step;

import java.util.stream.IntStream;
import org.batten.formats.internal.reading.BadEntity;
import org.batten.formats.internal.reading.Splines;
import org.batten.formats.internal.text.Decimals;
import org.batten.geometry.curve.NurbsCurve;

/** The forms of B_SPLINE_CURVE. */
final class StepSplines {
    private StepSplines() {}

    static NurbsCurve of(Instance curve) {
        Values spline = curve.attributes("B_SPLINE_CURVE", 1);
        double degree = spline.number(0);
        if (degree < 1 || degree > NurbsCurve.MAX_DEGREE) {
            throw new BadEntity(
                    "the degree is " + Decimals.shown(degree) + "; it must be from 1 to " + NurbsCurve.MAX_DEGREE);
        }
        double[] points = spline.list(1).points();
        double[] weights = curve.is("RATIONAL_B_SPLINE_CURVE")
                ? curve.attributes("RATIONAL_B_SPLINE_CURVE", 6).list(0).numbers()
                : null;
        return Splines.of((int) degree, knots(curve, (int) degree, points.length / 3), points, weights);
    }

    private static double[] knots(Instance curve, int degree, int count) {
        if (curve.is("B_SPLINE_CURVE_WITH_KNOTS")) {
            Values given = curve.attributes("B_SPLINE_CURVE_WITH_KNOTS", 6);
            return expanded(given.list(0).numbers(), given.list(1).numbers(), count + degree + 1);
        }
        if (curve.is("UNIFORM_CURVE")) {
            return IntStream.rangeClosed(-degree, count).asDoubleStream().toArray();
        }
        if (curve.is("BEZIER_CURVE") && (count - 1) % degree != 0) {
            throw new BadEntity(count + " control points make no Bézier segments of degree " + degree);
        }
        return Splines.clampedKnots(degree, count, curve.is("BEZIER_CURVE") ? degree : 1);
    }

    private static double[] expanded(double[] multiplicities, double[] values, int needed) {
        if (multiplicities.length != values.length) {
            throw new BadEntity("it has " + values.length + " knots and " + multiplicities.length + " multiplicities");
        }
        double total = 0;
        for (double multiplicity : multiplicities) {
            total += Math.max(0, (int) multiplicity);
        }
        if (total != needed) {
            throw new BadEntity("its multiplicities give " + Decimals.shown(total)
                    + " knots, but its control points need " + needed);
        }
        double[] knots = new double[needed];
        for (int i = 0, at = 0; i < values.length; i++) {
            for (int copy = 0; copy < (int) multiplicities[i]; copy++) {
                knots[at++] = values[i];
            }
        }
        return knots;
    }
}
