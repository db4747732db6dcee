package org.batten.model.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.batten.geometry.Box;
import org.batten.geometry.BoxIndex;
import org.batten.model.Arguments;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.DocumentChange;
import org.batten.model.Progress;
import org.batten.model.check.Finding;
import org.batten.model.check.Inspection;

/**
 * The findings of a {@link CurveCheck}. After an edit, those within its reach are found again from the curves near it.
 * A check that looks only at each curve's own shape keeps no footprints.
 */
record LocalInspection(
        CurveCheck check, Arguments arguments, Reach reach, Footprints footprints, List<Finding> findings)
        implements Inspection {
    @Override
    public Inspection after(DocumentChange change, Progress progress) {
        CurveDocument document = change.after();
        CurveCheck.computeBounds(change.added(), progress);
        if (!reach.equals(check.reach(document.bounds(), arguments))
                || !document.unit().equals(change.before().unit())
                || change.added().size() == document.entries().size()) {
            return check.inspect(document, arguments, progress);
        }
        Set<CurveEntry> removed = new HashSet<>(change.removed());
        Set<CurveEntry> added = new HashSet<>(change.added());
        Predicate<Finding> stale = finding -> !Collections.disjoint(removed, finding.curves());
        Predicate<Finding> fresh = finding -> !Collections.disjoint(added, finding.curves());
        List<CurveEntry> near = change.added();
        Footprints next = footprints;
        if (!reach.isOwnCurve()) {
            List<Box> changed = Stream.concat(removed.stream(), added.stream())
                    .map(entry -> entry.curve().bounds())
                    .toList();
            BoxIndex zone = BoxIndex.of(changed, box -> box.grown(reach.distance()));
            BoxIndex context = BoxIndex.of(changed, box -> box.grown(2 * reach.distance()));
            Predicate<CurveEntry> inContext =
                    entry -> context.anyIntersecting(entry.curve().bounds());
            Predicate<Finding> inZone = finding -> zone.anyIntersecting(new Box(finding.place(), finding.place()))
                    && inContext.test(finding.curves().get(0));
            next = footprints.after(change);
            Box around = changed.stream().reduce(Box.EMPTY, Box::union).grown(2 * reach.distance());
            near = Arrays.stream(next.meeting(around))
                    .mapToObj(document.entries()::get)
                    .filter(inContext)
                    .toList();
            stale = stale.or(inZone);
            fresh = fresh.or(inZone);
        }
        List<Finding> kept = findings.stream().filter(stale.negate()).toList();
        List<Finding> found = check.examine(document.withEntries(near), document.bounds(), arguments, progress).stream()
                .filter(fresh)
                .toList();
        return new LocalInspection(check, arguments, reach, next, merged(kept, found, document));
    }

    /** Returns the findings of two lists in the order of their first curves, in which each list already is. */
    private static List<Finding> merged(List<Finding> first, List<Finding> second, CurveDocument document) {
        if (first.isEmpty() || second.isEmpty()) {
            return first.isEmpty() ? second : first;
        }
        List<Finding> all = new ArrayList<>(first.size() + second.size());
        int i = 0;
        int j = 0;
        for (CurveEntry entry : document.entries()) {
            while (i < first.size() && first.get(i).curves().get(0) == entry) {
                all.add(first.get(i++));
            }
            while (j < second.size() && second.get(j).curves().get(0) == entry) {
                all.add(second.get(j++));
            }
        }
        return all;
    }
}
