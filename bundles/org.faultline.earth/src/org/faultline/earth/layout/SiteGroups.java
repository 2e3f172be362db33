package org.faultline.earth.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.faultline.earth.earthing.StationEarthing;
import org.faultline.model.Terminal;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.numerics.DisjointSets;

/** Which buses share an earth. Anything but a line joins its buses, whether it is in service or not; and so does a station's name. */
final class SiteGroups {

    private final Map<Bus, Integer> index = new IdentityHashMap<>();
    private final DisjointSets sets;
    private final BitSet withGrid = new BitSet();

    SiteGroups(Network network) {
        Map<String, Bus> byName = new HashMap<>();
        sets = new DisjointSets(network.getBuses().size());
        for (Bus bus : network.getBuses()) {
            StationEarthing data = StationReader.dataOf(bus);
            withGrid.set(index.size(), data.getGridOhm() != null);
            index.put(bus, index.size());
            String name = Objects.requireNonNullElse(data.getStation(), "").strip();
            if (!name.isEmpty()) {
                join(bus, byName.computeIfAbsent(name, key -> bus));
            }
        }
        for (Element element : network.getElements()) {
            List<Bus> joined = element instanceof Line ? List.of() : busesOf(element);
            joined.forEach(bus -> join(joined.get(0), bus));
        }
    }

    /** The same number for all buses of a site, and −1 for one that is not in the network. */
    int of(Bus bus) {
        int own = index.getOrDefault(bus, -1);
        return own < 0 ? own : sets.groupOf(own);
    }

    boolean hasGrid(Bus bus) {
        return withGrid.get(of(bus));
    }

    void join(Bus first, Bus second) {
        boolean hasGrid = hasGrid(first) || hasGrid(second);
        sets.join(of(first), of(second));
        withGrid.set(of(first), hasGrid);
    }

    static List<Bus> busesOf(Element element) {
        List<Bus> buses = new ArrayList<>(3);
        for (Terminal terminal : Terminal.of(element.eClass())) {
            Bus bus = terminal.bus(element);
            if (bus != null && bus.eContainer() == element.eContainer()) {
                buses.add(bus);
            }
        }
        return buses;
    }
}
