package org.batten.benchmarks;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.batten.geometry.Vector3;

/**
 * A command whose growth {@link Scaling} measures.
 *
 * @param name its name
 * @param size its full size, in curves, points or files; that is at least ten times the usual size
 * @param files gives its input files at a size, by name
 * @param commands the command lines, of which only the last is timed
 */
record Job(String name, int size, IntFunction<Map<String, byte[]>> files, List<String> commands) {
    private static final int CURVES = 234_000;

    private Job(String name, int size, IntFunction<Map<String, byte[]>> files, String... commands) {
        this(name, size, files, List.of(commands));
    }

    static List<Job> all() {
        List<Job> all = new ArrayList<>();
        for (HardDrawing drawing : HardDrawing.values()) {
            all.add(on(drawing, "check", "check a.dxf"));
            all.add(on(drawing, "cutting", "check a.dxf --profile cutting"));
            for (DxfDrawing.Version version : EnumSet.complementOf(EnumSet.of(DxfDrawing.Version.ORIGINAL))) {
                // Dividing the curves doubles their number, so both versions get half as many.
                int size = drawing.fullCount() / (version == DxfDrawing.Version.DIVIDED ? 2 : 1);
                all.add(new Job(
                        drawing.label() + "-diff-" + version.label(),
                        size,
                        count -> Map.of(
                                "a.dxf",
                                drawing.dxf(count, DxfDrawing.Version.ORIGINAL),
                                "b.dxf",
                                drawing.dxf(count, version)),
                        "diff a.dxf b.dxf"));
            }
        }
        all.addAll(features());
        return all;
    }

    private static List<Job> features() {
        List<Job> all = new ArrayList<>();
        for (HardDrawing drawing :
                List.of(HardDrawing.PLATES, HardDrawing.RINGS, HardDrawing.TILES, HardDrawing.POLYLINE)) {
            all.add(on(drawing, "feature-contours", "contours a.dxf"));
            all.add(on(drawing, "feature-mend", "apply mend a.dxf --tolerance 0.001 -o b.dxf"));
        }
        String offset = "apply offset-contours a.dxf --distance 0.002 -o b.dxf";
        all.add(on(HardDrawing.PLATES, "feature-offset", offset));
        all.add(new Job("rings-feature-offset", 10_000, original(HardDrawing.RINGS), offset));
        all.add(on(HardDrawing.PLATES, "feature-save", "apply transform a.dxf --curve LINE_100 --move 1,0 -o b.dxf"));
        all.add(on(
                HardDrawing.PLATES,
                "feature-flatten",
                "apply transform a.dxf --rotate 30 --axis 1,0,0 -o b.dxf",
                "convert b.dxf c.dxf --flatten"));
        all.add(on(HardDrawing.PLATES, "feature-picture", "picture a.dxf -o b.png"));
        all.add(on(HardDrawing.HATCHING, "feature-sarif", "check a.dxf --format sarif"));
        all.add(new Job(
                "svg-feature-save",
                CURVES,
                count -> text("a.svg", svg(count)),
                "apply transform a.svg --curve p1 --move 1,0 -o b.svg"));
        all.add(new Job(
                "blocks-feature-save",
                100_000,
                count -> text("a.dxf", blocks(count)),
                "apply transform a.dxf --curve CIRCLE_A --move 1,0 -o b.dxf"));
        all.add(new Job(
                "blocks-feature-picture", 100_000, count -> text("a.dxf", blocks(count)), "picture a.dxf -o b.png"));
        all.add(new Job(
                "splines-feature-arcs",
                10_000,
                original(HardDrawing.SPLINES),
                "apply to-arcs a.dxf --tolerance 0.01 -o b.dxf"));
        all.add(new Job(
                "points-feature-fit",
                100_000,
                count -> text("a.csv", wave(count)),
                "apply fit a.csv --tolerance 0.01 -o b.curve"));
        all.add(new Job(
                "points-feature-fair",
                10_000,
                count -> text("a.csv", wave(count)),
                "apply fair a.csv --tolerance 0.01 -o b.curve"));
        all.add(new Job("airfoil-feature-info", 10_000, count -> text("a.dat", airfoil(count)), "info a.dat"));
        all.add(new Job("folder-feature-check", 10_000, Job::parts, "check . --profile cutting --format junit"));
        return all;
    }

    private static Job on(HardDrawing drawing, String name, String... commands) {
        return new Job(drawing.label() + "-" + name, drawing.fullCount(), original(drawing), commands);
    }

    private static IntFunction<Map<String, byte[]>> original(HardDrawing drawing) {
        return count -> Map.of("a.dxf", drawing.dxf(count, DxfDrawing.Version.ORIGINAL));
    }

    private static Map<String, byte[]> text(String name, String content) {
        return Map.of(name, content.getBytes(StandardCharsets.UTF_8));
    }

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
    }

    private static String svg(int paths) {
        return "<svg xmlns='http://www.w3.org/2000/svg' width='5000mm' height='5000mm' viewBox='0 0 5000 5000'>\n"
                + rows(
                        paths,
                        i -> "<path id='p" + i + "' fill='none' stroke='red' d='M" + i % 500 * 10 + " " + i / 500 * 10
                                + " c1.25 4.5 3.5 4.5 8 0 v2z'/>")
                + "</svg>\n";
    }

    /** Returns a drawing that inserts a block of a circle and a text many times. */
    private static String blocks(int inserts) {
        return ("0 SECTION 2 BLOCKS 0 BLOCK 2 HOLE 10 0 20 0 0 CIRCLE 5 A 10 0 20 0 40 3 0 TEXT 10 0 20 0 40 1 1 M6 0 ENDBLK 0 ENDSEC 0 SECTION 2 ENTITIES "
                        + rows(inserts, i -> "0 INSERT 2 HOLE 10 " + i % 300 * 10 + " 20 " + i / 300 * 10)
                        + "0 ENDSEC 0 EOF ")
                .replace(' ', '\n');
    }

    /** Returns a noisy wave with 200 points in each period. */
    private static String wave(int points) {
        Random random = new Random(1);
        return rows(points, i -> 0.5 * i + "," + (10 * Math.sin(Math.PI * i / 100) + random.nextDouble(-0.005, 0.005)));
    }

    private static String airfoil(int points) {
        return "NACA 0012\n"
                + rows(points, i -> {
                    Vector3 point = Fitting.naca0012(i / (points - 1.0));
                    return point.x() + " " + point.y();
                });
    }

    private static Map<String, byte[]> parts(int files) {
        byte[] part = HardDrawing.PLATES.dxf(9, DxfDrawing.Version.ORIGINAL);
        return IntStream.range(0, files).boxed().collect(Collectors.toMap(i -> "part" + i + ".dxf", i -> part));
    }
}
