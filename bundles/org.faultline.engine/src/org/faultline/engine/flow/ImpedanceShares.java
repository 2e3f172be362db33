package org.faultline.engine.flow;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Link;
import org.faultline.circuit.Placement;
import org.faultline.circuit.coupling.CouplingImpedance;
import org.faultline.engine.fault.ShortCircuit;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.model.Field;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.network.Element;
import org.faultline.numerics.Complex;
import org.faultline.numerics.Phasors;
import org.faultline.study.Trace;

/**
 * Which equipment makes up a fault's impedance. For a unit current into the fault, Z_ii = Σ y·ΔU² over all branches
 * (Tellegen's theorem), so each element has a share, and the shares add up exactly.
 */
public final class ImpedanceShares {
    /** Up to this number of elements all are shown; above it, the largest. */
    private static final int SHOWN = 24;

    private static final int SHOWN_OF_MANY = 12;

    private record Share(Placement owner, Complex ohm) {}

    /** Writes an element's impedances as a method's rules make them. */
    @FunctionalInterface
    public interface ElementSteps {
        void write(Placement element, boolean inZeroSequence, DataReader data);
    }

    private ImpedanceShares() {}

    /** Writes the impedances of the equipment that matters most for a fault, and the share of each. */
    public static void explain(ShortCircuit fault, ElementSteps steps, Trace trace) {
        List<Share> positive = shares(fault.networks().get(0), fault.node());
        List<Share> zero =
                Double.isFinite(fault.ohm(2).abs()) ? shares(fault.networks().get(2), fault.node()) : List.of();
        Set<Placement> inZero = shown(zero).stream().map(Share::owner).collect(Collectors.toSet());
        Stream.concat(shown(positive).stream(), shown(zero).stream())
                .map(Share::owner)
                .distinct()
                .forEach(owner -> {
                    Element element = owner.element();
                    String name = element.getName() == null || element.getName().equals(element.getId())
                            ? ""
                            : " (" + element.getName() + ")";
                    trace.section(Field.labelOf(element.eClass()) + " " + element.getId() + name);
                    steps.write(owner, inZero.contains(owner), new DataReader(new Findings(), trace));
                });
        CouplingImpedance.explain(fault.networks().get(0).circuit().topology(), inZero, trace);
        explainShares("Z(1)", positive, trace);
        explainShares("Z(0)", zero, trace);
    }

    /** By placement, the apparent power that its links take up of a unit current in each sequence: its part in a result. */
    public static double[] powers(List<SolvedNetwork> networks, int node) {
        double[] powers =
                new double[networks.get(0).circuit().topology().placements().size()];
        for (SolvedNetwork network : networks) {
            Phasors column = network.column(node);
            for (Link link : network.circuit().links()) {
                powers[link.owner().index()] +=
                        network.circuit().across(link, column::get).abs()
                                * network.circuit().through(link, column::get).abs();
            }
        }
        return powers;
    }

    private static void explainShares(String symbol, List<Share> shares, Trace trace) {
        trace.section("Shares of " + symbol + ", seen from the fault");
        List<Share> shown = shown(shares);
        double whole = total(shares).abs();
        BiConsumer<String, Complex> write =
                (name, ohm) -> trace.given(name, ohm, "Ω", Numbers.rounded(100 * ohm.abs() / whole, 3) + " %");
        shown.forEach(share -> write.accept(share.owner().element().getId(), share.ohm()));
        List<Share> rest = shares.subList(shown.size(), shares.size());
        if (!rest.isEmpty()) {
            write.accept(rest.size() + " other elements", total(rest));
        }
        if (!shares.isEmpty()) {
            trace.given(
                    "Sum",
                    total(shares),
                    "Ω",
                    "each share is the element's impedance times the square of its part of the current");
        }
    }

    private static List<Share> shares(SolvedNetwork network, int node) {
        Phasors column = network.column(node);
        Map<Placement, Complex> ohms = new LinkedHashMap<>();
        for (Link link : network.circuit().links()) {
            ohms.merge(
                    link.owner(),
                    link.across(column::get).times(network.circuit().through(link, column::get)),
                    Complex::plus);
        }
        return ohms.entrySet().stream()
                .map(entry -> new Share(entry.getKey(), entry.getValue()))
                .filter(share -> share.ohm().abs() > 1e-18 * column.get(node).abs())
                .sorted(Comparator.comparingDouble(share -> -share.ohm().abs()))
                .toList();
    }

    private static List<Share> shown(List<Share> shares) {
        return shares.size() <= SHOWN ? shares : shares.subList(0, SHOWN_OF_MANY);
    }

    private static Complex total(List<Share> shares) {
        return shares.stream().map(Share::ohm).reduce(Complex.ZERO, Complex::plus);
    }
}
