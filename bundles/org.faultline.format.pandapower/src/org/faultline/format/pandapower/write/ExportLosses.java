package org.faultline.format.pandapower.write;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.base.Attachments;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Attachment;
import org.faultline.model.network.Element;

/** Counts what is left out, changed or assumed, by kind of object and attribute. */
final class ExportLosses {
    private record Remark(Severity severity, String subject, String message) {}

    private record Tally(int count, String firstId) {}

    private final Map<Remark, Tally> tallies = new LinkedHashMap<>();

    /** Something with which results may differ. The attribute is empty if it concerns the whole object. */
    void warn(EObject object, String attribute, String message) {
        add(Severity.WARNING, object, attribute, message);
    }

    /** A conversion or a default that keeps the results. */
    void note(EObject object, String attribute, String message) {
        add(Severity.INFO, object, attribute, message);
    }

    /** Reports every feature that is set and was not taken, whichever bundle declares it. */
    void leaveOutRest(EObject object, Set<String> taken) {
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            if (!object.eIsSet(feature) || feature.isTransient() || taken.contains(feature.getName())) {
                continue;
            }
            if (feature instanceof EReference reference && reference.isContainment()) {
                Object content = object.eGet(feature);
                for (Object part : content instanceof List<?> parts ? parts : List.of(content)) {
                    if (part instanceof Attachment own && Attachments.isBuiltIn(own.eClass())) {
                        leaveOutRest(own, taken);
                    } else {
                        leaveOut((EObject) part);
                    }
                }
            } else {
                warn(object, feature.getName(), "is left out");
            }
        }
    }

    void leaveOut(EObject object) {
        warn(object, "", object instanceof Element ? "is left out, so it is missing from all results" : "is left out");
    }

    void report(Findings findings) {
        tallies.forEach((remark, tally) -> {
            String times = tally.count() == 1 ? "once" : tally.count() + " times";
            String example =
                    tally.firstId().isEmpty() ? "" : (tally.count() == 1 ? ", at " : ", first at ") + tally.firstId();
            findings.add(remark.severity(), remark.subject() + " " + remark.message() + " (" + times + example + ")");
        });
    }

    private void add(Severity severity, EObject object, String attribute, String message) {
        String subject = object.eClass().getName() + (attribute.isEmpty() ? "" : "." + attribute);
        EObject holder = object instanceof Asset ? object : object.eContainer();
        String id = holder instanceof Asset asset ? Objects.requireNonNullElse(asset.getId(), "") : "";
        tallies.merge(
                new Remark(severity, subject, message),
                new Tally(1, id),
                (old, one) -> new Tally(old.count() + 1, old.firstId()));
    }
}
