package org.batten.formats.internal.dxf.backdrop;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.batten.formats.internal.dxf.read.Block;
import org.batten.formats.internal.dxf.read.Clip;
import org.batten.formats.internal.dxf.read.Clipping;
import org.batten.formats.internal.dxf.read.Drawing;
import org.batten.formats.internal.dxf.read.DxfReader;
import org.batten.formats.internal.dxf.read.Placement;
import org.batten.formats.internal.dxf.tags.DxfRecord;
import org.batten.formats.internal.dxf.tags.ObjectCoordinates;
import org.batten.formats.internal.dxf.tags.Tag;
import org.batten.formats.internal.reading.BadEntity;
import org.batten.formats.internal.text.Limits;
import org.batten.geometry.Affine;
import org.batten.geometry.GeometryException;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curves;
import org.batten.geometry.service.CurveFitting;
import org.batten.model.Backdrop;
import org.batten.model.Progress;
import org.batten.model.Style;

/** Walks through model space and its blocks for what is no curve. An entity that cannot be drawn is left out. */
public final class BackdropReader {
    private static final Set<String> TYPES = Set.of(
            "TEXT",
            "MTEXT",
            "ATTRIB",
            "ATTDEF",
            "DIMENSION",
            "ARC_DIMENSION",
            "LARGE_RADIAL_DIMENSION",
            "ACAD_TABLE",
            "LEADER",
            "MULTILEADER",
            "MLEADER",
            "HATCH",
            "SOLID",
            "TRACE",
            "POINT");

    /** The most pattern lines of all hatches together. Later hatches show as their boundaries. */
    private static final int MAX_PATTERN_LINES = 10 * HatchPattern.MAX_LINES;

    private static final int INVISIBLE_ATTRIBUTE = 1;
    private static final int CONSTANT_ATTRIBUTE = 2;

    private final Drawing drawing;
    private final CurveFitting fitting;
    private final Progress progress;
    private final Leaders leaders;
    private final BackdropItems items;
    private final Map<Block.Annotation, Sketch> sketches = new IdentityHashMap<>();
    private final Map<Block, Boolean> annotated = new HashMap<>();
    private final Set<Block> open = new HashSet<>();
    private int patternLines;
    private long visits;

    private BackdropReader(Drawing drawing, CurveFitting fitting, Clipping clipping, Progress progress) {
        this.drawing = drawing;
        this.fitting = fitting;
        this.progress = progress;
        leaders = new Leaders(drawing, fitting);
        items = new BackdropItems(clipping);
    }

    public static Backdrop read(InputStream in, CurveFitting fitting, Clipping clipping, Progress progress)
            throws IOException {
        Drawing drawing = DxfReader.readAnnotations(in, fitting, TYPES, progress);
        BackdropReader reader = new BackdropReader(drawing, fitting, clipping, progress);
        reader.walk(drawing.model(), Placement.modelSpace(drawing.tables()), false);
        return reader.items.build();
    }

    /** Counts one more step, and tells whether the limits allow it. */
    private boolean mayGoOn() {
        progress.check();
        return ++visits <= Limits.ENTITIES && !items.isFull();
    }

    /** Takes whether the block's curves count too, as those of a dimension do. */
    private void walk(Block block, Placement placement, boolean withCurves) {
        if (open.size() > Limits.NESTING || !open.add(block)) {
            return;
        }
        for (int i = 0; i < block.items().size() && mayGoOn(); i++) {
            Block.Item item = block.items().get(i);
            try {
                if (item instanceof Block.Insert insert) {
                    insert(insert, placement, withCurves);
                } else if (item instanceof Block.Annotation annotation) {
                    annotation(annotation, placement, block == drawing.model());
                } else if (withCurves && item instanceof Block.Drawn drawn) {
                    Backdrop.Item stroke = new Backdrop.Stroke("", Style.BY_LAYER, "", drawn.curve());
                    items.add(List.of(stroke), drawn.looks(), placement);
                }
            } catch (BadEntity | GeometryException undrawable) {
                // It counts among the document's skipped entities, like all that the backdrop shows.
                continue;
            }
        }
        open.remove(block);
    }

    private void insert(Block.Insert insert, Placement placement, boolean withCurves) {
        Optional<Block> block = drawing.block(insert.block()).filter(found -> withCurves || isAnnotated(found, 0));
        if (block.isEmpty() && insert.attributes().isEmpty()) {
            return;
        }
        Optional<Clip> clip = drawing.clipOf(insert);
        for (long cell = 0; cell < insert.cells() && mayGoOn(); cell++) {
            if (block.isPresent()) {
                walk(block.get(), placement.enter(new Placement.Step(insert, cell, block.get()), clip), withCurves);
            }
            Placement ofAttributes = placement.within(insert.looks(), Affine.translation(insert.shiftOf(cell)));
            for (int i = 0; i < insert.attributes().size() && mayGoOn(); i++) {
                annotation(insert.attributes().get(i), ofAttributes, false);
            }
        }
    }

