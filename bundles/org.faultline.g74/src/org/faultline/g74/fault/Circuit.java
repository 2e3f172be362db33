package org.faultline.g74.fault;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.faultline.circuit.Device;
import org.faultline.circuit.Link;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.model.network.PowerTransformer;
import org.faultline.numerics.Complex;

/** The links of a sequence network, with the phase shifts that they leave out. */
final class Circuit {
    private final List<Link> links;
    private final List<Complex[]> turns;
    private final int[] firstLink;
    private final int[] nextLink;

    /** @param turns by placement and port, what turns the port's voltage forward; empty where nothing does */
    Circuit(List<Link> links, List<Complex[]> turns) {
        this.links = links;
        this.turns = turns;
        firstLink = new int[turns.size()];
        Arrays.fill(firstLink, -1);
        nextLink = new int[links.size()];
        for (int i = 0; i < nextLink.length; i++) {
            int owner = links.get(i).owner().index();
            nextLink[i] = firstLink[owner];
            firstLink[owner] = i;
        }
    }

    /** @param sign 1 for the positive sequence, −1 for the negative one, and 0 for the zero sequence */
    static List<Complex[]> turns(Topology topology, List<Device> devices, int sign) {
        List<Complex[]> turns =
                new ArrayList<>(Collections.nCopies(topology.placements().size(), new Complex[0]));
        for (Device device : devices) {
            Placement placement = device.placement();
            if (placement.element() instanceof PowerTransformer) {
                Complex[] own = new Complex[placement.nodes().length];
                Arrays.setAll(own, port -> Complex.polar(1, sign * device.lagRadians(port)));
                turns.set(placement.index(), own);
            }
        }
        return turns;
    }

    List<Link> links() {
        return links;
    }

    /** What multiplies the voltage at a link's first port. */
    Complex weightA(Link link) {
        return turned(link.owner(), link.portA(), link.weightA());
    }

    Complex weightB(Link link) {
        return turned(link.owner(), link.portB(), link.weightB());
    }

    Complex across(Link link, IntFunction<Complex> voltage) {
        Complex atA = weightA(link).times(voltage.apply(link.nodeA()));
        return link.isShunt() ? atA : atA.minus(weightB(link).times(voltage.apply(link.nodeB())));
    }

    /** The current from a node into a port of an element. */
    Complex current(Placement placement, int port, IntFunction<Complex> voltage) {
        Complex sum = Complex.ZERO;
        for (int i = firstLink[placement.index()]; i >= 0; i = nextLink[i]) {
            Link link = links.get(i);
            if (link.portA() == port || link.portB() == port) {
                Complex weight =
                        link.portA() == port ? weightA(link) : weightB(link).negate();
                sum = sum.plus(link.siemens().times(across(link, voltage)).times(weight.conjugate()));
            }
        }
        return sum;
    }

    private Complex turned(Placement owner, int port, double weight) {
        Complex[] own = turns.get(owner.index());
        return own.length == 0 ? new Complex(weight, 0) : own[port].times(weight);
    }
}
