package org.faultline.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.study.Calculator;
import org.faultline.study.NetworkFile;
import org.faultline.study.Request;

/** How time and memory grow from 10,000 to 1,000,000 buses of a {@link Distribution}, within a 4 GB heap. */
final class ScaleBenchmark {
    private static final List<Integer> SIZES = List.of(10_000, 100_000, 1_000_000);
    private static final String HEAP = "-Xmx4g";

    /** Each size is calculated until this many buses have been, and at least five times. */
    private static final int WARM_BUSES = 3_000_000;

    private ScaleBenchmark() {}

    /** For each size, one process reads the file and writes all three-phase quantities, and another reads and saves it. */
    static void run(Product product) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(product.home().resolve("generated"));
        String warm = inHeap(product.faultline("benchmark", "generate", folder)).output();
        Benchmark.print(
                "%n%10s %10s %12s %8s %13s %8s", "Buses", "calc, s", "convert, s", "step", "resident, MB", "step");
        double[] before = {Double.NaN, Double.NaN};
        for (int size : SIZES) {
            Measured calc =
                    inHeap(product.faultline("calc", fileOf(folder, size), "--output", folder.resolve("result.csv")));
            Measured convert =
                    inHeap(product.faultline("convert", fileOf(folder, size), folder.resolve("saved.faultline")));
            double[] now = {calc.seconds() + convert.seconds(), Math.max(calc.residentMb(), convert.residentMb())};
            Benchmark.print(
                    "%10d %10.2f %12.2f %8s %13.0f %8s",
                    size, calc.seconds(), convert.seconds(), step(now[0], before[0]), now[1], step(now[1], before[1]));
            before = now;
        }
        System.out.print(warm);
    }

    /** Writes the files, and times the calculation alone. It needs the large heap, so it has a process of its own. */
    static void generate(Path folder) throws DataException {
        Benchmark.print(
                "%n%10s %10s %8s %22s %8s %22s %8s",
                "Buses", "warm, ms", "step", "without collecting, ms", "step", "model and result, MB", "step");
        Calculator calculator = Calculator.named(Calculator.DEFAULT_ID);
        double[] before = {Double.NaN, Double.NaN, Double.NaN};
        for (int size : SIZES) {
            new NetworkFile(fileOf(folder, size)).write(Distribution.of(size), new Findings());
            double[] now = warm(calculator, fileOf(folder, size), Math.max(5, WARM_BUSES / size));
            Benchmark.print(
                    "%10d %10.1f %8s %22.1f %8s %22.1f %8s",
                    size,
                    now[0],
                    step(now[0], before[0]),
                    now[1],
                    step(now[1], before[1]),
                    now[2],
                    step(now[2], before[2]));
            before = now;
        }
    }

    /** The median in ms, the same without the garbage collector's pauses, and the MB that the model and one result hold. */
    private static double[] warm(Calculator calculator, Path file, int rounds) throws DataException {
        double emptyMb = heldMb();
        var request = new Request(Benchmark.read(file));
        List<Object> held = List.of(request, calculator.run(request));
        double mb = heldMb() - emptyMb;
        Reference.reachabilityFence(held);
        List<Double> ms = new ArrayList<>();
        List<Double> workMs = new ArrayList<>();
        for (int round = 0; round < rounds; round++) {
            long pausedMs = pausedMs();
            long start = System.nanoTime();
            calculator.run(request);
            ms.add((System.nanoTime() - start) / 1e6);
            workMs.add(ms.get(round) - (pausedMs() - pausedMs));
        }
        return new double[] {Benchmark.median(ms), Benchmark.median(workMs), mb};
    }

    private static long pausedMs() {
        return ManagementFactory.getGarbageCollectorMXBeans().stream()
                .mapToLong(collector -> collector.getCollectionTime())
                .sum();
    }

    /** The serial collector leaves some garbage in place in three collections of four. */
    private static double heldMb() {
        return DoubleStream.generate(ScaleBenchmark::collectedMb).limit(4).min().orElseThrow();
    }

    private static double collectedMb() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                        .filter(pool -> pool.getType() == MemoryType.HEAP)
                        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                        .sum()
                / 1e6;
    }

    private static Measured inHeap(ProcessBuilder command) throws IOException, InterruptedException {
        command.environment().put("FAULTLINE_JAVA_OPTS", HEAP);
        return Measured.run(command);
    }

    private static Path fileOf(Path folder, int size) {
        return folder.resolve(size + ".faultline");
    }

    private static String step(double now, double before) {
        return Double.isNaN(before) ? "" : String.format(Locale.ROOT, "%.1f", now / before);
    }
}
