package org.batten.geometry.internal.proximity;

import org.batten.geometry.Vector3;
import org.batten.geometry.internal.math.Require;
import org.batten.geometry.internal.spline.Bezier;
import org.batten.geometry.internal.spline.Spline;
import org.batten.geometry.service.ClosestPoint;
import org.batten.geometry.service.Projector;

/** Closest points of one curve. Only boxes that cannot hold a closer point are passed over, so the answer is global. */
public final class CurveProjector implements Projector {
    private final Spline spline;
    private final PieceSet pieces;

    /** Prepares a spline. */
    public CurveProjector(Spline spline) {
        this.spline = spline;
        this.pieces = new PieceSet(Bezier.piecesOf(spline));
    }

    @Override
    public ClosestPoint closest(Vector3 point) {
        PieceSet.Foot foot = pieces.closest(Require.finite("the point", point));
        double t = pieces.piece(foot.piece()).parameter(foot.u());
        // Where the curve jumps, the knot itself stands for the far side.
        if (foot.u() == 1 && t < spline.end() && spline.multiplicity(t) > spline.degree()) {
            t = Math.nextDown(t);
        }
        return new ClosestPoint(t, foot.point(), foot.point().distance(point));
    }
}
