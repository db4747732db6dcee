package org.batten.model.internal.check;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.NurbsCurve;
import org.batten.geometry.service.CurveAnalysis;
import org.junit.jupiter.api.Test;

class TurnsTest {
    /** Control points on a tiny grid often coincide, which lets a curve stop and turn at a simple knot. */
    @Test
    void aCurveIsPassedOverOnlyIfItsJointsAreSmooth() {
        Random random = new Random(1);
        double[] knots = {0, 0, 0, 0, 1, 2, 3, 3, 3, 3};
        int passedOver = 0;
        int turning = 0;
        for (int i = 0; i < 2000; i++) {
            List<Vector3> points = IntStream.range(0, 6)
                    .mapToObj(k -> Vector3.of(k / 3 + random.nextInt(2), random.nextInt(2)))
                    .toList();
            NurbsCurve curve = NurbsCurve.of(3, knots, points, null);
            boolean smooth = CurveAnalysis.standard().joints(curve).stream()
                    .allMatch(joint -> joint.angle() == 0 && joint.curvatureJump() == 0);
            boolean mayTurn = new Turns(0, Math.PI).mayBeIn(curve, curve.isClosed());
            assertTrue(smooth || mayTurn, points::toString);
            passedOver += mayTurn ? 0 : 1;
            turning += smooth ? 0 : 1;
        }
        assertTrue(passedOver > 100 && turning > 100, passedOver + " and " + turning);
    }
}
