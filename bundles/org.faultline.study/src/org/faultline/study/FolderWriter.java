package org.faultline.study;

import java.io.IOException;
import java.nio.file.Path;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.network.Network;

/** Writes a format that is a folder of files. It is contributed to the extension point {@code org.faultline.study.formats}. */
public interface FolderWriter {
    /**
     * Writes files into an empty folder. They replace those of the same names in the user's folder only if this succeeds.
     * What the format cannot hold becomes a warning in the findings.
     */
    void write(Network network, Path folder, Findings findings) throws IOException, DataException;
}
