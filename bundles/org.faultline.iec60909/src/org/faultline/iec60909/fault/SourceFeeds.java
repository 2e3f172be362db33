package org.faultline.iec60909.fault;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.faultline.engine.fault.FaultType;
import org.faultline.iec60909.equipment.ConverterSource;
import org.faultline.iec60909.equipment.IecSource;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** Divides a three-phase fault's current among the sources that feed it independently (7.1.1, Figures 8 and 9). */
record SourceFeeds(IecCase context, SourceSet sources, IecSite site, double sourceKv, Complex positiveOhm) {
    private static final Formula TRANSFERRED = new Formula("I\"kPF", "kA", "8.1.1, (58)", "{I_skPF kA}·{t_r}");

    /**
     * A source that feeds the fault on its own.
     *
     * @param ka its part of the current at the fault
     */
    record Feed(IecSource source, double ka) {}

    /** The phasor that the equivalent voltage source alone drives into the fault. */
    Complex balancedKa() {
        return positiveOhm.plus(context.options().faultOhm()).inverse().times(sourceKv);
    }

    /** The current at a source's own terminals. */
    double kaAt(IecSource source) {
        return source instanceof ConverterSource converter
                ? converter.currentKa(FaultType.K3, context.data())
                : transferOhm(source).times(balancedKa()).over(source.ohm()).abs();
    }

    /** Empty if the fault is multiple-fed. */
    Optional<List<Feed>> independent() {
        List<IecSource> members = sources.independentSources(site);
        if (members == null) {
            return Optional.empty();
        }
        Complex[] siemens = sources.admittances(site, members, NetworkVariant.POSITIVE);
        List<Feed> found = new ArrayList<>(members.size());
        for (int i = 0; i < siemens.length; i++) {
            IecSource source = members.get(i);
            found.add(new Feed(
                    source,
                    source instanceof ConverterSource
                            ? kaAt(source)
                                    * transferOhm(source).over(positiveOhm).abs()
                            : sourceKv * siemens[i].abs()));
        }
        return Optional.of(found);
    }

    /** For an island that only full converters feed. */
    List<Feed> ofConverters(Trace trace) {
        List<Feed> found = new ArrayList<>();
        IntToDoubleFunction ratios = sources.ratedRatios(site.node());
        for (ConverterSource converter : sources.converters()) {
            if (sources.islands().joins(site.node(), converter.node())) {
                double ratio = ratios.applyAsDouble(converter.node());
                double own = kaAt(converter);
                Formula formula =
                        TRANSFERRED.named("I\"kPF of " + converter.element().getId());
                found.add(new Feed(converter, trace.step(formula, own * ratio, own, ratio)));
            }
        }
        return found;
    }

    private Complex transferOhm(IecSource source) {
        return sources.network(NetworkVariant.POSITIVE, site).impedance(source.node(), site.node());
    }
}
