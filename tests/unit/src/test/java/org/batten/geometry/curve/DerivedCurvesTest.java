package org.batten.geometry.curve;

import static org.batten.geometry.CurveAssertions.assertNear;
import static org.batten.geometry.CurveAssertions.assertRefused;
import static org.batten.geometry.CurveAssertions.assertSameCurve;
import static org.batten.geometry.RandomCurves.xy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.batten.geometry.Affine;
import org.batten.geometry.Approximation;
import org.batten.geometry.Cancellation;
import org.batten.geometry.RandomCurves;
import org.batten.geometry.Reference;
import org.batten.geometry.Vector3;
import org.batten.geometry.service.CurveFitting;
import org.batten.geometry.service.PowerForms;
import org.batten.geometry.service.Sites;
import org.batten.geometry.service.Spacing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DerivedCurvesTest {
    private static final NurbsCurve OPEN = RandomCurves.curve(new Random(7), 4, 8, RandomCurves.Kind.UNCLAMPED, true);
    private static final NurbsCurve LOOP = RandomCurves.curve(new Random(8), 3, 7, RandomCurves.Kind.PERIODIC, true);
    private static final NurbsCurve CIRCLE = RandomCurves.circle();

    static List<Curve> curves() {
        Curve bridge = BridgeCurve.of(OPEN, OPEN);
        Curve contour = CompositeCurve.contour(List.of(OPEN, bridge), 0);
        Random random = new Random(9);
        return List.of(
                ExtendedCurve.of(OPEN, -0.3, 1.2),
                ExtendedCurve.of(OPEN, 0.2, 1.2),
                ExtendedCurve.of(OPEN, 1.5, 2),
                ExtendedCurve.of(LOOP, -1.3, 1.4),
                TrimmedCurve.of(OPEN, 0.2, 0.9),
                TrimmedCurve.of(OPEN, 1, 0),
                TrimmedCurve.of(LOOP, 0.8, 0.3, true),
                TrimmedCurve.of(LOOP, 0.3, 0.8, false),
                TrimmedCurve.of(LOOP, 0.4, 0.4, true),
                TrimmedCurve.of(LOOP, 0, 0, false),
                TrimmedCurve.of(CIRCLE, Math.PI, Math.PI, false),
                TrimmedCurve.of(contour, 1.5, 0.5, true),
                TrimmedCurve.of(CompositeCurve.of(List.of(OPEN, bridge), 0), 0.5, 1.5, false),
                RemadeCurve.of(LOOP, 10, 14),
                TransformedCurve.of(OPEN, Affine.rotation(Vector3.X, 1).then(Affine.scaling(1, 2, 3))),
                OffsetCurve.of(OPEN, Vector3.of(0.1, 0, 0.2)),
                OffsetCurve.of(RandomCurves.ellipse(2, 1), Vector3.of(0, 0, 0.8)),
                bridge,
                contour,
                CompositeCurve.of(List.of(Curves.segment(Vector3.ZERO, OPEN.startPoint()), OPEN), 0),
                HermiteCurve.of(
                        new double[] {0, 0.3, 1}, RandomCurves.points(random, 3), RandomCurves.points(random, 3)),
                HermiteCurve.periodic(
                        new double[] {0, 0.3, 1, 3}, RandomCurves.points(random, 3), RandomCurves.points(random, 3)),
                PowerForms.standard().toPower(OPEN));
    }

    @ParameterizedTest
    @MethodSource("curves")
    void theNurbsFormHasTheSameParametersAndShape(Curve curve) {
        NurbsCurve nurbs = curve.toNurbs();
        assertEquals(curve.start(), nurbs.start());
        assertEquals(curve.end(), nurbs.end());
        assertEquals(curve.isPeriodic(), nurbs.isPeriodic());
        assertSameCurve(curve, nurbs, curve instanceof OffsetCurve ? 1e-8 : 1e-13);
    }

    @ParameterizedTest
    @MethodSource("curves")
    void derivativesMatchDifferences(Curve curve) {
        for (double fraction : new double[] {0.013, 0.417, 0.977}) {
            double t = curve.start() + fraction * (curve.end() - curve.start());
            for (int order = 1; order <= 4; order++) {
                Vector3 derivative = curve.derivatives(t, order).get(order);
                assertNear(Reference.difference(curve, t, order), derivative, 1e-5 * (1 + derivative.norm()));
            }
        }
    }

    @Test
    void definitionsFollowTheTextbook() {
        Vector3 slope = OPEN.derivatives(1, 1).get(1);
        assertNear(
                OPEN.endPoint().plus(0.2, slope), ExtendedCurve.of(OPEN, 0, 2).point(1.2), 1e-14);
        assertNear(LOOP.point(0.1), TrimmedCurve.of(LOOP, 0.8, 0.3, true).point(0.3), 1e-14);
        assertNear(LOOP.point(0.9), TrimmedCurve.of(LOOP, 0.2, 0.7, false).point(0.3), 1e-14);
        assertNear(OPEN.point(0.25), RemadeCurve.of(OPEN, 2, 6).point(3), 1e-14);
        BridgeCurve bridge = BridgeCurve.of(OPEN, LOOP);
        assertNear(
                slope.unit().times(OPEN.endPoint().distance(LOOP.startPoint())),
                bridge.derivatives(0, 1).get(1),
                1e-13);
        assertEquals(LOOP.startPoint(), bridge.endPoint());
    }

    @Test
    void curvesOnCurvesOfTheirOwnKindCollapse() {
        for (boolean forward : new boolean[] {true, false}) {
            TrimmedCurve inner = TrimmedCurve.of(LOOP, forward ? 0.7 : 0.4, forward ? 0.4 : 0.7, forward);
            TrimmedCurve outer = TrimmedCurve.of(inner, 0.6, 0.1);
            assertSame(LOOP, outer.base());
            assertEquals(0.5, outer.end(), 1e-15);
            assertNear(inner.point(0.4), outer.point(0.2), 1e-14);
        }
        assertSame(OPEN, ExtendedCurve.of(ExtendedCurve.of(OPEN, -1, 2), -2, 3).base());
        assertSame(OPEN, RemadeCurve.of(RemadeCurve.of(OPEN, 1, 2), 3, 4).base());
        TransformedCurve twice =
                TransformedCurve.of(TransformedCurve.of(OPEN, Affine.translation(Vector3.X)), Affine.scaling(2, 2, 2));
        assertSame(OPEN, twice.base());
        assertNear(OPEN.point(0.5).plus(Vector3.X).times(2), twice.point(0.5), 1e-14);
        Curve bridge = BridgeCurve.of(OPEN, OPEN);
        assertEquals(
                List.of(OPEN, bridge),
                CompositeCurve.contour(List.of(CompositeCurve.of(List.of(OPEN), 0), bridge), 0)
                        .segments());
    }

    @Test
    void offsetsAddUpOnlyWhereThatIsTrue() {
        OffsetCurve twice = OffsetCurve.of(OffsetCurve.of(CIRCLE, Vector3.Z.times(0.5)), Vector3.Z.times(-2));
        assertSame(CIRCLE, twice.base());
        assertEquals(2.5, twice.point(1).norm(), 1e-14);
        assertRefused(
                () -> OffsetCurve.of(OffsetCurve.of(CIRCLE, Vector3.Z.times(1.5)), Vector3.Z), "radius of curvature");
        assertRefused(() -> OffsetCurve.of(OffsetCurve.of(OPEN, Vector3.Z), Vector3.Z), "planar");
    }

    @ParameterizedTest
    @ValueSource(doubles = {-5, -0.3, 0.3, 0.7, 5})
    void aClosedSplineIsOffsetBothWaysAndBeyondItsRadius(double distance) {
        NurbsCurve base =
                CurveFitting.standard().cubic(Sites.spaced(xy(0, 0, 3, 0, 4, 2, 2, 1.5, 0, 2), Spacing.CHORD, true));
        OffsetCurve offset = OffsetCurve.of(base, Vector3.Z.times(distance));
        for (double tolerance : new double[] {1e-3, 1e-8}) {
            Approximation<NurbsCurve> nurbs = offset.toNurbs(tolerance, Cancellation.NEVER);
            assertTrue(nurbs.error() <= tolerance);
            assertSameCurve(offset, nurbs.value(), nurbs.error());
            assertEquals(Math.abs(distance), nurbs.value().point(1).distance(base.point(1)), tolerance);
        }
        assertThrows(CancellationException.class, () -> offset.toNurbs(1e-6, () -> true));
    }

    @Test
    void badDefinitionsAreNamed() {
        NurbsCurve line = Curves.segment(Vector3.ZERO, Vector3.X);
        assertRefused(() -> CompositeCurve.of(List.of(line, line), 0.5), "gap of 1.0", "segment 0");
        assertRefused(() -> CompositeCurve.contour(List.of(Curves.polyline(xy(0, 0, 1, 0, 1, 1))), 0), "gap");
        assertRefused(() -> TrimmedCurve.of(line, 0.7, 0.2, true), "not closed");
        assertRefused(() -> TrimmedCurve.of(line, 0.5, 0.5), "empty");
        assertRefused(() -> RemadeCurve.of(line, 1, Double.NaN), "NaN");
        assertRefused(
                () -> OffsetCurve.of(Curves.polyline(xy(0, 0, 1, 0, 1, 1)), Vector3.Z), "corner of 90", "parameter 1");
        assertRefused(
                () -> OffsetCurve.of(Curves.bezier(xy(0, 0, 1, 1, 0, 1, 1, 0), null), Vector3.Z),
                "stands still",
                "0.5");
        assertRefused(() -> HermiteCurve.of(new double[] {1, 1}, xy(0, 0, 1, 1), xy(1, 0, 1, 0)), "parameter 1 is 1.0");
        assertRefused(
                () -> PowerCurve.of(new double[] {0, 2}, 1, 2, new double[4], new double[] {1, -1}), "pole", "1.0");
    }
}
