package org.faultline.earth.potential;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.faultline.circuit.Lazy;
import org.faultline.earth.layout.CableSheath;
import org.faultline.earth.layout.Corridor;
import org.faultline.earth.layout.EarthingLayout;
import org.faultline.earth.layout.LineEnd;
import org.faultline.earth.layout.Station;
import org.faultline.earth.layout.TowerChain;
import org.faultline.earth.layout.TowerLadder;
import org.faultline.model.Findings;
import org.faultline.model.network.Bus;
import org.faultline.numerics.Complex;
import org.faultline.numerics.DisjointSets;
import org.faultline.numerics.FillPattern;
import org.faultline.numerics.Graph;
import org.faultline.numerics.NodalMatrix;
import org.faultline.numerics.Phasors;
import org.faultline.numerics.SelectedInverse;
import org.faultline.study.Trace;

/**
 * The stations as a network, joined by the Π of each ladder of towers and by the sheaths. It reaches as far as the data
 * do; beyond that, a chain of towers is taken as endless.
 */
public final class EarthNetwork {
    private final EarthingLayout layout;
    private final List<Station> stations = new ArrayList<>();
    private final Map<Station, Integer> nodes = new IdentityHashMap<>();
    private final Map<Corridor, TowerLadder> ladders = new IdentityHashMap<>();
    private final Lazy<SelectedInverse> inverse = new Lazy<>(this::invert);
    private final BitSet floating = new BitSet();

    /** Adds what is missing in these stations, and in those that short lines or cables join to them, to the findings. */
    public EarthNetwork(EarthingLayout layout, Collection<Station> needed, Findings findings) {
        this.layout = layout;
        needed.forEach(this::add);
        grow((end, far) -> end.corridor().couplesItsEnds());
        stations.forEach(station -> findings.addAll(station.findings().list()));
        grow((end, far) -> !far.findings().hasErrors());
    }

    int node(Station station) {
        return nodes.getOrDefault(station, -1);
    }

    /** The node of the station at a line's end, or -1 if the network does not reach it. */
    int node(LineEnd end) {
        return node(layout.station(end.bus()));
    }

    /** The nodes of a bus's station and of its neighbours. */
    IntStream nodesAround(Bus bus) {
        Station own = layout.station(bus);
        return IntStream.concat(IntStream.of(node(own)), own.ends().stream().mapToInt(end -> node(end.opposite())))
                .filter(node -> node >= 0);
    }

    List<Station> stations() {
        return Collections.unmodifiableList(stations);
    }

    /** The potential of one node for a current of 1 into another; NaN if nothing earths them, and 0 beyond the network. */
    Complex ohm(int nodeA, int nodeB) {
        SelectedInverse solved = inverse.get();
        return nodeA < 0 || nodeB < 0 ? Complex.ZERO : floating.get(nodeA) ? Complex.NAN : solved.entry(nodeA, nodeB);
    }

    /** Turns currents into the nodes into their potentials, in place. */
    void solve(Phasors values) {
        inverse.get().solve(values, false);
        floating.stream().forEach(node -> values.add(node, Complex.NAN));
    }

    TowerLadder ladder(Corridor corridor) {
        return ladders.computeIfAbsent(corridor, Corridor::ladder);
    }

    /** The branch of a corridor's Π. */
    Complex seriesSiemens(LineEnd end) {
        CableSheath sheath = end.corridor().sheath();
        if (node(end.opposite()) < 0) {
            return Complex.ZERO;
        }
        return sheath != null
                ? sheath.jointOhm().inverse()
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

    private void grow(BiPredicate<LineEnd, Station> isWanted) {
        for (int node = 0; node < stations.size(); node++) {
            for (LineEnd end : stations.get(node).ends()) {
                Station far = layout.station(end.opposite().bus());
                if ((end.corridor().chain() != null || end.corridor().sheath() != null) && isWanted.test(end, far)) {
                    add(far);
                }
            }
        }
    }

    private SelectedInverse invert() {
        int count = stations.size();
        var graph = new Graph(count);
        var joined = new DisjointSets(count);
        List<LineEnd> branches = new ArrayList<>();
        Complex[] shunts = new Complex[count];
        for (int node = 0; node < count; node++) {
            shunts[node] = stations.get(node).ownSiemens(Trace.NONE);
            for (LineEnd end : stations.get(node).corridorEnds()) {
                shunts[node] = shunts[node].plus(shuntSiemens(end));
                if (end.side() == 0 && seriesSiemens(end).abs() > 0) {
                    branches.add(end);
                    graph.addEdge(node, node(end.opposite()));
                    joined.join(node, node(end.opposite()));
                }
            }
        }
        var earthed = new BitSet();
        IntStream.range(0, count)
                .filter(node -> shunts[node].abs() > 0)
                .forEach(node -> earthed.set(joined.groupOf(node)));
        var matrix = new NodalMatrix(new FillPattern(graph));
        for (int node = 0; node < count; node++) {
            floating.set(node, !earthed.get(joined.groupOf(node)));
            matrix.addShunt(node, floating.get(node) ? 1 : shunts[node].re(), shunts[node].im());
        }
        for (LineEnd end : branches) {
            Complex siemens = seriesSiemens(end);
            matrix.addBranch(node(end), node(end.opposite()), siemens.re(), siemens.im());
        }
        return new SelectedInverse(matrix.factorise());
    }
}
