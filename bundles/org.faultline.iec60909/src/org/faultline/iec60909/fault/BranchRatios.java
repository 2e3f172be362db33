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
import org.faultline.iec60909.equipment.Source;
import org.faultline.numerics.Complex;

/** The ratios R/X of the branches that carry current to a fault, for methods a) and b) of 8.1.2. */
final class BranchRatios {
    private record Level(double unKv, boolean fictitious) {}

    private final Solver solver;
    private final List<Source> sources;
    private final Lazy<CurrentPaths> paths;
    private final Map<Level, double[]> leastByLevel = new HashMap<>();
    private final Lazy<double[]> negatedGreatest = new Lazy<>(this::findNegatedGreatest);

    BranchRatios(Solver solver, List<Source> all) {
        this.solver = solver;
        sources = all.stream()
                .filter(source -> !(source instanceof ConverterSource))
                .toList();
        paths = new Lazy<>(() -> new CurrentPaths(
                solver.wiring(), sources.stream().mapToInt(Source::node).toArray()));
    }

    /**
     * The least ratio among those branches that lie at the fault's nominal voltage or feed it.
     *
     * @param fictitious whether generators have R_Gf
     */
    double least(Site site, boolean fictitious) {
        double least = leastByLevel.computeIfAbsent(new Level(site.unKv(), fictitious), this::findLeast)[site.node()];
        Complex faultOhm = solver.options().faultOhm();
        return faultOhm.im() > 0 ? Math.min(least, rx(faultOhm)) : least;
    }

    /** The greatest ratio among all of them. */
    double greatest(Site site) {
        double greatest = -negatedGreatest.get()[site.node()];
        return solver.options().hasFaultImpedance()
                ? Math.max(greatest, rx(solver.options().faultOhm()))
                : greatest;
    }

    private double[] findLeast(Level level) {
        IntPredicate atLevel = node -> solver.equipment().topology().unKv(node) == level.unKv();
        return paths.get()
                .least(
                        edge -> IntStream.of(edge.device().placement().nodes()).anyMatch(atLevel)
                                ? ratios(edge).min().orElseThrow()
                                : Double.POSITIVE_INFINITY,
                        index -> {
                            Source source = sources.get(index);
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
