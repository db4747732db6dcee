package org.batten.formats.internal.dxf.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.batten.formats.internal.dxf.tags.DxfRecord;
import org.batten.formats.internal.dxf.tags.Tag;
import org.batten.formats.internal.reading.DocumentBuilder;
import org.batten.formats.internal.text.Decimals;
import org.batten.formats.internal.text.Limits;
import org.batten.geometry.Affine;
import org.batten.geometry.GeometryException;
import org.batten.geometry.curve.Curve;
import org.batten.model.CurveEntry;
import org.batten.model.Progress;
import org.batten.model.Style;
import org.batten.model.format.FormatException;
import org.eclipse.jdt.annotation.Nullable;

/** Expands inserts. It counts before it copies, so that a cycle or a vast array is refused at once. */
final class BlockExpansion {
    /** What a block expands to. */
    private record Size(double curves, double points, int depth) {
        Size plus(double copies, Size item) {
            return new Size(
                    curves + copies * item.curves, points + copies * item.points, Math.max(depth, item.depth + 1));
        }
    }

    private record Styled(Looks looks, Placement placement, CurveEntry entry) {}

    /** Entities that show as lines but are not read. A user would miss them, so they get a warning. */
    private static final Set<String> UNSUPPORTED = Set.of(
            "MLINE", "RAY", "XLINE", "3DLINE", "REGION", "BODY", "3DSOLID", "ACAD_PROXY_ENTITY", "ACAD_ZOMBIE_ENTITY");

    private final Drawing drawing;
    private final Clipping clipping;
    private final DocumentBuilder document;
    private final Progress progress;
    private final Set<String> usedLineTypes = new HashSet<>();
    private final Set<Block> open = new HashSet<>();

    /** Blocks in the order in which they were measured, which has each after all that it inserts. */
    private final Map<Block, Size> sizes = new LinkedHashMap<>();

    private @Nullable Styled last;

    BlockExpansion(Drawing drawing, Clipping clipping, DocumentBuilder document, Progress progress) {
        this.drawing = drawing;
        this.clipping = clipping;
        this.document = document;
        this.progress = progress;
    }

    void expand() {
        Tables tables = drawing.tables();
        measure(drawing.model());
        countSkipped(drawing.model());
        place(drawing.model(), Placement.modelSpace(tables));
        tables.layers().forEach(layer -> noteLineType(layer.style()));
        if (!usedLineTypes.containsAll(tables.dashedLineTypes())) {
            document.omit("unused line types");
        }
    }

    private void noteLineType(Style style) {
        if (style.lineType().isPresent()) {
            usedLineTypes.add(style.lineType().get().name());
        }
    }

    private @Nullable Block target(Block.Insert insert) {
        return drawing.blocks.get(Tag.key(insert.block()));
    }

    private Size measure(Block block) {
        Size known = sizes.get(block);
        if (known != null) {
            return known;
        }
        open.add(block);
        Size size = new Size(0, 0, 0);
        for (Block.Item item : block.items) {
            if (item instanceof Block.Drawn drawn) {
                size = size.plus(1, new Size(1, DocumentBuilder.pointCount(drawn.curve()), 0));
            } else if (item instanceof Block.Insert insert) {
                size = size.plus(insert.cells(), measure(insert));
                Limits.checkNesting(size.depth(), insert.line());
                DocumentBuilder.checkSize(size.curves(), size.points(), insert.line());
            }
        }
        open.remove(block);
        sizes.put(block, size);
        return size;
    }

    private Size measure(Block.Insert insert) {
        Block inner = target(insert);
        if (inner == null) {
            document.warn(
                    insert.line(),
                    "INSERT was skipped: the block " + Decimals.quote(insert.block()) + " is not defined");
            document.skip("INSERT");
            return new Size(0, 0, 0);
        }
        if (open.contains(inner)) {
            throw new FormatException(insert.line(), "the block " + Decimals.quote(insert.block()) + " inserts itself");
        }
        Limits.checkNesting(open.size(), insert.line());
        return measure(inner);
    }

