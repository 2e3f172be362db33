package org.faultline.earth.layout;

import static org.faultline.study.Doubt.Direction.MAY_BE_HIGH;
import static org.faultline.study.Doubt.Direction.MAY_BE_LOW;
import static org.faultline.study.Doubt.Direction.MAY_BE_LOW_OR_HIGH;
import static org.faultline.study.Doubt.Direction.NOT_CALCULATED;

import java.util.Set;
import java.util.stream.Stream;
import org.faultline.model.network.Asset;
import org.faultline.study.Doubt;
import org.faultline.study.Notes;
import org.faultline.study.Quantity;

/** The doubts that a result of IEC 60909-3 may carry. Where one has several causes, the place that finds it has the words. */
public enum EarthDoubt {
    LOW_VOLTAGE("low-voltage", NOT_CALCULATED, "IEC 60909-3 does not cover low voltage"),
    ISOLATED(
            "isolated-neutral",
            NOT_CALCULATED,
            "no earthed neutral, so only a double earth fault matters; see the method double-earth"),
    INNER_LINE("line-within-station", NOT_CALCULATED),
    NO_GEOMETRY(
            "cable-without-geometry",
            NOT_CALCULATED,
            "clause 8 does not cover a cable with only a maker's reduction factor"),
    NO_ELECTRODE("no-electrode", NOT_CALCULATED),
    NO_DATA("earthing-data-missing", NOT_CALCULATED, "the currents through earth need earthing data"),
    NO_DOUBLE_FAULT("no-double-earth-fault", NOT_CALCULATED),
    SHORT_CABLE("short-cable", MAY_BE_LOW_OR_HIGH),
    SHORT_CHAIN("short-chain-of-towers", MAY_BE_LOW_OR_HIGH),
    UNEQUAL_FOOTINGS("unequal-footings", MAY_BE_LOW_OR_HIGH),
    BARE_JOINT("joint-not-earthed", MAY_BE_LOW_OR_HIGH),
    NO_TRANSFER("sheath-transfer-left-out", MAY_BE_LOW_OR_HIGH),
    INDUCTION(
            "induction-left-out",
            MAY_BE_LOW_OR_HIGH,
            "{elements} are coupled, and what one induces in the other's earth wires or sheaths is left out; on shared towers give towersOf"),
    EARTHED_CIRCUIT(
            "earthed-circuit-transfer",
            MAY_BE_LOW_OR_HIGH,
            "{elements} is earthed at both ends, and the potential that its conductors pass from grid to grid is left out"),
    STAR_POINTS(
            "star-points-left-out", MAY_BE_LOW_OR_HIGH, "the star points pass up to {detail} kA, which (4) leaves out"),
    ONE_SHEATH(
            "single-core-closed-form",
            MAY_BE_LOW,
            "the standard's formulas for single-core cables can give I_EF and U_E less than half of those of the explicit solution"),
    CABLE_LEFT_OUT(
            "cable-faults-left-out",
            MAY_BE_LOW,
            "faults along {elements} are left out, since it has only a maker's reduction factor"),
    ABOVE_VOLTAGE("above-driving-voltage", MAY_BE_HIGH, "{detail} out of the fault's loop"),
    NO_DECAY(
            "decay-left-out",
            MAY_BE_HIGH,
            "near to a generator or motor, so IbEE and IkEE by (12) are upper bounds",
            Quantity.BREAKING,
            Quantity.STEADY);

    private final Doubt.Kind kind;

    EarthDoubt(String code, Doubt.Direction direction) {
        this(code, direction, "{detail}");
    }

    EarthDoubt(String code, Doubt.Direction direction, String wording, Quantity... quantities) {
        kind = new Doubt.Kind(code, direction, Set.of(quantities), wording);
    }

    /** What a result inherits from one that it is built on: the doubts, without the remarks. */
    public static Notes among(Notes notes) {
        return notes.doubts().stream().map(Notes::of).reduce(Notes.NONE, Notes::with);
    }

    public Notes about(Asset... assets) {
        return saying("", assets);
    }

    public Notes saying(String detail, Asset... assets) {
        return Notes.of(kind.about(Stream.of(assets).map(Asset::getId).toList(), detail));
    }
}
