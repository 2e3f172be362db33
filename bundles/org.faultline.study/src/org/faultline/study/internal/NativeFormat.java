package org.faultline.study.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.file.XmiReader;
import org.faultline.model.file.XmiWriter;
import org.faultline.model.network.Network;
import org.faultline.study.NetworkFile;
import org.faultline.study.NetworkReader;
import org.faultline.study.NetworkWriter;

/** The .faultline file. */
public final class NativeFormat implements NetworkReader, NetworkWriter {
    @Override
    public Network read(NetworkFile file, Findings findings) throws IOException, DataException {
        try (InputStream in = file.open()) {
            return XmiReader.read(in, findings);
        }
    }

    @Override
    public void write(Network network, OutputStream out, Findings findings) throws IOException, DataException {
        XmiWriter.write(network, out);
    }
}
