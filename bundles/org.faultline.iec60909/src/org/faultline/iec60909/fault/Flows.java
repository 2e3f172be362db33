package org.faultline.iec60909.fault;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.faultline.circuit.Components;
import org.faultline.circuit.FaultType;
import org.faultline.circuit.Islands;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.Link;
import org.faultline.circuit.PhaseShifts;
import org.faultline.circuit.Placement;
import org.faultline.circuit.SequenceNetwork;
import org.faultline.circuit.Topology;
import org.faultline.iec60909.equipment.ConverterSource;
import org.faultline.model.network.Line;
import org.faultline.numerics.Complex;

/**
 * The partial currents and retained voltages of one short circuit, at every element and node. Each full converter's
 * current is put in phase with the fault current, as (34) assumes, so the parts add up to I"k at every node.
 */
public final class Flows {
    private final Fault fault;
    private final Topology topology;
    private final PhaseShifts shifts;
    private final Map<Placement, Components[]> currents = new IdentityHashMap<>();
    private final Map<Placement, Double> converterShares = new IdentityHashMap<>();
    private final Complex[] positiveKv;
    private final Complex[] negativeKv;
    private final Complex[] zeroKv;
    private final Components faultKa;
    private final Lazy<Complex[]> noLoad;
    private final Lazy<Map<Integer, Double>> unearthedLevels;

    /**
     * @param fault one that exists
     * @param withConverters false for the part that the equivalent voltage source drives alone
     */
    public Flows(Fault fault, PhaseShifts shifts, boolean withConverters) {
        this.fault = fault;
        this.shifts = shifts;
        Solver solver = fault.solver();
        Site site = fault.site();
        int node = site.node();
        topology = solver.equipment().topology();
        noLoad = new Lazy<>(() -> solver.noLoadNetwork(List.of(node)).column(node));
        unearthedLevels = new Lazy<>(() -> solver.zero().unearthedLevels(node));
        faultKa = fault.currentsKa()
                .times(
                        withConverters || fault.convertersKa() == 0
                                ? 1
                                : fault.withoutConvertersKa() / fault.initialKa());
        SequenceNetwork positive = fault.isFedByConvertersOnly()
                ? solver.noLoadNetwork(List.of(node))
                : fault.supply().network(Variant.POSITIVE, site);
        Map<Integer, Complex> injected =
                new HashMap<>(Map.of(node, faultKa.positive().negate()));
        if (withConverters && fault.convertersKa() > 0) {
            injectConverters(positive.column(node), injected);
        }
        positiveKv = flow(positive, injected, ka -> new Components(ka, Complex.ZERO, Complex.ZERO));
        Complex[] none = new Complex[topology.nodeCount()];
        Arrays.fill(none, Complex.ZERO);
        negativeKv = fault.type().isBalanced()
                ? none
                : flow(
                        fault.supply().network(Variant.NEGATIVE, site),
                        Map.of(node, faultKa.negative().negate()),
                        ka -> new Components(Complex.ZERO, ka, Complex.ZERO));
        zeroKv = fault.type().involvesEarth() && solver.zero().islands().isEarthed(node)
                ? flow(
                        solver.zero().network(site),
                        Map.of(node, faultKa.zero().negate()),
                        ka -> new Components(Complex.ZERO, Complex.ZERO, ka))
                : none;
        if (site.location().isOnLine() && site.location().position() % 1 == 0) {
            // A fault at a line's very end lies on the line side of that terminal.
            add(
                    Objects.requireNonNull(
                            topology.placementOf((Line) site.location().asset())),
                    (int) site.location().position(),
                    faultKa);
        }
    }

    public Fault fault() {
        return fault;
    }

    public Topology topology() {
        return topology;
    }

    /** The currents into the fault. */
    public Components faultKa() {
        return faultKa;
    }

    /** The currents from a node into an element at one of its ports, in that node's own line conductors. */
    public Components currentKa(Placement placement, int port) {
        return currents.containsKey(placement)
                ? shifted(currents.get(placement)[port], placement.node(port))
                : Components.NONE;
    }

    /** A full converter's term in the initial current at the fault, or NaN for any other element. */
    public double converterShareKa(Placement placement) {
        return converterShares.getOrDefault(placement, Double.NaN);
    }

    public boolean isInFaultedIsland(int node) {
        Islands islands = fault.supply().islands();
        return node != Topology.NONE
                && islands.of(node) == islands.of(fault.site().node());
    }

    /**
     * The line-to-earth voltages at a node of the faulted island. Before the fault it has the voltage of the equivalent
     * source, passed on by the rated ratios.
     */
    public Components voltageKv(int node) {
        int at = fault.site().node();
        Complex faultOhm = fault.solver().options().faultOhm();
        Complex level = noLoad.get()[node].over(noLoad.get()[at]);
        Complex before =
                fault.isFedByConvertersOnly() ? faultOhm.times(faultKa.positive()) : new Complex(fault.sourceKv(), 0);
        Complex zero = zeroKv[node];
        if (fault.type() == FaultType.K2E) {
            Islands earthing = fault.solver().zero().islands();
            if (!earthing.isEarthed(at) && earthing.of(node) == earthing.of(at)) {
                // With no earthed neutral, the fault alone ties the whole section to earth.
                zero = before.plus(positiveKv[at])
                        .minus(faultOhm.times(faultKa.positive()))
                        .times(unearthedLevels.get().get(node));
            }
        }
        return shifted(new Components(before.times(level).plus(positiveKv[node]), negativeKv[node], zero), node);
    }

    private Components shifted(Components values, int node) {
        int lag = shifts.lag(node, fault.site().node());
        return lag == 0 ? values : values.shifted(lag);
    }

    private void injectConverters(Complex[] column, Map<Integer, Complex> injected) {
        Map<ConverterSource, Double> terms = new LinkedHashMap<>();
        for (ConverterSource converter : fault.supply().converters()) {
            if (isInFaultedIsland(converter.node())) {
                Complex transfer = column[converter.node()];
                double ka = converter.currentKa(fault.type(), fault.solver().data());
                double lead =
                        fault.isFedByConvertersOnly() ? column[fault.site().node()].arg() - Math.PI / 2 : 0;
                Complex phasor = Complex.polar(ka, lead - transfer.arg());
                injected.merge(converter.node(), phasor, Complex::plus);
                add(converter.placement(), 0, new Components(phasor.negate(), Complex.ZERO, Complex.ZERO));
                terms.put(converter, transfer.abs() * ka);
            }
        }
        double total = terms.values().stream().mapToDouble(Double::doubleValue).sum();
        terms.forEach(
                (converter, term) -> converterShares.put(converter.placement(), fault.convertersKa() * term / total));
    }

    private Complex[] flow(
            SequenceNetwork network, Map<Integer, Complex> injected, Function<Complex, Components> sequence) {
        Complex[] kv = network.voltages(injected);
        int island = network.islands().of(fault.site().node());
        for (Link link : network.links()) {
            if (network.islands().of(link.nodeA()) == island) {
                Complex ka = link.across(node -> kv[node]).times(link.siemens());
                add(link.owner(), link.portA(), sequence.apply(ka.times(link.weightA())));
                if (!link.isShunt()) {
                    add(link.owner(), link.portB(), sequence.apply(ka.times(-link.weightB())));
                }
            }
        }
        return kv;
    }

    private void add(Placement placement, int port, Components ka) {
        Components[] ports =
                currents.computeIfAbsent(placement, key -> Collections.nCopies(key.nodes().length, Components.NONE)
                        .toArray(Components[]::new));
        ports[port] = ports[port].plus(ka);
    }
}
