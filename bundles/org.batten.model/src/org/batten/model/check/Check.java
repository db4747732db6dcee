package org.batten.model.check;

import java.util.List;
import org.batten.model.Arguments;
import org.batten.model.Contribution;
import org.batten.model.CurveDocument;
import org.batten.model.Guard;
import org.batten.model.Parameter;
import org.batten.model.Progress;

/**
 * A search for one kind of fault. Register one as an OSGi service, and its findings appear in the Problems view and in
 * {@code batten check}, with preferences and flags made from its parameters. Implementations are stateless and poll
 * their {@link Progress}. Callers run them under a {@link Guard}.
 */
public interface Check extends Contribution {
    /** Returns a sentence that says what the check finds. */
    String description();

    /** Returns the thresholds. None may be required, and their ids serve as flags, so start them with the check's. */
    List<Parameter> parameters();

    /** Returns the faults in a document. */
    List<Finding> run(CurveDocument document, Arguments arguments, Progress progress);
}
