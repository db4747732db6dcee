package org.batten.formats.internal.obj;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.batten.formats.internal.reading.BadEntity;
import org.batten.formats.internal.reading.DocumentBuilder;
import org.batten.formats.internal.reading.Splines;
import org.batten.formats.internal.text.Decimals;
import org.batten.formats.internal.text.DoubleList;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.NurbsCurve;
import org.batten.geometry.curve.PowerCurve;

/** The type, degree and basis that the statements so far have set for curves. */
final class FreeForm {
    /** Each control point's weight in a Catmull-Rom span, by rising power. */
    private static final double[] CARDINAL = {0, -0.5, 1, -0.5, 1, 0, -2.5, 1.5, 0, 0.5, 2, -1.5, 0, 0, -0.5, 0.5};

    private final Map<String, List<String>> settings = new HashMap<>();

    void set(String keyword, List<String> values) {
        boolean matrix = "bmat".equals(keyword) && !values.isEmpty();
        settings.put(
                matrix ? keyword + " " + values.get(0) : keyword, matrix ? values.subList(1, values.size()) : values);
    }

    static double[] numbers(List<String> words) {
        return words.stream()
                .mapToDouble(word -> {
                    double number = Decimals.parse(word);
                    if (Double.isNaN(number)) {
                        throw new BadEntity(Decimals.quote(word) + " is not a finite number");
                    }
                    return number;
                })
                .toArray();
    }

    private List<String> setting(String keyword) {
        List<String> values = settings.getOrDefault(keyword, List.of());
        if (values.isEmpty()) {
            throw new BadEntity("no '" + keyword + "' statement comes before it");
        }
        return values;
    }

    private int count(String keyword) {
        double count = numbers(setting(keyword))[0];
        if (count < 1 || count > NurbsCurve.MAX_DEGREE + 1) {
            throw new BadEntity("'" + keyword + "' is " + Decimals.shown(count) + "; it must be from 1 to "
                    + NurbsCurve.MAX_DEGREE);
        }
        return (int) count;
    }

    /** Returns the curve on all of its parameters, which for every type but a B-spline are the ends of the spans. */
    NurbsCurve curve(List<Vector3> points, double[] given, double[] parameters) {
        List<String> type = setting("cstype");
        double[] weights = "rat".equalsIgnoreCase(type.get(0))
                ? given
                : DoubleStream.generate(() -> 1).limit(given.length).toArray();
        String basis = type.get(type.size() - 1).toLowerCase(Locale.ROOT);
        int degree = "cardinal".equals(basis) ? 3 : count("deg");
        DoubleList coordinates = new DoubleList();
        points.forEach(coordinates::add);
        return switch (basis) {
            case "bspline" -> Splines.of(degree, parameters, coordinates.toArray(), weights);
            case "bezier" -> {
                checkSpans(points.size(), degree, degree, parameters);
                yield Splines.of(
                        degree,
                        Arrays.stream(Splines.clampedKnots(degree, points.size(), degree))
                                .map(span -> parameters[(int) span])
                                .toArray(),
                        coordinates.toArray(),
                        weights);
            }
            case "cardinal" -> byMatrix(CARDINAL, degree, 1, points, weights, parameters);
            case "taylor" ->
                byMatrix(
                        IntStream.range(0, (degree + 1) * (degree + 1))
                                .mapToDouble(i -> i % (degree + 2) == 0 ? 1 : 0)
                                .toArray(),
                        degree,
                        degree + 1,
                        points,
                        weights,
                        parameters);
            case "bmatrix" -> byMatrix(numbers(setting("bmat u")), degree, count("step"), points, weights, parameters);
            default -> throw new BadEntity("there is no curve type " + Decimals.quote(basis));
        };
    }

    private static void checkSpans(int points, int degree, int step, double[] parameters) {
        if (parameters.length < 2 || points != (parameters.length - 2L) * step + degree + 1) {
            throw new BadEntity("its " + points + " vertices do not fit its " + parameters.length
                    + " parameters at degree " + degree);
        }
    }

    private static NurbsCurve byMatrix(
            double[] matrix, int degree, int step, List<Vector3> points, double[] weights, double[] parameters) {
        checkSpans(points.size(), degree, step, parameters);
        int order = degree + 1;
        if (matrix.length != order * order) {
            throw new BadEntity("its basis matrix has " + matrix.length + " numbers, and needs " + order * order);
        }
        DocumentBuilder.checkSize(1, (double) order * parameters.length, 0);
        DoubleList numerators = new DoubleList();
        DoubleList denominators = new DoubleList();
        for (int span = 0; span + 1 < parameters.length; span++) {
            for (int power = 0; power < order; power++) {
                Vector3 numerator = Vector3.ZERO;
                double denominator = 0;
                for (int i = 0; i < order; i++) {
                    double share = matrix[i * order + power]
                            * weights[span * step + i]
                            / Math.pow(parameters[span + 1] - parameters[span], power);
                    numerator = numerator.plus(share, points.get(span * step + i));
                    denominator += share;
                }
                numerators.add(numerator);
                denominators.add(denominator);
            }
        }
        boolean rational = Arrays.stream(weights).anyMatch(weight -> weight != 1);
        return PowerCurve.of(parameters, degree, 3, numerators.toArray(), rational ? denominators.toArray() : null)
                .toNurbs();
    }
}
