package org.batten.geometry.internal.proximity;

import java.util.List;
import org.batten.geometry.Vector3;
import org.batten.geometry.internal.spline.Bezier;

/**
 * Bounds on the distance from each piece of one shape to another shape, from pairing the pieces in their order. Where
 * the second is an edited copy of the first, they show without any search which pieces cannot be the farthest.
 */
final class PiecePairing {
    private final double[] bounds;
    private final List<Vector3> likelyFarthest;
    private final boolean identical;

    /** Pairs the pieces from both ends, so that a piece that was added or removed leaves the others their partners. */
    PiecePairing(List<Bezier> first, List<Bezier> second) {
        int count = first.size();
        int surplus = second.size() - count;
        Bezier head = first.get(0);
        Bezier tail = first.get(count - 1);
        boolean reversed = Math.min(
                        head.controlDistance(second.get(second.size() - 1), true),
                        tail.controlDistance(second.get(0), true))
                < Math.min(
                        head.controlDistance(second.get(0), false),
                        tail.controlDistance(second.get(second.size() - 1), false));
        Vector3 shift = head.first()
                .minus(
                        reversed
                                ? second.get(second.size() - 1).last()
                                : second.get(0).first());
        Vector3 leading = tail.last();
        int widest = 0;
        bounds = new double[count];
        for (int i = 0; i < count; i++) {
            Bezier piece = first.get(i);
            bounds[i] = Math.min(
                    distance(piece, second, i, reversed),
                    surplus == 0 ? Double.POSITIVE_INFINITY : distance(piece, second, i + surplus, reversed));
            widest = bounds[i] > bounds[widest] ? i : widest;
            leading = piece.first().minus(leading).dot(shift) >= 0 ? piece.first() : leading;
        }
        identical = bounds[widest] == 0;
        likelyFarthest = List.of(first.get(widest).first(), first.get(widest).last(), leading);
    }

    private static double distance(Bezier piece, List<Bezier> others, int index, boolean reversed) {
        return index < 0 || index >= others.size()
                ? Double.POSITIVE_INFINITY
                : piece.controlDistance(others.get(reversed ? others.size() - 1 - index : index), reversed);
    }

    /** Returns an upper bound on the distance from a piece of the first shape to the second, which may be infinite. */
    double bound(int piece) {
        return bounds[piece];
    }

    /** Tells whether the second shape has every piece of the first. */
    boolean isIdentical() {
        return identical;
    }

    /** Returns the ends of the piece that moved most, and the end that is foremost if the whole shape moved. */
    List<Vector3> likelyFarthest() {
        return likelyFarthest;
    }
}
