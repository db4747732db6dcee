package org.batten.formats.internal.dxf.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.batten.formats.internal.dxf.tags.DxfRecord;
import org.batten.formats.internal.dxf.tags.DxfUnits;
import org.batten.formats.internal.dxf.tags.ObjectCoordinates;
import org.batten.formats.internal.dxf.tags.Tag;
import org.batten.formats.internal.dxf.tags.Tags;
import org.batten.formats.internal.reading.BadEntity;
import org.batten.formats.internal.reading.DocumentBuilder;
import org.batten.formats.internal.text.Decimals;
import org.batten.formats.internal.text.Encodings;
import org.batten.geometry.Affine;
import org.batten.geometry.GeometryException;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.service.CurveFitting;
import org.batten.model.CurveDocument;
import org.batten.model.Progress;
import org.batten.model.Source;
import org.batten.model.format.FormatException;
import org.eclipse.jdt.annotation.Nullable;

/** Walks through a DXF file's sections. A bad entity is skipped with a warning. */
public final class DxfReader {
    /** The application whose extended data holds a curve's name. */
    public static final String APPLICATION = "BATTEN";

    /** The header variables that we write. Any other shows that the file has settings which a save would lose. */
    private static final Set<String> OWN_VARIABLES =
            Set.of("$ACADVER", "$DWGCODEPAGE", "$HANDSEED", "$INSUNITS", "$MEASUREMENT", "$EXTMIN", "$EXTMAX");

    /** The kinds of table entry and object that we write. Any other would be lost in a fresh file. */
    private static final Set<String> OWN_RECORDS = Set.of(
            "TABLE",
            "ENDTAB",
            "VPORT",
            "LTYPE",
            "LAYER",
            "STYLE",
            "APPID",
            "DIMSTYLE",
            "BLOCK_RECORD",
            "DICTIONARY",
            "ACDBDICTIONARYWDFLT",
            "ACDBPLACEHOLDER");

    private static final Set<String> SECTION_ENDS = Set.of("ENDSEC", "SECTION", "EOF");
    private static final String SETTINGS = "drawing settings, styles and layouts";
    private static final Pattern SPACE = Pattern.compile("[*$](MODEL|PAPER)_SPACE");
    private static final int MESH = 16 | 64;
    private static final int IN_SPACE = 8;
    private static final int SPLINE_FRAME = 16;

    private static final int FROZEN_OR_LOCKED = 1 | 4;

    private final Tags tags;
    private final DxfCurves curves;
    private final Progress progress;
    private final Set<String> annotations;
    private final DocumentBuilder document = new DocumentBuilder();
    private final Entity entity;
    private final Drawing drawing = new Drawing();
    private final Block model = drawing.model();
    private Charset codePage = Encodings.WESTERN;
    private Block current = model;

    /** Takes the ATTRIB entities that follow an insert. It is null after an insert that does not show. */
    private @Nullable List<Block.Annotation> attributes;

    private int code;
    private int items;
    private long points;

    private DxfReader(InputStream in, CurveFitting fitting, Set<String> annotations, Progress progress)
            throws IOException {
        this.tags = Tags.of(in);
        this.curves = new DxfCurves(fitting);
        this.annotations = annotations;
        this.progress = progress;
        entity = new Entity(type -> Drawing.DEFINITIONS.contains(type) || annotations.contains(type));
    }

    /** Reads the curves of model space, with all inserts expanded. */
    public static CurveDocument readCurves(InputStream in, CurveFitting fitting, Clipping clipping, Progress progress)
            throws IOException {
        DxfReader reader = new DxfReader(in, fitting, Set.of(), progress);
        reader.readSections();
        new BlockExpansion(reader.drawing, clipping, reader.document, progress).expand();
        return reader.document.build().withLayers(reader.drawing.tables().layers());
    }

    /** Reads the blocks, and the entities of some types that are no curves. The curves of model space are left out. */
    public static Drawing readAnnotations(InputStream in, CurveFitting fitting, Set<String> types, Progress progress)
            throws IOException {
        DxfReader reader = new DxfReader(in, fitting, types, progress);
        reader.readSections();
        return reader.drawing;
    }

