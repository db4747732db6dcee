package org.batten.ui.internal.problems;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.batten.model.Arguments;
import org.batten.model.BattenException;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.Guard;
import org.batten.model.Progress;
import org.batten.model.check.Finding;
import org.batten.model.operation.Operation;
import org.batten.model.operation.Outcome;
import org.batten.ui.internal.Background;
import org.batten.ui.internal.Services;
import org.batten.ui.internal.model.EditorModel;
import org.batten.ui.internal.model.Selection;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Shell;

/** Applies the remedies that findings offer. */
final class Remedies {
    private Remedies() {}

    /**
     * Mends findings as one step of undo, or says why it cannot and changes nothing. One whose curves an earlier remedy
     * replaced is left for the next run of the checks to judge.
     */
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

    private static CurveDocument mended(CurveDocument document, List<Finding.Remedy> remedies, Progress progress) {
        List<Operation> operations = Services.all(Operation.class);
        Set<CurveEntry> untouched = new HashSet<>(document.entries());
        List<Outcome.Change> changes = new ArrayList<>();
        for (Finding.Remedy remedy : remedies) {
            if (untouched.containsAll(remedy.curves())) {
                Operation operation = operations.stream()
                        .filter(candidate -> candidate.id().equals(remedy.operation()))
                        .findFirst()
                        .orElseThrow(() -> new BattenException(NLS.bind(Messages.noOperation, remedy.operation())));
                Outcome outcome = Guard.call(
                        operation,
                        progress,
                        guarded -> operation.apply(
                                document,
                                remedy.curves(),
                                Arguments.of(operation.parameters(), remedy.settings()),
                                guarded));
                outcome.removed().forEach(untouched::remove);
                changes.addAll(outcome.changes());
            }
        }
        return changes.isEmpty() ? document : new Outcome(changes, OptionalDouble.empty(), List.of()).applyTo(document);
    }
}
