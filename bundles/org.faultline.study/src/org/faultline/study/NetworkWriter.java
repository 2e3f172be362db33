package org.faultline.study;

import java.io.IOException;
import java.io.OutputStream;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.network.Network;

/** Writes a file format. It is contributed to the extension point {@code org.faultline.study.formats}. */
public interface NetworkWriter {
    /** Writes the network and leaves the stream open. What the format cannot hold becomes a warning in the findings. */
    void write(Network network, OutputStream out, Findings findings) throws IOException, DataException;
}
