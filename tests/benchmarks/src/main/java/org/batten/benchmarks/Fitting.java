package org.batten.benchmarks;

import static org.batten.geometry.Cancellation.NEVER;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.NurbsCurve;
import org.batten.geometry.service.CurvatureCounts;
import org.batten.geometry.service.CurveFitting;
import org.batten.geometry.service.Sites;
import org.batten.geometry.service.Spacing;

/**
 * Fitting and fairing. {@code fit-time} times fits to 20,000 noisy points. {@code fit-counts} prints control points,
 * and curvature extrema and inflections, beside those of FITPACK's smoothest spline at the same tolerance. It needs
 * SciPy, and runs from the project's root.
 */
final class Fitting {
    static final String TIME = "fit-time";
    static final String COUNTS = "fit-counts";

    private static final CurveFitting FITTING = CurveFitting.standard();
    private static final int MANY = 20_000;
    private static final int RUNS = 3;

    /** Each coordinate's noise is uniform up to this part of the tolerance. */
    private static final double NOISE = 0.6;

    private Fitting() {}

    static void time() {
        System.out.println("workload\ttolerance\tfirst run, s\tbest run, s\tcontrol points");
        for (double tolerance : new double[] {0.1, 0.01, 0.001}) {
            time("spiral", Fitting::spiral, tolerance);
            time("zigzag", Fitting::zigzag, tolerance);
            time("helix", u -> spiral(u).plus(50 * u, Vector3.Z), tolerance);
        }
    }

    private static void time(String name, DoubleFunction<Vector3> path, double tolerance) {
        List<Vector3> points = noisy(path, MANY, NOISE * tolerance);
        double[] seconds = new double[RUNS];
        int count = 0;
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            count = fit(points, tolerance).controlPointCount();
            seconds[run] = (System.nanoTime() - start) / 1e9;
        }
        double best = Arrays.stream(seconds).min().orElseThrow();
        System.out.printf(Locale.ROOT, "fit-%s\t%s\t%.2f\t%.2f\t%d%n", name, tolerance, seconds[0], best, count);
    }

    static void counts() throws IOException, InterruptedException {
        List<Vector3> wing = Files.readAllLines(Path.of("examples/curves/wing-section.dat")).stream()
                .skip(1)
                .filter(line -> !line.isBlank())
                .map(Fitting::numbers)
                .map(row -> Vector3.of(row[0], row[1]))
                .toList();
        System.out.println("workload\ttolerance\tcontrol points\tFITPACK's");
        for (double tolerance : new double[] {0.1, 0.01}) {
            compareFits("spiral", noisy(Fitting::spiral, 600, NOISE * tolerance), tolerance);
            compareFits("zigzag", noisy(Fitting::zigzag, 401, NOISE * tolerance), tolerance);
        }
        for (double tolerance : new double[] {1e-3, 1e-4, 1e-5}) {
            compareFits("naca0012", noisy(Fitting::naca0012, 121, 0), tolerance);
            compareFits("wing-section", wing, tolerance);
        }
        System.out.println("workload\ttolerance\textrema and inflections before\tafter\tFITPACK's");
        for (double tolerance : new double[] {1e-4, 1e-3}) {
            compareFairing("wave", noisy(u -> Vector3.of(u, 0.1 * Math.sin(2 * Math.PI * u)), 80, 3e-4), tolerance);
            compareFairing("naca0012", noisy(Fitting::naca0012, 61, 5e-5), tolerance);
            compareFairing("wing-section", wing, tolerance);
        }
    }

    private static NurbsCurve fit(List<Vector3> points, double tolerance) {
        return FITTING.fit(Sites.spaced(points, Spacing.CHORD, false), 3, tolerance, NEVER)
                .value();
    }

    private static void compareFits(String name, List<Vector3> points, double tolerance)
            throws IOException, InterruptedException {
        String peer = fitpack("points", points, tolerance)
                .map(curve -> String.valueOf(curve.controlPointCount()))
                .orElse("none");
        int ours = fit(points, tolerance).controlPointCount();
        System.out.printf(Locale.ROOT, "fit-%s\t%s\t%d\t%s%n", name, tolerance, ours, peer);
    }

    private static void compareFairing(String name, List<Vector3> points, double tolerance)
            throws IOException, InterruptedException {
        NurbsCurve rough = FITTING.cubic(Sites.spaced(points, Spacing.CHORD, false));
        double[] breaks = rough.breaks();
        List<Vector3> path = new ArrayList<>();
        for (int span = 0; span + 1 < breaks.length; span++) {
            for (int i = 0; i < 120; i++) {
                path.add(rough.point(breaks[span] + (breaks[span + 1] - breaks[span]) * i / 120));
            }
        }
        path.add(rough.endPoint());
        String peer = fitpack("path", path, tolerance).map(Fitting::counted).orElse("none");
        String ours = counted(FITTING.fair(rough, tolerance, false, NEVER).value());
        System.out.printf(Locale.ROOT, "fair-%s\t%s\t%s\t%s\t%s%n", name, tolerance, counted(rough), ours, peer);
    }

    private static String counted(Curve curve) {
        CurvatureCounts counts = FITTING.curvatureCounts(curve, NEVER);
        return counts.extrema() + ", " + counts.inflections();
    }

    private static Optional<NurbsCurve> fitpack(String mode, List<Vector3> points, double tolerance)
            throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        System.getenv().getOrDefault("PYTHON", "/usr/bin/python3"),
                        "-B",
                        "tests/benchmarks/peers/fitpack_smoothest.py",
                        mode,
                        String.valueOf(tolerance))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (PrintStream in = new PrintStream(process.getOutputStream(), false, StandardCharsets.UTF_8)) {
            points.forEach(point -> in.println(point.x() + " " + point.y()));
        }
        List<double[]> rows =
                process.inputReader().lines().map(Fitting::numbers).toList();
        if (process.waitFor() != 0) {
            throw new IllegalStateException("FITPACK did not run. On Debian: apt-get install python3-scipy");
        }
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        List<Vector3> controlPoints = IntStream.range(0, rows.get(1).length)
                .mapToObj(i -> Vector3.of(rows.get(1)[i], rows.get(2)[i]))
                .toList();
        return Optional.of(NurbsCurve.of(3, rows.get(0), controlPoints, null));
    }

    private static double[] numbers(String line) {
        return Arrays.stream(line.trim().split("\\s+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static List<Vector3> noisy(DoubleFunction<Vector3> path, int count, double noise) {
        Random random = new Random(1);
        return IntStream.range(0, count)
                .mapToObj(i -> path.apply(i / (count - 1.0))
                        .plus(noise, Vector3.of(random.nextDouble(-1, 1), random.nextDouble(-1, 1))))
                .toList();
    }

    private static Vector3 spiral(double u) {
        return Vector3.fromAngle(20 * u).times(5 + 40 * u);
    }

    private static Vector3 zigzag(double u) {
        return Vector3.of(100 * u, 20 * (1 - Math.abs(4 * u % 2 - 1)));
    }

    /** Runs from the trailing edge round the nose and back, with points that are closer at both edges. */
    static Vector3 naca0012(double u) {
        double root = Math.cos(Math.PI * u);
        double x = root * root;
        double thickness = 0.2969 * Math.abs(root) + x * (-0.126 + x * (-0.3516 + x * (0.2843 - 0.1015 * x)));
        return Vector3.of(x, Math.copySign(0.6 * thickness, root));
    }
}
