package org.batten.model.internal.compare;

import java.util.List;
import java.util.OptionalDouble;
import org.batten.geometry.AllCores;
import org.batten.geometry.Box;
import org.batten.geometry.service.CurveAnalysis;
import org.batten.model.BattenException;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.Progress;
import org.batten.model.check.Comparison;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The {@link Comparison} service. */
@Component
public final class ShapeComparison implements Comparison {
    private static final double DEFAULT_TOLERANCE = 1e-6;

    private final CurveAnalysis analysis;

    @Activate
    public ShapeComparison(@Reference CurveAnalysis analysis) {
        this.analysis = analysis;
    }

    @Override
    public Result compare(CurveDocument before, CurveDocument given, OptionalDouble tolerance, Progress progress) {
        if (!(tolerance.orElse(0) >= 0) || Double.isInfinite(tolerance.orElse(0))) {
            throw new BattenException(
                    "the tolerance is " + tolerance.orElse(0) + "; it must be a finite number, 0 or more");
        }
        CurveDocument after = before.unit().map(given::convertedTo).orElse(given);
        for (List<CurveEntry> entries : List.of(before.entries(), after.entries())) {
            AllCores.forEach(entries.size(), i -> {
                progress.check();
                entries.get(i).curve().bounds();
            });
        }
        Box box = before.bounds().union(after.bounds());
        double allowed = Math.max(tolerance.orElse(DEFAULT_TOLERANCE * box.size()), box.tolerance(0));
        Matching matching = new Matching(analysis, before, after, allowed, progress);
        List<Item> items = matching.items();
        return new Result(before, after, allowed, items, matching.warnings());
    }
}
