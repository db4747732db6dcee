package org.batten.formats.internal.iges;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.batten.formats.internal.reading.Arcs;
import org.batten.formats.internal.reading.BadEntity;
import org.batten.formats.internal.reading.Chains;
import org.batten.formats.internal.reading.KnotRounding;
import org.batten.formats.internal.reading.PathBuilder;
import org.batten.formats.internal.reading.Splines;
import org.batten.formats.internal.text.DoubleList;
import org.batten.geometry.Box;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.Curves;
import org.batten.geometry.curve.EllipticArc;
import org.batten.geometry.curve.PowerCurve;

/** Makes the curve entities, in their own coordinates. */
final class IgesCurves {
    private static final int CUBIC_TERMS = 4;
    private static final int CLOSED_PATH = 63;

    private IgesCurves() {}

    /** Tells a curve from a set of points, a drafting symbol or an endless line, which share the curves' types. */
    static boolean isCurve(IgesEntity entity) {
        return switch (entity.type) {
            case 100, 104, 112, 126 -> true;
            case 106 -> entity.form >= 11 && entity.form <= 13 || entity.form == CLOSED_PATH;
            case 110 -> entity.form == 0;
            default -> false;
        };
    }

    /**
     * Returns the curve, and gives the entity the pointers to its properties.
     *
     * @param resolution the distance within which the file says that points coincide, or 0
     */
    static Curve of(IgesEntity entity, Parameters p, double resolution) {
        return switch (entity.type) {
            case 100 -> arc(entity, p, resolution);
            case 104 -> conic(entity, p, resolution);
            case 106 -> path(entity, p, resolution);
            case 110 -> {
                readProperties(entity, p, 7);
                yield Curves.segment(p.vector(1), p.vector(4));
            }
            case 112 -> cubic(entity, p);
            default -> spline(entity, p);
        };
    }

    /** After its own parameters, an entity may list its associativities and then its properties. */
    static void readProperties(IgesEntity entity, Parameters p, int first) {
        double at = first + 1 + p.optional(first);
        if (at > first && at < p.size() && p.number((int) at) > 0 && at + p.number((int) at) < p.size()) {
            entity.properties = p.pointers((int) at + 1, p.integer((int) at), 1);
        }
    }

    private static Curve arc(IgesEntity entity, Parameters p, double resolution) {
        readProperties(entity, p, 8);
        Vector3 center = Vector3.of(p.number(2), p.number(3), p.number(1));
        Vector3 start = Vector3.of(p.number(4) - center.x(), p.number(5) - center.y());
        Vector3 end = Vector3.of(p.number(6) - center.x(), p.number(7) - center.y());
        double from = Math.atan2(start.y(), start.x());
        entity.startAngle = from;
        EllipticArc arc =
                EllipticArc.circular(center, start.norm(), from, Arcs.sweep(from, Math.atan2(end.y(), end.x())));
        if (!arc.isFull() && start.distance(end) <= resolution) {
            noteFullTurn(
                    entity,
                    EllipticArc.circular(center, start.norm(), from, Arcs.TURN).toNurbs(),
                    start.distance(end),
                    resolution);
        }
        return arc.toNurbs();
    }

    private static Curve conic(IgesEntity entity, Parameters p, double resolution) {
        readProperties(entity, p, 12);
        Vector3 start = Vector3.of(p.number(8), p.number(9));
        Vector3 end = Vector3.of(p.number(10), p.number(11));
        Curve arc = Conic.arc(p, entity.form, start, end);
        if (!arc.isPeriodic() && start.distance(end) <= resolution) {
            noteFullTurn(entity, Conic.arc(p, entity.form, start, start), start.distance(end), resolution);
        }
        return arc;
    }

    private static void noteFullTurn(IgesEntity entity, Curve full, double gap, double resolution) {
        if (full.isPeriodic() && gap <= Chains.tolerance(full.bounds(), resolution)) {
            entity.fullTurn = full;
        }
    }

    private static Curve path(IgesEntity entity, Parameters p, double resolution) {
        int layout = p.integer(1);
        int count = p.count(2);
        if (layout < 1 || layout > 3 || count < 2) {
            throw new BadEntity(
                    "it has " + count + " points in layout " + layout + ", and needs two or more in layout 1, 2 or 3");
        }
        List<Vector3> points = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            points.add(
                    layout == 1
                            ? Vector3.of(p.number(4 + 2 * i), p.number(5 + 2 * i), p.number(3))
                            : p.vector(3 + 3 * (layout - 1) * i));
        }
        double gap = points.get(0).distance(points.get(count - 1));
        boolean repeatsFirst = entity.form == CLOSED_PATH
                && gap <= Math.min(resolution, Chains.tolerance(Box.around(points), resolution));
        PathBuilder path = new PathBuilder(points.get(0));
        points.subList(1, repeatsFirst ? count - 1 : count).forEach(path::lineTo);
        readProperties(entity, p, layout == 1 ? 4 + 2 * count : 3 + 3 * (layout - 1) * count);
        return path.build(entity.form == CLOSED_PATH);
    }

    private static Curve cubic(IgesEntity entity, Parameters p) {
        int spans = p.count(4);
        double[] given = KnotRounding.equalised(p.range(5, spans + 1L));
        double[] terms = p.range(6 + spans, 3L * CUBIC_TERMS * spans);
        readProperties(entity, p, 6 + spans + terms.length + 3 * CUBIC_TERMS);
        DoubleList breaks = new DoubleList();
        DoubleList coefficients = new DoubleList();
        int dimension =
                IntStream.range(0, terms.length).allMatch(i -> i / CUBIC_TERMS % 3 < 2 || terms[i] == 0) ? 2 : 3;
        breaks.add(given[0]);
        for (int span = 0; span < spans; span++) {
            if (given[span + 1] != given[span]) {
                breaks.add(given[span + 1]);
                for (int i = 0; i < CUBIC_TERMS * dimension; i++) {
                    coefficients.add(terms[(3 * span + i % dimension) * CUBIC_TERMS + i / dimension]);
                }
            }
        }
        return PowerCurve.of(breaks.toArray(), 3, dimension, coefficients.toArray(), null);
    }

    private static Curve spline(IgesEntity entity, Parameters p) {
        int count = p.count(1) + 1;
        int degree = p.count(2);
        double[] knots = p.range(7, count + degree + 1L);
        double[] weights = p.allOne(7 + knots.length, count) ? null : p.range(7 + knots.length, count);
        double[] points = p.range(7 + knots.length + count, 3L * count);
        int range = 7 + knots.length + 4 * count;
        readProperties(entity, p, range + 5);
        return Splines.cut(Splines.of(degree, knots, points, weights), p.number(range), p.number(range + 1));
    }
}
