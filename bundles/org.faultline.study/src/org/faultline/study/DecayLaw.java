package org.faultline.study;

/**
 * How the current of one source falls during a three-phase fault. Several threads call it, and often. It must not use the
 * {@link ElementData} that it was made from, so read all values first.
 */
@FunctionalInterface
public interface DecayLaw {
    /**
     * The share of the initial current that is left, from 0 to 1.
     *
     * @param initialKa the initial current at the source's own terminals, above zero
     * @param timeS since the fault began; infinite for the steady state
     */
    double share(double initialKa, double timeS);
}
