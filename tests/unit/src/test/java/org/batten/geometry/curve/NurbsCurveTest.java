package org.batten.geometry.curve;

import static org.batten.geometry.CurveAssertions.assertNear;
import static org.batten.geometry.CurveAssertions.assertRefused;
import static org.batten.geometry.RandomCurves.xy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.batten.geometry.Affine;
import org.batten.geometry.Box;
import org.batten.geometry.RandomCurves;
import org.batten.geometry.Reference;
import org.batten.geometry.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class NurbsCurveTest {
    static List<NurbsCurve> curves() {
        return RandomCurves.assorted(1, 1, 2, 3, 5, 9);
    }

    @ParameterizedTest
    @MethodSource("curves")
    void pointsAndBasisFunctionsMatchTheirDefinitions(NurbsCurve curve) {
        for (double t : new Random(2).doubles(20).toArray()) {
            assertNear(Reference.point(curve, t), curve.point(t), 1e-14);
            double[][] basis = curve.basis(t, 3);
            for (int order = 0; order <= 3; order++) {
                Vector3 sum = Vector3.ZERO;
                for (int j = 0; j <= curve.degree(); j++) {
                    int index = curve.firstActiveControlPoint(t) + j;
                    sum = sum.plus(basis[order][j], curve.controlPoint(index % curve.controlPointCount()));
                    if (!curve.isRational()) {
                        assertEquals(
                                Reference.basis(curve.knots(), index, curve.degree(), t, order),
                                basis[order][j],
                                1e-13 * Math.pow(50, order));
                    }
                }
                assertNear(sum, curve.derivatives(t, 3).get(order), 1e-13 * Math.pow(50, order));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("curves")
    void derivativesOfAnyOrderMatchDifferences(NurbsCurve curve) {
        double t = (curve.breaks()[1] + curve.breaks()[2]) / 2;
        for (int order = 1; order <= 11; order++) {
            Vector3 derivative = curve.derivatives(t, order).get(order);
            assertNear(Reference.difference(curve, t, order), derivative, 1e-5 * derivative.norm());
        }
    }

    @ParameterizedTest
    @MethodSource("curves")
    void boundsAndLengthMatchDenseSamples(NurbsCurve curve) {
        List<Vector3> samples = DoubleStream.concat(
                        Arrays.stream(Reference.parameters(curve, 20_000)), Arrays.stream(curve.breaks()))
                .sorted()
                .mapToObj(curve::point)
                .toList();
        assertNear(Box.around(samples).min(), curve.bounds().min(), 1e-5);
        assertNear(Box.around(samples).max(), curve.bounds().max(), 1e-5);
        double path = IntStream.range(1, samples.size())
                .mapToDouble(i -> samples.get(i).distance(samples.get(i - 1)))
                .sum();
        assertEquals(path, curve.length(), 1e-6 * path);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1e-6, 1e-9, 1e-13})
    void lengthsMeetTheirTolerance(double tolerance) {
        assertEquals(2 * Math.PI, RandomCurves.circle().length(tolerance), 2 * Math.PI * tolerance);
        double parabola = Math.sqrt(5) / 2 + Math.log(2 + Math.sqrt(5)) / 4;
        assertEquals(
                parabola,
                Curves.parabola(Vector3.ZERO, Vector3.Y, Vector3.X, 0, 1).length(tolerance),
                parabola * tolerance);
        // x = (t − 0.002)² turns back nearer to its start than any quadrature node.
        double turn = 0.002;
        NurbsCurve back = Curves.bezier(xy(turn * turn, 0, turn * turn - turn, 0, (1 - turn) * (1 - turn), 0), null);
        assertEquals(turn * turn + (1 - turn) * (1 - turn), back.length(tolerance), tolerance);
        assertEquals(
                2, Curves.bezier(xy(0, 0, 1, 0, 2, 0), new double[] {1, 1e9, 1}).length(tolerance), 2 * tolerance);
    }

    @Test
    void theHighestDegreeReproducesALine() {
        int degree = NurbsCurve.MAX_DEGREE;
        NurbsCurve line = Curves.bezier(
                IntStream.rangeClosed(0, degree)
                        .mapToObj(i -> Vector3.of(i, 2 * i))
                        .toList(),
                null);
        assertNear(Vector3.of(0.3 * degree, 0.6 * degree), line.point(0.3), 1e-13);
        assertEquals(degree * Math.sqrt(5), line.length(), 1e-9);
    }

    @Test
    void resultsDoNotDependOnTheScaleOrPlaceOfTheDomain() {
        double[] knots = {1163, 1163, 1163, 1163.000017, 1163.000034, 1163.000051, 1163.000051, 1163.000051};
        NurbsCurve crowded = NurbsCurve.of(2, knots, xy(0, 0, 1, 2, 2, 0, 3, 2, 4, 0), null);
        NurbsCurve plain = NurbsCurve.of(2, new double[] {0, 0, 0, 1, 2, 3, 3, 3}, crowded.controlPoints(), null);
        assertEquals(plain.length(), crowded.length(), 1e-6);
        for (double scale : new double[] {1e-30, 1e30}) {
            Curve scaled = RemadeCurve.of(plain.transformed(Affine.scaling(scale, scale, scale)), 0, scale);
            assertEquals(plain.length(), scaled.length() / scale, 1e-9);
            assertEquals(plain.bounds().size(), scaled.bounds().size() / scale, 1e-12);
        }
    }

    @Test
    void constructionNamesTheBadValue() {
        List<Vector3> three = xy(0, 0, 1, 1, 2, 0);
        assertRefused(() -> NurbsCurve.of(0, new double[4], three, null), "degree is 0");
        assertRefused(() -> NurbsCurve.of(2, new double[5], three, null), "5 knots", "need 6");
        assertRefused(() -> NurbsCurve.of(1, new double[] {0, 0, 2, 1, 3}, three, null), "knot 3 is 1.0");
        assertRefused(() -> NurbsCurve.of(1, new double[] {0, 0, 1, 1, 1}, three, null), "knot 4", "more than 2 times");
        assertRefused(() -> NurbsCurve.of(1, new double[] {0, 0, Double.NaN, 1, 1}, three, null), "knot 2 is NaN");
        assertRefused(() -> NurbsCurve.of(2, new double[] {0, 1, 2, 2, 3, 4}, three, null), "domain is empty");
        assertRefused(
                () -> NurbsCurve.periodic(1, new double[] {-1, 0, 1, 2, 3, 5}, three, null), "knot 5 is 5.0", "period");
        assertRefused(() -> Curves.polyline(xy(0, 0, 1, Double.NaN)), "control point 1 is NaN");
        assertRefused(() -> Curves.bezier(three, new double[] {1, -1, 1}), "pole", "0.5");
        assertRefused(() -> Curves.bezier(three, new double[] {0, 1, 1}), "pole");
        assertRefused(() -> Curves.bezier(three, null).point(1.5), "1.5", "outside the domain");
    }

    @Test
    void aNegativeWeightGivesTheOtherArcOfTheCircle() {
        NurbsCurve arc = Curves.conic(Vector3.X, Vector3.of(1, 1), Vector3.Y, -Math.sqrt(0.5));
        assertEquals(1.5 * Math.PI, arc.length(), 1e-9);
        assertNear(Vector3.of(-1, -1), arc.bounds().min(), 1e-14);
    }

    @Test
    void arraysAreCopiedBothWays() {
        double[] knots = {0, 0, 1, 1};
        double[] coordinates = {0, 0, 0, 1, 1, 1};
        NurbsCurve curve = NurbsCurve.of(1, knots, 3, coordinates, null);
        knots[3] = 9;
        coordinates[0] = 9;
        curve.knots()[0] = 9;
        curve.coordinates()[0] = 9;
        assertEquals(Curves.segment(Vector3.ZERO, Vector3.of(1, 1, 1)), curve);
    }
}
