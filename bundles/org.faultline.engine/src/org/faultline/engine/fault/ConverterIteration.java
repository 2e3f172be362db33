package org.faultline.engine.fault;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.faultline.circuit.Placement;
import org.faultline.engine.network.NetworkState;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.numerics.Complex;
import org.faultline.numerics.Phasors;

/** The converters of a network, and the iteration that finds their currents during a fault. */
public final class ConverterIteration {
    private static final double TOLERANCE_PU = 1e-9;
    private static final int MOST_STEPS = 4000;
    /** The longest step is halved this often, which ends any circling about a corner of a converter's law. */
    private static final int STEPS_PER_HALVING = 25;

    private static final double SHORTEST_STEP = 0.002;

    /**
     * A converter as a method's rules represent it.
     *
     * @param law by how much its current into the bus changes, for the size of its positive-sequence voltage from line to earth
     */
    public record Converter(Placement placement, double ratedKa, DoubleFunction<Complex> law) {}

    /**
     * @param changesKa by converter, what it feeds beyond its pre-fault current
     * @param isFound false if the iteration does not converge
     */
    public record Outcome(Phasors changesKa, boolean isFound, int steps) {}

    private final List<Converter> converters;
    private final Map<Placement, Integer> indices;
    private final SolvedNetwork positive;
    private final ConverterImpedances impedances;

    /** @param faultCount how many faults there will be */
    public ConverterIteration(SolvedNetwork positive, List<Converter> converters, int faultCount) {
        this.converters = converters;
        this.positive = positive;
        indices = new IdentityHashMap<>();
        converters.forEach(converter -> indices.put(converter.placement(), indices.size()));
        impedances = new ConverterImpedances(
                positive,
                converters.stream()
                        .mapToInt(converter -> converter.placement().node(0))
                        .toArray(),
                faultCount);
    }

    private ConverterIteration(ConverterIteration usual, SolvedNetwork positive, List<Converter> converters) {
        this.converters = converters;
        this.positive = positive;
        indices = usual.indices;
        impedances = usual.impedances.in(positive);
    }

    /** The same in an update of its network, where those at some nodes keep their currents. */
    ConverterIteration in(SolvedNetwork updated, Set<Integer> deadNodes) {
        return new ConverterIteration(
                this,
                updated,
                deadNodes.isEmpty()
                        ? converters
                        : converters.stream()
                                .map(each -> deadNodes.contains(each.placement().node(0))
                                        ? new Converter(each.placement(), each.ratedKa(), kv -> Complex.ZERO)
                                        : each)
                                .toList());
    }

    public List<Converter> converters() {
        return converters;
    }

    /** The place of an element among the converters, or −1. */
    public int indexOf(Placement placement) {
        return indices.getOrDefault(placement, -1);
    }

    ConverterImpedances impedances() {
        return impedances;
    }

    /**
     * The converters' effect on the network with no fault, once they have settled with some faults in it; empty if they do not.
     *
     * @param withFaults gives the state during the faults, from such an effect
     */
    public Optional<NetworkState> settle(UnaryOperator<NetworkState> withFaults) {
        Outcome outcome = solve(changes -> {
            NetworkState state = withFaults.apply(effect(changes));
            return i -> state.kv(converters.get(i).placement().node(0)).positive();
        });
        return outcome.isFound() ? Optional.of(effect(outcome.changesKa())) : Optional.empty();
    }

    /** What changes of the converters' currents do to the network with no fault. */
    NetworkState effect(Phasors changesKa) {
        return converters.isEmpty()
                ? NetworkState.NONE
                : NetworkState.driven(
                        positive.circuit(),
                        impedances.field(changesKa),
                        (placement, port) -> indices.containsKey(placement)
                                ? changesKa.get(indexOf(placement)).negate()
                                : Complex.ZERO);
    }

    /**
     * Moves the currents towards what the converters' laws ask for at the voltages that they bring about. The length of each
     * step comes from the last two, after Aitken.
     *
     * @param voltages gives each converter's voltage during the fault, for any changes of their currents
     */
    Outcome solve(Function<Phasors, IntFunction<Complex>> voltages) {
        Phasors changes = Phasors.zeros(converters.size());
        double[] before = new double[changes.parts().length];
        double length = 1;
        for (int step = 0; step < MOST_STEPS; step++) {
            IntFunction<Complex> kv = voltages.apply(changes);
            Phasors residual = Phasors.zeros(converters.size());
            double worst = 0;
            for (int i = 0; i < converters.size(); i++) {
                Converter converter = converters.get(i);
                Complex pu = converter
                        .law()
                        .apply(kv.apply(i).abs())
                        .minus(changes.get(i))
                        .times(1 / converter.ratedKa());
                residual.add(i, pu);
                worst = Math.max(worst, pu.abs());
            }
            if (!(worst > TOLERANCE_PU)) {
                return new Outcome(changes, !Double.isNaN(worst), step);
            }
            double longest = Math.scalb(1.0, -(step / STEPS_PER_HALVING));
            length = step == 0
                    ? 1
                    : Math.max(SHORTEST_STEP, Math.min(longest, aitken(length, before, residual.parts())));
            before = residual.parts();
            for (int i = 0; i < converters.size(); i++) {
                changes.add(i, residual.get(i).times(length * converters.get(i).ratedKa()));
            }
        }
        return new Outcome(changes, false, MOST_STEPS);
    }

    /** The length that would have left the least residual. Where the residual grew along itself, a full step gets past. */
    private static double aitken(double length, double[] before, double[] now) {
        double along = 0;
        double square = 0;
        for (int i = 0; i < now.length; i++) {
            along += before[i] * (before[i] - now[i]);
            square += (before[i] - now[i]) * (before[i] - now[i]);
        }
        return along > 0 ? length * along / square : 1;
    }
}
