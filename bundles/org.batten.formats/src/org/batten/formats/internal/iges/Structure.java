package org.batten.formats.internal.iges;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.batten.formats.internal.reading.BadEntity;
import org.batten.formats.internal.reading.Chains;
import org.batten.formats.internal.reading.DocumentBuilder;
import org.batten.formats.internal.reading.Nesting;
import org.batten.formats.internal.text.Escapes;
import org.batten.formats.internal.text.Limits;
import org.batten.geometry.Affine;
import org.batten.geometry.GeometryException;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.model.CurveEntry;
import org.batten.model.Progress;
import org.batten.model.Source;

/** Walks from the independent entities down to the curves, and places each by the matrices on the way. */
final class Structure {
    private static final Set<Integer> FACE_PARTS =
            Set.of(108, 118, 120, 122, 128, 141, 142, 143, 144, 186, 504, 508, 510, 514);
    private static final Set<Integer> OTHER_STRUCTURE = Set.of(102, 124, 308, 402, 406, 408);
    private static final int[] FACES_FROM_THE_TOP = {186, 514, 510, 144, 143};
    private static final int POINT = 116;
    private static final int CONNECT_POINT = 132;

    private record Placed(IgesEntity entity, Affine map) {}

    private final List<IgesEntity> entities;
    private final Directory directory;
    private final DocumentBuilder document;
    private final Progress progress;
    private final Map<Integer, String> levelNames = new HashMap<>();

    /** Neighbouring faces share their edges, which are wanted once. */
    private final Set<Placed> edges = new HashSet<>();

    Structure(List<IgesEntity> entities, DocumentBuilder document, Progress progress) {
        this.entities = entities;
        this.directory = new Directory(entities);
        this.document = document;
        this.progress = progress;
    }

    static boolean needsParameters(int type) {
        return FACE_PARTS.contains(type) || OTHER_STRUCTURE.contains(type);
    }

    void place() {
        Set<IgesEntity> defined = new HashSet<>();
        for (IgesEntity entity : entities) {
            if (entity.type == IgesEntity.SUBFIGURE) {
                define(entity, defined);
                document.omit("subfigure definitions");
            } else if (entity.type == IgesEntity.PROPERTY && entity.form == IgesEntity.LEVEL_NAME_FORM) {
                levelNames.put((int) entity.parameters.optional(2), Escapes.unescape(entity.parameters.text(3)));
            }
        }
        // An edge list is drawn once however many loops use it, so it is not counted for each.
        Nesting<IgesEntity> nesting = new Nesting<>(entity -> directory.children(entity).stream()
                .filter(child -> entity.type != 508 || child.type != IgesEntity.EDGE_LIST)
                .toList());
        entities.stream().filter(entity -> entity.parameters != Parameters.NONE).forEach(nesting::check);
        List<IgesEntity> roots = entities.stream()
                .filter(entity -> !entity.dependent && !defined.contains(entity) && !isAuxiliary(entity))
                .toList();
        roots.forEach(nesting::add);
        for (IgesEntity root : roots) {
            if (root.geometry || !isCurve(root) && root.type != IgesEntity.INSTANCE) {
                visit(root, Affine.IDENTITY, false, 0);
            } else {
                root.reached = true;
                document.skip(root.typeName() + " (not model geometry)");
            }
        }
        // Some programs mark a face as dependent though nothing holds it.
        for (int type : FACES_FROM_THE_TOP) {
            entities.stream()
                    .filter(entity -> entity.type == type && !entity.reached && !defined.contains(entity))
                    .toList()
                    .forEach(entity -> {
                        nesting.add(entity);
                        visit(entity, Affine.IDENTITY, false, 0);
                    });
        }
        entities.stream()
                .filter(entity -> !entity.reached && entity.geometry && isCurve(entity))
                .forEach(entity -> document.skip(entity.typeName() + " (part of another entity)"));
    }

    /** Notes all that a subfigure holds, which is drawn only where an instance puts it. */
    private void define(IgesEntity subfigure, Set<IgesEntity> defined) {
        Deque<IgesEntity> waiting = new ArrayDeque<>(List.of(subfigure));
        while (!waiting.isEmpty()) {
            directory.children(waiting.pop()).stream().filter(defined::add).forEach(waiting::push);
        }
    }

    private static boolean isCurve(IgesEntity entity) {
        return IgesCurves.isCurve(entity) || entity.type == IgesEntity.COMPOSITE;
    }

