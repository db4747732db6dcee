package org.batten.geometry.internal.measure;

import java.util.List;
import org.batten.geometry.Box;
import org.batten.geometry.internal.math.Bernstein;
import org.batten.geometry.internal.math.Coordinates;
import org.batten.geometry.internal.math.Roots;
import org.batten.geometry.internal.spline.Bezier;
import org.batten.geometry.internal.spline.Spline;

/** Computes the tight bounding box of a curve, as opposed to the box of its control points. */
public final class TightBounds {
    private TightBounds() {}

    /** Returns the box around the pieces' end points and the extrema of each coordinate. */
    public static Box of(Spline spline) {
        if (spline.degree() == 1 && !spline.rational() && spline.spans().length == spline.count() - 1) {
            return Coordinates.box(spline.rows());
        }
        List<Bezier> pieces = Bezier.piecesOf(spline);
        double[] low = new double[3];
        Coordinates.put(low, 0, pieces.get(0).first());
        double[] high = Coordinates.copy(low);
        for (Bezier piece : pieces) {
            include(piece, 0, low, high);
            include(piece, piece.degree(), low, high);
        }
        for (Bezier piece : pieces) {
            for (int axis = 0; axis < 3; axis++) {
                if (exceedsRange(piece, axis, low[axis], high[axis])) {
                    for (double u : Roots.of(slope(piece, axis))) {
                        double value = piece.point(u).get(axis);
                        low[axis] = Math.min(low[axis], value);
                        high[axis] = Math.max(high[axis], value);
                    }
                }
            }
        }
        return new Box(Coordinates.at(low, 0), Coordinates.at(high, 0));
    }

    /** Returns a polynomial that has the sign of a coordinate's derivative. */
    private static double[] slope(Bezier piece, int axis) {
        if (!piece.rational()) {
            return Bernstein.derivative(piece.axes()[axis]);
        }
        if (piece.degree() > 2) {
            return piece.hodograph()[axis];
        }
        double[] w = piece.weights();
        double first = coordinate(piece, 0, axis);
        double apex = coordinate(piece, 1, axis);
        double last = coordinate(piece, 2, axis);
        return new double[] {w[0] * w[1] * (apex - first), w[0] * w[2] * (last - first) / 2, w[1] * w[2] * (last - apex)
        };
    }

    private static double coordinate(Bezier piece, int i, int axis) {
        return piece.rational() ? piece.axes()[axis][i] / piece.axes()[3][i] : piece.axes()[axis][i];
    }

    private static boolean exceedsRange(Bezier piece, int axis, double low, double high) {
        for (int i = 1; i < piece.degree(); i++) {
            double value = coordinate(piece, i, axis);
            if (value < low || value > high) {
                return true;
            }
        }
        return false;
    }

    private static void include(Bezier piece, int i, double[] low, double[] high) {
        for (int axis = 0; axis < 3; axis++) {
            double value = coordinate(piece, i, axis);
            low[axis] = value < low[axis] ? value : low[axis];
            high[axis] = value > high[axis] ? value : high[axis];
        }
    }
}
