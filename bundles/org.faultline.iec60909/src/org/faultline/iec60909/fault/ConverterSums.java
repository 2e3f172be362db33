package org.faultline.iec60909.fault;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Placement;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.network.NetworkState;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.iec60909.equipment.ConverterSource;
import org.faultline.iec60909.equipment.IecSource;
import org.faultline.numerics.Complex;
import org.faultline.numerics.Phasors;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** The voltage Σ Z_ij·I_skPFj that full converters add to the equivalent source, in (34), (47), (51) to (53) and (55). */
final class ConverterSums {
    private static final Formula TERM = new Formula("U_PF", "kV", "7.2.1, (34)", "{|Z_ij| Ω}·{I_skPF kA}");
    private static final int TERMS_SHOWN = 10;

    /**
     * The converters' currents at some time of a fault.
     *
     * @param timeS 0 at its start, and infinite in the steady state
     */
    record Stage(FaultType type, double timeS) {
        /** IEC 60909-0, 6.9, 9.1.4, (72), and 11.2.4. */
        double ka(ConverterSource converter, DataReader data) {
            double ka = converter.currentKa(type, data);
            return timeS == 0 ? ka : ka * share(converter, ka, data);
        }

        double share(IecSource converter, double ka, DataReader data) {
            return Double.isFinite(timeS)
                    ? converter.breakingShare(ka, timeS, data.trace())
                    : converter.steadyShare(ka, timeS, false, data);
        }
    }

    private record Solved(double[] currentsKa, double[] sumsKv) {}

    private final IecCase context;
    private final SourceSet sources;
    private final int[] nodes;
    private final Map<Placement, Integer> indices = new IdentityHashMap<>();
    private final Map<Stage, Solved> solved = new HashMap<>();

    /** Every fault asks for these, so they are kept at hand. */
    private final Map<FaultType, double[]> initialKv = new EnumMap<>(FaultType.class);

    ConverterSums(IecCase context, SourceSet sources) {
        this.context = context;
        this.sources = sources;
        nodes = sources.converters().stream().mapToInt(ConverterSource::node).toArray();
        sources.converters().forEach(converter -> indices.put(converter.placement(), indices.size()));
    }

    double voltageKv(IecSite site, Stage stage, Trace trace) {
        List<ConverterSource> converters = sources.converters();
        if (converters.isEmpty()) {
            return 0;
        }
        if (context.sharesWork(site, trace)
                && (stage.timeS() == 0
                        || stage.timeS() == context.options().tminS()
                        || Double.isInfinite(stage.timeS()))) {
            return (stage.timeS() == 0 ? atAllNodes(stage.type()) : sumsKv(stage))[site.node()];
        }
        Phasors column = sources.network(NetworkVariant.POSITIVE, site).column(site.node(), nodes);
        ToDoubleFunction<ConverterSource> term =
                converter -> column.get(indices.get(converter.placement())).abs() * stage.ka(converter, context.data());
        if (trace.isOn()) {
            List<ConverterSource> largest = converters.stream()
                    .filter(converter -> term.applyAsDouble(converter) > 0)
                    .sorted(Comparator.comparingDouble(term).reversed())
                    .toList();
            for (ConverterSource converter : largest.subList(0, Math.min(TERMS_SHOWN, largest.size()))) {
                double ka = stage.ka(converter, new DataReader(context.data().findings(), trace));
                trace.step(
                        TERM.named("U_PF of " + converter.element().getId()),
                        term.applyAsDouble(converter),
                        column.get(indices.get(converter.placement())).abs(),
                        ka);
            }
            if (largest.size() > TERMS_SHOWN) {
                trace.given(
                        "U_PF of " + (largest.size() - TERMS_SHOWN) + " more",
                        largest.stream().skip(TERMS_SHOWN).mapToDouble(term).sum(),
                        "kV",
                        "their sum");
            }
        }
        return trace.given("ΣU_PF", converters.stream().mapToDouble(term).sum(), "kV", "all full converters");
    }

    /** The sum at the start of a fault, from the impedances to its node. */
    double voltageKv(Phasors column, FaultType type) {
        return sources.converters().stream()
                .mapToDouble(
                        converter -> column.get(converter.node()).abs() * converter.currentKa(type, context.data()))
                .sum();
    }

    /** The sum at the start of a fault at each node, outside any unit. */
    double[] atAllNodes(FaultType type) {
        return initialKv.computeIfAbsent(type, key -> sumsKv(new Stage(key, 0)));
    }

    /** The converters of a fault's island, each with its current in phase with the fault's own, as (34) assumes, and then turned by an angle. */
    Map<Placement, Complex> inPhase(
            Phasors column, int node, ToDoubleFunction<ConverterSource> ka, double leadRadians) {
        Map<Placement, Complex> fedKa = new LinkedHashMap<>();
        for (ConverterSource converter : sources.converters()) {
            if (sources.islands().joins(node, converter.node())) {
                fedKa.put(
                        converter.placement(),
                        Complex.polar(
                                ka.applyAsDouble(converter),
                                leadRadians - column.get(converter.node()).arg()));
            }
        }
        return fedKa;
    }

    /** What the currents of {@link #inPhase} do to a network with no fault. Only the part of it that joins the converters is solved. */
    NetworkState effect(SolvedNetwork positive, int node, List<Double> currentsKa) {
        Phasors ohm = positive.column(node, nodes);
        Phasors fedKa = Phasors.zeros(nodes.length);
        for (int i = 0; i < nodes.length; i++) {
            double size = ohm.get(i).abs();
            if (size > 0 && sources.islands().joins(node, nodes[i])) {
                fedKa.add(i, ohm.get(i).conjugate().times(currentsKa.get(i) / size));
            }
        }
        return NetworkState.driven(
                positive.circuit(),
                positive.voltages(nodes, fedKa).anywhere(),
                (placement, port) -> indices.containsKey(placement)
                        ? fedKa.get(indices.get(placement)).negate()
                        : Complex.ZERO);
    }

    private double[] sumsKv(Stage stage) {
        if (!solved.containsKey(stage)) {
            solved.put(stage, solve(stage));
        }
        return solved.get(stage).sumsKv();
    }

    private Solved solve(Stage stage) {
        double[] currentsKa = new double[context.equipment().topology().nodeCount()];
        for (ConverterSource converter : sources.converters()) {
            currentsKa[converter.node()] += stage.ka(converter, context.data());
        }
        for (Solved earlier : solved.values()) {
            if (Arrays.equals(earlier.currentsKa(), currentsKa)) {
                return earlier;
            }
        }
        return new Solved(
                currentsKa, sources.network(NetworkVariant.POSITIVE).modulusSums(currentsKa, context::checkCancelled));
    }
}
