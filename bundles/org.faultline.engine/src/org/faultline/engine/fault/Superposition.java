package org.faultline.engine.fault;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.engine.fault.ConverterIteration.Outcome;
import org.faultline.engine.network.NetworkState;
import org.faultline.engine.network.SequenceValues;
import org.faultline.numerics.Complex;
import org.faultline.numerics.Phasors;

/** A short circuit in a loaded network: the state before it, plus what the fault and the converters change. */
public final class Superposition {
    private static final Outcome NO_CONVERTERS = new Outcome(Phasors.zeros(0), true, 0);

    private final LoadedNetwork network;
    private final ShortCircuit shortCircuit;
    private final Complex beforeKv;
    private final Outcome outcome;
    private Complex addedKv = Complex.ZERO;
    private @Nullable NetworkState state;

    /** @param faultOhm in each faulted conductor */
    public Superposition(LoadedNetwork network, int node, FaultType type, Complex faultOhm) {
        this.network = network;
        shortCircuit = new ShortCircuit(network.networks(), node, type, faultOhm);
        beforeKv = network.before().kv(node).positive();
        outcome = network.converters().converters().isEmpty() ? NO_CONVERTERS : iterate(node);
    }

    public ShortCircuit shortCircuit() {
        return shortCircuit;
    }

    public Outcome outcome() {
        return outcome;
    }

    /** The voltage at the fault location at the start of the fault. */
    public Complex beforeKv() {
        return beforeKv;
    }

    /** What the converters add to the voltage that drives the fault; NaN if their currents were not found. */
    public Complex addedKv() {
        return outcome.isFound() ? addedKv : Complex.NAN;
    }

    /** The voltage at the fault location with the fault taken away and the converters' currents kept. */
    public Complex drivingKv() {
        return beforeKv.plus(addedKv());
    }

    public SequenceValues faultKa() {
        return shortCircuit.siemens().times(drivingKv());
    }

    public NetworkState state() {
        NetworkState known = state;
        if (known == null) {
            known = network.before()
                    .plus(network.converters().effect(outcome.changesKa()))
                    .plus(shortCircuit.response().times(drivingKv()));
            state = known;
        }
        return known;
    }

    /** The current into the fault if no converter responded. Only this has a DC component. */
    public SequenceValues offsetFaultKa() {
        return shortCircuit.siemens().times(beforeKv);
    }

    /** The same everywhere. A converter counts with its pre-fault current, so that these add up at a node. */
    public NetworkState offsetState() {
        return network.before().plus(shortCircuit.response().times(beforeKv));
    }

    private Outcome iterate(int node) {
        ConverterIteration converters = network.converters();
        Phasors transfer = converters.impedances().from(node);
        Function<Phasors, ConverterImpedances.Response> respond =
                converters.impedances().towards(node);
        List<Complex> startKv = converters.converters().stream()
                .map(converter ->
                        network.before().kv(converter.placement().node(0)).positive())
                .toList();
        return converters.solve(changes -> {
            ConverterImpedances.Response response = respond.apply(changes);
            addedKv = response.atFault();
            Complex faultKa =
                    beforeKv.plus(addedKv).times(shortCircuit.siemens().positive());
            return i -> startKv.get(i)
                    .plus(response.atConverters().get(i))
                    .minus(transfer.get(i).times(faultKa));
        });
    }
}
