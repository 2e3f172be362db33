package org.faultline.ui.entry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Field;
import org.faultline.model.Numbers;
import org.faultline.model.base.Attachments;
import org.faultline.model.base.CommonBase;
import org.faultline.model.network.Change;
import org.faultline.model.network.NetworkPackage;

/**
 * A place for one value of an object: a field of its own, or of one of its attachments.
 *
 * @param field where the value is kept
 * @param meaning what it stands for. It differs from the field only for the value of a scenario's change
 * @param rebased whether it is shown and typed in per cent on 100 MVA
 */
record ValueSlot(Field field, Field meaning, boolean rebased) {
    private static final int REBASED_DIGITS = 10;
    private static final String GENERAL = "General";
    private static final List<String> FIRST = List.of(GENERAL, "Rating");
    private static final String LAST = "Operating state";

    ValueSlot(Field field, Field meaning) {
        this(field, meaning, false);
    }

    /** The slots of a class, group by group, and then those of its attachments. */
    static List<ValueSlot> of(EClass kind) {
        List<ValueSlot> own = Field.withAttached(kind).stream()
                .filter(Attachments::countsAsOwn)
                .map(field -> new ValueSlot(field, field))
                .toList();
        List<String> groups = Stream.concat(FIRST.stream(), own.stream().map(ValueSlot::group))
                .distinct()
                .toList();
        List<ValueSlot> slots = new ArrayList<>(own);
        slots.sort(Comparator.comparingInt(
                slot -> slot.group().equals(LAST) ? groups.size() : groups.indexOf(slot.group())));
        Field.withAttached(kind).stream().skip(own.size()).forEach(field -> slots.add(new ValueSlot(field, field)));
        return slots;
    }

    /** The slots that all these objects have. */
    static List<ValueSlot> shared(List<EObject> objects) {
        List<ValueSlot> slots = of(objects.get(0).eClass());
        objects.stream().map(EObject::eClass).distinct().skip(1).forEach(kind -> {
            Set<EStructuralFeature> features =
                    of(kind).stream().map(ValueSlot::feature).collect(Collectors.toSet());
            slots.removeIf(slot -> !features.contains(slot.feature()));
        });
        return slots.stream()
                .flatMap(slot -> slot.feature() == NetworkPackage.Literals.CHANGE__VALUE
                        ? slot.asValueOf(objects).stream()
                        : Stream.of(slot))
                .toList();
    }

    /** A value as it is shown. {@link EntryRules} reads it back. */
    static String textOf(@Nullable Object value) {
        if (value instanceof Double number) {
            return Numbers.exact(number);
        }
        if (value instanceof Boolean flag) {
            return flag ? "yes" : "no";
        }
        if (value instanceof Enumerator literal) {
            return literal.getLiteral().equals("unknown") ? "" : DisplayNames.readable(literal.getLiteral());
        }
        return Objects.toString(value instanceof EObject target ? EcoreUtil.getID(target) : value, "");
    }

    /** This slot in per cent on 100 MVA, if that is asked for and objects of this kind can have it so. */
    ValueSlot inView(boolean onCommonBase, EClass kind) {
        return new ValueSlot(field, meaning, onCommonBase && CommonBase.applies(field, kind));
    }

    EStructuralFeature feature() {
        return field.feature();
    }

    String label() {
        return meaning.label();
    }

    String unit() {
        return rebased ? CommonBase.unit(meaning) : meaning.unit();
    }

    /** The label with the unit. */
    String heading() {
        return unit().isEmpty() ? label() : label() + " (" + unit() + ")";
    }

    /** All that the metamodel says of it, for a help line or a tool tip. */
    String help() {
        return (heading() + ". " + meaning.help()).strip();
    }

    String group() {
        return field.group().isEmpty() ? field.attachment().map(Field::labelOf).orElse(GENERAL) : field.group();
    }

    boolean isId() {
        return feature() == NetworkPackage.Literals.ASSET__ID;
    }

    /** Whether no two objects may have the same value. */
    boolean isKey() {
        return isId()
                || feature() == NetworkPackage.Literals.SCENARIO__NAME
                || feature() == NetworkPackage.Literals.STUDY__NAME
                || feature() == NetworkPackage.Literals.VOLTAGE_LEVEL__UN_KV;
    }

    boolean isFlag() {
        Class<?> type = meaning.feature().getEType().getInstanceClass();
        return type == boolean.class || type == Boolean.class;
    }

    @Nullable
    Object value(EObject owner) {
        return field.get(owner);
    }

    /** The value in the slot's unit. One that has no base yet comes as text with its own unit. */
    @Nullable
    Object shown(EObject owner) {
        Object value = value(owner);
        if (!rebased || !(value instanceof Double number)) {
            return value;
        }
        double percent = CommonBase.percent(field, owner, number);
        return Double.isFinite(percent)
                ? (Object) Double.valueOf(Numbers.rounded(percent, REBASED_DIGITS))
                : Numbers.exact(number) + " " + CommonBase.ownUnit(field);
    }

    String text(EObject owner) {
        String text = textOf(shown(owner));
        return meaning == field ? text : ScenarioEdits.valueText(meaning, text);
    }

    /** The text that all these objects have, or empty if they differ. */
    Optional<String> sharedText(List<? extends EObject> owners) {
        Object first = shown(owners.get(0));
        return owners.stream().allMatch(owner -> Objects.equals(first, shown(owner)))
                ? Optional.of(text(owners.get(0)))
                : Optional.empty();
    }

    private Optional<ValueSlot> asValueOf(List<EObject> changes) {
        List<Optional<Field>> meanings = changes.stream()
                .map(change -> ScenarioEdits.fieldOf((Change) change))
                .toList();
        long different = meanings.stream()
                .map(known -> known.map(Field::feature))
                .distinct()
                .count();
        return meanings.get(0).filter(known -> different == 1).map(known -> new ValueSlot(field, known));
    }
}
