package org.batten.geometry.internal.proximity;

import java.util.ArrayList;
import java.util.List;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Side;
import org.batten.geometry.internal.spline.Bezier;
import org.batten.geometry.internal.spline.Domain;
import org.batten.geometry.internal.spline.Spline;

/**
 * A curve as intersection sees it, with parameters that wrap round if it is closed.
 *
 * @param spline the curve
 * @param closed whether its ends meet
 */
record Track(Spline spline, boolean closed) {
    /** Returns the point and the first derivative. */
    Vector3[] jet(double t) {
        return spline.derivatives(Domain.wrap(t, spline.start(), spline.end()), 1, Side.AFTER);
    }

    /** Returns {@code to}, moved by a period if that brings it nearer to {@code from}. */
    double towards(double from, double to) {
        return closed && Math.abs(to - from) > period() / 2 ? to - Math.copySign(period(), to - from) : to;
    }

    double period() {
        return spline.end() - spline.start();
    }

    /** Returns the pieces, halved until none turns back on itself or is larger than the tolerance. */
    List<Bezier> simplePieces(double tolerance) {
        List<Bezier> simple = new ArrayList<>();
        for (Bezier piece : Bezier.piecesOf(spline)) {
            addSimple(piece, tolerance, simple);
        }
        return simple;
    }

    private static void addSimple(Bezier piece, double tolerance, List<Bezier> simple) {
        if (piece.advancesAlong(piece.chord().direction()) || piece.hull().size() <= tolerance) {
            simple.add(piece);
        } else {
            addSimple(piece.before(0.5), tolerance, simple);
            addSimple(piece.after(0.5), tolerance, simple);
        }
    }
}
