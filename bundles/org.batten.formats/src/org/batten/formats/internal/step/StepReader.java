package org.batten.formats.internal.step;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.batten.formats.internal.reading.DocumentBuilder;
import org.batten.formats.internal.reading.Nesting;
import org.batten.geometry.Affine;
import org.batten.geometry.GeometryException;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.Curves;
import org.batten.geometry.service.CurveAnalysis;
import org.batten.model.CurveEntry;
import org.batten.model.Progress;
import org.batten.model.Source;
import org.batten.model.format.FormatException;

/** Gathers the free curves and the edges of each shape, and places the shapes. */
final class StepReader {
    /** The ends of the types that lead from a solid or a wireframe down to its edges. */
    private static final Pattern TOPOLOGY = Pattern.compile(
            ".*(_BREP|BREP_WITH_VOIDS|_SHELL|_MODEL|FACE_SET|EDGE_SET|_FACE|SUBFACE|FACE_SURFACE|_BOUND|EDGE_LOOP|PATH|ORIENTED_EDGE|SUBEDGE)|FACE");

    private final Population population;
    private final List<Instance> instances;
    private final DocumentBuilder document;
    private final Progress progress;
    private final StepCurves curves;
    private final Assembly assembly;
    private final Map<Instance, String> layers = new HashMap<>();
    private final Map<String, Boolean> topological = new HashMap<>();

    /** Everything that any shape has drawn. */
    private final Set<Instance> drawn = new HashSet<>();

    private long points;

    StepReader(Population population, CurveAnalysis analysis, DocumentBuilder document, Progress progress) {
        this.population = population;
        this.instances = population.allButPoints();
        this.document = document;
        this.progress = progress;
        this.curves = new StepCurves(analysis, progress);
        this.assembly = new Assembly(instances, document);
    }

    void read() {
        assembly.each(instances, instance -> instance.is("PRESENTATION_LAYER_ASSIGNMENT"), this::noteLayer);
        for (Shape shape : assembly.shapes()) {
            // A shape that only describes a product's, as for a datum or a tolerance, lists the same faces again.
            Set<Instance> seen = shape.products.isEmpty() && !shape.isPlaced ? drawn : new HashSet<>();
            assembly.each(
                    List.copyOf(shape.representations),
                    representation -> true,
                    representation -> gather(representation, shape, seen));
        }
        Nesting<Shape> nesting = new Nesting<>(
                shape -> shape.children.stream().map(Shape.Placed::shape).toList());
        assembly.shapes().forEach(nesting::check);
        List<Shape> roots =
                assembly.shapes().stream().filter(shape -> !shape.isPlaced).toList();
        roots.forEach(nesting::add);
        roots.forEach(root -> place(root, Affine.IDENTITY));
        loose(instance -> isSet(instance) || instance.is("EDGE_CURVE"));
        if (document.curveCount() == 0) {
            Set<Long> referenced = population.referenced();
            loose(instance -> StepCurves.isCurve(instance) && !referenced.contains(instance.id()));
        }
    }

    private void noteLayer(Instance assignment) {
        Values values = assignment.attributes("PRESENTATION_LAYER_ASSIGNMENT", 0);
        values.list(2).instances().forEach(item -> layers.put(item, values.text(0)));
    }

    /** Draws what no representation holds. */
    private void loose(Predicate<Instance> wanted) {
        List<Instance> items = instances.stream().filter(wanted).toList();
        if (!items.isEmpty()) {
            Shape shape = new Shape(items.get(0));
            walk(items, assembly.units(), shape, drawn);
            place(shape, Affine.IDENTITY);
        }
    }

    private void gather(Instance representation, Shape shape, Set<Instance> seen) {
        List<Instance> items =
                representation.attributes("REPRESENTATION", 0).list(1).instances();
        assembly.each(items, item -> item.is("MAPPED_ITEM"), item -> assembly.map(item, representation));
        walk(
                items.stream().filter(item -> !item.is("MAPPED_ITEM")).toList(),
                assembly.unitsOf(representation),
                shape,
                seen);
    }

