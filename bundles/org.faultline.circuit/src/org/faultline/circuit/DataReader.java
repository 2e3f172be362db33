package org.faultline.circuit;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Field;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.network.Branch;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.numerics.Complex;
import org.faultline.study.Trace;

/** Reads an element's data for a calculation: lists what is missing, and says which defaults it takes. */
public record DataReader(Findings findings, Trace trace) {
    /** A branch's current comes from the difference of two voltages, each good to about 1e-15. Below this, that is 1 mA. */
    private static final double LEAST_OHM_PER_KV = 1e-9;

    /** For data whose findings are given elsewhere. */
    public static DataReader silent() {
        return new DataReader(new Findings(), Trace.NONE);
    }

    /** The value, or NaN and an error if it is not given. */
    public double required(Element element, String attribute, @Nullable Double value) {
        return required(element, attribute, value, "");
    }

    /** @param hint follows "is missing" in the message */
    public double required(Element element, String attribute, @Nullable Double value, String hint) {
        if (value != null) {
            return value;
        }
        missing(element, attribute, hint);
        return Double.NaN;
    }

    public void missing(Element element, String attribute, String hint) {
        findings.error(element, attribute, complaint(Field.named(element.eClass(), attribute), hint));
    }

    /** What is said of a field that is not given. */
    public static String complaint(Field field, String hint) {
        String what = field.label() + (field.symbol().isEmpty() ? "" : " " + field.symbol());
        return "is missing (" + what + ")" + (hint.isEmpty() ? "" : "; " + hint);
    }

    /** The value or, with a note, a default and the source that offers it. */
    public double orDefault(Element element, String attribute, @Nullable Double value, double fallback, String source) {
        if (value != null) {
            return value;
        }
        Field field = Field.named(element.eClass(), attribute);
        String taken = (Numbers.rounded(fallback, 6) + " " + field.unit()).strip();
        findings.info(element, attribute, "is not given, so " + taken + " is taken (" + source + ")");
        return trace.assumed(field.symbol().isEmpty() ? field.label() : field.symbol(), fallback, field.unit(), source);
    }

    /** Says what is done because an attribute is not given. */
    public void notGiven(Element element, String attribute, String consequence) {
        findings.info(element, attribute, "is not given, so " + consequence);
        trace.assumption(attribute + " is not given, so " + consequence + ".");
    }

    /** Says that a value is given in vain, unless it is empty or zero. */
    public void unused(Element element, String attribute, @Nullable Double value, String reason) {
        if (orZero(value) != 0) {
            findings.info(element, attribute, "is not used, since " + reason);
        }
    }

    /** The same for numbers that belong together. The first that is given is named, and the others with it. */
    public void unused(Element element, List<String> attributes, String reason) {
        List<String> given = attributes.stream()
                .filter(name -> element.eIsSet(element.eClass().getEStructuralFeature(name)))
                .toList();
        if (!given.isEmpty()) {
            String others = given.size() == 1 ? "" : " (nor " + String.join(", ", given.subList(1, given.size())) + ")";
            findings.info(element, given.get(0), "is not used" + others + ", since " + reason);
        }
    }

    /** A value whose absence means that there is none, such as a neutral resistor's. */
    public static double orZero(@Nullable Double value) {
        return value == null ? 0 : value;
    }

    /** A value that may be unknown. */
    public static double orNaN(@Nullable Double value) {
        return value == null ? Double.NaN : value;
    }

    /** Gives back a branch's series impedance, and warns if it is so small that rounding spoils the branch's own current. */
    public Complex series(Branch branch, Complex ohm) {
        Bus bus = branch.getFromBus();
        double size = Math.abs(ohm.re()) + Math.abs(ohm.im());
        if (bus != null && size > 0 && size < LEAST_OHM_PER_KV * orZero(bus.getUnKv())) {
            findings.warning(
                    branch,
                    "",
                    "has so small an impedance that rounding makes its own current and power, and those of switches beside it, inaccurate; use a closed switch with no impedance");
        }
        return ohm;
    }
}
