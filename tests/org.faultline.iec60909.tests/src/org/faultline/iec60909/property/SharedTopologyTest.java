package org.faultline.iec60909.property;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.circuit.Topology;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Line;
import org.junit.jupiter.api.Test;

/** Methods that work on several threads share one topology. */
class SharedTopologyTest {
    private static final int THREADS = 4;
    private static final int LINES = 20_000;

    @Test
    void threadsThatAskAtOnceFindEveryElement() throws Exception {
        var parts = new Parts(1);
        Bus centre = parts.bus(20);
        List<Line> lines = Stream.generate(() -> parts.line(centre, parts.bus(20)))
                .limit(LINES)
                .toList();
        var topology = new Topology(parts.network, List.of());
        var start = new CyclicBarrier(THREADS);
        Callable<Long> search = () -> {
            start.await();
            return IntStream.range(0, LINES)
                    .filter(index -> topology.placementOf(lines.get(LINES - 1 - index)) != null)
                    .count();
        };
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        try {
            for (Future<Long> found : pool.invokeAll(Collections.nCopies(THREADS, search))) {
                assertEquals(LINES, found.get());
            }
        } finally {
            pool.shutdown();
        }
    }
}
