package org.batten.model.check;

import static org.batten.geometry.CurveAssertions.assertNear;
import static org.batten.geometry.RandomCurves.xy;
import static org.batten.model.Fixtures.document;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.batten.geometry.Affine;
import org.batten.geometry.RandomCurves;
import org.batten.geometry.Reference;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curves;
import org.batten.geometry.curve.EllipticArc;
import org.batten.geometry.curve.NurbsCurve;
import org.batten.geometry.service.CurveEditing;
import org.batten.geometry.service.CurveFitting;
import org.batten.geometry.service.Sites;
import org.batten.geometry.service.Spacing;
import org.batten.model.Arguments;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.Fixtures;
import org.batten.model.Progress;
import org.batten.model.Unit;
import org.batten.model.internal.check.CurvatureJumpCheck;
import org.batten.model.internal.check.CuspCheck;
import org.batten.model.internal.check.DuplicateCheck;
import org.batten.model.internal.check.GapCheck;
import org.batten.model.internal.check.KinkCheck;
import org.batten.model.internal.check.NeedlessKnotCheck;
import org.batten.model.internal.check.RadiusCheck;
import org.batten.model.internal.check.SelfIntersectionCheck;
import org.batten.model.internal.check.StrayPointCheck;
import org.batten.model.internal.check.ZeroLengthCheck;
import org.batten.model.internal.operation.form.SimplifyOperation;
import org.batten.model.internal.operation.pieces.DeleteOperation;
import org.batten.model.internal.operation.pieces.JoinOperation;
import org.batten.model.operation.Operation;
import org.batten.model.operation.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChecksTest {
    private static final NurbsCurve ARCH = Curves.bezier(xy(0, 0, 10, 20, 30, 20, 40, 0), null);

    private static List<Finding> run(Class<? extends Check> type, CurveDocument document, String... settings) {
        Check check = Fixtures.component(type);
        return check.run(document, Arguments.of(check.parameters(), Fixtures.settings(settings)), Progress.NONE);
    }

    /** Asserts one finding, and the same one when the drawing is far smaller or larger. */
    private static Finding single(Class<? extends Check> type, CurveDocument document) {
        for (Unit unit : List.of(Unit.KILOMETRE, Unit.NANOMETRE)) {
            assertEquals(
                    1,
                    run(type, document.withUnit(Unit.MILLIMETRE).convertedTo(unit))
                            .size());
        }
        List<Finding> findings = run(type, document);
        assertEquals(1, findings.size(), findings::toString);
        return findings.get(0);
    }

    private static void assertMended(
            Class<? extends Check> type, Class<? extends Operation> by, CurveDocument document) {
        Finding.Remedy remedy = single(type, document).remedy().orElseThrow();
        Operation operation = Fixtures.component(by);
        assertEquals(operation.id(), remedy.operation());
        Outcome outcome = operation.apply(
                document, remedy.curves(), Arguments.of(operation.parameters(), remedy.settings()), Progress.NONE);
        assertEquals(List.of(), run(type, outcome.applyTo(document)));
    }

    @Test
    void aCleanDrawingHasNoFindings() {
        CurveDocument drawing = document(
                Curves.polygon(xy(-50, -50, 50, -50, 50, 50, -50, 50)),
                Curves.polyline(xy(-20, -10, 0, -10)),
                EllipticArc.circular(Vector3.ZERO, 10, -Math.PI / 2, Math.PI / 2)
                        .toNurbs(),
                Curves.polyline(xy(10, 0, 10, 50)),
                Curves.polyline(xy(10.05, 0.5, 10.05, 50)),
                Curves.polygon(Reference.samples(RandomCurves.circle(), 200).subList(0, 200)),
                RandomCurves.ellipse(5, 3),
                ARCH);
        Fixtures.checks().forEach(check -> assertEquals(List.of(), run(check.getClass(), drawing)));
    }

    @Test
    void aNearMissIsMeasuredAndJoined() {
        CurveDocument drawing = document(ARCH, Curves.polyline(xy(0, 0, 39.99, 0)));
        assertEquals(0.01, single(GapCheck.class, drawing).measured(), 1e-12);
        assertNear(Vector3.of(39.995, 0), single(GapCheck.class, drawing).place(), 1e-12);
        assertEquals(List.of(), run(GapCheck.class, drawing, "gap-min=0.02"));
        assertMended(GapCheck.class, JoinOperation.class, drawing);
        assertMended(GapCheck.class, JoinOperation.class, document(Curves.polyline(xy(0, 0, 9, 0, 9, 9, 0.001, 0))));
        single(
                GapCheck.class,
                document(NurbsCurve.of(1, new double[] {0, 0, 1, 1, 2, 2}, xy(0, 0, 1, 0, 1, 1, 2, 1), null)));
    }

    @Test
    void aKinkShowsItsAngleAndTolerance() {
        Vector3 onward = Affine.rotation(Vector3.Z, Math.toRadians(2)).applyToVector(Vector3.of(10, -20));
        Finding kink = single(
                KinkCheck.class, document(ARCH, Curves.segment(ARCH.endPoint().plus(onward), ARCH.endPoint())));
        assertEquals(2, kink.measured(), 1e-10);
        assertEquals("Kink of 2° between 'a' and 'b' (tolerance 0.5°)", kink.message());
    }

    @Test
    void curvatureJumpsCountOnFreeFormCurvesUnlessAllAreAskedFor() {
        single(CurvatureJumpCheck.class, document(ARCH, ARCH.transformed(Affine.rotation(Vector3.Z, Math.PI))));
        CurveDocument fillet = document(
                Curves.polyline(xy(1, -1, 1, 0)),
                EllipticArc.circular(Vector3.ZERO, 1, 0, 1).toNurbs());
        assertEquals(
                1,
                run(CurvatureJumpCheck.class, fillet, "curvature-jump-all=true")
                        .get(0)
                        .measured(),
                1e-12);
    }

    @Test
    void cuspsLoopsAndTightBendsHaveTheirPlaces() {
        assertNear(
                Vector3.of(0.5, 0.75),
                single(CuspCheck.class, document(Curves.bezier(xy(0, 0, 1, 1, 0, 1, 1, 0), null)))
                        .place(),
                1e-9);
        assertNear(
                Vector3.of(1, 1),
                single(SelfIntersectionCheck.class, document(Curves.polygon(xy(0, 0, 2, 2, 2, 0, 0, 2))))
                        .place(),
                1e-12);
        CurveDocument shapes =
                document(RandomCurves.ellipse(4, 2), RandomCurves.ellipse(1.5, 1.5), RandomCurves.ellipse(1.25, 1.25));
        assertArrayEquals(
                new double[] {1, 1, 1.25},
                run(RadiusCheck.class, shapes, "radius-min=1.5").stream()
                        .mapToDouble(Finding::measured)
                        .toArray(),
                1e-9);
    }

    @Test
    void clutterHasRemedies() {
        CurveEditing editing = CurveEditing.standard();
        assertMended(
                DuplicateCheck.class, DeleteOperation.class, document(ARCH, editing.reverse(editing.elevate(ARCH, 5))));
        assertMended(
                ZeroLengthCheck.class, DeleteOperation.class, document(ARCH, Curves.segment(Vector3.X, Vector3.X)));
        assertMended(NeedlessKnotCheck.class, SimplifyOperation.class, document(editing.insertKnots(ARCH, 0.3, 0.6)));
    }

    private static CurveDocument table(List<Vector3> points) {
        return CurveDocument.of(
                List.of(CurveEntry.of("a", Curves.polyline(points)).withDataPoints(points)));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 17, 39, 40})
    void aMistypedRowIsFoundAlone(int row) {
        List<Vector3> points = new ArrayList<>(Reference.samples(ARCH, 40));
        assertEquals(List.of(), run(StrayPointCheck.class, table(points)));
        points.set(row, points.get(row).plus(Vector3.of(0, row % 40 == 0 ? 100 : 0.7)));
        assertEquals(
                points.get(row), single(StrayPointCheck.class, table(points)).place());
    }

    @Test
    void cornersAndNoiseAreNoStrayPoints() {
        assertEquals(
                List.of(),
                run(StrayPointCheck.class, table(Reference.samples(Curves.polygon(xy(0, 0, 9, 0, 9, 9, 0, 9)), 40))));
        Random random = new Random(1);
        assertEquals(
                List.of(),
                run(
                        StrayPointCheck.class,
                        table(Reference.samples(ARCH, 2000).stream()
                                .map(point -> point.plus(0.005, RandomCurves.point(random)))
                                .toList())));
    }

    @Test
    void aBluntTrailingEdgeAndATableThatStopsARowShortAreNoGaps() {
        assertEquals(
                List.of(),
                run(GapCheck.class, document(Curves.bezier(xy(1, 0.001, -1, 0.2, -1, -0.2, 1, -0.001), null))));
        single(GapCheck.class, document(Curves.bezier(xy(1, 0.0001, -1, 0.2, -1, -0.2, 1, -0.0001), null)));
        List<Vector3> ring = Reference.samples(RandomCurves.circle(), 1000).subList(0, 1000);
        assertEquals(List.of(), run(GapCheck.class, table(ring)));
        single(GapCheck.class, document(Curves.polyline(ring)));
    }

    @Test
    void theKnotsOfATablesOwnCurveAreNotNeedless() {
        List<Vector3> points = xy(0, 0, 1, 1, 2, 2, 3, 3, 4, 4);
        NurbsCurve curve = CurveFitting.standard().cubic(Sites.spaced(points, Spacing.CHORD, false));
        single(NeedlessKnotCheck.class, document(curve));
        assertEquals(
                List.of(),
                run(
                        NeedlessKnotCheck.class,
                        CurveDocument.of(List.of(CurveEntry.of("a", curve).withDataPoints(points)))));
    }
}
