package org.faultline.diagram.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.faultline.diagram.Decorations.Arrow;
import org.faultline.model.Assets;
import org.faultline.model.Field;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Branch;
import org.faultline.model.network.Element;
import org.faultline.model.network.Injection;
import org.faultline.model.network.Network;
import org.faultline.model.network.Switch;
import org.faultline.numerics.Complex;
import org.faultline.numerics.DisjointSets;

/**
 * Which way the current of a terminal's most loaded conductor runs. An alternating current has a direction only against
 * a reference, and the faults decide which one is sound. Where none is, there is no arrow.
 */
final class CurrentArrows {
    private static final int ZERO = 0;
    private static final int POSITIVE = 1;
    private static final int NEGATIVE = 2;
    private static final double NO_VOLTAGE_PU = 1e-9;

    /** The least part of a current that the sequence must be by which its direction is judged. */
    private static final double LEAST_SHARE = 0.15;

    /** Without the zero sequence, the healthy conductors of an earth fault carry half as much as the faulted one. */
    private static final double FAULTED_SHARE = 0.7;

    /** A current that exceeds the short circuit's by more than this factor has mainly another cause. */
    private static final double MOST_OF_FAULT = 1.5;

    private static final double IN_PHASE_DEGREES = 45;
    private static final double ACTIVE_DEGREES = 60;
    private static final double LEAST_LIVE_PU = 0.2;

    private final Map<String, ResultRow> voltages = new HashMap<>();
    private final Optional<FaultEvents> events;
    private final boolean balanced;

    /** How far the angle of an impedance may lie from 45°. Past 45°, a capacitive one would read as the wrong direction. */
    private final double spread;

    private final Map<String, Integer> indices = new HashMap<>();

    /** The assets that current joins without a transformer, so that a conductor is the same throughout. */
    private final DisjointSets systems;

    /** @param live the rows of branches that carry current */
    CurrentArrows(
            Network network, String fault, Optional<FaultEvents> events, List<ResultRow> live, List<ResultRow> buses) {
        this.events = events;
        buses.forEach(row -> voltages.put(row.text("id"), row));
        balanced = events.map(set -> areAllShorted(set.rows())).orElse(fault.equals("k3"));
        spread = network.getElements().stream().anyMatch(CurrentArrows::isCapacitive) ? 45.001 : 65;
        List<Asset> assets = events.isEmpty() ? List.of() : Assets.all(network).toList();
        IntStream.range(0, assets.size())
                .forEach(index -> indices.put(assets.get(index).getId(), index));
        systems = new DisjointSets(assets.size());
        for (Asset asset : assets) {
            if (asset instanceof Switch device
                    && device.isInService()
                    && device.isClosed()
                    && device.getFromBus() != null
                    && device.getToBus() != null) {
                join(device.getFromBus().getId(), device.getToBus().getId());
            }
        }
        for (ResultRow row : live) {
            Integer index = indices.get(row.text("id"));
            if (index != null && assets.get(index) instanceof Branch branch && branch.isInService()) {
                join(branch.getId(), row.text("bus"));
            }
        }
    }

    /** @param outwards whether the row's current runs out of its element */
    Arrow of(ResultRow row, boolean outwards) {
        IntFunction<Complex> ka = line -> row.ka(line).times(outwards ? -1 : 1);
        int line = row.mostLoaded();

        if (events.filter(set -> set.hasShortCircuit() && !set.areOneFault()).isPresent()) {
            return towardsShortCircuit(ka, line, row.text("bus"));
        }
        if (!voltages.containsKey(row.text("bus"))) {
            return Arrow.NONE;
        }
        ResultRow bus = voltages.get(row.text("bus"));
        if (events.filter(set -> !set.hasShortCircuit()).isPresent()) {
            return bus.pu(line).abs() >= LEAST_LIVE_PU
                    ? within(ACTIVE_DEGREES, degrees(ka.apply(line), bus.pu(line)))
                    : Arrow.NONE;
        }
        return asRelay(ka, line, bus);
    }

