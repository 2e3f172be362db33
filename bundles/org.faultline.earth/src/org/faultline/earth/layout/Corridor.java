package org.faultline.earth.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.earth.earthing.EarthingFactory;
import org.faultline.earth.earthing.LineEarthing;
import org.faultline.earth.earthing.ReturnPath;
import org.faultline.model.Findings;
import org.faultline.model.network.Line;
import org.faultline.numerics.Complex;
import org.faultline.study.Trace;

/**
 * What is earthed along a line: towers with or without earth wires, or sheaths. Side 0 is its from end.
 *
 * @param reduction the share of the line's 3·I(0) that returns through the soil
 * @param chain null without earth wires
 * @param sheath null unless it is a cable with its geometry
 * @param sheathsOhm of all a cable's sheaths together with earth return; null if that is not known
 * @param endFootingsOhm by side, that of the tower where it is a part of a longer row; else NaN
 * @param isUneven whether it has earth wires and towers whose footings differ from R_T
 */
public record Corridor(
        Line line,
        double lengthKm,
        Complex reduction,
        @Nullable TowerChain chain,
        @Nullable CableSheath sheath,
        @Nullable Complex sheathsOhm,
        boolean isCable,
        double[] footingsOhm,
        double[] endFootingsOhm,
        boolean isUneven) {
    private static final int MOST_SPANS = 100_000;

    /** Adds what is missing or wrong to the findings. The network need not be valid. */
    public static Corridor of(Line line, Findings findings, Trace trace) {
        LineEarthing values = dataOf(line);
        var inputs = new EarthingInputs(line, values, findings, trace);
        double lengthKm = new DataReader(findings, trace).required(line, "lengthKm", line.getLengthKm());
        ReturnPath path = values.getReturnPath();
        UnusedEarthingData.announce(inputs, path);
        boolean hasWires = path == ReturnPath.EARTH_WIRE || path == ReturnPath.TWO_EARTH_WIRES;
        boolean isCable = isCable(line);
        CableSheath sheaths = isCable && !inputs.has("reductionFactor")
                ? CableSheath.of(inputs, path == ReturnPath.SINGLE_CORE_CABLES, lengthKm)
                : null;
        EarthWires wires = hasWires ? EarthWires.of(inputs, path == ReturnPath.EARTH_WIRE ? 1 : 2) : null;

        Complex reduction = wires != null
                ? wires.reduction()
                : sheaths != null
                        ? sheaths.reduction()
                        : isCable ? inputs.givenReduction() : withoutConductor(inputs, path);
        if (inputs.has("reductionDegree") && !inputs.has("reductionFactor")) {
            findings.warning(line, "reductionDegree", "is not used without reductionFactor");
        }
        boolean hasTowers =
                hasWires || !isCable && (inputs.has("spanM") || inputs.has("footingOhm") || inputs.has("footings"));
        double spanKm = hasTowers ? inputs.required("spanM", "") / 1000 : Double.NaN;
        double footingOhm = hasTowers ? inputs.required("footingOhm", "") : Double.NaN;
        TowerChain chain = wires == null ? null : TowerChain.of(wires.ohmPerKm(), spanKm, footingOhm, trace);
        double[] footingsOhm = footings(inputs, lengthKm / spanKm, footingOhm);
        Complex sheathsOhm = sheaths != null
                ? sheaths.jointOhm()
                : isCable
                        ? CableSheath.jointOhm(inputs, path == ReturnPath.SINGLE_CORE_CABLES, reduction, lengthKm)
                        : null;
        double[] endsOhm = {Double.NaN, Double.NaN};
        return new Corridor(
                line,
                lengthKm,
                reduction,
                chain,
                sheaths,
                sheathsOhm,
                isCable,
                footingsOhm,
                endsOhm,
                isUneven(chain, footingsOhm));
    }

    static boolean isCable(Line line) {
        ReturnPath path = dataOf(line).getReturnPath();
        return path == ReturnPath.THREE_CORE_CABLE || path == ReturnPath.SINGLE_CORE_CABLES;
    }

    /** The towers between two shares of an overhead line's length. */
    Corridor part(double start, double end) {
        if (start == 0 && end == 1) {
            return this;
        }
        int first = (int) Math.round(start * (towerCount() + 1));
        int last = (int) Math.round(end * (towerCount() + 1));
        double[] between = last - first < 2 ? new double[0] : Arrays.copyOfRange(footingsOhm, first, last - 1);
        double[] endsOhm = IntStream.of(first, last)
                .mapToDouble(spans -> spans > 0 && spans <= towerCount() ? footingsOhm[spans - 1] : Double.NaN)
                .toArray();
        return new Corridor(
                line,
                (end - start) * lengthKm,
                reduction,
                chain,
                null,
                null,
                false,
                between,
                endsOhm,
                isUneven(chain, between));
    }

    /** Whether its spans are known, though it may be too short to have a tower between its ends. */
    public boolean hasTowers() {
        return towerCount() > 0
                || chain != null
                || Double.isFinite(endFootingsOhm[0])
                || Double.isFinite(endFootingsOhm[1]);
    }

    public static LineEarthing dataOf(Line line) {
        return EarthingInputs.attached(
                line.getAttachments(), LineEarthing.class, EarthingFactory.eINSTANCE::createLineEarthing);
    }

    /** Whether it is a cable with a maker's reduction factor, which says nothing of a fault along it. */
    public boolean hasOnlyFactor() {
        return isCable && sheath == null;
    }

    /** The number of towers between the stations: the spans are made equal, and as near to d_T as they can be. */
    public int towerCount() {
        return footingsOhm.length;
    }

    /** The towers as they stand. Only with earth wires. */
    public TowerLadder ladder() {
        return new TowerLadder(
                Objects.requireNonNull(chain).wireOhmPerKm().times(lengthKm / (towerCount() + 1)), footingsOhm);
    }

    /** Whether the ends are so near that each raises the potential of the other. */
    public boolean couplesItsEnds() {
        return sheathsOhm != null || isShorterThan(2);
    }

    /** Whether it has earth wires and is shorter than a multiple of D_F. */
    public boolean isShorterThan(double farDistances) {
        TowerChain towers = chain;
        return towers != null && lengthKm < farDistances * towers.farKm();
    }

    /** Whether it has sheaths and is shorter than δ/2. */
    public boolean isShortCable() {
        CableSheath sheaths = sheath;
        return sheaths != null && 1000 * lengthKm < sheaths.depthM() / 2;
    }

    private static boolean isUneven(@Nullable TowerChain chain, double[] footingsOhm) {
        return chain != null && DoubleStream.of(footingsOhm).anyMatch(ohm -> ohm != chain.footingOhm());
    }

    private static Complex withoutConductor(EarthingInputs inputs, ReturnPath path) {
        if (path == ReturnPath.UNKNOWN) {
            inputs.missing("returnPath", "give none, earthWire, twoEarthWires, threeCoreCable or singleCoreCables");
        } else if (inputs.has("reductionFactor")) {
            inputs.findings().error(inputs.owner(), "reductionFactor", "is given, but returnPath is none");
        }
        return inputs.trace().given("r", Complex.ONE, "", "7: no earth wire");
    }

    private static double[] footings(EarthingInputs inputs, double spans, double footingOhm) {
        if (spans > MOST_SPANS) {
            inputs.findings().error(inputs.owner(), "spanM", "gives the line more than " + MOST_SPANS + " towers");
        }
        if (!(spans > 0 && spans <= MOST_SPANS)) {
            return new double[0];
        }
        double[] ohms = new double[(int) Math.max(0, Math.round(spans) - 1)];
        Arrays.fill(ohms, footingOhm);
        List<String> faults = FootingsParser.read(
                Objects.requireNonNullElse(((LineEarthing) inputs.values()).getFootings(), ""), ohms);
        if (!faults.isEmpty()) {
            inputs.findings().error(inputs.owner(), "footings", String.join("; ", faults));
        }
        return ohms;
    }
}
