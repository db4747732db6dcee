package org.batten.formats.internal.dxf.splice;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.batten.formats.internal.dxf.read.Clipping;
import org.batten.formats.internal.dxf.read.DxfReader;
import org.batten.formats.internal.dxf.read.Looks;
import org.batten.formats.internal.dxf.read.Placement;
import org.batten.formats.internal.dxf.read.Tables;
import org.batten.formats.internal.dxf.tags.DxfRecord;
import org.batten.formats.internal.dxf.tags.Tag;
import org.batten.formats.internal.dxf.write.DxfExport;
import org.batten.formats.internal.dxf.write.EntityWriter;
import org.batten.formats.internal.dxf.write.RecordFactory;
import org.batten.formats.internal.dxf.write.Shapes;
import org.batten.formats.internal.dxf.write.StyleWriter;
import org.batten.formats.internal.reading.BadEntity;
import org.batten.formats.internal.text.Decimals;
import org.batten.geometry.Affine;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.Layer;
import org.batten.model.Style;
import org.batten.model.format.Splice;

/** Makes the records for changed and new curves. */
final class CurveEdits {
    private final CurveDocument document;
    private final Tables tables;
    private final StyleWriter styles;
    private final Shapes shapes;
    private final EntityWriter writer;
    private final Reshaping reshaping;
    private final Copier copier;
    private final References references;

    /** The layers that the file's entities are on, which need no definition if they have done without. */
    private final Set<String> usedLayers = new HashSet<>(Set.of("0"));

    CurveEdits(
            Splice splice,
            Tables tables,
            StyleWriter styles,
            RecordFactory records,
            Copier copier,
            References references,
            DxfExport export) {
        this.document = splice.document();
        this.tables = tables;
        this.styles = styles;
        this.copier = copier;
        this.references = references;
        shapes = new Shapes(export, records.version());
        writer = new EntityWriter(records);
        reshaping = new Reshaping(shapes, writer, export.export());
        splice.original().entries().forEach(entry -> usedLayers.add(entry.layer()));
    }

    static String layerOf(CurveEntry entry) {
        return entry.layer().isEmpty() ? "0" : entry.layer();
    }

    static boolean carriesName(DxfRecord head) {
        return !head.extendedData(DxfReader.APPLICATION).isEmpty();
    }

    /** Returns a new entity for model space. */
    List<DxfRecord> create(CurveEntry entry, String owner) {
        DxfRecord looks = new DxfRecord(List.of(layerTag(layerOf(entry))));
        styles.restyle(looks, Style.BY_LAYER, entry.style());
        return writer.create(shapes.single(entry.curve(), Vector3.Z, 1), owner, looks.tags(), 0);
    }

    /** Returns the records that take an entity's place. One successor keeps the entity's handle, if any can. */
    List<DxfRecord> rewrite(List<DxfRecord> old, Use.Edit edit) {
        Curve read = edit.before().curve();
        List<CurveEntry> successors = edit.removed().isEmpty() ? edit.after() : remainder(edit);
        boolean stays = edit.removed().isEmpty()
                && successors.stream().anyMatch(entry -> entry.curve().equals(read));
        boolean handleTaken = false;
        List<DxfRecord> records = new ArrayList<>();
        List<DxfRecord> newHeads = new ArrayList<>();
        for (CurveEntry entry : successors) {
            boolean same = stays && entry.curve().equals(read);
            Reshaping.Result result = same ? new Reshaping.Result(Copier.drafts(old), true) : reshape(old, edit, entry);
            boolean keepsHandle = result.sameEntity() && !handleTaken && same == stays;
            List<DxfRecord> entity =
                    result.sameEntity() && !keepsHandle ? copier.copy(result.records()) : result.records();
            handleTaken |= keepsHandle;
            if (!keepsHandle) {
                newHeads.add(entity.get(0));
            }
            restyle(entity, edit, entry);
            records.addAll(entity);
        }
        if (!stays) {
            references.succeed(old.get(0), newHeads);
        }
        if (!stays && handleTaken && newHeads.isEmpty()) {
            references.noteDependants(old.get(0), edit.before().name());
        }
        return records;
    }

    /** Returns what is left of a clipped entity, seen or not, without the pieces that were changed. */
    private static List<CurveEntry> remainder(Use.Edit edit) {
        Curve whole = edit.origin()
                .drawn()
                .entry()
                .curve()
                .transformed(edit.origin().placement().map());
        return Clipping.without(whole, edit.removed()).stream()
                .map(range -> edit.before().withCurve(range.of(whole)))
                .toList();
    }

    private Reshaping.Result reshape(List<DxfRecord> old, Use.Edit edit, CurveEntry entry) {
        Curve before = edit.origin().drawn().curve();
        Curve after = entry.curve();
        double slack = after.bounds().union(edit.before().curve().bounds()).tolerance(0);
        Affine map = edit.origin().placement().map();
        if (!map.equals(Affine.IDENTITY)) {
            Affine toBlock = map.inverse();
            after = after.transformed(toBlock);
            slack = Math.max(
                    slack * Math.max(toBlock.column(0).norm(), toBlock.column(1).norm()),
                    after.bounds().tolerance(0));
        }
        return reshaping.apply(old, before, after, slack, magnification(map));
    }

    /** Bounds how much a map lengthens any vector, by Gershgorin's theorem. It is exact for a map without shear. */
    static double magnification(Affine map) {
        double greatest = 0;
        for (int row = 0; row < 3; row++) {
            double sum = 0;
            for (int column = 0; column < 3; column++) {
                sum += Math.abs(map.column(row).dot(map.column(column)));
            }
            greatest = Math.max(greatest, sum);
        }
        return Math.sqrt(greatest);
    }

    /** Writes the layer, style and name where they differ from those that the entity would be read with. */
    private void restyle(List<DxfRecord> entity, Use.Edit edit, CurveEntry entry) {
        DxfRecord head = entity.get(0);
        Placement placement = edit.origin().placement();
        Looks looks = edit.origin().drawn().looks();
        if (!layerOf(entry).equals(edit.before().layer())) {
            Tag layer = layerTag(layerOf(entry));
            entity.forEach(record -> record.set(layer, 67, 100, 330, 5, 0));
            looks = looks.withLayer(layerOf(entry));
        }
        styles.restyle(head, placement.styleOf(looks), entry.style());
        if (!entry.name().equals(edit.before().name()) && carriesName(head)) {
            EntityWriter.putName(head, entry.name());
        }
    }

    private Tag layerTag(String name) {
        if (tables.layerRecord(name).isEmpty()) {
            if (usedLayers.contains(name)) {
                return Tag.of(8, name);
            }
            if (!styles.legalName(name).equals(name)) {
                throw new BadEntity("the file's version of DXF does not allow the layer name " + Decimals.quote(name)
                        + "; it would allow " + Decimals.quote(styles.legalName(name)));
            }
        }
        return styles.layerTag(document.layer(name).orElse(new Layer(name, Style.BY_LAYER, false)));
    }
}
