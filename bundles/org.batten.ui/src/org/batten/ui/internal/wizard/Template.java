package org.batten.ui.internal.wizard;

import java.util.List;
import java.util.function.Supplier;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.EllipticArc;
import org.batten.geometry.curve.HermiteCurve;
import org.batten.geometry.curve.NurbsCurve;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.Unit;

/** What a new file starts with. */
enum Template {
    EMPTY(Messages.empty, List::of),
    OPEN_SPLINE(
            Messages.openSpline,
            () -> List.of(NurbsCurve.of(
                    3,
                    new double[] {0, 0, 0, 0, 1, 2, 3, 3, 3, 3},
                    2,
                    new double[] {0, 0, 10, 30, 40, 40, 60, 0, 90, 10, 100, 40},
                    null))),
    CLOSED_SPLINE(
            Messages.closedSpline,
            () -> List.of(NurbsCurve.periodic(
                    3,
                    new double[] {-3, -2, -1, 0, 1, 2, 3, 4, 5, 6, 7, 8},
                    2,
                    new double[] {0, 20, 40, 0, 100, 10, 80, 60, 20, 60},
                    null))),
    HERMITE_SPLINE(
            Messages.hermiteSpline,
            () -> List.of(
                    HermiteCurve.of(new double[] {0, 1, 2}, 2, new double[] {0, 0, 50, 30, 100, 10}, new double[] {
                        30, 60, 60, 0, 50, -10
                    }))),
    CIRCLE(
            Messages.circle,
            () -> List.of(EllipticArc.circular(Vector3.ZERO, 50, 0, 2 * Math.PI).toNurbs()));

    private final String label;
    private final Supplier<List<Curve>> curves;

    Template(String label, Supplier<List<Curve>> curves) {
        this.label = label;
        this.curves = curves;
    }

    String label() {
        return label;
    }

    CurveDocument document(Unit unit) {
        return CurveDocument.of(curves.get().stream()
                        .map(curve -> CurveEntry.of(Messages.curveName, curve))
                        .toList())
                .withUnit(unit);
    }
}
