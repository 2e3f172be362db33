package org.faultline.cli;

/** A command line that is wrong whatever the files hold. The message is for the user. */
final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UsageException(String message) {
        super(message);
    }
}
