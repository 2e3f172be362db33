package org.faultline.earth.potential;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.faultline.circuit.Link;
import org.faultline.earth.layout.LineEnd;
import org.faultline.earth.layout.Station;
import org.faultline.earth.layout.StationInlet;
import org.faultline.engine.network.SequenceCircuit;
import org.faultline.model.network.Bus;
import org.faultline.numerics.Complex;
import org.faultline.numerics.Phasors;

/**
 * The stations' potentials for each part of a fault. Each costs one solve of the zero-sequence network and one of the
 * earthing network. Only the potentials next to it are kept for good.
 */
final class StationResponses {
    /** A line or a remote source, whose current enters the earthing network at one node and leaves it at another; -1 is the soil. */
    private record Carrier(Link link, Complex reduction, int entering, int leaving) {}

    private final EarthNetwork network;
    private final Map<UnitFlow, Map<Integer, Complex>> nearby = new IdentityHashMap<>();
    private final Map<UnitFlow, Phasors> latest = new LinkedHashMap<>(4, 0.75f, true);
    private final List<Carrier> carriers = new ArrayList<>();

    /** As many as a fault has parts; one on a line draws from both its ends. */
    private int keptWhole = 2;

    StationResponses(EarthNetwork network) {
        this.network = network;
    }

    /** For a fault current of 1. */
    Complex kv(List<EarthFault.Part> parts, int node) {
        keptWhole = Math.max(keptWhole, parts.size());
        return EarthFault.sum(parts, part -> {
            Map<Integer, Complex> known = nearby.getOrDefault(part.flow(), Map.of());
            if (known.containsKey(node)) {
                return known.get(node);
            }
            Phasors potentials = latest.computeIfAbsent(part.flow(), flow -> solve(flow, part.bus()));
            if (latest.size() > keptWhole) {
                latest.remove(latest.keySet().iterator().next());
            }
            return potentials.get(node);
        });
    }

    private Phasors solve(UnitFlow flow, Bus bus) {
        if (nearby.isEmpty()) {
            network.stations().forEach(station -> addCarriers(station, flow.circuit()));
        }
        Phasors values = Phasors.zeros(network.stations().size());
        Function<Link, Complex> inflows = flow.inflows();
        for (Carrier carrier : carriers) {
            Complex ka = inflows.apply(carrier.link).times(carrier.reduction);
            values.add(carrier.entering, ka);
            if (carrier.leaving >= 0) {
                values.add(carrier.leaving, ka.negate());
            }
        }
        network.solve(values);
        Map<Integer, Complex> kept = new HashMap<>();
        network.nodesAround(bus).forEach(node -> kept.put(node, values.get(node)));
        nearby.put(flow, kept);
        return values;
    }

    private void addCarriers(Station station, SequenceCircuit circuit) {
        for (StationInlet inlet : station.inlets()) {
            int far = inlet instanceof LineEnd end ? network.node(end.opposite()) : -1;
            Complex reduction = inlet.reduction().times(inlet.port() == 0 ? 1 : -1);
            if (inlet.port() == 0 || far < 0) {
                UnitFlow.branchOf(inlet.element(), circuit)
                        .ifPresent(link -> carriers.add(new Carrier(link, reduction, network.node(station), far)));
            }
        }
    }
}
