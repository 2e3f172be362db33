package org.faultline.earth.potential;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Link;
import org.faultline.circuit.PhaseShifts;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.earth.layout.StationInlet;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.numerics.Complex;
import org.faultline.numerics.Phasors;

/** How a current 3·I(0) of 1 that is drawn from one node reaches it. Charging currents count as local to the station. */
final class Draw {
    private final SolvedNetwork zero;
    private final Topology topology;
    private final PhaseShifts shifts;
    private final int node;
    private final Bus bus;
    private final Map<Element, Complex> known = new IdentityHashMap<>();

    Draw(SolvedNetwork zero, Topology topology, PhaseShifts shifts, int node, Bus bus) {
        this.bus = bus;
        this.zero = zero;
        this.topology = topology;
        this.shifts = shifts;
        this.node = node;
    }

    /** What a line brings into a station. */
    Complex inflow(StationInlet end) {
        Complex atFrom = through(end.element());
        return end.port() == 0 ? atFrom : atFrom.negate();
    }

    /** A bus of the station that the node is in. */
    Bus bus() {
        return bus;
    }

    /** What a source gives to its bus, or a line to its from bus. */
    Complex through(Element element) {
        return known.computeIfAbsent(element, key -> {
            Link link = linkOf(element);
            return link == null ? Complex.ZERO : through(link, other -> zero.impedance(node, other));
        });
    }

    /** The same for any link, from one solve, which is quicker where all are wanted. */
    Function<Link, Complex> throughAll() {
        Phasors column = zero.column(node);
        return link -> through(link, column::get);
    }

    /** A line's series branch or a source's shunt, if it has one. */
    @Nullable
    Link linkOf(Element element) {
        Placement placement = topology.placementOf(element);
        if (placement == null) {
            return null;
        }
        for (Link link : zero.circuit().linksOf(placement)) {
            if (link.isShunt() == placement.isInjection()) {
                return link;
            }
        }
        return null;
    }

    private Complex through(Link link, IntFunction<Complex> ohm) {
        if (zero.islands().of(link.nodeA()) != zero.islands().of(node)) {
            return Complex.ZERO;
        }
        Complex ka = link.across(ohm).times(link.siemens());
        return shifts.reverses(link.nodeA(), node) ? ka.negate() : ka;
    }
}
