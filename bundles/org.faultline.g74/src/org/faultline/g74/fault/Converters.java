package org.faultline.g74.fault;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.faultline.circuit.Placement;
import org.faultline.g74.plant.Support;
import org.faultline.numerics.Complex;
import org.faultline.study.Trace;

/** The converters of one period, and the iteration that finds their currents during a fault. */
final class Converters {
    private static final double TOLERANCE_PU = 1e-9;
    private static final int MOST_STEPS = 4000;
    /** The longest step is halved this often, which ends any circling about a corner of a converter's law. */
    private static final int STEPS_PER_HALVING = 25;

    private static final double SHORTEST_STEP = 0.002;

    /**
     * A converter with its voltage from line to earth and its current into the bus, both before the fault.
     *
     * @param onsetKv that voltage after the {@link Onset}
     */
    record Unit(Placement placement, Support support, Complex kv, Complex ka, Complex onsetKv) {}

    /**
     * @param changesKa by converter, what it feeds beyond its pre-fault current
     * @param addedKv what these changes add to the voltage that drives the fault; NaN if they were not found
     */
    record Outcome(Phasors changesKa, Complex addedKv, int steps) {}

    private final List<Unit> units;
    private final Map<Placement, Integer> indices = new IdentityHashMap<>();
    private final Coupling coupling;

    Converters(Grid grid, List<Unit> units, int faultCount) {
        this.units = units;
        units.forEach(unit -> indices.put(unit.placement(), indices.size()));
        coupling = new Coupling(
                grid, units.stream().mapToInt(unit -> unit.placement().node(0)).toArray(), faultCount);
    }

    List<Unit> units() {
        return units;
    }

    /** The place of an element among the units, or −1. */
    int indexOf(Placement placement) {
        return indices.getOrDefault(placement, -1);
    }

    Coupling coupling() {
        return coupling;
    }

    /**
     * Moves the currents towards what the converters' laws ask for at the voltages that they bring about. The length of each
     * step comes from the last two, after Aitken.
     *
     * @param siemens the positive-sequence current into the fault for a driving voltage of 1
     */
    Outcome solve(int node, Complex preFaultKv, Complex siemens) {
        Phasors changes = Phasors.zeros(units.size());
        Phasors transfer = coupling.from(node);
        Function<Phasors, Coupling.Response> respond = coupling.towards(node);
        double[] before = new double[changes.parts().length];
        double length = 1;
        for (int step = 0; step < MOST_STEPS; step++) {
            Coupling.Response response = respond.apply(changes);
            Complex faultKa = preFaultKv.plus(response.atFault()).times(siemens);
            Phasors residual = Phasors.zeros(units.size());
            double worst = 0;
            for (int i = 0; i < units.size(); i++) {
                Unit unit = units.get(i);
                Complex kv = unit.onsetKv()
                        .plus(response.atConverters().get(i))
                        .minus(transfer.get(i).times(faultKa));
                Complex wanted = unit.support().currentKa(unit.kv(), unit.ka(), kv.abs(), Trace.NONE);
                Complex pu = wanted.minus(unit.ka())
                        .minus(changes.get(i))
                        .times(1 / unit.support().ratedKa());
                residual.add(i, pu);
                worst = Math.max(worst, pu.abs());
            }
            if (!(worst > TOLERANCE_PU)) {
                return new Outcome(changes, Double.isNaN(worst) ? Complex.NAN : response.atFault(), step);
            }
            double longest = Math.scalb(1.0, -(step / STEPS_PER_HALVING));
            length = step == 0
                    ? 1
                    : Math.max(SHORTEST_STEP, Math.min(longest, aitken(length, before, residual.parts())));
            before = residual.parts();
            for (int i = 0; i < units.size(); i++) {
                changes.add(
                        i, residual.get(i).times(length * units.get(i).support().ratedKa()));
            }
        }
        return new Outcome(changes, Complex.NAN, MOST_STEPS);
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
