package org.batten.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.batten.geometry.Affine;
import org.batten.geometry.AllCores;
import org.batten.geometry.Box;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The curves of one file, with its unit, its layers and a record of what reading left out. Immutable: each {@code with}
 * method returns a changed copy.
 *
 * <pre>{@code
 * CurveDocument document = CurveDocument.of(List.of(CurveEntry.of("rail", curve))).withUnit(Unit.INCH);
 * Box inMillimetres = document.convertedTo(Unit.MILLIMETRE).bounds();
 * }</pre>
 */
public final class CurveDocument {
    /** The number of curves whose boxes one core computes at a time. */
    private static final int MANY_CURVES = 1000;

    private final List<CurveEntry> entries;
    private final @Nullable Unit unit;
    private final Map<String, Integer> skipped;
    private final List<String> warnings;
    private final List<String> omissions;
    private final Map<String, String> extras;
    private final Map<String, Layer> layers;
    private final @Nullable Original original;
    private volatile @Nullable Box bounds;
    private volatile @Nullable Edit edit;

    private CurveDocument(
            List<CurveEntry> entries,
            @Nullable Unit unit,
            Map<String, Integer> skipped,
            List<String> warnings,
            List<String> omissions,
            Map<String, String> extras,
            Map<String, Layer> layers,
            @Nullable Original original) {
        this.entries = entries;
        this.unit = unit;
        this.skipped = skipped;
        this.warnings = warnings;
        this.omissions = omissions;
        this.extras = extras;
        this.layers = layers;
        this.original = original;
    }

    /** Returns a document of the given curves, with no unit and no layer definitions. The list is copied. */
    public static CurveDocument of(List<CurveEntry> entries) {
        return new CurveDocument(List.copyOf(entries), null, Map.of(), List.of(), List.of(), Map.of(), Map.of(), null);
    }

    /** Returns the curves, in the file's order. */
    public List<CurveEntry> entries() {
        return entries;
    }

    /** Returns the unit of all coordinates, if the file gives one. */
    public Optional<Unit> unit() {
        Unit known = unit;
        return known == null ? Optional.empty() : Optional.of(known);
    }

    /** Returns the number of entities that were skipped as not curves or not understood, by type in sorted order. */
    public Map<String, Integer> skipped() {
        return skipped;
    }

    /** Returns messages about what went wrong or was repaired in reading, each with its place in the file. */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * Returns phrases for other content of the file that this document lacks, such as "line colours" or "block
     * structure". Writing a fresh file over the old one loses these, and what was {@link #skipped()}.
     */
    public List<String> omissions() {
        return omissions;
    }

    /** Returns the top-level members of a {@code .curve} file that this version does not know, as JSON text by name. */
    public Map<String, String> extras() {
        return extras;
    }

    /** Returns the layers that the file defines, in its order. */
    public List<Layer> layers() {
        return List.copyOf(layers.values());
    }

    /** Returns the definition of a layer, if the file has one. */
    public Optional<Layer> layer(String name) {
        return Optional.ofNullable(layers.get(name));
    }

    /** Returns a curve's effective style: its own, with unset attributes taken from its layer. */
    public Style styleOf(CurveEntry entry) {
        Layer layer = layers.get(entry.layer());
        return layer == null ? entry.style() : entry.style().over(layer.style());
    }

    /** Returns the file that the document was read from, if its format can splice changes into it. */
    public Optional<Original> original() {
        Original known = original;
        return known == null ? Optional.empty() : Optional.of(known);
    }

    /** Returns a copy without the {@linkplain CurveEntry#isHidden() hidden} curves. */
    public CurveDocument visible() {
        return entries.stream().anyMatch(CurveEntry::isHidden)
                ? withEntries(
                        entries.stream().filter(entry -> !entry.isHidden()).toList())
                : this;
    }

    /** Returns the bounding box of all curves, hidden ones included. It is empty if there are no curves. */
    public Box bounds() {
        Box known = bounds;
        if (known != null) {
            return known;
        }
        Edit since = edit;
        known = since == null ? null : since.bounds();
        if (known == null) {
            int batches = entries.size() / MANY_CURVES + 1;
            known =
                    AllCores.map(
                                    batches,
                                    i -> boundsOf(i * MANY_CURVES, Math.min(entries.size(), (i + 1) * MANY_CURVES)))
                            .stream()
                            .reduce(Box.EMPTY, Box::union);
        }
        bounds = known;
        edit = null;
        return known;
    }

