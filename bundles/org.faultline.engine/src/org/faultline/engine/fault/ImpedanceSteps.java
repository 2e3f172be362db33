package org.faultline.engine.fault;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.faultline.circuit.Device;
import org.faultline.circuit.Link;
import org.faultline.circuit.Placement;
import org.faultline.engine.network.NetworkState;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.numerics.Complex;
import org.faultline.numerics.Phasors;

/**
 * What it does to the pre-fault state that some elements change their impedance, as limiters do. By the compensation
 * theorem, each draws a step of current at its pre-fault voltages, and the changed network responds to these steps.
 */
public final class ImpedanceSteps {
    private ImpedanceSteps() {}

    /** @param positive the positive-sequence network with the impedances of the fault */
    public static NetworkState after(NetworkState before, List<Device> changing, SolvedNetwork positive) {
        if (changing.isEmpty()) {
            return before;
        }
        Map<Placement, Complex> stepsKa = new IdentityHashMap<>();
        Phasors injectedKa = Phasors.zeros(positive.circuit().topology().nodeCount());
        for (Device device : changing) {
            Placement placement = device.placement();
            Complex ka = drawnKa(device::addDuringFault, before).minus(drawnKa(device::addOperating, before));
            stepsKa.put(placement, ka);
            for (int port = 0; port < placement.nodes().length; port++) {
                injectedKa.add(placement.node(port), port == 0 ? ka.negate() : ka);
            }
        }
        return before.plus(NetworkState.driven(
                positive.circuit(), positive.voltages(injectedKa)::get, (placement, port) -> stepsKa.getOrDefault(
                                placement, Complex.ZERO)
                        .times(port == 0 ? 1 : -1)));
    }

    /** Into the first port of an element with one or two terminals. */
    private static Complex drawnKa(Consumer<List<Link>> circuit, NetworkState state) {
        List<Link> links = new ArrayList<>();
        circuit.accept(links);
        return links.stream()
                .map(link -> link.across(node -> state.kv(node).positive()).times(link.siemens()))
                .reduce(Complex.ZERO, Complex::plus);
    }
}
