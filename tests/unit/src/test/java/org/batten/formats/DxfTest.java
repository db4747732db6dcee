package org.batten.formats;

import static org.batten.formats.Fixtures.CLOSE;
import static org.batten.formats.Fixtures.assertCurve;
import static org.batten.formats.Fixtures.assertMentions;
import static org.batten.formats.Fixtures.assertNear;
import static org.batten.formats.Fixtures.assertRefused;
import static org.batten.formats.Fixtures.at;
import static org.batten.formats.Fixtures.curve;
import static org.batten.formats.Fixtures.edited;
import static org.batten.formats.Fixtures.entry;
import static org.batten.formats.Fixtures.length;
import static org.batten.formats.Fixtures.read;
import static org.batten.formats.Fixtures.sample;
import static org.batten.formats.Fixtures.text;
import static org.batten.formats.Fixtures.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.batten.model.CurveDocument;
import org.batten.model.Source;
import org.batten.model.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DxfTest {
    private static final String SAMPLE = "dxf/entities.dxf";

    /** Returns a file from tags that are parted by blanks. */
    private static String drawing(String blocks, String entities) {
        return ("0 SECTION 2 BLOCKS " + blocks + " 0 ENDSEC 0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC 0 EOF")
                .replaceAll(" +", "\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {SAMPLE, "dxf/binary.dxf", "dxf/binary-r12.dxf"})
    void readsEachEntity(String name) {
        CurveDocument document = sample(name);
        assertEquals(Optional.of(Unit.INCH), document.unit());
        assertEquals("Контур", entry(document, "LINE A1").layer());
        assertEquals(new Source("ARC", "A2"), entry(document, "ARC A2").source());
        assertCurve(at(0, 0), at(3, 4, 12), 13, curve(document, "LINE A1"));
        assertCurve(at(-7, 0, -1), at(-5, 2, -1), Math.PI, curve(document, "ARC A2"));
        assertCurve(at(1.5, 0), at(1.5, 0), 3 * Math.PI, curve(document, "CIRCLE A3"));
        assertNear(at(2, 4), curve(document, "ELLIPSE A4").bounds().max());
        assertTrue(curve(document, "ELLIPSE A4").isClosed());
        assertCurve(at(0, 0, 2), at(0, 0, 2), 8 + 2 * Math.PI, curve(document, "LWPOLYLINE A5"));
        assertNear(at(5, 2, 2), curve(document, "LWPOLYLINE A5").bounds().max());
        assertCurve(at(0, 0), at(0, 3, 4), 5, curve(document, "POLYLINE A6"));
        assertCurve(at(1, 0), at(0, 1), Math.PI / 2, curve(document, "SPLINE A7"));
        assertNear(at(3, 4), curve(document, "SPLINE A8").point(5));
        assertNear(at(0, 1), curve(document, "SPLINE A8").derivatives(0, 1).get(1));
        assertCurve(at(10, 10), at(10, 12), 2, curve(document, "LINE B1 (3)"));
        assertEquals("pins", entry(document, "LINE B1").layer());
        assertEquals(Map.of("TEXT", 3, "LINE in paper space", 1), document.skipped());
        assertEquals(List.of(), document.warnings());
        assertMentions(document.omissions(), "block definitions", "colours", "fit points");
    }

    @Test
    void aBadNumberOrALostLineCostsOneEntity() {
        for (String damaged : List.of(" 40\r\n1.5x\r\n", " 40\r\n-1e999\r\n", "1.5\r\n", "")) {
            CurveDocument document = edited(SAMPLE, " 40\r\n1.5\r\n", damaged);
            assertEquals(10, document.entries().size(), damaged);
            assertEquals(1, document.skipped().get("CIRCLE"));
            assertTrue(
                    document.warnings().get(0).matches("line \\d+: CIRCLE A3 was skipped: .+"),
                    document.warnings().toString());
        }
    }

    @Test
    void aFileCutShortSaysSo() {
        CurveDocument document =
                read("a.dxf", text(SAMPLE).substring(0, text(SAMPLE).indexOf("A3") + 12));
        assertEquals(2, document.entries().size());
        assertMentions(document.warnings(), "cut short");
    }

    @Test
    void aPeriodicSplineOnOneCycleOfKnotsIsRepaired() {
        CurveDocument document =
                read("a.dxf", drawing("", "0 SPLINE 70 3 71 1 40 0 40 1 40 2 40 3 10 0 20 0 10 3 20 0 10 3 20 4"));
        assertEquals(12, length(document), CLOSE);
        assertMentions(document.warnings(), "4 knots for 3 control points", "periodic");
    }

    @Test
    void cyclesAndVastArraysAreRefused() {
        assertRefused(
                () -> read(
                        "a.dxf",
                        drawing("0 BLOCK 2 A 0 INSERT 2 B 0 ENDBLK 0 BLOCK 2 B 0 INSERT 2 A 0 ENDBLK", "0 INSERT 2 A")),
                "line",
                "inserts itself");
        assertRefused(
                () -> read(
                        "a.dxf",
                        drawing("0 BLOCK 2 A 0 CIRCLE 10 0 20 0 40 1 0 ENDBLK", "0 INSERT 2 A 70 2000000000 44 1")),
                "500,000 curves");
        assertEquals(
                Map.of("TEXT", 2_000_000_000),
                read("a.dxf", drawing("0 BLOCK 2 A 0 TEXT 0 ENDBLK", "0 INSERT 2 A 70 2000000000 44 1"))
                        .skipped());
    }

    @Test
    void linesAndArcsStayLinesAndArcs() {
        CurveDocument again = write(sample(SAMPLE), "a.dxf").readBack();
        for (String name : List.of("LINE A1", "ARC A2", "CIRCLE A3", "ELLIPSE A4", "LWPOLYLINE A5", "SPLINE A8")) {
            assertEquals(name.split(" ")[0], entry(again, name).source().type());
        }
        assertEquals("Контур", entry(again, "LINE A1").layer());
    }
}
