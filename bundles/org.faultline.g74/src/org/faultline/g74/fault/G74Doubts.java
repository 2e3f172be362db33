package org.faultline.g74.fault;

import java.util.Set;
import org.faultline.study.Doubt;
import org.faultline.study.Doubt.Direction;
import org.faultline.study.Quantity;

/** The doubts that a result of G74 may carry. */
final class G74Doubts {
    static final Doubt NO_SLACK = new Doubt.Kind(
                    "no-slack",
                    Direction.NOT_CALCULATED,
                    "its island has generating plant but no slack, so there is no load flow to start from")
            .about();
    static final Doubt NO_NEGATIVE_SEQUENCE = new Doubt.Kind(
                    "no-negative-sequence",
                    Direction.NOT_CALCULATED,
                    "nothing passes negative-sequence current, which G74 does not cover")
            .about();
    static final Doubt UNDAMPED = new Doubt.Kind(
                    "undamped-offset",
                    Direction.MAY_BE_HIGH,
                    Set.of(Quantity.PEAK, Quantity.DC),
                    "no resistance or not an inductive impedance, so there is no X/R and the DC component is taken not to decay")
            .about();

    static final Doubt.Kind VOLTAGE_NOT_RESTORED = new Doubt.Kind(
            "voltage-not-restored",
            Doubt.Direction.MAY_BE_LOW,
            "the voltage falls by {detail} % as the far end opens; control that restores it would raise the currents as much");

    private G74Doubts() {}
}
