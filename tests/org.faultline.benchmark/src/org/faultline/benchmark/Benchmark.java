package org.faultline.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.network.Network;
import org.faultline.study.Command;
import org.faultline.study.Invocation;
import org.faultline.study.NetworkFile;

/** Runs a benchmark as a command, so with the Java options that users get. The first word from releng/benchmark names it. */
public final class Benchmark implements Command {
    @Override
    public int run(Invocation invocation) throws DataException {
        try {
            run(invocation.words());
            return 0;
        } catch (IOException | InterruptedException e) {
            throw new DataException(e.toString());
        }
    }

    private static void run(List<String> args) throws DataException, IOException, InterruptedException {
        Path path = Path.of(args.get(1));
        switch (args.get(0)) {
            case "earth" -> EarthBenchmark.run(read(path));
            case "sweep" -> SweepBenchmark.run(read(path));
            case "generate" -> ScaleBenchmark.generate(path);
            default -> {
                var product = new Product(Path.of(args.get(2)));
                double baselineS = WarmBenchmark.run(path, args.get(3), args.subList(4, args.size()));
                ProcessBenchmark.run(product, path, baselineS);
                ScaleBenchmark.run(product);
            }
        }
    }

    static Network read(Path file) throws DataException {
        return new NetworkFile(file).read(new Findings());
    }

    static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
