package org.faultline.g74.plant;

/**
 * What a study takes where an element's own data say nothing.
 *
 * @param generalLoad whether loads get equivalent motors
 * @param maximum whether it is for maximum currents, not minimum ones
 * @param overAllTaps whether transformers have their most onerous impedance across the tap range
 */
public record G74Conventions(
        boolean generalLoad, double converterK, double converterLimitPu, boolean maximum, boolean overAllTaps) {}
