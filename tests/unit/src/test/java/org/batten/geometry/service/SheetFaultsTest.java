package org.batten.geometry.service;

import static org.batten.geometry.RandomCurves.xy;
import static org.batten.geometry.RandomSheets.circle;
import static org.batten.geometry.RandomSheets.line;
import static org.batten.geometry.RandomSheets.polygon;
import static org.batten.geometry.RandomSheets.rectangle;
import static org.batten.geometry.RandomSheets.with;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.batten.geometry.Affine;
import org.batten.geometry.Cancellation;
import org.batten.geometry.RandomSheets;
import org.batten.geometry.RandomSheets.Piece;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.Curves;
import org.batten.geometry.curve.EllipticArc;
import org.batten.geometry.curve.TrimmedCurve;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;

class SheetFaultsTest {
    private static final Curve WAVE = Curves.bezier(xy(0, 0, 10, 20, 20, -20, 30, 0), null);

    private static List<SheetFault> faults(SheetFault.Kind kind, List<Curve> curves) {
        return faults(Sheet.of(curves, 1e-3)).stream()
                .filter(fault -> fault.kind() == kind)
                .toList();
    }

    private static List<SheetFault> faults(Sheet sheet) {
        return CurveRegions.standard().faults(sheet, Cancellation.NEVER, done -> {});
    }

    private static double overlap(Curve... curves) {
        return faults(SheetFault.Kind.OVERLAP, List.of(curves)).stream()
                .mapToDouble(SheetFault::size)
                .sum();
    }

    private static int crossings(Curve... curves) {
        return faults(SheetFault.Kind.CROSSING, List.of(curves)).size();
    }

    private static Curve arc(double start, double sweep) {
        return EllipticArc.circular(Vector3.ZERO, 10, start, sweep).toNurbs();
    }

    @Test
    void aSoundSheetHasNone() {
        Random random = new Random(1);
        List<Curve> plates = RandomSheets.shuffled(
                random,
                RandomSheets.plates(random, 5).stream().flatMap(List::stream).toList());
        assertEquals(List.of(), faults(Sheet.of(plates, 1e-3)));
        List<Curve> touching =
                with(rectangle(0, 0, 9, 9), circle(12, 4, 3), polygon(4, 9, 6, 12, 2, 12), circle(3, 3, 3));
        assertEquals(List.of(), faults(Sheet.of(touching, 1e-3)));
    }

    @Test
    void overlapsAreMeasuredOnLinesArcsAndSplines() {
        assertEquals(3, overlap(line(0, 0, 7, 0), line(10, 0, 4, 0.0005)), 1e-6);
        assertEquals(5, overlap(arc(0, 2), arc(3, -1.5)), 1e-9);
        assertEquals(10 * (10 - 2 * Math.PI), overlap(arc(0, 5), arc(Math.PI, 5)), 1e-9);
        assertEquals(
                TrimmedCurve.of(WAVE, 0.3, 0.6).length(),
                overlap(TrimmedCurve.of(WAVE, 0, 0.6), TrimmedCurve.of(WAVE, 1, 0.3)),
                1e-6);
        assertEquals(2, overlap(line(0, 0, 5, 0, 3, 0, 3, 4)), 1e-12);
        assertEquals(20 * Math.PI, overlap(circle(0, 0, 10), arc(1, 2 * Math.PI)), 1e-9);
        assertEquals(0, overlap(line(0, 0, 7, 0), line(0, 0, 7, 0.01), line(7, 0, 9, 0), line(0, -0.002, 7, -0.002)));
    }

    @Test
    void overlapsOnALineAreItsLengthLessTheUnion() {
        Random random = new Random(2);
        List<Curve> curves = new ArrayList<>();
        BitSet covered = new BitSet();
        int total = 0;
        for (int i = 0; i < 400; i++) {
            int from = i < 300 ? i : random.nextInt(3000);
            int length = i < 300 ? 500 : 1 + random.nextInt(20);
            curves.add(line(0.6 * from, 0.8 * from, 0.6 * (from + length), 0.8 * (from + length)));
            covered.set(from, from + length);
            total += length;
        }
        assertEquals(total - covered.cardinality(), overlap(curves.toArray(Curve[]::new)), 1e-6);
    }

    @Test
    void crossingsAreToldFromTouches() {
        Curve base = line(-20, 0, 40, 0);
        assertEquals(2, crossings(base, circle(0, 0, 3)));
        assertEquals(0, crossings(base, circle(0, 2.9995, 3)));
        assertEquals(2, crossings(base, circle(0, 2.99, 3)));
        assertEquals(1, crossings(base, line(1, 1, 0, 0, 1, -1)));
        assertEquals(0, crossings(base, line(1, 1, 0, 0, -1, 1)));
        assertEquals(0, crossings(base, line(0, 5, 0, -0.0005)));
        assertEquals(1, crossings(base, WAVE));
        assertEquals(2, crossings(circle(0, 0, 3), circle(4, 0, 2)));
        assertEquals(1, crossings(polygon(0, 0, 4, 4, 4, 0, 0, 2)));
        assertEquals(1, crossings(Curves.bezier(xy(0, 0, 30, 20, -10, 20, 20, 0), null)));
        assertEquals(0, crossings(base, line(0, 5, 0, -5).transformed(Affine.translation(Vector3.Z))));
        assertEquals(
                1,
                crossings(IntStream.range(0, 300)
                        .mapToObj(i -> line(-i, -100, i, 100))
                        .toArray(Curve[]::new)));
    }

