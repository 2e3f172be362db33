package org.faultline.iec60909.fault;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import org.faultline.circuit.Islands;
import org.faultline.circuit.Lazy;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.iec60909.equipment.IecSource;
import org.faultline.iec60909.equipment.NetworkSource;
import org.faultline.numerics.Complex;
import org.faultline.numerics.Phasors;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/**
 * How far the sources of a fault are from feeding it independently (7.1.1). IEC 60909-0 judges that by the diagram, so the least
 * source or common impedance changes its formulas. The coupling here is the admittance between the sources while the fault holds
 * its node at zero, over the machines' part of the fault's admittance. It is zero where the diagram shows independent feeds.
 */
final class SourceCoupling {
    private static final Formula BLEND =
            new Formula("", "", "between independent and multiple feeding", "{w}·{independent} + (1 − {w})·{multiple}");

    /** Up to the first the sources count as independent, and from the second as multiple feeds. */
    private static final double WEAK = 0.002;

    private static final double STRONG = 0.02;

    /** The machines' part is taken as at least this. */
    private static final double LEAST_PART = 0.1;

    /** Each of an island's strongest sources may cost a solve. All the others count as coupled in full. */
    private static final int STRONGEST = 16;

    /** Equal machines on one node, with the size of their admittance in MVA, and a number that equal plant elsewhere shares. */
    private record Twins(List<IecSource> members, int node, double mva, int kind) {}

    private record Island(List<Twins> strongest, double restMva) {}

    private final IecCase context;
    private final SourceSet sources;
    private final Lazy<Map<Integer, Island>> islands = new Lazy<>(this::findIslands);
    private final Map<SolvedNetwork, Map<Integer, Phasors>> columns = new IdentityHashMap<>();
    private final Map<Integer, IntToDoubleFunction> ratios = new HashMap<>();

    SourceCoupling(IecCase context, SourceSet sources) {
        this.context = context;
        this.sources = sources;
    }

    /** The weight of the formulas for independent feeds, from 1 to 0. */
    static double weight(double coupling) {
        return coupling < STRONG ? Math.min(1, (STRONG - coupling) / (STRONG - WEAK)) : 0;
    }

    /** A value by the formulas for independent feeds, by those for multiple feeds, or between the two. */
    static double blend(
            String symbol, double weight, DoubleSupplier independent, DoubleSupplier multiple, Trace trace) {
        if (weight == 0 || weight == 1) {
            return (weight == 0 ? multiple : independent).getAsDouble();
        }
        double own = independent.getAsDouble();
        double meshed = multiple.getAsDouble();
        trace.given("w", weight, "", "the sources are only weakly coupled; not part of IEC 60909-0");
        return trace.step(BLEND.named(symbol), weight * own + (1 - weight) * meshed, weight, own, meshed);
    }

    /** The coupling in a bolted fault. Once it is strong, the rest is left out.  */
    double at(IecSite site) {

        Island island = islandOf(site);
        SolvedNetwork network = site.open().in(sources.network(NetworkVariant.POSITIVE));
        int node = site.node();
        Complex ohm = network.impedance(node);
        double faultMva = Math.pow(unKv(node), 2) / ohm.abs();
        double mva = island.restMva();
        double machinesMva = faultMva;
        for (int j = 0; j < island.strongest().size() && mva < STRONG * faultMva; j++) {
            Twins one = island.strongest().get(j);
            if (one.members().get(0) instanceof NetworkSource) {
                double ohms = transferOhm(network, one.node(), node).abs();
                machinesMva -= faultMva * one.mva() * ohms / (unKv(one.node()) * unKv(node));
            }
        }
        machinesMva = Math.max(LEAST_PART * faultMva, machinesMva);
        for (int j = 1; j < island.strongest().size() && mva < STRONG * machinesMva; j++) {
            Twins one = island.strongest().get(j);
            Complex share = transferOhm(network, one.node(), node).over(ohm);
            for (int k = 0; k < j; k++) {
                Twins other = island.strongest().get(k);
                Complex mutual = transferOhm(network, other.node(), one.node());
                double shortedOhm = mutual.minus(share.times(transferOhm(network, other.node(), node)))
                        .abs();
                double perOhm = 1 / (unKv(one.node()) * unKv(other.node()));
                // Equal plant feeds as one for as long as next to nothing lies between.
                double apart = one.kind() != other.kind()
                        ? 1
                        : network.impedance(one.node())
                                        .plus(network.impedance(other.node()))
                                        .minus(mutual.times(2))
                                        .abs()
                                * perOhm
                                * (one.mva() + other.mva());
                mva += one.mva() * other.mva() * shortedOhm * perOhm * Math.min(1, 4 * apart);
            }
        }
        return mva / machinesMva;
    }

