package org.faultline.planning;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.faultline.model.base.NetworkCopier;
import org.faultline.model.network.Network;
import org.faultline.study.Request;

/** Works through tasks on every core. The results come in the order of the tasks, so the number of cores changes none. */
public final class ParallelRuns {
    /** How many tasks for each thread may be ahead of the one whose result is awaited. */
    private static final int AHEAD = 8;

    private ParallelRuns() {}

    /** Reports the progress, and stops if the request is cancelled. The work may change its copy of the network if it puts it back. */
    public static <T, R> void run(
            Request request, List<T> tasks, BiFunction<T, Supplier<Network>, R> work, BiConsumer<T, R> results) {
        int threads = Math.max(1, Math.min(tasks.size(), Runtime.getRuntime().availableProcessors()));
        ThreadLocal<Network> copies = ThreadLocal.withInitial(() -> NetworkCopier.of(request.network()));
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            Deque<Future<R>> pending = new ArrayDeque<>();
            int started = 0;
            for (int done = 0; done < tasks.size(); done++) {
                while (started < Math.min(tasks.size(), done + AHEAD * threads)) {
                    T task = tasks.get(started++);
                    pending.add(pool.submit(() -> work.apply(task, copies::get)));
                }
                request.checkCancelled();
                results.accept(tasks.get(done), pending.remove().get());
                request.progress(done + 1, tasks.size());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) e.getCause();
        } finally {
            pool.shutdownNow();
        }
    }
}
