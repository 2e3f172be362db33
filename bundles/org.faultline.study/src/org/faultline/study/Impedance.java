package org.faultline.study;

/** An impedance of one line conductor, at the network's frequency and the element's own voltage. */
public final class Impedance {
    /** No path for a current. */
    public static final Impedance OPEN = new Impedance(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    private final double resistanceOhm;
    private final double reactanceOhm;

    private Impedance(double resistanceOhm, double reactanceOhm) {
        this.resistanceOhm = resistanceOhm;
        this.reactanceOhm = reactanceOhm;
    }

    /** A resistance in series with a reactance, which is negative for a capacitor. They must not both be zero. */
    public static Impedance ofOhm(double resistanceOhm, double reactanceOhm) {
        return new Impedance(resistanceOhm, reactanceOhm);
    }

    public double rOhm() {
        return resistanceOhm;
    }

    public double xOhm() {
        return reactanceOhm;
    }

    /** As a derivation shows it, such as {@code 0.5 + j12.25}. */
    @Override
    public String toString() {
        return this == OPEN
                ? "∞"
                : Trace.text(resistanceOhm) + (reactanceOhm < 0 ? " − j" : " + j") + Trace.text(Math.abs(reactanceOhm));
    }
}
