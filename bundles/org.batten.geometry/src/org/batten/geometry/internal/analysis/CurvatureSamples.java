package org.batten.geometry.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.internal.math.Bernstein;
import org.batten.geometry.internal.math.Roots;
import org.batten.geometry.internal.spline.Bezier;
import org.batten.geometry.internal.spline.Knots;

/**
 * Samples a piece at its ends and at the roots of the polynomials that govern its curvature. Between two neighbouring
 * samples the curvature is monotonic, so the samples hold every extreme, inflection and cusp.
 */
final class CurvatureSamples {
    /** Slower than this part of a piece's mean speed, the radius is below {@link Curve#PRECISION} of its size. */
    private static final double STANDSTILL = Math.sqrt(Curve.PRECISION);

    /**
     * The bending at one place.
     *
     * @param parameter the curve's parameter
     * @param point the place
     * @param tangent the unit tangent, or zero where the curve stands still
     * @param binormal as long as the curvature, along the axis of bending
     * @param noise the curvature that counts as none here
     */
    record Sample(double parameter, Vector3 point, Vector3 tangent, Vector3 binormal, double noise) {
        double curvature() {
            return binormal.norm();
        }

        boolean standsStill() {
            return tangent.norm() == 0;
        }
    }

    private CurvatureSamples() {}

    /** Returns a piece's samples in order. One that has no length has none. */
    static List<Sample> of(Bezier given) {
        double size = given.polygonLength();
        double rounding = given.hull().tolerance(0);
        if (size <= rounding) {
            return List.of();
        }
        Bezier piece = given.withUnitWeight().relativeTo(given.first(), 1 / size);
        double[][] velocity = piece.hodograph();
        double[][] bending = Bernstein.cross(velocity, derivative(velocity));
        double[] speedSquared = Bernstein.dot(velocity, velocity);
        double noise = rounding / size * piece.degree() * piece.degree();
        int main = 0;
        for (int axis = 1; axis < 3; axis++) {
            main = Bernstein.magnitude(bending[axis]) > Bernstein.magnitude(bending[main]) ? axis : main;
        }
        double[] places = Knots.merged(new double[] {0, 1}, Roots.of(Bernstein.derivative(speedSquared)));
        double greatest = Bernstein.magnitude(bending[main]);
        if (greatest > noise) {
            places = Knots.merged(places, Roots.of(bending[main]));
            places = Knots.merged(places, Roots.of(curvatureSlope(bending, speedSquared, piece.weights())));
        }
        List<Sample> samples = new ArrayList<>();
        for (double u : places) {
            Vector3 direction = Bernstein.value(velocity, u);
            double w = Bernstein.value(piece.weights(), u);
            double speed = direction.norm() / (w * w);
            if (speed <= STANDSTILL) {
                samples.add(new Sample(given.parameter(u), given.point(u), Vector3.ZERO, Vector3.ZERO, 0));
            } else {
                double scale = 1 / (Math.pow(w, 4) * Math.pow(speed, 3) * size);
                Vector3 binormal = Bernstein.value(bending, u).times(scale);
                samples.add(new Sample(
                        given.parameter(u),
                        given.point(u),
                        direction.unit(),
                        binormal,
                        (noise + Curve.PRECISION * greatest) * scale));
            }
        }
        return samples;
    }

    /** With hodograph D and c = D × D′, κ² = |c|²w⁴ / |D|⁶. Returns a polynomial with the sign of its derivative. */
    private static double[] curvatureSlope(double[][] bending, double[] speedSquared, double[] weights) {
        double[] square = Bernstein.dot(bending, bending);
        double[] slope = Bernstein.sum(
                Bernstein.product(Bernstein.derivative(square), speedSquared),
                -3,
                Bernstein.product(square, Bernstein.derivative(speedSquared)));
        if (weights.length == 1) {
            return slope;
        }
        double[] byWeight = Bernstein.product(Bernstein.product(square, speedSquared), Bernstein.derivative(weights));
        return Bernstein.sum(Bernstein.product(slope, weights), 4, byWeight);
    }

    private static double[][] derivative(double[][] vector) {
        return new double[][] {
            Bernstein.derivative(vector[0]), Bernstein.derivative(vector[1]), Bernstein.derivative(vector[2])
        };
    }
}