    /**
     * For one fault, from the terminal's own voltage, which no transformer's phase shift disturbs. Positive-sequence power
     * flows towards a three-phase fault. Any other fault is the only source of the negative sequence, so that power flows
     * away from it.
     */
    private Arrow asRelay(IntFunction<Complex> ka, int line, ResultRow bus) {
        Complex current = sequence(ka, balanced ? POSITIVE : NEGATIVE);
        Complex voltage = sequence(bus::pu, balanced ? POSITIVE : NEGATIVE);
        boolean collapsed = voltage.abs() < NO_VOLTAGE_PU;
        if (current.abs() < LEAST_SHARE * ka.apply(line).abs() || collapsed && !balanced || !isFaultCurrent(ka, line)) {
            return Arrow.NONE;
        }
        // Where no voltage is left the bus is the faulted one, and the angle is against the source already.
        return within(spread, degrees(collapsed ? Complex.ONE : voltage, current) + (balanced ? 0 : 180) - 45);
    }

    /**
     * Whether a conductor would lead, and run the same way, without the zero sequence. A coupling can drive that against
     * the others, so that the highest current is a healthy conductor's and runs away from the fault.
     */
    private static boolean isFaultCurrent(IntFunction<Complex> ka, int line) {
        Complex zero = sequence(ka, ZERO);
        Complex rest = ka.apply(line).minus(zero);
        return Math.abs(degrees(rest, ka.apply(line))) < 90
                && IntStream.rangeClosed(1, 3)
                        .allMatch(other -> rest.abs()
                                >= FAULTED_SHARE * ka.apply(other).minus(zero).abs());
    }

    /** For several events, each a source of the negative sequence: against the current into each short circuit of the same conductor. */
    private Arrow towardsShortCircuit(IntFunction<Complex> ka, int line, String bus) {
        List<FaultEvents.Row> near = events.orElseThrow().rows().stream()
                .filter(event -> systemOf(event.asset().getId()) == systemOf(bus))
                .toList();
        List<Complex> faults = near.stream()
                .filter(event -> event.shorts(line) && event.ka().abs() >= FaultCurrents.LEAST_KA)
                .map(FaultEvents.Row::ka)
                .toList();
        Complex current = ka.apply(line);
        // A balanced current is load, unless all three conductors are shorted.
        double unbalance = sequence(ka, NEGATIVE).abs()
                + (areAllShorted(near) ? sequence(ka, POSITIVE).abs() : 0);
        if (unbalance < LEAST_SHARE * current.abs()
                || current.abs()
                        > MOST_OF_FAULT
                                * faults.stream().mapToDouble(Complex::abs).sum()) {
            return Arrow.NONE;
        }
        return faults.stream()
                .map(fault -> within(IN_PHASE_DEGREES, degrees(current, fault)))
                .reduce((one, other) -> one == other ? one : Arrow.NONE)
                .orElse(Arrow.NONE);
    }

    private void join(String one, String other) {
        if (systemOf(one) >= 0 && systemOf(other) >= 0) {
            systems.join(systemOf(one), systemOf(other));
        }
    }

    private int systemOf(String id) {
        Integer index = indices.get(id);
        return index == null ? -1 : systems.groupOf(index);
    }

    private static boolean areAllShorted(List<FaultEvents.Row> events) {
        return IntStream.rangeClosed(1, 3).allMatch(line -> events.stream().anyMatch(event -> event.shorts(line)));
    }

    /** Away from the bus if an angle is near 0°, and towards it if it is near 180°. */
    private static Arrow within(double tolerance, double degrees) {
        double off = Math.abs(Math.IEEEremainder(degrees, 360));
        return off <= tolerance ? Arrow.FROM_BUS : off >= 180 - tolerance ? Arrow.TO_BUS : Arrow.NONE;
    }

    /** By how much one phasor leads another. */
    private static double degrees(Complex one, Complex other) {
        return Math.toDegrees(one.times(other.conjugate()).arg());
    }

    private static Complex sequence(IntFunction<Complex> lines, int order) {
        return IntStream.range(0, 3)
                .mapToObj(
                        index -> lines.apply(index + 1).times(Complex.polar(1.0 / 3, 2 * Math.PI / 3 * order * index)))
                .reduce(Complex.ZERO, Complex::plus);
    }

    private static boolean isCapacitive(Element element) {
        return !(element instanceof Injection)
                && Field.of(element.eClass()).stream()
                        .anyMatch(field -> field.name().startsWith("x")
                                && element.eGet(field.feature()) instanceof Double value
                                && value < 0);
    }
}
