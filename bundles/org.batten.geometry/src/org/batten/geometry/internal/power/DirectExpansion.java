package org.batten.geometry.internal.power;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Objects;
import org.batten.geometry.GeometryException;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Evaluator;
import org.batten.geometry.curve.NurbsCurve;
import org.batten.geometry.curve.PowerCurve;
import org.batten.geometry.internal.math.Coordinates;
import org.batten.geometry.internal.math.Require;
import org.batten.geometry.internal.spline.Bezier;
import org.batten.geometry.internal.spline.CurveAccess;
import org.batten.geometry.internal.spline.Spline;
import org.batten.geometry.service.DynamicPowerForm;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The dynamic power form of Ryu, Cho and Kim. Each span keeps its truncated basis functions, so a moved control point
 * adds its displacement times one function to each of at most p + 1 spans.
 *
 * <p>Added differences leave rounding behind, in proportion to the positions involved. Each span counts that wear, and
 * is expanded afresh once it is large beside the moved point's position. That covers both many small moves and one huge
 * move with its undo.
 */
final class DirectExpansion implements DynamicPowerForm {
    /** More wear means fewer fresh expansions, and more units in the last place of error. */
    private static final double MAX_WEAR = 128;

    private final int dimension;
    private final int terms;
    private final int count;
    private final double[] points;
    private final int[] spans;

    /** For each knot, how many spans that are not empty start before it. */
    private final int[] spansBefore;

    private final double[] basis;
    private final double[] wear;
    private Spline spline;
    private double[] coefficients = {};
    private @Nullable PowerSpans view;

    DirectExpansion(NurbsCurve curve) {
        Spline shared = CurveAccess.spline(curve);
        this.spline = shared.withRows(shared.rows().clone());
        this.dimension = curve.dimension();
        this.terms = curve.degree() + 1;
        this.count = curve.controlPointCount();
        this.points = Coordinates.restride(curve.coordinates(), dimension, 3);
        this.spans = spline.spans();
        this.spansBefore = new int[spline.knots().length];
        this.basis = new double[Math.multiplyExact(spans.length, terms * terms)];
        this.wear = new double[spans.length];
        for (int span = 0; span < spans.length; span++) {
            TruncatedBasis.expand(spline.knots(), spline.degree(), spans[span], basis, span * terms * terms);
            spansBefore[spans[span] + 1] = 1;
        }
        for (int i = 1; i < spansBefore.length; i++) {
            spansBefore[i] += spansBefore[i - 1];
        }
        expandAll();
    }

    @Override
    public Spans move(int index, Vector3 position) {
        Objects.checkIndex(index, count);
        double weight = spline.weight(index);
        double x = position.x() * weight;
        double y = position.y() * weight;
        double z = position.z() * weight;
        double size = Math.abs(x) + Math.abs(y) + Math.abs(z);
        if (!Double.isFinite(size)) {
            throw new GeometryException(
                    "control point " + index + " cannot move to " + position + ", which is not finite");
        }
        Coordinates.put(points, 3 * index, position);
        double[] rows = spline.rows();
        int width = spline.width();
        double dx = x - rows[index * width];
        double dy = y - rows[index * width + 1];
        double dz = z - rows[index * width + 2];
        double worn = size + Math.abs(dx) + Math.abs(dy) + Math.abs(dz);
        for (int row = index; row < spline.count(); row += count) {
            rows[row * width] = x;
            rows[row * width + 1] = y;
            rows[row * width + 2] = z;
            for (int span = spansBefore[row]; span < spansBefore[row + terms]; span++) {
                wear[span] += worn;
                if (wear[span] > MAX_WEAR * size) {
                    expand(span);
                } else {
                    shift(span, row, dx, dy, dz);
                }
            }
        }
        return touched(index);
    }

    private void shift(int span, int row, double dx, double dy, double dz) {
        int width = spline.width();
        int function = (span * terms + row - spans[span] + terms - 1) * terms;
        int at = span * terms * width;
        for (int k = 0; k < terms; k++) {
            double share = basis[function + k];
            coefficients[at] += share * dx;
            coefficients[at + 1] += share * dy;
            coefficients[at + 2] += share * dz;
            at += width;
        }
    }

