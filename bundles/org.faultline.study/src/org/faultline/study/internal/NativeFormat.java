package org.faultline.study.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.model.DataException;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.base.NetworkCopier;
import org.faultline.model.base.StandIns;
import org.faultline.model.check.StandInRules;
import org.faultline.model.file.XmiReader;
import org.faultline.model.file.XmiWriter;
import org.faultline.model.network.Element;
import org.faultline.model.network.Network;
import org.faultline.study.NetworkFile;
import org.faultline.study.NetworkReader;
import org.faultline.study.NetworkWriter;

/** The .faultline file. */
public final class NativeFormat implements NetworkReader, NetworkWriter {
    private static final int BUS = '<' << 24 | 'b' << 16 | 'u' << 8 | 's';
    private static final int ELEMENT = '<' << 24 | 'e' << 16 | 'l' << 8 | 'e';

    @Override
    public Network read(NetworkFile file, Findings findings) throws IOException, DataException {
        try (InputStream in = file.open()) {
            return XmiReader.read(in, findings);
        }
    }

    /** Counts the tags that start as those of buses and elements do. UTF-16 differs only by its zero bytes. */
    @Override
    public long count(NetworkFile file, long most) throws IOException {
        long count = 0;
        int recent = 0;
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = file.open()) {
            for (int length = 0; length >= 0 && count <= most; length = in.read(buffer)) {
                for (int i = 0; i < length; i++) {
                    if (buffer[i] != 0) {
                        recent = recent << 8 | buffer[i] & 0xFF;
                        count += recent == BUS || recent == ELEMENT ? 1 : 0;
                    }
                }
            }
        }
        return count;
    }

    @Override
    public void write(Network network, OutputStream out, Findings findings) throws IOException, DataException {
        StandInRules.checkMentions(network, findings);
        XmiWriter.write(network, out);
    }

    /**
     * The network for a format's writer. Only this format can hold data whose bundle is missing, so others get a copy without
     * such attachments, and a warning is added.
     *
     * @throws DataException if another format would lose an element
     */
    public static Network reducedFor(Extension format, Network network, Findings findings) throws DataException {
        List<EObject> unknown = format.attribute("id").equals("faultline") ? List.of() : StandIns.in(network);
        if (unknown.isEmpty()) {
            return network;
        }
        var refusals = new Findings();
        for (EObject standIn : unknown) {
            String cause = " only a .faultline file can hold it without " + StandIns.need(standIn);
            if (standIn instanceof Element) {
                refusals.add(Severity.ERROR, StandIns.describe(standIn) + " would be lost:" + cause);
            } else {
                findings.add(Severity.WARNING, "every " + standIn.eClass().getName() + " is left out:" + cause);
            }
        }
        refusals.throwIfErrors();
        Network copy = NetworkCopier.of(network);
        StandIns.in(copy).forEach(EcoreUtil::remove);
        return copy;
    }
}
