package org.faultline.format.cgmes;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.faultline.model.Finding.Severity;

/** Tells of every class that is not read. */
final class UnreadCimClasses {
    private static final Pattern DIRECT_CURRENT = Pattern.compile("(AC)?DC.*");
    private static final Set<String> IMPEDANCES = Set.of(
            "TransformerMeshImpedance",
            "TransformerStarImpedance",
            "TransformerTank",
            "PerLengthPhaseImpedance",
            "ACLineSegmentPhase");

    private UnreadCimClasses() {}

    static void report(CimObjectStore store, CgmesFindings log) {
        List<String> harmless = new ArrayList<>();
        List<String> direct = new ArrayList<>();
        for (String type : new TreeSet<>(store.types())) {
            if (CimClassKind.of(type) != CimClassKind.OTHER) {
                continue;
            }
            List<CimObject> items = store.all(type);
            String counted = type + " (" + items.size() + ")";
            if (DIRECT_CURRENT.matcher(type).matches()) {
                direct.add(counted);
            } else if (IMPEDANCES.contains(type)
                    || items.stream().anyMatch(item -> !item.terminals().isEmpty())) {
                log.add(Severity.WARNING, counted + " is left out, which may change fault currents");
            } else if (type.equals("SvInjection") || type.equals("ReactiveCapabilityCurve")) {
                log.add(Severity.INFO, counted + " is left out, which may change a load flow");
            } else {
                harmless.add(counted);
            }
        }
        if (!direct.isEmpty()) {
            log.add(
                    Severity.WARNING,
                    "the DC network is left out, with what it feeds into a fault: " + String.join(", ", direct));
        }
        if (!harmless.isEmpty()) {
            log.add(Severity.INFO, "not read: " + String.join(", ", harmless));
        }
    }
}
