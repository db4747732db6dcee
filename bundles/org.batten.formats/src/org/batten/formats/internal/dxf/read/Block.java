package org.batten.formats.internal.dxf.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.batten.formats.internal.dxf.tags.DxfRecord;
import org.batten.formats.internal.dxf.tags.ObjectCoordinates;
import org.batten.geometry.Affine;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.model.CurveEntry;
import org.batten.model.Source;

/** The content of a block definition, or of model space. */
public final class Block {
    /** An entity that shows, in the file's order. */
    public sealed interface Item permits Drawn, Insert, Annotation {}

    /**
     * A curve.
     *
     * @param curve its geometry, in the block's coordinates
     * @param offset where its record starts in the file
     */
    public record Drawn(String name, Source source, Curve curve, Looks looks, int line, long offset) implements Item {
        public CurveEntry entry() {
            return CurveEntry.of(name, curve).withSource(source);
        }
    }

    /** Text, a hatch or the like. Only the backdrop's pass keeps these. */
    public record Annotation(DxfRecord record, Looks looks) implements Item {}

    /**
     * A block placed once or as an array. The array's cells are counted row by row.
     *
     * @param offset where its record starts in the file
     * @param dictionary the handle of its extension dictionary, or the empty string
     * @param scaling applies to the block, about its base point
     * @param pitch the distance between the array's columns and rows, which is not scaled
     * @param placement takes the array to the coordinates that hold the insert
     * @param attributes the ATTRIB entities that follow it; only the backdrop's pass keeps them
     */
    public record Insert(
            String block,
            String label,
            Looks looks,
            int line,
            long offset,
            String dictionary,
            Affine scaling,
            int columns,
            int rows,
            Vector3 pitch,
            Affine placement,
            List<Annotation> attributes)
            implements Item {
        static Insert of(Entity entity) {
            Affine placement = Affine.rotation(Vector3.Z, Math.toRadians(entity.number(50, 0)))
                    .then(Affine.translation(entity.pointOrOrigin(10)))
                    .then(ObjectCoordinates.toWorld(entity.normal()));
            Vector3 pitch = Vector3.of(entity.number(44, 0), entity.number(45, 0));
            return new Insert(
                    entity.blockName,
                    entity.label(),
                    entity.looks(),
                    entity.line,
                    entity.offset,
                    entity.dictionary,
                    Affine.scaling(scale(entity, 41), scale(entity, 42), scale(entity, 43)),
                    pitch.x() == 0 ? 1 : Math.max(1, (int) entity.number(70, 1)),
                    pitch.y() == 0 ? 1 : Math.max(1, (int) entity.number(71, 1)),
                    pitch,
                    placement,
                    new ArrayList<>());
        }

        /** A factor of 0 is not valid, and stands for 1. Programs that work in 2D write it for z. */
        private static double scale(Entity entity, int code) {
            return entity.number(code, 0) == 0 ? 1 : entity.number(code);
        }

        public long cells() {
            return (long) columns * rows;
        }

        /** Returns how far a cell lies from the first, in the coordinates that hold the insert. */
        public Vector3 shiftOf(long cell) {
            return placement.applyToVector(offsetOf(cell));
        }

        private Vector3 offsetOf(long cell) {
            long row = cell / columns;
            return Vector3.of(cell % columns * pitch.x(), row * pitch.y());
        }

        /** Returns the map from a block's coordinates to those that hold the insert. */
        Affine mapOf(Block target, long cell) {
            return Affine.translation(target.base.times(-1))
                    .then(scaling)
                    .then(Affine.translation(offsetOf(cell)))
                    .then(placement);
        }
    }

    final Vector3 base;
    final List<Item> items = new ArrayList<>();
    final Map<String, Double> skipped = new HashMap<>();

    private final long offset;

    Block(Vector3 base, long offset) {
        this.base = base;
        this.offset = offset;
    }

    public Vector3 base() {
        return base;
    }

    public List<Item> items() {
        return items;
    }

    /** Returns where the BLOCK record starts in the file. */
    public long offset() {
        return offset;
    }

    void skip(String type) {
        skipped.merge(type, 1.0, Double::sum);
    }
}