    /** Counts what is no curve once for each time that it is drawn, and then drops the inserts that draw no curve. */
    private void countSkipped(Block model) {
        List<Block> outermostFirst = new ArrayList<>(sizes.keySet());
        Collections.reverse(outermostFirst);
        Map<Block, Double> copies = new HashMap<>(Map.of(model, 1.0));
        for (Block block : outermostFirst) {
            double count = copies.getOrDefault(block, 0.0);
            block.skipped.forEach((type, each) -> document.skip(type, each * count));
            block.skipped.keySet().stream()
                    .filter(UNSUPPORTED::contains)
                    .sorted()
                    .forEach(type -> document.warn(0, type + " entities are not supported, and were skipped"));
            for (Block.Item item : block.items) {
                if (item instanceof Block.Insert insert && target(insert) != null) {
                    copies.merge(Objects.requireNonNull(target(insert)), count * insert.cells(), Double::sum);
                }
            }
            block.items.removeIf(item -> item instanceof Block.Insert insert && !drawsCurves(target(insert)));
        }
    }

    private boolean drawsCurves(@Nullable Block block) {
        return block != null && measure(block).curves() > 0;
    }

    private void place(Block block, Placement placement) {
        for (Block.Item item : block.items) {
            progress.check();
            try {
                if (item instanceof Block.Drawn drawn) {
                    place(drawn, placement);
                } else if (item instanceof Block.Insert insert) {
                    place(insert, placement);
                }
            } catch (GeometryException fault) {
                document.warn(
                        item instanceof Block.Drawn drawn ? drawn.line() : ((Block.Insert) item).line(),
                        "a copy of this entity was skipped: " + fault.getMessage());
                document.skip("INSERT");
            }
        }
    }

    private void place(Block.Drawn drawn, Placement placement) {
        Affine map = placement.map();
        boolean moved = !placement.path().isEmpty() && !map.equals(Affine.IDENTITY);
        CurveEntry entry =
                (moved ? drawn.entry().transformed(map) : drawn.entry()).withLooksOf(styled(drawn, placement));
        if (placement.clips().isEmpty()) {
            document.add(entry.withOrigin(new DxfOrigin(drawn, placement, null)), drawn.line());
            return;
        }
        Curve whole = entry.curve();
        DocumentBuilder.checkMeasurable(whole);
        List<Clipping.Range> ranges = clipping.visible(whole, placement.clips());
        if (ranges.isEmpty()) {
            document.skip("clipped " + entry.source().type());
        }
        for (Clipping.Range range : ranges) {
            DxfOrigin origin = new DxfOrigin(drawn, placement, range.covers(whole) ? null : range);
            document.add(entry.withCurve(range.of(whole)).withOrigin(origin), drawn.line());
        }
    }

    /** Returns an entry with an entity's layer, style and visibility. Most have those of the entity before them. */
    private CurveEntry styled(Block.Drawn drawn, Placement placement) {
        Looks looks = drawn.looks();
        Styled known = last;
        if (known == null || known.looks() != looks || known.placement() != placement) {
            known = new Styled(
                    looks,
                    placement,
                    drawn.entry()
                            .withLayer(placement.layerOf(looks))
                            .withStyle(placement.styleOf(looks))
                            .withHiddenBy(placement.hiddenBy(looks)));
            noteLineType(known.entry().style());
            last = known;
        }
        return known.entry();
    }

    private void place(Block.Insert insert, Placement outer) {
        Block block = Objects.requireNonNull(target(insert));
        Optional<Clip> clip = drawing.clipOf(insert);
        drawing.filterOf(insert)
                .filter(filter -> filter.integer(71, 1) != 0)
                .ifPresent(filter -> document.warn(
                        insert.line(),
                        insert.label() + " is clipped (XCLIP); " + clipEffect(filter, clip.isPresent())));
        for (long cell = 0; cell < insert.cells(); cell++) {
            place(block, outer.enter(new Placement.Step(insert, cell, block), clip));
        }
    }

    private static String clipEffect(DxfRecord filter, boolean applied) {
        if (!applied) {
            return "its boundary is incomplete, so it was read whole";
        }
        boolean depth = filter.integer(72, 0) != 0 || filter.integer(73, 0) != 0;
        return "only what lies inside its boundary was read"
                + (depth ? ", but its front and back clipping planes were not applied" : "");
    }
}
