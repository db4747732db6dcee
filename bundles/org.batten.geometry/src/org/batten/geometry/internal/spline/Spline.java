package org.batten.geometry.internal.spline;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.batten.geometry.Box;
import org.batten.geometry.GeometryException;
import org.batten.geometry.Vector3;
import org.batten.geometry.internal.math.Coordinates;
import org.batten.geometry.internal.math.Require;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The kernel's representation of a NURBS curve: a polynomial spline in homogeneous coordinates. A row is one control
 * point. Nothing is validated or copied here, so the arrays must not be changed once they are shared.
 *
 * @param degree the degree
 * @param width the values in a row: 3 for x, y, z, or 4 for wx, wy, wz, w
 * @param knots the knots, as many as the rows plus the degree plus 1
 * @param rows the control points; a periodic spline repeats its first {@code degree} rows at the end
 * @param periodic whether the spline repeats beyond its domain
 */
public record Spline(int degree, int width, double[] knots, double[] rows, boolean periodic) {
    /** Returns the spline with the given distinct Cartesian control points and weights. */
    public static Spline of(
            int degree, double[] knots, double[] points, double @Nullable [] weights, boolean periodic) {
        if (weights == null) {
            return ofDistinct(degree, 3, knots, points, periodic);
        }
        double[] rows = new double[4 * weights.length];
        for (int i = 0; i < weights.length; i++) {
            for (int axis = 0; axis < 3; axis++) {
                rows[4 * i + axis] = points[3 * i + axis] * weights[i];
            }
            rows[4 * i + 3] = weights[i];
        }
        return ofDistinct(degree, 4, knots, rows, periodic);
    }

    /** Returns the spline on distinct rows, repeating the first ones if it is periodic. */
    public static Spline ofDistinct(int degree, int width, double[] knots, double[] rows, boolean periodic) {
        double[] all = periodic ? Arrays.copyOf(rows, rows.length + degree * width) : rows;
        for (int i = rows.length; i < all.length; i++) {
            all[i] = all[i - rows.length];
        }
        return new Spline(degree, width, knots, all, periodic);
    }

    /** Tells whether the rows have weights. */
    public boolean rational() {
        return width == 4;
    }

    /** Returns the number of rows. */
    public int count() {
        return knots.length - degree - 1;
    }

    /** Returns the number of rows without those that a periodic spline repeats. */
    public int distinctCount() {
        return periodic ? count() - degree : count();
    }

    /** Returns the start of the domain. */
    public double start() {
        return knots[degree];
    }

    /** Returns the end of the domain. */
    public double end() {
        return knots[count()];
    }

    /** Returns a row's weight. */
    public double weight(int row) {
        return rational() ? rows[4 * row + 3] : 1;
    }

    /** Returns a row as a Cartesian point. A row of zeros has no influence on the curve, and gives the origin. */
    public Vector3 controlPoint(int row) {
        Vector3 point = Coordinates.at(rows, row * width);
        double weight = weight(row);
        if (weight == 1) {
            return point;
        }
        if (weight == 0 && point.norm() > 0) {
            throw new GeometryException(
                    "control point " + row + " of the result would lie at infinity: its weight is 0");
        }
        return weight == 0 ? point : new Vector3(point.x() / weight, point.y() / weight, point.z() / weight);
    }

    /** Returns the index of the knot that starts the span holding t. */
    public int span(double t, Limit side) {
        return Knots.span(knots, degree, t, side);
    }

    /** Returns the index of the first knot of each span that is not empty. */
    public int[] spans() {
        int[] spans = new int[count() - degree];
        int found = 0;
        for (int span = degree; span < count(); span++) {
            if (knots[span] < knots[span + 1]) {
                spans[found++] = span;
            }
        }
        return found == spans.length ? spans : Arrays.copyOf(spans, found);
    }

    /** Returns the distinct knots of the domain. */
    public double[] breaks() {
        double[] breaks = Arrays.copyOfRange(knots, degree, count() + 1);
        int found = Require.firstNotIncreasing(breaks);
        for (int i = found; i < breaks.length; i++) {
            found += breaks[i] > breaks[found - 1] ? 1 : 0;
            breaks[found - 1] = breaks[i];
        }
        return found == breaks.length ? breaks : Arrays.copyOf(breaks, found);
    }

    /** Returns the knots strictly inside the domain. */
    public double[] innerKnots() {
        return Knots.between(knots, start(), end());
    }

