package org.batten.model.operation;

import java.util.List;
import org.batten.model.Arguments;
import org.batten.model.BattenException;
import org.batten.model.Contribution;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.Guard;
import org.batten.model.Parameter;
import org.batten.model.Progress;

/**
 * A change to curves. Register one as an OSGi service, and it appears in the Curve menu and in {@code batten apply},
 * with a dialog and flags made from its parameters. Implementations are stateless and poll their {@link Progress}.
 * Callers run them under a {@link Guard}.
 */
public interface Operation extends Contribution {
    /** Returns a sentence that says what the operation does. */
    String description();

    /** Returns the settings. */
    List<Parameter> parameters();

    /** Tells whether the operation is offered for a selection. It is called on the UI thread, so it must be quick. */
    default boolean accepts(List<CurveEntry> selection) {
        return !selection.isEmpty();
    }

    /**
     * Works out the change to some entries of a document.
     *
     * @throws BattenException if the selection or an argument is refused
     */
    Outcome apply(CurveDocument document, List<CurveEntry> selection, Arguments arguments, Progress progress);
}