    @Override
    public Spans setWeight(int index, double weight) {
        Objects.checkIndex(index, count);
        Require.finite(
                "weighted control point " + index,
                Coordinates.at(points, 3 * index).times(Require.finite("weight " + index, weight)));
        if (!spline.rational()) {
            spline = spline.withWeights();
            view = null;
            expandAll();
        }
        double old = spline.weight(index);
        storeWeight(index, weight);
        Spans touched = touched(index);
        try {
            for (int i = 0; i < touched.count(); i++) {
                Bezier.of(spline, spans[(touched.first() + i) % spans.length])
                        .addWithPositiveWeights(new ArrayList<>());
            }
        } catch (GeometryException pole) {
            storeWeight(index, old);
            throw pole;
        }
        for (int i = 0; i < touched.count(); i++) {
            expand((touched.first() + i) % spans.length);
        }
        return touched;
    }

    private void storeWeight(int index, double weight) {
        for (int row = index; row < spline.count(); row += count) {
            Coordinates.put(
                    spline.rows(), 4 * row, Coordinates.at(points, 3 * index).times(weight));
            spline.rows()[4 * row + 3] = weight;
        }
    }

    private Spans touched(int index) {
        int first = 0;
        int total = 0;
        for (int row = index; row < spline.count(); row += count) {
            int reached = spansBefore[row + terms] - spansBefore[row];
            first = reached > 0 ? spansBefore[row] : first;
            total += reached;
        }
        return new Spans(first, Math.min(total, spans.length));
    }

    private void expandAll() {
        coefficients = new double[spans.length * terms * spline.width()];
        for (int span = 0; span < spans.length; span++) {
            expand(span);
        }
    }

    /** Sums functions times control points, taken about the first so that a far origin costs no digits. */
    private void expand(int span) {
        double[] rows = spline.rows();
        int width = spline.width();
        int first = (spans[span] - terms + 1) * width;
        int functions = span * terms * terms;
        for (int axis = 0; axis < width; axis++) {
            double origin = rows[first + axis];
            for (int k = 0; k < terms; k++) {
                double sum = 0;
                for (int j = 1; j < terms; j++) {
                    sum += basis[functions + j * terms + k] * (rows[first + j * width + axis] - origin);
                }
                coefficients[(span * terms + k) * width + axis] = k == 0 ? origin + sum : sum;
            }
        }
        wear[span] = 0;
    }

    @Override
    public Evaluator evaluator() {
        return view();
    }

    private PowerSpans view() {
        PowerSpans known = view;
        if (known == null) {
            known = new PowerSpans(spline, coefficients);
            view = known;
        }
        return known;
    }

    @Override
    public Evaluator snapshot() {
        return new PowerSpans(view());
    }

    @Override
    public NurbsCurve toNurbs() {
        double[] weights = new double[count];
        Arrays.setAll(weights, spline::weight);
        int newDimension = Math.max(dimension, Coordinates.dimension(points));
        double[] coordinates = Coordinates.restride(points, 3, newDimension);
        return spline.periodic()
                ? NurbsCurve.periodic(spline.degree(), spline.knots(), newDimension, coordinates, weights)
                : NurbsCurve.of(spline.degree(), spline.knots(), newDimension, coordinates, weights);
    }

    @Override
    public PowerCurve toPower() {
        double[] breaks = spline.breaks();
        double[] rows = coefficients.clone();
        int size = terms * spline.width();
        for (int span = 0; span < spans.length; span++) {
            for (int k = 1; k < terms; k++) {
                for (int i = k * spline.width(); i < size; i++) {
                    rows[span * size + i] /= breaks[span + 1] - breaks[span];
                }
            }
        }
        return StandardPowerForms.curve(spline, rows, Math.max(dimension, Coordinates.dimension(points)));
    }
}
