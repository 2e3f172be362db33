package org.faultline.study;

import org.faultline.model.DataException;

/** A verb of the command line, contributed to the extension point {@code org.faultline.study.commands}. */
public interface Command {
    /**
     * Does the work, in a new instance each time. It must not end the process, since a batch may go on.
     *
     * @return the exit status: 0 done, 1 failed, 2 wrong usage, 3 a violation, or another up to 255. After an error among
     *     the findings, 0 becomes 1
     * @throws DataException to end with status 1 and these findings
     */
    int run(Invocation invocation) throws DataException;
}
