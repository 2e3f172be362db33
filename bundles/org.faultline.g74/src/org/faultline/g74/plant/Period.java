package org.faultline.g74.plant;

/** The two states of the sources, between which the alternating current decays. */
public enum Period {
    SUBTRANSIENT,
    TRANSIENT;

    /** What follows the letter of a symbol. */
    public String mark() {
        return this == SUBTRANSIENT ? "\"" : "'";
    }
}
