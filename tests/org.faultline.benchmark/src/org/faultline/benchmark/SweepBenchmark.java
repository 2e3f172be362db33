package org.faultline.benchmark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.model.DataException;
import org.faultline.model.network.Network;
import org.faultline.study.Calculator;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.Table;

/** Times I"k at every bus for every single outage: by low-rank updates, and by running the method for each. Both use every core. */
final class SweepBenchmark {
    private static final int ROUNDS = 3;

    private SweepBenchmark() {}

    static void run(Network network) throws DataException {
        Calculator sweep = Calculator.named("sweep");
        var request = new Request(network).with(Request.TABLE, "buses", "cases");
        Map<String, List<Double>> seconds = new LinkedHashMap<>();
        Map<String, Result> results = new HashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (String solution : List.of("recalculate", "update")) {
                long start = System.nanoTime();
                results.put(solution, sweep.run(request.with("solution", solution)));
                seconds.computeIfAbsent(solution, key -> new ArrayList<>()).add((System.nanoTime() - start) / 1e9);
            }
        }
        Table cases = results.get("update").tables().get(1);
        long updates = IntStream.range(0, cases.rowCount())
                .filter(row -> cases.text(row, "solution").equals("update"))
                .count();
        long splits = IntStream.range(0, cases.rowCount())
                .filter(row -> cases.number(row, "lost_rows") > 0)
                .count();
        System.out.printf(
                Locale.ROOT,
                "%d buses; %d outages, of which %d are updates and %d cut buses off; %d cores%n",
                network.getBuses().size(),
                cases.rowCount(),
                updates,
                splits,
                Runtime.getRuntime().availableProcessors());
        seconds.forEach((solution, times) ->
                System.out.printf(Locale.ROOT, "%-12s median %8.3f s%n", solution, Benchmark.median(times)));
        System.out.printf(
                Locale.ROOT,
                "recalculate / update: %.1f; greatest relative difference: %.1e%n",
                Benchmark.median(seconds.get("recalculate")) / Benchmark.median(seconds.get("update")),
                difference(
                        results.get("update").table(),
                        results.get("recalculate").table()));
    }

    private static double difference(Table updated, Table recalculated) {
        return Stream.of("highest_ka", "lowest_ka")
                .flatMapToDouble(column -> IntStream.range(0, updated.rowCount())
                        .filter(row -> !Double.isNaN(updated.number(row, column))
                                || !Double.isNaN(recalculated.number(row, column)))
                        .mapToDouble(
                                row -> Math.abs(updated.number(row, column) / recalculated.number(row, column) - 1)))
                .max()
                .orElse(0);
    }
}
