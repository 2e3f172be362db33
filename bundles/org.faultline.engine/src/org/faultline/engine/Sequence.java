package org.faultline.engine;

/** The symmetrical components. */
public enum Sequence {
    POSITIVE,
    NEGATIVE,
    ZERO
}
