package org.batten.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.EllipticArc;
import org.batten.geometry.curve.NurbsCurve;
import org.batten.geometry.curve.TrimmedCurve;
import org.batten.geometry.internal.access.CurveAccess;
import org.batten.geometry.internal.region.edge.Edge;
import org.batten.geometry.internal.region.edge.Edges;
import org.batten.geometry.internal.spline.Bezier;
import org.batten.geometry.internal.spline.CircularArc;
import org.batten.geometry.internal.spline.Spline;
import org.junit.jupiter.api.Test;

/** The shortcuts in cutting a spline into pieces and recognising arcs, against the general algorithms. */
class PieceShortcutsTest {
    private final Random random = new Random(1);

    @Test
    void wholeSpansAndEndsAreThoseOfDeBoor() {
        List<NurbsCurve> curves = new ArrayList<>(RandomCurves.assorted(1, 1, 2, 3, 4));
        curves.add(RandomCurves.ellipse(5, 3));
        for (NurbsCurve curve : curves) {
            Spline spline = CurveAccess.spline(curve);
            for (int span : spline.spans()) {
                Bezier general = Bezier.of(spline, span, spline.knots()[span], spline.knots()[span + 1]);
                assertEquals(0, Bezier.of(spline, span).controlDistance(general, false));
            }
            assertEquals(
                    0,
                    curve.startPoint()
                            .distance(curve.derivatives(curve.start(), 1).get(0)));
            assertEquals(
                    0,
                    curve.endPoint().distance(curve.derivatives(curve.end(), 1).get(0)));
        }
    }

    @Test
    void anArcIsRecognisedWithItsSweep() {
        for (int i = 1; i <= 48; i++) {
            double sweep = i % 2 == 0 ? i * Math.PI / 24 : random.nextDouble(2 * Math.PI);
            Vector3 centre = RandomCurves.point(random);
            Curve curve = EllipticArc.circular(centre, 3, random.nextDouble(7), i % 3 == 0 ? -sweep : sweep)
                    .toNurbs();
            CircularArc arc = CircularArc.of(Bezier.piecesOf(CurveAccess.spline(curve)), 1e-9);
            assertEquals(sweep, arc.sweep(), 1e-12);
            assertEquals(0, arc.centre().distance(centre), 1e-11);
            assertEquals(i % 3 == 0 ? -1 : 1, arc.axis().z(), 1e-12);
        }
    }

    @Test
    void theErrorOfAnArcBoundsItsSamples() {
        for (int i = 0; i < 100; i++) {
            NurbsCurve exact = EllipticArc.circular(Vector3.ZERO, 3, 0, random.nextDouble(0.5, 6))
                    .toNurbs();
            Curve bent = exact.withControlPoints(
                    exact.controlPoints().stream()
                            .map(point ->
                                    point.plus(1e-5, RandomCurves.point(random).unit()))
                            .toList(),
                    Arrays.stream(exact.weights())
                            .map(weight -> weight + random.nextDouble(1e-5))
                            .toArray());
            List<Bezier> pieces = Bezier.piecesOf(CurveAccess.spline(bent));
            CircularArc arc = CircularArc.of(pieces, 0.1);
            for (Vector3 sample : Reference.samples(bent, 200)) {
                Vector3 offset = sample.minus(arc.centre());
                double off = Math.hypot(offset.cross(arc.axis()).norm() - arc.radius(), offset.dot(arc.axis()));
                assertTrue(off <= arc.error(), off + " beyond " + arc.error());
            }
            assertNull(CircularArc.of(pieces, arc.error() / 2));
        }
    }

    @Test
    void twoTurnsAreNoArc() {
        List<Bezier> twice = new ArrayList<>(Bezier.piecesOf(CurveAccess.spline(RandomCurves.circle())));
        twice.addAll(List.copyOf(twice));
        assertNull(CircularArc.of(twice, 1e-9));
        assertNull(CircularArc.of(twice.subList(0, twice.size() / 2 + 1), 1e-9));
    }

    @Test
    void anArcWithATinyLastSpanKeepsItsShape() {
        NurbsCurve arc = EllipticArc.circular(Vector3.ZERO, 100, 0.3, 3).toNurbs();
        Curve trimmed = TrimmedCurve.of(arc, 0, arc.breaks()[1] + 1e-12);
        assertEquals(3, trimmed.toNurbs().breaks().length);
        List<Edge> edges = Edges.of(trimmed, 0, 1e-6);
        assertEquals(100, edges.get(0).point(0.5).norm(), 1e-11);
        assertEquals(150, edges.stream().mapToDouble(Edge::length).sum(), 1e-9);
    }
}
