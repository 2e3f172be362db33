package org.faultline.engine;

import org.faultline.circuit.Lazy;
import org.faultline.circuit.Topology;
import org.faultline.engine.flow.TerminalCurrents;
import org.faultline.engine.network.Components;
import org.faultline.engine.set.PlacedConductor;
import org.faultline.engine.set.SolvedFaultSet;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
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

    /** What leaves the conductors at a place for the contacts there. */
    public LineValues faultKa(Location place) {
        return new LineValues(solved.exists() ? solved.faultKa(place) : Components.UNKNOWN);
    }

    /**
     * From a bus into an element or a switch. That of a switch in a loop of closed switches is not known.
     *
     * @param terminal its index among the element's {@link org.faultline.model.Terminal}s
     */
    public LineValues currentKa(Element element, int terminal) {
        return new LineValues(
                solved.exists()
                        ? terminals.get().at(element, terminal).orElse(Components.UNKNOWN)
                        : Components.UNKNOWN);
    }

    /** From each line to earth. That of a bus that is not connected to a fault is not known. */
    public LineValues voltageKv(Bus bus) {
        return new LineValues(
                solved.isInFaultedIsland(topology.node(bus))
                        ? solved.state().kv(topology.node(bus))
                        : Components.UNKNOWN);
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
}
