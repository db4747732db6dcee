package org.batten.formats;

import static org.batten.formats.Fixtures.CLOSE;
import static org.batten.formats.Fixtures.assertCurve;
import static org.batten.formats.Fixtures.assertMentions;
import static org.batten.formats.Fixtures.assertNear;
import static org.batten.formats.Fixtures.assertRefused;
import static org.batten.formats.Fixtures.at;
import static org.batten.formats.Fixtures.curve;
import static org.batten.formats.Fixtures.curves;
import static org.batten.formats.Fixtures.entry;
import static org.batten.formats.Fixtures.length;
import static org.batten.formats.Fixtures.read;
import static org.batten.formats.Fixtures.sample;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.model.CurveDocument;
import org.batten.model.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SvgTest {
    private static CurveDocument drawing(String content) {
        return read("a.svg", "<svg xmlns='http://www.w3.org/2000/svg'>" + content + "</svg>");
    }

    @Test
    void readsShapesAtTrueSizeWithYFlipped() {
        CurveDocument document = sample("svg/shapes.svg");
        assertEquals(Optional.of(Unit.MILLIMETRE), document.unit());
        assertCurve(at(20, -2), at(20, -2), 2 * (16 + 2 * Math.PI), curve(document, "plate"));
        assertEquals("cut", entry(document, "plate").layer());
        assertCurve(at(2, -2), at(2, -2), 20, curve(document, "lines"));
        assertCurve(at(2, -2), at(2, 0), 2, curve(document, "lines (2)"));
        assertCurve(at(0, 0), at(8, 0), 4 * Math.PI, curve(document, "arc"));
        assertNear(at(8, 4), curve(document, "arc").bounds().max());
        assertNear(at(3, 1.5), curve(document, "smooth").point(1.5));
        assertNear(at(10, 2), curve(document, "smooth").point(3.5));
        assertNear(at(20, 8), curve(document, "oval").bounds().max());
        assertCurve(at(0, 0), at(0, 0), 24, curve(document, "triangle"));
        assertCurve(at(2, -4), at(8, -12), 10, curve(document, "pin"));
        assertCurve(at(20, -10), at(20, -10), 20 * Math.PI, curve(document, "ring"));
        assertEquals(Map.of("hidden circle", 1, "text", 1), document.skipped());
    }

    @Test
    void arcFlagsPickOneOfFourArcs() {
        CurveDocument document =
                drawing("<path d='M0 0A1 1 0 0 0 1 1M0 0A1 1 0 0 1 1 1M0 0A1 1 0 1 0 1 1M0 0A1 1 0 1 1 1 1'/>");
        List<Vector3> centers = List.of(at(1, 0), at(0, -1), at(0, -1), at(1, 0));
        for (int i = 0; i < 4; i++) {
            Curve arc = curves(document).get(i);
            assertCurve(at(0, 0), at(1, -1), (i < 2 ? 0.5 : 1.5) * Math.PI, arc);
            assertEquals(1, arc.point(0.4).distance(centers.get(i)), CLOSE);
        }
    }

    @Test
    void aPathIsReadUpToItsFault() {
        CurveDocument document = drawing("\n<path d='M0 0H3V4L?'/>");
        assertEquals(7, length(document), CLOSE);
        assertMentions(document.warnings(), "line 2", "'?'");
    }

    @Test
    void neitherADtdNorAnExternalEntityIsLoaded(@TempDir Path folder) throws IOException {
        URI dtd = Files.writeString(folder.resolve("a.dtd"), "<!ATTLIST circle r CDATA '5'>")
                .toUri();
        URI entity =
                Files.writeString(folder.resolve("a.xml"), "<circle r='5'/>").toUri();
        CurveDocument document = read(
                "a.svg",
                "<!DOCTYPE svg SYSTEM '%s' [<!ENTITY e SYSTEM '%s'><!ENTITY %% p SYSTEM '%1$s'>%%p;]><svg>&e;<circle/><line x2='1'/></svg>"
                        .formatted(dtd, entity));
        assertEquals(1, length(document));
    }

    @Test
    void whatExpandsWithoutEndIsRefused() {
        assertRefused(() -> drawing("<g id='a'><use href='#a'/></g>"), "contains itself");
        String doubling = IntStream.range(0, 40)
                .mapToObj(i -> "<g id='g%d'><use href='#g%d'/><use href='#g%2$d'/></g>".formatted(i, i + 1))
                .collect(Collectors.joining());
        assertRefused(() -> drawing(doubling + "<circle id='g40' r='1'/>"), "limit");
        String entities = IntStream.range(0, 40)
                .mapToObj(i -> "<!ENTITY e%d '&e%d;&e%2$d;'>".formatted(i, i + 1))
                .collect(Collectors.joining());
        assertRefused(
                () -> read("a.svg", "<!DOCTYPE svg [" + entities + "<!ENTITY e40 'x'>]><svg>&e0;</svg>"), "limit");
    }

    @Test
    void eachOfManyPathsMayTakeItsStyleFromAnEntity() {
        String paths = "<path style='&s;' d='M0 0h1'/>".repeat(65_000);
        assertEquals(
                65_000,
                read("a.svg", "<!DOCTYPE svg [<!ENTITY s 'fill:none'>]><svg>" + paths + "</svg>")
                        .entries()
                        .size());
    }
}
