package org.faultline.iec60909.fault;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.iec60909.equipment.ConverterSource;
import org.faultline.iec60909.equipment.IecSource;
import org.faultline.iec60909.equipment.NetworkSource;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/**
 * Divides a three-phase fault's current among the sources that feed it independently (7.1.1, Figures 8 and 9), or nearly so. Full
 * converters are not among them, since they have no impedance. Nor does a fault impedance change how a fault is fed.
 */
final class SourceFeeds {
    private static final Formula TRANSFERRED = new Formula("I\"kPF", "kA", "8.1.1, (58)", "{I_skPF kA}·{t_r}");

    /** A fault that leaves a source this share of its voltage no longer counts as one at its terminals. */
    private static final double RETAINED = 0.05;

    /**
     * A source that feeds the fault on its own.
     *
     * @param ka its part of the current at the fault
     */
    record Feed(IecSource source, double ka) {}

    private final IecCase context;
    private final SourceGroup group;
    private final SourceSet sources;
    private final IecSite site;
    private final double sourceKv;
    private final Complex positiveOhm;
    private final Complex faultOhm;

    /** Null unless the diagram shows independent feeds. */
    private final @Nullable List<IecSource> apart;

    private double coupling = Double.NaN;
    private double decayWeight = Double.NaN;
    private @Nullable List<Feed> feeds;

    /** The island must have a source with an impedance. */
    SourceFeeds(
            IecCase context, SourceGroup group, IecSite site, double sourceKv, Complex positiveOhm, Complex faultOhm) {
        this.context = context;
        this.group = group;
        this.site = site;
        this.sourceKv = sourceKv;
        this.positiveOhm = positiveOhm;
        this.faultOhm = faultOhm;
        sources = group.sources();
        apart = sources.independentSources(site);
    }

    /** The parts of the current in an island that only full converters feed. */
    static List<Feed> ofConverters(
            SourceSet sources, IecSite site, ToDoubleFunction<ConverterSource> ownKa, Trace trace) {
        List<Feed> found = new ArrayList<>();
        IntToDoubleFunction ratios = sources.ratedRatios(site.node());
        for (ConverterSource converter : sources.converters()) {
            if (sources.islands().joins(site.node(), converter.node())) {
                double ratio = ratios.applyAsDouble(converter.node());
                double own = ownKa.applyAsDouble(converter);
                Formula formula =
                        TRANSFERRED.named("I\"kPF of " + converter.element().getId());
                found.add(new Feed(converter, trace.step(formula, own * ratio, own, ratio)));
            }
        }
        return found;
    }

    /** The phasor that the equivalent voltage source alone drives into the fault. */
    Complex balancedKa() {
        return positiveOhm.plus(faultOhm).inverse().times(sourceKv);
    }

    /** The current at the terminals of a source with an impedance. */
    double kaAt(IecSource source) {
        return transferOhm(source).times(balancedKa()).over(source.ohm()).abs();
    }

    /** 1 if the fault shorts a source's terminals, and falling to 0 as it leaves them a voltage. */
    double nearnessTo(IecSource source) {
        if (context.topology().unKv(source.node()) != site.unKv()) {
            return 0;
        }
        double retained = positiveOhm.plus(faultOhm).minus(transferOhm(source)).abs()
                / positiveOhm.plus(faultOhm).abs();
        return retained < 1e-9 ? 1 : Math.max(0, 1 - retained / RETAINED);
    }

    /** See {@link SourceCoupling}. */
    double coupling() {
        if (Double.isNaN(coupling)) {
            coupling = apart != null ? 0 : group.coupling().at(site);
        }
        return coupling;
    }

    /** The weight of (74) and (88) beside (77), (90) and (91). */
    double decayWeight() {
        if (Double.isNaN(decayWeight)) {
            boolean counts = SourceCoupling.weight(coupling()) > 0
                    && context.options().maximum()
                    && !sources.converters().isEmpty();
            decayWeight = SourceCoupling.weight(coupling() + (counts ? converterCoupling() : 0));
        }
        return decayWeight;
    }

