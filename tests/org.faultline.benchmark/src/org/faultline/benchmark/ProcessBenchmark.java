package org.faultline.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Times whole processes, from the start to the exit. Each runs a few times first, so that its caches are there. */
final class ProcessBenchmark {
    private static final int UNTIMED = 3;
    private static final int ROUNDS = 9;

    private ProcessBenchmark() {}

    static void run(Product product, Path large, double baselineS) throws IOException, InterruptedException {
        Path csv = product.home().resolve("result.csv");
        List<ProcessBuilder> commands = List.of(
                product.emptyApplication(),
                product.faultline("calc", product.home().resolve("examples/iec-test-network.faultline")),
                product.faultline("calc", large, "--quantities", "ikss,ip", "--output", csv));
        List<List<Measured>> runs = commands.stream()
                .<List<Measured>>map(command -> new ArrayList<>())
                .toList();
        for (int round = -UNTIMED; round < ROUNDS; round++) {
            for (int index = 0; index < commands.size(); index++) {
                Measured run = Measured.run(commands.get(index));
                runs.get(index).addAll(round < 0 ? List.of() : List.of(run));
            }
        }
        double[] seconds = runs.stream()
                .mapToDouble(all ->
                        Benchmark.median(all.stream().map(Measured::seconds).toList()))
                .toArray();
        double[] residentMb = runs.stream()
                .mapToDouble(all ->
                        all.stream().mapToDouble(Measured::residentMb).max().orElseThrow())
                .toArray();
        Benchmark.print("%n%-36s %12s %13s", "Whole process", "median, ms", "resident, MB");
        Benchmark.print("%-36s %12.0f %13.0f", "An empty Equinox application", 1000 * seconds[0], residentMb[0]);
        Benchmark.print(
                "%-36s %12.0f %13.0f   %.2f times the empty one",
                "The 8-bus example", 1000 * seconds[1], residentMb[1], seconds[1] / seconds[0]);
        Benchmark.print(
                "%-36s %12.0f %13.0f   %.2f times the baseline",
                "File to CSV: k3, I\"k and ip", 1000 * seconds[2], residentMb[2], seconds[2] / baselineS);
    }
}
