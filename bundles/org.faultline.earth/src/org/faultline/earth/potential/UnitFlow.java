package org.faultline.earth.potential;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Link;
import org.faultline.circuit.Placement;
import org.faultline.engine.network.SequenceCircuit;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.numerics.Complex;

/** The currents 3·I(0) that a unit cause drives through a zero-sequence network. Charging currents count as local to the station. */
public final class UnitFlow {
    private final SolvedNetwork zero;
    private final Map<Integer, Complex> drawnKa;
    private final @Nullable Link driven;
    private final IntUnaryOperator sign;
    private final Map<Element, Complex> known = new IdentityHashMap<>(4);
    private final Map<Link, Complex> forcedKa = new IdentityHashMap<>(1);
    private final Function<Element, Complex> finder = this::findInflow;
    private final Map<Long, Complex> ohmByPair;
    private final Map<Line, UnitFlow> drivings = new IdentityHashMap<>(1);

    /**
     * @param drawnKa the currents that are drawn from some nodes
     * @param sign by node, −1 where windings reverse the zero sequence, 0 where none of it arrives, and else 1
     * @param ohmByPair the nodal impedances that are known, which flows in one network may share
     */
    public UnitFlow(
            SolvedNetwork zero, Map<Integer, Complex> drawnKa, IntUnaryOperator sign, Map<Long, Complex> ohmByPair) {
        this(zero, drawnKa, null, sign, ohmByPair);
    }

    /** @param driven a line's branch with a voltage of 1 in series, which the drawn currents then stand for */
    private UnitFlow(
            SolvedNetwork zero,
            Map<Integer, Complex> drawnKa,
            @Nullable Link driven,
            IntUnaryOperator sign,
            Map<Long, Complex> ohmByPair) {
        this.ohmByPair = ohmByPair;
        this.zero = zero;
        this.drawnKa = drawnKa;
        this.driven = driven;
        this.sign = sign;
    }

    /** What a source gives to its bus, or a line to its from bus. */
    public Complex inflow(Element element) {
        return known.computeIfAbsent(element, finder);
    }

    SolvedNetwork network() {
        return zero;
    }

    Map<Integer, Complex> drawnKa() {
        return drawnKa;
    }

    /** What a voltage in series with a line drives through it, and through those coupled to it, while all nodes are at 0 V. */
    Map<Link, Complex> forcedKa() {
        return forcedKa;
    }

    int sign(int node) {
        return sign.applyAsInt(node);
    }

    private SequenceCircuit circuit() {
        return zero.circuit();
    }

    Complex fallKv(int node) {
        Complex kv = Complex.ZERO;
        for (Map.Entry<Integer, Complex> drawn : drawnKa.entrySet()) {
            int fed = drawn.getKey();
            long pair = (long) Math.min(fed, node) * circuit().topology().nodeCount() + Math.max(fed, node);
            kv = kv.plus(ohmByPair
                    .computeIfAbsent(pair, key -> zero.impedance(fed, node))
                    .times(drawn.getValue()));
        }
        return kv;
    }

    /** In the same network, the flow for a voltage of 1 in series with a line, which drives current towards its to bus. */
    UnitFlow driving(Line line) {
        return drivings.computeIfAbsent(line, key -> {
            Link link = branchOf(line, circuit()).orElseThrow();
            Map<Integer, Complex> drawn = new HashMap<>();
            var flow = new UnitFlow(zero, drawn, link, sign, ohmByPair);
            BiConsumer<Link, Complex> add = (other, siemens) -> {
                Complex ka = siemens.times(sign.applyAsInt(link.nodeA()));
                flow.forcedKa.merge(other, ka, Complex::plus);
                drawn.merge(other.nodeA(), ka, Complex::plus);
                drawn.merge(other.nodeB(), ka.negate(), Complex::plus);
            };
            add.accept(link, link.siemens());
            circuit().mutuals().stream()
                    .filter(mutual -> mutual.own() == link)
                    .forEach(mutual -> add.accept(mutual.other(), mutual.siemens()));
            return flow;
        });
    }

    /** A line's series branch or a source's shunt, if the circuit has it. */
    static Optional<Link> branchOf(Element element, SequenceCircuit circuit) {
        Placement placement = circuit.topology().placementOf(element);
        return placement == null
                ? Optional.empty()
                : circuit.linksOf(placement).stream().findFirst();
    }

    private Complex findInflow(Element element) {
        Placement placement = circuit().topology().placementOf(element);
        if (placement == null) {
            return Complex.ZERO;
        }
        int own = sign.applyAsInt(placement.node(0));
        Function<Link, Complex> across = link -> link.isShunt() && placement.element() instanceof Line
                ? Complex.ZERO
                : link.across(this::fallKv)
                        .minus(link == driven ? Complex.real(sign.applyAsInt(link.nodeA())) : Complex.ZERO);
        return own == 0
                ? Complex.ZERO
                : circuit().currentFor(placement, 0, across).times(own);
    }
}
