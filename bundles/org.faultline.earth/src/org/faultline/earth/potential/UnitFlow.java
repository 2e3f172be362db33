package org.faultline.earth.potential;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Link;
import org.faultline.circuit.Placement;
import org.faultline.engine.network.SequenceCircuit;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.numerics.Complex;
import org.faultline.numerics.Phasors;

/** The currents 3·I(0) that a unit cause drives through a zero-sequence network. Charging currents count as local to the station. */
public final class UnitFlow {
    private final SolvedNetwork zero;
    private final Map<Integer, Complex> drawnKa;
    private final @Nullable Link driven;
    private final IntUnaryOperator sign;
    private final List<Map<Element, Complex>> known = List.of(new IdentityHashMap<>(4), new IdentityHashMap<>(4));
    private final Map<Integer, Complex> fallsKv = new HashMap<>();
    private final Map<Line, UnitFlow> drivings = new IdentityHashMap<>(1);

    /**
     * @param drawnKa the currents that are drawn from some nodes
     * @param driven a line's branch with a voltage of 1 in series, which the drawn currents then stand for
     * @param sign by node, −1 where windings reverse the zero sequence, 0 where none of it arrives, and else 1
     */
    public UnitFlow(SolvedNetwork zero, Map<Integer, Complex> drawnKa, @Nullable Link driven, IntUnaryOperator sign) {
        this.zero = zero;
        this.drawnKa = drawnKa;
        this.driven = driven;
        this.sign = sign;
    }

    /** What a line or a source gives to the bus at one of its terminals. */
    public Complex inflow(Element element, int port) {
        return known.get(port).computeIfAbsent(element, key -> {
            Placement placement = circuit().topology().placementOf(element);
            return placement == null ? Complex.ZERO : inflow(placement, port, this::fallKv);
        });
    }

    /** The same at the first port of any {@link #branchOf branch}, from one solve, which is quicker where all are wanted. */
    Function<Link, Complex> inflows() {
        Phasors drawn = Phasors.zeros(circuit().topology().nodeCount());
        drawnKa.forEach(drawn::add);
        IntFunction<Complex> fallKv = zero.voltages(drawn)::get;
        return driven == null
                ? link -> circuit().through(link, fallKv).times(sign.applyAsInt(link.nodeA()))
                : link -> inflow(link.owner(), 0, fallKv);
    }

    SequenceCircuit circuit() {
        return zero.circuit();
    }

    Complex fallKv(int node) {
        return fallsKv.computeIfAbsent(node, key -> {
            Complex kv = Complex.ZERO;
            for (Map.Entry<Integer, Complex> drawn : drawnKa.entrySet()) {
                kv = kv.plus(zero.impedance(drawn.getKey(), node).times(drawn.getValue()));
            }
            return kv;
        });
    }

    /** In the same network, the flow for a voltage of 1 in series with a line, which drives current towards its to bus. */
    UnitFlow driving(Line line) {
        return drivings.computeIfAbsent(line, key -> {
            Link link = branchOf(line, circuit()).orElseThrow();
            Map<Integer, Complex> drawn = new HashMap<>();
            BiConsumer<Link, Complex> add = (other, siemens) -> {
                Complex ka = siemens.times(sign.applyAsInt(link.nodeA()));
                drawn.merge(other.nodeA(), ka, Complex::plus);
                drawn.merge(other.nodeB(), ka.negate(), Complex::plus);
            };
            add.accept(link, link.siemens());
            circuit().mutuals().stream()
                    .filter(mutual -> mutual.own() == link)
                    .forEach(mutual -> add.accept(mutual.other(), mutual.siemens()));
            return new UnitFlow(zero, drawn, link, sign);
        });
    }

    /** A line's series branch or a source's shunt, if the circuit has it. */
    static Optional<Link> branchOf(Element element, SequenceCircuit circuit) {
        Placement placement = circuit.topology().placementOf(element);
        return placement == null
                ? Optional.empty()
                : circuit.linksOf(placement).stream().findFirst();
    }

    private Complex inflow(Placement placement, int port, IntFunction<Complex> fallKv) {
        int own = sign.applyAsInt(placement.node(port));
        Function<Link, Complex> across = link -> link.isShunt() && placement.element() instanceof Line
                ? Complex.ZERO
                : link.across(fallKv)
                        .minus(link == driven ? Complex.real(sign.applyAsInt(link.nodeA())) : Complex.ZERO);
        return own == 0
                ? Complex.ZERO
                : circuit().currentFor(placement, port, across).times(own);
    }
}