    private Box boundsOf(int from, int to) {
        Box box = Box.EMPTY;
        for (int i = from; i < to; i++) {
            box = box.union(entries.get(i).curve().bounds());
        }
        return box;
    }

    /** Lets the box be worked out from that of an earlier version, which spares a pass over all curves. */
    void inheritBounds(CurveDocument earlier, List<CurveEntry> removed, List<CurveEntry> added) {
        Box old = earlier.bounds;
        if (bounds == null
                && old != null
                && added.size() <= MANY_CURVES
                && removed.size() < Math.min(MANY_CURVES, earlier.entries.size())) {
            edit = new Edit(old, removed, added);
        }
    }

    /** The box of an earlier version, and the entries that went and came since. */
    private record Edit(Box box, List<CurveEntry> removed, List<CurveEntry> added) {
        /** Returns the box after the edit, or null if a removed curve reached the faces of the old one. */
        @Nullable
        Box bounds() {
            return removed.stream()
                            .allMatch(entry -> isClearOfFaces(entry.curve().bounds(), box))
                    ? added.stream().map(entry -> entry.curve().bounds()).reduce(box, Box::union)
                    : null;
        }
    }

    /** An axis along which the outer box is flat does not count, since every curve reaches both its faces. */
    private static boolean isClearOfFaces(Box inner, Box outer) {
        return IntStream.range(0, 3)
                .allMatch(axis -> outer.min().get(axis) == outer.max().get(axis)
                        || inner.min().get(axis) > outer.min().get(axis)
                                && inner.max().get(axis) < outer.max().get(axis));
    }

    /** Returns a copy with the given curves in place of the current ones. */
    public CurveDocument withEntries(List<CurveEntry> value) {
        return new CurveDocument(List.copyOf(value), unit, skipped, warnings, omissions, extras, layers, original);
    }

    /** Returns a copy labelled with another unit, or with none for null. Coordinates are not scaled. */
    public CurveDocument withUnit(@Nullable Unit value) {
        return new CurveDocument(entries, value, skipped, warnings, omissions, extras, layers, original);
    }

    /** Returns a copy with coordinates and dashes scaled to another unit. A document with no unit is only labelled. */
    public CurveDocument convertedTo(Unit target) {
        double factor = unit().orElse(target).to(target);
        Affine scaling = Affine.scaling(factor, factor, factor);
        return factor == 1
                ? withUnit(target)
                : withUnit(target)
                        .withLayers(layers.values().stream()
                                .map(layer ->
                                        new Layer(layer.name(), layer.style().scaled(factor), layer.hidden()))
                                .toList())
                        .withEntries(entries.stream()
                                .map(entry -> entry.transformed(scaling)
                                        .withStyle(entry.style().scaled(factor)))
                                .toList());
    }

    /** Returns a copy with the given counts of {@link #skipped()} entities. */
    public CurveDocument withSkipped(Map<String, Integer> value) {
        return new CurveDocument(
                entries,
                unit,
                Collections.unmodifiableMap(new TreeMap<>(value)),
                warnings,
                omissions,
                extras,
                layers,
                original);
    }

    /** Returns a copy with the given {@link #warnings()}. */
    public CurveDocument withWarnings(List<String> value) {
        return new CurveDocument(entries, unit, skipped, List.copyOf(value), omissions, extras, layers, original);
    }

    /** Returns a copy with the given {@link #omissions()}. */
    public CurveDocument withOmissions(List<String> value) {
        return new CurveDocument(entries, unit, skipped, warnings, List.copyOf(value), extras, layers, original);
    }

    /** Returns a copy with the given {@link #extras()}, in the map's order. */
    public CurveDocument withExtras(Map<String, String> value) {
        return new CurveDocument(
                entries,
                unit,
                skipped,
                warnings,
                omissions,
                Collections.unmodifiableMap(new LinkedHashMap<>(value)),
                layers,
                original);
    }

    /** Returns a copy with the given layer definitions. If two have the same name, the first is kept. */
    public CurveDocument withLayers(List<Layer> value) {
        Map<String, Layer> byName = new LinkedHashMap<>();
        value.forEach(layer -> byName.putIfAbsent(layer.name(), layer));
        return new CurveDocument(entries, unit, skipped, warnings, omissions, extras, byName, original);
    }

    /** Returns a copy with the given {@link #original()}. With null it has none, and saving it writes a fresh file. */
    public CurveDocument withOriginal(@Nullable Original value) {
        return new CurveDocument(entries, unit, skipped, warnings, omissions, extras, layers, value);
    }
}
