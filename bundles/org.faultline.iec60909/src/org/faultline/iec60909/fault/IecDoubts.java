package org.faultline.iec60909.fault;

import java.util.Set;
import org.faultline.study.Doubt;
import org.faultline.study.Doubt.Direction;
import org.faultline.study.Quantity;

/** The doubts that a result of IEC 60909-0 may carry. */
public final class IecDoubts {
    static final Doubt NOT_SUPPLIED_AT_MINIMUM = of(
            "not-supplied-at-minimum",
            Direction.NOT_CALCULATED,
            "not supplied: no source that counts for minimum currents is connected");
    static final Doubt NO_VOLTAGE_SOURCE = of(
            "no-voltage-source",
            Direction.MAY_BE_HIGH,
            "no feeder or synchronous machine holds the voltage of this island");
    static final Doubt MOTORS_ALONE = of(
            "motors-alone",
            Direction.MAY_BE_HIGH,
            "not supplied, but fed by motors: the values hold just after the supply is lost, while they still turn");
    static final Doubt NO_NEGATIVE_SEQUENCE = of(
            "no-negative-sequence",
            Direction.NOT_CALCULATED,
            "no source passes negative-sequence current, which IEC 60909-0 does not cover");
    static final Doubt CONVERTERS_ALONE = of(
            "converters-alone",
            Direction.NOT_CALCULATED,
            "fed by full converters alone, for which IEC 60909-0 gives only the three-phase current");
    static final Doubt REACTANCES_CANCEL = of(
            "reactances-cancel",
            Direction.NOT_CALCULATED,
            "no solution: inductive and capacitive reactances cancel in this island");
    static final Doubt CAPACITIVE_IMPEDANCE = new Doubt.Kind(
                    "capacitive-impedance",
                    Direction.MAY_BE_LOW_OR_HIGH,
                    Set.of(Quantity.PEAK, Quantity.DC, Quantity.THERMAL),
                    "the impedance is capacitive or has a negative resistance, which IEC 60909-0 does not cover; its formulas are"
                            + " applied with no decay of the offset, unless the exact one is taken")
            .about();
    static final Doubt CONVERTERS_AT_SWITCH = of(
            "busbar-level-taken",
            Direction.MAY_BE_HIGH,
            "fed by full converters alone, so the whole busbar level is taken");
    public static final Doubt STEADY_OF_TOTAL = new Doubt.Kind(
                    "steady-of-total-only",
                    Direction.NOT_CALCULATED,
                    Set.of(Quantity.STEADY),
                    "the fault is multiple-fed, so IEC 60909-0 gives Ik only for its total")
            .about();
    static final Doubt.Kind TRANSIENT_HEAT = new Doubt.Kind(
            "transient-heat-left-out",
            Direction.MAY_BE_LOW,
            Set.of(Quantity.THERMAL),
            "Ik is so low that Annex A leaves out most of the machine's transient current, so Ith errs low: see the method thermal");

    static final Doubt.Kind DC_HEAT = new Doubt.Kind(
            "dc-heat-left-out",
            Direction.MAY_BE_LOW,
            Set.of(Quantity.THERMAL),
            "the DC component lasts longer than κ shows, so Ith is too low: the real resistances give about {detail} % more");
    static final Doubt.Kind STEADY_DECAY = new Doubt.Kind(
            "steady-decay-left-out",
            Direction.MAY_BE_HIGH,
            Set.of(Quantity.STEADY, Quantity.THERMAL),
            "IEC 60909-0, (91) to (95), leaves out the generators' decay, so the minimum Ik is too high: it may fall to {detail}");
    static final Doubt.Kind CONVERTER_VOLTAGE = new Doubt.Kind(
            "converter-voltage-impossible",
            Direction.MAY_BE_HIGH,
            "full converters are taken as ideal current sources, and would need a voltage that they cannot hold");

    static final Doubt.Kind PARTLY_INSIDE_UNIT = new Doubt.Kind(
            "partly-inside-unit",
            Direction.MAY_BE_LOW_OR_HIGH,
            "only some of the faults lie inside the power station unit of {elements}, and the first one decides its correction factors");

    static final Doubt.Kind DC_BY_METHOD_C = new Doubt.Kind(
            "dc-above-exact",
            Direction.MAY_BE_HIGH,
            Set.of(Quantity.DC),
            "the sources feed independently, but iDC is not the sum of their own, as with parallel impedances; the exact value is {detail} kA");

    private IecDoubts() {}

    private static Doubt of(String code, Direction direction, String wording) {
        return new Doubt.Kind(code, direction, wording).about();
    }
}
