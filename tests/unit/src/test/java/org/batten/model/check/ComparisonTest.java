package org.batten.model.check;

import static org.batten.geometry.CurveAssertions.assertNear;
import static org.batten.geometry.RandomCurves.xy;
import static org.batten.model.Fixtures.document;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.batten.geometry.RandomCurves;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curves;
import org.batten.geometry.curve.EllipticArc;
import org.batten.geometry.curve.NurbsCurve;
import org.batten.geometry.curve.TrimmedCurve;
import org.batten.geometry.service.CurveEditing;
import org.batten.model.CurveDocument;
import org.batten.model.Fixtures;
import org.batten.model.Progress;
import org.batten.model.Unit;
import org.batten.model.internal.compare.ShapeComparison;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private static final NurbsCurve WAVE = RandomCurves.curve(new Random(1), 3, 9, RandomCurves.Kind.CLAMPED, false);
    private static final NurbsCurve CIRCLE = RandomCurves.circle();

    private final CurveEditing editing = CurveEditing.standard();

    private static Comparison.Result compare(CurveDocument before, CurveDocument after) {
        return Fixtures.component(ShapeComparison.class).compare(before, after, OptionalDouble.empty(), Progress.NONE);
    }

    private static List<String> differences(CurveDocument before, CurveDocument after) {
        return compare(before, after).differences().stream()
                .map(item -> item.kind() + " " + item.before().or(item::after).orElseThrow())
                .toList();
    }

    @Test
    void formOrderUnitAndDivisionDoNotCount() {
        CurveDocument before =
                document(WAVE, CIRCLE, Curves.polygon(xy(0, 0, 1, 0, 1, 1))).withUnit(Unit.INCH);
        CurveDocument after = document(
                        Curves.polyline(xy(1, 1, 0, 0)),
                        EllipticArc.circular(Vector3.ZERO, 1, 0.3, -2 * Math.PI).toNurbs(),
                        editing.reverse(editing.elevate(editing.insertKnots(WAVE, 0.5), 4)),
                        Curves.polyline(xy(0, 0, 1, 0, 1, 1)))
                .withUnit(Unit.INCH)
                .convertedTo(Unit.MILLIMETRE);
        assertEquals(List.of(), differences(before, after));
        assertEquals(List.of(), differences(after, before));
    }

    @Test
    void aMovedControlPointIsAChangeWithItsPlace() {
        List<Vector3> points = WAVE.controlPoints();
        points.set(
                8, points.get(8).plus(0.01, points.get(8).minus(points.get(7)).unit()));
        Comparison.Result result =
                compare(document(CIRCLE, WAVE), document(WAVE.withControlPoints(points, null), CIRCLE));
        assertEquals(
                List.of(Comparison.Kind.CHANGED),
                result.differences().stream().map(Comparison.Item::kind).toList());
        assertEquals(0.01, result.greatestDeviation().orElseThrow().distance(), 1e-6);
        assertNear(points.get(8), result.greatestDeviation().orElseThrow().onSecond(), 1e-6);
    }

    @Test
    void additionsRemovalsCopiesAndShorteningsAreFound() {
        assertEquals(List.of("ADDED b"), differences(document(WAVE), document(WAVE, WAVE)));
        assertEquals(List.of("REMOVED a"), differences(document(CIRCLE, WAVE), document(WAVE)));
        assertEquals(List.of("CHANGED a"), differences(document(WAVE), document(TrimmedCurve.of(WAVE, 0, 0.9))));
        assertEquals(List.of("ADDED a"), differences(document(), document(WAVE)));
    }
}
