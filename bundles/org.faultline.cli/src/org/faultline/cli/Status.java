package org.faultline.cli;

/** Exit statuses. */
final class Status {
    static final int DONE = 0;

    /** Bad input, or a calculation or an output that failed. */
    static final int FAILED = 1;

    static final int WRONG_USAGE = 2;

    private Status() {}
}
