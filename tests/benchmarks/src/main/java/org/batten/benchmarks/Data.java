package org.batten.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.HermiteCurve;
import org.batten.geometry.curve.NurbsCurve;
import org.batten.geometry.curve.PowerCurve;

/** The data and the checksums that {@code peers/README.md} defines. */
final class Data {
    private Data() {}

    static Vector3 point(int i) {
        return Vector3.of(i + 0.3 * Math.sin(1.7 * i), 5 * Math.sin(0.37 * i), 3 * Math.cos(0.23 * i));
    }

    static double[] coordinates(List<Vector3> vectors) {
        return vectors.stream()
                .flatMapToDouble(v -> DoubleStream.of(v.x(), v.y(), v.z()))
                .toArray();
    }

    static List<Vector3> points(int count) {
        return IntStream.range(0, count).mapToObj(Data::point).toList();
    }

    static double[] breaks(int count) {
        double[] breaks = new double[count];
        for (int j = 1; j < count; j++) {
            breaks[j] = breaks[j - 1] + (1 + 0.5 * Math.sin(2.1 * (j - 1)));
        }
        return breaks;
    }

    /** Returns C(n, p), with the weights w(i) if it is rational. */
    static NurbsCurve curve(int count, int degree, boolean rational) {
        double[] breaks = breaks(count - degree + 1);
        double[] knots = new double[count + degree + 1];
        Arrays.setAll(knots, i -> breaks[Math.max(0, Math.min(breaks.length - 1, i - degree))]);
        double[] weights = IntStream.range(0, count)
                .mapToDouble(i -> 1 + 0.4 * Math.sin(0.9 * i))
                .toArray();
        return NurbsCurve.of(degree, knots, points(count), rational ? weights : null);
    }

    /** Returns a cubic's points and tangents at its breaks. */
    static HermiteCurve hermite(int segments) {
        NurbsCurve curve = curve(segments + 3, 3, false);
        List<List<Vector3>> jets = Arrays.stream(curve.breaks())
                .mapToObj(t -> curve.derivatives(t, 1))
                .toList();
        return HermiteCurve.of(
                curve.breaks(),
                jets.stream().map(jet -> jet.get(0)).toList(),
                jets.stream().map(jet -> jet.get(1)).toList());
    }

    static double fraction(double value) {
        return value - Math.floor(value);
    }

    static double golden(int k) {
        return fraction((k + 1) * 0.6180339887498949);
    }

    /** Returns K. */
    static double checksum(int count, IntFunction<Vector3> vectors) {
        return IntStream.range(0, count)
                .mapToDouble(i -> {
                    Vector3 v = vectors.apply(i);
                    return (1 + i % 7) * (Math.abs(v.x()) + 2 * Math.abs(v.y()) + 3 * Math.abs(v.z()));
                })
                .average()
                .orElseThrow();
    }

    static double polygonSum(List<NurbsCurve> curves) {
        List<Vector3> legs = new ArrayList<>();
        for (NurbsCurve curve : curves) {
            for (int i = 1; i < curve.controlPointCount(); i++) {
                legs.add(curve.controlPoint(i).minus(curve.controlPoint(i - 1)));
            }
        }
        return checksum(legs.size(), legs::get);
    }

    static double powerSum(PowerCurve curve, int controlPoints) {
        return IntStream.range(0, 4)
                .mapToDouble(k ->
                        checksum(curve.spanCount(), span -> curve.coefficient(span, k)) / (k == 0 ? controlPoints : 1))
                .sum();
    }
}
