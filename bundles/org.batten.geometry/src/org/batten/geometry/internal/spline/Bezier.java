package org.batten.geometry.internal.spline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.batten.geometry.Box;
import org.batten.geometry.GeometryException;
import org.batten.geometry.Vector3;
import org.batten.geometry.internal.math.Bernstein;
import org.batten.geometry.internal.math.Coordinates;
import org.batten.geometry.internal.math.Roots;
import org.batten.geometry.internal.math.Segment;

/**
 * One polynomial or rational piece of a curve in Bernstein form. The analysis algorithms work on these pieces. The
 * piece's own parameter u runs from 0 to 1.
 *
 * @param from the curve's parameter at u = 0
 * @param to the curve's parameter at u = 1
 * @param axes the Bernstein coefficients of x, y and z, or of wx, wy, wz and w
 */
public record Bezier(double from, double to, double[][] axes) {
    /** The subdivision depth after which a denominator with a non-positive coefficient counts as having a root. */
    private static final int MAX_DEPTH = 50;

    /** Longer splines create their pieces on demand, since a piece takes ten times the memory of a control point. */
    private static final int MAX_STORED_PIECES = 1 << 17;

    /** Returns the part of a span between two parameters. */
    public static Bezier of(Spline spline, int span, double from, double to) {
        return ofRows(from, to, DeBoor.bezierRows(spline, span, from, to), spline.width());
    }

    /** Returns a whole span. */
    public static Bezier of(Spline spline, int span) {
        return new Bezier(spline.knots()[span], spline.knots()[span + 1], DeBoor.bezierAxes(spline, span));
    }

    /** Returns the piece with the given control rows. */
    public static Bezier ofRows(double from, double to, double[] rows, int width) {
        return new Bezier(from, to, DeBoor.columns(rows, 0, rows.length / width, width));
    }

    /** Returns a spline's pieces in order. All weights are positive, so each piece lies in its convex hull. */
    public static List<Bezier> piecesOf(Spline spline) {
        int[] spans = spline.spans();
        if (spans.length > MAX_STORED_PIECES
                && IntStream.range(0, spline.count()).allMatch(row -> spline.weight(row) > 0)) {
            return new PiecesOnDemand(spline, spans);
        }
        List<Bezier> pieces = new ArrayList<>(spans.length);
        for (int span : spans) {
            of(spline, span).addWithPositiveWeights(pieces);
        }
        return pieces;
    }

    /**
     * Adds this piece to a list, subdivided as often as needed to make all weights positive.
     *
     * @throws GeometryException if the denominator has a root, where the curve has a pole
     */
    public void addWithPositiveWeights(List<Bezier> pieces) {
        if (!rational() || Bernstein.min(axes[3]) > 0) {
            pieces.add(this);
            return;
        }
        reweighted(Math.signum(axes[3][0]), 1)
                .halveUntilPositive(16 * Math.ulp(Bernstein.magnitude(axes[3])), 0, pieces);
    }

    private void halveUntilPositive(double rounding, int depth, List<Bezier> pieces) {
        double[] w = axes[3];
        if (Bernstein.min(w) > rounding) {
            pieces.add(this);
        } else if (w[0] <= rounding || w[degree()] <= rounding || depth == MAX_DEPTH) {
            double[] roots = Roots.of(w);
            double pole = parameter(roots.length > 0 ? roots[0] : w[0] <= rounding ? 0 : 1);
            throw new GeometryException("the weights make the denominator zero at parameter " + pole + ": a pole");
        } else {
            before(0.5).halveUntilPositive(rounding, depth + 1, pieces);
            after(0.5).halveUntilPositive(rounding, depth + 1, pieces);
        }
    }

    /** Returns the degree. */
    public int degree() {
        return axes[0].length - 1;
    }

    /** Tells whether the piece has weights. */
    public boolean rational() {
        return axes.length == 4;
    }

    /** Returns the denominator, which is the constant 1 for a polynomial. */
    public double[] weights() {
        return rational() ? axes[3] : new double[] {1};
    }

    /** Returns the curve's parameter at u. */
    public double parameter(double u) {
        return Coordinates.lerp(from, to, u);
    }

    /** Returns a control point. */
    public Vector3 controlPoint(int i) {
        if (!rational()) {
            return new Vector3(axes[0][i], axes[1][i], axes[2][i]);
        }
        double w = axes[3][i];
        return new Vector3(axes[0][i] / w, axes[1][i] / w, axes[2][i] / w);
    }

    /** Returns the point at u = 0. */
    public Vector3 first() {
        return controlPoint(0);
    }

    /** Returns the point at u = 1. */
    public Vector3 last() {
        return controlPoint(degree());
    }

    /** Returns the point at u. */
    public Vector3 point(double u) {
        double w = rational() ? Bernstein.value(axes[3], u) : 1;
        return new Vector3(
                Bernstein.value(axes[0], u) / w, Bernstein.value(axes[1], u) / w, Bernstein.value(axes[2], u) / w);
    }

    /** Returns the part from 0 to u. */
    public Bezier before(double u) {
        double[][] part = new double[axes.length][];
        for (int axis = 0; axis < axes.length; axis++) {
            part[axis] = Bernstein.before(axes[axis], u);
        }
        return new Bezier(from, parameter(u), part);
    }

    /** Returns the part from u to 1. */
    public Bezier after(double u) {
        double[][] part = new double[axes.length][];
        for (int axis = 0; axis < axes.length; axis++) {
            part[axis] = Bernstein.after(axes[axis], u);
        }
        return new Bezier(parameter(u), to, part);
    }