    /** Tells whether a block holds anything but curves, at any depth. */
    private boolean isAnnotated(Block block, int depth) {
        if (!annotated.containsKey(block) && depth <= Limits.NESTING) {
            annotated.put(block, false);
            annotated.put(
                    block,
                    block.items().stream()
                            .anyMatch(item -> item instanceof Block.Annotation
                                    || item instanceof Block.Insert insert
                                            && (!insert.attributes().isEmpty()
                                                    || drawing.block(insert.block())
                                                            .filter(inner -> isAnnotated(inner, depth + 1))
                                                            .isPresent())));
        }
        return annotated.getOrDefault(block, false);
    }

    private void annotation(Block.Annotation annotation, Placement placement, boolean inModelSpace) {
        DxfRecord record = annotation.record();
        // The points on this layer define dimensions, and are never plotted.
        if (record.is("POINT")
                && "DEFPOINTS".equalsIgnoreCase(annotation.looks().layer())) {
            return;
        }
        Sketch sketch = inModelSpace
                ? sketch(record, true)
                : sketches.computeIfAbsent(annotation, key -> sketch(record, false));
        boolean pattern = !sketch.outline.isEmpty();
        boolean tooMany = pattern && patternLines + sketch.items.size() > MAX_PATTERN_LINES;
        patternLines += pattern ? sketch.items.size() : 0;
        patternLines = Math.min(patternLines, MAX_PATTERN_LINES);
        items.add(tooMany ? sketch.outline : sketch.items, annotation.looks(), placement);
        if (record.type().endsWith("DIMENSION") || record.is("ACAD_TABLE")) {
            drawing.block(record.text(2))
                    .ifPresent(block -> walk(block, placement.within(annotation.looks(), pictureMap(record)), true));
        } else if (record.is("MULTILEADER") || record.is("MLEADER")) {
            leaderBlock(annotation, placement);
        }
    }

    /** A dimension's block is drawn in place, but for a shift that copies get. A table's is drawn about its corner. */
    private static Affine pictureMap(DxfRecord record) {
        if (record.is("ACAD_TABLE")) {
            return Texts.plane(record.point(10), record.has(11) ? record.point(11) : Vector3.X, record.normal());
        }
        return Affine.translation(ObjectCoordinates.toWorld(record.normal()).apply(record.point(12)));
    }

    /** Draws a MULTILEADER's block, with the values that the entity gives to the block's attribute definitions. */
    private void leaderBlock(Block.Annotation leader, Placement placement) {
        DxfRecord content = Leaders.contentOf(leader.record());
        Optional<Block> block = drawing.blockOfRecord(content.text(341)).filter(found -> content.has(341));
        if (block.isEmpty()) {
            return;
        }
        Placement inner = placement.within(
                leader.looks(), Affine.translation(block.get().base().times(-1)).then(Leaders.blockPlacement(content)));
        walk(block.get(), inner, true);
        Map<String, String> values = new HashMap<>();
        Leaders.settingsOf(leader.record())
                .split(330)
                .forEach(value -> values.put(Tag.handle(value.text(330)), value.text(302)));
        for (Block.Item item : block.get().items()) {
            if (item instanceof Block.Annotation definition
                    && definition.record().is("ATTDEF")) {
                Sketch sketch = new Sketch();
                Texts.line(
                        definition.record(),
                        values.getOrDefault(definition.record().handle(), ""),
                        sketch);
                items.add(sketch.items, definition.looks(), inner);
            }
        }
    }

    private Sketch sketch(DxfRecord record, boolean inModelSpace) {
        Sketch sketch = new Sketch();
        switch (record.type()) {
            case "TEXT" -> Texts.line(record, record.text(1), sketch);
            case "ATTRIB", "ATTDEF" -> {
                // A definition shows its tag while it is in no block, and in a block only if it is constant.
                if (record.is("ATTDEF") && inModelSpace) {
                    Texts.line(record, record.text(2), sketch);
                } else if (!record.flag(INVISIBLE_ATTRIBUTE)
                        && (record.is("ATTRIB") || record.flag(CONSTANT_ATTRIBUTE))) {
                    Texts.line(record, record.text(1), sketch);
                }
            }
            case "MTEXT" -> Texts.paragraph(record, sketch);
            case "LEADER" -> leaders.leader(record, sketch);
            case "MULTILEADER", "MLEADER" -> leaders.multileader(record, sketch);
            case "HATCH" -> HatchPattern.draw(record, fitting, patternLines < MAX_PATTERN_LINES, sketch);
            case "POINT" -> sketch.dot(record.point(10));
            case "SOLID", "TRACE" ->
                // The corners are stored in the order of a Z, not round the edge.
                sketch.fill(List.of(Curves.polygon(Stream.of(10, 11, record.has(13) ? 13 : 12, 12)
                        .map(record::point)
                        .map(ObjectCoordinates.toWorld(record.normal())::apply)
                        .toList())));
            default -> {
                if (record.type().endsWith("DIMENSION")
                        && drawing.block(record.text(2)).isEmpty()) {
                    leaders.dimensionText(record, sketch);
                }
            }
        }
        return sketch;
    }
}
