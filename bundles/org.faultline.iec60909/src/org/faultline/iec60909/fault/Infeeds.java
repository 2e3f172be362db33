package org.faultline.iec60909.fault;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.faultline.circuit.Link;
import org.faultline.circuit.SequenceNetwork;
import org.faultline.circuit.SwitchSides.Port;
import org.faultline.circuit.SwitchSides.Side;
import org.faultline.numerics.Complex;

/** A value for each terminal at a fault's node, such as its share of the current, to be added up over a side of a switch. */
final class Infeeds {
    private final Map<Port, Complex> values = new LinkedHashMap<>();
    private Complex total = Complex.ZERO;

    /** Each terminal's share of a current drawn from a node. It takes only entries of the selected inverse. */
    static Infeeds shares(SequenceNetwork network, int node) {
        return flowing(network, node, other -> network.impedance(node, other));
    }

    /** The currents from a node into the elements at it, for these voltages. */
    static Infeeds flowing(SequenceNetwork network, int node, IntFunction<Complex> voltage) {
        var found = new Infeeds();
        for (Link link : network.linksAt(node)) {
            Complex current = link.across(voltage).times(link.siemens());
            if (link.nodeA() == node) {
                found.add(new Port(link.owner().element(), link.portA()), current.times(link.weightA()));
            }
            if (link.nodeB() == node) {
                found.add(new Port(link.owner().element(), link.portB()), current.times(-link.weightB()));
            }
        }
        return found;
    }

    void add(Port port, Complex value) {
        values.merge(port, value, Complex::plus);
        total = total.plus(value);
    }

    Complex at(Port port) {
        return values.getOrDefault(port, Complex.ZERO);
    }

    Infeeds map(BiFunction<Port, Complex, Complex> change) {
        var changed = new Infeeds();
        values.forEach((port, value) -> changed.add(port, change.apply(port, value)));
        return changed;
    }

    /** The sum over the terminals that feed the fault through the switch. */
    Complex through(Side side) {
        Complex sum = Complex.ZERO;
        for (Port port : side.ports()) {
            sum = sum.plus(at(port));
        }
        return side.isRest() ? total.minus(sum) : sum;
    }
}
