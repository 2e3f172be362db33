package org.faultline.study.internal;

import org.eclipse.jdt.annotation.Nullable;

/** A contribution could not be loaded, or threw. The message names its bundle and is for the user. */
public final class ExtensionFailure extends IllegalStateException {
    private static final long serialVersionUID = 1;

    ExtensionFailure(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
