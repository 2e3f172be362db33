package org.faultline.model.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Field;
import org.faultline.model.Finding;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.network.Asset;

/**
 * Collects values that no real plant has, and that a slip of a hundred or a thousand would explain. Only sizes are judged, and
 * zero always passes. Nothing is allocated for a likely value, since every value of a network comes by before each calculation.
 */
final class UnitSlips {
    /** The bound on a side where there is none. */
    static final double ANY = Double.POSITIVE_INFINITY;

    /** By unit, the one that is a thousand times smaller. */
    private static final Map<String, String> SMALLER = Map.ofEntries(
            Map.entry("kA", "amperes"),
            Map.entry("kV", "volts"),
            Map.entry("MVA", "kVA"),
            Map.entry("MW", "kW"),
            Map.entry("Mvar", "kvar"),
            Map.entry("kW", "watts"),
            Map.entry("km", "metres"),
            Map.entry("m", "mm"),
            Map.entry("s", "ms"),
            Map.entry("Ω", "mΩ"),
            Map.entry("Ω/km", "mΩ/km"),
            Map.entry("nF/km", "pF/km"));

    /** By unit, the one that is a thousand times larger. */
    private static final Map<String, String> LARGER = Map.of(
            "MVA", "GVA", "kW", "MW", "mm", "metres", "m", "km", "ms", "seconds", "Ω/km", "Ω/m", "nF/km", "µF/km");

    /** @param isRelative whether it is judged beside another value of its asset, which may be the wrong one */
    private record Slip(Finding finding, boolean isRelative) {}

    private final List<Slip> slips = new ArrayList<>();
    private @Nullable Asset asset;
    private String place = "";

    /** Takes the values of an asset from here on. Those of one that is out of service are let be. */
    void turnTo(Asset next) {
        asset = next;
    }

    /** Takes values of the network itself, with the words that lead their messages. */
    void turnTo(String lead) {
        asset = null;
        place = lead;
    }

    /** A value outside the bounds that its field declares. */
    void outside(Field field, double value, double low, double high) {
        add(field, value, low, high, "Real plant has", false);
    }

    /** Judges a value by bounds that hold at a nominal voltage. */
    void at(double unKv, String attribute, @Nullable Double value, double low, double high) {
        if (value != null && isOutside(value, low, high) && unKv > 0) {
            add(field(attribute), value, low, high, "At " + Numbers.exact(unKv) + " kV, real plant has", false);
        }
    }

    /**
     * Judges a value by its ratio to a reference, unless that is zero or NaN.
     *
     * @param others the attributes from which the reference comes
     */
    void beside(String others, double reference, String attribute, @Nullable Double value, double low, double high) {
        if (value != null && reference > 0 && isOutside(value, low * reference, high * reference)) {
            add(
                    field(attribute),
                    value,
                    low * reference,
                    high * reference,
                    "With this " + others + ", real plant has",
                    true);
        }
    }

    /** A value that has a cause of its own to be named. */
    void say(String attribute, String message) {
        add(attribute, message, false);
    }

    /** Adds the slips, but for those that follow from another slip or from what the findings say already. */
    void report(Findings findings) {
        if (slips.isEmpty()) {
            return;
        }
        Set<List<String>> said = new HashSet<>();
        Set<String> doubted = new HashSet<>();
        for (Finding finding : findings.list()) {
            if (finding.severity() != Severity.INFO && !finding.attribute().isEmpty()) {
                said.add(List.of(finding.id(), finding.attribute()));
                if (finding.severity() == Severity.ERROR || finding.attribute().endsWith("Kv")) {
                    doubted.add(finding.id());
                }
            }
        }
        slips.stream()
                .filter(slip -> !slip.isRelative())
                .forEach(slip -> doubted.add(slip.finding().id()));
        for (Slip slip : slips) {
            Finding finding = slip.finding();
            if (finding.id().isEmpty()
                    || !(slip.isRelative() && doubted.contains(finding.id()))
                            && said.add(List.of(finding.id(), finding.attribute()))) {
                findings.add(finding);
            }
        }
    }

    /** Adds the slips only if the findings doubt no rating yet, since one wrong rating makes those around it look wrong. */
    void reportAlone(Findings findings) {
        if (!slips.isEmpty()
                && findings.list().stream()
                        .noneMatch(finding -> finding.severity() != Severity.INFO
                                && finding.attribute().matches("sr\\w*Mva|[is]kssMax\\w+|\\w+Kv"))) {
            report(findings);
        }
    }

    static boolean isOutside(double value, double low, double high) {
        double size = Math.abs(value);
        return size > high || size < low && size > 0;
    }

    /** The size of a value, or NaN. */
    static double size(@Nullable Double value) {
        return value == null ? Double.NaN : Math.abs(value);
    }

    private Field field(String attribute) {
        return Field.named(Objects.requireNonNull(asset).eClass(), attribute);
    }

    private void add(Field field, double value, double low, double high, String lead, boolean isRelative) {
        String unit = field.unit().isEmpty() || field.unit().equals("°") ? field.unit() : " " + field.unit();
        String bounds =
                Math.abs(value) > high ? "at most " + Numbers.rounded(high, 2) : "at least " + Numbers.rounded(low, 2);
        add(
                field.name(),
                "is " + Numbers.rounded(value, 6) + unit + "; " + question(field.unit(), value, low, high) + " " + lead
                        + " " + bounds + unit,
                isRelative);
    }

    private void add(String attribute, String message, boolean isRelative) {
        Asset owner = asset;
        if (owner == null) {
            slips.add(new Slip(new Finding(Severity.WARNING, "", "", place + attribute + " " + message), false));
        } else if (owner.isInService()) {
            String id = Objects.requireNonNullElse(owner.getId(), "");
            slips.add(new Slip(new Finding(Severity.WARNING, id, attribute, message), isRelative));
        }
    }

    private static String question(String unit, double value, double low, double high) {
        String other = null;
        if (Math.abs(value) > high) {
            other = unit.equals("p.u.") && !isOutside(value / 100, low, high)
                    ? "per cent"
                    : isOutside(value / 1000, low, high) ? null : SMALLER.get(unit);
        } else if (unit.equals("%")) {
            other = isOutside(value * 100, low, high) ? null : "per unit";
        } else if (!isOutside(value * 1000, low, high)) {
            other = LARGER.get(unit);
        }
        return other != null
                ? "is it in " + other + "?"
                : unit.equals("p.u.") || unit.equals("%") ? "is its base right?" : "is that meant?";
    }
}
