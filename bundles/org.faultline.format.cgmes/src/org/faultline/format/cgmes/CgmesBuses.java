package org.faultline.format.cgmes;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faultline.model.DataException;
import org.faultline.model.network.Bus;
import org.faultline.model.network.NetworkFactory;

/** Makes the buses: one for each connectivity node that is in use or, where there are none, each topological node. */
final class CgmesBuses {
    private final CgmesFindings log;
    /** By node and by terminal. */
    private final Map<CimObject, Bus> buses = new IdentityHashMap<>();

    private final Map<Bus, CimObject> nodes = new LinkedHashMap<>();
    private final Map<Bus, CimObject> topological = new IdentityHashMap<>();
    private final BusGroups closed = new BusGroups();
    private final BusGroups zones = new BusGroups();

    /** @throws DataException if nothing is connected */
    CgmesBuses(CimObjectStore store, CgmesFindings log) throws DataException {
        this.log = log;
        List<CimObject> terminals = store.all("Terminal").stream()
                .filter(terminal -> terminal.has("ConductingEquipment"))
                .toList();
        terminals.stream()
                .filter(terminal -> terminal.has("ConnectivityNode"))
                .forEach(terminal -> attach(terminal, terminal.get("ConnectivityNode")));
        name();
        for (CimObject terminal : terminals) {
            if (!buses.containsKey(terminal) && terminal.has("TopologicalNode")) {
                attach(terminal, terminal.get("TopologicalNode"));
            }
        }
        if (nodes.isEmpty()) {
            throw new DataException("no terminal is on a node; a bus-branch model needs its TP profile");
        }
        for (CimObject terminal : terminals) {
            if (!buses.containsKey(terminal) && !terminal.flag("connected", true)) {
                attach(terminal, terminal);
            }
            if (terminal.get("ConductingEquipment").isAbsent()) {
                log.error(
                        terminal,
                        "its equipment " + terminal.get("ConductingEquipment").id() + " is in none of the files");
            }
        }
        store.all().forEach(this::join);
        new CgmesNominalVoltages(this, log).set(terminals);
        nodes.forEach(this::describe);
    }

    Set<Bus> buses() {
        return nodes.keySet();
    }

    boolean has(CimObject terminalOrNode) {
        return buses.containsKey(terminalOrNode);
    }

    Bus bus(CimObject terminalOrNode) {
        return Objects.requireNonNull(buses.get(terminalOrNode));
    }

    CimObject node(Bus bus) {
        return Objects.requireNonNull(nodes.get(bus));
    }

    /** The bus that stands for all that closed switches join to this one. */
    Bus switched(Bus bus) {
        return closed.of(bus);
    }

    /** The bus that stands for all that lines and switches, open or closed, join to this one. */
    Bus zone(Bus bus) {
        return zones.of(bus);
    }

    /** Whether a bus is a point of the boundary set, which need not be among the files. */
    boolean isBoundary(Bus bus) {
        CimObject node = node(bus);
        return node.isAbsent()
                || node.flag("boundaryPoint", false)
                || !node.referrer("BoundaryPoint", "ConnectivityNode").isAbsent();
    }

    /** The files that define branches at a bus: for a boundary point, the sides that are modelled. */
    Set<String> filesAt(Bus bus) {
        return Stream.of(node(bus), topological.getOrDefault(bus, node(bus)))
                .flatMap(node -> Stream.concat(
                        node.referrers("Terminal", "ConnectivityNode").stream(),
                        node.referrers("Terminal", "TopologicalNode").stream()))
                .map(terminal -> terminal.get("ConductingEquipment"))
                .filter(equipment -> equipment.kind().terminals() > 1)
                .map(CimObject::file)
                .collect(Collectors.toSet());
    }

    /** The solved voltage, with no values if there is none or the bus is dead. */
    CimObject solved(Bus bus) {
        CimObject voltage = topological
                .getOrDefault(bus, nodes.getOrDefault(bus, new CimObject("", log)))
                .referrer("SvVoltage", "TopologicalNode");
        return voltage.number("v") > 0 ? voltage : new CimObject("", log);
    }

