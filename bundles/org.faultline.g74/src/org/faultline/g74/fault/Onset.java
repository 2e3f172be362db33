package org.faultline.g74.fault;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.faultline.circuit.Device;
import org.faultline.circuit.Link;
import org.faultline.circuit.Placement;
import org.faultline.numerics.Complex;

/**
 * What it does to the pre-fault state that some elements change their impedance, as limiters do. By the compensation
 * theorem, each draws a step of current at its pre-fault voltages, and the changed network responds to these steps.
 */
final class Onset {
    private final Map<Placement, Complex[]> stepsKa = new IdentityHashMap<>();
    private final Circuit circuit;
    private final Phasors changesKv;

    /** @param grid the positive-sequence network with the impedances of the fault */
    Onset(List<Device> changing, Grid grid, IntFunction<Complex> preFaultKv) {
        circuit = grid.circuit();
        Phasors injectedKa = Phasors.zeros(changing.isEmpty() ? 0 : grid.nodeCount());
        for (Device device : changing) {
            Placement placement = device.placement();
            Complex ka = drawnKa(device::addDuringFault, preFaultKv).minus(drawnKa(device::addOperating, preFaultKv));
            Complex[] steps = {ka, ka.negate()};
            stepsKa.put(placement, steps);
            for (int port = 0; port < placement.nodes().length; port++) {
                injectedKa.add(placement.node(port), steps[port].negate());
            }
        }
        changesKv = changing.isEmpty() ? injectedKa : grid.voltages(injectedKa);
    }

    /** A node's voltage after the change, from the one before it. */
    Complex kv(int node, Complex beforeKv) {
        return stepsKa.isEmpty() ? beforeKv : beforeKv.plus(changesKv.get(node));
    }

    /** The current into a port of an element after the change, from the one before it. */
    Complex ka(Placement placement, int port, Complex beforeKa) {
        if (stepsKa.isEmpty()) {
            return beforeKa;
        }
        Complex ka = beforeKa.plus(circuit.current(placement, port, changesKv::get));
        return stepsKa.containsKey(placement) ? ka.plus(stepsKa.get(placement)[port]) : ka;
    }

    /** Into the first port of an element with one or two terminals. */
    private static Complex drawnKa(Consumer<List<Link>> circuit, IntFunction<Complex> kv) {
        List<Link> links = new ArrayList<>();
        circuit.accept(links);
        return links.stream().map(link -> link.across(kv).times(link.siemens())).reduce(Complex.ZERO, Complex::plus);
    }
}
