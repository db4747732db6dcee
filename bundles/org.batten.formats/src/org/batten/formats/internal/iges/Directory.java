package org.batten.formats.internal.iges;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.batten.formats.internal.reading.BadEntity;
import org.batten.formats.internal.text.Escapes;
import org.batten.formats.internal.text.Limits;
import org.batten.geometry.Affine;
import org.batten.geometry.Vector3;
import org.batten.model.format.FormatException;

/** Follows the pointers between entities. */
final class Directory {
    private static final Set<Integer> GROUP_FORMS = Set.of(1, 7, 14, 15);

    private final List<IgesEntity> entities;
    private final Map<IgesEntity, List<IgesEntity>> children = new HashMap<>();

    Directory(List<IgesEntity> entities) {
        this.entities = entities;
    }

    IgesEntity get(int pointer) {
        if (pointer <= 0 || pointer % 2 == 0 || pointer / 2 >= entities.size()) {
            throw new BadEntity("it points to entity " + pointer + ", which the file does not have");
        }
        return entities.get(pointer / 2);
    }

    /** Returns the entities whose curves are drawn with an entity. One with a bad pointer gets a fault, and has none. */
    List<IgesEntity> children(IgesEntity entity) {
        if (entity.parameters == Parameters.NONE) {
            return List.of();
        }
        return children.computeIfAbsent(entity, key -> {
            try {
                Stream<IgesEntity> all = pointers(entity, entity.parameters).stream()
                        .filter(pointer -> pointer != 0)
                        .map(this::get);
                // A group's independent members are drawn by themselves.
                return (entity.type == 402 ? all.filter(member -> member.dependent) : all).toList();
            } catch (BadEntity fault) {
                entity.fault = String.valueOf(fault.getMessage());
                return List.of();
            }
        });
    }

    private static List<Integer> pointers(IgesEntity entity, Parameters p) {
        return switch (entity.type) {
            case IgesEntity.COMPOSITE -> p.pointers(1);
            case 108 -> List.of((int) p.optional(5));
            case 118 -> List.of(p.integer(1), p.integer(2));
            case 120 -> List.of(p.integer(2));
            case 122, IgesEntity.INSTANCE -> List.of(p.integer(1));
            case 141 -> boundaryCurves(p);
            case 142 -> List.of(modelCurve(p));
            case 143 -> p.pointers(3);
            case 144 ->
                Stream.concat(
                                Stream.of(p.integer(p.integer(2) == 0 && p.optional(4) == 0 ? 1 : 4)),
                                p.pointers(5, p.count(3), 1).stream())
                        .toList();
            case 186 ->
                Stream.concat(Stream.of(p.integer(1)), p.pointers(4, p.count(3), 2).stream())
                        .toList();
            case IgesEntity.SUBFIGURE -> p.pointers(3);
            case 402 -> GROUP_FORMS.contains(entity.form) ? p.pointers(1) : List.of();
            case IgesEntity.EDGE_LIST -> p.pointers(2, p.count(1), 5);
            case 508 -> edgeLists(p);
            case 510 -> p.pointers(4, p.count(2), 1);
            case 514 -> p.pointers(2, p.count(1), 2);
            default -> List.of();
        };
    }

    private static int modelCurve(Parameters p) {
        if (p.integer(4) == 0) {
            throw new BadEntity("its curve is given only in the parameters of its surface");
        }
        return p.integer(4);
    }

    private static List<Integer> boundaryCurves(Parameters p) {
        List<Integer> curves = new ArrayList<>();
        for (int i = 0, at = 5; i < p.count(4); i++, at += 3 + p.count(at + 2)) {
            curves.add(p.integer(at));
        }
        return curves;
    }

    private static List<Integer> edgeLists(Parameters p) {
        Set<Integer> lists = new LinkedHashSet<>();
        for (int i = 0, at = 2; i < p.count(1); i++, at += 5 + 2 * p.count(at + 4)) {
            if (p.integer(at) == 0) {
                lists.add(p.integer(at + 1));
            }
        }
        return List.copyOf(lists);
    }

    /** Returns the product of an entity's chain of matrices. */
    Affine matrixOf(IgesEntity entity) {
        Affine map = Affine.IDENTITY;
        Set<IgesEntity> seen = new HashSet<>();
        for (IgesEntity link = entity; link.matrix != 0; ) {
            link = get(link.matrix);
            if (link.type != IgesEntity.MATRIX || !link.fault.isEmpty()) {
                throw new BadEntity("its matrix, " + link.label() + ", cannot be used"
                        + (link.fault.isEmpty() ? "" : ": " + link.fault));
            }
            if (!seen.add(link)) {
                throw new FormatException(link.line, link.label() + " is a matrix that transforms itself");
            }
            Limits.checkNesting(seen.size(), link.line);
            double[] m = link.parameters.range(1, 12);
            IntFunction<Vector3> column = i -> Vector3.of(m[i], m[4 + i], m[8 + i]);
            map = map.then(Affine.of(column.apply(0), column.apply(1), column.apply(2), column.apply(3)));
        }
        return map;
    }

    /** Returns the name from a name property, or else the label, or else the type and number. */
    String nameOf(IgesEntity entity) {
        for (int pointer : entity.properties) {
            IgesEntity property = pointer > 0 && pointer / 2 < entities.size() ? entities.get(pointer / 2) : entity;
            if (property.type == IgesEntity.PROPERTY
                    && property.form == IgesEntity.NAME_FORM
                    && !property.parameters.text(2).isEmpty()) {
                return Escapes.unescape(property.parameters.text(2));
            }
        }
        String type = entity.typeName();
        return entity.label.isEmpty() ? type.substring(type.indexOf(' ') + 1) + " " + entity.number : entity.label;
    }
}
