package org.batten.model.internal.check;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.batten.geometry.AllCores;
import org.batten.geometry.Box;
import org.batten.geometry.GeometryException;
import org.batten.model.Arguments;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.Parameter;
import org.batten.model.Progress;
import org.batten.model.check.Check;
import org.batten.model.check.Finding;
import org.batten.model.check.Inspection;
import org.batten.model.internal.text.Described;
import org.batten.model.internal.text.Figures;
import org.eclipse.jdt.annotation.Nullable;

/** A check that looks at each curve in turn, on all cores. */
abstract class CurveCheck extends Described implements Check {
    /** The part of a drawing's size below which a distance is taken for the rounding of its file. */
    static final double COINCIDENT = 1e-6;

    /** The greatest number of curves in one parallel task. */
    private static final int BATCH = 256;

    /** The curves whose boxes were computed last. The checks of one document would each go through them again. */
    private static volatile WeakReference<@Nullable List<CurveEntry>> measured = new WeakReference<>(null);

    /** Looks at one curve, by its index in the document. Each finding names that curve first. */
    @FunctionalInterface
    interface Examiner {
        List<Finding> of(int index, CurveEntry entry);
    }

    CurveCheck(String id, String name, String description, Parameter... parameters) {
        super(id, name, description, parameters);
    }

    /**
     * Sets up what all curves share.
     *
     * @param document the curves to look at, which after an edit are only those near it
     * @param drawing the box of the whole drawing
     */
    abstract Examiner prepare(CurveDocument document, Box drawing, Arguments arguments, Progress progress);

    /** Returns how far an edit can affect the findings. */
    Reach reach(Box drawing, Arguments arguments) {
        return Reach.ownCurve();
    }

    /** Returns a part of a drawing's size. It is rounded, so that few edits change it. */
    static double partOf(Box drawing, double fraction) {
        return Figures.rounded(drawing.tolerance(fraction));
    }

    @Override
    public final List<Finding> run(CurveDocument document, Arguments arguments, Progress progress) {
        computeBounds(document.entries(), progress);
        return examine(document, document.bounds(), arguments, progress);
    }

    @Override
    public final Inspection inspect(CurveDocument document, Arguments arguments, Progress progress) {
        List<Finding> findings = run(document, arguments, progress);
        Reach reach = reach(document.bounds(), arguments);
        return new LocalInspection(
                this, arguments, reach, Footprints.of(reach.isOwnCurve() ? List.of() : document.entries()), findings);
    }

    /** Has the curves cache their boxes, so that a curve which has none is refused by its name. */
    static void computeBounds(List<CurveEntry> entries, Progress progress) {
        if (measured.get() == entries) {
            return;
        }
        AllCores.forEach(entries.size(), i -> {
            CurveEntry entry = entries.get(i);
            progress.check();
            try {
                entry.curve().bounds();
            } catch (GeometryException refusal) {
                throw refusalOf(entry, refusal);
            }
        });
        measured = new WeakReference<>(entries);
    }

    final List<Finding> examine(CurveDocument document, Box drawing, Arguments arguments, Progress progress) {
        List<CurveEntry> entries = document.entries();
        Examiner examiner = prepare(document, drawing, arguments, progress);
        int batch = Math.min(BATCH, 1 + entries.size() / BATCH);
        AtomicInteger done = new AtomicInteger();
        List<Finding> findings = new ArrayList<>();
        AllCores.map((entries.size() + batch - 1) / batch, number -> {
                    progress.report((double) done.getAndAdd(batch) / entries.size());
                    return examine(
                            entries,
                            number * batch,
                            Math.min((number + 1) * batch, entries.size()),
                            examiner,
                            progress);
                })
                .forEach(findings::addAll);
        return findings;
    }

    private static List<Finding> examine(
            List<CurveEntry> entries, int from, int to, Examiner examiner, Progress progress) {
        List<Finding> findings = new ArrayList<>();
        for (int i = from; i < to; i++) {

            progress.check();
            try {
                List<Finding> found = examiner.of(i, entries.get(i));
                if (!found.isEmpty()) {
                    findings.addAll(found);
                }
            } catch (GeometryException refusal) {
                throw refusalOf(entries.get(i), refusal);
            }
        }
        return findings;
    }

    /** Returns the remedy that removes a curve. */
    static Optional<Finding.Remedy> deleting(CurveEntry entry) {
        return Optional.of(new Finding.Remedy("Delete '" + entry.name() + "'", "delete", List.of(entry), Map.of()));
    }
}
