package org.batten.geometry.curve;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.batten.geometry.Affine;
import org.batten.geometry.Approximation;
import org.batten.geometry.Box;
import org.batten.geometry.Cancellation;
import org.batten.geometry.GeometryException;
import org.batten.geometry.Vector3;
import org.batten.geometry.internal.math.Bernstein;
import org.batten.geometry.internal.math.Coordinates;
import org.batten.geometry.internal.math.Require;
import org.batten.geometry.internal.spline.Bezier;
import org.batten.geometry.internal.spline.Domain;
import org.batten.geometry.internal.spline.Knots;
import org.batten.geometry.internal.spline.Limit;
import org.batten.geometry.internal.spline.RationalBasis;
import org.batten.geometry.internal.spline.Spline;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A polynomial or rational B-spline curve, which may be clamped, unclamped or periodic.
 *
 * <p>A knot may repeat up to degree + 1 times; at an inner knot of that multiplicity the curve may be discontinuous.
 * Weights may be zero or negative, as long as the denominator has no root in the domain.
 */
public final class NurbsCurve extends Curve {
    /** The highest supported degree. It exceeds the limits of the CAD systems whose files Batten reads. */
    public static final int MAX_DEGREE = 32;

    private final int dimension;
    private final double[] points;
    private final double @Nullable [] weights;
    private final Spline spline;

    /** Validates the arrays and keeps them without copying. Points have three coordinates each. */
    NurbsCurve(
            int degree, double[] knots, int dimension, double[] points, double @Nullable [] weights, boolean periodic) {
        Require.between("the degree", degree, 1, MAX_DEGREE);
        this.dimension = dimension;
        this.points = points;
        Require.finite("control point", points, 3);
        int count = points.length / 3;
        int least = periodic ? 2 : degree + 1;
        if (count < least) {
            throw new GeometryException(
                    "there are " + count + " control points, but degree " + degree + " needs at least " + least);
        }

        Knots.validate(knots, degree, count, periodic);
        double[] ownWeights = weights == null ? null : unequalWeights(weights, count);
        this.weights = ownWeights;
        this.spline = Spline.of(degree, knots, points, ownWeights, periodic);
        if (ownWeights != null) {
            Require.finite("weighted control point", spline.rows(), 4);
            if (Bernstein.min(ownWeights) <= 0) {
                // This throws exactly if the denominator has a root in the domain.
                Bezier.piecesOf(spline);
            }
        }
    }

    /** Returns the weights, or null if they are all equal, which makes the curve polynomial. */
    private static double @Nullable [] unequalWeights(double[] weights, int count) {
        if (weights.length != count) {
            Require.count("weights", weights.length, count, count + " control points");
        }
        Require.finite("weight", weights, 1);
        return Bernstein.min(weights) == Bernstein.max(weights) && weights[0] != 0 ? null : weights;
    }

    /**
     * Returns a non-periodic curve. The arrays are copied.
     *
     * @param degree from 1 to {@link #MAX_DEGREE}
     * @param knots N + degree + 1 non-decreasing values for N control points
     * @param dimension 2 or 3
     * @param coordinates each control point's coordinates in turn, not multiplied by its weight
     * @param weights one for each control point, or null for a polynomial curve
     * @throws GeometryException if the counts do not match, a number is not finite, the knots are invalid, or the
     *     weights make the denominator zero
     */
    public static NurbsCurve of(
            int degree, double[] knots, int dimension, double[] coordinates, double @Nullable [] weights) {
        return fromSpatial(
                degree, knots, dimension, Coordinates.spatial("control point", dimension, coordinates), weights, false);
    }

    /**
     * Returns a non-periodic curve on a list of control points. It is 2D if every z is zero. The rules and exceptions
     * are those of {@link #of(int, double[], int, double[], double[])}.
     */
    public static NurbsCurve of(int degree, double[] knots, List<Vector3> points, double @Nullable [] weights) {
        return fromSpatial(degree, knots, 2, Coordinates.flatten(points), weights, false);
    }

    /**
     * Returns a periodic curve. The arrays are copied.
     *
     * @param degree from 1 to {@link #MAX_DEGREE}
     * @param knots N + 2·degree + 1 for N control points; each is one period after the knot N places before it
     * @param dimension 2 or 3
     * @param coordinates the coordinates of the N distinct control points, not multiplied by their weights
     * @param weights N weights, or null for a polynomial curve
     * @throws GeometryException if the counts do not match, a number is not finite, the knots are invalid, or the
     *     weights make the denominator zero
     */
    public static NurbsCurve periodic(
            int degree, double[] knots, int dimension, double[] coordinates, double @Nullable [] weights) {
        return fromSpatial(
                degree, knots, dimension, Coordinates.spatial("control point", dimension, coordinates), weights, true);
    }

    /**
     * Returns a periodic curve on a list of distinct control points. It is 2D if every z is zero. The rules and
     * exceptions are those of {@link #periodic(int, double[], int, double[], double[])}.
     */
    public static NurbsCurve periodic(int degree, double[] knots, List<Vector3> points, double @Nullable [] weights) {
        return fromSpatial(degree, knots, 2, Coordinates.flatten(points), weights, true);
    }

    private static NurbsCurve fromSpatial(
            int degree,
            double[] knots,
            int leastDimension,
            double[] points,
            double @Nullable [] weights,
            boolean periodic) {
        int dimension = Math.max(leastDimension, Coordinates.dimension(points));
        return new NurbsCurve(
                degree,
                Coordinates.copy(knots),
                dimension,
                points,
                weights == null ? null : Coordinates.copy(weights),
                periodic);
    }

