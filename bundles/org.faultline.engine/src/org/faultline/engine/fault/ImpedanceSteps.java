package org.faultline.engine.fault;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.faultline.circuit.Device;
import org.faultline.circuit.Link;
import org.faultline.circuit.Placement;
import org.faultline.engine.network.NetworkState;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.numerics.Complex;
import org.faultline.numerics.Phasors;

/**
 * What it does to the pre-fault state that some elements change their impedance, as limiters and heated lines do. By the compensation
 * theorem, each draws a step of current at its pre-fault voltages, and the changed network responds to these steps.
 */
public final class ImpedanceSteps {
    private ImpedanceSteps() {}

    /** @param positive the positive-sequence network with the impedances of the fault */
    public static NetworkState after(NetworkState before, List<Device> changing, SolvedNetwork positive) {
        if (changing.isEmpty()) {
            return before;
        }
        Map<Placement, Phasors> stepsKa = new IdentityHashMap<>();
        Phasors injectedKa = Phasors.zeros(positive.circuit().topology().nodeCount());
        for (Device device : changing) {
            Phasors atPorts = Phasors.zeros(device.placement().nodes().length);
            addDrawn(device::addDuringFault, 1, before, atPorts, injectedKa);
            addDrawn(device::addOperating, -1, before, atPorts, injectedKa);
            stepsKa.put(device.placement(), atPorts);
        }
        return before.plus(NetworkState.driven(
                positive.circuit(),
                positive.voltages(injectedKa)::get,
                (placement, port) -> stepsKa.containsKey(placement)
                        ? Objects.requireNonNull(stepsKa.get(placement)).get(port)
                        : Complex.ZERO));
    }

    /** Adds what a circuit with no phase shift draws into its ports, and takes that from their nodes. */
    private static void addDrawn(
            Consumer<List<Link>> circuit, int sign, NetworkState state, Phasors atPorts, Phasors injectedKa) {
        List<Link> links = new ArrayList<>();
        circuit.accept(links);
        for (Link link : links) {
            Complex through = link.across(node -> state.kv(node).positive())
                    .times(link.siemens())
                    .times(sign);
            for (int port : link.isShunt() ? new int[] {link.portA()} : new int[] {link.portA(), link.portB()}) {
                Complex ka = through.times(port == link.portA() ? link.weightA() : -link.weightB());
                injectedKa.add(link.owner().node(port), ka.negate());
                atPorts.add(port, link.isAt(port) ? ka : Complex.ZERO);
            }
        }
    }
}
