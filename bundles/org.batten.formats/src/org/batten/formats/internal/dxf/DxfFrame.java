package org.batten.formats.internal.dxf;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.batten.geometry.Box;
import org.batten.geometry.Vector3;
import org.batten.model.CurveDocument;
import org.batten.model.Unit;

/** All of an R2000 file but its entities: the least that AutoCAD asks for. */
final class DxfFrame {
    private static final String NO_OWNER = "0";
    private static final List<String> SPACES = List.of("*Model_Space", "*Paper_Space");

    private final DxfOutput out;
    private final String plotStyle;
    private String table = NO_OWNER;

    DxfFrame(DxfOutput out) {
        this.out = out;
        plotStyle = out.newHandle();
    }

    /** Writes what comes before the entities, and returns the handle of their owner. */
    String open(CurveDocument document, Collection<String> layers) throws IOException {
        Box bounds = document.entries().isEmpty() ? new Box(Vector3.ZERO, Vector3.of(1, 1)) : document.bounds();
        header(
                document.unit(),
                bounds,
                layers.stream().flatMapToInt(String::chars).anyMatch(c -> c > '~'));
        out.section("CLASSES");
        out.endSection();
        out.section("TABLES");
        view(bounds);
        styles(layers);
        table("BLOCK_RECORD", SPACES.size());
        List<String> records =
                List.of(entry("BLOCK_RECORD", "Block", SPACES.get(0)), entry("BLOCK_RECORD", "Block", SPACES.get(1)));
        out.tag(0, "ENDTAB").endSection();
        out.section("BLOCKS");
        for (int i = 0; i < SPACES.size(); i++) {
            out.start("BLOCK", records.get(i));
            out.tag(100, "AcDbEntity")
                    .tag(8, "0")
                    .tag(100, "AcDbBlockBegin")
                    .tag(2, SPACES.get(i))
                    .tag(70, 0);
            out.point(10, Vector3.ZERO).tag(3, SPACES.get(i)).tag(1, "").start("ENDBLK", records.get(i));
            out.tag(100, "AcDbEntity").tag(8, "0").tag(100, "AcDbBlockEnd");
        }
        out.endSection();
        out.section("ENTITIES");
        return records.get(0);
    }

    /** Escapes are not safe in a layer's name, so one that is not ASCII needs R2007, which has UTF-8. */
    private void header(Optional<Unit> unit, Box bounds, boolean unicode) throws IOException {
        boolean imperial = unit.filter(
                        Set.of(Unit.MICROINCH, Unit.MIL, Unit.INCH, Unit.FOOT, Unit.YARD, Unit.MILE)::contains)
                .isPresent();
        out.section("HEADER");
        out.tag(9, "$ACADVER").tag(1, unicode ? "AC1021" : "AC1015");
        out.tag(9, "$DWGCODEPAGE").tag(3, "ANSI_1252");
        out.tag(9, "$HANDSEED").tag(5, DxfOutput.HANDLE_SEED);
        out.tag(9, "$INSUNITS").tag(70, unit.isPresent() ? DxfUnits.codeOf(unit.get()) : 0);
        out.tag(9, "$MEASUREMENT").tag(70, imperial ? 0 : 1);
        out.tag(9, "$EXTMIN").point(10, bounds.min());
        out.tag(9, "$EXTMAX").point(10, bounds.max());
        out.endSection();
    }

    /** Makes the drawing open with all of it in view. */
    private void view(Box bounds) throws IOException {
        table("VPORT", 1);
        entry("VPORT", "Viewport", "*Active");
        out.tag(10, 0.0)
                .tag(20, 0.0)
                .tag(11, 1.0)
                .tag(21, 1.0)
                .tag(12, bounds.center().x())
                .tag(22, bounds.center().y());
        out.point(16, Vector3.Z)
                .point(17, Vector3.ZERO)
                .tag(40, bounds.size() > 0 ? bounds.size() : 1)
                .tag(41, 1.0)
                .tag(0, "ENDTAB");
    }

    private void styles(Collection<String> layers) throws IOException {
        table("LTYPE", 3);
        for (String name : List.of("ByBlock", "ByLayer", "Continuous")) {
            entry("LTYPE", "Linetype", name);
            out.tag(3, "").tag(72, 65).tag(73, 0).tag(40, 0.0);
        }
        out.tag(0, "ENDTAB");
        table("LAYER", layers.size());
        for (String name : layers) {
            entry("LAYER", "Layer", name);
            out.tag(62, 7).tag(6, "Continuous").tag(390, plotStyle);
        }
        out.tag(0, "ENDTAB");
        table("STYLE", 1);
        entry("STYLE", "TextStyle", "Standard");
        out.tag(40, 0.0)
                .tag(41, 1.0)
                .tag(50, 0.0)
                .tag(71, 0)
                .tag(42, 2.5)
                .tag(3, "txt")
                .tag(4, "")
                .tag(0, "ENDTAB");
        for (String empty : List.of("VIEW", "UCS")) {
            table(empty, 0);
            out.tag(0, "ENDTAB");
        }
        table("APPID", 2);
        entry("APPID", "RegApp", "ACAD");
        entry("APPID", "RegApp", Entity.APPLICATION);
        out.tag(0, "ENDTAB");
        table("DIMSTYLE", 1);
        out.tag(100, "AcDbDimStyleTable");
        entry("DIMSTYLE", "DimStyle", "Standard");
        out.tag(0, "ENDTAB");
    }

    private void table(String type, int size) throws IOException {
        table = out.newHandle();
        out.tag(0, "TABLE")
                .tag(2, type)
                .tag(5, table)
                .tag(330, NO_OWNER)
                .tag(100, "AcDbSymbolTable")
                .tag(70, Math.min(size, Short.MAX_VALUE));
    }

    private String entry(String type, String subclass, String name) throws IOException {
        String handle = out.start(type, table);
        out.tag(100, "AcDbSymbolTableRecord")
                .tag(100, "AcDb" + subclass + "TableRecord")
                .tag(2, name)
                .tag(70, 0);
        return handle;
    }

    /** Writes what comes after the entities. */
    void close() throws IOException {
        out.endSection();
        out.section("OBJECTS");
        String groups = out.newHandle();
        String plotStyles = out.newHandle();
        String root = out.start("DICTIONARY", NO_OWNER);
        out.tag(100, "AcDbDictionary")
                .tag(3, "ACAD_GROUP")
                .tag(350, groups)
                .tag(3, "ACAD_PLOTSTYLENAME")
                .tag(350, plotStyles);
        out.tag(0, "DICTIONARY").tag(5, groups).tag(330, root).tag(100, "AcDbDictionary");
        out.tag(0, "ACDBDICTIONARYWDFLT").tag(5, plotStyles).tag(330, root).tag(100, "AcDbDictionary");
        out.tag(3, "Normal")
                .tag(350, plotStyle)
                .tag(100, "AcDbDictionaryWithDefault")
                .tag(340, plotStyle);
        out.tag(0, "ACDBPLACEHOLDER").tag(5, plotStyle).tag(330, plotStyles);
        out.endSection();
        out.finish();
    }
}
