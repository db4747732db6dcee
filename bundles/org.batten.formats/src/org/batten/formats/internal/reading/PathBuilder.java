package org.batten.formats.internal.reading;

import java.util.ArrayList;
import java.util.List;
import org.batten.geometry.Box;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.CompositeCurve;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.Curves;
import org.batten.geometry.curve.NurbsCurve;

/** Joins lines and curved pieces into one curve. Lines in a row become one polyline. */
public final class PathBuilder {
    private final List<Curve> pieces = new ArrayList<>();
    private final List<Vector3> corners = new ArrayList<>();
    private final Vector3 start;

    public PathBuilder(Vector3 start) {
        this.start = start;
        corners.add(start);
    }

    public Vector3 start() {
        return start;
    }

    public Vector3 current() {
        return corners.get(corners.size() - 1);
    }

    /** Tells whether the path has not left its start. */
    public boolean isEmpty() {
        return pieces.isEmpty() && corners.size() == 1;
    }

    /** Adds a line, unless it has no length. */
    public void lineTo(Vector3 point) {
        if (point.distance(current()) != 0) {
            corners.add(point);
        }
    }

    /** Adds a clamped spline that starts at the current point. */
    public void add(NurbsCurve piece) {
        endPolyline();
        pieces.add(piece);
        corners.add(piece.controlPoint(piece.controlPointCount() - 1));
    }

    /** Returns the curve, which is periodic if it is to be closed. An empty path gives a line of no length. */
    public Curve build(boolean closed) {
        if (isEmpty()) {
            return Curves.segment(start, start);
        }
        if (closed) {
            // Relative coordinates bring a path back to its start only within rounding, which is no side of the figure.
            if (current().distance(start) > Box.around(corners).including(start).tolerance(0)) {
                corners.add(start);
            }
            if (pieces.isEmpty() && corners.size() > 2) {
                return Curves.polygon(corners.subList(0, corners.size() - 1));
            }
        }
        endPolyline();
        if (closed) {
            return CompositeCurve.contour(pieces, 0);
        }
        return pieces.size() == 1 ? pieces.get(0) : CompositeCurve.of(pieces, 0);
    }

    private void endPolyline() {
        if (corners.size() > 1) {
            pieces.add(Curves.polyline(corners));
        }
        corners.clear();
    }
}
