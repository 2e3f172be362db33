package org.faultline.ui.entry;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Field;
import org.faultline.model.Numbers;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Change;
import org.faultline.model.network.VoltageLevel;
import org.faultline.ui.document.NetworkParts;

/** Names of things in the words of the user. */
final class DisplayNames {
    private static final Pattern HUMP = Pattern.compile("(?<=[a-z])(?=[A-Z])");

    private DisplayNames() {}

    /** Turns {@code salientPole} into "Salient pole", and {@code hv} into "HV". */
    static String readable(String literal) {
        return literal.length() <= 2
                ? literal.toUpperCase(Locale.ROOT)
                : sentence(lower(HUMP.matcher(literal).replaceAll(" ")));
    }

    static String sentence(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** A finding's message where its field is in sight: it need not repeat the label, and names other fields by theirs. */
    static String besideField(String message, EClass kind) {
        String text = message.replaceFirst("^is missing \\(.*?\\)(?=;|$)", "is missing");
        for (Field field : Field.withAttached(kind)) {
            if (!field.name().matches("[a-z]+")) {
                text = text.replaceAll(
                        "(?<![\\w'])" + field.name() + "\\b", Matcher.quoteReplacement("“" + field.label() + "”"));
            }
        }
        return sentence(text);
    }

    static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    static String plural(EClass kind) {
        String label = Field.labelOf(kind);
        return label.endsWith("y") ? label.replaceFirst("y$", "ies") : label + (label.matches(".*(s|ch)") ? "es" : "s");
    }

    /** Such as "1 bus" or "4 lines". */
    static String count(int count, EClass kind) {
        return count + " " + lower(count == 1 ? Field.labelOf(kind) : plural(kind));
    }

    /** What a list calls an object. */
    static String name(EObject object) {
        if (object instanceof Asset asset) {
            return NetworkParts.label(asset);
        }
        if (object instanceof VoltageLevel level) {
            return voltage(level.getUnKv());
        }
        if (object instanceof Change change) {
            return ScenarioEdits.describe(change);
        }
        EStructuralFeature name = object.eClass().getEStructuralFeature("name");
        return name == null || !object.eIsSet(name)
                ? Field.labelOf(object.eClass())
                : ValueSlot.textOf(object.eGet(name));
    }

    /** What a heading calls one object or several. */
    static String title(List<? extends EObject> objects) {
        EClass kind = objects.get(0).eClass();
        if (objects.size() > 1) {
            return objects.stream().allMatch(object -> object.eClass() == kind)
                    ? count(objects.size(), kind)
                    : objects.size() + " objects of different kinds";
        }
        String name = name(objects.get(0));
        return name.equals(Field.labelOf(kind)) ? name : Field.labelOf(kind) + " " + name;
    }

    static String voltage(@Nullable Double kv) {
        return kv == null ? "No voltage" : Numbers.exact(kv) + " kV";
    }

    /** The words of a search, in lower case. */
    static List<String> split(String search) {
        return search.isBlank() ? List.of() : List.of(lower(search).strip().split("\\s+"));
    }

    static boolean hasAll(String text, List<String> words) {
        return words.isEmpty() || words.stream().allMatch(lower(text)::contains);
    }

    /** The first of "base", "base 2", "base 3" and so on that is not taken. */
    static String free(String base, Collection<? extends EObject> others) {
        Set<String> taken = others.stream().map(DisplayNames::name).collect(Collectors.toSet());
        String name = base;
        for (int number = 2; taken.contains(name); number++) {
            name = base + " " + number;
        }
        return name;
    }
}
