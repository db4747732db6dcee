package org.batten.formats;

import static org.batten.formats.Fixtures.assertCurve;
import static org.batten.formats.Fixtures.assertMentions;
import static org.batten.formats.Fixtures.assertNear;
import static org.batten.formats.Fixtures.assertRefused;
import static org.batten.formats.Fixtures.at;
import static org.batten.formats.Fixtures.curve;
import static org.batten.formats.Fixtures.edited;
import static org.batten.formats.Fixtures.entry;
import static org.batten.formats.Fixtures.read;
import static org.batten.formats.Fixtures.sample;
import static org.batten.formats.Fixtures.text;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.Unit;
import org.junit.jupiter.api.Test;

class StepTest {
    private static final String SAMPLE = "step/assembly.step";

    @Test
    void readsFreeCurves() {
        CurveDocument document = sample(SAMPLE);
        assertEquals(Optional.of(Unit.MILLIMETRE), document.unit());
        assertCurve(at(1, 0), at(0, 1), 1.5 * Math.PI, curve(document, "it's é"));
        assertCurve(at(1, 0), at(1, 0), 2 + Math.PI / 2, curve(document, "sector"));
        assertEquals("sketch", entry(document, "sector").layer());
        assertNear(at(0.75, 0.25), curve(document, "bezier").point(0.5));
        assertNear(at(0.5, 0), curve(document, "uniform").startPoint());
        assertCurve(at(0, 0), at(1, 1), 2, curve(document, "quasi"));
        assertNear(at(2, 2), curve(document, "parabola").endPoint());
        assertNear(
                at(Math.cosh(1), 2 * Math.sinh(1)), curve(document, "hyperbola").endPoint());
        assertNear(at(3, 1), curve(document, "ellipse").bounds().max());
        assertEquals(Map.of("ADVANCED_FACE", 1, "CARTESIAN_POINT", 1), document.skipped());
        assertEquals(List.of(), document.warnings());
    }

    @Test
    void theLinkBetweenAPlacementAndItsProductIsNoShape() {
        CurveDocument document = edited(SAMPLE, "DATA;", """
    DATA;
    #901=CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#902,#902);
    #902=PRODUCT_DEFINITION_SHAPE('','',#903);
    #903=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',#902,#902,$);
    """);
        assertEquals(sample(SAMPLE).warnings(), document.warnings());
        assertEquals(sample(SAMPLE).skipped(), document.skipped());
    }

    @Test
    void edgesAreCutScaledAndPlaced() {
        CurveDocument document = sample(SAMPLE);
        assertCurve(at(0, 25.4, 100), at(-25.4, 0, 100), 25.4 * Math.PI / 2, curve(document, "rim"));
        assertCurve(at(0, 25.4), at(25.4, 0), 25.4 * Math.sqrt(2), curve(document, "chord (2)"));
        assertEquals(
                List.of("#42", "#44", "#42", "#44"),
                document.entries().stream()
                        .filter(CurveEntry::isEdge)
                        .map(entry -> entry.source().id())
                        .toList());
    }

    @Test
    void anEdgeCrossesTheSeamOfAClosedSpline() {
        CurveDocument document = read("a.stp", """
ISO-10303-21; DATA; #1=CARTESIAN_POINT('',(0.,0.)); #2=CARTESIAN_POINT('',(4.,0.)); #3=CARTESIAN_POINT('',(0.,3.));
#4=POLYLINE('',(#1,#2,#3,#1)); #5=VERTEX_POINT('',#2); #6=VERTEX_POINT('',#3);
#7=EDGE_CURVE('across',#6,#5,#4,.T.); #8=EDGE_CURVE('back',#6,#5,#4,.F.); #9=EDGE_CURVE('round',#5,#5,#4,.T.); ENDSEC;""");
        assertCurve(at(0, 3), at(4, 0), 7, curve(document, "across"));
        assertCurve(at(0, 3), at(4, 0), 5, curve(document, "back"));
        assertCurve(at(4, 0), at(4, 0), 12, curve(document, "round"));
    }

    @Test
    void aBadInstanceCostsWhatNeedsIt() {
        CurveDocument document = edited(SAMPLE, "#17,0.5);", "#17 0.5);");
        assertEquals(sample(SAMPLE).entries().size() - 1, document.entries().size());
        assertMentions(document.warnings(), "line 37: #30", "#31");
        assertMentions(edited(SAMPLE, "(2,2),(0.,1.)", "(2,2000000000),(0.,1.)").warnings(), "#43", "multiplicities");
    }

    @Test
    void cyclesAndTruncationAreRefused() {
        assertRefused(() -> edited(SAMPLE, "'parabola',#30", "'parabola',#31"), "#31", "itself");
        assertRefused(
                () -> edited(SAMPLE, "REPRESENTATION_MAP(#17,#53)", "REPRESENTATION_MAP(#17,#36)"), "#36", "itself");
        assertRefused(() -> read("a.stp", text(SAMPLE).substring(0, 2000)), "cut short");
        assertRefused(() -> read("a.stp", "ISO-10303-21;DATA;#1=A" + "(".repeat(100_000)), "nesting");
    }

    @Test
    void aParabolaIsTrimmedAtItsPointsWhateverItsParametersSay() {
        CurveDocument document = read("a.stp", """
    ISO-10303-21; DATA;
    #1=CARTESIAN_POINT('',(0.,0.,0.)); #2=AXIS2_PLACEMENT_3D('',#1,$,$); #3=PARABOLA('',#2,2.);
    #4=CARTESIAN_POINT('',(2.,4.,0.));
    #5=TRIMMED_CURVE('arc',#3,(#1,PARAMETER_VALUE(0.)),(#4,PARAMETER_VALUE(4.)),.T.,.PARAMETER.);
    ENDSEC; END-ISO-10303-21;
    """);
        assertCurve(at(0, 0), at(2, 4), 2 * (Math.sqrt(2) + Math.log(1 + Math.sqrt(2))), curve(document, "arc"));
    }
}
