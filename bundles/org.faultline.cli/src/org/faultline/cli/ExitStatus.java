package org.faultline.cli;

/** Exit statuses. */
final class ExitStatus {
    static final int DONE = 0;

    /** Bad input, or a calculation or an output that failed. */
    static final int FAILED = 1;

    static final int WRONG_USAGE = 2;

    /** The results were written, and show a rating or limit exceeded, or a check not made. Given only if asked for. */
    static final int VIOLATION = 3;

    private ExitStatus() {}
}
