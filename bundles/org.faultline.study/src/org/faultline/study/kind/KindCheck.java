package org.faultline.study.kind;

import java.util.Objects;
import org.eclipse.emf.ecore.EClass;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.base.Metamodels;
import org.faultline.model.network.Element;
import org.faultline.model.network.NetworkPackage;

/** Refuses the elements of other bundles' classes that nothing can calculate, so that no result leaves one out. */
public final class KindCheck {
    private KindCheck() {}

    /** Whether an element has impedances: from its contribution, or as the built-in kind that its class is or extends. */
    public static boolean isModelled(Element element) {
        if (ContributedKind.isBuiltIn(element) || ContributedKind.of(element).isPresent()) {
            return true;
        }
        EClass type = element.eClass();
        return ContributedKind.declaration(type).isEmpty()
                && type.getEAllSuperTypes().stream()
                        .anyMatch(parent -> parent.getEPackage() == NetworkPackage.eINSTANCE && !parent.isAbstract());
    }

    /** @param element one whose class another bundle gives */
    public static void check(Element element, Findings findings) {
        ContributedKind.of(element).ifPresent(kind -> kind.symbolFaults()
                .forEach(fault -> findings.add(Severity.WARNING, kind + " is drawn as a box: " + fault)));
        if (isModelled(element)) {
            return;
        }
        EClass type = element.eClass();
        String message = ContributedKind.declaration(type)
                .map(extension ->
                        "cannot be calculated as " + extension + ": " + ContributedKind.misfit(extension, type))
                .orElseGet(() -> "cannot be calculated: " + provider(type) + " has the class " + type.getName()
                        + ", but no bundle gives its impedances through org.faultline.study.equipment");
        if (element.isInService()) {
            findings.error(element, "", message);
        } else {
            findings.warning(element, "", message + " (out of service)");
        }
    }

    private static String provider(EClass type) {
        String uri = Objects.requireNonNullElse(type.getEPackage().getNsURI(), "");
        return Metamodels.bundleOf(uri).map(bundle -> "the bundle " + bundle).orElse("the metamodel " + uri);
    }
}
