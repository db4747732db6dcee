package org.batten.model.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.batten.geometry.RandomSheets;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.Curves;
import org.batten.geometry.curve.EllipticArc;
import org.batten.geometry.curve.NurbsCurve;
import org.batten.geometry.curve.TrimmedCurve;
import org.batten.geometry.service.CurveAnalysis;
import org.batten.geometry.service.CurveEditing;
import org.batten.geometry.service.CurveLocator;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.Fixtures;
import org.batten.model.Progress;
import org.batten.model.internal.check.DuplicateCheck;
import org.batten.model.internal.check.KinkCheck;
import org.batten.model.internal.check.SelfIntersectionCheck;
import org.batten.model.internal.compare.ShapeComparison;
import org.batten.model.internal.index.PointTree;
import org.junit.jupiter.api.Test;

/** The indexes behind the checks and the comparison, against brute force, where many curves share a place or a box. */
class CrowdedDrawingsTest {
    private static final double TOLERANCE = 0.01;

    private final CurveAnalysis analysis = CurveAnalysis.standard();
    private final Random random = new Random(1);

    private static CurveDocument document(String prefix, List<Curve> curves) {
        return CurveDocument.of(IntStream.range(0, curves.size())
                .mapToObj(i -> CurveEntry.of(prefix + i, curves.get(i)))
                .toList());
    }

    private static List<Comparison.Item> differences(List<Curve> before, List<Curve> after) {
        return Fixtures.component(ShapeComparison.class)
                .compare(document("a", before), document("b", after), OptionalDouble.of(TOLERANCE), Progress.NONE)
                .differences();
    }

    /** Returns rising polylines between the same two points, some of which are equal or nearly so. */
    private List<Curve> sameBox(int count) {
        return Stream.<Curve>generate(() -> {
                    int bump = 1 + random.nextInt(8);
                    double height = random.nextInt(3) * 0.1 + random.nextDouble(TOLERANCE / 2);
                    return Curves.polyline(IntStream.range(0, 10)
                            .mapToObj(i -> Vector3.of(i, i + (i == bump ? height : 0)))
                            .toList());
                })
                .limit(count)
                .toList();
    }

    @Test
    void aTreeFindsWhatALoopFinds() {
        double[][] keys = new double[500][];
        Arrays.setAll(keys, i -> random.ints(3, 0, 6).asDoubleStream().toArray());
        List<Integer> items =
                new ArrayList<>(IntStream.range(0, keys.length).boxed().toList());
        PointTree tree = new PointTree(IntStream.range(0, keys.length).toArray(), 1, i -> keys[i]);
        while (!items.isEmpty()) {
            Vector3 point = Vector3.of(random.nextInt(6), random.nextInt(12) / 2.0, random.nextInt(6));
            Function<Integer, Double> distance = i -> point.distance(Vector3.of(keys[i][0], keys[i][1], keys[i][2]));
            List<Integer> near =
                    items.stream().filter(i -> distance.apply(i) <= 1.5).toList();
            double[] key = PointTree.key(point);
            assertEquals(
                    near,
                    Arrays.stream(tree.within(key, 1.5, keys.length))
                            .sorted()
                            .boxed()
                            .toList());
            assertEquals(
                    near.stream().filter(i -> i > 99 && i < 300).findFirst().orElse(PointTree.NONE),
                    tree.next(key, 1.5, 99, 300));
            assertEquals(
                    near.stream()
                            .filter(i -> i % 3 > 0)
                            .min(Comparator.comparing(distance))
                            .orElse(PointTree.NONE),
                    tree.nearest(key, 1.5, i -> i % 3 > 0));
            tree.remove(items.remove(random.nextInt(items.size())));
        }
    }

