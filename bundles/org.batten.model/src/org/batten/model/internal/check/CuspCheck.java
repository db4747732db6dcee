package org.batten.model.internal.check;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.NurbsCurve;
import org.batten.geometry.service.CharacteristicPoint;
import org.batten.geometry.service.CurveAnalysis;
import org.batten.model.Arguments;
import org.batten.model.CurveDocument;
import org.batten.model.Progress;
import org.batten.model.check.Check;
import org.batten.model.check.Finding;
import org.batten.model.internal.text.Figures;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Finds places where a curve stops and turns back. */
@Component(service = Check.class)
public final class CuspCheck extends CurveCheck {
    private final CurveAnalysis analysis;

    @Activate
    public CuspCheck(@Reference CurveAnalysis analysis) {
        super("cusp", "Cusps", "Finds places where a curve stops and turns back.");
        this.analysis = analysis;
    }

    @Override
    Inspection prepare(CurveDocument document, Arguments arguments, Progress progress) {
        return (index, entry) -> {
            if (entry.curve().toNurbs().degree() == 1
                    || turnsGently(entry.curve().toNurbs())) {
                return Stream.empty();
            }
            double limit = entry.curve().bounds().tolerance(Curve.PRECISION);
            return analysis.characteristicPoints(entry.curve(), progress).stream()
                    .filter(point -> point.kind() == CharacteristicPoint.Kind.CUSP)
                    .map(cusp -> new Finding(
                            Finding.Severity.WARNING,
                            "Cusp in '" + entry.name() + "' at parameter " + Figures.parameter(cusp.parameter())
                                    + ": the radius is 0 (tolerance " + Figures.length(limit, document) + ")",
                            List.of(entry),
                            cusp.point(),
                            0,
                            limit,
                            Optional.empty()));
        };
    }

    /**
     * The velocity in a span is a positive mix of its control polygon's legs. If those all lie within 60° of their sum,
     * the curve can neither stop nor turn back, which spares nearly all curves the search.
     */
    private static boolean turnsGently(NurbsCurve curve) {
        int count = curve.controlPointCount();
        int degree = curve.degree();
        IntFunction<Vector3> point = i -> curve.controlPoint(i % count);
        for (int first = 0; first < (curve.isPeriodic() ? count : count - degree); first++) {
            Vector3 sum = point.apply(first + degree).minus(point.apply(first));
            for (int i = first; i < first + degree; i++) {
                Vector3 leg = point.apply(i + 1).minus(point.apply(i));
                if (!(leg.dot(sum) > 0.5 * leg.norm() * sum.norm())) {
                    return false;
                }
            }
        }
        return Arrays.stream(curve.weights()).allMatch(weight -> weight > 0);
    }
}
