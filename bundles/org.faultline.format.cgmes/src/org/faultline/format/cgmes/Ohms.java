package org.faultline.format.cgmes;

/** An impedance, or an admittance. A part that is not known is NaN. */
record Ohms(double r, double x) {
    static final Ohms ZERO = new Ohms(0, 0);
    static final Ohms UNKNOWN = new Ohms(Double.NaN, Double.NaN);

    static Ohms of(Item item, String r, String x) {
        return new Ohms(item.number(r), item.number(x));
    }

    /** With 0 for a part that is not given. */
    static Ohms orZero(Item item, String r, String x) {
        return new Ohms(item.number(r, 0), item.number(x, 0));
    }

    double size() {
        return Math.hypot(r, x);
    }

    boolean isZero() {
        return r == 0 && x == 0;
    }

    /** Exporters write zeros for an impedance that they do not know. */
    Ohms unlessZero() {
        return isZero() ? UNKNOWN : this;
    }

    /** For equipment that must have a reactance, so that one of 0 is a placeholder whatever the resistance. */
    Ohms unlessResistive() {
        return x == 0 ? UNKNOWN : this;
    }

    Ohms plus(Ohms other) {
        return new Ohms(r + other.r, x + other.x);
    }

    Ohms times(double factor) {
        return new Ohms(r * factor, x * factor);
    }

    Ohms inverse() {
        return new Ohms(r, -x).times(1 / (r * r + x * x));
    }
}