    /** Returns how many knots of one period lie on the seam. */
    public int seamMultiplicity() {
        int afterStart = Knots.firstAbove(knots, 0, knots.length, start());
        return distinctCount() - (Knots.firstAbove(knots, 0, knots.length, Math.nextDown(end())) - afterStart);
    }

    /** Returns the point at t. */
    public Vector3 point(double t) {
        return derivatives(t, 0, Limit.RIGHT)[0];
    }

    /** Returns the point and its derivatives up to an order. */
    public Vector3[] derivatives(double t, int order, Limit side) {
        int row = order == 0 ? endRowAt(t) : -1;
        return row >= 0
                ? new Vector3[] {controlPoint(row)}
                : DeBoor.cartesian(DeBoor.derivatives(this, span(t, side), t, order), width);
    }

    /** Returns the row that is the point at t if that is a clamped end, and otherwise −1. */
    private int endRowAt(double t) {
        int count = count();
        boolean first = t == knots[1] && t == knots[degree] && t < knots[degree + 1];
        boolean last = t == knots[count] && t == knots[count + degree - 1] && t > knots[count - 1];
        int row = first ? 0 : last ? count - 1 : -1;
        return row >= 0 && weight(row) == 0 ? -1 : row;
    }

    /** Returns the same spline with a weight in each row. */
    public Spline withWeights() {
        if (rational()) {
            return this;
        }
        double[] weighted = Coordinates.restride(rows, 3, 4);
        for (int i = 3; i < weighted.length; i += 4) {
            weighted[i] = 1;
        }
        return new Spline(degree, 4, knots, weighted, periodic);
    }

    /** Returns the reversed spline on the negated domain: the result at −t equals this spline at t, exactly. */
    public Spline mirrored() {
        double[] negated = new double[knots.length];
        for (int i = 0; i < knots.length; i++) {
            negated[i] = 0 - knots[knots.length - 1 - i];
        }
        double[] reversed = new double[rows.length];
        for (int i = 0; i < count(); i++) {
            System.arraycopy(rows, i * width, reversed, (count() - 1 - i) * width, width);
        }
        return new Spline(degree, width, negated, reversed, periodic);
    }

    /** Returns the same shape with its domain mapped linearly onto another. */
    public Spline withDomain(double from, double to) {
        if (from == start() && to == end()) {
            return this;
        }
        double scale = (to - from) / (end() - start());
        double[] mapped = new double[knots.length];
        for (int i = 0; i < knots.length; i++) {
            mapped[i] = knots[i] < end()
                    ? Math.min(to, from + (knots[i] - start()) * scale)
                    : to + (knots[i] - end()) * scale;
        }
        return new Spline(degree, width, mapped, rows, periodic);
    }

    /** Returns the spline with other rows. */
    public Spline withRows(double[] newRows) {
        return new Spline(degree, width, knots, newRows, periodic);
    }

    /** Returns the non-periodic spline on the rows from {@code firstRow} up to, but not including, {@code endRow}. */
    public Spline slice(int firstRow, int endRow) {
        return new Spline(
                degree,
                width,
                Arrays.copyOfRange(knots, firstRow, endRow + degree + 1),
                Arrays.copyOfRange(rows, firstRow * width, endRow * width),
                false);
    }

    /** Returns the knot multiplicity at a parameter of the domain. At a seam it counts the knots of both ends. */
    public int multiplicity(double t) {
        return periodic && (t == start() || t == end()) ? seamMultiplicity() : Knots.multiplicity(knots, t);
    }

    /** Maps a parameter into the domain. At a seam, the side selects the domain's start or its end. */
    public double onSide(double t, Limit side) {
        return Domain.onSide(t, start(), end(), periodic, side);
    }

    /** Returns the denominator and its derivatives up to an order. */
    public double[] weightDerivatives(double t, int order) {
        double[] all = DeBoor.derivatives(this, span(t, Limit.RIGHT), t, order);
        return IntStream.rangeClosed(0, order)
                .mapToDouble(k -> rational() ? all[4 * k + 3] : k == 0 ? 1 : 0)
                .toArray();
    }

    /**
     * Returns the box of the control points with non-zero weight. If all weights are positive, it contains the curve.
     */
    public Box extent() {
        return rational()
                ? Box.around(IntStream.range(0, count())
                        .filter(row -> weight(row) != 0)
                        .mapToObj(this::controlPoint)
                        .toList())
                : Coordinates.box(rows);
    }
}
