package org.batten.formats.internal.dxf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.batten.geometry.Affine;
import org.batten.geometry.Vector3;
import org.batten.model.CurveEntry;

/** The content of a block definition, or of model space. */
final class Block {
    /** A curve or an insert, in the file's order. */
    sealed interface Item permits Drawn, Insert {}

    record Drawn(CurveEntry entry, int line) implements Item {}

    /**
     * A block placed once or as an array.
     *
     * @param scaling applies to the block, about its base point
     * @param pitch the distance between the array's columns and rows, which is not scaled
     * @param placement takes the array to the coordinates that hold the insert
     */
    record Insert(
            String block,
            String layer,
            int line,
            Affine scaling,
            int columns,
            int rows,
            Vector3 pitch,
            Affine placement)
            implements Item {
        static Insert of(Entity entity) {
            Affine placement = Affine.rotation(Vector3.Z, Math.toRadians(entity.number(50, 0)))
                    .then(Affine.translation(entity.pointOrOrigin(10)))
                    .then(ObjectCoordinates.toWorld(entity.normal()));
            Vector3 pitch = Vector3.of(entity.number(44, 0), entity.number(45, 0));
            return new Insert(
                    entity.blockName,
                    entity.layer,
                    entity.line,
                    Affine.scaling(entity.number(41, 1), entity.number(42, 1), entity.number(43, 1)),
                    pitch.x() == 0 ? 1 : Math.max(1, (int) entity.number(70, 1)),
                    pitch.y() == 0 ? 1 : Math.max(1, (int) entity.number(71, 1)),
                    pitch,
                    placement);
        }
    }

    final Vector3 base;
    final List<Item> items = new ArrayList<>();
    final Map<String, Double> skipped = new HashMap<>();

    Block(Vector3 base) {
        this.base = base;
    }

    void skip(String type) {
        skipped.merge(type, 1.0, Double::sum);
    }
}
