package org.batten.formats;

import static org.batten.formats.Fixtures.FILES;
import static org.batten.formats.Fixtures.assertCurve;
import static org.batten.formats.Fixtures.assertMentions;
import static org.batten.formats.Fixtures.assertNear;
import static org.batten.formats.Fixtures.assertRefused;
import static org.batten.formats.Fixtures.at;
import static org.batten.formats.Fixtures.bytes;
import static org.batten.formats.Fixtures.curve;
import static org.batten.formats.Fixtures.curves;
import static org.batten.formats.Fixtures.documentOf;
import static org.batten.formats.Fixtures.edited;
import static org.batten.formats.Fixtures.sample;
import static org.batten.formats.Fixtures.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.batten.formats.internal.text.Decimals;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.EllipticArc;
import org.batten.model.BattenException;
import org.batten.model.CurveDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SmallFormatsTest {
    @Test
    void seligAndLednicerGiveTheSameSharpAirfoil() {
        CurveDocument selig = sample("airfoil/selig.dat");
        assertEquals(curves(selig), curves(sample("airfoil/lednicer.dat")));
        Curve foil = curve(selig, "Plank 12");
        assertTrue(foil.isClosed());
        assertTrue(foil.derivatives(foil.start(), 1)
                        .get(1)
                        .angle(foil.derivatives(foil.end(), 1).get(1))
                > 2.5);
        assertEquals(List.of(), sample("airfoil/lednicer.dat").warnings());
        assertMentions(edited("airfoil/lednicer.dat", "5. 5.", "4. 6.").warnings(), "line 2", "5 and 5");
        assertMentions(edited("airfoil/selig.dat", "0.3 0.06", "0.3 ....").warnings(), "line 4", "skipped");
    }

    @Test
    void anAirfoilIsWrittenOverItsUpperSideFirst() {
        CurveDocument clockwise =
                documentOf(new EllipticArc(at(0.5, 0), at(0.5, 0), at(0, -0.1), 1, 2 * Math.PI).toNurbs());
        List<Vector3> points = write(clockwise, "a.dat", "samples", "41")
                .readBack()
                .entries()
                .get(0)
                .dataPoints();
        assertEquals(41, points.size());
        assertEquals(1, points.get(0).x(), 1e-6);
        assertEquals(0.1, points.get(10).y(), 1e-3);
        assertThrows(BattenException.class, () -> write(sample("table/named.csv"), "a.dat"));
    }

    @Test
    void theContentDecidesWhatADatFileIs() {
        Map<String, String> expected = Map.of(
                "airfoil/selig.dat",
                "airfoil",
                "bsplfit/hermite.dat",
                "bsplfit",
                "bsplfit/bspline.dat",
                "bsplfit",
                "table/blocks.txt",
                "xyz",
                "dxf/binary.dxf",
                "dxf",
                "step/assembly.step",
                "step");
        expected.forEach((name, id) -> assertEquals(
                id,
                FILES.detect("a.dat", () -> new ByteArrayInputStream(bytes(name)))
                        .id(),
                name));
    }

    @Test
    void bsplfitGivesHermiteSplinesAndChecksItsCounts() {
        assertNear(at(1, 1), curves(sample("bsplfit/hermite.dat")).get(0).point(1));
        assertRefused(() -> edited("bsplfit/hermite.dat", "n 1", "n 2000000000"), "line 7", "6 coordinates");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bsplfit/bspline.dat", "obj/curves.obj", "json/geomdl.json", "json/tinyspline.json"})
    void weightsMakeAQuarterCircle(String name) {
        assertCurve(at(1, 0), at(0, 1), Math.PI / 2, curves(sample(name)).get(0));
    }

    @Test
    void objHasOtherBasesAndLines() {
        CurveDocument document = sample("obj/curves.obj");
        assertNear(at(0.75, 0.75), curve(document, "bezier").endPoint());
        assertNear(at(-0.5, 0.5), curve(document, "cardinal").derivatives(0, 1).get(1));
        assertCurve(at(1, 0), at(0, 1), 2, curve(document, "matrix"));
        assertCurve(at(1, 0), at(1, 0), 4, curve(document, "wire"));
        assertEquals(Map.of("f", 1), document.skipped());
        assertMentions(edited("obj/curves.obj", "l 1 2", "l 9 2").warnings(), "line 31", "no vertex '9'");
    }

    @Test
    void numbersAreRoundedAsJavaRoundsThem() {
        Random random = new Random(2);
        for (int i = 0; i < 20_000; i++) {
            String digits =
                    String.valueOf(random.nextLong() >>> random.nextInt(1, 64)) + (i % 10 == 0 ? "000000000001" : "");
            int point = random.nextInt(digits.length() + 1);
            String text = (i % 2 == 0 ? "-" : "") + digits.substring(0, point) + "." + digits.substring(point)
                    + (i % 3 == 0 ? "" : "E" + random.nextInt(-40, 40));
            assertEquals(Double.parseDouble(text), Decimals.parse(i % 5 == 0 ? text.replace('E', 'D') : text), text);
        }
        for (String text : List.of(
                "0.0000123456789012345",
                "-000000000000000000012.5",
                "0.00000000000000000000",
                "0.000012345678901234567890123",
                "00.00000000000000001")) {
            assertEquals(Double.parseDouble(text), Decimals.parse(text), text);
        }
        for (String text : List.of("", ".", "-", "1e", "1e+", "NaN", "0x1p3", "1f", "1e999", "1 2", "--1")) {
            assertEquals(Double.NaN, Decimals.parse(text), text);
        }
    }
}
