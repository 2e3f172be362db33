package org.faultline.g74.plant;

/** The two states of the sources, between which the alternating current decays. */
public enum Period {
    SUBTRANSIENT("\""),
    TRANSIENT("'");

    private final String mark;

    Period(String mark) {
        this.mark = mark;
    }

    /** What follows the letter of a symbol. */
    public String mark() {
        return mark;
    }
}
