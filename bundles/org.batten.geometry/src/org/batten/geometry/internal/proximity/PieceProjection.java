package org.batten.geometry.internal.proximity;

import org.batten.geometry.Vector3;
import org.batten.geometry.internal.math.Bernstein;
import org.batten.geometry.internal.math.Roots;
import org.batten.geometry.internal.spline.Bezier;
import org.batten.geometry.internal.spline.CubicProjection;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Finds the closest point of one piece. The distance is stationary where (C − q)·C′ is zero. That polynomial is linear
 * in the query point q, so its terms are precomputed, and the signs of its Bernstein coefficients rule out most roots.
 */
final class PieceProjection {
    private final Bezier piece;
    private final Vector3 origin;
    private final Vector3 last;

    private final @Nullable CubicProjection cubic;

    /** Four values for each coefficient: the term without q, and the factors of q's coordinates. Made on demand. */
    private volatile double @Nullable [] terms;

    PieceProjection(Bezier piece) {
        this.piece = piece;
        this.origin = piece.first();
        this.last = piece.last();
        this.cubic = piece.degree() == 3 && !piece.rational() ? new CubicProjection(piece) : null;
    }

    private double[] terms() {
        double[] known = terms;
        if (known != null) {
            return known;
        }
        Bezier local = piece.relativeTo(origin, 1);
        double[][] hodograph = local.hodograph();
        double[] constant = Bernstein.dot(local.axes(), hodograph);
        double[] parts = new double[4 * constant.length];
        for (int axis = 0; axis < 3; axis++) {
            double[] factor =
                    Bernstein.elevated(Bernstein.product(hodograph[axis], local.weights()), constant.length - 1);
            for (int k = 0; k < constant.length; k++) {
                parts[4 * k] = constant[k];
                parts[4 * k + 1 + axis] = factor[k];
            }
        }
        terms = parts;
        return parts;
    }

    Bezier piece() {
        return piece;
    }

    /** Returns the u of the closest point. */
    double closest(Vector3 query) {
        CubicProjection unrolled = cubic;
        double u = unrolled == null ? Double.NaN : unrolled.closest(query);
        return Double.isNaN(u) ? closestByRoots(query) : u;
    }

    private double closestByRoots(Vector3 query) {
        double[] parts = terms();
        double x = query.x() - origin.x();
        double y = query.y() - origin.y();
        double z = query.z() - origin.z();
        double[] slope = new double[parts.length / 4];
        for (int k = 0; k < slope.length; k++) {
            slope[k] = parts[4 * k] - x * parts[4 * k + 1] - y * parts[4 * k + 2] - z * parts[4 * k + 3];
        }
        int changes = Roots.signChanges(slope);
        if (changes == 1 && slope[0] < 0 && slope[slope.length - 1] > 0) {
            return Roots.single(slope);
        }
        double toFirst = x * x + y * y + z * z;
        double toLast = squaredDistance(query, last);
        double best = toFirst <= toLast ? 0 : 1;
        if (changes > 0) {
            double least = Math.min(toFirst, toLast);
            for (double u : Roots.of(slope)) {
                double square = squaredDistance(query, piece.point(u));
                best = square < least ? u : best;
                least = Math.min(least, square);
            }
        }
        return best;
    }

    /** Returns the point at u. */
    Vector3 point(double u) {
        CubicProjection unrolled = cubic;
        return u == 0 ? origin : u == 1 ? last : unrolled == null ? piece.point(u) : unrolled.point(u);
    }

    static double squaredDistance(Vector3 a, Vector3 b) {
        Vector3 step = a.minus(b);
        return step.dot(step);
    }
}