    @Test
    void cornersAtOnePointCrossOnlyIfTheirSidesAlternate() {
        Random random = new Random(4);
        for (int i = 0; i < 300; i++) {
            int[] steps = random.ints(0, 72).distinct().limit(4).toArray();
            List<Vector3> tips = Arrays.stream(steps)
                    .mapToObj(step -> Vector3.fromAngle(Math.toRadians(5 * step)))
                    .toList();
            IntPredicate between = step -> step > Math.min(steps[0], steps[1]) && step < Math.max(steps[0], steps[1]);
            assertEquals(
                    between.test(steps[2]) == between.test(steps[3]) ? 0 : 1,
                    crossings(
                            Curves.polyline(List.of(tips.get(0), Vector3.ZERO, tips.get(1))),
                            Curves.polyline(List.of(tips.get(2), Vector3.ZERO, tips.get(3)))),
                    Arrays.toString(steps));
        }
    }

    @Test
    void crossingsOfRandomLinesAndArcsAgreeWithJts() {
        Random random = new Random(3);
        List<Curve> curves = Stream.generate(() -> new Piece(
                                Vector3.of(random.nextDouble(100), random.nextDouble(100)),
                                Vector3.of(random.nextDouble(100), random.nextDouble(100)),
                                random.nextBoolean() ? 0 : random.nextDouble(-2, 2))
                        .curve())
                .limit(30)
                .toList();
        Geometry lines = RandomSheets.flattened(curves, 64);
        int expected = 0;
        for (int i = 0; i < curves.size(); i++) {
            for (int j = 0; j < i; j++) {
                expected += lines.getGeometryN(i)
                        .intersection(lines.getGeometryN(j))
                        .getNumPoints();
            }
        }
        assertEquals(expected, crossings(curves.toArray(Curve[]::new)));
    }

    @Test
    void onlyContoursCrossBetweenLayers() {
        List<String> layers = List.of("CUT", "ETCH");
        assertEquals(
                2,
                faults(new Sheet(List.of(circle(0, 0, 3), circle(4, 0, 2)), layers, 1e-3))
                        .size());
        assertEquals(List.of(), faults(new Sheet(List.of(circle(0, 0, 3), circle(0, 0, 3)), layers, 1e-3)));
        assertEquals(
                List.of(SheetFault.Kind.GAP),
                faults(new Sheet(List.of(circle(0, 0, 3), line(0, 0, 9, 0)), layers, 1e-3)).stream()
                        .map(SheetFault::kind)
                        .toList());
    }

    @Test
    void aGapNamesItsNearestPartnerOnce() {
        List<SheetFault> gaps = faults(
                SheetFault.Kind.GAP, List.of(line(0, 0.1, 0, 9, 9, 9), circle(30, 0, 1), line(9, 9, 9, 0, 0, 0)));
        assertEquals(1, gaps.size());
        assertEquals(List.of(0, 2), gaps.get(0).curves());
        assertEquals(0.1, gaps.get(0).size(), 1e-12);
        assertTrue(gaps.get(0).mendTolerance().isPresent());
        assertTrue(faults(SheetFault.Kind.GAP, List.of(line(0, 0, 50, 0), line(0, 0.1, 50, 0.1))).stream()
                .allMatch(gap -> gap.mendTolerance().isEmpty()));
    }

    @Test
    void oneLargeGroupOfCurvesHasJustItsPlantedFaults() {
        List<Curve> curves = new ArrayList<>();
        for (int i = 0; i < 3000; i++) {
            curves.add(polygon(i, 0, i + 0.5, 0, i + 900.5, 900, i + 900, 900));
        }
        curves.add(line(1700, 400, 1800, 500));
        curves.add(circle(2450.25, 450, 0.2));
        Collections.shuffle(curves, new Random(1));
        Sheet sheet = Sheet.of(curves, 1e-3);
        List<SheetFault> found = faults(sheet);
        assertEquals(
                List.of(SheetFault.Kind.OVERLAP),
                found.stream()
                        .map(SheetFault::kind)
                        .filter(kind -> kind != SheetFault.Kind.CROSSING)
                        .toList());
        assertEquals(100 * Math.sqrt(2), found.get(0).size(), 1e-9);
        assertEquals(5, found.size());
    }

    @Test
    void linesThroughAHubStillCrossOthers() {
        List<Curve> curves = new ArrayList<>(List.of(line(-20, 5, 20, 5)));
        for (int i = -3; i <= 3; i++) {
            curves.add(line(-i, -9, i, 9));
        }
        assertEquals(8, faults(SheetFault.Kind.CROSSING, curves).size());
    }

    @Test
    void deeplyNestedRingsSideBySideAlternateAsPartsAndHoles() {
        List<Curve> curves = new ArrayList<>();
        for (int i = 0; i < 40 * 100; i++) {
            curves.add(circle(i % 40 * 300, 0, 1 + i / 40));
        }
        List<Part> parts = CurveRegions.standard()
                .contours(Sheet.of(curves, 1e-3), Cancellation.NEVER, done -> {})
                .parts();
        assertEquals(2000, parts.size());
        for (Part part : parts) {
            assertArrayEquals(
                    new int[] {part.outline().sources()[0] - 40},
                    part.holes().get(0).sources());
        }
    }
}
