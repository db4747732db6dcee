package org.batten.model.operation;

import static org.batten.geometry.RandomCurves.xy;
import static org.batten.model.Fixtures.apply;
import static org.batten.model.Fixtures.document;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.batten.geometry.Reference;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.CompositeCurve;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.Curves;
import org.batten.geometry.curve.EllipticArc;
import org.batten.geometry.curve.NurbsCurve;
import org.batten.geometry.service.CurveAnalysis;
import org.batten.geometry.service.Projector;
import org.batten.model.internal.operation.derived.OffsetOperation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OffsetOperationTest {
    private static Curve offset(Curve curve, double distance) {
        return apply(OffsetOperation.class, document(curve), "distance=" + distance)
                .added()
                .get(0)
                .curve();
    }

    @Test
    void aRectangleGetsRoundCornersOutsideAndKeepsSharpOnesInside() {
        Curve rectangle = Curves.polygon(xy(0, 0, 10, 0, 10, 6, 0, 6));
        assertEquals(32 + 2 * Math.PI, offset(rectangle, -1).length(), 1e-8);
        assertEquals(24, offset(rectangle, 1).length(), 1e-8);
        assertEquals(8, ((CompositeCurve) offset(rectangle, -1)).segments().size());
        assertTrue(offset(rectangle, 1).isPeriodic());
    }

    @Test
    void aLineThatDoublesBackIsRoundedAtItsTip() {
        for (double distance : new double[] {1, -1}) {
            assertEquals(
                    7 + Math.PI,
                    offset(Curves.polyline(xy(0, 0, 5, 0, 3, 0)), distance).length(),
                    1e-8);
        }
    }

    static Stream<Curve> rough() {
        double[] twoBeziers = {0, 0, 0, 0, 1, 1, 1, 2, 2, 2, 2};
        return Stream.of(
                Curves.polyline(xy(0, 0, 4, 0, 5, 3, 9, 2)),
                CompositeCurve.contour(
                        List.of(
                                EllipticArc.circular(Vector3.ZERO, 5, 0, Math.PI)
                                        .toNurbs(),
                                Curves.polyline(xy(-5, 0, 5, 0))),
                        0),
                Curves.bezier(xy(0, 0, 12, -8, 12, 8, 0, 0), null),
                NurbsCurve.of(3, twoBeziers, xy(0, 0, 1, 1, 2, 1, 3, 1, 4, 1.000001, 5, 1, 6, 0), null),
                NurbsCurve.of(3, twoBeziers, xy(0, 0, 1, 1, 2, 1, 3, 1, 4, 1.001, 5, 1, 6, 0), null),
                Curves.bezier(xy(0, 0, 0, 0, 8, 1, 16, 0), null));
    }

    @ParameterizedTest
    @MethodSource("rough")
    void cornersRoundedJointsAndStandingStartsKeepTheDistance(Curve base) {
        Projector projector = CurveAnalysis.standard().projector(base);
        for (double distance : new double[] {0.2, -0.2}) {
            Curve offset = offset(base, distance);
            assertEquals(base.isClosed(), offset.isClosed());
            for (Vector3 point : Reference.samples(offset, 400)) {
                assertEquals(0.2, projector.closest(point).distance(), 2e-5);
            }
        }
    }
}
