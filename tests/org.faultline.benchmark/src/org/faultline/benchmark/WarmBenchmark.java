package org.faultline.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.faultline.circuit.Link;
import org.faultline.engine.fault.FaultType;
import org.faultline.iec60909.IecCurrents;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.network.Network;
import org.faultline.numerics.NodalMatrix;
import org.faultline.numerics.SelectedInverse;
import org.faultline.study.Calculator;
import org.faultline.study.Location;
import org.faultline.study.Request;
import org.faultline.study.Table;
import org.faultline.study.Trace;

/** Times calculations from the loaded model to the result table, validation included, against other programs. */
final class WarmBenchmark {
    private static final int ROUNDS = 3;
    private static final double WARM_UP_S = 6;
    private static final double ROUND_S = 2;

    private record Work(String title, String method, UnaryOperator<Request> settings) {}

    private static final List<Work> WORKS = List.of(
            new Work("k3, I\"k and ip", "iec60909", request -> request.with("quantities", "ikss,ip")),
            new Work("k3, all quantities", "iec60909", request -> request),
            new Work("k3, all quantities, exact offset", "iec60909", request -> request.with("offset", "exact")),
            new Work("All four faults, all quantities", "iec60909", request -> request.with("fault", "all")),
            new Work("Load flow", "loadflow", request -> request),
            new Work("Load flow and G74, k3", "g74", request -> request));

    private WarmBenchmark() {}

    /**
     * Gives the baseline's seconds.
     *
     * @param scripts the baseline and, if it is to be timed, pandapower's; each takes the network and prints its seconds
     */
    static double run(Path file, String python, List<String> scripts)
            throws DataException, IOException, InterruptedException {
        Network network = Benchmark.read(file);
        Benchmark.print(
                "%d buses, %d elements; %d cores, %d MB heap, Java %s",
                network.getBuses().size(),
                network.getElements().size(),
                Runtime.getRuntime().availableProcessors(),
                Runtime.getRuntime().maxMemory() >> 20,
                Runtime.version());
        Map<Work, List<Double>> times = new LinkedHashMap<>();
        for (Work work : WORKS) {
            repeat(work, network, WARM_UP_S);
            times.put(work, new ArrayList<>());
        }
        // The two sides take turns, so that a busy spell on the machine slows both.
        List<Double> baselineTimes = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            baselineTimes.add(Measured.run(new ProcessBuilder(python, scripts.get(0), file.toString()))
                    .printed());
            for (Work work : WORKS) {
                times.get(work).addAll(repeat(work, network, ROUND_S));
            }
        }
        double baselineS = Benchmark.median(baselineTimes);
        Benchmark.print("%n%-36s %12s %6s %18s", "Warm, at every bus", "median, ms", "runs", "baseline / ours");
        Benchmark.print("%-36s %12.1f %6d", "Baseline: k3, I\"k and ip", 1000 * baselineS, ROUNDS);
        times.forEach((work, seconds) -> Benchmark.print(
                "%-36s %12.1f %6d %18.1f",
                work.title(), 1000 * Benchmark.median(seconds), seconds.size(), baselineS / Benchmark.median(seconds)));
        double oursS = Benchmark.median(times.get(WORKS.get(0)));
        double floorS = floorS(network);
        Benchmark.print(
                "Two factorisations with their selected inverses, on one core: %.1f ms, or %.0f %% of k3, I\"k and ip",
                1000 * floorS, 100 * floorS / oursS);
        if (scripts.size() > 1) {
            Measured peer = Measured.run(new ProcessBuilder(python, scripts.get(1), file.toString()));
            Benchmark.print(
                    "pandapower, k3, I\"k and ip: %.1f s and %.0f MB; pandapower / ours: %.0f",
                    peer.printed(), peer.residentMb(), peer.printed() / oursS);
        }
        return baselineS;
    }

    private static List<Double> repeat(Work work, Network network, double forSeconds) throws DataException {
        Calculator calculator = Calculator.named(work.method());
        List<Double> seconds = new ArrayList<>();
        for (double total = 0; total < forSeconds; total += seconds.get(seconds.size() - 1)) {
            long start = System.nanoTime();
            Table table =
                    calculator.run(work.settings().apply(new Request(network))).table();
            seconds.add((System.nanoTime() - start) / 1e9);
            if (table.rowCount() < network.getBuses().size()) {
                throw new IllegalStateException(work.title() + " left out buses");
            }
        }
        return seconds;
    }

    /** The arithmetic that I"k and ip cannot do without, on a matrix of the network's own branches. */
    private static double floorS(Network network) {
        Location bus = Location.of(network.getBuses().get(0));
        IecCurrents currents =
                IecCurrents.at(List.of(bus), List.of(FaultType.K3), false, new Request(network), new Findings());
        var matrix = new NodalMatrix(currents.topology().pattern());
        for (Link link : currents.fault(bus, FaultType.K3, Trace.NONE)
                .networks()
                .positive()
                .circuit()
                .links()) {
            if (link.isShunt()) {
                matrix.addShunt(
                        link.nodeA(), link.siemens().re(), link.siemens().im());
            } else {
                matrix.addBranch(
                        link.nodeA(),
                        link.nodeB(),
                        link.siemens().abs(),
                        -link.siemens().abs());
            }
        }
        List<Double> seconds = new ArrayList<>();
        for (int round = 0; round < 200; round++) {
            long start = System.nanoTime();
            Objects.requireNonNull(new SelectedInverse(matrix.factorise()).entry(0, 0));
            seconds.add(2 * (System.nanoTime() - start) / 1e9);
        }
        return Benchmark.median(seconds);
    }
}
