package org.batten.ui.internal.operation;

import java.util.List;
import java.util.Map;
import org.batten.model.Arguments;
import org.batten.model.BattenException;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.Guard;
import org.batten.model.Progress;
import org.batten.model.operation.Operation;
import org.batten.model.operation.Outcome;
import org.batten.ui.internal.Services;
import org.eclipse.osgi.util.NLS;

/** Finds and runs operations, for dialogs and Quick Fixes alike. */
public final class Operations {
    private Operations() {}

    /** Throws a {@link BattenException} if no operation has the id. */
    public static Operation byId(String id) {
        return Services.all(Operation.class).stream()
                .filter(candidate -> candidate.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new BattenException(NLS.bind(Messages.gone, id)));
    }

    /** Runs an operation under a {@link Guard}. Call it off the UI thread. */
    public static Outcome apply(
            Operation operation,
            CurveDocument document,
            List<CurveEntry> subjects,
            Map<String, String> settings,
            Progress progress) {
        return Guard.call(
                operation,
                progress,
                guarded ->
                        operation.apply(document, subjects, Arguments.of(operation.parameters(), settings), guarded));
    }
}
