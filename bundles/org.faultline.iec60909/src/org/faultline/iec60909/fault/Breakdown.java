package org.faultline.iec60909.fault;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faultline.circuit.Data;
import org.faultline.circuit.Device;
import org.faultline.circuit.Link;
import org.faultline.circuit.Placement;
import org.faultline.circuit.SequenceNetwork;
import org.faultline.iec60909.equipment.Equipment;
import org.faultline.iec60909.equipment.Source;
import org.faultline.model.Field;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.network.Element;
import org.faultline.model.network.Transformer;
import org.faultline.numerics.Complex;
import org.faultline.study.Trace;

/**
 * Which equipment makes up a fault's impedance. For a unit current into the fault, Z_ii = Σ y·ΔU² over all branches
 * (Tellegen's theorem), so each element has a share, and the shares add up exactly.
 */
public final class Breakdown {
    /** Up to this number of elements all are shown; above it, the largest. */
    private static final int SHOWN = 24;

    private static final int SHOWN_OF_MANY = 12;

    private final Fault fault;
    private final Data data;

    private record Share(Placement owner, Complex ohm) {}

    private Breakdown(Fault fault, Trace trace) {
        this.fault = fault;
        data = new Data(new Findings(), trace);
    }

    /** Writes the impedances of the equipment that matters most for a fault, and the share of each. */
    public static void explain(Fault fault, Trace trace) {
        if (Double.isFinite(fault.positiveOhm().abs())) {
            new Breakdown(fault, trace).explain();
        }
    }

    private void explain() {
        Site site = fault.site();
        List<Share> positive = shares(fault.supply().network(Variant.POSITIVE, site));
        List<Share> zero = Double.isFinite(fault.zeroOhm().abs())
                ? shares(fault.solver().zero().network(site))
                : List.of();
        Set<Placement> inZero = shown(zero).stream().map(Share::owner).collect(Collectors.toSet());
        Stream.concat(shown(positive).stream(), shown(zero).stream())
                .map(Share::owner)
                .distinct()
                .forEach(owner -> explainElement(owner, inZero.contains(owner)));
        explainShares("Z(1)", positive);
        explainShares("Z(0)", zero);
    }

    private void explainElement(Placement placement, boolean inZeroSequence) {
        Element element = placement.element();
        String name = element.getName() == null || element.getName().equals(element.getId())
                ? ""
                : " (" + element.getName() + ")";
        data.trace().section(Field.labelOf(element.eClass()) + " " + element.getId() + name);
        Equipment equipment = fault.solver().equipment();
        if (!placement.isInjection()) {
            Device device = equipment.device(placement, fault.site().inside(), data);
            if (element instanceof Transformer && device.parallel() > 1) {
                data.trace().remark(device.parallel() + " of these are in parallel.");
            }
            if (inZeroSequence) {
                device.addZero(1, data, new ArrayList<>());
            }
            return;
        }
        Source source = equipment.source(placement, fault.site().inside(), data);
        if (!fault.type().isBalanced()) {
            source.negativeOhm(data);
        }
        if (inZeroSequence) {
            source.zeroOhm(data);
        }
    }

    private void explainShares(String symbol, List<Share> shares) {
        Trace trace = data.trace();
        trace.section("Shares of " + symbol + ", seen from the fault");
        List<Share> shown = shown(shares);
        double whole = total(shares).abs();
        for (Share share : shown) {
            trace.given(
                    share.owner().element().getId(),
                    share.ohm(),
                    "Ω",
                    Numbers.rounded(100 * share.ohm().abs() / whole, 3) + " %");
        }
        if (shares.size() > shown.size()) {
            Complex rest = total(shares.subList(shown.size(), shares.size()));
            trace.given(
                    shares.size() - shown.size() + " other elements",
                    rest,
                    "Ω",
                    Numbers.rounded(100 * rest.abs() / whole, 3) + " %");
        }
        if (!shares.isEmpty()) {
            trace.given(
                    "Sum",
                    total(shares),
                    "Ω",
                    "each share is the element's impedance times the square of its part of the current");
        }
    }

    private List<Share> shares(SequenceNetwork network) {
        int node = fault.site().node();
        Complex[] column = network.column(node);
        Map<Placement, Complex> ohms = new LinkedHashMap<>();
        for (Link link : network.links()) {
            if (network.islands().of(link.nodeA()) == network.islands().of(node)) {
                Complex across = link.across(at -> column[at]);
                ohms.merge(link.owner(), across.times(across).times(link.siemens()), Complex::plus);
            }
        }
        return ohms.entrySet().stream()
                .map(entry -> new Share(entry.getKey(), entry.getValue()))
                .filter(share -> share.ohm().abs() > 1e-18 * column[node].abs())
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
