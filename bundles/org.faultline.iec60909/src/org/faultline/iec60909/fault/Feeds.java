package org.faultline.iec60909.fault;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.faultline.circuit.Islands;
import org.faultline.iec60909.equipment.ConverterSource;
import org.faultline.iec60909.equipment.Source;
import org.faultline.iec60909.fault.Fault.Feed;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** Divides a three-phase fault's current among the sources that feed it independently (7.1.1, Figures 8 and 9). */
final class Feeds {
    private static final Formula TRANSFERRED = new Formula("I\"kPF", "kA", "8.1.1, (58)", "{I_skPF kA}·{t_r}");

    private Feeds() {}

    /** Empty if the fault is multiple-fed. */
    static Optional<List<Feed>> of(Fault fault) {
        if (fault.isFedByConvertersOnly()) {
            return Optional.of(ofConverters(fault, Trace.NONE));
        }
        Supply supply = fault.supply();
        Site site = fault.site();
        List<Source> sources = supply.independentSources(site);
        if (sources == null) {
            return Optional.empty();
        }
        Complex[] siemens = supply.admittances(site, sources, Variant.POSITIVE);
        List<Feed> found = new ArrayList<>(sources.size());
        for (int i = 0; i < siemens.length; i++) {
            Source source = sources.get(i);
            if (source instanceof ConverterSource) {
                Complex transfer = supply.network(Variant.POSITIVE, site).impedance(site.node(), source.node());
                found.add(new Feed(
                        source,
                        fault.kaAt(source) * transfer.over(fault.positiveOhm()).abs()));
            } else {
                found.add(new Feed(source, fault.sourceKv() * siemens[i].abs()));
            }
        }
        return Optional.of(found);
    }

    /** For an island that only full converters feed. */
    static List<Feed> ofConverters(Fault fault, Trace trace) {
        List<Feed> found = new ArrayList<>();
        Islands islands = fault.supply().islands();
        IntToDoubleFunction ratios = fault.solver().ratedRatios(fault.site().node());
        for (ConverterSource converter : fault.supply().converters()) {
            if (islands.of(converter.node()) == islands.of(fault.site().node())) {
                double ratio = ratios.applyAsDouble(converter.node());
                double own = fault.kaAt(converter);
                Formula formula =
                        TRANSFERRED.named("I\"kPF of " + converter.element().getId());
                found.add(new Feed(converter, trace.step(formula, own * ratio, own, ratio)));
            }
        }
        return found;
    }
}
