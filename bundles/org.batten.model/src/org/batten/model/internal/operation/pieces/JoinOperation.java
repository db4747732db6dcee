package org.batten.model.internal.operation.pieces;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.batten.geometry.service.CurveEditing;
import org.batten.model.Arguments;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.Parameter;
import org.batten.model.Progress;
import org.batten.model.internal.text.Described;
import org.batten.model.internal.text.Figures;
import org.batten.model.operation.Operation;
import org.batten.model.operation.Outcome;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Joins loose pieces into curves and contours. */
@Component(service = Operation.class)
public final class JoinOperation extends Described implements Operation {
    private static final Parameter TOLERANCE = Parameter.of(
            Parameter.Type.LENGTH,
            "tolerance",
            "Tolerance",
            "The widest gap to close. By default 1e-4 of the curves' size.");

    private final CurveEditing editing;

    @Activate
    public JoinOperation(@Reference CurveEditing editing) {
        super(
                "join",
                "Join",
                "Orders and reverses loose pieces into curves and contours, closing small gaps.",
                TOLERANCE);
        this.editing = editing;
    }

    @Override
    public Outcome apply(CurveDocument document, List<CurveEntry> selection, Arguments arguments, Progress progress) {
        double tolerance =
                arguments.number(TOLERANCE, CurveDocument.of(selection).bounds().tolerance(1e-4));
        List<Outcome.Change> changes = new ArrayList<>();
        double deviation = 0;
        int closed = 0;
        List<CurveEditing.Chain> chains =
                editing.join(selection.stream().map(CurveEntry::curve).toList(), tolerance, progress);
        for (CurveEditing.Chain chain : chains) {
            List<CurveEntry> pieces =
                    chain.pieces().stream().sorted().map(selection::get).toList();
            CurveEntry first = pieces.get(0);
            boolean untouched =
                    pieces.size() == 1 && chain.curve() == first.curve().toNurbs();
            CurveEntry joined = untouched ? first : first.withCurve(chain.curve());
            changes.add(new Outcome.Change(
                    pieces, List.of(pieces.size() == 1 ? joined : joined.withDataPoints(List.of()))));
            deviation = Math.max(deviation, chain.deviation());
            closed += chain.curve().isPeriodic() ? 1 : 0;
        }
        String note = "within " + Figures.length(tolerance, document) + ", " + selection.size() + " curves make "
                + closed + " closed and " + (chains.size() - closed) + " open";
        return new Outcome(changes, OptionalDouble.of(deviation), List.of(note));
    }
}
