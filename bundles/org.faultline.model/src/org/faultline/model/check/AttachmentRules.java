package org.faultline.model.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.faultline.model.base.Attachments;
import org.faultline.model.network.Attachment;
import org.faultline.model.network.Network;

/** Checks that each attachment is where it belongs, is there once, and has values that its fields allow. */
final class AttachmentRules {
    private record Pair(EClass owner, EClass attachment) {}

    private final Map<Pair, Boolean> taken = new HashMap<>();

    /** Passes each attribute at fault, or an empty one, with the cause, to {@code problems}. */
    void check(EObject owner, BiConsumer<String, String> problems, UnitSlips slips) {
        Set<EClass> seen = new HashSet<>();
        for (Attachment attachment : Attachments.of(owner)) {
            EClass type = attachment.eClass();
            FieldRules.check(attachment, problems, slips);
            if (taken.computeIfAbsent(new Pair(owner.eClass(), type), pair -> Attachments.takes(pair.owner(), type))) {
                if (!seen.add(type)) {
                    problems.accept("", subject(owner) + "has more than one " + type.getName() + "; keep one");
                }
            } else if (!Attachments.ownersOf(type).isEmpty()) {
                problems.accept(
                        "",
                        subject(owner) + "cannot have a " + type.getName() + ", which belongs to a "
                                + String.join(" or ", Attachments.ownersOf(type)));
            }
        }
    }

    private static String subject(EObject owner) {
        return owner instanceof Network ? "the network " : "";
    }
}
