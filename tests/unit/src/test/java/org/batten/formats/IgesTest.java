package org.batten.formats;

import static org.batten.formats.Fixtures.CLOSE;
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
import static org.batten.formats.Fixtures.sample;
import static org.batten.formats.Fixtures.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.EllipticArc;
import org.batten.geometry.curve.PowerCurve;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.Source;
import org.batten.model.Unit;
import org.junit.jupiter.api.Test;

class IgesTest {
    private static final String SAMPLE = "iges/entities.igs";

    @Test
    void readsEachEntity() {
        CurveDocument document = sample(SAMPLE);
        assertEquals(Optional.of(Unit.CENTIMETRE), document.unit());
        assertCurve(at(12, 0), at(10, 0, 2), Math.PI, curve(document, "ARC"));
        assertEquals(
                List.of("7", new Source("100", "5")),
                List.of(entry(document, "ARC").layer(), entry(document, "ARC").source()));
        assertCurve(at(0, 0), at(3, 2), 3 + Math.PI, curve(document, "hook, bent"));
        assertCurve(at(0, 0, 5), at(0, 0, 5), 12, curve(document, "copious data 21"));
        assertNear(at(1.5, 2.25, 3.375), curve(document, "parametric spline 23").point(1.5));
        assertCurve(at(2, 0), at(6, 0), 4, curve(document, "B-spline curve 25"));
        assertEquals(1, curve(document, "B-spline curve 25").start());
        assertCurve(at(0, 5), at(3, 5), 3, curve(document, "line 27"));
        assertEquals(
                10 + Math.PI,
                document.entries().stream()
                        .filter(CurveEntry::isEdge)
                        .mapToDouble(entry -> entry.curve().length())
                        .sum(),
                CLOSE);
        assertEquals(
                Set.of("116 point", "128 B-spline surface", "144 trimmed surface"),
                document.skipped().keySet());
        assertEquals(List.of(), document.warnings());
    }

    @Test
    void conicsMeetTheirEquations() {
        CurveDocument document = sample(SAMPLE);
        Map<String, ToDoubleFunction<Vector3>> equations = Map.of(
                "conic arc 15", p -> 5 * p.x() * p.x() - 6 * p.x() * p.y() + 5 * p.y() * p.y() - 8,
                "conic arc 17", p -> p.x() * p.x() - p.y() * p.y() - 1,
                "conic arc 19", p -> p.x() * p.x() - p.y());
        equations.forEach((name, equation) -> {
            Curve conic = curve(document, name);
            for (int i = 0; i <= 7; i++) {
                assertEquals(0, equation.applyAsDouble(conic.point(conic.end() * i / 7)), CLOSE, name);
            }
        });
        assertTrue(curve(document, "conic arc 15").isClosed());
        assertNear(at(-1.25, 0.75), curve(document, "conic arc 17").endPoint());
        assertNear(at(-1, 1), curve(document, "conic arc 19").startPoint());
    }

    @Test
    void recordsNeedNoLineEnds() {
        assertEquals(curves(sample(SAMPLE)), curves(edited(SAMPLE, "\n", "")));
    }

    @Test
    void aCountOfTwoBillionCostsItsEntity() {
        CurveDocument document = edited(SAMPLE, "106,1,3,5.,0.,0.,3.,0.,3.,4.;", "106,1,2000000000,5.,0.,0.,3.;");
        assertMentions(document.warnings(), "line ", "entity 21", "count of 2000000000");
        assertEquals(sample(SAMPLE).entries().size() - 1, document.entries().size());
    }

    @Test
    void aGapBreaksACompositeCurve() {
        CurveDocument document = edited(SAMPLE, "0.,3.D0,", "0.,2.D0,");
        assertEquals(2, curve(document, "hook, bent").length(), CLOSE);
        assertMentions(document.warnings(), "entity 11", "gaps");
    }

    @Test
    void cyclesAreRefused() {
        assertRefused(() -> edited(SAMPLE, "3Hpin,1,27", "3Hpin,1,31"), "contains itself");
        assertRefused(
                () -> edited(
                        SAMPLE,
                        "     124       1       0       0       0       0       0",
                        "     124       1       0       0       0       0       3"),
                "transforms itself");
    }

    @Test
    void writesThePowerFormOnRequest() {
        CurveDocument arc =
                documentOf(EllipticArc.circular(Vector3.ZERO, 10, 0, 3).toNurbs());
        Fixtures.Written written = write(arc, "a.igs", "entity", "112", "tolerance", "1e-4");
        Curve cubic = curves(written.readBack()).get(0);
        assertInstanceOf(PowerCurve.class, cubic);
        double error = written.report().error();
        assertTrue(error > 0 && error <= 1e-4);
        for (int i = 0; i <= 100; i++) {
            assertEquals(10, cubic.point(cubic.end() * i / 100).norm(), error);
        }
        assertTrue(written.text().lines().allMatch(line -> line.length() == 80));
    }
}