    /** Goes level by level, without recursion, so that no depth of topology can overflow the stack. */
    private void walk(List<Instance> items, Units units, Shape shape, Set<Instance> seen) {
        curves.use(units);
        Affine scaling = assembly.scaling(units);
        for (List<Instance> level = items; !level.isEmpty(); ) {
            List<Instance> next = new ArrayList<>();
            assembly.each(level, seen::add, item -> {
                progress.check();
                drawn.add(item);
                next.addAll(visit(item, shape, scaling));
            });
            level = next;
        }
    }

    /** Draws an item, or returns the items in it. */
    private List<Instance> visit(Instance item, Shape shape, Affine scaling) {
        if (StepCurves.isCurve(item)) {
            List<Curve> pieces = curves.curves(item);
            if (pieces.size() > 1) {
                document.warn(item.line(), item.label() + " has gaps, and was read as " + pieces.size() + " curves");
            }
            pieces.forEach(piece -> draw(item, piece, false, shape, scaling));
        } else if (item.is("EDGE_CURVE")) {
            draw(item, curves.edge(item), true, shape, scaling);
        } else if (item.is("POLY_LOOP")) {
            draw(
                    item,
                    Curves.polygon(item.item("POLY_LOOP").list(0).instances().stream()
                            .map(Placements::point)
                            .toList()),
                    true,
                    shape,
                    scaling);
        } else if (isSet(item)) {
            List<Instance> members = item.attributes("GEOMETRIC_SET", 1).list(0).instances();
            String layer = layers.get(item);
            if (layer != null) {
                members.forEach(member -> layers.putIfAbsent(member, layer));
            }
            return members;
        } else {
            return other(item, shape, scaling);
        }
        return List.of();
    }

    private List<Instance> other(Instance item, Shape shape, Affine scaling) {
        String type = item.type();
        boolean topology = isTopology(item);
        if (topology ? type.endsWith("FACE") || type.contains("BREP") : !type.startsWith("AXIS2_PLACEMENT")) {
            document.skip(type);
        }
        if (item.is("CURVE_BOUNDED_SURFACE")) {
            assembly.each(
                    item.references(),
                    StepCurves::isCurve,
                    boundary -> curves.curves(boundary).forEach(piece -> draw(boundary, piece, true, shape, scaling)));
        }
        return topology
                ? item.references().stream()
                        .filter(part -> isTopology(part) || part.is("EDGE_CURVE") || part.is("POLY_LOOP"))
                        .toList()
                : List.of();
    }

    private boolean isTopology(Instance item) {
        return item.types().stream()
                .anyMatch(type -> topological.computeIfAbsent(
                        type, key -> TOPOLOGY.matcher(type).matches()));
    }

    private static boolean isSet(Instance item) {
        return item.is("GEOMETRIC_CURVE_SET") || item.is("GEOMETRIC_SET");
    }

    private void draw(Instance item, Curve curve, boolean edge, Shape shape, Affine scaling) {
        points += DocumentBuilder.pointCount(curve);
        DocumentBuilder.checkSize(shape.curves.size(), points, item.line());
        String id = "#" + item.id();
        String name = item.name();
        CurveEntry entry = CurveEntry.of(name.isEmpty() ? (edge ? "edge " : "curve ") + id : name, curve)
                .withEdge(edge)
                .withSource(new Source(item.type(), id))
                .withLayer(layers.getOrDefault(item, edge ? shape.name : ""));
        shape.curves.add(
                new Shape.Drawn(scaling.equals(Affine.IDENTITY) ? entry : entry.transformed(scaling), item.line()));
    }

    private void place(Shape shape, Affine map) {
        progress.check();
        boolean moved = !map.equals(Affine.IDENTITY);
        try {
            shape.curves.forEach(
                    curve -> document.add(moved ? curve.entry().transformed(map) : curve.entry(), curve.line()));
            shape.children.forEach(child -> place(child.shape(), child.map().then(map)));
        } catch (GeometryException fault) {
            throw new FormatException(shape.line(), shape.label() + " cannot be placed: " + fault.getMessage());
        }
    }
}