    /** Returns the part between two values of u, reversed if the second is the smaller. */
    public Bezier part(double start, double end) {
        if (start <= end) {
            return before(end).after(end == 0 ? 0 : start / end);
        }
        double[][] forward = part(end, start).axes;
        double[][] backward = new double[axes.length][degree() + 1];
        for (int axis = 0; axis < axes.length; axis++) {
            for (int i = 0; i <= degree(); i++) {
                backward[axis][i] = forward[axis][degree() - i];
            }
        }
        return new Bezier(parameter(start), parameter(end), backward);
    }

    /** Returns the piece translated so that a point becomes the origin, and then scaled. */
    public Bezier relativeTo(Vector3 origin, double scale) {
        double[][] moved = new double[axes.length][];
        moved[axes.length - 1] = axes[axes.length - 1];
        for (int axis = 0; axis < 3; axis++) {
            moved[axis] = new double[degree() + 1];
            for (int i = 0; i <= degree(); i++) {
                moved[axis][i] = (axes[axis][i] - origin.get(axis) * (rational() ? axes[3][i] : 1)) * scale;
            }
        }
        return new Bezier(from, to, moved);
    }

    /** Returns the derivative by u times the squared denominator, which is a polynomial vector along the tangent. */
    public double[][] hodograph() {
        double[][] local = rational() ? relativeTo(first(), 1).axes : axes;
        double[][] result = new double[3][];
        for (int axis = 0; axis < 3; axis++) {
            result[axis] = Bernstein.derivative(local[axis]);
            if (rational()) {
                result[axis] = Bernstein.sum(
                        Bernstein.product(result[axis], axes[3]),
                        -1,
                        Bernstein.product(local[axis], Bernstein.derivative(axes[3])));
            }
        }
        return result;
    }

    /** Returns the box around the control points. */
    public Box hull() {
        if (!rational()) {
            return new Box(
                    new Vector3(Bernstein.min(axes[0]), Bernstein.min(axes[1]), Bernstein.min(axes[2])),
                    new Vector3(Bernstein.max(axes[0]), Bernstein.max(axes[1]), Bernstein.max(axes[2])));
        }
        double[] points = new double[3 * (degree() + 1)];
        for (int i = 0; i <= degree(); i++) {
            Coordinates.put(points, 3 * i, controlPoint(i));
        }
        return Coordinates.box(points);
    }

    /** Returns the length of the control polygon, which is an upper bound on the arc length. */
    public double polygonLength() {
        double length = 0;
        for (int i = 0; i < degree(); i++) {
            length += controlPoint(i).distance(controlPoint(i + 1));
        }
        return length;
    }

    /** Tells whether the control polygon is monotone along a direction, which proves that the piece is too. */
    public boolean advancesAlong(Vector3 direction) {
        for (int i = 0; i < degree(); i++) {
            if (controlPoint(i + 1).minus(controlPoint(i)).dot(direction) < 0) {
                return false;
            }
        }
        return last().minus(first()).dot(direction) > 0;
    }

    /** Returns an upper bound on the Hausdorff distance between the piece and its chord. */
    public double flatness() {
        Segment chord = chord();
        double flatness = 0;
        for (int i = 1; i < degree(); i++) {
            flatness = Math.max(flatness, chord.distance(controlPoint(i)));
        }
        return flatness;
    }

    /**
     * Returns the greatest distance between corresponding control points of two pieces, which bounds that between the
     * pieces. It is infinite unless they have the same degree and weights.
     */
    public double controlDistance(Bezier other, boolean reversed) {
        int degree = degree();
        if (degree != other.degree() || rational() != other.rational()) {
            return Double.POSITIVE_INFINITY;
        }
        double greatest = 0;
        for (int i = 0; i <= degree; i++) {
            int j = reversed ? degree - i : i;
            if (rational() && axes[3][i] != other.axes[3][j]) {
                return Double.POSITIVE_INFINITY;
            }
            if (axes[0][i] != other.axes[0][j] || axes[1][i] != other.axes[1][j] || axes[2][i] != other.axes[2][j]) {
                greatest = Math.max(greatest, controlPoint(i).distance(other.controlPoint(j)));
            }
        }
        return greatest;
    }

    /** Returns the straight segment between the ends. */
    public Segment chord() {
        return new Segment(first(), last());
    }

    /** Returns the derivative by u, given the piece's {@link #hodograph()}. */
    public Vector3 velocity(double[][] hodograph, double u) {
        double w = Bernstein.value(weights(), u);
        return Bernstein.value(hodograph, u).times(1 / (w * w));
    }

    /** Returns the same piece with its greatest weight scaled to 1. */
    public Bezier withUnitWeight() {
        return rational() ? reweighted(1 / Bernstein.max(axes[3]), 1) : this;
    }

    /** Returns the same shape with both end weights equal to 1. That changes the parametrisation. */
    public Bezier withStandardWeights() {
        return rational() ? reweighted(1 / axes[3][0], Math.pow(axes[3][0] / axes[3][degree()], 1.0 / degree())) : this;
    }

    private Bezier reweighted(double first, double ratio) {
        double[][] scaled = new double[4][degree() + 1];
        double factor = first;
        for (int i = 0; i <= degree(); i++, factor *= ratio) {
            for (int axis = 0; axis < 4; axis++) {
                scaled[axis][i] = axes[axis][i] * factor;
            }
        }
        return new Bezier(from, to, scaled);
    }

    /** Returns the piece as a spline of one span. */
    public Spline toSpline() {
        double[] rows = new double[axes.length * (degree() + 1)];
        for (int axis = 0; axis < axes.length; axis++) {
            for (int i = 0; i <= degree(); i++) {
                rows[i * axes.length + axis] = axes[axis][i];
            }
        }
        return new Spline(degree(), axes.length, Knots.clamped(degree(), from, new double[0], to), rows, false);
    }
}