    private void readSections() throws IOException {
        do {
            code = tags.next();
        } while (code == 999);
        if (!isAt("SECTION")) {
            throw new FormatException(tags.line(), "this is not a DXF file, which starts with a SECTION");
        }
        boolean hasEntities = false;
        while (code != Tags.END && !isAt("EOF")) {
            boolean section = isAt("SECTION");
            code = tags.next();
            if (section && code == 2) {
                String name = word();
                hasEntities |= "ENTITIES".equals(name);
                section(name);
            }
        }
        if (!hasEntities && code == Tags.END) {
            throw new FormatException(tags.line(), "the file ends before its ENTITIES section");
        }
    }

    private String word() {
        return tags.text(codePage).strip().toUpperCase(Locale.ROOT);
    }

    private boolean isAt(String keyword) {
        return code == 0 && keyword.equals(word());
    }

    private boolean inSection() {
        return code != Tags.END && !(code == 0 && SECTION_ENDS.contains(word()));
    }

    private void section(String name) throws IOException {
        code = tags.next();
        if ("HEADER".equals(name)) {
            header();
        }
        current = model;
        while (inSection()) {
            if (code != 0) {
                if (code == Tags.BROKEN) {
                    document.warn(tags.line(), "damaged lines were skipped");
                }
                code = tags.next();
                continue;
            }
            progress.check();
            code = entity.read(tags, codePage, document);
            if ("ENTITIES".equals(name) || "BLOCKS".equals(name)) {
                drawingEntity();
            } else {
                tableEntry();
            }
        }
        if (code == Tags.END) {
            document.warn(
                    tags.line(),
                    "the file ends inside its " + Decimals.quote(name) + " section; it may have been cut short");
            document.omit("the damaged end of the file");
        }
    }

    private void header() throws IOException {
        for (; code != 0 && code != Tags.END && code != Tags.BROKEN; code = tags.next()) {
            drawing.header.accept(Tag.current(code, tags, codePage));
            String variable = drawing.header.variable();
            if (code == 9 && !OWN_VARIABLES.contains(variable)) {
                document.omit(SETTINGS);
            } else if (code == 70 && "$INSUNITS".equals(variable) && tags.number() != 0) {
                DxfUnits.of((int) tags.number())
                        .ifPresentOrElse(
                                document::unit,
                                () -> document.warn(
                                        tags.line(),
                                        "$INSUNITS is " + tags.number()
                                                + ", a unit that Batten does not have; the numbers are unchanged"));
            }
        }
        codePage = drawing.header.codePage();
    }

    private void tableEntry() {
        DxfRecord record = entity.record;
        if (record != null && Drawing.DEFINITIONS.contains(entity.type)) {
            drawing.define(record);
            if (record.is("LAYER") && (record.flag(FROZEN_OR_LOCKED) || record.number(290, 1) == 0)) {
                document.omit("which layers are frozen, locked or not plotted");
            }
            if (record.is("LTYPE") && Arrays.stream(record.numbers(74)).anyMatch(kind -> kind != 0)) {
                document.omit("the text and shapes in line types");
            }
        }
        boolean customStyle = entity.type.endsWith("STYLE") && !"Standard".equalsIgnoreCase(entity.blockName);
        if (customStyle || !OWN_RECORDS.contains(entity.type)) {
            document.omit(SETTINGS);
        }
    }

    private void drawingEntity() throws IOException {
        switch (entity.type) {
            case "BLOCK" -> startBlock();
            case "ENDBLK" -> current = new Block(Vector3.ZERO, entity.offset);
            case "SEQEND" -> {}
            default -> drawn();
        }
    }

    private void startBlock() {
        String name = entity.blockName.toUpperCase(Locale.ROOT);
        boolean space = SPACE.matcher(name).lookingAt();
        current = space && name.contains("MODEL") ? model : new Block(entity.pointOrOrigin(10), entity.offset);
        count(0);
        if (entity.fault.isEmpty()) {
            drawing.blocks.put(name, current);
        } else {
            document.warn(entity.line, entity.description() + " was skipped: " + entity.fault);
        }
        if (!space) {
            document.omit("block definitions");
        }
        if (entity.flag(4)) {
            document.warn(
                    entity.line,
                    "the block " + Decimals.quote(entity.blockName) + " is another drawing, which is not loaded");
        }
    }

