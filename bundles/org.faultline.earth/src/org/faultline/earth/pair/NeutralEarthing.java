package org.faultline.earth.pair;

import java.util.List;
import org.faultline.circuit.Link;
import org.faultline.earth.layout.EarthDoubt;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.network.SequenceNetworks;
import org.faultline.iec60909.result.IecShortCircuit;
import org.faultline.model.Numbers;
import org.faultline.model.network.Branch;
import org.faultline.numerics.Complex;
import org.faultline.study.Notes;

/**
 * How the part of a network around a fault is earthed, judged by line-to-earth faults at its star points.
 *
 * @param share the highest I"k1/I"k3 there, or 0 if it is isolated
 * @param ka that I"k1
 * @param isResistive whether Z(0) is mainly a resistance there
 */
record NeutralEarthing(double share, double ka, boolean isResistive) {
    /** No arc-suppression coil passes this share of the three-phase current. */
    private static final double EARTHED_SHARE = 0.25;

    /** Below this share, a resistive Z(0) is that of a tuned coil, or of a resistor that only helps to find the fault. */
    private static final double RESISTOR_SHARE = 0.02;

    /** From this share of I"kEE on, the star points' current is worth a note. */
    private static final double NOTED_SHARE = 0.1;

    static NeutralEarthing around(IecShortCircuit fault, LoopNetwork loops) {
        SequenceNetworks networks = fault.networks();
        var neutral = new NeutralEarthing(0, 0, false);
        int island = loops.islandOf(fault.place().node());
        for (Link link : fault.hasNeutral() ? networks.zero().circuit().links() : List.<Link>of()) {
            for (int node : new int[] {link.nodeA(), link.nodeB()}) {
                if (node != Link.EARTH
                        && !(link.owner().element() instanceof Branch)
                        && loops.islandOf(node) == island) {
                    Complex z1 = networks.positive().impedance(node);
                    Complex z0 = networks.zero().impedance(node);
                    double perKv = FaultType.K1
                            .currents(z1, networks.negative().impedance(node), z0)
                            .sum()
                            .abs();
                    if (perKv * z1.abs() > neutral.share) {
                        neutral = new NeutralEarthing(
                                perKv * z1.abs(), perKv * fault.sourceKv(), z0.re() > Math.abs(z0.im()));
                    }
                }
            }
        }
        return neutral;
    }

    /** Why (4) does not hold here; or nothing if it does. */
    Notes whyNot() {
        String how = share > EARTHED_SHARE
                ? "solidly or through a low impedance"
                : isResistive && share > RESISTOR_SHARE ? "through a resistor" : "";
        return how.isEmpty()
                ? Notes.NONE
                : EarthDoubt.NO_DOUBLE_FAULT.saying(
                        "the neutral is earthed " + how + " (I\"k1 is " + Numbers.rounded(100 * share, 3)
                                + " % of I\"k3), so the first earth fault is a short circuit of its own; IEC 60909-3, 5.1, is for isolated and resonant-earthed networks");
    }

    Notes notes(double faultKa) {
        return ka > NOTED_SHARE * faultKa ? EarthDoubt.STAR_POINTS.saying(Numbers.rounded(ka, 3)) : Notes.NONE;
    }
}
