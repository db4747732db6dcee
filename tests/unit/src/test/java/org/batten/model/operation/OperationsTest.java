package org.batten.model.operation;

import static org.batten.geometry.CurveAssertions.assertNear;
import static org.batten.geometry.CurveAssertions.assertRefused;
import static org.batten.geometry.CurveAssertions.assertSameCurve;
import static org.batten.geometry.RandomCurves.xy;
import static org.batten.model.Fixtures.apply;
import static org.batten.model.Fixtures.document;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.batten.geometry.Cancellation;
import org.batten.geometry.RandomCurves;
import org.batten.geometry.Reference;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.CompositeCurve;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.Curves;
import org.batten.geometry.curve.HermiteCurve;
import org.batten.geometry.curve.NurbsCurve;
import org.batten.geometry.curve.OffsetCurve;
import org.batten.geometry.curve.TransformedCurve;
import org.batten.geometry.curve.TrimmedCurve;
import org.batten.geometry.service.CurveAnalysis;
import org.batten.geometry.service.CurveEditing;
import org.batten.geometry.service.CurveEnd;
import org.batten.geometry.service.PowerForms;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.internal.operation.derived.BridgeOperation;
import org.batten.model.internal.operation.derived.ComposeOperation;
import org.batten.model.internal.operation.derived.OffsetOperation;
import org.batten.model.internal.operation.derived.ProlongOperation;
import org.batten.model.internal.operation.derived.RemakeOperation;
import org.batten.model.internal.operation.derived.TransformOperation;
import org.batten.model.internal.operation.derived.TrimOperation;
import org.batten.model.internal.operation.form.ClampOperation;
import org.batten.model.internal.operation.form.ElevateOperation;
import org.batten.model.internal.operation.form.InsertKnotOperation;
import org.batten.model.internal.operation.form.ReduceOperation;
import org.batten.model.internal.operation.form.RemoveKnotOperation;
import org.batten.model.internal.operation.form.SimplifyOperation;
import org.batten.model.internal.operation.form.ToBSplineOperation;
import org.batten.model.internal.operation.form.ToBeziersOperation;
import org.batten.model.internal.operation.form.ToHermiteOperation;
import org.batten.model.internal.operation.form.ToPowerOperation;
import org.batten.model.internal.operation.form.UnclampOperation;
import org.batten.model.internal.operation.pieces.JoinOperation;
import org.batten.model.internal.operation.pieces.ReverseOperation;
import org.batten.model.internal.operation.pieces.SplitOperation;
import org.batten.model.internal.operation.shape.BlendOperation;
import org.batten.model.internal.operation.shape.ExtendIntoOperation;
import org.batten.model.internal.operation.shape.ExtendOperation;
import org.batten.model.internal.operation.shape.FairOperation;
import org.batten.model.internal.operation.shape.FitOperation;
import org.batten.model.internal.operation.shape.InterpolateOperation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OperationsTest {
    private static final NurbsCurve ARCH = Curves.bezier(xy(0, 0, 1, 2, 3, 2, 4, 0), null);
    private static final NurbsCurve LINE = Curves.polyline(xy(6, -1, 5, -1));

    @TempDir
    Path folder;

    static Stream<Class<? extends Operation>> shapeKeeping() {
        return Stream.of(
                ToBSplineOperation.class,
                ToPowerOperation.class,
                ToBeziersOperation.class,
                ClampOperation.class,
                UnclampOperation.class,
                InsertKnotOperation.class,
                SimplifyOperation.class,
                ElevateOperation.class,
                ReduceOperation.class,
                FitOperation.class,
                FairOperation.class,
                ReverseOperation.class,
                RemakeOperation.class,
                JoinOperation.class);
    }

    private static Curve only(Outcome outcome) {
        assertEquals(1, outcome.added().size());
        return outcome.added().get(0).curve();
    }

    @ParameterizedTest
    @MethodSource("shapeKeeping")
    void theReportedDeviationHoldsForEveryTypeOfCurve(Class<? extends Operation> type) {
        Random random = new Random(1);
        List<Curve> curves = List.of(
                RandomCurves.curve(random, 3, 6, RandomCurves.Kind.PERIODIC, true),
                HermiteCurve.periodic(
                        new double[] {0, 1, 3, 4}, RandomCurves.points(random, 3), RandomCurves.points(random, 3)),
                PowerForms.standard().toPower(ARCH),
                OffsetCurve.of(ARCH, Vector3.Z.times(0.2)),
                CompositeCurve.contour(List.of(ARCH, Curves.polyline(xy(4, 0, 0, 0))), 0));
        for (Curve curve : curves) {
            Outcome outcome = apply(type, document(curve));
            List<Curve> result = outcome.added().stream().map(CurveEntry::curve).toList();
            double distance = CurveAnalysis.standard()
                    .deviation(List.of(curve), result, 1e-6, Cancellation.NEVER)
                    .distance();
            assertTrue(distance <= outcome.deviation().orElse(0) + 1e-8, curve + " moved by " + distance);
            assertTrue(outcome.deviation().orElse(0) <= 1e-4 * curve.bounds().size());
        }
    }

    @Test
    void aConversionNamesTheKnotsThatStay() {
        HermiteCurve curve = HermiteCurve.of(new double[] {0, 1.5, 2}, xy(0, 0, 1, 0, 2, 1), xy(1, 0, 1, 0, 1, 0));
        assertTrue(
                apply(ToBSplineOperation.class, document(curve)).notes().get(0).contains("only C1 at 1.5"));
        assertEquals(
                7,
                only(apply(ToBSplineOperation.class, document(curve), "stage=bezier"))
                        .toNurbs()
                        .controlPointCount());
        assertSameCurve(
                curve,
                assertInstanceOf(HermiteCurve.class, only(apply(ToHermiteOperation.class, document(curve.toNurbs())))),
                1e-14);
    }

    @Test
    void aRefusalNamesItsCurve() {
        NurbsCurve knotted = CurveEditing.standard().insertKnots(ARCH, 0.25);
        assertEquals(
                4,
                only(apply(RemoveKnotOperation.class, document(knotted), "at=0.25"))
                        .toNurbs()
                        .controlPointCount());
        assertRefused(
                () -> apply(RemoveKnotOperation.class, document(knotted, ARCH), "at=0.25"),
                "curve 'b'",
                "no knot at 0.25");
    }

    @Test
    void piecesTakeTheirCurvesPlaceUnderFreeNames() {
        CurveEntry square =
                CurveEntry.of("a", Curves.polygon(xy(0, 0, 1, 0, 1, 1))).withLayer("cut");
        CurveDocument document = CurveDocument.of(List.of(square, CurveEntry.of("a.2", ARCH)));
        List<CurveEntry> after =
                apply(SplitOperation.class, document).applyTo(document).entries();
        assertEquals(
                List.of("a.1", "a.2 (2)", "a.3", "a.2"),
                after.stream().map(CurveEntry::name).toList());
        assertSame(document.entries().get(1), after.get(3));
        assertEquals("cut", after.get(2).layer());
    }

    private Outcome extend(String json, String... more) throws IOException {
        Path file = Files.writeString(folder.resolve("targets.json"), json, StandardCharsets.UTF_16);
        return apply(
                ExtendOperation.class,
                document(ARCH),
                Stream.concat(Stream.of("targets=" + file), Arrays.stream(more)).toArray(String[]::new));
    }

    @Test
    void extendReadsItsTargetsAndSaysWhichItLeftOut() throws IOException {
        Outcome outcome = extend("[{\"point\": [4, 0]}, {\"point\": [6, -1, 2], \"direction\": [0, 5]}]");
        assertNear(Vector3.of(6, -1, 2), only(outcome).endPoint(), 1e-14);
        assertNear(
                Vector3.Y,
                only(outcome).derivatives(only(outcome).end(), 1).get(1).unit(),
                1e-12);
        assertTrue(outcome.notes().get(0).contains("left out: 0"));
        assertNear(
                Vector3.of(-1, -1),
                only(extend("[{\"point\": [-1, -1]}]", "end=start", "method=uniform"))
                        .startPoint(),
                1e-13);
        assertTrue(
                only(apply(ExtendOperation.class, document(ARCH), "close=true")).isPeriodic());
    }

    @Test
    void badTargetFilesAreRefusedWithTheirLine() {
        assertRefused(
                () -> extend("[{\"point\": [5, 0]},\n{\"point\": [6, 0], \"tangent\": [1, 0]}]"),
                "targets.json",
                "line 2",
                "target 1",
                "tangent");
        assertRefused(() -> extend("[{\"point\": [5]}]"), "1 coordinates");
        assertRefused(() -> extend("[{\"point\": [5, 1e999]}]"), "target 0", "Infinity");
        assertRefused(() -> extend("[{\"point\": [5, 0]"), "not valid JSON");
        assertRefused(() -> extend("\0\0[\0"), "targets.json", "not text");
        assertRefused(
                () -> apply(ExtendOperation.class, document(ARCH), "targets=" + folder.resolve("none")),
                "no such file");
    }

    @Test
    void aFitFollowsATablesPointsOnlyWhileTheCurveDoes() {
        List<Vector3> points = Reference.samples(ARCH, 20);
        CurveDocument table = CurveDocument.of(
                List.of(CurveEntry.of("a", Curves.polyline(points)).withDataPoints(points)));
        CurveDocument smooth = apply(InterpolateOperation.class, table).applyTo(table);
        assertTrue(apply(FitOperation.class, smooth).notes().get(0).contains("21 points"));
        CurveDocument longer = apply(ProlongOperation.class, smooth, "from=-1").applyTo(smooth);
        assertNear(
                longer.entries().get(0).curve().startPoint(),
                only(apply(FitOperation.class, longer)).startPoint(),
                1e-14);
    }

    @Test
    void pairOperationsTakeTheNearestEnds() {
        for (Class<? extends Operation> type :
                List.of(BlendOperation.class, BridgeOperation.class, ExtendIntoOperation.class)) {
            Curve curve = only(apply(type, document(ARCH, LINE)));
            assertEquals(
                    0,
                    CurveAnalysis.standard()
                            .joint(curve, CurveEnd.END, LINE, CurveEnd.END)
                            .angle(),
                    1e-12);
            assertNear(LINE.endPoint(), curve.endPoint(), 1e-14);
            assertNear(
                    LINE.startPoint(),
                    only(apply(type, document(ARCH, LINE), "ends=end-start")).endPoint(),
                    1e-14);
            assertRefused(() -> apply(type, document(ARCH)), "exactly two");
        }
    }

    @Test
    void derivedCurvesKeepTheirDefinition() {
        NurbsCurve circle = RandomCurves.circle();
        assertEquals(
                TrimmedCurve.of(circle, 5, 1, true),
                only(apply(TrimOperation.class, document(circle), "from=5", "to=1")));
        assertEquals(
                TrimmedCurve.of(ARCH, 0.7, 0.2),
                only(apply(TrimOperation.class, document(ARCH), "from=0.7", "to=0.2")));
        assertEquals(
                3 * Math.PI,
                only(apply(OffsetOperation.class, document(circle), "distance=-0.5"))
                        .length(),
                1e-8);
        Curve moved = only(apply(
                TransformOperation.class,
                document(ARCH),
                "scale=2",
                "rotate=90",
                "center=1,0",
                "move=0,0,3",
                "keep-base=true"));
        assertNear(
                Vector3.of(1, 6, 3),
                assertInstanceOf(TransformedCurve.class, moved).endPoint(),
                1e-14);
        assertTrue(only(apply(ComposeOperation.class, document(ARCH, Curves.polyline(xy(4, 0, 0, 0)))))
                .isPeriodic());
        assertRefused(() -> apply(ComposeOperation.class, document(ARCH, LINE)), "gap", "segment 0");
    }
}
