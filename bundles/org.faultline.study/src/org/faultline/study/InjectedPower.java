package org.faultline.study;

/** The power of all three phases into a bus, whatever its voltage. What is consumed is negative. */
public record InjectedPower(double mw, double mvar) {}
