package org.batten.model.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.batten.geometry.service.CurveAnalysis;
import org.batten.geometry.service.Joint;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.internal.check.Ends.End;
import org.batten.model.internal.text.Figures;

/** The places where one span runs on into another: at knots, and where curves meet end to end. */
final class Junctions {
    /**
     * One such place.
     *
     * @param joint its measured continuity
     * @param curves the one or two curves
     */
    record Junction(Joint joint, List<CurveEntry> curves) {
        String where() {
            return curves.size() == 1
                    ? "in '" + curves.get(0).name() + "' at parameter " + Figures.parameter(joint.parameter())
                    : "between '" + curves.get(0).name() + "' and '"
                            + curves.get(1).name() + "'";
        }
    }

    private final CurveAnalysis analysis;
    private final Ends ends;
    private final double coincident;

    Junctions(CurveAnalysis analysis, CurveDocument document) {
        this.analysis = analysis;
        this.ends = new Ends(document);
        this.coincident = document.bounds().tolerance(CurveCheck.COINCIDENT);
    }

    /** Returns a curve's own junctions, and those with later curves. Where three ends meet, none is meant to continue. */
    Stream<Junction> of(CurveEntry entry) {
        List<Junction> junctions = new ArrayList<>();
        if (entry.curve().toNurbs().degree() > 1) {
            analysis.joints(entry.curve()).forEach(joint -> junctions.add(new Junction(joint, List.of(entry))));
        }
        for (End end : ends.of(entry)) {
            List<End> others = ends.near(end, coincident);
            if (others.size() == 1 && others.get(0).index() > end.index()) {
                End other = others.get(0);
                Joint joint =
                        analysis.joint(entry.curve(), end.which(), other.entry().curve(), other.which());
                junctions.add(new Junction(
                        joint, Stream.of(entry, other.entry()).distinct().toList()));
            }
        }
        return junctions.stream();
    }
}
