package org.batten.geometry.curve;

import static org.batten.geometry.CurveAssertions.assertNear;
import static org.batten.geometry.RandomCurves.xy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.batten.geometry.Affine;
import org.batten.geometry.RandomCurves;
import org.batten.geometry.Reference;
import org.batten.geometry.Vector3;
import org.junit.jupiter.api.Test;

class ConicsTest {
    @Test
    void theFullEllipseHasTheTextbooksKnotsAndWeights() {
        NurbsCurve ellipse = RandomCurves.ellipse(3, 2);
        double[] quarters =
                Arrays.stream(ellipse.knots()).map(knot -> knot / (Math.PI / 2)).toArray();
        assertArrayEquals(new double[] {-1, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5}, quarters, 1e-15);
        double w = Math.cos(Math.PI / 4);
        assertArrayEquals(new double[] {1, w, 1, w, 1, w, 1, w}, ellipse.weights());
        assertArrayEquals(
                new double[] {3, 0, 3, 2, 0, 2, -3, 2, -3, 0, -3, -2, 0, -2, 3, -2}, ellipse.coordinates(), 0);
    }

    @Test
    void polylinesHaveTheTextbooksKnots() {
        assertArrayEquals(
                new double[] {0, 0, 1, 1}, Curves.segment(Vector3.X, Vector3.Y).knots());
        assertArrayEquals(
                new double[] {0, 0, 1, 2, 2},
                Curves.polyline(xy(0, 0, 1, 0, 1, 1)).knots());
        NurbsCurve square = Curves.polygon(xy(0, 0, 1, 0, 1, 1, 0, 1));
        assertArrayEquals(new double[] {-1, 0, 1, 2, 3, 4, 5}, square.knots());
        assertEquals(4, square.length());
        assertEquals(Vector3.of(0, 0.5), square.point(-0.5));
    }

    @Test
    void parabolasAndHyperbolasMeetTheirEquations() {
        for (Vector3 point : Reference.samples(Curves.parabola(Vector3.ZERO, Vector3.Y, Vector3.X, -1, 3), 50)) {
            assertEquals(point.x() * point.x(), point.y(), 1e-14);
        }
        for (Vector3 point : Reference.samples(Curves.hyperbola(Vector3.ZERO, Vector3.X, Vector3.Y, -1, 2), 50)) {
            assertEquals(1, point.x() * point.x() - point.y() * point.y(), 1e-13);
        }
    }

    @Test
    void arcsOfAnySweepAreExactAndAreRecognisedAgain() {
        Random random = new Random(6);
        for (int i = 0; i < 200; i++) {
            Affine place = Affine.rotation(RandomCurves.point(random), random.nextDouble(6))
                    .then(Affine.translation(RandomCurves.point(random)));
            double minor = i % 2 == 0 ? 2 : random.nextDouble(0.1, 1.9);
            double sweep = i % 10 < 2 ? 2 * Math.PI : random.nextDouble(0.05, 6.2) * (i % 3 == 0 ? -1 : 1);
            EllipticArc arc = new EllipticArc(
                    Vector3.ZERO, Vector3.of(2, 0), Vector3.of(0, minor), random.nextDouble(-7, 7), sweep);
            for (Vector3 point : Reference.samples(arc.toNurbs(), 20)) {
                assertEquals(1, Math.hypot(point.x() / 2, point.y() / minor), 1e-14);
            }
            NurbsCurve curve = arc.toNurbs().transformed(place);
            EllipticArc found = EllipticArc.recognise(curve, 1e-9).orElseThrow();
            assertEquals(2, found.first().norm(), 1e-7);
            assertEquals(minor, found.second().norm(), 1e-7);
            assertEquals(Math.abs(sweep), found.sweep(), 1e-7);
            assertNear(curve.startPoint(), found.point(found.startAngle()), 1e-9);
            assertNear(curve.endPoint(), found.toNurbs().endPoint(), 1e-9);
        }
    }

    @Test
    void otherQuadraticsAreNoEllipses() {
        assertTrue(EllipticArc.recognise(Curves.conic(Vector3.X, Vector3.of(1, 1), Vector3.Y, 2), 1e-9)
                .isEmpty());
        NurbsCurve circle = RandomCurves.circle();
        double[] weights = circle.weights();
        weights[3] += 1e-3;
        assertTrue(EllipticArc.recognise(circle.withControlPoints(circle.controlPoints(), weights), 1e-9)
                .isEmpty());
    }
}
