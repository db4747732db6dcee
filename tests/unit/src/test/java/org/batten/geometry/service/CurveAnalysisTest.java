package org.batten.geometry.service;

import static org.batten.geometry.Cancellation.NEVER;
import static org.batten.geometry.CurveAssertions.assertNear;
import static org.batten.geometry.CurveAssertions.assertRefused;
import static org.batten.geometry.RandomCurves.xy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.batten.geometry.Affine;
import org.batten.geometry.RandomCurves;
import org.batten.geometry.Reference;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.CompositeCurve;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.Curves;
import org.batten.geometry.curve.EllipticArc;
import org.batten.geometry.curve.NurbsCurve;
import org.batten.geometry.curve.PowerCurve;
import org.batten.geometry.curve.Side;
import org.batten.geometry.service.CharacteristicPoint.Kind;
import org.junit.jupiter.api.Test;

class CurveAnalysisTest {
    private final CurveAnalysis analysis = CurveAnalysis.standard();

    private List<Kind> kinds(Curve curve) {
        return analysis.characteristicPoints(curve, NEVER).stream()
                .map(CharacteristicPoint::kind)
                .toList();
    }

    @Test
    void theTwistedCubicHasItsKnownCurvatureAndTorsion() {
        Curve curve = PowerCurve.of(new double[] {0, 2}, 3, 3, new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1}, null);
        for (double t : Reference.parameters(curve, 10)) {
            LocalShape shape = analysis.shapeAt(curve, t, Side.AFTER).orElseThrow();
            double q = 9 * Math.pow(t, 4) + 9 * t * t + 1;
            assertEquals(
                    2 * Math.sqrt(q) / Math.pow(1 + 4 * t * t + 9 * Math.pow(t, 4), 1.5), shape.curvature(), 1e-14);
            assertEquals(3 / q, shape.torsion(), 1e-14);
            assertNear(Vector3.of(1, 2 * t, 3 * t * t).unit(), shape.tangent(), 1e-15);
        }
    }

    @Test
    void lengthAlongACircleIsItsAngle() {
        LengthTable table = analysis.lengths(RandomCurves.circle());
        for (double length = 0; length < 6.28; length += 0.37) {
            double t = table.parameterAt(length);
            assertNear(
                    Vector3.of(Math.cos(length), Math.sin(length)),
                    RandomCurves.circle().point(t),
                    1e-10);
            assertEquals(length, table.lengthAt(t), 1e-10);
        }
        assertRefused(() -> table.parameterAt(7), "7.0");
    }

    @Test
    void regionsHaveTheirKnownAreasAndCentroids() {
        Affine place = Affine.rotation(Vector3.of(1, 1, 0), 1).then(Affine.translation(Vector3.of(100, 5, 7)));
        Region ellipse = analysis.region(RandomCurves.ellipse(3, 2).transformed(place), 1e-9)
                .orElseThrow();
        assertEquals(6 * Math.PI, ellipse.area(), 1e-10);
        assertNear(place.column(3), ellipse.centroid(), 1e-10);
        assertNear(place.column(2), ellipse.normal(), 1e-10);
        Curve half = CompositeCurve.contour(
                List.of(EllipticArc.circular(Vector3.ZERO, 1, 0, Math.PI).toNurbs(), Curves.polyline(xy(-1, 0, 1, 0))),
                0);
        assertNear(
                Vector3.of(0, 4 / (3 * Math.PI)),
                analysis.region(half, 0).orElseThrow().centroid(),
                1e-12);
        assertTrue(analysis.region(Curves.polyline(xy(0, 0, 1, 0, 1, 1)), 1e-9).isEmpty());
        assertTrue(analysis.region(Curves.polygon(RandomCurves.points(new Random(1), 5)), 1e-9)
                .isEmpty());
    }

    @Test
    void anEllipseHasFourVerticesAndACircleNone() {
        for (double start : new double[] {0, 0.4}) {
            Curve ellipse = new EllipticArc(Vector3.of(50, 9), Vector3.of(3, 0), Vector3.of(0, 2), start, 2 * Math.PI)
                    .toNurbs();
            double[] curvatures = analysis.characteristicPoints(ellipse, NEVER).stream()
                    .mapToDouble(CharacteristicPoint::curvature)
                    .sorted()
                    .toArray();
            assertArrayEquals(new double[] {2 / 9.0, 2 / 9.0, 0.75, 0.75}, curvatures, 1e-10);
            assertEquals(
                    0.75, analysis.sharpestPoint(ellipse, NEVER).orElseThrow().curvature(), 1e-10);
        }
        assertEquals(List.of(), kinds(RandomCurves.circle()));
        assertEquals(List.of(), kinds(Curves.polygon(xy(0, 0, 1, 0, 1, 1))));
        assertTrue(analysis.sharpestPoint(Curves.bezier(xy(0, 0, 0.1, 0.3, 0.2, 0.6, 1, 3), null), NEVER)
                .isEmpty());
    }

    @Test
    void aCubicParabolaInflectsBetweenTwoPeaks() {
        Curve curve = PowerCurve.of(new double[] {-1, 2}, 3, 2, new double[] {-1, -1, 1, 3, 0, -3, 0, 1}, null)
                .transformed(Affine.rotation(Vector3.of(1, 2, 3), 1));
        assertEquals(List.of(Kind.CURVATURE_MAXIMUM, Kind.INFLECTION, Kind.CURVATURE_MAXIMUM), kinds(curve));
        double peak = Math.pow(45, -0.25);
        assertArrayEquals(
                new double[] {-peak, 0, peak},
                analysis.characteristicPoints(curve, NEVER).stream()
                        .mapToDouble(CharacteristicPoint::parameter)
                        .toArray(),
                1e-7);
    }

    @Test
    void aCuspIsFoundInsideASpanAndOnAKnot() {
        NurbsCurve cusped = Curves.bezier(xy(0, 0, 1, 1, 0, 1, 1, 0), null);
        CurveEditing editing = CurveEditing.standard();
        for (Curve curve : List.of(
                cusped,
                editing.insertKnots(cusped, 0.5),
                editing.insertKnots(cusped, 0.3, 0.7),
                cusped.transformed(Affine.rotation(Vector3.Z, 0.3)))) {
            List<CharacteristicPoint> points = analysis.characteristicPoints(curve, NEVER);
            assertEquals(
                    List.of(Kind.CUSP),
                    points.stream()
                            .map(CharacteristicPoint::kind)
                            .filter(kind -> kind != Kind.CURVATURE_MINIMUM)
                            .toList());
            assertEquals(0.5, analysis.sharpestPoint(curve, NEVER).orElseThrow().parameter(), 1e-9);
        }
        assertFalse(kinds(Curves.bezier(xy(0, 0, 0, 0, 1, 1, 2, 0), null)).contains(Kind.CUSP));
        assertTrue(analysis.shapeAt(cusped, 0.5, Side.AFTER).isEmpty());
    }

    @Test
    void featuresOfRandomPlaneCurvesMatchAScan() {
        Random random = new Random(2);
        for (int i = 0; i < 24; i++) {
            RandomCurves.Kind kind = i % 2 == 0 ? RandomCurves.Kind.CLAMPED : RandomCurves.Kind.PERIODIC;
            NurbsCurve curve = RandomCurves.flat(RandomCurves.curve(random, 3 + i % 3, 8, kind, i % 4 < 2));
            double[] bending = Arrays.stream(Reference.parameters(curve, 20_000))
                    .mapToObj(t -> curve.derivatives(t, 2))
                    .mapToDouble(d ->
                            d.get(1).cross(d.get(2)).z() / Math.pow(d.get(1).norm(), 3))
                    .toArray();
            long reversals = IntStream.range(1, bending.length)
                    .filter(k -> bending[k] * bending[k - 1] < 0)
                    .count();
            assertEquals(
                    reversals,
                    kinds(curve).stream().filter(Kind.INFLECTION::equals).count(),
                    "curve " + i);
            double greatest = Arrays.stream(bending).map(Math::abs).max().orElseThrow();
            CharacteristicPoint found = analysis.sharpestPoint(curve, NEVER).orElseThrow();
            assertTrue(found.curvature() >= greatest * (1 - 1e-9), found + " against " + greatest);
            List<Vector3> d = curve.derivatives(found.parameter(), 2);
            assertEquals(1, d.get(1).cross(d.get(2)).norm() / Math.pow(d.get(1).norm(), 3) / found.curvature(), 1e-9);
        }
    }

    @Test
    void jointsGiveMeasuredValues() {
        NurbsCurve arc =
                EllipticArc.circular(Vector3.of(0, 2), 2, -Math.PI / 2, 3).toNurbs();
        Joint smooth = analysis.joint(Curves.polyline(xy(-1, 0, 0, 0)), CurveEnd.END, arc, CurveEnd.START);
        assertArrayEquals(
                new double[] {0, 0, 0.5}, new double[] {smooth.gap(), smooth.angle(), smooth.curvatureJump()}, 1e-14);
        Joint slight = analysis.joint(Curves.polyline(xy(0, 1e-7, -1, 2e-7)), CurveEnd.START, arc, CurveEnd.START);
        assertArrayEquals(new double[] {1e-7, 1e-7}, new double[] {slight.gap(), slight.angle()}, 1e-14);
        for (Joint corner : analysis.joints(Curves.polygon(xy(0, 0, 1, 0, 1, 1, 0, 1)))) {
            assertEquals(Math.PI / 2, corner.angle(), 1e-15);
        }
        List<Joint> circle =
                analysis.joints(RandomCurves.circle().transformed(Affine.translation(Vector3.of(1e6, 1e6))));
        assertEquals(
                List.of(0.0, 0.0, 0.0, 0.0),
                circle.stream()
                        .map(joint -> joint.gap() + joint.angle() + joint.curvatureJump())
                        .toList());
    }
}
