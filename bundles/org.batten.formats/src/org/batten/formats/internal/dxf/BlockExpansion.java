package org.batten.formats.internal.dxf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.batten.formats.internal.reading.DocumentBuilder;
import org.batten.formats.internal.text.Decimals;
import org.batten.formats.internal.text.Limits;
import org.batten.geometry.Affine;
import org.batten.geometry.GeometryException;
import org.batten.geometry.Vector3;
import org.batten.model.CurveEntry;
import org.batten.model.Progress;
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

    private final Map<String, Block> blocks;
    private final DocumentBuilder document;
    private final Progress progress;
    private final Set<Block> open = new HashSet<>();

    /** Blocks in the order in which they were measured, which has each after all that it inserts. */
    private final Map<Block, Size> sizes = new LinkedHashMap<>();

    /** Takes the definitions by their names in upper case. */
    BlockExpansion(Map<String, Block> blocks, DocumentBuilder document, Progress progress) {
        this.blocks = blocks;
        this.document = document;
        this.progress = progress;
    }

    void expand(Block model) {
        measure(model);
        countSkipped(model);
        place(model, Affine.IDENTITY, "0");
    }

    private @Nullable Block target(Block.Insert insert) {
        return blocks.get(insert.block().toUpperCase(Locale.ROOT));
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
                size = size.plus(
                        1, new Size(1, DocumentBuilder.pointCount(drawn.entry().curve()), 0));
            } else if (item instanceof Block.Insert insert) {
                size = size.plus((double) insert.columns() * insert.rows(), measure(insert));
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
            for (Block.Item item : block.items) {
                if (item instanceof Block.Insert insert && target(insert) != null) {
                    copies.merge(
                            Objects.requireNonNull(target(insert)),
                            count * insert.columns() * insert.rows(),
                            Double::sum);
                }
            }
            block.items.removeIf(item -> item instanceof Block.Insert insert && !drawsCurves(target(insert)));
        }
    }

    private boolean drawsCurves(@Nullable Block block) {
        return block != null && measure(block).curves() > 0;
    }

    private void place(Block block, Affine map, String layer) {
        boolean moved = !map.equals(Affine.IDENTITY);
        for (Block.Item item : block.items) {
            progress.check();
            try {
                if (item instanceof Block.Drawn drawn) {
                    CurveEntry entry = moved ? drawn.entry().transformed(map) : drawn.entry();
                    document.add("0".equals(entry.layer()) ? entry.withLayer(layer) : entry, drawn.line());
                } else if (item instanceof Block.Insert insert) {
                    place(insert, map, "0".equals(insert.layer()) ? layer : insert.layer());
                }
            } catch (GeometryException fault) {
                document.warn(
                        item instanceof Block.Drawn drawn ? drawn.line() : ((Block.Insert) item).line(),
                        "a copy of this entity was skipped: " + fault.getMessage());
                document.skip("INSERT");
            }
        }
    }

    private void place(Block.Insert insert, Affine outer, String layer) {
        Block block = Objects.requireNonNull(target(insert));
        Affine scaled = Affine.translation(block.base.times(-1)).then(insert.scaling());
        for (int row = 0; row < insert.rows(); row++) {
            for (int column = 0; column < insert.columns(); column++) {
                Affine cell = Affine.translation(Vector3.of(
                        column * insert.pitch().x(), row * insert.pitch().y()));
                place(block, scaled.then(cell).then(insert.placement()).then(outer), layer);
            }
        }
    }
}
