package org.faultline.study.internal;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.network.Element;

/** A contribution could not be loaded, or threw. The message names its bundle and is for the user. */
public final class ExtensionFailure extends IllegalStateException {
    private static final long serialVersionUID = 1;

    private final transient @Nullable Finding finding;

    ExtensionFailure(String message, @Nullable Throwable cause) {
        super(message, cause);
        finding = null;
    }

    private ExtensionFailure(Finding finding) {
        super(finding.text());
        this.finding = finding;
    }

    /** A failure over one element, in the midst of a calculation. The method's caller gets it as an error of that element. */
    public static ExtensionFailure at(Element element, String message) {
        return new ExtensionFailure(new Finding(Finding.Severity.ERROR, element.getId(), "", message));
    }

    /** @throws DataException if it is an element's */
    ExtensionFailure unlessOfElement() throws DataException {
        Finding error = finding;
        if (error != null) {
            throw new DataException(List.of(error));
        }
        return this;
    }
}
