package org.batten.model.internal.check;

import java.util.ArrayList;
import java.util.List;
import org.batten.geometry.Box;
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
    private final Turns turns;

    /** Junctions whose angles are outside the given turns may be left out. */
    Junctions(CurveAnalysis analysis, CurveDocument document, Box drawing, Turns turns) {
        this.turns = turns;
        this.analysis = analysis;
        this.ends = new Ends(document);
        this.coincident = CurveCheck.partOf(drawing, CurveCheck.COINCIDENT);
    }

    /** Returns how far an edit can affect the junctions. */
    static Reach reach(Box drawing) {
        double coincident = CurveCheck.partOf(drawing, CurveCheck.COINCIDENT);
        return Reach.within(2 * coincident, coincident);
    }

    /**
     * Returns a curve's own junctions, and those with later curves, except where both sides are polylines. Where three
     * ends meet, none is meant to continue.
     */
    List<Junction> of(int position, CurveEntry entry) {
        List<Junction> junctions = new ArrayList<>();
        if (isCurved(entry) && turns.mayBeIn(entry.curve(), !ends.isOpen(position))) {
            for (Joint joint : analysis.joints(entry.curve())) {
                junctions.add(new Junction(joint, List.of(entry)));
            }
        }
        for (End end : ends.of(position)) {
            End other = ends.onlyNeighbour(end, coincident).orElse(end);
            if (other.index() > end.index()
                    && (isCurved(entry) || isCurved(other.entry()))
                    && turns.mayBeBetween(end, other)) {
                junctions.add(new Junction(
                        analysis.joint(entry.curve(), end.which(), other.entry().curve(), other.which()),
                        other.entry() == entry ? List.of(entry) : List.of(entry, other.entry())));
            }
        }
        return junctions;
    }

    static boolean isCurved(CurveEntry entry) {
        return entry.curve().toNurbs().degree() > 1;
    }
}