    /** The sources that matter to a weakly coupled fault. */
    List<IecSource> strongest(IecSite site) {
        return islandOf(site).strongest().stream()
                .flatMap(twins -> twins.members().stream())
                .map(source -> sources.at(site, source))
                .toList();
    }

    boolean isStrongest(IecSite site, int sourceNode) {
        return islandOf(site).strongest().stream().anyMatch(twins -> twins.node() == sourceNode);
    }

    /** The admittance that a bolted fault sees towards each of those sources. They add up to the whole. */
    Complex[] admittances(IecSite site, List<IecSource> members, NetworkVariant variant) {
        SolvedNetwork network = sources.network(variant, site);
        Complex[] siemens = new Complex[members.size()];
        Complex sum = Complex.ZERO;
        for (int i = 0; i < siemens.length; i++) {
            IecSource source = members.get(i);
            Complex ohm = variant.ohm(source, context.data());
            siemens[i] = ohm == null
                    ? Complex.ZERO
                    : transferOhm(network, source.node(), site.node())
                            .over(variant.frequency().scaled(ohm))
                            .times(1
                                    / ratios.computeIfAbsent(source.node(), sources::ratedRatios)
                                            .applyAsDouble(site.node()));
            sum = sum.plus(siemens[i]);
        }
        Complex scale = sum.times(network.impedance(site.node())).inverse();
        Arrays.setAll(siemens, i -> siemens[i].times(scale));
        return siemens;
    }

    /** From one of the strongest sources to any node. */
    Complex transferOhm(SolvedNetwork network, int sourceNode, int node) {
        return context.hasManySites() && network.origin() == network
                ? columns.computeIfAbsent(network, key -> new HashMap<>())
                        .computeIfAbsent(sourceNode, network::column)
                        .get(node)
                : network.impedance(sourceNode, node);
    }

    private Island islandOf(IecSite site) {
        Island closed =
                Objects.requireNonNull(islands.get().get(sources.islands().of(site.node())));
        if (site.open().isEmpty()) {
            return closed;
        }
        Islands open = site.open().in(sources.network(NetworkVariant.POSITIVE)).islands();
        return new Island(
                closed.strongest().stream()
                        .filter(twins -> open.joins(site.node(), twins.node()))
                        .toList(),
                closed.restMva());
    }

    private double unKv(int node) {
        return context.topology().unKv(node);
    }

    private Map<Integer, Island> findIslands() {
        Map<Integer, List<Twins>> all = new HashMap<>();
        for (List<IecSource> members : sources.twins()) {
            int node = members.get(0).node();
            double mva = 0;
            for (IecSource member : members) {
                mva += Math.pow(unKv(node), 2) / member.ohm().abs();
            }
            all.computeIfAbsent(sources.islands().of(node), key -> new ArrayList<>())
                    .add(new Twins(members, node, mva, 0));
        }
        Map<Integer, Island> found = new HashMap<>();
        all.forEach((island, twins) -> {
            twins.sort((one, other) -> Double.compare(other.mva(), one.mva()));
            List<List<Object>> kinds = new ArrayList<>();
            List<Twins> strongest = new ArrayList<>();
            for (Twins each : twins.subList(0, Math.min(STRONGEST, twins.size()))) {
                List<Object> kind = List.of(
                        unKv(each.node()), EqualMachines.kindOf(each.members().get(0)));
                kinds.add(kind);
                strongest.add(new Twins(each.members(), each.node(), each.mva(), kinds.indexOf(kind)));
            }
            found.put(
                    island,
                    new Island(
                            strongest,
                            twins.stream()
                                    .skip(STRONGEST)
                                    .mapToDouble(Twins::mva)
                                    .sum()));
        });
        return found;
    }
}
