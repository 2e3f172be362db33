package org.faultline.study;

import java.io.IOException;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.network.Network;

/** Reads a file format. It is contributed to the extension point {@code org.faultline.study.formats}. */
public interface NetworkReader {
    /**
     * Reads all that can be read. What is wrong becomes an error in the findings; what is skipped or assumed becomes a
     * warning or a note. Values that are merely impossible are passed on, since validation finds them.
     *
     * @throws DataException if no network can be made of the file
     */
    Network read(NetworkFile file, Findings findings) throws IOException, DataException;

    /**
     * Counts the buses and elements without keeping them, and may stop once the count is above {@code most}. It is called
     * before a large file is read, so that one with too many is refused before it fills the memory.
     *
     * @throws IOException if the file cannot be read
     * @throws DataException if it is not in this format
     */
    default long count(NetworkFile file, long most) throws IOException, DataException {
        return 0;
    }
}
