package org.batten.geometry.service;

import static org.batten.geometry.CurveAssertions.assertClamped;
import static org.batten.geometry.CurveAssertions.assertRefused;
import static org.batten.geometry.CurveAssertions.assertSameCurve;
import static org.batten.geometry.RandomCurves.xy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.batten.geometry.Affine;
import org.batten.geometry.Approximation;
import org.batten.geometry.Cancellation;
import org.batten.geometry.RandomCurves;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curves;
import org.batten.geometry.curve.HermiteCurve;
import org.batten.geometry.curve.NurbsCurve;
import org.batten.geometry.service.SplineConversion.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SplineConversionTest {
    private static final HermiteCurve MINKIN = HermiteCurve.of(
            new double[] {0.1, 0.2, 0.3, 0.73, 1},
            xy(1, 1, 3.90873, 2.4881, 4.91607, 3.31514, 7.24717, 5.63957, 10, 6),
            xy(60, 60, 12.2619, -0.357143, 8.43441, 10.8827, 4.07908, 9.08418, 22.2222, -22.2222));

    private final SplineConversion conversion = SplineConversion.standard();

    @Test
    void minkinsExampleHasThirteenPointsAndThenSeven() {
        NurbsCurve joined = conversion.toBSpline(MINKIN, Stage.BEZIER, 0).curve();
        assertArrayEquals(
                new double[] {0.1, 0.1, 0.1, 0.1, 0.2, 0.2, 0.2, 0.3, 0.3, 0.3, 0.73, 0.73, 0.73, 1, 1, 1, 1},
                joined.knots());
        assertArrayEquals(
                new double[] {
                    1, 1, 3, 3, 3.5, 2.5, 3.90873, 2.4881, 4.31746, 2.4762, 4.63492, 2.95238, 4.91607, 3.31514, 6.125,
                    4.87499, 6.6625, 4.3375, 7.24717, 5.63957, 7.61429, 6.45715, 8, 8, 10, 6
                },
                joined.coordinates(),
                2e-5);
        SplineConversion.Result compact =
                conversion.toBSpline(MINKIN, Stage.COMPACT, conversion.suitableTolerance(MINKIN));
        assertArrayEquals(
                new double[] {0.1, 0.1, 0.1, 0.1, 0.2, 0.3, 0.73, 1, 1, 1, 1},
                compact.curve().knots());
        assertArrayEquals(
                new double[] {1, 1, 3, 3, 4, 2, 6, 5, 7, 4, 8, 8, 10, 6},
                compact.curve().coordinates(),
                5e-5);
        assertSameCurve(MINKIN, compact.curve(), compact.deviation());
    }

    @Test
    void doubleKnotsGiveTwoControlPointsForEachPoint() {
        NurbsCurve curve = conversion.toBSpline(MINKIN, Stage.DOUBLE_KNOTS, 0).curve();
        assertArrayEquals(new double[] {0.1, 0.1, 0.1, 0.1, 0.2, 0.2, 0.3, 0.3, 0.73, 0.73, 1, 1, 1, 1}, curve.knots());
        assertEquals(10, curve.controlPointCount());
    }

    private HermiteCurve smooth(int seed, int segments, boolean closed) {
        Random random = new Random(seed);
        double[] t = new double[segments + 1];
        for (int i = 1; i <= segments; i++) {
            t[i] = t[i - 1] + Math.pow(10, random.nextDouble(-3, 0));
        }
        List<Vector3> points = RandomCurves.points(random, closed ? segments : segments + 1);
        return conversion
                .toHermite(CurveFitting.standard().cubic(Sites.of(t, points, closed)), 1e-9, Cancellation.NEVER)
                .value();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void errorsDoNotGrowAlongALongUnevenSpline(boolean closed) {
        HermiteCurve curve = smooth(1, 3000, closed);
        SplineConversion.Result result = conversion.toBSpline(curve, Stage.COMPACT, 1e-9);
        assertEquals(closed ? 3000 : 3003, result.curve().controlPointCount());
        assertEquals(closed, result.curve().isPeriodic());
        assertSameCurve(curve, result.curve(), 1e-10);
    }

    @ParameterizedTest
    @CsvSource({"false, 10", "true, 10", "true, 0", "true, 19"})
    void knotsStayWhereTheSplineIsOnlyC1(boolean closed, int node) {
        HermiteCurve smooth = smooth(2, 20, closed);
        List<Vector3> tangents = smooth.tangents();
        tangents.set(node, tangents.get(node).plus(Vector3.X));
        HermiteCurve curve = smooth.withNodes(smooth.nodes(), tangents);
        SplineConversion.Result result = conversion.toBSpline(curve, Stage.COMPACT, 1e-9);
        assertEquals(
                IntStream.of(19, 0, 1)
                        .mapToObj(step -> curve.parameters()[(node + step) % 20])
                        .sorted()
                        .toList(),
                result.keptKnots());
        assertSameCurve(curve, result.curve(), 1e-10);
    }

    @Test
    void theReportedDeviationIsABoundAtEveryTolerance() {
        Random random = new Random(3);
        for (int i = 0; i < 200; i++) {
            int count = 2 + i % 7;
            double[] t = random.doubles(count + i % 2).sorted().toArray();
            HermiteCurve curve = i % 2 == 0
                    ? HermiteCurve.of(t, RandomCurves.points(random, count), RandomCurves.points(random, count))
                    : HermiteCurve.periodic(t, RandomCurves.points(random, count), RandomCurves.points(random, count));
            double tolerance = Math.pow(10, random.nextDouble(-2, 1));
            SplineConversion.Result result = conversion.toBSpline(curve, Stage.COMPACT, tolerance);
            assertTrue(result.deviation() <= tolerance);
            assertSameCurve(curve, result.curve(), result.deviation() + 1e-12);
            assertSameCurve(curve, conversion.toBSpline(curve, Stage.BEZIER, 0).curve(), 1e-12);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e9})
    void theDefaultToleranceFollowsTheModelsScale(double scale) {
        HermiteCurve scaled = smooth(4, 30, false).transformed(Affine.scaling(scale, scale, scale));
        assertEquals(
                33,
                conversion
                        .toBSpline(scaled, Stage.COMPACT, conversion.suitableTolerance(scaled))
                        .curve()
                        .controlPointCount());
        HermiteCurve typed = HermiteCurve.of(
                new double[] {0, 1, 2}, xy(0, 0, scale, 0, 2 * scale, scale), xy(scale, 0, scale, 0, scale, 0));
        assertEquals(
                List.of(1.0),
                conversion
                        .toBSpline(typed, Stage.COMPACT, conversion.suitableTolerance(typed))
                        .keptKnots());
    }

    @Test
    void theWayBackKeepsItsToleranceAndRefusesACorner() {
        Approximation<HermiteCurve> circle = conversion.toHermite(RandomCurves.circle(), 1e-6, Cancellation.NEVER);
        assertTrue(circle.value().isPeriodic() && circle.error() <= 1e-6);
        assertSameCurve(RandomCurves.circle(), circle.value(), circle.error());
        assertRefused(
                () -> conversion.toHermite(Curves.polyline(xy(0, 0, 1, 0, 1, 1)), 1e-6, Cancellation.NEVER),
                "jumps",
                "1.0");
    }

    @Test
    void beziersCubicsAndPortableFormsKeepTheShape() {
        List<NurbsCurve> curves = new ArrayList<>(RandomCurves.assorted(5, 1, 3, 4));
        curves.add(Curves.conic(Vector3.X, Vector3.of(1, 1), Vector3.Y, -0.7));
        for (NurbsCurve curve : curves) {
            conversion.toBeziers(curve).forEach(piece -> assertSameCurve(piece, curve, 1e-13));
            NurbsCurve portable = conversion.toPortable(curve).get(0);
            assertClamped(portable);
            assertTrue(Arrays.stream(portable.weights()).allMatch(weight -> weight > 0));
            assertSameCurve(curve, portable, 1e-13);
            Approximation<NurbsCurve> cubics = conversion.toCubics(curve, 1e-5, Cancellation.NEVER);
            assertTrue(cubics.value().degree() == 3 && !cubics.value().isRational() && cubics.error() <= 1e-5);
            assertSameCurve(curve, cubics.value(), cubics.error() + 1e-13);
        }
        NurbsCurve broken =
                NurbsCurve.of(1, new double[] {0, 0, 1, 1, 2, 2, 3, 3}, xy(0, 0, 1, 0, 1, 0, 2, 0, 2, 1, 3, 1), null);
        assertEquals(
                List.of(3, 2),
                conversion.toPortable(broken).stream()
                        .map(NurbsCurve::controlPointCount)
                        .toList());
    }
}
