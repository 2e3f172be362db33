package org.faultline.earth.potential;

import java.util.Comparator;
import org.faultline.numerics.Complex;
import org.faultline.circuit.Components;
import org.faultline.model.network.Element;
import java.util.IdentityHashMap;
import java.util.stream.IntStream;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.PhaseShifts;
import org.faultline.circuit.Placement;
import org.faultline.circuit.SequenceNetwork;
import org.faultline.circuit.Topology;

import org.faultline.earth.layout.End;
import org.faultline.circuit.Link;

/** How a current 3·I(0) of 1 that is drawn from one node reaches it. Charging currents count as local to the station. */
final class Draw {
    private final SequenceNetwork zero;
    private final Topology topology;
    private final PhaseShifts shifts;
    private final int node;
    private final Map<Element, Complex> known = new IdentityHashMap<>();

    Draw(SequenceNetwork zero, Topology topology, PhaseShifts shifts, int node) {
        this.zero = zero;
        this.topology = topology;
        this.shifts = shifts;
        this.node = node;
    }

    /** What a line brings into a station. */
    Complex inflow(End end) {
        Complex atFrom = through(end.line());
        return end.port() == 0 ? atFrom : atFrom.negate();
    }

    /** What a source gives to its bus, or a line to its from bus. */
    Complex through(Element element) {
        return known.computeIfAbsent(element, key -> {
            Link link = linkOf(element);
            if (link == null) {
                return Complex.ZERO;
            }
            Complex ka = link.across(other -> zero.impedance(node, other)).times(link.siemens());
            return new Components(Complex.ZERO, Complex.ZERO, ka).shifted(shifts.lag(link.nodeA(), node)).zero();
        });
    }

    /** A line's series branch or a source's shunt, if the drawn current can reach it. */
    @Nullable Link linkOf(Element element) {
        Placement placement = topology.placementOf(element);
        if (placement == null || zero.islands().of(placement.node(0)) != zero.islands().of(node)) {
            return null;
        }
        List<Link> nearby = IntStream.of(placement.nodes()).mapToObj(zero::linksAt).min(Comparator.comparingInt(List::size)).orElseThrow();
        for (Link link : nearby) {
            if (link.owner() == placement && link.isShunt() == placement.isInjection()) {
                return link;
            }
        }
        return null;
    }
}
