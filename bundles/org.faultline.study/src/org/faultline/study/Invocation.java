package org.faultline.study;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.faultline.model.Findings;

/** What a {@link Command} is given. Text on its streams is UTF-8. */
public final class Invocation {
    private final List<String> words;
    private final InputStream in;
    private final OutputStream out;
    private final OutputStream err;
    private final Findings findings;

    /** The command line makes one for each run, and so may a test of a command. */
    public Invocation(List<String> words, InputStream in, OutputStream out, OutputStream err, Findings findings) {
        this.words = List.copyOf(words);
        this.in = in;
        this.out = out;
        this.err = err;
        this.findings = findings;
    }

    /** The words after the verb, exactly as given. {@code faultline help VERB} gives the word {@code --help}. */
    public List<String> words() {
        return words;
    }

    /** Standard input. */
    public InputStream in() {
        return in;
    }

    /** Standard output, for results. It has no buffer. */
    public OutputStream out() {
        return out;
    }

    /** Standard error, for progress. */
    public OutputStream err() {
        return err;
    }

    /** They are written to standard error when the command ends, whether it succeeds or not. */
    public Findings findings() {
        return findings;
    }
}
