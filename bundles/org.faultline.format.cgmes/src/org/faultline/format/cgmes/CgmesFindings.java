package org.faultline.format.cgmes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.faultline.model.Finding;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;

/** What reading has to say. Warnings and notes with one cause are told once, with a count and some names. */
final class CgmesFindings {
    private static final int MOST_ERRORS = 200;
    private static final int EXAMPLES = 3;

    private record Cause(Severity severity, String type, String message) {}

    /** The objects that share a cause. */
    private static final class Group {
        private final List<String> names = new ArrayList<>();
        private long count;
    }

    private final List<Finding> single = new ArrayList<>();
    private final Map<Cause, Group> groups = new LinkedHashMap<>();
    private long errors;

    void error(CimObject item, String message) {
        if (++errors <= MOST_ERRORS) {
            add(Severity.ERROR, item.place() + ": " + item.type() + " '" + item.name() + "': " + message);
        }
    }

    void warning(CimObject item, String message) {
        group(Severity.WARNING, item, message);
    }

    void note(CimObject item, String message) {
        group(Severity.INFO, item, message);
    }

    void add(Severity severity, String message) {
        single.add(new Finding(severity, "", "", message));
    }

    void addTo(Findings findings) {
        findings.addAll(single);
        if (errors > MOST_ERRORS) {
            findings.add(Severity.ERROR, "there are " + (errors - MOST_ERRORS) + " more errors");
        }
        groups.forEach((cause, group) -> findings.add(
                cause.severity(),
                cause.type() + " " + String.join(", ", group.names)
                        + (group.count > EXAMPLES ? " and " + (group.count - EXAMPLES) + " more" : "") + ": "
                        + cause.message()));
    }

    private void group(Severity severity, CimObject item, String message) {
        Group group = groups.computeIfAbsent(new Cause(severity, item.type(), message), key -> new Group());
        if (group.count++ < EXAMPLES) {
            group.names.add("'" + item.name() + "'");
        }
    }
}
