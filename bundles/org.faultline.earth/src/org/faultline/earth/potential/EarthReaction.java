package org.faultline.earth.potential;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.faultline.circuit.Frequency;
import org.faultline.earth.layout.EarthDoubt;
import org.faultline.earth.layout.EarthingLayout;
import org.faultline.earth.layout.Station;
import org.faultline.engine.network.DrivenNetwork;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.engine.network.ZeroSequence;
import org.faultline.model.Numbers;
import org.faultline.study.Location;
import org.faultline.study.Notes;

/**
 * IEC 60909-3 takes each current 3·I(0) as if no potential rose. In truth a station's potential drives current through its star points and
 * the lines to others. This solves the zero sequence and the earthing system as one, and says where a station then rises further.
 */
final class EarthReaction {
    private static final double MATERIAL = 1.02;
    private static final double MATERIAL_KV = 0.02;

    private final EarthFaultSolver faults;
    private final EarthNetwork network;
    private final DrivenNetwork together;
    private final Map<Integer, Double> faultKa = new HashMap<>();

    /** @param stations those whose data are complete; the others stay at 0 V */
    EarthReaction(EarthingLayout layout, Collection<Station> stations, EarthFaultSolver faults) {
        this.faults = faults;
        network = new EarthNetwork(layout, stations);
        ZeroSequence zero = faults.currents().zero();
        SolvedNetwork solved = zero.network(Frequency.RATED);
        together = DrivenNetwork.reacting(
                solved, network.admittances(), StationResponses.feeds(network, solved, zero::isReversed));
    }

    /** The doubt if a fault at one of some buses or ends of lines raises a station materially above a value. */
    Notes above(double givenKv, Station station, Collection<Location> places) {
        double leastKv = Math.max(MATERIAL * givenKv, givenKv + MATERIAL_KV);
        return places.stream()
                .filter(place -> kv(station, place) > leastKv)
                .max(Comparator.comparingDouble(place -> kv(station, place)))
                .map(place -> EarthDoubt.REACTION.saying(Numbers.rounded(kv(station, place), 3) + " kV for a fault at "
                        + faults.busOrEnd(place).id()))
                .orElse(Notes.NONE);
    }

    private double kv(Station station, Location place) {
        int node = faults.currents().topology().node(place);
        int own = network.node(station);
        if (own < 0) {
            return 0;
        }
        double kv = together.impedance(own, node).abs()
                * faultKa.computeIfAbsent(node, key -> faults.kaWith(place, together.drivingImpedance(node)));
        return Double.isFinite(kv) ? kv : 0;
    }
}
