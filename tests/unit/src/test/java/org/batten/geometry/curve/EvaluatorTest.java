package org.batten.geometry.curve;

import static org.batten.geometry.CurveAssertions.assertNear;
import static org.batten.geometry.CurveAssertions.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.batten.geometry.Affine;
import org.batten.geometry.Box;
import org.batten.geometry.RandomCurves;
import org.batten.geometry.Reference;
import org.batten.geometry.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EvaluatorTest {
    static List<NurbsCurve> curves() {
        return RandomCurves.assorted(3, 1, 2, 3, 4, 5, 7, 8, 25);
    }

    @ParameterizedTest
    @MethodSource("curves")
    void bulkCallsAgreeWithDeBoor(NurbsCurve curve) {
        double[] t = Stream.of(
                        Reference.parameters(curve, curve.degree() > 8 ? 50 : 2500),
                        new Random(4).doubles(200).toArray(),
                        curve.breaks())
                .flatMapToDouble(Arrays::stream)
                .toArray();
        double[][] points = new double[3][t.length];
        double[][] jets = new double[9][t.length];
        curve.evaluator().points(t, t.length, points[0], points[1], points[2]);
        curve.evaluator().derivatives(t, t.length, jets);
        for (int i = 0; i < t.length; i++) {
            List<Vector3> expected = curve.derivatives(t[i], 2);
            assertNear(expected.get(0), Vector3.of(points[0][i], points[1][i], points[2][i]), 2e-12);
            for (int k = 0; k <= 2; k++) {
                assertNear(
                        expected.get(k),
                        Vector3.of(jets[3 * k][i], jets[3 * k + 1][i], jets[3 * k + 2][i]),
                        2e-12 * Math.pow(100, k));
            }
        }
    }

    @Test
    void badParametersAreRefusedWhereverTheyStand() {
        NurbsCurve curve = RandomCurves.curve(new Random(5), 3, 5, RandomCurves.Kind.CLAMPED, false);
        for (double bad : new double[] {Double.NaN, -0.1, 1.1}) {
            for (int place : new int[] {0, 1, 77, 1000}) {
                double[] t = Reference.parameters(curve, 1000);
                t[place] = bad;
                assertRefused(
                        () -> curve.evaluator().derivatives(t, t.length, new double[3][t.length]), String.valueOf(bad));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("curves")
    void flatteningKeepsItsToleranceAtAnyZoom(NurbsCurve curve) {
        Evaluator evaluator = curve.evaluator();
        Box window = new Box(Vector3.of(-500, -500), Vector3.of(500, 500));
        for (double zoom : new double[] {1, 300, 1e9}) {
            Affine view = Affine.translation(curve.point(0.37).times(-1)).then(Affine.scaling(zoom, zoom, 0));
            List<double[]> vertices = new ArrayList<>();
            evaluator.flatten(
                    0,
                    evaluator.spanCount(),
                    view,
                    window,
                    0.25,
                    (x, y, z, t, connected) -> vertices.add(new double[] {x, y, t, connected ? 1 : 0}));
            assertTrue(vertices.size() < 3000, "the work must not grow with the zoom");
            boolean centerDrawn = false;
            for (int i = 1; i < vertices.size(); i++) {
                double[] from = vertices.get(i - 1);
                double[] to = vertices.get(i);
                if (to[3] == 1) {
                    centerDrawn |= from[2] <= 0.37 && 0.37 <= to[2];
                    Vector3 middle = view.apply(curve.point((from[2] + to[2]) / 2));
                    assertTrue(Reference.distance(middle, RandomCurves.xy(from[0], from[1], to[0], to[1])) <= 0.25);
                }
            }
            assertTrue(centerDrawn);
        }
    }

    @Test
    void flatteningLiftsThePenWhereTheCurveJumps() {
        NurbsCurve broken =
                NurbsCurve.of(1, new double[] {0, 0, 1, 1, 2, 2}, RandomCurves.xy(0, 0, 1, 0, 1, 1, 2, 1), null);
        List<Boolean> pen = new ArrayList<>();
        broken.evaluator()
                .flatten(0, 2, Affine.IDENTITY, broken.bounds(), 0.1, (x, y, z, t, connected) -> pen.add(connected));
        assertEquals(List.of(false, true, false, true), pen);
    }
}
