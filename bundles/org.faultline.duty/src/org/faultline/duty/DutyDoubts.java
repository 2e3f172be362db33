package org.faultline.duty;

import java.util.Set;
import org.faultline.study.Doubt.Direction;
import org.faultline.study.Doubt.Kind;
import org.faultline.study.Quantity;

/** The doubts that duty adds to those of the currents. */
final class DutyDoubts {
    static final Kind NOT_RATED = new Kind("not-rated", Direction.NOT_CALCULATED, "not rated: {detail} is not given");
    static final Kind DATA_MISSING = new Kind("data-missing", Direction.NOT_CALCULATED, "data are missing");
    static final Kind NO_VALUE = new Kind("no-value", Direction.NOT_CALCULATED, "no value was found");
    static final Kind FAULT_NOT_GIVEN =
            new Kind("fault-not-given", Direction.NOT_CALCULATED, "{detail} gives no such fault");
    static final Kind QUANTITY_NOT_GIVEN = new Kind("quantity-not-given", Direction.NOT_CALCULATED, "{detail}");
    static final Kind BEHIND_OPEN_SWITCH = new Kind(
            "behind-open-switch",
            Direction.NOT_CALCULATED,
            "there is no fault level for {elements} behind the open switch");
    static final Kind BUSBAR_LEVEL = new Kind(
            "busbar-level-taken",
            Direction.MAY_BE_HIGH,
            "{detail} gives no currents through switches, so the whole busbar level is taken");
    static final Kind DC_ABOVE_RATED =
            new Kind("dc-above-rated", Direction.MAY_BE_LOW, Set.of(Quantity.DC), "the DC component of {detail}");
    static final Kind DELAYED_ZEROS = new Kind(
            "delayed-current-zeros",
            Direction.MAY_BE_LOW,
            Set.of(Quantity.DC),
            "the DC share is above 100 %, so current zeros may be delayed");

    static final Kind FAR_ENDS_CLOSED = new Kind(
            "far-ends-not-opened",
            Direction.MAY_BE_LOW,
            "{detail} gives no currents with the far end of a circuit open, when this switch may carry more");
    static final Kind ONE_OF_GROUP = new Kind("switch-of-one-unit", Direction.MAY_BE_LOW, "{detail}");
    static final Kind ONLY_INFEED = new Kind("only-infeed-of-busbar", Direction.MAY_BE_LOW, "{detail}");
    static final Kind DOUBLE_EARTH_LEFT_OUT = new Kind(
            "double-earth-fault-left-out",
            Direction.NOT_CALCULATED,
            "the network is unearthed or resonant-earthed, and its double earth fault needs the currents of k2e");

    static final Kind EXACT_OFFSET = new Kind("exact-offset-above-rating", Direction.MAY_BE_LOW, "{detail}");

    static final Kind UNLIKELY_RATING =
            new Kind("unlikely-rating", Direction.MAY_BE_LOW_OR_HIGH, "no real plant has this {detail}");

    private DutyDoubts() {}
}
