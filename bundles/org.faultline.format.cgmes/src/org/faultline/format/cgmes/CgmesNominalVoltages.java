package org.faultline.format.cgmes;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Numbers;
import org.faultline.model.network.Bus;

/** Finds the nominal voltage of each bus, also where the boundary set that holds it is not among the files. */
final class CgmesNominalVoltages {
    private static final Pattern IN_NAME =
            Pattern.compile("(?<![\\d.,])(\\d{1,4}(?:\\.\\d{1,3})?) ?kV", Pattern.CASE_INSENSITIVE);

    private final CgmesBuses nodes;
    private final CgmesFindings log;
    private final Map<CimObject, Double> bases = new IdentityHashMap<>();

    CgmesNominalVoltages(CgmesBuses nodes, CgmesFindings log) {
        this.nodes = nodes;
        this.log = log;
    }

    /** The voltage level of a bay, or else the container itself. */
    static CimObject level(CimObject container) {
        return container.is("Bay") ? container.get("VoltageLevel") : container;
    }

    /** A boundary point takes the voltage of its tie line's other end, which may be 380 kV where the boundary set says 400 kV. */
    void set(List<CimObject> terminals) {
        nodes.buses().stream().filter(bus -> !nodes.isBoundary(bus)).forEach(this::takeOwn);
        spread();
        nodes.buses().forEach(this::takeOwn);
        for (CimObject terminal : terminals) {
            if (nodes.has(terminal) && nodes.bus(terminal).getUnKv() == null) {
                CimObject equipment = terminal.get("ConductingEquipment");
                take(nodes.bus(terminal), terminal.referrer("PowerTransformerEnd", "Terminal"));
                take(nodes.bus(terminal), equipment);
                take(nodes.bus(terminal), level(equipment.get("EquipmentContainer")));
            }
        }
        spread();
        long absent =
                nodes.buses().stream().filter(bus -> nodes.node(bus).isAbsent()).count();
        if (absent > 0) {
            log.add(
                    Severity.INFO,
                    absent
                            + " nodes are in none of the files; they are taken as points of the boundary set, at the voltage of what is connected to them");
        }
    }

    private void takeOwn(Bus bus) {
        CimObject node = nodes.node(bus);
        take(bus, node);
        take(bus, level(node.get("ConnectivityNodeContainer")));
        take(bus, node.get("TopologicalNode"));
    }

    private void spread() {
        Map<Bus, Double> byZone = new IdentityHashMap<>();
        nodes.buses().stream()
                .filter(bus -> bus.getUnKv() != null)
                .forEach(bus -> byZone.putIfAbsent(nodes.zone(bus), bus.getUnKv()));
        nodes.buses().stream()
                .filter(bus -> bus.getUnKv() == null)
                .forEach(bus -> bus.setUnKv(byZone.get(nodes.zone(bus))));
    }

    private void take(Bus bus, CimObject owner) {
        if (bus.getUnKv() == null && owner.has("BaseVoltage")) {
            bus.setUnKv(CgmesNetworkBuilder.known(bases.computeIfAbsent(owner.get("BaseVoltage"), this::kilovolts)));
        }
    }

    private double kilovolts(CimObject base) {
        if (!base.isAbsent()) {
            return base.number("nominalVoltage");
        }
        List<Double> named = base.referrers("VoltageLevel", "BaseVoltage").stream()
                .flatMap(level -> IN_NAME.matcher(level.name()).results())
                .map(match -> Double.valueOf(match.group(1)))
                .distinct()
                .toList();
        String lack = "BaseVoltage " + base.id() + " is in none of the files";
        if (named.size() == 1) {
            log.add(
                    Severity.WARNING,
                    lack + "; " + Numbers.exact(named.get(0))
                            + " kV is taken from the names of its voltage levels. Add the boundary set to be sure");
            return named.get(0);
        }
        log.add(Severity.WARNING, lack + ", so buses may lack their nominal voltage; add the boundary set");
        return Double.NaN;
    }
}