    /** Returns the validated curve of a spline, in at least the given dimension. It shares the spline's arrays. */
    static NurbsCurve ofSpline(Spline spline, int leastDimension) {
        int count = spline.distinctCount();
        double[] points = spline.width() == 3 && !spline.periodic() ? spline.rows() : new double[3 * count];
        double[] weights = spline.rational() ? new double[count] : null;
        for (int i = 0; points != spline.rows() && i < count; i++) {
            Coordinates.put(points, 3 * i, spline.controlPoint(i));
            if (weights != null) {
                weights[i] = spline.weight(i);
            }
        }
        int dimension = leastDimension == 3 ? 3 : Coordinates.dimension(points);
        return new NurbsCurve(spline.degree(), spline.knots(), dimension, points, weights, spline.periodic());
    }

    /** Returns the degree. */
    public int degree() {
        return spline.degree();
    }

    /** Returns a copy of the knots. */
    public double[] knots() {
        return Coordinates.copy(spline.knots());
    }

    /** Returns the distinct knots of the domain, from its start to its end. */
    public double[] breaks() {
        return spline.breaks();
    }

    /** Returns how many knots are exactly equal to a value. */
    public int multiplicity(double knot) {
        return Knots.multiplicity(spline.knots(), knot);
    }

    /** Returns the number of control points, counting each of a periodic curve's once. */
    public int controlPointCount() {
        return points.length / 3;
    }

    /**
     * Returns a control point, not multiplied by its weight.
     *
     * @throws IndexOutOfBoundsException if there is no control point with that index
     */
    public Vector3 controlPoint(int index) {
        return Coordinates.at(points, 3 * Objects.checkIndex(index, controlPointCount()));
    }

    /** Returns a new list of the control points. */
    public List<Vector3> controlPoints() {
        return Coordinates.vectors(points);
    }

    /** Returns a copy of the control points, with {@link #dimension()} coordinates for each. */
    public double[] coordinates() {
        return Coordinates.restride(points, 3, dimension);
    }

    /** Tells whether the curve is rational. Weights that are all equal are dropped, since they have no effect. */
    public boolean isRational() {
        return weights != null;
    }

    /**
     * Returns a control point's weight, which is 1 on a polynomial curve.
     *
     * @throws IndexOutOfBoundsException if there is no control point with that index
     */
    public double weight(int index) {
        return spline.weight(Objects.checkIndex(index, controlPointCount()));
    }

    /** Returns a copy of the weights, which are all 1 on a polynomial curve. */
    public double[] weights() {
        double[] copy = new double[controlPointCount()];
        Arrays.setAll(copy, spline::weight);
        return copy;
    }

    /**
     * Returns the index of the first control point that influences the curve at a parameter. The next {@link #degree()}
     * control points influence it too; on a periodic curve, take their indices modulo {@link #controlPointCount()}.
     *
     * @throws GeometryException if the parameter is outside the domain of a non-periodic curve
     */
    public int firstActiveControlPoint(double t) {
        return spline.span(Domain.normalise(t, start(), end(), isPeriodic()), Limit.RIGHT) - degree();
    }

    /**
     * Returns the degree + 1 basis functions that are active at a parameter, and their derivatives. They include the
     * weights, so the curve is the sum of these functions times the control points.
     *
     * @param t the parameter
     * @param order the highest order of derivative, from 0 to {@link #MAX_ORDER}
     * @return a table whose entry {@code [k][j]} is the k-th derivative of the function of control point
     *     {@link #firstActiveControlPoint} + j
     * @throws GeometryException if the parameter or the order is out of range
     */
    public double[][] basis(double t, int order) {
        Require.between("the order of the derivative", order, 0, MAX_ORDER);
        double fitted = Domain.normalise(t, start(), end(), isPeriodic());
        return RationalBasis.derivatives(spline, spline.span(fitted, Limit.RIGHT), fitted, order);
    }

    /**
     * Returns the curve with other control points and weights on the same knots.
     *
     * @param newPoints as many control points as this curve has
     * @param newWeights one for each control point, or null for a polynomial curve
     * @throws GeometryException if a count is wrong, a number is not finite, or the weights make the denominator zero
     */
    public NurbsCurve withControlPoints(List<Vector3> newPoints, double @Nullable [] newWeights) {
        return fromSpatial(
                degree(), spline.knots(), dimension, Coordinates.flatten(newPoints), newWeights, isPeriodic());
    }

    @Override
    public NurbsCurve transformed(Affine map) {
        double[] image = Coordinates.map(points, map::apply);
        return fromSpatial(degree(), spline.knots(), dimensionAfter(map), image, weights, isPeriodic());
    }

    @Override
    public int dimension() {
        return dimension;
    }

    @Override
    public double start() {
        return spline.start();
    }

    @Override
    public double end() {
        return spline.end();
    }

    @Override
    public boolean isPeriodic() {
        return spline.periodic();
    }

    Spline spline() {
        return spline;
    }

    @Override
    Vector3[] evaluate(double t, int order, Side side) {
        return spline.derivatives(t, order, side.limit());
    }

    @Override
    Approximation<NurbsCurve> convert(double tolerance, Cancellation cancellation) {
        return new Approximation<>(this, 0);
    }

    @Override
    Box extent() {
        return Coordinates.box(points);
    }

    @Override
    @Nullable
    Object[] definition() {
        return new @Nullable Object[] {degree(), dimension, isPeriodic(), spline.knots(), points, weights};
    }
}
