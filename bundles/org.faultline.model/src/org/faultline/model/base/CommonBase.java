package org.faultline.model.base;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Field;
import org.faultline.model.Numbers;
import org.faultline.model.Terminal;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;

/**
 * Impedances in per cent on 100 MVA (SP Energy Networks fault level policy, (1), (3) and (4)). The detail {@code base} of a
 * field's annotation says what its value refers to: {@code bus} for the nominal voltage at the element's first terminal, or the
 * name of a rated voltage or a rated power.
 */
public final class CommonBase {
    private static final double BASE_MVA = 100;
    private static final String BUS = "bus";
    private static final int STORED_DIGITS = 15;
    private static final Pattern PER_CENT =
            Pattern.compile("(.*?)\\h*%(/km)?(\\h*on\\h*100\\h*MVA)?\\h*", Pattern.CASE_INSENSITIVE);

    private CommonBase() {}

    /** Whether objects of this kind can have the field in per cent on 100 MVA. */
    public static boolean applies(Field field, EClass kind) {
        String base = baseOf(field);
        return base.equals(BUS) ? !Terminal.of(kind).isEmpty() : kind.getEStructuralFeature(base) != null;
    }

    /** The unit of the field on 100 MVA. */
    public static String unit(Field field) {
        return (isPerKm(field) ? "%/km" : "%") + " on 100 MVA";
    }

    /** The unit of the stored value, in words that cannot be taken for the other. */
    public static String ownUnit(Field field) {
        return isInOhms(field) ? field.unit() : field.unit() + " on rating";
    }

    /** A stored value in per cent on 100 MVA, or NaN if the object lacks the voltage or the rating. */
    public static double percent(Field field, EObject owner, double value) {
        return value / onePercent(field, owner);
    }

    /**
     * Reads a value as {@link Field#parse} does, and also one that ends in {@link #unit} or {@link #ownUnit}. In a field in
     * ohms, the per cent sign is enough.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static @Nullable Object parse(Field field, EObject owner, String text) {
        if (!applies(field, owner.eClass())) {
            return field.parse(text);
        }
        if (text.endsWith(ownUnit(field))) {
            return Numbers.parse(
                    text.substring(0, text.length() - ownUnit(field).length()));
        }
        Matcher parts = PER_CENT.matcher(text);
        if (!parts.matches() || parts.group(2) != null && !isPerKm(field)) {
            return field.parse(text);
        }
        double percent = Numbers.parse(parts.group(1));
        if (!isInOhms(field) && parts.group(3) == null) {
            throw new IllegalArgumentException("'" + text + "' has no base; write '" + parts.group(1) + " "
                    + unit(field) + "', or a value in '" + ownUnit(field) + "'");
        }
        double one = onePercent(field, owner);
        if (Double.isNaN(one)) {
            String needed = baseOf(field).equals(BUS)
                    ? "a bus with a nominal voltage"
                    : "the "
                            + Field.named(owner.eClass(), baseOf(field)).label().replace("Rated", "rated");
            throw new IllegalArgumentException("per cent on 100 MVA needs " + needed + " first");
        }
        return Numbers.parse(Numbers.rounded(percent * one, STORED_DIGITS));
    }

    /** One per cent on 100 MVA in the field's own unit: (4) for ohms, and (1) for a value on a rating. */
    private static double onePercent(Field field, EObject owner) {
        double base = baseValue(field, owner);
        if (isInOhms(field)) {
            return base * base / BASE_MVA / 100;
        }
        return base / BASE_MVA / (field.unit().equals("%") ? 1 : 100);
    }

    private static double baseValue(Field field, EObject owner) {
        Object value;
        if (baseOf(field).equals(BUS)) {
            Bus bus = Terminal.of(owner.eClass()).get(0).bus((Element) owner);
            value = bus == null ? null : bus.getUnKv();
        } else {
            EStructuralFeature rating = owner.eClass().getEStructuralFeature(baseOf(field));
            value = rating == null ? null : owner.eGet(rating);
        }
        return value instanceof Double number && number > 0 ? number : Double.NaN;
    }

    private static String baseOf(Field field) {
        return Objects.requireNonNullElse(EcoreUtil.getAnnotation(field.feature(), Field.ANNOTATION, "base"), "");
    }

    private static boolean isInOhms(Field field) {
        return field.unit().startsWith("Ω");
    }

    private static boolean isPerKm(Field field) {
        return field.unit().endsWith("/km");
    }
}
