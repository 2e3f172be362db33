package org.faultline.earth.pair;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.faultline.engine.network.SequenceCircuit;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.iec60909.result.IecShortCircuit;
import org.faultline.model.network.Line;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Location;
import org.faultline.study.Trace;

/**
 * I"kEE for one first place, from the line-to-line faults and the zero-sequence network of {@link LoopNetwork}.
 *
 * @param transfers in each sequence, the nodal impedances between the first place and any node
 * @param ownOhm those of the first place itself
 */
record DoubleFaultCurrent(
        IecShortCircuit first,
        List<SolvedNetwork> networks,
        List<IntFunction<Complex>> transfers,
        List<Complex> ownOhm) {
    private static final Formula LOOP = new Formula(
            "Z(0)", "Ω", "5.1: between A and B, with no path to earth", "{Z(0)AA Ω} + {Z(0)BB Ω} − 2·{Z(0)AB Ω}");
    private static final Formula LINE_KV = new Formula(
            "U",
            "kV",
            "c·U_n, with the voltage that full converters add as in IEC 60909-0, (47)",
            "√({U_A kV}² + {U_A kV}·{U_B kV} + {U_B kV}²)");
    private static final Formula INITIAL = new Formula(
            "I\"kEE",
            "kA",
            "5.1, (4)",
            "3·{c·U_n kV}/|{Z(1)A Ω} + {Z(2)A Ω} + {Z(1)B Ω} + {Z(2)B Ω} + {M(1) Ω} + {M(2) Ω} + {Z(0) Ω}|");

    /** @param forMany whether so many second places follow that one solve for each sequence is quicker */
    static DoubleFaultCurrent from(IecShortCircuit first, SolvedNetwork zero, boolean forMany) {
        int a = first.place().node();
        var networks = List.of(first.networks().positive(), first.networks().negative(), zero);
        List<IntFunction<Complex>> transfers = new ArrayList<>();
        for (SolvedNetwork network : networks) {
            int same = networks.indexOf(network);
            transfers.add(
                    same < transfers.size()
                            ? transfers.get(same)
                            : forMany ? network.column(a)::get : b -> network.impedance(a, b));
        }
        Location place = first.place().location();
        return new DoubleFaultCurrent(
                first,
                networks,
                transfers,
                IntStream.range(0, 3)
                        .mapToObj(i -> inOneCircuit(transfers.get(i).apply(a), networks.get(i), place, place))
                        .toList());
    }

    /** IEC 60909-3, 5.1, (4). */
    double ka(IecShortCircuit second, Trace trace) {
        int b = second.place().node();
        Complex z1A = ownOhm.get(0);
        Complex z2A = ownOhm.get(1);
        Complex z0A = ownOhm.get(2);
        Complex z1B = networks.get(0).impedance(b);
        Complex z2B = networks.get(1).impedance(b);
        Complex z0B = networks.get(2).impedance(b);
        Complex m1 = transfers.get(0).apply(b);
        Complex m2 = transfers.get(1).apply(b);
        Complex m0 = transfers.get(2).apply(b);
        Location placeB = second.place().location();
        if (placeB.isOnLine()) {
            z1B = inOneCircuit(z1B, networks.get(0), placeB, placeB);
            z2B = inOneCircuit(z2B, networks.get(1), placeB, placeB);
            z0B = inOneCircuit(z0B, networks.get(2), placeB, placeB);
            m1 = inOneCircuit(m1, networks.get(0), placeB, first.place().location());
            m2 = inOneCircuit(m2, networks.get(1), placeB, first.place().location());
            m0 = inOneCircuit(m0, networks.get(2), placeB, first.place().location());
        }
        Complex z0 = z0A.plus(z0B).minus(m0.times(2));
        double kvA = first.drivingKv();
        double kvB = second.drivingKv();
        double kv = Math.sqrt(kvA * kvA + kvA * kvB + kvB * kvB);
        double ka = 3
                * kv
                / z1A.plus(z2A).plus(z1B).plus(z2B).plus(m1).plus(m2).plus(z0).abs();
        if (trace.isOn()) {
            trace.step(LOOP, z0, z0A, z0B, m0);
            if (first.convertersKa() > 0) {
                trace.step(LINE_KV, kv, kvA, kvB);
            }
            trace.step(INITIAL, ka, kv, z1A, z2A, z1B, z2B, m1, m2, z0);
        }
        return ka;
    }

    /** A nodal impedance with its places on one of a line's parallel circuits, which the network has joined at each of its nodes. */
    private static Complex inOneCircuit(Complex ohm, SolvedNetwork network, Location one, Location other) {
        if (!one.isOnLine() || one.asset() != other.asset() || ((Line) one.asset()).getParallel() == 1) {
            return ohm;
        }
        var line = (Line) one.asset();
        SequenceCircuit circuit = network.circuit().uncoupled();
        Complex lineOhm = circuit
                .linksOf(Objects.requireNonNull(circuit.topology().placementOf(line)))
                .stream()
                .filter(link -> !link.isShunt())
                .map(link -> link.siemens().inverse())
                .reduce(Complex.ZERO, Complex::plus);
        double shares = Math.min(one.position(), other.position()) * (1 - Math.max(one.position(), other.position()));
        return ohm.plus(lineOhm.times((line.getParallel() - 1) * shares));
    }
}
