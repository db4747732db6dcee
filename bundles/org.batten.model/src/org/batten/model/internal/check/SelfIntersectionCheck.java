package org.batten.model.internal.check;

import java.util.List;
import java.util.Optional;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.service.CurveAnalysis;
import org.batten.model.Arguments;
import org.batten.model.CurveDocument;
import org.batten.model.Parameter;
import org.batten.model.Progress;
import org.batten.model.check.Check;
import org.batten.model.check.Finding;
import org.batten.model.internal.text.Figures;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Finds curves that cross, touch or retrace themselves. */
@Component(service = Check.class)
public final class SelfIntersectionCheck extends CurveCheck {
    private static final Parameter TOLERANCE = Parameter.of(
            Parameter.Type.LENGTH,
            "self-intersection-tolerance",
            "Touching distance",
            "Parts of a curve that are this near touch. By default 1e-9 of the curve's size.");

    private final CurveAnalysis analysis;

    @Activate
    public SelfIntersectionCheck(@Reference CurveAnalysis analysis) {
        super(
                "self-intersection",
                "Self-intersections",
                "Finds curves that cross, touch or retrace themselves.",
                TOLERANCE);
        this.analysis = analysis;
    }

    @Override
    Inspection prepare(CurveDocument document, Arguments arguments, Progress progress) {
        return (index, entry) -> {
            double tolerance =
                    arguments.number(TOLERANCE, entry.curve().bounds().tolerance(Curve.PRECISION));
            return analysis.selfIntersections(entry.curve(), tolerance, progress).stream()
                    .map(found -> {
                        String verb =
                                switch (found.kind()) {
                                    case CROSSING -> "crosses";
                                    case TANGENT -> "touches";
                                    case OVERLAP -> "retraces";
                                };
                        String message = "'" + entry.name() + "' " + verb + " itself at parameters "
                                + Figures.parameter(found.first()) + " and "
                                + Figures.parameter(found.second()) + ", " + Figures.length(found.distance(), document)
                                + " apart (tolerance "
                                + Figures.length(tolerance, document) + ")";
                        return new Finding(
                                Finding.Severity.WARNING,
                                message,
                                List.of(entry),
                                found.point(),
                                found.distance(),
                                tolerance,
                                Optional.empty());
                    });
        };
    }
}
