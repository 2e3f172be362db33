package org.faultline.study;

/**
 * A current into a bus, against the angle of the bus's voltage before the fault.
 *
 * @param activeKa in phase with that voltage; negative while the source consumes
 * @param reactiveKa lagging it; positive where it supports the voltage, as an overexcited generator's does
 */
public record InjectedCurrent(double activeKa, double reactiveKa) {}
