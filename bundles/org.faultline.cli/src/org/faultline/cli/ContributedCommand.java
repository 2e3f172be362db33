package org.faultline.cli;

import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.study.Command;
import org.faultline.study.Invocation;
import org.faultline.study.SettingException;
import org.faultline.study.internal.Extension;

/** A verb from the extension point. It reads its words itself. */
record ContributedCommand(Extension extension) {
    private static final int HIGHEST_STATUS = 255;

    /** A stream that stays open for the findings, and for the rest of a batch. */
    @NonNullByDefault({})
    private static final class KeptOpen extends FilterOutputStream {
        KeptOpen(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            out.write(bytes, offset, length);
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }

    String name() {
        return extension.attribute("name");
    }

    String summary() {
        return extension.attribute("summary");
    }

    int run(List<String> words, CommandStreams console, Findings findings) throws DataException {
        var in = new FilterInputStream(console.in()) {
            @Override
            public void close() {
                // A later line of a batch may read on.
            }
        };
        var invocation = new Invocation(words, in, new KeptOpen(console.out()), new KeptOpen(console.err()), findings);
        var command = extension.create("class", Command.class);
        try {
            int status = extension.call(() -> command.run(invocation));
            // The system keeps eight bits, so 256 would pass for success.
            return status < 0 || status > HIGHEST_STATUS ? ExitStatus.FAILED : status;
        } catch (SettingException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }
}
