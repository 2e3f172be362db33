package org.faultline.script.api;

import groovy.lang.Binding;
import groovy.lang.Script;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Findings;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.study.NetworkFile;

/** The base class of every script, with the functions that it calls by name alone. */
public abstract class FaultlineScript extends Script {
    /** Groovy's compiler demands it. */
    protected FaultlineScript() {}

    protected FaultlineScript(Binding host) {
        super(host);
    }

    /** Reads a network in any installed format. */
    public Net open(@Nullable Object file) {
        Path path = Words.path(file);
        var findings = new Findings();
        Network network = Attempt.get(() -> new NetworkFile(path).read(findings));
        host().tell(findings.list(), path);
        return new Net(host(), network, path, findings.list());
    }

    public Net create() {
        return create(Map.of());
    }

    /** Makes an empty network with some of its own attributes. */
    public Net create(Map<?, ?> attributes) {
        Network network = NetworkFactory.eINSTANCE.createNetwork();
        new Attributes(new Index(network)).set(network, "the network", attributes);
        return new Net(host(), network, null, List.of());
    }

    /** Writes rows, each a map or a row of a result, as CSV. The columns are their keys in order of appearance. */
    public void writeCsv(@Nullable Object file, Iterable<?> rows) {
        CsvFile.writeRows(file, rows);
    }

    /** Hands later warnings and notes to the script instead of standard error; null ends that. */
    public void onFinding(@Nullable Consumer<Values> handler) {
        host().handleWith(handler);
    }

    /** Ends the script with an exit status. */
    public void exit(int status) {
        Exit.with(status);
    }

    private Host host() {
        return (Host) getBinding();
    }
}
