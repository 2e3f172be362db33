package org.faultline.diagram;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Terminal;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Equivalent;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.MachineRole;
import org.faultline.model.network.Network;
import org.faultline.model.network.Switch;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.model.network.ThreeWindingTransformer;

/** Which buses and elements a source reaches through closed switches. It does not follow later changes. */
public final class Energisation {
    private final Map<Bus, Integer> index;
    private final Map<Element, List<Bus>> parted = new IdentityHashMap<>();
    private final int[] parent;

    public Energisation(Network network) {
        index = new IdentityHashMap<>(network.getBuses().size());
        for (Bus bus : network.getBuses()) {
            if (bus.isInService()) {
                index.put(bus, index.size() + 1);
            }
        }
        // Node 0 stands for all sources, and is always the root of its set.
        parent = IntStream.rangeClosed(0, index.size()).toArray();
        for (Element element : network.getElements()) {
            if (element instanceof Switch device && device.getToElement() != null && !conducts(device)) {
                parted.computeIfAbsent(device.getToElement(), key -> new ArrayList<>())
                        .add(device.getFromBus());
            }
        }
        network.getElements().forEach(this::join);
    }

    /** Whether an element can hold up a voltage by itself. Motors and plant that follows the network cannot. */
    public static boolean isSource(Element element) {
        return element instanceof Feeder
                || element instanceof Equivalent
                || element instanceof SynchronousMachine machine && machine.getRole() != MachineRole.MOTOR;
    }

    /** Whether a switch is closed and in service. */
    public static boolean conducts(Switch device) {
        return device.isClosed() && device.isInService();
    }

    public boolean isLive(@Nullable Bus bus) {
        int node = node(bus);
        return node > 0 && root(node) == 0;
    }

    /** Whether an element is in service, and is a source or is joined to a live bus. */
    public boolean isLive(Element element) {
        if (!isWorking(element)) {
            return false;
        }
        for (Terminal terminal : Terminal.of(element.eClass())) {
            Bus bus = terminal.bus(element);
            if (isLive(bus) && !isParted(element, bus)) {
                return true;
            }
        }
        return isSource(element);
    }

    private void join(Element element) {
        if (!isWorking(element)
                || element instanceof Switch device && (!device.isClosed() || device.getToElement() != null)) {
            return;
        }
        int joined = isSource(element) ? 0 : -1;
        for (Terminal terminal : Terminal.of(element.eClass())) {
            Bus bus = terminal.bus(element);
            int node = node(bus);
            if (node > 0 && !isParted(element, bus)) {
                int root = root(node);
                int other = joined < 0 ? root : joined;
                joined = Math.min(root, other);
                parent[Math.max(root, other)] = joined;
            }
        }
    }

    /** A bus out of service takes its elements with it, but a three-winding transformer does without one. */
    private static boolean isWorking(Element element) {
        int spare = element instanceof ThreeWindingTransformer ? 1 : 0;
        for (Terminal terminal : Terminal.of(element.eClass())) {
            Bus bus = terminal.bus(element);
            if (bus != null && !bus.isInService()) {
                spare--;
            }
        }
        return spare >= 0 && element.isInService();
    }

    private boolean isParted(Element element, @Nullable Bus bus) {
        return !parted.isEmpty()
                && bus != null
                && parted.getOrDefault(element, List.of()).contains(bus);
    }

    private int node(@Nullable Bus bus) {
        return bus == null ? -1 : index.getOrDefault(bus, -1);
    }

    private int root(int start) {
        int node = start;
        while (parent[node] != node) {
            parent[node] = parent[parent[node]];
            node = parent[node];
        }
        return node;
    }
}
