package org.batten.model.internal.operation.derived;

import java.util.List;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.service.CurveAnalysis;
import org.batten.geometry.service.CurveEditing;
import org.batten.model.Arguments;
import org.batten.model.Parameter;
import org.batten.model.Progress;
import org.batten.model.internal.operation.Edit;
import org.batten.model.internal.operation.PerCurveOperation;
import org.batten.model.operation.Operation;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Makes offset curves. */
@Component(service = Operation.class)
public final class OffsetOperation extends PerCurveOperation {
    private static final Parameter DISTANCE = Parameter.of(
                    Parameter.Type.NUMBER,
                    "distance",
                    "Distance",
                    "How far to the left, seen from the tip of the normal. Negative is to the right.")
            .required();
    private static final Parameter NORMAL = Parameter.of(
                    Parameter.Type.VECTOR, "normal", "Normal", "The normal of the plane to offset in.")
            .withDefault("0,0,1");

    private final CurveAnalysis analysis;
    private final CurveEditing editing;

    @Activate
    public OffsetOperation(@Reference CurveAnalysis analysis, @Reference CurveEditing editing) {
        super(
                "offset",
                "Offset",
                "Replaces a curve with its parallel at a distance. Outer corners become arcs.",
                DISTANCE,
                NORMAL);
        this.analysis = analysis;
        this.editing = editing;
    }

    @Override
    protected void apply(Edit edit, Arguments arguments, Progress progress) {
        Vector3 vector = arguments.vector(NORMAL, Vector3.Z).unit().times(arguments.number(DISTANCE));
        Curve offset = new Parallel(analysis, editing, edit.curve(), vector, progress).curve();
        edit.changesTo(edit.entry().withCurve(offset).withDataPoints(List.of()));
    }
}
