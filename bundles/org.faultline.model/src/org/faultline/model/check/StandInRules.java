package org.faultline.model.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.faultline.model.Assets;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.base.StandIns;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Network;

/** Reports the elements and attachments whose bundle is missing. */
public final class StandInRules {
    private StandInRules() {}

    /** An unknown element is an error even out of service: what that means for it is for its bundle to say. */
    public static void check(Network network, Findings findings) {
        Map<EClass, List<EObject>> kinds = StandIns.in(network).stream()
                .collect(Collectors.groupingBy(EObject::eClass, LinkedHashMap::new, Collectors.toList()));
        kinds.forEach((kind, all) -> {
            String need = StandIns.need(all.get(0));
            if (all.get(0) instanceof Asset) {
                all.forEach(element ->
                        findings.error((Asset) element, "", "its kind, " + kind.getName() + ", needs " + need));
            } else {
                findings.add(
                        Severity.WARNING,
                        StandIns.describe(all.get(0)) + (all.size() == 1 ? "" : ", like " + (all.size() - 1) + " more,")
                                + " is kept but not used: it needs " + need);
            }
        });
        if (!kinds.isEmpty()) {
            checkMentions(network, findings);
        }
    }

    /** Warns of each id that unknown data name, and that has been deleted or renamed since they were read. */
    public static void checkMentions(Network network, Findings findings) {
        List<EObject> standIns = StandIns.in(network);
        Set<String> ids = standIns.isEmpty()
                ? Set.of()
                : Assets.all(network).map(Asset::getId).collect(Collectors.toSet());
        for (EObject standIn : standIns) {
            StandIns.foreign(standIn).orElseThrow().mentions().stream()
                    .filter(id -> !ids.contains(id))
                    .forEach(id -> findings.add(
                            Severity.WARNING,
                            StandIns.describe(standIn) + " may refer to '" + id
                                    + "', which is no longer in the network; its data cannot follow without "
                                    + StandIns.need(standIn)));
        }
    }
}
