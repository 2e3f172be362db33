package org.faultline.g74.plant;

/**
 * What a study takes where an element's own data say nothing.
 *
 * @param generalLoad whether loads get equivalent motors
 */
public record G74Conventions(boolean generalLoad, double converterK, double converterLimitPu) {}
