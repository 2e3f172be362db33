package org.faultline.format.cgmes;

/** An impedance, or an admittance. A part that is not known is NaN. */
record CimImpedance(double r, double x) {
    static final CimImpedance ZERO = new CimImpedance(0, 0);
    static final CimImpedance UNKNOWN = new CimImpedance(Double.NaN, Double.NaN);

    static CimImpedance of(CimObject item, String r, String x) {
        return new CimImpedance(item.number(r), item.number(x));
    }

    /** With 0 for a part that is not given. */
    static CimImpedance orZero(CimObject item, String r, String x) {
        return new CimImpedance(item.number(r, 0), item.number(x, 0));
    }

    double size() {
        return Math.hypot(r, x);
    }

    boolean isZero() {
        return r == 0 && x == 0;
    }

    /** Exporters write zeros for an impedance that they do not know. */
    CimImpedance unlessZero() {
        return isZero() ? UNKNOWN : this;
    }

    /** For equipment that must have a reactance, so that one of 0 is a placeholder whatever the resistance. */
    CimImpedance unlessResistive() {
        return x == 0 ? UNKNOWN : this;
    }

    CimImpedance plus(CimImpedance other) {
        return new CimImpedance(r + other.r, x + other.x);
    }

    CimImpedance times(double factor) {
        return new CimImpedance(r * factor, x * factor);
    }

    CimImpedance inverse() {
        return new CimImpedance(r, -x).times(1 / (r * r + x * x));
    }
}
