package org.faultline.model;

import java.util.List;
import java.util.stream.Collectors;

/** The data do not allow what was asked. It carries every finding, not just the first. */
public final class DataException extends Exception {
    private static final long serialVersionUID = 1;

    private final transient List<Finding> findings;

    /** @param findings at least one error, with any warnings and notes */
    public DataException(List<Finding> findings) {
        super(findings.stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                .map(Finding::text)
                .collect(Collectors.joining("\n")));
        this.findings = List.copyOf(findings);
    }

    /** One error, about the network or the file as a whole. */
    public DataException(String message) {
        this(List.of(new Finding(Finding.Severity.ERROR, "", "", message)));
    }

    public List<Finding> findings() {
        return findings;
    }
}
