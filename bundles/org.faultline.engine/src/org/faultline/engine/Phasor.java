package org.faultline.engine;

/** An r.m.s. current or voltage. Both parts are NaN if it is not known. */
public record Phasor(double re, double im) {
    public double abs() {
        return Math.hypot(re, im);
    }

    /** Against the voltage of line L1 before the faults, at the place of the first. */
    public double degrees() {
        return Math.toDegrees(Math.atan2(im, re));
    }
}
