package org.batten.geometry.service;

import static org.batten.geometry.CurveAssertions.assertNear;
import static org.batten.geometry.CurveAssertions.assertRefused;
import static org.batten.geometry.CurveAssertions.assertSameCurve;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.batten.geometry.Affine;
import org.batten.geometry.Box;
import org.batten.geometry.Cancellation;
import org.batten.geometry.RandomCurves;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Evaluator;
import org.batten.geometry.curve.NurbsCurve;
import org.batten.geometry.curve.PowerCurve;
import org.batten.geometry.curve.RemadeCurve;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PowerFormsTest {
    private final PowerForms forms = PowerForms.standard();

    static List<NurbsCurve> curves() {
        return RandomCurves.assorted(1, 1, 2, 3, 5, 9);
    }

    @ParameterizedTest
    @MethodSource("curves")
    void bothExpansionsKeepTheCurveAndTheWayBackFindsItsKnots(NurbsCurve curve) {
        PowerCurve power = forms.toPower(curve);
        assertArrayEquals(curve.breaks(), power.breaks());
        assertSameCurve(curve, power, forms.roundingBound(power));
        assertSameCurve(curve, forms.dynamic(curve).toPower(), 1e-11);
        NurbsCurve back = forms.toBSpline(power, 1e-9, Cancellation.NEVER).value();
        assertEquals(CurveEditing.standard().clamp(curve).controlPointCount(), back.controlPointCount());
        assertSameCurve(curve, back, 1e-9);
    }

    @Test
    void spansAreExpandedAboutTheirOwnStart() {
        NurbsCurve far = RemadeCurve.of(
                        RandomCurves.curve(new Random(2), 3, 9, RandomCurves.Kind.CLAMPED, false), 1e5, 1e5 + 6)
                .toNurbs();
        assertSameCurve(far, forms.toPower(far), 1e-14);
    }

    @ParameterizedTest
    @MethodSource("curves")
    void aChangeTouchesExactlyTheSpansThatItNames(NurbsCurve curve) {
        Random random = new Random(3);
        DynamicPowerForm form = forms.dynamic(curve);
        List<Vector3> points = curve.controlPoints();
        double[] weights = curve.weights();
        for (int step = 0; step < 2 * points.size(); step++) {
            int index = step % points.size();
            PowerCurve before = form.toPower();
            DynamicPowerForm.Spans touched;
            if (step < points.size()) {
                points.set(index, RandomCurves.point(random));
                touched = form.move(index, points.get(index));
            } else {
                weights[index] = random.nextDouble(0.5, 2);
                touched = form.setWeight(index, weights[index]);
            }
            NurbsCurve expected = curve.withControlPoints(points, weights);
            assertEquals(expected, form.toNurbs());
            PowerCurve after = form.toPower();
            for (int span = 0; span < after.spanCount(); span++) {
                double[] t = {(after.breaks()[span] + after.breaks()[span + 1]) / 2};
                double[][] drawn = new double[3][1];
                form.evaluator().derivatives(t, 1, drawn);
                assertNear(expected.point(t[0]), after.point(t[0]), 1e-11);
                assertNear(expected.point(t[0]), Vector3.of(drawn[0][0], drawn[1][0], drawn[2][0]), 1e-11);
                boolean named = Math.floorMod(span - touched.first(), after.spanCount()) < touched.count();
                Vector3 leading = after.coefficient(span, curve.degree());
                assertEquals(
                        named, leading.distance(before.coefficient(span, curve.degree())) > 1e-12 * leading.norm());
            }
        }
    }

    @Test
    void aMillionMovesAndAHugeOneLeaveNoTrace() {
        Random random = new Random(4);
        NurbsCurve curve = RandomCurves.curve(random, 3, 8, RandomCurves.Kind.PERIODIC, true);
        DynamicPowerForm form = forms.dynamic(curve);
        for (int i = 0; i < 1_000_000; i++) {
            form.move(random.nextInt(8), RandomCurves.point(random));
        }
        assertSameCurve(form.toNurbs(), form.toPower(), 2e-14);
        for (double size = 1e15; size > 1; size /= 1.5) {
            form.move(3, Vector3.of(size, -size));
        }
        form.move(5, Vector3.of(1e200, 0));
        form.move(5, Vector3.X);
        assertSameCurve(form.toNurbs(), form.toPower(), 1e-13);
    }

    @Test
    void aRefusedChangeAndASnapshotLeaveThingsAsTheyWere() {
        NurbsCurve circle = RandomCurves.circle();
        DynamicPowerForm form = forms.dynamic(circle);
        assertRefused(() -> form.setWeight(1, -2), "pole");
        assertRefused(() -> form.move(2, Vector3.of(Double.NaN, 0)), "control point 2");
        assertEquals(circle, form.toNurbs());
        Evaluator snapshot = form.snapshot();
        form.move(1, Vector3.of(9, 9));
        double[][] point = new double[3][1];
        snapshot.derivatives(new double[] {0.7}, 1, point);
        assertEquals(1, Math.hypot(point[0][0], point[1][0]), 1e-15);
    }

    @Test
    void snapshotsOfALongCurveEachKeepTheirOwnState() {
        Random random = new Random(11);
        for (RandomCurves.Kind kind : RandomCurves.Kind.values()) {
            DynamicPowerForm form = forms.dynamic(RandomCurves.curve(random, 3, 700, kind, false));
            List<Map.Entry<NurbsCurve, Evaluator>> states = new ArrayList<>();
            for (int index : new int[] {0, 256, 258, 699, 513, 1}) {
                form.move(index, RandomCurves.point(random));
                if (index > 512) {
                    form.setWeight(index, 1.5);
                }
                states.add(Map.entry(form.toNurbs(), form.snapshot()));
            }
            states.forEach(state -> assertEvaluates(state.getKey(), state.getValue()));
        }
    }

    private static void assertEvaluates(NurbsCurve curve, Evaluator evaluator) {
        double[] parameters = curve.breaks();
        double[][] out = new double[3][parameters.length];
        evaluator.derivatives(parameters, parameters.length, out);
        for (int i = 0; i < parameters.length; i++) {
            Vector3 expected = curve.point(parameters[i]);
            assertEquals(0, expected.distance(Vector3.of(out[0][i], out[1][i], out[2][i])), 1e-12);
            Box box = evaluator.spanBounds(Math.min(i, evaluator.spanCount() - 1));
            assertEquals(box.size(), box.including(expected).size(), 1e-12);
        }
        DoubleSummaryStatistics reached = new DoubleSummaryStatistics();
        evaluator.flatten(200, 600, Affine.IDENTITY, curve.bounds().grown(1), 0.1, (x, y, z, t, connected) -> {
            assertEquals(0, curve.point(t).distance(Vector3.of(x, y, z)), 1e-11);
            reached.accept(t);
        });
        assertEquals(parameters[200], reached.getMin());
        assertEquals(parameters[600], reached.getMax());
    }

    @Test
    void coefficientsThatOverflowAreRefused() {
        double[] knots = {0, 0, 0, 0, 1e-150, 1, 2, 2, 2, 2};
        NurbsCurve curve = NurbsCurve.of(3, knots, RandomCurves.points(new Random(3), 6), null);
        assertRefused(() -> forms.toPower(curve), "coefficient");
    }
}
