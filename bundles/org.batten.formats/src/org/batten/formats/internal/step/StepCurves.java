package org.batten.formats.internal.step;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.batten.formats.internal.reading.BadEntity;
import org.batten.formats.internal.reading.Chains;
import org.batten.formats.internal.reading.DocumentBuilder;
import org.batten.formats.internal.reading.Splines;
import org.batten.formats.internal.text.Limits;
import org.batten.geometry.Affine;
import org.batten.geometry.GeometryException;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.Curves;
import org.batten.geometry.curve.OffsetCurve;
import org.batten.geometry.service.CurveAnalysis;
import org.batten.model.Progress;
import org.batten.model.format.FormatException;

/** Makes curves from instances, in the coordinates and units of their representation. */
final class StepCurves {
    private static final Set<String> SPLINES = Set.of(
            "B_SPLINE_CURVE_WITH_KNOTS",
            "B_SPLINE_CURVE",
            "BEZIER_CURVE",
            "UNIFORM_CURVE",
            "QUASI_UNIFORM_CURVE",
            "RATIONAL_B_SPLINE_CURVE");
    private static final Set<String> ON_SURFACES =
            Set.of("SURFACE_CURVE", "SEAM_CURVE", "INTERSECTION_CURVE", "BOUNDED_SURFACE_CURVE");
    private static final Set<String> COMPOSITES =
            Set.of("COMPOSITE_CURVE", "COMPOSITE_CURVE_ON_SURFACE", "BOUNDARY_CURVE", "OUTER_BOUNDARY_CURVE");
    private static final Set<String> OTHERS = Set.of(
            "LINE",
            "CIRCLE",
            "ELLIPSE",
            "PARABOLA",
            "HYPERBOLA",
            "POLYLINE",
            "TRIMMED_CURVE",
            "CURVE_REPLICA",
            "OFFSET_CURVE_3D");

    private final CurveAnalysis analysis;
    private final Progress progress;
    private final Map<Instance, Carrier> carriers = new HashMap<>();
    private final Map<Instance, BadEntity> faults = new HashMap<>();
    private final Set<Instance> open = new HashSet<>();
    private double radians = 1;
    private long points;

    /** The id of the item being read, which its caller names in any message. */
    private long itemId;

    StepCurves(CurveAnalysis analysis, Progress progress) {
        this.analysis = analysis;
        this.progress = progress;
    }

    /** Sets the angle unit for the curves that follow. */
    void use(Units units) {
        radians = units.radians();
    }

    static boolean isCurve(Instance instance) {
        return !kind(instance).isEmpty();
    }

    /** Returns the type that says how to read a curve, or the empty string. */
    private static String kind(Instance instance) {
        for (String type : instance.types()) {
            if (SPLINES.contains(type)) {
                return "B_SPLINE_CURVE";
            }
            if (ON_SURFACES.contains(type)) {
                return "SURFACE_CURVE";
            }
            if (COMPOSITES.contains(type)) {
                return "COMPOSITE_CURVE";
            }
            if (OTHERS.contains(type)) {
                return type;
            }
        }
        return "";
    }

    /** Returns a curve. A composite curve with gaps gives several. */
    List<Curve> curves(Instance curve) {
        itemId = curve.id();
        return "COMPOSITE_CURVE".equals(kind(curve))
                ? chains(curve)
                : List.of(carrier(curve).whole());
    }

    /** Returns the part of an edge's curve between its vertices. */
    Curve edge(Instance edge) {
        itemId = edge.id();
        Values vertices = edge.attributes("EDGE", 1);
        Values geometry = edge.attributes("EDGE_CURVE", 3);
        return carrier(geometry.instance(0))
                .between(vertex(vertices.instance(0)), vertex(vertices.instance(1)), geometry.isTrue(1));
    }

    private static Vector3 vertex(Instance vertex) {
        return Placements.point(vertex.item("VERTEX_POINT").instance(0));
    }

    private Carrier carrier(Instance curve) {
        progress.check();
        Carrier known = carriers.get(curve);
        if (known != null) {
            return known;
        }
        BadEntity fault = faults.get(curve);
        if (fault != null) {
            throw fault;
        }
        if (!open.add(curve)) {
            throw new FormatException(curve.line(), curve.label() + " is defined by itself");
        }
        Limits.checkNesting(open.size(), curve.line());
        try {
            Carrier made = make(curve);
            carriers.put(curve, made);
            return made;
        } catch (BadEntity | GeometryException cause) {
            fault = new BadEntity((curve.id() == itemId ? "" : "in #" + curve.id() + ", ") + cause.getMessage());
            faults.put(curve, fault);
            throw fault;
        } finally {
            open.remove(curve);
        }
    }

