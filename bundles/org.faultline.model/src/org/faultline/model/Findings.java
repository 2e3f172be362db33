package org.faultline.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.faultline.model.Finding.Severity;
import org.faultline.model.network.Asset;

/** Collects findings in order, each once. Not for use by several threads. */
public final class Findings {
    private final Set<Finding> findings = new LinkedHashSet<>();

    public void add(Finding finding) {
        findings.add(finding);
    }

    public void addAll(Collection<Finding> more) {
        findings.addAll(more);
    }

    /** Adds a finding about the network or the file as a whole. */
    public void add(Severity severity, String message) {
        add(new Finding(severity, "", "", message));
    }

    /** Adds what stops a calculation. The attribute may be empty, and the message follows {@code id.attribute:}. */
    public void error(Asset asset, String attribute, String message) {
        add(new Finding(Severity.ERROR, idOf(asset), attribute, message));
    }

    /** As {@link #error}, for what is in doubt. */
    public void warning(Asset asset, String attribute, String message) {
        add(new Finding(Severity.WARNING, idOf(asset), attribute, message));
    }

    /** As {@link #error}, for a default that was taken or something left out. */
    public void info(Asset asset, String attribute, String message) {
        add(new Finding(Severity.INFO, idOf(asset), attribute, message));
    }

    public boolean hasErrors() {
        return findings.stream().anyMatch(finding -> finding.severity() == Severity.ERROR);
    }

    /** Throws with all findings if one of them is an error. */
    public void throwIfErrors() throws DataException {
        if (hasErrors()) {
            throw new DataException(list());
        }
    }

    /** The findings. Of several errors at one attribute only the first is kept, since the rest follow from it. */
    public List<Finding> list() {
        if (findings.isEmpty()) {
            return List.of();
        }
        Set<List<String>> places = new HashSet<>();
        List<Finding> list = new ArrayList<>();
        for (Finding finding : findings) {
            boolean atField = !finding.id().isEmpty() && !finding.attribute().isEmpty();
            if (finding.severity() != Severity.ERROR
                    || !atField
                    || places.add(List.of(finding.id(), finding.attribute()))) {
                list.add(finding);
            }
        }
        return List.copyOf(list);
    }

    private static String idOf(Asset asset) {
        String id = asset.getId();
        return id == null ? "" : id;
    }
}
