package org.batten.formats.internal.dxf;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.batten.formats.internal.reading.BadEntity;
import org.batten.formats.internal.reading.DocumentBuilder;
import org.batten.formats.internal.text.Decimals;
import org.batten.formats.internal.text.Encodings;
import org.batten.geometry.Affine;
import org.batten.geometry.GeometryException;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.Progress;
import org.batten.model.Source;
import org.batten.model.format.FormatException;

/** Walks through a DXF file's sections. A bad entity costs that entity and a warning. */
final class DxfReader {
    /** The header variables that we write. Any other shows that the file has settings which a save would lose. */
    private static final Set<String> OWN_VARIABLES =
            Set.of("$ACADVER", "$DWGCODEPAGE", "$HANDSEED", "$INSUNITS", "$MEASUREMENT", "$EXTMIN", "$EXTMAX");

    /** The kinds of table entry and object that we write, with nothing of the user's in them but the layers' names. */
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

    private final Tags tags;
    private final DxfCurves curves;
    private final Progress progress;
    private final DocumentBuilder document = new DocumentBuilder();
    private final Entity entity = new Entity();
    private final Map<String, Block> blocks = new HashMap<>();
    private final Block model = new Block(Vector3.ZERO);
    private final Set<String> unusedLayers = new HashSet<>();
    private Charset codePage = Encodings.WESTERN;
    private Block current = model;
    private int code;
    private int items;
    private long points;

    DxfReader(Tags tags, DxfCurves curves, Progress progress) {
        this.tags = tags;
        this.curves = curves;
        this.progress = progress;
    }

    CurveDocument read() throws IOException {
        do {
            code = tags.next();
        } while (code == 999);
        if (!isAt("SECTION")) {
            throw new FormatException(tags.line(), "this is not a DXF file, which starts with a SECTION");
        }
        boolean drawing = false;
        while (code != Tags.END && !isAt("EOF")) {
            boolean section = isAt("SECTION");
            code = tags.next();
            if (section && code == 2) {
                String name = word();
                drawing |= "ENTITIES".equals(name);
                section(name);
            }
        }
        if (!drawing && code == Tags.END) {
            throw new FormatException(tags.line(), "the file ends before its ENTITIES section");
        }
        new BlockExpansion(blocks, document, progress).expand(model);
        unusedLayers.removeAll(Set.of("0", "DEFPOINTS"));
        if (!unusedLayers.isEmpty()) {
            document.omit("layers without curves");
        }
        return document.build();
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
        String variable = "";
        boolean unicode = false;
        for (; code != 0 && code != Tags.END && code != Tags.BROKEN; code = tags.next()) {
            if (code == 9) {
                variable = word();
                if (!OWN_VARIABLES.contains(variable)) {
                    document.omit(SETTINGS);
                }
            } else if (code == 1 && "$ACADVER".equals(variable)) {
                unicode = word().compareTo("AC1021") >= 0;
            } else if (code == 3 && "$DWGCODEPAGE".equals(variable) && !unicode) {
                codePage = DxfText.codePage(word());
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
    }

    private void tableEntry() {
        if ("LAYER".equals(entity.type)) {
            unusedLayers.add(entity.blockName.toUpperCase(Locale.ROOT));
            if (Math.abs(entity.number(62, 7)) != 7) {
                document.omit("colours");
            }
            if (entity.number(62, 7) < 0 || entity.flag(1 | 4)) {
                document.omit("which layers are off, frozen or locked");
            }
        } else if (!OWN_RECORDS.contains(entity.type)) {
            document.omit(SETTINGS);
        }
    }

    private void drawingEntity() throws IOException {
        switch (entity.type) {
            case "BLOCK" -> startBlock();
            case "ENDBLK" -> current = new Block(Vector3.ZERO);
            case "SEQEND" -> {}
            default -> drawn();
        }
    }

    private void startBlock() {
        String name = entity.blockName.toUpperCase(Locale.ROOT);
        boolean space = SPACE.matcher(name).lookingAt();
        current = space && name.contains("MODEL") ? model : new Block(entity.pointOrOrigin(10));
        count(0);
        if (entity.fault.isEmpty()) {
            blocks.put(name, current);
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
        String description = entity.description();
        boolean onPaper = entity.number(67, 0) == 1 && current == model;
        boolean polyline = "POLYLINE".equals(type);
        if (onPaper
                || polyline && entity.flag(MESH)
                || !polyline && !"INSERT".equals(type) && !DxfCurves.TYPES.contains(type)) {
            current.skip(onPaper ? type + " in paper space" : polyline ? "POLYLINE mesh" : type);
            if (!entity.fault.isEmpty()) {
                document.warn(entity.line, description + " is damaged: " + entity.fault);
            }
            skipVertices();
            return;
        }
        try {
            checkTags();
            noteStyle();
            if ("INSERT".equals(type)) {
                current.items.add(Block.Insert.of(entity));
                count(0);
            } else {
                addCurve(polyline);
            }
        } catch (BadEntity | GeometryException fault) {
            document.warn(entity.line, description + " was skipped: " + fault.getMessage());
            current.skip(type);
            skipVertices();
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

    private void noteStyle() {
        unusedLayers.remove(entity.layer.toUpperCase(Locale.ROOT));
        if (entity.number(62, 0) % 256 != 0) {
            document.omit("colours");
        }
        if (entity.number(39, 0) != 0) {
            document.omit("thickness");
        }
        if (entity.number(60, 0) != 0) {
            document.omit("which entities are invisible");
        }
    }

    private void addCurve(boolean polyline) throws IOException {
        String name = entity.curveName.isEmpty() ? entity.label() : entity.curveName;
        Source source = new Source(entity.type, entity.handle);
        String layer = entity.layer;
        int line = entity.line;
        Curve curve = polyline ? vertices() : curves.of(entity, document);
        current.items.add(
                new Block.Drawn(CurveEntry.of(name, curve).withLayer(layer).withSource(source), line));
        count(DocumentBuilder.pointCount(curve));
    }

    private void count(int morePoints) {
        points += morePoints;
        DocumentBuilder.checkSize(++items, points, entity.line);
    }

    /** Reads the VERTEX entities that follow a POLYLINE. */
    private Curve vertices() throws IOException {
        boolean inSpace = entity.flag(IN_SPACE);
        double elevation = entity.number(30, 0);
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
