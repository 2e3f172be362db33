package org.faultline.earth.potential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.faultline.circuit.Link;
import org.faultline.earth.layout.End;
import org.faultline.earth.layout.Station;
import org.faultline.earth.layout.StationInlet;
import org.faultline.numerics.Complex;

/**
 * The stations' potentials for a current 3·I(0) of 1 drawn from a node. Each node costs one solve of the zero-sequence
 * network and one of the earthing network. Only the potentials next to it are kept for good.
 */
final class Responses {
    /** A fault on a line draws from both its ends. */
    private static final int KEPT_WHOLE = 2;

    /** A line or a remote source, whose current enters the earthing network at one node and leaves it at another; -1 is the soil. */
    private record Carrier(Link link, Complex reduction, int entering, int leaving) {}

    private final EarthNetwork network;
    private final Map<Draw, Map<Integer, Complex>> nearby = new IdentityHashMap<>();
    private final Map<Draw, Complex[]> latest = new LinkedHashMap<>(4, 0.75f, true);
    private final List<Carrier> carriers = new ArrayList<>();

    Responses(EarthNetwork network) {
        this.network = network;
    }

    Complex kv(Draw draw, int node) {
        Map<Integer, Complex> known = nearby.getOrDefault(draw, Map.of());
        if (known.containsKey(node)) {
            return known.get(node);
        }
        Complex[] potentials = latest.computeIfAbsent(draw, this::solve);
        if (latest.size() > KEPT_WHOLE) {
            latest.remove(latest.keySet().iterator().next());
        }
        return potentials[node];
    }

    private Complex[] solve(Draw draw) {
        if (nearby.isEmpty()) {
            network.stations().forEach(station -> addCarriers(station, draw));
        }
        Complex[] currents = new Complex[network.stations().size()];
        Arrays.fill(currents, Complex.ZERO);
        Function<Link, Complex> through = draw.throughAll();
        for (Carrier carrier : carriers) {
            Complex ka = through.apply(carrier.link()).times(carrier.reduction());
            if (carrier.entering() >= 0) {
                currents[carrier.entering()] = currents[carrier.entering()].plus(ka);
            }
            if (carrier.leaving() >= 0) {
                currents[carrier.leaving()] = currents[carrier.leaving()].minus(ka);
            }
        }
        Complex[] potentials = network.potentials(currents);
        Station own = network.station(draw.bus());
        Map<Integer, Complex> kept = new HashMap<>();
        IntStream.concat(
                        IntStream.of(network.node(own)),
                        own.ends().stream().mapToInt(end -> network.node(end.opposite())))
                .filter(node -> node >= 0)
                .forEach(node -> kept.put(node, potentials[node]));
        nearby.put(draw, kept);
        return potentials;
    }

    private void addCarriers(Station station, Draw draw) {
        int node = network.node(station);
        for (StationInlet inlet : station.inlets()) {
            int far = inlet instanceof End end ? network.node(end.opposite()) : -1;
            Link link = draw.linkOf(inlet.element());
            if (link != null && (inlet.port() == 0 || far < 0)) {
                carriers.add(new Carrier(
                        link, inlet.reduction(), inlet.port() == 0 ? node : far, inlet.port() == 0 ? far : node));
            }
        }
    }
}
