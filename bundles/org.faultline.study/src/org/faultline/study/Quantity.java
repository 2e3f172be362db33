package org.faultline.study;

import java.util.Locale;

/** A kind of short-circuit current, whatever a method calls it. */
public enum Quantity {
    /** The r.m.s. current at the start of the fault: I"k. */
    INITIAL,
    /** The highest instantaneous current: ip, or the peak make current. */
    PEAK,
    /** The r.m.s. current when the contacts part. */
    BREAKING,
    /** The DC component when the contacts part. */
    DC,
    /** The r.m.s. current once it has ceased to decay. */
    STEADY,
    /** The thermal equivalent current. */
    THERMAL;

    /** The text that stands for it in JSON and in plugin.xml, such as {@code peak}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
