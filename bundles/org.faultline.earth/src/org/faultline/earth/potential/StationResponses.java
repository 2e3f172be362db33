package org.faultline.earth.potential;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.faultline.circuit.Link;
import org.faultline.earth.layout.Station;
import org.faultline.earth.layout.StationInlet;
import org.faultline.engine.network.DrivenNetwork;
import org.faultline.engine.network.DrivenNetwork.Feed;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.numerics.Complex;

/** The stations' potentials for each part of a fault in one zero-sequence network. */
final class StationResponses {

    private record Asked(UnitFlow flow, int node) {}

    private final EarthNetwork network;
    private final IntPredicate isReversed;
    private final Map<Link, List<Feed>> feeds = new IdentityHashMap<>();
    private final DrivenNetwork driven;
    private final Map<Asked, Complex> known = new HashMap<>();

    /** @param isReversed by node, whether windings reverse the zero sequence there, which the links know nothing of */
    StationResponses(EarthNetwork network, SolvedNetwork zero, IntPredicate isReversed) {
        this.network = network;
        this.isReversed = isReversed;
        List<Feed> all = feeds(network, zero, isReversed);
        all.forEach(feed ->
                feeds.computeIfAbsent(feed.link(), key -> new ArrayList<>(2)).add(feed));
        driven = new DrivenNetwork(zero, network.admittances(), all);
    }

    /** What each line and remote source brings into the stations. */
    static List<Feed> feeds(EarthNetwork network, SolvedNetwork zero, IntPredicate isReversed) {
        List<Feed> all = new ArrayList<>();
        for (Station station : network.stations()) {
            for (StationInlet inlet : station.inlets()) {
                UnitFlow.branchOf(inlet.element(), zero.circuit())
                        .ifPresent(link -> all.add(new Feed(
                                link,
                                inlet.reduction()
                                        .times((1 - 2 * inlet.port()) * (isReversed.test(link.nodeA()) ? -1 : 1)),
                                network.node(station))));
            }
        }
        return all;
    }

    Complex kv(UnitFlow flow, int node) {
        return known.computeIfAbsent(new Asked(flow, node), key -> {
            Complex kv = Complex.ZERO;
            int sign = 1;
            for (Map.Entry<Integer, Complex> drawn : flow.drawnKa().entrySet()) {
                kv = kv.plus(driven.impedance(node, drawn.getKey()).times(drawn.getValue()));
                sign = flow.sign(drawn.getKey()) * sign(drawn.getKey());
            }
            for (Map.Entry<Link, Complex> forced : flow.forcedKa().entrySet()) {
                for (Feed feed : feeds.getOrDefault(forced.getKey(), List.of())) {
                    kv = kv.minus(
                            network.ohm(node, feed.node()).times(feed.share()).times(forced.getValue()));
                }
            }
            return kv.times(sign);
        });
    }

    private int sign(int node) {
        return isReversed.test(node) ? -1 : 1;
    }
}
