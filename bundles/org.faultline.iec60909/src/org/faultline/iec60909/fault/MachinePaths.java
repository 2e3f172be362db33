package org.faultline.iec60909.fault;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.faultline.circuit.IndependentFeeds;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.iec60909.equipment.ConverterSource;
import org.faultline.iec60909.equipment.IecSource;
import org.faultline.iec60909.equipment.SynchronousSource;
import org.faultline.iec60909.result.MachineInfeeds;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.numerics.Complex;

/**
 * Finds the synchronous machines that reach a fault on paths of their own, however the rest of the network is meshed. Motors on
 * such a path do not count, as in IEC 60909-0, 6.7.1, and nor do full converters, which have no impedance.
 */
final class MachinePaths {
    /** Most of the DC component's heat comes in its first two cycles. */
    private static final NetworkVariant DIRECT = NetworkVariant.direct(2);

    private static final double NOISE = 1e-7;

    private final SourceSet sources;
    private final List<List<IecSource>> groups;
    private final IndependentFeeds feeds;

    /** @param sources all but the asynchronous machines */
    MachinePaths(IecCase context, SourceSet sources) {
        this.sources = sources;
        groups = EqualMachines.of(sources.all().stream()
                .filter(source -> !(source instanceof ConverterSource))
                .toList());
        feeds = new IndependentFeeds(
                context.wiring(),
                groups.stream().mapToInt(group -> group.get(0).node()).toArray());
    }

    MachineInfeeds of(IecFault whole) {
        IecSite site = whole.site();
        int node = site.node();
        List<List<IecSource>> apart = IntStream.of(feeds.sourcesApart(node))
                .mapToObj(groups::get)
                .filter(group -> group.get(0) instanceof SynchronousSource)
                .map(group ->
                        group.stream().map(source -> sources.at(site, source)).toList())
                .toList();
        if (apart.isEmpty()) {
            return new MachineInfeeds(List.of(), whole.withoutConvertersKa(), Double.NaN, whole.convertersKa(), 0);
        }
        IntToDoubleFunction ratios = sources.ratedRatios(node);
        SolvedNetwork network = sources.network(NetworkVariant.POSITIVE, site);
        Complex rest = network.impedance(node).inverse();
        Complex directRest = sources.network(DIRECT, site).impedance(node).inverse();
        List<MachineInfeeds.Machines> machines = new ArrayList<>();
        for (List<IecSource> group : apart) {
            int at = group.get(0).node();
            Complex ohm =
                    group.stream().map(IecSource::ohm).reduce(Complex::parallel).orElseThrow();
            double ratio = 1 / ratios.applyAsDouble(at);
            Complex siemens = siemens(network, at, node, ohm, ratio);
            rest = rest.minus(siemens);
            directRest = directRest.minus(siemens(
                    sources.network(DIRECT, site), at, node, DIRECT.frequency().scaled(ohm), ratio));
            machines.add(new MachineInfeeds.Machines(
                    group.stream()
                            .map(source -> (SynchronousMachine) source.element())
                            .toList(),
                    ohm,
                    at == node
                            ? Complex.ZERO
                            : siemens.inverse().times(1 / (ratio * ratio)).minus(ohm),
                    ratio));
        }
        double drivenKa = whole.sourceKv() / network.impedance(node).abs();
        DoubleUnaryOperator cleaned = ka -> ka > NOISE * drivenKa ? ka : 0;
        return new MachineInfeeds(
                machines,
                cleaned.applyAsDouble(whole.sourceKv() * rest.abs()),
                Math.max(0, -directRest.re() / directRest.im() * DIRECT.frequencyRatio()),
                whole.convertersKa(),
                cleaned.applyAsDouble(whole.withoutConvertersKa() - drivenKa));
    }

    /** The admittance that a fault sees towards a machine. */
    private static Complex siemens(SolvedNetwork network, int machineNode, int node, Complex machineOhm, double ratio) {
        return network.impedance(machineNode, node)
                .over(network.impedance(node).times(machineOhm).times(ratio));
    }
}