    private Carrier make(Instance curve) {
        String kind = kind(curve);
        return switch (kind) {
            case "" -> throw new BadEntity(curve.label() + " is not a curve that Batten reads");
            case "LINE" -> line(curve.item(kind));
            case "CIRCLE", "ELLIPSE", "PARABOLA", "HYPERBOLA" -> conic(curve, kind);
            case "SURFACE_CURVE" -> carrier(curve.attributes(kind, 1).instance(0));
            default -> {
                Curve made = bounded(curve, kind);
                points += DocumentBuilder.pointCount(made);
                DocumentBuilder.checkSize(0, points, curve.line());
                yield new Carrier.Bounded(made, analysis);
            }
        };
    }

    private Curve bounded(Instance curve, String kind) {
        Values values = curve.attributes(kind, 1);
        return switch (kind) {
            case "B_SPLINE_CURVE" -> StepSplines.of(curve);
            case "POLYLINE" ->
                Curves.polyline(values.list(0).instances().stream()
                        .map(Placements::point)
                        .toList());
            case "TRIMMED_CURVE" -> trimmed(values);
            case "CURVE_REPLICA" -> carrier(values.instance(0)).whole().transformed(Placements.of(values.instance(1)));
            case "OFFSET_CURVE_3D" ->
                OffsetCurve.of(
                                carrier(values.instance(0)).whole(),
                                Placements.direction(values.instance(3)).times(values.number(1)))
                        .toNurbs();
            default -> {
                List<Curve> chains = chains(curve);
                if (chains.size() != 1) {
                    throw new BadEntity("its segments do not make one curve");
                }
                yield chains.get(0);
            }
        };
    }

    private static Carrier line(Values line) {
        Values vector = line.instance(1).item("VECTOR");
        return new Carrier.Line(
                Placements.point(line.instance(0)),
                Placements.direction(vector.instance(0)).times(vector.number(1)));
    }

    private static Carrier conic(Instance curve, String kind) {
        Affine frame = Placements.of(curve.attributes("CONIC", 1).instance(0));
        Values sizes = curve.attributes(kind, 2);
        Vector3 first = frame.column(0).times(sizes.number(0));
        return switch (kind) {
            case "CIRCLE" ->
                new Carrier.Ellipse(frame.column(3), first, frame.column(1).times(sizes.number(0)));
            case "ELLIPSE" ->
                new Carrier.Ellipse(frame.column(3), first, frame.column(1).times(sizes.number(1)));
            case "PARABOLA" ->
                new Carrier.Parabola(frame.column(3), first, frame.column(1).times(2 * sizes.number(0)));
            default ->
                new Carrier.Hyperbola(frame.column(3), first, frame.column(1).times(sizes.number(1)));
        };
    }

    private Curve trimmed(Values curve) {
        Carrier basis = carrier(curve.instance(0));
        // Programs disagree on the parameters of lines and conics, so their points count wherever they are given.
        boolean byPoint = !(basis instanceof Carrier.Bounded) || "CARTESIAN".equals(curve.word(4));
        return basis.between(trim(basis, curve.list(1), byPoint), trim(basis, curve.list(2), byPoint), curve.isTrue(3));
    }

    /** Reads an end, which is a point, a parameter, or both in either order. */
    private double trim(Carrier basis, Values end, boolean byPoint) {
        int index = end.isSet(1) && end.isReference(1) == byPoint ? 1 : 0;
        if (end.isReference(index)) {
            return basis.parameterOf(Placements.point(end.instance(index)));
        }
        return end.number(index) * (basis instanceof Carrier.Ellipse ? radians : 1);
    }

    private List<Curve> chains(Instance composite) {
        List<Curve> segments = new ArrayList<>();
        for (Instance segment :
                composite.attributes("COMPOSITE_CURVE", 1).list(0).instances()) {
            Values values = segment.attributes("COMPOSITE_CURVE_SEGMENT", 0);
            Curve parent = carrier(values.instance(2)).whole();
            points += DocumentBuilder.pointCount(parent);
            DocumentBuilder.checkSize(0, points, composite.line());
            segments.add(values.isTrue(1) ? parent : Splines.reversed(parent));
        }
        return Chains.join(segments);
    }
}
