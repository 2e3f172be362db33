package org.faultline.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.network.Network;
import org.faultline.study.NetworkFile;

/** Runs one of the benchmarks inside the product. releng/benchmark gives the arguments, of which the first names it. */
public final class Benchmark implements IApplication {
    @Override
    public Object start(IApplicationContext context) throws Exception {
        List<String> args = List.of((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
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
        return EXIT_OK;
    }

    @Override
    public void stop() {
        // Nothing runs in the background.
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
