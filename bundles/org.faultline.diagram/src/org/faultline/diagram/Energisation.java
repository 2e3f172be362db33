package org.faultline.diagram;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Assets;
import org.faultline.model.Terminal;
import org.faultline.model.network.Bus;
import org.faultline.model.network.ControlledUnit;
import org.faultline.model.network.Element;
import org.faultline.model.network.Equivalent;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Generator;
import org.faultline.model.network.MachineRole;
import org.faultline.model.network.Network;
import org.faultline.model.network.Switch;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.model.network.ThreeWindingTransformer;
import org.faultline.study.kind.ContributedKind;
import org.faultline.study.kind.ContributedKind.Role;

/** Which buses and elements a source reaches through closed switches. It does not follow later changes. */
public final class Energisation {
    /** What all elements of a class share. Asking each element for its interfaces would take most of the time. */
    private record Kind(List<Terminal> terminals, boolean switches, boolean maySupply) {}

    private final Map<EClass, Kind> kinds = new IdentityHashMap<>();
    private final Map<Bus, Integer> index;
    private final Map<Element, List<Bus>> parted = new IdentityHashMap<>();
    private final int[] parent;
    private final boolean busesOut;

    public Energisation(Network network) {
        index = new IdentityHashMap<>(network.getBuses().size());
        for (Bus bus : network.getBuses()) {
            if (bus.isInService()) {
                index.put(bus, index.size() + 1);
            }
        }
        busesOut = index.size() < network.getBuses().size();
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

    /** Whether an element is a source that is drawn above its busbar: a feeder, an equivalent or one of another bundle. */
    public static boolean isInfeed(Element element) {
        return element instanceof Feeder || element instanceof Equivalent || ContributedKind.has(element, Role.SOURCE);
    }

    /** Whether an element supplies its bus: it is a feeder or generating plant. Motors and drives do not. */
    public static boolean isSource(Element element) {
        return isInfeed(element)
                || element instanceof ControlledUnit
                || element instanceof Generator
                        && !(element instanceof SynchronousMachine machine && machine.getRole() == MachineRole.MOTOR);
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
        Kind kind = kinds.computeIfAbsent(
                element.eClass(),
                type -> new Kind(
                        Terminal.of(type),
                        element instanceof Switch,
                        element instanceof Generator || isSource(element)));
        boolean source = kind.maySupply() && isSource(element);
        boolean idle = kind.terminals().size() < 2 && !source
                || kind.switches() && (!((Switch) element).isClosed() || ((Switch) element).getToElement() != null);
        if (idle || !Assets.isInService(element) || busesOut && !isWorking(element)) {
            return;
        }
        int joined = source ? 0 : -1;
        for (Terminal terminal : kind.terminals()) {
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
        return spare >= 0 && Assets.isInService(element);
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
