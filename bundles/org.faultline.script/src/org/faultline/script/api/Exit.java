package org.faultline.script.api;

/** Ends a script, but not the process. It is an error so that a script's {@code catch (e)} lets it pass. */
public final class Exit extends Error {
    private static final long serialVersionUID = 1;
    private static final int HIGHEST = 255;

    private final int status;

    private Exit(int status) {
        this.status = status;
    }

    public static void with(int status) {
        if (status < 0 || status > HIGHEST) {
            throw new FaultlineException("the exit status is " + status + " but must be from 0 to " + HIGHEST);
        }
        throw new Exit(status);
    }

    public int status() {
        return status;
    }
}
