package org.batten.ui.internal.problems;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.batten.model.BattenException;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.Progress;
import org.batten.model.check.Finding;
import org.batten.model.operation.Outcome;
import org.batten.ui.internal.Background;
import org.batten.ui.internal.model.EditorModel;
import org.batten.ui.internal.model.Selection;
import org.batten.ui.internal.operation.Operations;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;

/** Applies the remedies that findings offer. */
final class Remedies {
    private Remedies() {}

    /** Mends findings as one step of undo, or says why it cannot and changes nothing. */
    static void apply(EditorModel model, List<Finding> findings, Shell shell) {
        List<Finding.Remedy> remedies =
                findings.stream().flatMap(finding -> finding.remedy().stream()).toList();
        if (remedies.isEmpty()) {
            return;
        }
        String label = remedies.get(0).label();
        try {
            model.requireEditable();
            CurveDocument before = model.document();
            CurveDocument after = Background.await(progress -> mended(before, remedies, progress));
            if (after == before || model.document() != before) {
                throw new BattenException(Messages.nothingMended);
            }
            model.edit(label, after, Selection.added(before, after));
        } catch (BattenException e) {
            if (!(e.getCause() instanceof CancellationException)) {
                MessageDialog.openError(shell, label, Background.sentence(e));
            }
        }
    }

    /**
     * Remedies that share a curve take turns, and a later one acts on what the earlier made of that curve. The others
     * go together, so the document is rebuilt once for each round and not for each remedy.
     */
    private static CurveDocument mended(CurveDocument original, List<Finding.Remedy> remedies, Progress progress) {
        CurveDocument document = original;
        List<Finding.Remedy> waiting = remedies;
        while (!waiting.isEmpty()) {
            Map<CurveEntry, List<CurveEntry>> successors = new HashMap<>();
            List<Outcome.Change> changes = new ArrayList<>();
            List<Finding.Remedy> later = new ArrayList<>();
            for (Finding.Remedy remedy : waiting) {
                if (remedy.curves().stream().anyMatch(successors::containsKey)) {
                    later.add(remedy);
                    continue;
                }
                Outcome outcome = Operations.apply(
                        Operations.byId(remedy.operation()), document, remedy.curves(), remedy.settings(), progress);
                for (Outcome.Change change : outcome.changes()) {
                    change.removed().forEach(entry -> successors.put(entry, change.added()));
                    changes.add(change);
                }
            }
            document = changes.isEmpty()
                    ? document
                    : new Outcome(changes, OptionalDouble.empty(), List.of()).applyTo(document);
            Set<CurveEntry> present = new HashSet<>(document.entries());
            waiting = later.stream()
                    .filter(remedy -> remedy.curves().stream()
                            .noneMatch(entry -> List.of().equals(successors.get(entry))))
                    .map(remedy -> onSuccessors(remedy, successors))
                    .filter(remedy -> present.containsAll(remedy.curves()))
                    .toList();
        }
        return document;
    }

    private static Finding.Remedy onSuccessors(Finding.Remedy remedy, Map<CurveEntry, List<CurveEntry>> successors) {
        List<CurveEntry> curves = remedy.curves().stream()
                .flatMap(entry -> successors.getOrDefault(entry, List.of(entry)).stream())
                .distinct()
                .toList();
        return new Finding.Remedy(remedy.label(), remedy.operation(), curves, remedy.settings());
    }
}
