package org.faultline.model.check;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.impl.BasicEObjectImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.model.Field;
import org.faultline.model.Numbers;
import org.faultline.model.Range;

/** Checks what the metamodel declares: each number's range and likely size, and alternatives that exclude each other. */
final class FieldRules {
    private static final Map<EClass, Rule[]> RULES = new ConcurrentHashMap<>();
    private static final Pattern INTERVAL = Pattern.compile("\\[(\\d+(?:\\.\\d+)?),(\\d+(?:\\.\\d+)?)?[\\])]");

    /** Features go by number, since this runs over every value of a network before each calculation. */
    private record Rule(Field field, int featureId, Range range, double[] likely, int[] excludedIds) {}

    private FieldRules() {}

    /** Passes each attribute at fault, with the cause, to {@code problems}. */
    static void check(EObject object, BiConsumer<String, String> problems, UnitSlips slips) {
        // Calls through the class are faster than through its interfaces.
        var values = (BasicEObjectImpl) object;
        Rule[] known = RULES.get(values.eClass());
        for (Rule rule : known != null ? known : RULES.computeIfAbsent(values.eClass(), FieldRules::rulesOf)) {
            Object value = values.eGet(rule.featureId(), false, false);
            if (value == null) {
                continue;
            }
            if (value instanceof Double number) {
                checkRange(rule, number, problems, slips);
            } else if (value instanceof Integer number) {
                checkRange(rule, number, problems, slips);
            }
            for (int other : rule.excludedIds()) {
                if (other > rule.featureId() && values.eIsSet(other)) {
                    String name = object.eClass().getEStructuralFeature(other).getName();
                    problems.accept(rule.field().name(), "is given together with " + name + "; give only one of them");
                }
            }
        }
    }

    private static void checkRange(Rule rule, double value, BiConsumer<String, String> problems, UnitSlips slips) {
        if (!rule.range().contains(value)) {
            problems.accept(rule.field().name(), rule.range().complaint(value));
        } else if (UnitSlips.isOutside(value, rule.likely()[0], rule.likely()[1])) {
            slips.outside(rule.field(), value, rule.likely()[0], rule.likely()[1]);
        }
    }

    /** The ends of the detail {@code likely}, an interval such as {@code [0.04,0.6]} or {@code [5,)}. */
    private static double[] likelyOf(Field field) {
        String text =
                Objects.requireNonNullElse(EcoreUtil.getAnnotation(field.feature(), Field.ANNOTATION, "likely"), "");
        Matcher ends = INTERVAL.matcher(text);
        return ends.matches()
                ? new double[] {
                    Numbers.parse(ends.group(1)), ends.group(2) == null ? UnitSlips.ANY : Numbers.parse(ends.group(2))
                }
                : new double[] {0, UnitSlips.ANY};
    }

    private static Rule[] rulesOf(EClass type) {
        return Field.of(type).stream()
                .filter(field -> field.isNumber() || !field.excluded().isEmpty())
                .map(field -> new Rule(
                        field,
                        type.getFeatureID(field.feature()),
                        field.range(),
                        likelyOf(field),
                        field.excluded().stream().mapToInt(type::getFeatureID).toArray()))
                .toArray(Rule[]::new);
    }
}
