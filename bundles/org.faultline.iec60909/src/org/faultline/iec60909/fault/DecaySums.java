package org.faultline.iec60909.fault;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.Topology;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.iec60909.equipment.IecSource;
import org.faultline.iec60909.fault.IecOptions.BreakingMethod;
import org.faultline.numerics.ColumnStream;
import org.faultline.numerics.Complex;
import org.faultline.numerics.Phasors;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/**
 * What the machines take off the initial current of a multiple-fed fault: the sums of IEC 60909-0, 9.1.7, (77). A term
 * Z·I²/E is the same at every voltage level, so each machine's is worked out at its own.
 */
final class DecaySums {
    private static final Formula TERM =
            new Formula("ΔI", "kA", "9.1.7, (77)", "{Z Ω}·{I\"k kA}²/{E kV}·(1 − {I_b/I\"k})");
    private static final int TERMS_SHOWN = 8;
    private static final int WIDTH = 3;

    /** @param nearMachine whether a synchronous machine gives more than twice its rated current */
    record Sum(Complex ka, boolean nearMachine) {}

    private record Machine(IecSource source, Complex ka, Complex term) {}

    private final IecCase context;
    private final SourceSet sources;

    /** By fault impedance. */
    private final Map<Complex, double[]> atAllNodes = new HashMap<>();

    DecaySums(IecCase context, SourceSet sources) {
        this.context = context;
        this.sources = sources;
    }

    /** @param faultKa the phasor that the equivalent source drives into the fault */
    Sum at(IecSite site, double sourceKv, Complex faultOhm, Complex faultKa, double tminS, Trace trace) {
        if (context.sharesWork(site, trace) && tminS == context.options().tminS()) {
            double[] sums = atAllNodes.computeIfAbsent(faultOhm, this::sumAtAllNodes);
            int at = WIDTH * site.node();
            return new Sum(new Complex(sums[at], sums[at + 1]), sums[at + 2] > 0);
        }
        var column = new Lazy<Phasors>(
                () -> sources.network(NetworkVariant.POSITIVE, site).column(site.node()));
        List<Machine> machines = new ArrayList<>();
        for (IecSource usual : decaying()) {
            IecSource source = sources.at(site, usual);
            Complex ka = column.get().get(source.node()).times(faultKa).over(source.ohm());
            if (ka.abs() > source.decaysAboveKa()) {
                machines.add(new Machine(source, ka, term(source, site.node(), ka, sourceKv, tminS, Trace.NONE)));
            }
        }
        if (trace.isOn()) {
            show(machines, site.node(), sourceKv, tminS, trace);
        }
        return new Sum(total(machines), machines.stream().anyMatch(machine -> machine.source()
                .isNear(machine.ka().abs())));
    }

    private Complex term(IecSource source, int faultNode, Complex ka, double sourceKv, double tminS, Trace trace) {
        Complex ohm = source.dropOhm(context.options().breaking() == BreakingMethod.REACTANCE, faultNode);
        double share = source.breakingShare(ka.abs(), tminS, trace);
        return trace.step(TERM, ohm.times(ka).times(ka).times((1 - share) / sourceKv), ohm, ka, sourceKv, share);
    }

    private void show(List<Machine> machines, int faultNode, double sourceKv, double tminS, Trace trace) {
        List<Machine> largest = machines.stream()
                .sorted(Comparator.comparingDouble(machine -> -machine.term().abs()))
                .toList();
        for (Machine machine : largest.subList(0, Math.min(TERMS_SHOWN, largest.size()))) {
            trace.remark(machine.source().element().getId() + ", at its own voltage:");
            machine.source().announceDecay(new DataReader(context.data().findings(), trace));
            term(machine.source(), faultNode, machine.ka(), sourceKv, tminS, trace);
        }
        if (largest.size() > TERMS_SHOWN) {
            trace.given(
                    "ΔI of " + (largest.size() - TERMS_SHOWN) + " more",
                    total(largest.subList(TERMS_SHOWN, largest.size())),
                    "kA",
                    "their sum");
        }
        trace.remark((machines.isEmpty() ? "No" : "No other") + " source carries enough current to decay.");
    }

    private static Complex total(List<Machine> machines) {
        return machines.stream().map(Machine::term).reduce(Complex.ZERO, Complex::plus);
    }

    private List<IecSource> decaying() {
        return sources.all().stream()
                .filter(source -> source.decaysAboveKa() < Double.POSITIVE_INFINITY)
                .toList();
    }

    /** One solve for each machine gives its current in a fault at every node. */
    private double[] sumAtAllNodes(Complex faultOhm) {
        Topology topology = context.equipment().topology();
        SolvedNetwork network = sources.network(NetworkVariant.POSITIVE);
        int count = topology.nodeCount();
        double[] sourceKv = new double[count];
        Complex[] scaledKa = new Complex[count];
        double[] squares = new double[count];
        for (int node = 0; node < count; node++) {
            sourceKv[node] = IecSite.usualSourceKv(
                    topology.unKv(node), context.equipment().conditions());
            scaledKa[node] =
                    network.impedance(node).plus(faultOhm).inverse().times(sourceKv[node] * topology.unKv(node));
            squares[node] = Math.pow(scaledKa[node].abs(), 2);
        }
        List<IecSource> machines = decaying();
        double tminS = context.options().tminS();
        int[] nodes = machines.stream().mapToInt(IecSource::node).toArray();
        return new ColumnStream(network.scaledFactors(), context::checkCancelled)
                .sum(nodes, WIDTH * count, (index, column, sums) -> {
                    IecSource machine = machines.get(index);
                    Complex scaledSiemens = machine.ohm().inverse().times(topology.unKv(machine.node()));
                    double threshold = Math.pow(machine.decaysAboveKa() / scaledSiemens.abs(), 2);
                    for (int node = 0; node < count; node++) {
                        double re = column.re(node);
                        double im = column.im(node);
                        if ((re * re + im * im) * squares[node] > threshold) {
                            Complex ka =
                                    new Complex(re, im).times(scaledKa[node]).times(scaledSiemens);
                            Complex term = term(machine, node, ka, sourceKv[node], tminS, Trace.NONE);
                            sums[WIDTH * node] += term.re();
                            sums[WIDTH * node + 1] += term.im();
                            sums[WIDTH * node + 2] += sums[WIDTH * node + 2] == 0 && machine.isNear(ka.abs()) ? 1 : 0;
                        }
                    }
                });
    }
}
