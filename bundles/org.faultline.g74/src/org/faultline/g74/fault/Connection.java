package org.faultline.g74.fault;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Components;
import org.faultline.circuit.FaultType;
import org.faultline.circuit.Link;
import org.faultline.circuit.Placement;
import org.faultline.numerics.Complex;

/** A fault in one set of sequence networks, for a driving voltage of 1 and with no converter responding. */
final class Connection {
    private final int node;
    private final List<Seen> seen = new ArrayList<>(3);
    private final Components siemens;
    private final boolean earthed;

    /** One sequence network as the fault sees it. */
    private static final class Seen {
        private final Grid grid;
        private final int fault;
        private @Nullable Phasors column;

        Seen(Grid grid, int fault) {
            this.grid = grid;
            this.fault = fault;
        }

        /** The voltage at a node for a unit current into the fault's. Only a distant node costs a solve. */
        Complex ohm(int node) {
            Phasors known = column;
            if (known == null) {
                if (grid.isNear(node, fault)) {
                    return grid.ohm(node, fault);
                }
                known = grid.column(fault);
                column = known;
            }
            return known.get(node);
        }
    }

    /** @param faultOhm in each faulted conductor, at the frequency of these networks */
    Connection(Sequences networks, int node, FaultType type, Complex faultOhm) {
        this.node = node;
        seen.add(new Seen(networks.positive().get(), node));
        if (!type.isBalanced()) {
            seen.add(new Seen(networks.negative().get(), node));
        }
        earthed = type.involvesEarth() && networks.zero().get().islands().isEarthed(node);
        if (earthed) {
            seen.add(new Seen(networks.zero().get(), node));
        }
        siemens = type.currents(ohm(0).plus(faultOhm), ohm(1).plus(faultOhm), earthed ? ohm(2).plus(faultOhm) : null);
    }

    /** The impedance at the fault in the positive (0), negative (1) or zero sequence (2); NaN if it takes no part. */
    Complex ohm(int sequence) {
        return sequence < seen.size() ? seen.get(sequence).grid.ohm(node, node) : Complex.NAN;
    }

    /** Whether current flows in the zero sequence. */
    boolean isEarthed() {
        return earthed;
    }

    /** The currents into the fault. */
    Components siemens() {
        return siemens;
    }

    /** By how much the voltages at a node change. */
    Components voltage(int other) {
        return each((network, current) -> network.ohm(other).times(current));
    }

    /** By how much the currents into a port of an element change. */
    Components current(Placement placement, int port) {
        return each((network, current) ->
                network.grid.circuit().current(placement, port, network::ohm).times(current));
    }

    /** By placement, the apparent power that its links take up of a unit current in each sequence: its part in the result. */
    double[] shares(int placementCount) {
        double[] shares = new double[placementCount];
        for (Seen network : seen) {
            Circuit circuit = network.grid.circuit();
            for (Link link : circuit.links()) {
                shares[link.owner().index()] +=
                        Math.pow(circuit.across(link, network::ohm).abs(), 2)
                                * link.siemens().abs();
            }
        }
        return shares;
    }

    private Components each(BiFunction<Seen, Complex, Complex> response) {
        return new Components(
                response.apply(seen.get(0), siemens.positive().negate()),
                seen.size() > 1 ? response.apply(seen.get(1), siemens.negative().negate()) : Complex.ZERO,
                earthed ? response.apply(seen.get(2), siemens.zero().negate()) : Complex.ZERO);
    }
}
