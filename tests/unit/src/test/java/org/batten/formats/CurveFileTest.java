package org.batten.formats;

import static org.batten.formats.Fixtures.assertCurve;
import static org.batten.formats.Fixtures.assertMentions;
import static org.batten.formats.Fixtures.assertNear;
import static org.batten.formats.Fixtures.assertRefused;
import static org.batten.formats.Fixtures.at;
import static org.batten.formats.Fixtures.curve;
import static org.batten.formats.Fixtures.curves;
import static org.batten.formats.Fixtures.documentOf;
import static org.batten.formats.Fixtures.edited;
import static org.batten.formats.Fixtures.entry;
import static org.batten.formats.Fixtures.read;
import static org.batten.formats.Fixtures.sample;
import static org.batten.formats.Fixtures.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.NurbsCurve;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.Source;
import org.batten.model.format.WriteReport;
import org.junit.jupiter.api.Test;

class CurveFileTest {
    /** This file must open for ever. Add to it, and never change what it has. */
    private static final String VERSION_1 = "curve/version-1.curve";

    @Test
    void readsEveryCurveTypeOfVersion1() {
        CurveDocument document = sample(VERSION_1);
        assertEquals(
                Set.of(Curve.class.getPermittedSubclasses()),
                curves(document).stream().map(Object::getClass).collect(Collectors.toSet()));
        assertCurve(at(1, 0), at(0, 1), Math.PI / 2, curve(document, "arc"));
        assertCurve(at(1, 0), at(0, 1), Math.PI / 2, curve(document, "quarter"));
        assertCurve(at(2, 0), at(0, 2), Math.PI, curve(document, "offset"));
        assertCurve(at(-3, -4), at(6, 8), 15, curve(document, "extended"));
        assertCurve(at(3, 0), at(1, 0), 2, curve(document, "trimmed"));
        assertCurve(at(5, 0, 2), at(5, 4, 2), 4, curve(document, "transformed"));
        assertCurve(at(0, 1), at(0, 1), 2 + Math.PI / 2, curve(document, "contour"));
        assertNear(at(2, 0), curve(document, "remade").point(15));
        assertNear(at(2, 1), curve(document, "bridge").point(0.5));
        assertNear(at(2, 4), curve(document, "poly").endPoint());
        assertNear(at(0, -1), curve(document, "ring").point(1.5));
        assertNear(at(1, 0), curve(document, "loop").point(3));
    }

    @Test
    void savingKeepsDefinitionsEntriesAndUnknownMembers() {
        CurveDocument document = sample(VERSION_1);
        Fixtures.Written saved = write(document, "a.curve");
        CurveDocument again = saved.readBack();
        assertEquals(WriteReport.EXACT, saved.report());
        assertEquals(curves(document), curves(again));
        assertEquals(saved.text(), write(again, "a.curve").text());
        assertMentions(
                saved.text(),
                "12345678901234567890",
                "1.10",
                "\"colour\": [255,0,0]",
                "\"note\": \"inner\"",
                "\"page\": 3",
                "\n        [1, 1],\n");
        CurveEntry arc = entry(again, "arc");
        assertEquals(
                List.of("outline", new Source("ARC", "2F"), true), List.of(arc.layer(), arc.source(), arc.isEdge()));
        assertEquals(List.of(at(0, 0, 0), at(1, 1, 1)), entry(again, "path").dataPoints());
    }

    @Test
    void anUnknownMemberNeverBecomesAKnownOne() {
        CurveDocument document =
                edited(VERSION_1, "\"name\": \"path\",", "\"name\": \"path\", \"weights\": [1,2,3,4],");
        CurveEntry path = entry(document, "path");
        Fixtures.Written saved =
                write(CurveDocument.of(List.of(path.withCurve(path.curve().toNurbs()))), "a.curve");
        assertFalse(curve(saved.readBack(), "path").toNurbs().isRational());
        assertMentions(saved.report().losses(), "weights");
    }

    @Test
    void numbersReadBackToTheSameBits() {
        Random random = new Random(1);
        double[] coordinates = DoubleStream.concat(
                        DoubleStream.of(-0.0, Double.MIN_VALUE, 1e23, 2e-3),
                        random.longs()
                                .mapToDouble(Double::longBitsToDouble)
                                .filter(x -> Math.abs(x) < 1e300)
                                .limit(1996))
                .toArray();
        NurbsCurve curve = NurbsCurve.of(
                1, IntStream.range(0, 1002).mapToDouble(i -> i / 7.0).toArray(), 2, coordinates, null);
        assertEquals(List.of(curve), curves(write(documentOf(curve), "a.curve").readBack()));
    }

    @Test
    void aLaterVersionIsRefusedByName() {
        assertRefused(
                () -> read("a.curve", "{\"curves\": {\"new\": 1},\n\"batten\": 2}"), "line 2", "version 2", "update");
    }

    @Test
    void faultsCarryTheirLine() {
        String start = "{\"batten\": 1, \"curves\": [{\"name\": \"a\", \"type\": \"bspline\", \"degree\": 1,\n";
        assertRefused(
                () -> read("a.curve", start + "\"knots\": [0,0,1,1],\n\"points\": [[0,0],\n[1]]}]}"),
                "line 4",
                "two or three");
        assertRefused(
                () -> read("a.curve", start + "\"knots\": [0,2,1,1],\n\"points\": [[0,0],[1,1]]}]}"),
                "line 2",
                "'a'",
                "knot 2");
        assertRefused(() -> read("a.curve", start + "\"knots\": [0,0,1,1e999]"), "line 2", "1e999");
        assertRefused(() -> read("a.curve", start + "\n\"knots\" [0"), "line 3", "not valid JSON");
        assertRefused(() -> read("a.curve", start + "\"degree\": 2"), "line 2", "degree");
    }

    @Test
    void commentsAreAnOmission() {
        assertEquals(
                List.of("comments"),
                read("a.curve", "{\"batten\": 1, /* none */ \"curves\": []}").omissions());
        assertEquals(
                List.of(),
                read("a.curve", "{\"batten\": 1, \"url\": \"\\\"//\", \"curves\": []}")
                        .omissions());
    }

    @Test
    void aCurveWhoseSizeOverflowsIsRefused() {
        assertRefused(() -> read("a.curve", """
    {"batten": 1, "curves": [
    {"name": "far", "type": "bspline", "degree": 1, "knots": [0, 0, 1, 1], "points": [[-1e308, 0], [1e308, 0]]}]}
    """), "line 2", "far", "extreme");
    }
}
