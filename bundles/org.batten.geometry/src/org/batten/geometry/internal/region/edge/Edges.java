package org.batten.geometry.internal.region.edge;

import java.util.ArrayList;
import java.util.List;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.CompositeCurve;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.Curves;
import org.batten.geometry.internal.access.CurveAccess;
import org.batten.geometry.internal.measure.ArcLength;
import org.batten.geometry.internal.spline.Bezier;
import org.batten.geometry.internal.spline.CircularArc;
import org.batten.geometry.internal.spline.Refinement;
import org.batten.geometry.internal.spline.Spline;

/** Cuts a curve into edges. A spline gives lines and arcs only if all of it consists of them. */
public final class Edges {
    /** Halvings after which a Bézier piece is taken as it is. Only a cusp needs that many. */
    private static final int MAX_DEPTH = 20;

    private Edges() {}

    /**
     * Returns a curve's edges in order. Lines of no length are among them.
     *
     * @param precision the distance within which a span counts as circular; it is raised to the coordinates' rounding
     */
    public static List<Edge> of(Curve curve, int source, double precision) {
        List<Edge> edges = new ArrayList<>(1);
        for (Curve segment : curve instanceof CompositeCurve composite ? composite.segments() : List.of(curve)) {
            Spline spline = CurveAccess.spline(segment);
            if (spline.degree() == 1) {
                for (int span : spline.spans()) {
                    edges.add(new LineEdge(source, spline.controlPoint(span - 1), spline.controlPoint(span)));
                }
                continue;
            }
            List<Bezier> pieces = Bezier.piecesOf(spline);
            List<Edge> arcs = spline.degree() == 2 && spline.rational() ? arcs(pieces, source, precision) : List.of();
            edges.addAll(arcs);
            if (arcs.isEmpty()) {
                addSpline(segment, pieces, source, precision, edges);
            }
        }
        return edges;
    }

    /** Each stretch between a spline's jumps is a curve of its own, so that its ends can be moved. */
    private static void addSpline(Curve curve, List<Bezier> pieces, int source, double precision, List<Edge> edges) {
        for (int from = 0, to = 1; from < pieces.size(); from = to++) {
            while (to < pieces.size() && !jumps(pieces.get(to - 1), pieces.get(to), precision)) {
                to++;
            }
            Curve base = to - from == pieces.size()
                    ? curve
                    : CurveAccess.curve(
                            Refinement.part(
                                    CurveAccess.spline(curve),
                                    pieces.get(from).from(),
                                    pieces.get(to - 1).to()),
                            curve.dimension());
            pieces.subList(from, to).forEach(piece -> addSimple(source, base, piece, 0, edges));
        }
    }

    private static boolean jumps(Bezier piece, Bezier next, double precision) {
        double gap = piece.last().distance(next.first());
        return gap > precision && gap > piece.hull().tolerance(0);
    }

    /** Halves a piece until it advances along its chord, and so cannot cross itself. */
    private static void addSimple(int source, Curve base, Bezier piece, int depth, List<Edge> edges) {
        boolean simple = piece.advancesAlong(piece.chord().direction()) && !ArcLength.hasUnevenWeights(piece);
        if (simple || depth == MAX_DEPTH || piece.hull().size() <= piece.hull().tolerance(0)) {
            edges.add(new SplineEdge(source, base, piece));
        } else {
            addSimple(source, base, piece.before(0.5), depth + 1, edges);
            addSimple(source, base, piece.after(0.5), depth + 1, edges);
        }
    }

    /** Returns the lines and arcs of conic pieces, with the spans of one arc joined, or none if a piece is neither. */
    private static List<Edge> arcs(List<Bezier> pieces, int source, double precision) {
        CircularArc whole = pieces.size() > 1 ? CircularArc.of(pieces, precision / 2) : null;
        if (whole != null && whole.sweep() == 2 * Math.PI) {
            Vector3 opposite = whole.centre().plus(whole.centre().minus(whole.start()));
            return ArcEdge.halves(source, whole.start(), opposite, whole.axis());
        }
        if (whole != null && whole.sweep() <= ArcEdge.LONGEST_SWEEP) {
            return List.of(ArcEdge.of(source, whole.start(), whole.end(), whole.axis(), whole.sweep()));
        }
        List<Edge> edges = new ArrayList<>(2);
        double allowed = Math.max(precision, pieces.get(0).hull().tolerance(0));
        for (Bezier piece : pieces) {
            Edge edge = piece.flatness() <= piece.hull().tolerance(0)
                    ? new LineEdge(source, piece.first(), piece.last())
                    : ArcEdge.through(source, piece.first(), piece.point(0.5), piece.last());
            // Two conics that share five points are the same.
            if (edge.distanceAtLeast(piece.point(0.25)) > allowed
                    || edge.distanceAtLeast(piece.point(0.75)) > allowed) {
                return List.of();
            }
            int last = edges.size() - 1;
            if (last >= 0
                    && edges.get(last) instanceof ArcEdge before
                    && edge instanceof ArcEdge arc
                    && continues(before, arc, allowed)) {
                if (before.sweep() + arc.sweep() <= ArcEdge.LONGEST_SWEEP) {
                    edges.set(last, ArcEdge.through(source, before.start(), before.end(), arc.end()));
                    continue;
                }
                if (last == 0
                        && piece.last().distance(before.start()) <= allowed
                        && piece.to() == pieces.get(pieces.size() - 1).to()) {
                    return before.circle();
                }
            }
            edges.add(edge);
        }
        return edges;
    }

    private static boolean continues(ArcEdge arc, ArcEdge next, double allowed) {
        return arc.axis().dot(next.axis()) > 0
                && arc.end().distance(next.start()) <= allowed
                && arc.distanceAtLeast(next.point(0.5)) <= allowed
                && arc.distanceAtLeast(next.end()) <= allowed;
    }

    /** Returns a piece of a curve as an edge. The piece must advance along its chord. */
    public static Edge of(Curve curve, Bezier piece) {
        return piece.flatness() == 0 ? new LineEdge(0, piece.first(), piece.last()) : new SplineEdge(0, curve, piece);
    }

    /** Returns the Bézier pieces of an edge. */
    public static List<Bezier> pieces(Edge edge) {
        if (edge instanceof SplineEdge spline) {
            return List.of(spline.piece());
        }
        if (!(edge instanceof ArcEdge arc)) {
            return Bezier.piecesOf(CurveAccess.spline(Curves.segment(edge.start(), edge.end())));
        }
        List<Bezier> pieces = new ArrayList<>();
        double spans = Math.ceil(arc.sweep() / (Math.PI / 2));
        double half = arc.sweep() / spans / 2;
        for (int i = 0; i < spans; i++) {
            Vector3 from = arc.point(i / spans);
            Vector3 apex = from.plus(arc.radius() * Math.tan(half), arc.tangent(i / spans));
            pieces.addAll(Bezier.piecesOf(
                    CurveAccess.spline(Curves.conic(from, apex, arc.point((i + 1) / spans), Math.cos(half)))));
        }
        return pieces;
    }
}