    @Test
    void duplicatesInOneBoxAreThoseOfAllPairs() {
        List<Curve> curves = sameBox(120);
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < curves.size(); i++) {
            int later = i;
            IntStream.range(0, i)
                    .filter(j ->
                            analysis.deviation(List.of(curves.get(j)), List.of(curves.get(later)), 1e-4, Progress.NONE)
                                            .distance()
                                    <= TOLERANCE)
                    .findFirst()
                    .ifPresent(j -> expected.add("[c" + later + ", c" + j + "]"));
        }
        List<Finding> found = CheckPlan.STANDARD
                .withThresholds("duplicate", Map.of("duplicate-tolerance", String.valueOf(TOLERANCE)))
                .run(Fixtures.component(DuplicateCheck.class), document("c", curves), Progress.NONE);
        assertEquals(
                expected,
                found.stream().map(finding -> finding.curves().toString()).toList());
    }

    @Test
    void copiesPairOneToOneWhateverTheirNamesAndOrder() {
        List<Curve> before = sameBox(200);
        List<Curve> after = new ArrayList<>(before);
        Collections.shuffle(after, random);
        assertEquals(List.of(), differences(before, after));
        List<Curve> stack = Collections.nCopies(50, RandomSheets.circle(0, 0, 9));
        List<Comparison.Item> moved = differences(stack, Collections.nCopies(50, RandomSheets.circle(0.3, 0.4, 9)));
        assertEquals(50, moved.size());
        moved.forEach(item -> assertEquals(0.5, item.deviation().orElseThrow().distance(), 1e-12));
    }

    private List<Curve> covered(List<Curve> curves, List<Curve> cover) {
        return curves.stream()
                .filter(curve -> !cover.isEmpty()
                        && analysis.directedHausdorff(List.of(curve), cover, 1e-4, Progress.NONE)
                                        .distance()
                                <= TOLERANCE)
                .toList();
    }

    @Test
    void redividedLinesAreThoseThatCoverEachOther() {
        int same = 0;
        for (int round = 0; round < 150; round++) {
            // Odd and even lengths keep any two lines from being equal.
            List<Curve> before = stretches(1);
            List<Curve> after = stretches(2);
            List<Curve> earlier = before;
            List<Curve> later = after;
            for (int i = 0; i < before.size() + after.size(); i++) {
                earlier = covered(earlier, later);
                later = covered(later, earlier);
            }
            long differing = differences(before, after).stream()
                    .flatMap(item -> Stream.concat(item.before().stream(), item.after().stream()))
                    .count();
            assertEquals(before.size() + after.size() - earlier.size() - later.size(), differing);
            same += earlier.size();
        }
        assertTrue(same > 100);
    }

    private List<Curve> stretches(int shortest) {
        return random.ints(8, 0, 12)
                .mapToObj(x -> {
                    int end = x + shortest + 2 * random.nextInt(2);
                    return RandomSheets.line(3 * x, 4 * x, 3 * end, 4 * end);
                })
                .toList();
    }

    @Test
    void aTangledPolylineGivesABoundedList() {
        Curve tangle = Curves.polyline(Stream.generate(() -> Vector3.of(random.nextDouble(), random.nextDouble()))
                .limit(5000)
                .toList());
        List<Finding> findings = CheckPlan.STANDARD.run(
                Fixtures.component(SelfIntersectionCheck.class), Fixtures.document(tangle), Progress.NONE);
        assertEquals(100, findings.size());
        assertTrue(findings.get(99).message().endsWith("was not searched"));
    }

    @Test
    void theKnotsOfAReadersArcCannotGo() {
        for (int i = 0; i < 50; i++) {
            NurbsCurve arc = new EllipticArc(
                            Vector3.ZERO,
                            Vector3.X,
                            Vector3.Y.times(random.nextDouble(0.1, 1)),
                            i,
                            random.nextDouble(1.6, 6.28))
                    .toNurbs();
            assertEquals(
                    arc,
                    CurveEditing.standard().simplify(arc, 1e-6, Progress.NONE).value());
        }
    }

    @Test
    void kinksAreThoseOfMeasuringEveryJoint() {
        int total = 0;
        for (int round = 0; round < 200; round++) {
            int degree = 2 + round % 2;
            boolean periodic = round % 3 == 0;
            List<Vector3> points = new ArrayList<>();
            for (int i = 0; i < 4 * degree + (periodic ? 0 : 1); i++) {
                points.add(Vector3.of(random.nextDouble(9), random.nextDouble(9)));
            }
            for (int on = periodic ? 0 : degree; on < 4 * degree; on += degree) {
                Vector3 before = points.get(Math.floorMod(on - 1, points.size()));
                Vector3 leg = points.get(on + 1).minus(before);
                double aside = random.nextInt(3) == 0 ? random.nextDouble(0.03) : 0;
                points.set(on, before.plus(0.5, leg).plus(aside, Vector3.Z.cross(leg)));
            }
            double[] knots = new double[5 * degree + (periodic ? degree + 1 : 2)];
            Arrays.setAll(
                    knots, i -> periodic ? Math.floorDiv(i - 1, degree) : Math.min(4, Math.max(0, i - 1) / degree));
            double[] weights = random.doubles(points.size(), 0.5, 2).toArray();
            NurbsCurve curve = periodic
                    ? NurbsCurve.periodic(degree, knots, points, weights)
                    : NurbsCurve.of(degree, knots, points, weights);
            long expected = analysis.joints(curve).stream()
                    .map(joint -> Math.toDegrees(joint.angle()))
                    .filter(angle -> angle > 0.5 && angle <= 5)
                    .count();
            List<Curve> parts = periodic
                    ? List.of(curve)
                    : List.of(
                            TrimmedCurve.of(curve, 0, 2).toNurbs(),
                            TrimmedCurve.of(curve, 2, 4).toNurbs());
            assertEquals(
                    expected,
                    CheckPlan.STANDARD
                            .run(Fixtures.component(KinkCheck.class), document("c", parts), Progress.NONE)
                            .size());
            total += (int) expected;
        }
        assertTrue(total > 100);
    }

    @Test
    void largeTreesAndChecksThatRunAtOnceFindEachPlantedFault() {
        List<Curve> curves = new ArrayList<>();
        for (int i = 0; i < 25_000; i++) {
            curves.add(RandomSheets.line(i % 150 * 9, i / 150 * 9, i % 150 * 9 + 5, i / 150 * 9 + 1));
        }
        List<Curve> halves = new ArrayList<>();
        for (Curve line : curves) {
            halves.add(Curves.segment(line.startPoint(), line.point(0.5)));
            halves.add(Curves.segment(line.point(0.5), line.endPoint()));
        }
        halves.remove(777);
        assertEquals(
                2,
                differences(curves, halves).stream()
                        .flatMap(item -> Stream.concat(item.before().stream(), item.after().stream()))
                        .count());

        random.ints(0, curves.size())
                .distinct()
                .limit(40)
                .mapToObj(curves::get)
                .toList()
                .forEach(curves::add);
        List<CheckResult> results =
                CheckResult.ofAll(CheckPlan.STANDARD, Fixtures.checks(), document("c", curves), Progress.NONE);
        assertEquals(
                Fixtures.checks().stream().map(Check::id).toList(),
                results.stream().map(result -> result.check().id()).toList());
        for (CheckResult result : results) {
            assertEquals(Optional.empty(), result.failure());
            assertEquals(
                    "duplicate".equals(result.check().id()) ? 40 : 0,
                    result.findings().size());
        }
    }

    @Test
    void linesCloserThanTheToleranceAreTheSameWhenDivided() {
        List<Curve> star = new ArrayList<>();
        List<Curve> divided = new ArrayList<>();
        for (int i = 0; i < 2000; i++) {
            Vector3 tip = Vector3.fromAngle(Math.PI * i / 2000).times(20);
            Vector3 cut =
                    tip.times(i % 2 == 0 ? 0 : random.nextDouble(-0.9, 0.9)).plus(TOLERANCE / 2, Vector3.fromAngle(i));
            star.add(Curves.segment(tip.times(-1), tip));
            divided.add(Curves.segment(cut, tip.times(-1)));
            divided.add(Curves.segment(cut, tip));
        }
        assertEquals(List.of(), differences(star, divided));
    }

    private List<Curve> staggered(int count, double wiggle) {
        Vector3 along = Vector3.of(0.6, 0.8);
        return IntStream.range(0, count)
                .<Curve>mapToObj(i -> Curves.segment(
                        along.times(0.1 * i).plus(wiggle, Vector3.fromAngle(random.nextDouble(7))),
                        along.times(0.1 * i + 3000).plus(wiggle, Vector3.fromAngle(random.nextDouble(7)))))
                .toList();
    }

    @Test
    void theSearchForRedividedCurvesIsGivenUpOnlyWhereThousandsCross() {
        CurveDocument straight = document("a", staggered(12_000, 0));
        CurveDocument crossing = document("b", staggered(12_000, 0.5));
        Comparison comparison = Fixtures.component(ShapeComparison.class);
        OptionalDouble tolerance = OptionalDouble.of(1e-6);
        assertEquals(
                List.of(),
                comparison.compare(straight, crossing, tolerance, Progress.NONE).warnings());
        Comparison.Result result = comparison.compare(crossing, straight, tolerance, Progress.NONE);
        assertEquals(1, result.warnings().size());
        assertTrue(result.differences().size() >= 12_000);
    }

    @Test
    void followingALongPolylineTakesNoExtraEffort() {
        Curve wave = Curves.polyline(IntStream.range(0, 5000)
                .mapToObj(i -> Vector3.of(i, 9 * Math.sin(i)))
                .toList());
        CurveLocator locator = analysis.locator(List.of(wave), TOLERANCE, Progress.NONE);
        assertTrue(
                locator.cover(TrimmedCurve.of(wave, 0.5, 4000.5), Progress.NONE).isPresent());
        assertEquals(0, locator.effort());
    }
}
