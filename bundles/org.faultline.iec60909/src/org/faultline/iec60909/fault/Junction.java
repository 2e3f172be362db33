package org.faultline.iec60909.fault;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.faultline.circuit.Components;
import org.faultline.circuit.FaultType;
import org.faultline.circuit.SequenceNetwork;
import org.faultline.circuit.SwitchSides.Port;
import org.faultline.circuit.SwitchSides.Side;
import org.faultline.iec60909.equipment.ConverterSource;
import org.faultline.iec60909.equipment.Source;
import org.faultline.model.network.Element;
import org.faultline.numerics.Complex;
import org.faultline.study.Trace;

/** How the currents of the faults at one node divide among its terminals. What several kinds of fault share is kept. */
public final class Junction {
    private record Injection(Supply supply, List<Double> currentsKa) {}

    private final Solver solver;
    private final Site site;
    private final Map<SequenceNetwork, Infeeds> shares = new IdentityHashMap<>();
    private final Map<Supply, Complex[]> columns = new IdentityHashMap<>();
    private final Map<Injection, Infeeds> injections = new HashMap<>();

    public Junction(Solver solver, Site site) {
        this.solver = solver;
        this.site = site;
    }

    public SwitchFault fault(FaultType type) {
        return new SwitchFault(this, solver.fault(site, type, Trace.NONE));
    }

    Infeeds shares(Fault fault, Variant variant) {
        return shares(fault.supply().network(variant, site));
    }

    /** What passes a switch of the current that the equivalent voltage source drives alone. */
    Components drivenKa(Fault fault, Side side) {
        return divided(fault, side).times(fault.withoutConvertersKa() / fault.initialKa());
    }

    /** What passes a switch, with each full converter in phase with the fault current as in {@link Flows}. */
    Components totalKa(Fault fault, Side side) {
        Components ka = divided(fault, side);
        return fault.convertersKa() == 0
                ? ka
                : ka.plus(new Components(fromConverters(fault).through(side).negate(), Complex.ZERO, Complex.ZERO));
    }

    /**
     * I_b/I"k of each terminal's current in a three-phase fault, by 9.1.1 to 9.1.5. It is known for a source on the node,
     * and for a terminal with a single source behind it. Any other is taken not to decay.
     */
    ToDoubleFunction<Port> breakingShares(Fault fault, double tminS) {
        Map<Element, Double> onNode = new IdentityHashMap<>();
        Map<Integer, Double> byPart = new HashMap<>();
        int node = site.node();
        IntUnaryOperator partOf = fault.feeds().isPresent() ? fault.supply().partsAround(node) : other -> -1;
        List<Source> sources = fault.feeds()
                .map(feeds -> feeds.stream().map(Fault.Feed::source).toList())
                .orElseGet(() -> fault.supply().sourcesAt(site));
        for (Source source : sources) {
            if (!(source instanceof ConverterSource)) {
                double share = source.breakingShare(fault.kaAt(source), tminS, Trace.NONE);
                if (source.node() == node) {
                    onNode.put(source.element(), share);
                } else {
                    byPart.merge(partOf.applyAsInt(source.node()), share, Math::max);
                }
            }
        }
        return port -> IntStream.of(Objects.requireNonNull(fault.topology().placementOf(port.element()))
                        .nodes())
                .filter(other -> other != node && byPart.containsKey(partOf.applyAsInt(other)))
                .mapToDouble(other -> byPart.get(partOf.applyAsInt(other)))
                .max()
                .orElse(onNode.getOrDefault(port.element(), 1.0));
    }

    private Infeeds shares(SequenceNetwork network) {
        return shares.computeIfAbsent(network, key -> Infeeds.shares(network, site.node()));
    }

    private Components divided(Fault fault, Side side) {
        Components ka = fault.currentsKa();
        boolean earthed =
                fault.type().involvesEarth() && solver.zero().islands().isEarthed(site.node());
        return new Components(
                ka.positive().times(shares(fault, Variant.POSITIVE).through(side)),
                fault.type().isBalanced()
                        ? Complex.ZERO
                        : ka.negative().times(shares(fault, Variant.NEGATIVE).through(side)),
                earthed ? ka.zero().times(shares(solver.zero().network(site)).through(side)) : Complex.ZERO);
    }

    /** The currents into the terminals that the converters alone would cause with no fault. Their angles need a solve. */
    private Infeeds fromConverters(Fault fault) {
        List<ConverterSource> converters = fault.supply().converters();
        List<Double> currentsKa = converters.stream()
                .map(converter -> converter.currentKa(fault.type(), solver.data()))
                .toList();
        return injections.computeIfAbsent(new Injection(fault.supply(), currentsKa), key -> {
            int node = site.node();
            SequenceNetwork network = fault.supply().network(Variant.POSITIVE, site);
            Complex[] column = columns.computeIfAbsent(fault.supply(), supply -> network.column(node));
            Map<Integer, Complex> injected = new HashMap<>();
            Map<Port, Complex> own = new LinkedHashMap<>();
            for (int i = 0; i < converters.size(); i++) {
                ConverterSource converter = converters.get(i);
                if (network.islands().of(converter.node()) == network.islands().of(node)) {
                    Complex phasor = Complex.polar(currentsKa.get(i), -column[converter.node()].arg());
                    injected.merge(converter.node(), phasor, Complex::plus);
                    if (converter.node() == node) {
                        own.put(new Port(converter.element(), 0), phasor.negate());
                    }
                }
            }
            Complex[] kv = network.voltages(injected);
            Infeeds flowing = Infeeds.flowing(network, node, other -> kv[other]);
            own.forEach(flowing::add);
            return flowing;
        });
    }
}
