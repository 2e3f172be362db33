package org.faultline.script.api;

import java.util.List;
import org.faultline.model.DataException;
import org.faultline.model.Finding;

/** Something that a script asked for cannot be done. The message is for the user. */
public final class FaultlineException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Finding> findings;

    FaultlineException(String message) {
        this(new DataException(message));
    }

    FaultlineException(DataException cause) {
        super(cause.getMessage());
        findings = cause.findings();
    }

    /** The errors, with the warnings and notes that came up on the way. */
    public List<Values> getFindings() {
        return Values.ofFindings(findings);
    }
}