    /** Only for a coupling that leaves the independent formulas a weight. */
    List<Feed> feeds() {
        List<Feed> known = feeds;
        if (known == null) {
            List<IecSource> members = members();
            Complex[] siemens = admittances(members, NetworkVariant.POSITIVE);
            known = new ArrayList<>(members.size());
            for (int i = 0; i < siemens.length; i++) {
                known.add(new Feed(members.get(i), sourceKv * siemens[i].abs()));
            }
            feeds = known;
        }
        return known;
    }

    /** The admittance that the fault sees towards each of its feeds, through its own impedance. */
    Complex[] admittances(NetworkVariant variant) {
        return admittances(members(), variant);
    }

    /**
     * What is left of each feed's part if it keeps a share of its current. Behind a fault impedance the others make up for some of
     * its loss. So each share becomes one of the feed's admittance, such that equal shares stay as they are.
     */
    double[] leftKa(double[] shares) {
        double own = Math.min(1, positiveOhm.abs() / positiveOhm.plus(faultOhm).abs());
        double[] left = new double[shares.length];
        double before = 0;
        double after = 0;
        for (int i = 0; i < left.length; i++) {
            double ka = feeds().get(i).ka();
            left[i] = ka * (shares[i] >= 1 ? shares[i] : shares[i] * own / (1 - shares[i] * (1 - own)));
            before += ka;
            after += Math.min(ka, left[i]);
        }
        for (int i = 0; own < 1 && i < left.length; i++) {
            left[i] /= own + (1 - own) * after / before;
        }
        return left;
    }

    private List<IecSource> members() {
        List<IecSource> known = apart;
        return known == null ? group.coupling().strongest(site) : known;
    }

    private Complex[] admittances(List<IecSource> members, NetworkVariant variant) {
        Complex[] siemens = apart == null
                ? group.coupling().admittances(site, members, variant)
                : sources.admittances(site, members, variant);
        if (faultOhm.abs() > 0) {
            Complex ohm = sources.network(variant, site).impedance(site.node());
            Complex share = ohm.over(ohm.plus(variant.frequency().scaled(faultOhm)));
            Arrays.setAll(siemens, i -> siemens[i].times(share));
        }
        return siemens;
    }

    /**
     * What full converters drive into the machines, over the fault's current. It passes to the fault as the machines decay, so (74)
     * and (88) would give too low a maximum.
     */
    private double converterCoupling() {
        List<IecSource> machines = feeds().stream()
                .map(Feed::source)
                .filter(source -> !(source instanceof NetworkSource))
                .toList();
        if (machines.isEmpty()) {
            return 0;
        }
        SolvedNetwork network = site.open().in(sources.network(NetworkVariant.POSITIVE));
        Complex ohm = network.impedance(site.node()).plus(faultOhm);
        IntToDoubleFunction addedKv = site.open().isEmpty()
                ? node -> group.converterSums().atAllNodes(FaultType.K3)[node]
                : node -> group.converterSums().voltageKv(network.column(node), FaultType.K3);
        double faultKv = addedKv.applyAsDouble(site.node());
        double faultMva = (sourceKv + faultKv) / ohm.abs() * site.unKv();
        double mva = 0;
        for (IecSource machine : machines) {
            int node = machine.node();
            if (SourceCoupling.weight(mva / faultMva) > 0) {
                double share = transferOhm(network, node).over(ohm).abs();
                mva += Math.abs((node == site.node() ? faultKv : addedKv.applyAsDouble(node)) - share * faultKv)
                        / machine.ohm().abs()
                        * context.topology().unKv(node);
            }
        }
        return mva / faultMva;
    }

    private Complex transferOhm(IecSource source) {
        return transferOhm(sources.network(NetworkVariant.POSITIVE, site), source.node());
    }

    private Complex transferOhm(SolvedNetwork network, int sourceNode) {
        return apart == null && feeds != null && group.coupling().isStrongest(site, sourceNode)
                ? group.coupling().transferOhm(network, sourceNode, site.node())
                : network.impedance(sourceNode, site.node());
    }
}
