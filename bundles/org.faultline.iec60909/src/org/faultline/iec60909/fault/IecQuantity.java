package org.faultline.iec60909.fault;

import java.util.Locale;

/** A result that is calculated only if it is asked for. The initial current always is. */
public enum IecQuantity {
    IKSS,
    SKSS,
    IP,
    IB,
    IK,
    IDC,
    IBASYN,
    ITH,
    /** Whether the fault is near to a generator. */
    NEAR;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
