package org.faultline.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.network.Network;
import org.faultline.study.Calculator;
import org.faultline.study.NetworkFile;
import org.faultline.study.Request;
import org.faultline.study.Table;

/**
 * Times calculations inside the product against a baseline program in the same run. Arguments: a network, then the
 * baseline's command, which gets the network as its last argument and prints its seconds. Or "earth" or "sweep" and a
 * network, for {@link EarthBenchmark} or {@link SweepBenchmark}.
 */
public final class Benchmark implements IApplication {
    private static final int ROUNDS = 3;
    private static final double WARM_UP_S = 6;
    private static final double ROUND_S = 2;

    /** A calculation, from the loaded model to the result table, validation included. */
    private record Work(String title, String method, UnaryOperator<Request> settings) {}

    private static final List<Work> WORKS = List.of(
            new Work("k3, I\"k and ip", "iec60909", request -> request.with("quantities", "ikss,ip")),
            new Work("k3, all quantities", "iec60909", request -> request),
            new Work("All four faults, all quantities", "iec60909", request -> request.with("fault", "all")),
            new Work("Load flow", "loadflow", request -> request),
            new Work("Load flow and G74, k3", "g74", request -> request));

    @Override
    public Object start(IApplicationContext context) throws Exception {
        main((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
        return EXIT_OK;
    }

    @Override
    public void stop() {
        // Nothing runs in the background.
    }

    public static void main(String[] args) throws Exception {
        if (args[0].equals("earth")) {
            EarthBenchmark.run(new NetworkFile(Path.of(args[1])).read(new Findings()));
            return;
        }
        if (args[0].equals("sweep")) {
            SweepBenchmark.run(new NetworkFile(Path.of(args[1])).read(new Findings()));
            return;
        }
        Network network = new NetworkFile(Path.of(args[0])).read(new Findings());
        List<String> baseline = new ArrayList<>(List.of(args).subList(1, args.length));
        baseline.add(args[0]);
        System.out.printf(
                Locale.ROOT,
                "%d buses, %d elements; %d cores, %d MB heap, Java %s%n",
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
            baselineTimes.add(secondsPrintedBy(baseline));
            for (Work work : WORKS) {
                times.get(work).addAll(repeat(work, network, ROUND_S));
            }
        }
        double baselineS = median(baselineTimes);
        System.out.printf(Locale.ROOT, "%-36s %12s %6s %18s%n", "Every bus", "median, ms", "runs", "baseline / ours");
        System.out.printf(Locale.ROOT, "%-36s %12.1f %6d%n", "Baseline: k3, I\"k and ip", 1000 * baselineS, ROUNDS);
        times.forEach((work, seconds) -> System.out.printf(
                Locale.ROOT,
                "%-36s %12.1f %6d %18.1f%n",
                work.title(),
                1000 * median(seconds),
                seconds.size(),
                baselineS / median(seconds)));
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

    private static double secondsPrintedBy(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException("the baseline failed: " + String.join(" ", command));
        }
        return Numbers.parse(output);
    }

    static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }
}
