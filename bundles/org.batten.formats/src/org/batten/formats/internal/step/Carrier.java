package org.batten.formats.internal.step;

import java.util.List;
import java.util.Objects;
import org.batten.formats.internal.reading.Arcs;
import org.batten.formats.internal.reading.BadEntity;
import org.batten.formats.internal.reading.Splines;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.CompositeCurve;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.Curves;
import org.batten.geometry.curve.EllipticArc;
import org.batten.geometry.curve.NurbsCurve;
import org.batten.geometry.service.CurveAnalysis;
import org.batten.geometry.service.Projector;
import org.eclipse.jdt.annotation.Nullable;

/** A curve that others are cut from. It may be endless, as a line is. */
sealed interface Carrier {
    /** Returns all of the curve. */
    default Curve whole() {
        throw new BadEntity("it is endless");
    }

    /** Returns the parameter of a point on the curve. */
    double parameterOf(Vector3 point);

    /** Returns the part between two parameters. On a closed curve, the direction decides which part that is. */
    Curve between(double from, double to, boolean forward);

    /** Returns the part between two points on the curve. */
    default Curve between(Vector3 from, Vector3 to, boolean forward) {
        return between(parameterOf(from), parameterOf(to), forward);
    }

    record Line(Vector3 origin, Vector3 step) implements Carrier {
        @Override
        public double parameterOf(Vector3 point) {
            return point.minus(origin).dot(step) / step.dot(step);
        }

        @Override
        public Curve between(double from, double to, boolean forward) {
            return Curves.segment(origin.plus(from, step), origin.plus(to, step));
        }

        @Override
        public Curve between(Vector3 from, Vector3 to, boolean forward) {
            return Curves.segment(from, to);
        }
    }

    record Ellipse(Vector3 center, Vector3 first, Vector3 second) implements Carrier {
        @Override
        public Curve whole() {
            return between(0, Arcs.TURN, true);
        }

        @Override
        public double parameterOf(Vector3 point) {
            return Math.atan2(new Line(center, second).parameterOf(point), new Line(center, first).parameterOf(point));
        }

        @Override
        public Curve between(double from, double to, boolean forward) {
            return new EllipticArc(
                            center,
                            first,
                            second,
                            from % Arcs.TURN,
                            forward ? Arcs.sweep(from, to) : -Arcs.sweep(to, from))
                    .toNurbs();
        }
    }

    record Parabola(Vector3 vertex, Vector3 axis, Vector3 across) implements Carrier {
        @Override
        public double parameterOf(Vector3 point) {
            return new Line(vertex, across).parameterOf(point);
        }

        @Override
        public Curve between(double from, double to, boolean forward) {
            return Curves.parabola(vertex, axis, across, from, to);
        }
    }

    record Hyperbola(Vector3 center, Vector3 axis, Vector3 across) implements Carrier {
        @Override
        public double parameterOf(Vector3 point) {
            return Arcs.asinh(new Line(center, across).parameterOf(point));
        }

        @Override
        public Curve between(double from, double to, boolean forward) {
            return Curves.hyperbola(center, axis, across, from, to);
        }
    }

    /** A curve with ends. Files close such curves, and put vertices on their ends, only to their own tolerance. */
    final class Bounded implements Carrier {
        private static final double FILE_TOLERANCE = 1e-5;

        private final Curve curve;
        private final CurveAnalysis analysis;
        private @Nullable Projector projector;

        Bounded(Curve curve, CurveAnalysis analysis) {
            this.curve = curve;
            this.analysis = analysis;
        }

        @Override
        public Curve whole() {
            return curve;
        }

        private boolean coincide(Vector3 first, Vector3 second) {
            return first.distance(second) <= curve.bounds().tolerance(FILE_TOLERANCE);
        }

        @Override
        public double parameterOf(Vector3 point) {
            if (coincide(point, curve.startPoint())) {
                return curve.start();
            }
            if (coincide(point, curve.endPoint())) {
                return curve.end();
            }
            Projector prepared = Objects.requireNonNullElseGet(projector, () -> analysis.projector(curve));
            projector = prepared;
            return prepared.closest(point).parameter();
        }

        @Override
        public Curve between(double from, double to, boolean forward) {
            Curve part = forward ? forwards(from, to) : forwards(to, from);
            return forward ? part : Splines.reversed(part);
        }

        private Curve forwards(double from, double to) {
            NurbsCurve spline = curve.toNurbs();
            if (!coincide(curve.startPoint(), curve.endPoint())) {
                return from <= to ? Splines.cut(spline, from, to) : Splines.reversed(Splines.cut(spline, to, from));
            }
            double period = curve.end() - curve.start();
            double start = from - period * Math.floor((from - curve.start()) / period);
            double end = to - period * (Math.ceil((to - curve.start()) / period) - 1);
            if (start < end) {
                return Splines.cut(spline, start, end);
            }
            List<Curve> halves =
                    List.of(Splines.cut(spline, start, curve.end()), Splines.cut(spline, curve.start(), end));
            return CompositeCurve.of(halves, 2 * curve.bounds().tolerance(FILE_TOLERANCE))
                    .toNurbs();
        }
    }
}