    /** Whether equipment has the terminals that its kind needs, each on a node. If not, that is told. */
    boolean isWired(CimObject equipment) {
        List<CimObject> terminals = equipment.terminals();
        int count = terminals.size();
        int needed = equipment.kind().terminals();
        if (count == 1 && equipment.is("GroundDisconnector")) {
            if (!CgmesNetworkBuilder.isClosed(equipment) || !CgmesNetworkBuilder.isInService(equipment)) {
                log.note(equipment, "is open and has one terminal, so it is left out");
            }
            return false;
        }
        if (count != needed && !(count == 3 && equipment.kind() == CimClassKind.TRANSFORMER)) {
            log.error(
                    equipment,
                    count == 0 && !equipment.isDefined()
                            ? "is in no EQ profile; add the one that belongs to this file"
                            : "has " + count + " terminals but must have " + needed
                                    + (equipment.kind() == CimClassKind.TRANSFORMER ? " or 3" : ""));
            return false;
        }
        boolean wired = terminals.stream().allMatch(this::has);
        if (!wired) {
            log.error(equipment, "has a connected terminal that is on no node; is a TP profile missing?");
        }
        return wired;
    }

    private void attach(CimObject terminal, CimObject node) {
        Bus bus = buses.computeIfAbsent(node, key -> {
            Bus made = NetworkFactory.eINSTANCE.createBus();
            made.setId(node.id());
            made.setName(node.has("name") ? node.name() : null);
            nodes.put(made, node);
            return made;
        });
        buses.put(terminal, bus);
        if (node.has("TopologicalNode")) {
            topological.put(bus, node.get("TopologicalNode"));
        } else if (terminal.has("TopologicalNode")) {
            topological.putIfAbsent(bus, terminal.get("TopologicalNode"));
        }
    }

    /** Gives connectivity nodes the names that people know: those of topological nodes, name markers and busbars. */
    private void name() {
        Map<CimObject, Set<Bus>> members = new LinkedHashMap<>();
        Set<Bus> busbars = new HashSet<>();
        nodes.forEach((bus, node) -> {
            CimObject label = topological.get(bus);
            for (CimObject terminal : node.referrers("Terminal", "ConnectivityNode")) {
                CimObject equipment = terminal.get("ConductingEquipment");
                if (equipment.is("BusbarSection") && busbars.add(bus) && equipment.has("name")) {
                    bus.setName(equipment.name());
                    bus.setDescription("Busbar " + equipment.name());
                }
                if (label == null && terminal.has("BusNameMarker")) {
                    label = terminal.get("BusNameMarker");
                }
            }
            if (label != null) {
                members.computeIfAbsent(label, key -> new LinkedHashSet<>()).add(bus);
            }
        });
        members.forEach((label, group) -> {
            List<Bus> bars = group.stream().filter(busbars::contains).toList();
            Bus main = bars.size() == 1
                    ? bars.get(0)
                    : group.stream()
                            .filter(bus -> !busbars.contains(bus))
                            .findFirst()
                            .orElse(group.iterator().next());
            buses.put(label, main);
            if (label.has("name")) {
                main.setName(label.name());
            }
        });
    }

    private void join(CimObject item) {
        CimClassKind kind = item.kind();
        if (kind == CimClassKind.SWITCH || kind == CimClassKind.LINE || item.is("SeriesCompensator")) {
            List<Bus> ends =
                    item.terminals().stream().filter(this::has).map(this::bus).toList();
            if (ends.size() == 2) {
                zones.join(ends.get(0), ends.get(1));
                if (kind == CimClassKind.SWITCH
                        && CgmesNetworkBuilder.isClosed(item)
                        && CgmesNetworkBuilder.isInService(item)) {
                    closed.join(ends.get(0), ends.get(1));
                }
            }
        } else if (item.is("BusbarSection")) {
            item.terminals().stream().filter(this::has).forEach(terminal -> {
                Bus bus = bus(terminal);
                buses.put(item, bus);
                double ka = item.nonZero("ipMax") / 1000;
                if (ka < Objects.requireNonNullElse(bus.getPeakWithstandKa(), Double.POSITIVE_INFINITY)) {
                    bus.setPeakWithstandKa(CgmesNetworkBuilder.known(ka));
                }
            });
        }
    }

    private void describe(Bus bus, CimObject node) {
        CimObject substation = CgmesNominalVoltages.level(node.get("ConnectivityNodeContainer"))
                .get("Substation");
        bus.setZone(substation.has("name") ? substation.name() : null);
    }
}