    private static boolean isAuxiliary(IgesEntity entity) {
        return entity.type == 0
                || entity.type == IgesEntity.MATRIX
                || entity.type == IgesEntity.SUBFIGURE
                || entity.type == IgesEntity.PROPERTY
                        && (entity.form == IgesEntity.NAME_FORM || entity.form == IgesEntity.LEVEL_NAME_FORM);
    }

    private void visit(IgesEntity entity, Affine outer, boolean edge, int depth) {
        progress.check();
        Limits.checkNesting(depth, entity.line);
        entity.reached = true;
        boolean ofFace = edge || FACE_PARTS.contains(entity.type);
        if (ofFace && !edges.add(new Placed(entity, outer))) {
            return;
        }
        try {
            List<IgesEntity> children = directory.children(entity);
            Affine map = placement(entity, outer);
            Curve curve = entity.curve;
            if (curve != null) {
                add(entity, moved(curve, map), edge);
            } else if (entity.type == IgesEntity.COMPOSITE && !edge) {
                composite(entity, map);
            } else if (entity.type == IgesEntity.SPLINE_SURFACE) {
                document.skip(entity.typeName());
                SurfaceBorder.of(entity.parameters).forEach(side -> add(entity, moved(side, map), true));
            } else {
                if (!edge && entity.type != IgesEntity.INSTANCE && entity.type != IgesEntity.SUBFIGURE) {
                    document.skip(entity.typeName());
                }
                children.forEach(child -> visit(child, map, ofFace, depth + 1));
            }
        } catch (BadEntity | GeometryException fault) {
            document.warn(entity.line, entity.label() + " was skipped: " + fault.getMessage());
            document.skip(entity.typeName());
        }
    }

    private Affine placement(IgesEntity entity, Affine outer) {
        if (!entity.fault.isEmpty()) {
            throw new BadEntity(entity.fault);
        }
        Affine map = entity.matrix == 0 ? outer : directory.matrixOf(entity).then(outer);
        if (entity.type != IgesEntity.INSTANCE) {
            return map;
        }
        Parameters p = entity.parameters;
        double scale = p.optional(5) == 0 ? 1 : p.number(5);
        return Affine.scaling(scale, scale, scale)
                .then(Affine.translation(Vector3.of(p.optional(2), p.optional(3), p.optional(4))))
                .then(map);
    }

    private void composite(IgesEntity entity, Affine map) {
        IgesCurves.readProperties(entity, entity.parameters, 2 + entity.parameters.count(1));
        List<Curve> segments = new ArrayList<>();
        collect(entity, map, segments);
        List<Curve> chains = Chains.join(segments);
        if (chains.size() != 1) {
            document.warn(
                    entity.line,
                    entity.label()
                            + (chains.isEmpty()
                                    ? " has no segments"
                                    : " has gaps, and was read as " + chains.size() + " curves"));
        }
        chains.forEach(chain -> add(entity, chain, false));
    }

    private void collect(IgesEntity composite, Affine map, List<Curve> segments) {
        for (IgesEntity part : directory.children(composite)) {
            progress.check();
            part.reached = true;
            try {
                directory.children(part);
                Affine own = placement(part, map);
                Curve curve = part.curve;
                if (curve != null) {
                    segments.add(moved(curve, own));
                } else if (part.type == IgesEntity.COMPOSITE) {
                    collect(part, own, segments);
                } else if (part.type != POINT && part.type != CONNECT_POINT) {
                    throw new BadEntity("it is not a curve that Batten reads");
                }
            } catch (BadEntity | GeometryException fault) {
                document.warn(part.line, part.label() + " was skipped: " + fault.getMessage());
                document.skip(part.typeName());
            }
        }
    }

    private static Curve moved(Curve curve, Affine map) {
        return map.equals(Affine.IDENTITY) ? curve : curve.transformed(map);
    }

    private void add(IgesEntity entity, Curve curve, boolean edge) {
        String layer = entity.level <= 0 ? "" : levelNames.getOrDefault(entity.level, String.valueOf(entity.level));
        document.add(
                CurveEntry.of(directory.nameOf(entity), curve)
                        .withLayer(layer)
                        .withEdge(edge)
                        .withSource(new Source(String.valueOf(entity.type), String.valueOf(entity.number))),
                entity.line);
    }
}
