package org.faultline.earth.layout;

import static org.faultline.study.Doubt.Direction.MAY_BE_HIGH;
import static org.faultline.study.Doubt.Direction.MAY_BE_LOW;
import static org.faultline.study.Doubt.Direction.MAY_BE_LOW_OR_HIGH;
import static org.faultline.study.Doubt.Direction.NOT_CALCULATED;

import java.util.Set;
import java.util.stream.Stream;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Line;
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
    GRIDS_LEFT_OUT("grids-left-out-of-sheath-loop", MAY_BE_HIGH),
    NO_NEIGHBOUR(
            "neighbour-data-missing",
            MAY_BE_LOW_OR_HIGH,
            "{elements} lacks earthing data, so the potential that it passes on is left out"),
    FAULTS_LEFT_OUT(
            "faults-left-out",
            MAY_BE_LOW,
            "the search for the worst fault stops at {elements}, for lack of earthing or zero-sequence data"),
    GRIDS_OVERLAP(
            "grids-overlap",
            MAY_BE_LOW_OR_HIGH,
            "the grids of {elements} lie so near that each raises the other through the soil, which is left out"),
    TOWERS_TWICE(
            "towers-counted-twice",
            MAY_BE_LOW,
            "{elements} have the same ends and length, and each has its own towers; if they are one double circuit, give towersOf"),
    IDLE_LINE(
            "idle-line-left-out",
            MAY_BE_LOW_OR_HIGH,
            "{elements} is out of service, and left out with the earth wires or sheaths that would pass on potential"),
    NO_ANGLE(
            "reduction-angle-missing",
            MAY_BE_LOW,
            "{elements} has no reductionDegree, so the currents in its earth wires or sheaths are the least that its factor allows"),
    BOTH_ENDS(
            "cable-fed-from-both-ends",
            MAY_BE_LOW,
            "{elements} is fed from both ends, and its currents may be higher with one end switched off"),
    SHEATH_ENDS(
            "sheath-ends-at-zero",
            MAY_BE_LOW,
            "the closed forms give the sheath's potential with both stations at 0 V"),
    INDUCTION(
            "induction-left-out",
            MAY_BE_LOW_OR_HIGH,
            "{elements} are coupled, and what one induces in the other's earth wires or sheaths is left out; on shared towers give towersOf"),
    EARTHED_CIRCUIT(
            "earthed-circuit-transfer",
            MAY_BE_LOW_OR_HIGH,
            "{elements} is earthed at both ends, and the potential that its conductors pass from grid to grid is left out"),
    REACTION(
            "potential-drives-current",
            MAY_BE_LOW,
            "with the currents that the potentials themselves drive through star points and lines, which IEC 60909-3 leaves out, UE is {detail}"),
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

    /** The remark about a fault along a line with parallel circuits. */
    public static String oneCircuit(Line line) {
        return "the fault lies on one of the " + line.getParallel() + " parallel circuits of " + line.getId();
    }

    public boolean is(Doubt doubt) {
        return doubt.kind().equals(kind);
    }

    public Notes about(Asset... assets) {
        return saying("", assets);
    }

    public Notes saying(String detail, Asset... assets) {
        return Notes.of(kind.about(Stream.of(assets).map(Asset::getId).toList(), detail));
    }
}
