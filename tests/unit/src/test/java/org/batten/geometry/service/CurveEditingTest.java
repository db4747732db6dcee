package org.batten.geometry.service;

import static org.batten.geometry.Cancellation.NEVER;
import static org.batten.geometry.CurveAssertions.assertClamped;
import static org.batten.geometry.CurveAssertions.assertNear;
import static org.batten.geometry.CurveAssertions.assertRefused;
import static org.batten.geometry.CurveAssertions.assertSameCurve;
import static org.batten.geometry.RandomCurves.xy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.batten.geometry.Affine;
import org.batten.geometry.Approximation;
import org.batten.geometry.RandomCurves;
import org.batten.geometry.Reference;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curves;
import org.batten.geometry.curve.NurbsCurve;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CurveEditingTest {
    private final CurveEditing editing = CurveEditing.standard();

    static List<NurbsCurve> curves() {
        return RandomCurves.assorted(1, 1, 2, 3, 5, 8);
    }

    @ParameterizedTest
    @MethodSource("curves")
    void insertingAndRemovingAKnotGivesTheInputBack(NurbsCurve curve) {
        for (double knot : new double[] {0.003, 0.41, 0.999}) {
            for (int times = 1; times <= curve.degree(); times++) {
                double[] copies = new double[times];
                Arrays.fill(copies, knot);
                NurbsCurve finer = editing.insertKnots(curve, copies);
                assertEquals(curve.controlPointCount() + times, finer.controlPointCount());
                assertSameCurve(curve, finer, 1e-14);
                NurbsCurve back = editing.removeKnot(finer, knot, times, 1e-10).value();
                assertArrayEquals(curve.knots(), back.knots(), 1e-15);
                assertArrayEquals(curve.coordinates(), back.coordinates(), 1e-7);
            }
        }
        assertRefused(() -> editing.removeKnot(curve, curve.breaks()[2], 1, 1e-9), "would move the curve by");
    }

    @ParameterizedTest
    @MethodSource("curves")
    void insertingKnotsAndSimplifyingGivesTheOriginalCount(NurbsCurve curve) {
        NurbsCurve finer = editing.insertKnots(curve, new Random(2).doubles(60).toArray());
        if (curve.isPeriodic() && curve.multiplicity(0) < curve.degree()) {
            finer = editing.insertKnots(finer, 1);
        }
        NurbsCurve back = editing.simplify(finer, 1e-9, NEVER).value();
        assertEquals(curve.controlPointCount(), back.controlPointCount());
        assertSameCurve(curve, back, 1e-9);
    }

    @ParameterizedTest
    @MethodSource("curves")
    void simplifyAndReduceKeepTheirBounds(NurbsCurve curve) {
        for (double tolerance : new double[] {1e-3, 0.05, 1}) {
            List<Approximation<NurbsCurve>> results = List.of(
                    editing.simplify(curve, tolerance, NEVER),
                    editing.reduce(curve, Math.max(1, curve.degree() - 1), tolerance, NEVER),
                    editing.reduce(curve, Math.max(1, curve.degree() / 2), tolerance, NEVER));
            for (Approximation<NurbsCurve> result : results) {
                assertTrue(result.error() <= tolerance);
                assertEquals(curve.isPeriodic(), result.value().isPeriodic());
                assertSameCurve(curve, result.value(), result.error() + 1e-14);
            }
        }
    }

    @Test
    void simplifyingADenseSmoothCurveLeavesFewKnots() {
        List<Vector3> points = IntStream.range(0, 5000)
                .mapToObj(i -> RandomCurves.ellipse(2, 1).point(i * Math.PI / 2500))
                .toList();
        NurbsCurve dense = CurveFitting.standard().cubic(Sites.spaced(points, Spacing.CHORD, true));
        NurbsCurve lean = editing.simplify(dense, 1e-4, NEVER).value();
        assertTrue(lean.controlPointCount() < 60, () -> lean.controlPointCount() + " control points");
        assertSameCurve(dense, lean, 1e-4);
    }

    @ParameterizedTest
    @MethodSource("curves")
    void elevationKeepsTheShapeWithTinySpansAndReductionUndoesIt(NurbsCurve curve) {
        NurbsCurve uneven = editing.insertKnots(curve, curve.breaks()[1] + 1e-12, 1e-13);
        assertSameCurve(curve, editing.elevate(uneven, curve.degree() + 3), 1e-13);
        if (curve.degree() > 1 || !curve.isRational()) {
            NurbsCurve back = editing.reduce(editing.elevate(curve, curve.degree() + 2), curve.degree(), 1e-8, NEVER)
                    .value();
            assertEquals(curve.controlPointCount(), back.controlPointCount());
            assertSameCurve(curve, back, 1e-10);
        }
    }

    @Test
    void elevationReachesTheHighestDegree() {
        assertSameCurve(RandomCurves.circle(), editing.elevate(RandomCurves.circle(), NurbsCurve.MAX_DEGREE), 1e-14);
    }

    @ParameterizedTest
    @MethodSource("curves")
    void splittingWorksAtAndBesideEveryKnot(NurbsCurve curve) {
        for (double knot : curve.breaks()) {
            for (double t : new double[] {knot - 4e-9, knot, Math.nextUp(knot), knot + 4e-9}) {
                if (curve.isPeriodic() || t > 1e-12 && t < 1 - 1e-12) {
                    List<NurbsCurve> pieces = editing.split(curve, t);
                    assertEquals(curve.isPeriodic() ? 1 : 2, pieces.size());
                    assertEquals(
                            1,
                            pieces.stream()
                                    .mapToDouble(piece -> piece.end() - piece.start())
                                    .sum(),
                            1e-15);
                    for (NurbsCurve piece : pieces) {
                        Arrays.stream(Reference.parameters(piece, 9))
                                .forEach(u -> assertNear(curve.point(u), piece.point(u), 1e-13));
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("curves")
    void clampingUnclampingAndReversingKeepTheShape(NurbsCurve curve) {
        NurbsCurve clamped = editing.clamp(curve);
        assertClamped(clamped);
        assertSameCurve(curve, clamped, 1e-14);
        NurbsCurve unclamped = editing.unclamp(clamped);
        assertEquals(1, unclamped.multiplicity(0));
        assertEquals(1, unclamped.multiplicity(1));
        assertSameCurve(curve, unclamped, 1e-10);
        NurbsCurve reversed = editing.reverse(curve);
        Arrays.stream(Reference.parameters(curve, 20))
                .forEach(t -> assertNear(curve.point(t), reversed.point(1 - t), 1e-13));
    }

    @ParameterizedTest
    @MethodSource("curves")
    void joinOrdersAndReversesShuffledPieces(NurbsCurve curve) {
        Random random = new Random(3);
        List<NurbsCurve> pieces = new ArrayList<>();
        for (NurbsCurve piece : editing.split(curve, 0.1, 0.35, 0.6, 0.8)) {
            NurbsCurve nudged = piece.transformed(
                    Affine.translation(RandomCurves.point(random).times(1e-7)));
            pieces.add(random.nextBoolean() ? nudged : editing.reverse(nudged));
        }
        Collections.shuffle(pieces, random);
        assertEquals(pieces.size(), editing.join(pieces, 1e-9, NEVER).size());
        List<CurveEditing.Chain> chains = editing.join(pieces, 1e-6, NEVER);
        assertEquals(1, chains.size());
        NurbsCurve joined = chains.get(0).curve();
        assertEquals(curve.isPeriodic(), joined.isPeriodic());
        assertTrue(CurveAnalysis.standard()
                        .deviation(pieces, List.of(joined), 1e-7, NEVER)
                        .distance()
                <= chains.get(0).deviation() + 1e-14);
        assertTrue(chains.get(0).deviation() <= 0.5e-6);
    }

    @Test
    void blendsContinueBothCurves() {
        List<NurbsCurve> curves = RandomCurves.assorted(4, 3).subList(0, 4);
        for (int i = 0; i < 4; i++) {
            CurveEnd from = CurveEnd.values()[i % 2];
            CurveEnd to = CurveEnd.values()[i / 2];
            for (int continuity = 1; continuity <= 2; continuity++) {
                NurbsCurve blend = editing.blend(curves.get(i), from, curves.get(3 - i), to, continuity);
                for (Joint joint : List.of(
                        CurveAnalysis.standard().joint(curves.get(i), from, blend, CurveEnd.START),
                        CurveAnalysis.standard().joint(blend, CurveEnd.END, curves.get(3 - i), to))) {
                    assertEquals(0, joint.gap() + joint.angle(), 1e-12);
                    assertEquals(continuity == 2, joint.curvatureJump() < 1e-10);
                }
            }
        }
    }

    @Test
    void badRequestsAreNamed() {
        NurbsCurve curve = Curves.bezier(xy(0, 0, 1, 1, 2, 0), null);
        assertRefused(() -> editing.insertKnots(curve, 0.5, 0.5, 0.5), "0.5", "multiplicity 3");
        assertRefused(() -> editing.insertKnots(curve, 1), "end of the domain");
        assertRefused(() -> editing.removeKnot(curve, 0.5, 1, 1), "no knot at 0.5");
        assertRefused(() -> editing.split(curve, 0), "nothing to split");
        assertRefused(() -> editing.elevate(curve, 1), "degree is 1");
        assertRefused(() -> editing.simplify(curve, -1, NEVER), "-1.0");
        assertThrows(CancellationException.class, () -> editing.simplify(RandomCurves.circle(), 1, () -> true));
    }

    @Test
    void aBlendFromASharplyBentEndStaysNearItsGap() {
        NurbsCurve hook = Curves.bezier(xy(-1, -1, -0.01, 0, 0, 0), null);
        NurbsCurve line = Curves.polyline(xy(10, 0, 11, 0));
        NurbsCurve blend = editing.blend(hook, CurveEnd.END, line, CurveEnd.START, 2);
        Joint joint = CurveAnalysis.standard().joint(hook, CurveEnd.END, blend, CurveEnd.START);
        assertTrue(blend.length() < 11, "its length is " + blend.length());
        assertEquals(0, joint.angle() + joint.curvatureJump() / joint.curvature(), 1e-9);
    }
}
