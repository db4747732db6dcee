package org.batten.formats;

import static org.batten.formats.Fixtures.CLOSE;
import static org.batten.formats.Fixtures.assertMentions;
import static org.batten.formats.Fixtures.at;
import static org.batten.formats.Fixtures.curves;
import static org.batten.formats.Fixtures.documentOf;
import static org.batten.formats.Fixtures.entry;
import static org.batten.formats.Fixtures.length;
import static org.batten.formats.Fixtures.sample;
import static org.batten.formats.Fixtures.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.Curves;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every writer. */
class RoundTripTest {
    private static CurveDocument plane() {
        CurveDocument all = sample("curve/version-1.curve");
        return all.withEntries(all.entries().stream()
                .filter(entry -> entry.curve().dimension() == 2)
                .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.dxf", "a.igs", "a.step", "a.svg", "a.obj", "a.json"})
    void everyKindOfCurveKeepsItsShape(String name) {
        boolean flat = name.endsWith(".svg");
        for (CurveDocument document : flat
                ? List.of(plane(), sample("svg/shapes.svg"))
                : Stream.of(
                                "curve/version-1.curve",
                                "dxf/entities.dxf",
                                "iges/entities.igs",
                                "step/assembly.step",
                                "svg/shapes.svg")
                        .map(Fixtures::sample)
                        .toList()) {
            for (CurveEntry entry : document.entries()) {
                CurveDocument again =
                        write(document.withEntries(List.of(entry)), name).readBack();
                Curve curve = entry.curve();
                double tolerance = 1e-6 * curve.length();
                assertEquals(curve.length(), length(again), tolerance, entry.name());
                assertEquals(
                        0,
                        curve.bounds().min().distance(again.bounds().min())
                                + curve.bounds().max().distance(again.bounds().max()),
                        tolerance,
                        entry.name());
                assertTrue(
                        again.entries().size() > 1 || curves(again).get(0).isClosed() == curve.isClosed(),
                        entry.name());
                assertEquals(
                        List.of(List.of(), List.of(), Map.of()),
                        List.of(again.warnings(), again.omissions(), again.skipped()));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.curve", "a.dxf", "a.igs", "a.step", "a.svg", "a.csv", "a.tsv", "a.sldcrv"})
    void theTrueSizeStaysInEveryUnit(String name) {
        for (Unit unit : Unit.values()) {
            CurveDocument again = write(
                            documentOf(Curves.segment(at(0, 0), at(3, 4))).withUnit(unit), name)
                    .readBack();
            assertEquals(5, length(again) * again.unit().orElseThrow().to(unit), CLOSE, unit.symbol());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.curve", "a.dxf", "a.igs", "a.step", "a.svg", "a.csv", "a.obj", "a.json"})
    void aNameStaysText(String file) {
        for (String name : List.of(
                "=1+2",
                "it's \"so\", <b>&amp; 5H;",
                "two\nlines\r\n0\nEOF\0",
                "\\U+0041 \\X\\41 ^J # \\",
                "Größe 曲線 😀",
                "long ".repeat(80) + "end",
                "12")) {
            Fixtures.Written written =
                    write(CurveDocument.of(List.of(CurveEntry.of(name, Curves.segment(at(0, 0), at(3, 4))))), file);
            assertEquals(
                    List.of(name),
                    written.readBack().entries().stream().map(CurveEntry::name).toList());
            assertFalse(file.endsWith(".csv") && written.text().contains("\"="));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.dxf", "a.igs", "a.step", "a.svg", "a.csv", "a.obj"})
    void theLocaleChangesNothing(String name) {
        CurveDocument document = plane();
        Fixtures.Written usual = write(document, name);
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertEquals(
                        curves(usual.readBack()), curves(write(document, name).readBack()));
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void lossesAreNamed() {
        CurveDocument document = sample("curve/version-1.curve");
        assertMentions(
                write(document, "a.svg").report().losses(),
                "the z of 2 curves",
                "unknown members",
                "the data points of 1 curve");
        assertMentions(write(document, "a.obj").report().losses(), "layers", "the unit");
        assertMentions(write(document.withUnit(null), "a.step").report().losses(), "marked as mm");
        for (String name : List.of("a.dxf", "a.igs", "a.step", "a.svg")) {
            assertEquals(
                    "outline", entry(write(document, name).readBack(), "arc").layer(), name);
            assertEquals(
                    List.of(),
                    write(CurveDocument.of(List.of()), name).readBack().entries());
        }
    }
}
