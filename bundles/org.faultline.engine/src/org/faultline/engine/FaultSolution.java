package org.faultline.engine;

import org.faultline.circuit.Lazy;
import org.faultline.circuit.Topology;
import org.faultline.engine.flow.TerminalCurrents;
import org.faultline.engine.network.SequenceValues;
import org.faultline.engine.set.PlacedConductor;
import org.faultline.engine.set.SolvedFaultSet;
import org.faultline.model.Terminal;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Network;
import org.faultline.model.network.Switch;
import org.faultline.study.Location;
import org.faultline.study.Notes;

/** The initial currents and voltages during some faults. A value that does not exist is NaN, and the notes say why. */
public final class FaultSolution {
    private final Topology topology;
    private final SolvedFaultSet solved;
    private final Lazy<TerminalCurrents> terminals;

    FaultSolution(Topology topology, SolvedFaultSet solved) {
        this.topology = topology;
        this.solved = solved;
        terminals = new Lazy<>(solved::atTerminals);
    }

    /** The doubts about all its values. Pass them on to every row that rests on them. */
    public Notes notes() {
        return solved.notes();
    }

    /** What leaves the conductors at a place for the contacts there. It must be the place of one of the events. */
    public LineValues faultKa(Location place) {
        if (solved.set().all().stream()
                .noneMatch(conductor -> conductor.site().location().equals(place))) {
            throw new IllegalArgumentException("none of the events lies at " + place.id());
        }
        return new LineValues(solved.exists() ? solved.faultKa(place) : SequenceValues.UNKNOWN);
    }

    /**
     * From a bus into an element or a switch. That of a switch in a loop of closed switches is not known.
     *
     * @param terminal its index among the element's {@link org.faultline.model.Terminal}s
     */
    public LineValues currentKa(Element element, int terminal) {
        if (terminal < 0
                || terminal
                        >= Terminal.of(own(element, topology.network()).eClass())
                                .size()) {
            throw new IllegalArgumentException(element.getId() + " has no terminal " + terminal);
        }
        // The current of a switch with no impedance is known from its from bus onwards.
        int sign = terminal == 1 && element instanceof Switch && topology.placementOf(element) == null ? -1 : 1;
        return new LineValues(
                solved.exists()
                        ? terminals
                                .get()
                                .at(element, terminal)
                                .orElse(SequenceValues.UNKNOWN)
                                .times(sign)
                        : SequenceValues.UNKNOWN);
    }

    /** From each line to earth. That of a bus that is not connected to a fault is not known. */
    public LineValues voltageKv(Bus bus) {
        return new LineValues(
                solved.isInFaultedIsland(topology.node(own(bus, topology.network())))
                        ? solved.state().kv(topology.node(bus))
                        : SequenceValues.UNKNOWN);
    }

    /** The voltage across one of the breaks, towards its element or its line's to bus. */
    public Phasor breakKv(Conductor open) {
        int index = solved.set().open().stream()
                .map(PlacedConductor::conductor)
                .toList()
                .indexOf(new Conductor(open.place(), open.line()));
        if (index < 0) {
            throw new IllegalArgumentException(
                    "L" + open.line() + " is not open at " + open.place().id());
        }
        return LineValues.of(solved.breakKv(index));
    }

    /** One of another network, such as a copy, would pass for being out of service. */
    static <T extends Asset> T own(T asset, Network network) {
        if (asset.eContainer() != network) {
            throw new IllegalArgumentException(asset.getId() + " belongs to another network, or to none");
        }
        return asset;
    }
}
