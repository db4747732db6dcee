package org.batten.model.internal.operation.derived;

import java.util.List;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.OffsetCurve;
import org.batten.model.Arguments;
import org.batten.model.Parameter;
import org.batten.model.Progress;
import org.batten.model.internal.operation.Edit;
import org.batten.model.internal.operation.PerCurveOperation;
import org.batten.model.operation.Operation;
import org.osgi.service.component.annotations.Component;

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

    public OffsetOperation() {
        super("offset", "Offset", "Replaces a smooth curve with its parallel at a distance.", DISTANCE, NORMAL);
    }

    @Override
    protected void apply(Edit edit, Arguments arguments, Progress progress) {
        OffsetCurve offset = OffsetCurve.of(
                edit.curve(), arguments.vector(NORMAL, Vector3.Z).unit().times(arguments.number(DISTANCE)));
        // Drawing and measuring need this form. Making it here lets it be cancelled, or refused in good time.
        offset.toNurbs(offset.base().bounds().grown(offset.vector().norm()).tolerance(Curve.PRECISION), progress);
        edit.changesTo(edit.entry().withCurve(offset).withDataPoints(List.of()));
    }
}
