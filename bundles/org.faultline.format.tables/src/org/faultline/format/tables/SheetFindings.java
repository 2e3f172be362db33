package org.faultline.format.tables;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.model.Field;
import org.faultline.model.Finding;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;

/** Findings with their places. Of many in one column, or about a sheet's rows, the first are given and the rest counted. */
final class SheetFindings {
    private static final int ERRORS_SHOWN = 50;
    private static final int OTHERS_SHOWN = 5;

    private record Group(Severity severity, SheetPlace place) {}

    private final Findings findings;
    private final Map<Group, Integer> counts = new LinkedHashMap<>();

    SheetFindings(Findings findings) {
        this.findings = findings;
    }

    void add(Severity severity, SheetPlace place, String message) {
        if (isShown(severity, place)) {
            findings.add(severity, place.text() + ": " + message);
        }
    }

    /** An error in a value. The message is made only if it is shown. */
    void error(SheetPlace place, EObject owner, Field field, Supplier<String> message) {
        if (isShown(Severity.ERROR, place)) {
            String id = Objects.requireNonNullElse(EcoreUtil.getID(owner), "");
            findings.add(new Finding(
                    Severity.ERROR, id, id.isEmpty() ? "" : field.name(), place.text() + ": " + message.get()));
        }
    }

    /** Says how many were not shown. */
    void finish() {
        counts.forEach((group, count) -> {
            int more = count - shown(group.severity());
            if (more > 0) {
                findings.add(group.severity(), group.place().text() + ": and " + more + " more");
            }
        });
    }

    private boolean isShown(Severity severity, SheetPlace place) {
        var group = new Group(severity, new SheetPlace(place.sheet(), 0, place.column()));
        return counts.merge(group, 1, Integer::sum) <= shown(severity);
    }

    private static int shown(Severity severity) {
        return severity == Severity.ERROR ? ERRORS_SHOWN : OTHERS_SHOWN;
    }
}
