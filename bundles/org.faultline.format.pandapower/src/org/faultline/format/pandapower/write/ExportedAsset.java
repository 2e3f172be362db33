package org.faultline.format.pandapower.write;

import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.network.Asset;
import org.faultline.study.Trace;

/** A bus or element that is being written. It remembers which attributes were taken, so that the rest can be reported. */
final class ExportedAsset {
    private final Asset asset;
    private final ExportLosses losses;
    private final Set<String> taken = new HashSet<>();

    ExportedAsset(Asset asset, ExportLosses losses) {
        this.asset = asset;
        this.losses = losses;
    }

    Asset asset() {
        return asset;
    }

    /** Data for a calculation whose findings are of no interest here. What is missing comes out as NaN. */
    static DataReader quiet() {
        return new DataReader(new Findings(), Trace.NONE);
    }

    /** An attribute's value, without taking it. */
    @Nullable
    Object peek(String attribute) {
        return asset.eGet(asset.eClass().getEStructuralFeature(attribute));
    }

    boolean has(String attribute) {
        return asset.eIsSet(asset.eClass().getEStructuralFeature(attribute));
    }

    void take(String... attributes) {
        Collections.addAll(taken, attributes);
    }

    /** NaN if it is not given. */
    double number(String attribute) {
        take(attribute);
        return peek(attribute) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    /** A value whose absence means that there is none. */
    double orZero(String attribute) {
        double value = number(attribute);
        return Double.isNaN(value) ? 0 : value;
    }

    /** The value or, with a note, what Faultline takes in its place. */
    double or(String attribute, double fallback) {
        double value = number(attribute);
        if (Double.isNaN(value) && !Double.isNaN(fallback)) {
            note(attribute, "is not given, so " + Numbers.rounded(fallback, 6) + " is written");
            return fallback;
        }
        return value;
    }

    @Nullable
    String text(String attribute) {
        take(attribute);
        return (String) peek(attribute);
    }

    /** The attribute's value or, if it is not given, what follows from those that state the same in another way. */
    double orDerived(String attribute, DoubleSupplier derived, String... sources) {
        if (has(attribute)) {
            return number(attribute);
        }
        double value = derived.getAsDouble();
        if (Double.isFinite(value)) {
            converted(attribute, sources);
        }
        return value;
    }

    /** Takes attributes whose effect is written in another form. */
    void converted(String form, String... attributes) {
        for (String attribute : attributes) {
            if (has(attribute) && taken.add(attribute)) {
                note(attribute, "is converted to " + form);
            }
        }
    }

    void note(String attribute, String message) {
        losses.note(asset, attribute, message);
    }

    void warn(String attribute, String message) {
        losses.warn(asset, attribute, message);
    }

    /** Reports what was not taken. */
    void finish() {
        losses.leaveOutRest(asset, taken);
    }
}
