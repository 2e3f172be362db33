package org.faultline.earth.potential;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.faultline.circuit.Lazy;
import org.faultline.earth.layout.Corridor;
import org.faultline.earth.layout.EarthDoubt;
import org.faultline.earth.layout.EarthingLayout;
import org.faultline.earth.layout.LineEnd;
import org.faultline.earth.layout.Station;
import org.faultline.earth.layout.TowerChain;
import org.faultline.earth.layout.TowerLadder;
import org.faultline.engine.network.DrivenNetwork.Admittances;
import org.faultline.numerics.Complex;
import org.faultline.numerics.DisjointSets;
import org.faultline.numerics.Graph;
import org.faultline.numerics.SelectedInverse;
import org.faultline.study.Notes;
import org.faultline.study.Trace;

/**
 * The stations as a network, joined by the Π of each ladder of towers and by the sheaths. It reaches as far as the data
 * do; beyond that, a chain of towers is taken as endless.
 */
public final class EarthNetwork {
    /** A station that passes on less of its potential than this does not count as near. */
    private static final double NOTED_SHARE = 0.02;

    private final EarthingLayout layout;
    private final List<Station> stations = new ArrayList<>();
    private final Map<Station, Integer> nodes = new IdentityHashMap<>();
    private final Map<Corridor, TowerLadder> ladders = new IdentityHashMap<>();
    private final Lazy<Admittances> admittances = new Lazy<>(this::gather);
    private final Lazy<SelectedInverse> inverse = new Lazy<>(() -> admittances().inverse());
    private final Lazy<Boolean> hasGaps = new Lazy<>(
            () -> stations.stream().flatMap(station -> station.ends().stream()).anyMatch(end -> !gap(end).isEmpty()));
    private final BitSet floating = new BitSet();

    /** @param starts stations whose data are complete */
    EarthNetwork(EarthingLayout layout, Collection<Station> starts) {
        this.layout = layout;
        starts.forEach(this::add);
        for (int node = 0; node < stations.size(); node++) {
            for (LineEnd end : stations.get(node).ends()) {
                if ((end.corridor().chain() != null || end.corridor().sheathsOhm() != null)
                        && !layout.beyond(end).findings().hasErrors()) {
                    add(layout.beyond(end));
                }
            }
        }
    }

    EarthingLayout layout() {
        return layout;
    }

    /** The doubts about stations and cables near one of its stations, through which the network does not reach. */
    Notes gapsNear(Station station) {
        Notes notes = Notes.NONE;
        Set<Station> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Station> waiting = new ArrayDeque<>(hasGaps.get() ? List.of(station) : List.of());
        seen.add(station);
        while (!waiting.isEmpty()) {
            for (LineEnd end : waiting.remove().ends()) {
                notes = notes.with(gap(end));
                int far = node(end.opposite());
                if (far >= 0
                        && ohm(node(station), far).abs()
                                > NOTED_SHARE * ohm(far, far).abs()
                        && seen.add(stations.get(far))) {
                    waiting.add(stations.get(far));
                }
            }
        }
        return notes;
    }

    int node(Station station) {
        return nodes.getOrDefault(station, -1);
    }

    /** The node of the station at a line's end, or -1 if the network does not reach it. */
    int node(LineEnd end) {
        return node(layout.station(end.bus()));
    }

    List<Station> stations() {
        return Collections.unmodifiableList(stations);
    }

    /** The potential of one node for a current of 1 into another; NaN if nothing earths them, and 0 beyond the network. */
    Complex ohm(int nodeA, int nodeB) {
        SelectedInverse solved = inverse.get();
        return nodeA < 0 || nodeB < 0 ? Complex.ZERO : floating.get(nodeA) ? Complex.NAN : solved.entry(nodeA, nodeB);
    }

    Admittances admittances() {
        return admittances.get();
    }

    TowerLadder ladder(Corridor corridor) {
        return ladders.computeIfAbsent(corridor, Corridor::ladder);
    }

    /** The branch of a corridor's Π. */
    Complex seriesSiemens(LineEnd end) {
        Complex sheathsOhm = end.corridor().sheathsOhm();
        if (node(end.opposite()) < 0) {
            return Complex.ZERO;
        }
        return sheathsOhm != null
                ? sheathsOhm.inverse()
                : end.corridor().chain() != null ? ladder(end.corridor()).seriesSiemens() : Complex.ZERO;
    }

    /** The shunt of a corridor's Π at this end. */
    Complex shuntSiemens(LineEnd end) {
        TowerChain chain = end.corridor().chain();
        if (chain == null) {
            return Complex.ZERO;
        }
        TowerLadder ladder = ladder(end.corridor());
        if (node(end.opposite()) >= 0) {
            return ladder.shuntSiemens(end.side());
        }
        Complex beyond = ladder.shuntSiemens(1 - end.side()).plus(chain.ohm().inverse());
        return ladder.shuntSiemens(end.side()).plus(ladder.seriesSiemens().parallel(beyond));
    }

    private void add(Station station) {
        if (!nodes.containsKey(station)) {
            nodes.put(station, stations.size());
            stations.add(station);
        }
    }

    private Notes gap(LineEnd end) {
        Corridor corridor = end.corridor();
        if (corridor.isCable() && corridor.sheathsOhm() == null) {
            return EarthDoubt.NO_TRANSFER.saying(
                    end.line().getId() + " has only a maker's reduction factor", end.line());
        }
        return corridor.couplesItsEnds() && node(end.opposite()) < 0
                ? EarthDoubt.NO_NEIGHBOUR.about(layout.beyond(end).head())
                : Notes.NONE;
    }

    private Admittances gather() {
        int count = stations.size();
        var graph = new Graph(count);
        var joined = new DisjointSets(count);
        List<Complex> branches = new ArrayList<>();
        Complex[] shunts = new Complex[count];
        for (int node = 0; node < count; node++) {
            shunts[node] = stations.get(node).ownSiemens(Trace.NONE);
            for (LineEnd end : stations.get(node).corridorEnds()) {
                shunts[node] = shunts[node].plus(shuntSiemens(end));
                if (end.side() == 0 && seriesSiemens(end).abs() > 0) {
                    branches.add(seriesSiemens(end));
                    graph.addEdge(node, node(end.opposite()));
                    joined.join(node, node(end.opposite()));
                }
            }
        }
        var earthed = new BitSet();
        IntStream.range(0, count)
                .filter(node -> shunts[node].abs() > 0)
                .forEach(node -> earthed.set(joined.groupOf(node)));
        for (int node = 0; node < count; node++) {
            floating.set(node, !earthed.get(joined.groupOf(node)));
            shunts[node] = floating.get(node) ? Complex.ONE : shunts[node];
        }
        return new Admittances(graph, branches, List.of(shunts));
    }
}
