package org.faultline.format.cgmes;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Finding.Severity;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Injection;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.Switch;

/** The network that is being made, with what all kinds of equipment have in common: identity, connection and state. */
final class CgmesNetworkBuilder {
    static final NetworkFactory FACTORY = NetworkFactory.eINSTANCE;

    /** Enough to keep every digit of the files, and to drop the noise of a change of unit. */
    private static final MathContext DIGITS = new MathContext(14);

    private final Network network = FACTORY.createNetwork();
    private final CimObjectStore store;
    private final CgmesBuses nodes;
    private final CgmesFindings log;
    private final Map<CimObject, Element> elements = new IdentityHashMap<>();

    CgmesNetworkBuilder(CimObjectStore store, CgmesBuses nodes, CgmesFindings log) {
        this.store = store;
        this.nodes = nodes;
        this.log = log;
        network.getBuses().addAll(nodes.buses());
        network.setFrequencyHz(frequencyHz());
        if (store.all("Terminal").stream().noneMatch(terminal -> terminal.has("connected"))) {
            log.add(
                    Severity.WARNING,
                    "there is no SSH profile, so all terminals are taken as connected, and switches and taps as in their normal positions");
        }
    }

    /** A value as the model holds it: null for NaN. */
    static @Nullable Double known(double value) {
        if (!Double.isFinite(value)) {
            return null;
        }
        return value == Math.rint(value)
                ? value + 0.0
                : BigDecimal.valueOf(value).round(DIGITS).doubleValue();
    }

    /** NaN if the bus has no nominal voltage. */
    static double kilovolts(Bus bus) {
        return Objects.requireNonNullElse(bus.getUnKv(), Double.NaN);
    }

    /** Gives an element the id, name and description of an object. */
    static <T extends Element> T identify(T element, CimObject item) {
        element.setId(item.id());
        element.setName(item.has("name") ? item.name() : null);
        element.setDescription(item.has("description") ? item.text("description") : null);
        return element;
    }

    static boolean isInService(CimObject equipment) {
        return equipment.flag(
                "inService",
                equipment
                        .referrer("SvStatus", "ConductingEquipment")
                        .flag("inService", equipment.flag("normallyInService", true)));
    }

    static boolean isConnected(CimObject terminal) {
        return terminal.flag("connected", true);
    }

    static boolean isClosed(CimObject device) {
        return !device.flag(
                        "open", device.referrer("SvSwitch", "Switch").flag("open", device.flag("normalOpen", false)))
                && device.terminals().stream().allMatch(CgmesNetworkBuilder::isConnected);
    }

    /** The power that equipment with one terminal draws, {@code p} or {@code q}: as solved, or else as scheduled. */
    static double drawn(CimObject equipment, String key) {
        return equipment.terminals().get(0).referrer("SvPowerFlow", "Terminal").number(key, equipment.number(key));
    }

    /** The voltage in kV that a control is set to hold, or NaN if it holds none. */
    static double targetKv(CimObject owner, CimObject control) {
        boolean holds = owner.flag("controlEnabled", false)
                && control.flag("enabled", true)
                && control.text("mode").equals("voltage");
        return holds ? control.nonZero("targetValue") * toKilo(control) : Double.NaN;
    }

    /** Exporters also write "none" or "M" beside kilovolts, so only a value too large for them is taken as volts. */
    static double toKilo(CimObject control) {
        return control.text("targetValueUnitMultiplier").equals("none") && control.number("targetValue") > 2000
                ? 1e-3
                : 1;
    }

    Network network() {
        return network;
    }

    CimObjectStore store() {
        return store;
    }

    CgmesBuses nodes() {
        return nodes;
    }

    CgmesFindings log() {
        return log;
    }

    /** The element that equipment has become, or null. */
    @Nullable
    Element element(CimObject equipment) {
        return elements.get(equipment);
    }

    /** The bus of equipment with one terminal. */
    Bus bus(CimObject equipment) {
        return nodes.bus(equipment.terminals().get(0));
    }

    double solvedPu(Bus bus) {
        return nodes.solved(bus).number("v") / kilovolts(bus);
    }

    /** Whether a control measures at this bus, or behind closed switches from it. */
    boolean controls(CimObject control, Bus bus) {
        CimObject terminal = control.get("Terminal");
        return nodes.has(terminal) && nodes.switched(nodes.bus(terminal)) == nodes.switched(bus);
    }

    /** The voltage that plant holds at its own bus, or NaN. */
    double setPointPu(CimObject plant) {
        CimObject control = plant.get("RegulatingControl");
        double target = targetKv(plant, control);
        Bus bus = bus(plant);
        if (Double.isNaN(target) || controls(control, bus)) {
            return target / kilovolts(bus);
        }
        log.note(
                plant,
                "controls the voltage of another bus; a load flow holds the solved voltage of its own bus or, without one, its reactive power");
        return solvedPu(bus);
    }

    /** Adds an element with one terminal. A second one for the same equipment has a suffix to its id, and no name. */
    <T extends Injection> T inject(T injection, CimObject equipment) {
        injection.setBus(bus(equipment));
        return add(injection, equipment);
    }

    /** Adds an element. Where only some of its terminals are disconnected, each of these gets an open bay switch. */
    <T extends Element> T add(T element, CimObject equipment) {
        boolean first = elements.putIfAbsent(equipment, element) == null;
        if (first) {
            identify(element, equipment);
        } else {
            element.setId(equipment.id() + "-load");
            element.setName(equipment.has("name") ? equipment.name() + " load" : null);
        }
        network.getElements().add(element);
        element.setInService(isInService(equipment));
        if (equipment.kind() != CimClassKind.SWITCH) {
            List<CimObject> terminals = equipment.terminals();
            List<CimObject> open = terminals.stream()
                    .filter(terminal -> !isConnected(terminal))
                    .toList();
            if (open.size() == terminals.size()) {
                element.setInService(false);
            } else if (element instanceof Switch link) {
                link.setClosed(open.isEmpty());
            } else {
                open.forEach(terminal -> openEnd(element, equipment, terminal));
            }
        }
        return element;
    }

    private void openEnd(Element element, CimObject equipment, CimObject terminal) {
        Switch bay = FACTORY.createSwitch();
        bay.setId(terminal.id() + "-open");
        bay.setName(equipment.name() + " open end");
        bay.setFromBus(nodes.bus(terminal));
        bay.setToElement(element);
        bay.setClosed(false);
        network.getElements().add(bay);
        log.note(equipment, "has a disconnected terminal, which becomes an open switch");
    }

    private double frequencyHz() {
        List<Double> stated = Stream.concat(
                        store.all("BaseFrequency").stream().map(base -> base.number("frequency")),
                        store.all("AsynchronousMachine").stream().map(machine -> machine.number("nominalFrequency")))
                .filter(hertz -> hertz > 0)
                .distinct()
                .toList();
        if (stated.size() == 1) {
            return stated.get(0);
        }
        log.add(
                stated.isEmpty() ? Severity.INFO : Severity.WARNING,
                "the files state " + (stated.isEmpty() ? "no" : "more than one") + " frequency; 50 Hz is taken");
        return 50;
    }
}
