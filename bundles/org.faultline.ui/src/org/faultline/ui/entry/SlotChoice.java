package org.faultline.ui.entry;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.faultline.model.Assets;
import org.faultline.model.Field;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Change;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkPackage;
import org.faultline.ui.document.NetworkParts;

/**
 * One of the values that a slot can take.
 *
 * @param text what is entered
 * @param label what a list shows
 */
record SlotChoice(String text, String label) {
    private static final int MOST = 50;

    /** Whether a slot takes one of a few values. */
    static boolean areListed(ValueSlot slot) {
        return slot.meaning().feature().getEType() instanceof EEnum
                || slot.feature() == NetworkPackage.Literals.CHANGE__ATTRIBUTE
                || slot.feature() == NetworkPackage.Literals.STUDY__SCENARIO;
    }

    /** All values of such a slot, and none for any other. */
    static List<SlotChoice> listed(Network network, EObject owner, ValueSlot slot) {
        if (slot.meaning().feature().getEType() instanceof EEnum literals) {
            return literals.getELiterals().stream()
                    .map(ValueSlot::textOf)
                    .map(text -> new SlotChoice(text, text.isEmpty() ? "Not given" : text))
                    .toList();
        }
        if (slot.feature() == NetworkPackage.Literals.STUDY__SCENARIO) {
            return Stream.concat(
                            Stream.of(new SlotChoice("", "Base state")),
                            network.getScenarios().stream()
                                    .map(DisplayNames::name)
                                    .map(name -> new SlotChoice(name, name)))
                    .toList();
        }
        if (slot.feature() == NetworkPackage.Literals.CHANGE__ATTRIBUTE && ((Change) owner).getTarget() != null) {
            return ValueSlot.of(((Change) owner).getTarget().eClass()).stream()
                    .filter(other -> !other.isId())
                    .map(other -> new SlotChoice(other.field().name(), other.label()))
                    .toList();
        }
        return List.of();
    }

    /** The first values that contain what was typed. One that equals it, in any letter case, comes first, then those that start with it. */
    static List<SlotChoice> completing(Network network, EObject owner, ValueSlot slot, String typed) {
        String start = typed.strip();
        List<String> words = DisplayNames.split(typed);
        ToIntFunction<String> rank = text -> text.equals(start)
                ? 0
                : text.equalsIgnoreCase(start) ? 1 : text.regionMatches(true, 0, start, 0, start.length()) ? 2 : 3;
        if (slot.meaning().feature() instanceof EReference reference) {
            return Assets.all(network)
                    .filter(reference.getEReferenceType()::isInstance)
                    .filter(asset -> asset.getId() != null && DisplayNames.hasAll(NetworkParts.label(asset), words))
                    .sorted(Comparator.comparingInt(asset -> rank.applyAsInt(asset.getId())))
                    .limit(MOST)
                    .map(SlotChoice::of)
                    .toList();
        }
        return listed(network, owner, slot).stream()
                .filter(choice -> DisplayNames.hasAll(choice.label(), words))
                .sorted(Comparator.comparingInt(choice -> rank.applyAsInt(choice.text())))
                .toList();
    }

    private static SlotChoice of(Asset asset) {
        return new SlotChoice(
                asset.getId(),
                NetworkParts.label(asset) + "  –  "
                        + (asset instanceof Bus bus
                                ? DisplayNames.voltage(bus.getUnKv())
                                : Field.labelOf(asset.eClass())));
    }
}
