package org.batten.model.internal.operation.shape;

import org.batten.geometry.Approximation;
import org.batten.geometry.curve.NurbsCurve;
import org.batten.geometry.service.CurveFitting;
import org.batten.model.Arguments;
import org.batten.model.Parameter;
import org.batten.model.Progress;
import org.batten.model.internal.operation.Edit;
import org.batten.model.internal.operation.PerCurveOperation;
import org.batten.model.internal.text.Figures;
import org.batten.model.operation.Operation;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Smooths the curvature within a bound. */
@Component(service = Operation.class)
public final class FairOperation extends PerCurveOperation {
    private static final Parameter TOLERANCE = tolerance("How far any point of the curve may move.", "1e-4");
    private static final Parameter HOLD_TANGENTS = Parameter.of(
            Parameter.Type.BOOLEAN,
            "hold-tangents",
            "Hold end tangents",
            "Keeps the tangents at the ends, as well as the ends themselves.");

    private final CurveFitting fitting;

    @Activate
    public FairOperation(@Reference CurveFitting fitting) {
        super(
                "fair",
                "Fair",
                "Makes the curvature smoother, holding the ends and the corners.",
                TOLERANCE,
                HOLD_TANGENTS);
        this.fitting = fitting;
    }

    @Override
    protected void apply(Edit edit, Arguments arguments, Progress progress) {
        double tolerance = arguments.number(TOLERANCE, edit.curve().bounds().tolerance(1e-4));
        Approximation<NurbsCurve> faired =
                fitting.fair(edit.curve(), tolerance, arguments.flag(HOLD_TANGENTS), progress);
        if (faired.value() == edit.curve().toNurbs()) {
            edit.becomes(edit.curve());
            edit.note("no move within " + Figures.of(tolerance) + " makes it fairer");
        } else {
            edit.becomes(faired);
        }
    }
}