    private void drawn() throws IOException {
        String type = entity.type;
        String handle = entity.handle;
        long offset = entity.offset;
        String skippedAs = skippedAs();
        if (!"ATTRIB".equals(type)) {
            attributes = null;
        }
        if (!skippedAs.isEmpty()) {
            current.skip(skippedAs);
            if (!entity.fault.isEmpty()) {
                document.warn(entity.line, entity.description() + " is damaged: " + entity.fault);
            } else if (skippedAs.equals(type)) {
                keepAnnotation();
            }
            skipVertices();
            return;
        }
        try {
            checkTags();
            if (entity.number(39, 0) != 0) {
                document.omit("thickness");
            }
            if ("INSERT".equals(type)) {
                Block.Insert insert = Block.Insert.of(entity);
                attributes = insert.attributes();
                current.items.add(insert);
                count(0);
            } else if (annotations.isEmpty() || current != model) {
                addCurve();
            }
        } catch (BadEntity | GeometryException fault) {
            document.warn(
                    entity.line, entity.description(type, handle, offset) + " was skipped: " + fault.getMessage());
            current.skip(type);
            skipVertices();
        }
    }

    /** Returns the heading under which the entity counts as skipped, or the empty string for a curve or an insert. */
    private String skippedAs() {
        String type = entity.type;
        if (entity.number(67, 0) == 1 && current == model) {
            return type + " in paper space";
        }
        if (entity.number(60, 0) == 1) {
            return "invisible " + type;
        }
        if ("POLYLINE".equals(type)) {
            return entity.flag(MESH) ? "POLYLINE mesh" : "";
        }
        return "INSERT".equals(type) || DxfCurves.TYPES.contains(type) ? "" : type;
    }

    private void keepAnnotation() {
        DxfRecord record = entity.record;
        List<Block.Annotation> ofInsert = attributes;
        if (record == null || !annotations.contains(entity.type)) {
            return;
        }
        Block.Annotation annotation = new Block.Annotation(record, entity.looks());
        if (!record.is("ATTRIB")) {
            current.items.add(annotation);
        } else if (ofInsert != null) {
            ofInsert.add(annotation);
        }
    }

    private void checkTags() {
        if (!entity.fault.isEmpty()) {
            throw new BadEntity(entity.fault);
        }
        if (code == Tags.END) {
            throw new BadEntity("the file ends inside it");
        }
    }

    private void addCurve() throws IOException {
        String name = entity.curveName.isEmpty() ? entity.label() : entity.curveName;
        Source source = new Source(entity.type, entity.handle);
        Looks looks = entity.looks();
        int line = entity.line;
        long offset = entity.offset;
        Curve curve = "POLYLINE".equals(entity.type) ? vertices() : curves.of(entity, document);
        current.items.add(new Block.Drawn(name, source, curve, looks, line, offset));
        count(DocumentBuilder.pointCount(curve));
    }

    private void count(int morePoints) {
        points += morePoints;
        DocumentBuilder.checkSize(++items, points, entity.line);
    }

    /** Reads the VERTEX entities that follow a POLYLINE. */
    private Curve vertices() throws IOException {
        boolean inSpace = entity.flag(IN_SPACE);
        double elevation = entity.number(30, entity.number(38, 0));
        Polyline polyline =
                new Polyline(entity.flag(1), inSpace ? Affine.IDENTITY : ObjectCoordinates.toWorld(entity.normal()));
        do {
            if (entity.number(40, 0) != 0 || entity.number(41, 0) != 0) {
                document.omit("polyline widths");
            }
            if (!isAt("VERTEX")) {
                return polyline.toCurve();
            }
            code = entity.read(tags, codePage, document);
            checkTags();
            if (entity.flag(SPLINE_FRAME)) {
                document.omit("the frames of spline-fit polylines");
            } else if (inSpace) {
                polyline.add(entity.point(10), 0);
            } else {
                polyline.add(
                        Vector3.of(
                                entity.number(10),
                                entity.number(20),
                                elevation != 0 ? elevation : entity.number(30, 0)),
                        entity.number(42, 0));
            }
        } while (true);
    }

    private void skipVertices() throws IOException {
        while (isAt("VERTEX")) {
            code = entity.read(tags, codePage, document);
        }
    }
}
