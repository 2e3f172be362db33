package org.faultline.g74.fault;

import java.util.function.IntFunction;
import org.faultline.circuit.Components;
import org.faultline.circuit.FaultType;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.Placement;
import org.faultline.g74.plant.Period;
import org.faultline.numerics.Complex;

/** A fault in one period: the pre-fault state, plus what the fault and the converters change. Angles are the load flow's. */
final class Superposition {
    private final Networks networks;
    private final Connection connection;
    private final Converters converters;
    private final Circuit positive;
    private final Onset onset;
    private final Complex onsetKv;
    private final Converters.Outcome outcome;
    private final Lazy<IntFunction<Complex>> convertersKv;

    Superposition(Networks networks, Period period, int node, FaultType type, Complex faultOhm) {
        this.networks = networks;
        connection = new Connection(networks.forCurrents(period), node, type, faultOhm);
        positive = networks.forCurrents(period).positive().get().circuit();
        converters = networks.converters(period);
        onset = networks.onset(period);
        onsetKv = onsetKv(node);
        outcome = converters.units().isEmpty()
                ? new Converters.Outcome(Phasors.zeros(0), Complex.ZERO, 0)
                : converters.solve(node, onsetKv, connection.siemens().positive());
        convertersKv = new Lazy<>(() -> converters.units().isEmpty()
                ? any -> Complex.ZERO
                : converters.coupling().field(outcome.changesKa()));
    }

    Connection connection() {
        return connection;
    }

    Converters converters() {
        return converters;
    }

    Converters.Outcome outcome() {
        return outcome;
    }

    /** The voltage at the fault location with the fault taken away and the converters' currents kept. */
    Complex drivingKv() {
        return onsetKv.plus(outcome.addedKv());
    }

    /** From line to earth. The zero sequence is that of the fault's own side of any transformer. */
    Components voltageKv(int node) {
        return plusPositive(
                connection.voltage(node).times(drivingKv()),
                onsetKv(node).plus(convertersKv.get().apply(node)));
    }

    Components faultKa() {
        return connection.siemens().times(drivingKv());
    }

    /** From a node into a port of an element. */
    Components currentKa(Placement placement, int port) {
        int converter = converters.indexOf(placement);
        Complex rest = converter >= 0
                ? outcome.changesKa().get(converter).negate()
                : positive.current(placement, port, convertersKv.get());
        return plusPositive(
                connection.current(placement, port).times(drivingKv()),
                onsetKa(placement, port).plus(rest));
    }

    /** The current into the fault if no converter responded. Only this has a DC component. */
    Components offsetFaultKa() {
        return connection.siemens().times(onsetKv);
    }

    /** The same for a port of an element. A converter counts with its pre-fault current, so that these add up at a node. */
    Components offsetKa(Placement placement, int port) {
        return plusPositive(connection.current(placement, port).times(onsetKv), onsetKa(placement, port));
    }

    /** The pre-fault voltage at the fault location, after the {@link Onset}. */
    Complex onsetKv() {
        return onsetKv;
    }

    private Complex onsetKv(int node) {
        return onset.kv(node, networks.preFaultKv(node));
    }

    private Complex onsetKa(Placement placement, int port) {
        return onset.ka(placement, port, networks.preFaultKa(placement, port));
    }

    private static Components plusPositive(Components values, Complex positive) {
        return new Components(values.positive().plus(positive), values.negative(), values.zero());
    }
}
