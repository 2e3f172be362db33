package org.faultline.ui.entry;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Field;
import org.faultline.model.base.CommonBase;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Change;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkPackage;
import org.faultline.model.network.Scenario;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.NetworkParts;

/** Checks what a user enters, and writes it into the network. The properties and the tables share these rules. */
final class EntryRules {
    private static final Pattern PLAIN = Pattern.compile("[+\\-−]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern GROUPED = Pattern.compile("[+-]?[\\d.,]*\\d[\\d.,'’\\h]*");

    private EntryRules() {}

    /** Why the objects cannot take this text, or empty if they can. */
    static String problem(Document document, List<? extends EObject> owners, ValueSlot slot, String text) {
        try {
            owners.forEach(owner -> read(document, owner, slot, text));
            return "";
        } catch (IllegalArgumentException e) {
            return Objects.toString(e.getMessage(), "This cannot be read");
        }
    }

    /** Gives the objects this text as one undo step. Returns why it did not, or empty if it did. */
    static String enter(Document document, List<? extends EObject> owners, ValueSlot slot, String text) {
        String problem = problem(document, owners, slot, text);
        if (problem.isEmpty()) {
            Optional<Scenario> active = ScenarioEdits.active(document);
            document.edit(
                    "Set " + slot.label(),
                    () -> owners.forEach(
                            owner -> write(document.network(), owner, slot, read(document, owner, slot, text))));
            active.ifPresent(scenario ->
                    document.studies().setSetup(document.studies().setup().withScenario(scenario.getName())));
        }
        return problem;
    }

    /**
     * The value to store for a text.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    static @Nullable Object read(Document document, EObject owner, ValueSlot slot, String text) {
        if (slot.rebased() && text.strip().equals(slot.text(owner))) {
            // What is shown is rounded, and must not replace what is stored.
            return slot.value(owner);
        }
        Object value = valueOf(document, owner, slot, text);
        if (slot.meaning() != slot.field()) {
            return value instanceof Enumerator literal
                    ? literal.getLiteral()
                    : value instanceof Boolean ? value.toString() : ValueSlot.textOf(value);
        }
        String problem = conflict(document, owner, slot, value);
        if (!problem.isEmpty()) {
            throw new IllegalArgumentException(problem);
        }
        return value;
    }

    /** Stores a value from {@link #read}, and unsets what it excludes. Call it within an edit. */
    static void write(Network network, EObject owner, ValueSlot slot, @Nullable Object value) {
        if (Objects.equals(value, slot.value(owner))) {
            return;
        }
        if (slot.isId()) {
            NetworkParts.rename(network, (Asset) owner, ValueSlot.textOf(value));
        } else if (slot.feature() == NetworkPackage.Literals.SCENARIO__NAME) {
            ScenarioEdits.rename(network, (Scenario) owner, ValueSlot.textOf(value));
        } else {
            slot.field().set(owner, value);
            if (owner instanceof Change change && slot.feature() != NetworkPackage.Literals.CHANGE__VALUE) {
                ScenarioEdits.takeBaseValue(change);
            }
        }
    }

    /** Whether two fields state the same thing in different ways. */
    static boolean exclude(Field one, Field other) {
        return one.excluded().contains(other.feature()) || other.excluded().contains(one.feature());
    }

    private static @Nullable Object valueOf(Document document, EObject owner, ValueSlot slot, String given) {
        Field field = slot.meaning();
        String text = given.strip();
        if (field.feature() instanceof EReference reference) {
            return text.isEmpty() ? null : find(document, reference.getEReferenceType(), given);
        }
        if (!NetworkParts.textProblem(text).isEmpty()) {
            throw new IllegalArgumentException(NetworkParts.textProblem(text));
        }
        Object value = field.isNumber() && !text.isEmpty() ? numberOf(owner, slot, text) : field.parse(text);
        if (value instanceof Number number && !field.range().contains(number.doubleValue())) {
            throw new IllegalArgumentException("The value " + field.range().complaint(number.doubleValue()));
        }
        return value;
    }

    private static @Nullable Object numberOf(EObject owner, ValueSlot slot, String text) {
        Matcher parts = DecimalSign.WITH_UNIT.matcher(text);
        String typed = parts.matches()
                ? withPoint(parts.group(1)) + " " + parts.group(2)
                : withPoint(text) + (slot.rebased() ? " " + slot.unit() : "");
        return CommonBase.parse(slot.meaning(), owner instanceof Change change ? change.getTarget() : owner, typed);
    }

    private static Asset find(Document document, EClass kind, String text) {
        return Stream.of(text, text.strip())
                .flatMap(id -> document.asset(id).filter(asset -> id.equals(asset.getId())).stream())
                .filter(kind::isInstance)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "No " + DisplayNames.lower(Field.labelOf(kind)) + " has the id '" + text + "'"));
    }

    /** A lone comma is the decimal sign, unless it may part thousands. */
    private static String withPoint(String text) {
        String number = text.replace(',', '.');
        if (DecimalSign.hasDoubtfulComma(text)) {
            throw new IllegalArgumentException(
                    "Write " + number + " or " + text.replace(",", "") + ", since '" + text + "' could be either");
        }
        if (PLAIN.matcher(number).matches()) {
            return number;
        }
        if (GROUPED.matcher(text).matches()) {
            throw new IllegalArgumentException(
                    "Write '" + text + "' with one decimal sign and no thousands separators");
        }
        return text;
    }

    /** What is wrong with a value in view of the rest of the network, or empty. */
    private static String conflict(Document document, EObject owner, ValueSlot slot, @Nullable Object value) {
        EStructuralFeature feature = slot.feature();
        if (slot.isId()) {
            return NetworkParts.idProblem(document, (Asset) owner, ValueSlot.textOf(value));
        }
        if (slot.isKey()) {
            if (value == null) {
                return "A value is needed";
            }
            var siblings = (List<?>) document.network().eGet(owner.eContainmentFeature());
            boolean taken = siblings.stream()
                    .anyMatch(other -> other != owner && value.equals(((EObject) other).eGet(feature)));
            return taken
                    ? "Another " + DisplayNames.lower(Field.labelOf(owner.eClass())) + " has '"
                            + ValueSlot.textOf(value) + "'"
                    : "";
        }
        if (feature == NetworkPackage.Literals.CHANGE__TARGET && value == null) {
            return "A bus or an element is needed";
        }
        if (feature == NetworkPackage.Literals.CHANGE__ATTRIBUTE && ((Change) owner).getTarget() != null) {
            Field.named(((Change) owner).getTarget().eClass(), ValueSlot.textOf(value));
        }
        return value == owner ? "It cannot refer to itself" : "";
    }
}
