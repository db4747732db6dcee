package org.batten.formats;

import static org.batten.formats.Fixtures.CLOSE;
import static org.batten.formats.Fixtures.assertMentions;
import static org.batten.formats.Fixtures.assertNear;
import static org.batten.formats.Fixtures.assertRefused;
import static org.batten.formats.Fixtures.at;
import static org.batten.formats.Fixtures.curve;
import static org.batten.formats.Fixtures.curves;
import static org.batten.formats.Fixtures.documentOf;
import static org.batten.formats.Fixtures.entry;
import static org.batten.formats.Fixtures.length;
import static org.batten.formats.Fixtures.read;
import static org.batten.formats.Fixtures.sample;
import static org.batten.formats.Fixtures.text;
import static org.batten.formats.Fixtures.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.batten.formats.internal.table.StandardPointTables;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.EllipticArc;
import org.batten.geometry.curve.HermiteCurve;
import org.batten.model.CurveDocument;
import org.batten.model.Progress;
import org.batten.model.Unit;
import org.batten.model.format.PointTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static final List<Vector3> POINTS = List.of(at(0, 0), at(1.5, 2.25), at(3, -1), at(1234.5, 4));

    private static List<Vector3> points(CurveDocument document) {
        assertEquals(1, document.entries().size());
        return document.entries().get(0).dataPoints();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,0\n1.5,2.25\n3,-1\n1234.5,4",
                "\uFEFFX;Y\r\n0;0\r\n1,5;2,25\r\n3;-1\r\n1.234,5;4\r\n;\r\n",
                "0 0\r1,5  2,25\r3 \u22121\r1234,5 4\r",
                "\"x\",\"y\"\n\"0\",\"0\"\n\"1,5\",\"2,25\"\n\"3\",\"-1\"\n\"1 234,5\",\"4\"\n",
                "Survey 12, 2024\n\n# by hand\nnote,Y [mm],\"X\n(mm)\"\n\"a, b\",0,0\n,2.25,1.5\n\nc,-1,3\nd,4,\"1,234.5\"\nTotal,5.25,1239\n",
                "sep=|\nid|x|y\n1|0|0\n2|1.5|2.25\n3|3|-1\n4|1234.5|4\n",
                "x (mm) y (mm)\n0 0\n\n1.5 2.25\n\n3 -1 # low\n\n1.2345D3 4\n",
                "A\t0\t0\nB\t1.5\t\t2.25\nC\t3\t-1\nD\t1234.5\t4\n"
            })
    void filesAsPeopleSaveThemGiveTheSamePoints(String content) {
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            assertEquals(POINTS, points(read("A.CSV", content.getBytes(charset))));
        }
    }

    @Test
    void namesAndUnitsComeFromTheColumns() {
        CurveDocument document = sample("table/named.csv");
        assertEquals(Optional.of(Unit.MILLIMETRE), document.unit());
        assertNear(at(1030.75, 5, 3), curve(document, "rib").endPoint());
        assertEquals(3, entry(document, "spar").dataPoints().size());
        assertEquals(25.4, length(sample("table/units.sldcrv")), CLOSE);
        assertEquals(List.of(at(0, 0), at(1, 0.5)), points(read("a.csv", "x,y\nm,cm\n0,0\n1,50\n")));
        assertEquals(
                "Träger",
                read("a.csv", "curve,x,y\nTräger,0,0\nTräger,1,1".getBytes(StandardCharsets.ISO_8859_1))
                        .entries()
                        .get(0)
                        .name());
    }

    @Test
    void tangentsMakeAHermiteSpline() {
        assertEquals(
                List.of(HermiteCurve.of(
                        new double[] {0, 2}, List.of(at(0, 0), at(3, 1.25)), List.of(at(1.5, 0), at(0, 1)))),
                curves(sample("table/tangents.csv")));
    }

    @Test
    void aFileCanHoldSeveralCurves() {
        assertEquals(2, sample("table/sections.ibl").entries().size());
        assertNear(at(3, 0, 1), curve(sample("table/sections.ibl"), "curve 2").endPoint());
        assertEquals(2, sample("table/blocks.txt").entries().size());
        assertEquals(
                6,
                points(read("a.txt", text("table/blocks.txt"), "empty-rows", "ignore"))
                        .size());
        CurveDocument unbroken = read("a.txt", "0 0\n1 1\n\n2 1\n3 0\n");
        assertEquals(4, points(unbroken).size());
        assertMentions(unbroken.warnings(), "line 4", "empty-rows");
    }

    @Test
    void aLoopIsPeriodicUnlessItHasACorner() {
        assertTrue(curves(read("a.csv", "1,0\n0,1\n-1,0\n0,-1\n1,0")).get(0).isPeriodic());
        assertFalse(curves(read(
                        "a.csv",
                        text("airfoil/selig.dat")
                                .replace("0.1 -.04", "0.02 -.02\n0.1 -.04")
                                .replace("0.1 0.04", "0.1 0.04\n0.02 0.02")))
                .get(0)
                .isPeriodic());
    }

    @Test
    void nothingIsDroppedQuietly() {
        assertMentions(
                read("a.csv", "x,y,width\n0,0,7\n0,0,7\n1,1,8\nthe end\n").warnings(),
                "'width'",
                "line 3",
                "merged",
                "line 5",
                "'the end'");
        assertMentions(
                read("a.csv", "curve,x,y\nTräger,0,0\nTräger,1,1".getBytes(StandardCharsets.ISO_8859_1))
                        .warnings(),
                "line 2",
                "Windows-1252");
        assertRefused(() -> read("a.csv", "x,y\n0,0\n1,oops\n2,2\n"), "line 3", "'oops'");
        assertRefused(() -> read("a.csv", "x,y\n0,0\n#N/A,1\n2,2\n"), "line 3", "#N/A");
        assertRefused(() -> read("a.csv", "x,y\n0,oops\n1,1\n2,2\n"), "line 2", "'oops'");
        assertRefused(() -> read("a.csv", "0,0,0\n1,1\n2,2,2\n"), "line 2", "z", "missing");
        assertRefused(() -> read("a.csv", "x,y\n0,0\n1,5,2,5\n"), "line 3", "4 cells");
    }

    @Test
    void anAmbiguousFileNamesTheSettingThatSettlesIt() {
        String commas = "1,250\t2,500\n3,750\t1,125\n";
        assertEquals(
                "decimal",
                assertRefused(() -> read("a.txt", commas), "thousands").setting());
        assertEquals(
                at(1.25, 2.5), points(read("a.txt", commas, "decimal", "comma")).get(0));
        assertEquals(
                at(1250, 2500),
                points(read("a.txt", commas, "decimal", "point")).get(0));
        String four = "5 0 0 9\n7 1 1 3\n";
        assertEquals(
                "columns",
                assertRefused(() -> read("a.txt", four), "four columns").setting());
        assertEquals(List.of(at(9, 0), at(3, 1)), points(read("a.txt", four, "columns", "-,y,-,x")));
    }

    @Test
    void rowsAreGivenAsTheyAre() throws IOException {
        List<PointTables.Row> rows = new StandardPointTables()
                .read(new ByteArrayInputStream("x,y,tx,ty\n1,2,0,3\n".getBytes(StandardCharsets.UTF_8)), Progress.NONE);
        assertEquals(List.of(new PointTables.Row(2, at(1, 2), Optional.of(at(0, 3)))), rows);
    }

    @Test
    void samplesKeepTheirStatedError() {
        CurveDocument arc =
                documentOf(EllipticArc.circular(Vector3.ZERO, 10, 0, 3).toNurbs());
        for (String[] setting : new String[][] {{"samples", "7"}, {"spacing", "5"}, {"tolerance", "0.01"}}) {
            Fixtures.Written written = write(arc, "a.csv", setting);
            List<Vector3> points = points(written.readBack());
            double sagitta = IntStream.range(1, points.size())
                    .mapToDouble(i -> 10 - points.get(i).plus(points.get(i - 1)).norm() / 2)
                    .max()
                    .orElseThrow();
            assertTrue(sagitta <= written.report().error() && written.report().error() < 5 * sagitta, setting[0]);
            assertTrue("tolerance".equals(setting[0]) ? sagitta <= 0.01 : points.size() == 7);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(0, 0)\n(1.5, -2.5)\n(4, 1)", "{0, 0, 0}\n{1.5, -2.5, 0}\n{4, 1, 0}",
                        "[[0, 0],\n [1.5, -2.5],\n [4, 1]]",
                "0.000 0.000\n1.500-2.500\n4.000 1.000", "Nr.;Y-Wert;X-Wert\n1;0;0\n2;-2,5;1,5\n3;1;4",
                        "No,Length,Height\n1,0,0\n2,1.5,-2.5\n3,4,1",
                "VARIABLES = \"X\", \"Y\"\n0 0\n1.5 -2.5\n4 1", "x,y,x error,y error\n0,0,1,1\n1.5,-2.5,1,1\n4,1,1,1"
            })
    void tablesAsProgramsPrintThemGiveTheSamePoints(String text) {
        assertEquals(
                List.of(at(0, 0), at(1.5, -2.5), at(4, 1)),
                read("a.txt", text).entries().get(0).dataPoints());
    }
}
