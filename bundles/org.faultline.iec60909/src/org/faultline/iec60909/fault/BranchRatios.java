package org.faultline.iec60909.fault;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.faultline.circuit.CurrentPaths;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.Wiring;
import org.faultline.iec60909.equipment.ConverterSource;
import org.faultline.iec60909.equipment.IecSource;
import org.faultline.numerics.Complex;

/** The ratios R/X of the branches that carry current to a fault, for methods a) and b) of 8.1.2. A fault impedance is no branch. */
final class BranchRatios {
    private record Level(double unKv, boolean fictitious) {}

    private final IecCase context;
    private final List<IecSource> sources;
    private final Lazy<CurrentPaths> paths;
    private final Map<Level, double[]> leastByLevel = new HashMap<>();
    private final Lazy<double[]> negatedGreatest = new Lazy<>(this::findNegatedGreatest);

    BranchRatios(IecCase context, List<IecSource> all) {
        this.context = context;
        sources = all.stream()
                .filter(source -> !(source instanceof ConverterSource))
                .toList();
        paths = new Lazy<>(() -> new CurrentPaths(
                context.wiring(), sources.stream().mapToInt(IecSource::node).toArray()));
    }

    /**
     * The least ratio among those branches that lie at the fault's nominal voltage or feed it.
     *
     * @param fictitious whether generators have R_Gf
     */
    double least(IecSite site, boolean fictitious) {
        return leastByLevel.computeIfAbsent(new Level(site.unKv(), fictitious), this::findLeast)[site.node()];
    }

    /** The greatest ratio among all of them. */
    double greatest(IecSite site) {
        return -negatedGreatest.get()[site.node()];
    }

    private double[] findLeast(Level level) {
        IntPredicate atLevel = node -> context.equipment().topology().unKv(node) == level.unKv();
        return paths.get()
                .least(
                        edge -> IntStream.of(edge.device().placement().nodes()).anyMatch(atLevel)
                                ? ratios(edge).min().orElseThrow()
                                : Double.POSITIVE_INFINITY,
                        index -> {
                            IecSource source = sources.get(index);
                            return atLevel.test(source.node())
                                    ? rx(level.fictitious() ? source.peakOhm() : source.ohm())
                                    : Double.POSITIVE_INFINITY;
                        });
    }

    private double[] findNegatedGreatest() {
        return paths.get()
                .least(
                        edge -> -ratios(edge).max().orElseThrow(),
                        index -> -rx(sources.get(index).ohm()));
    }

    private static DoubleStream ratios(Wiring.Edge edge) {
        return edge.device().seriesImpedances(edge.port()).stream().mapToDouble(BranchRatios::rx);
    }

    private static double rx(Complex ohm) {
        return Math.min(Double.MAX_VALUE, ohm.re() / Math.abs(ohm.im()));
    }
}
