package org.osnowa.app.wps;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.osnowa.app.files.Folders;
import org.osnowa.app.job.MemoryWatch;
import org.osnowa.app.wps.WpsCodes.RunStopped;
import org.osnowa.app.wps.WpsCodes.RunTooLong;
import org.osnowa.app.wps.WpsCodes.RunUnknown;
import org.osnowa.app.wps.WpsCodes.Strained;

/** The queue of runs, their time limit, and the results that are kept. */
final class Executions implements AutoCloseable {
    private final Limits limits;
    private final PrintWriter log;
    private final Path folder = Files.createTempDirectory("osnowa-wps-");
    private final ThreadPoolExecutor workers;
    private final ScheduledThreadPoolExecutor clock = new ScheduledThreadPoolExecutor(1);
    private final Map<String, Execution> kept = new ConcurrentHashMap<>();
    private final Map<Execution, Runnable> unfinished = new ConcurrentHashMap<>();

    Executions(Limits limits, PrintWriter log) throws IOException {
        this.limits = limits;
        this.log = log;
        int cores = Runtime.getRuntime().availableProcessors();
        workers = new ThreadPoolExecutor(cores, cores, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(limits.queue()));
        clock.setRemoveOnCancelPolicy(true);
        var _ = clock.scheduleWithFixedDelay(this::forgetOld, 1, 1, TimeUnit.MINUTES);
    }

    /**
     * Queues a run.
     *
     * @param afterwards called once the request's data is no longer held, unless the queue refuses it
     */
    Execution submit(ExecuteRequest request, String address, Runnable afterwards) {
        var execution = new Execution(request, address, folder);
        Runnable task = () -> {
            run(execution, request);
            afterwards.run();
        };
        unfinished.put(execution, task);
        try {
            workers.execute(task);
        } catch (RejectedExecutionException full) {
            unfinished.remove(execution);
            throw OwsException.busy(Strained.QUEUE);
        }
        if (request.stored() || request.outputs().stream().anyMatch(ExecuteRequest.Output::asReference)) {
            kept.put(execution.id, execution);
        }
        return execution;
    }

    private void run(Execution execution, ExecuteRequest request) {
        var tooLong = new OwsException(400, "NoApplicableCode", "", new RunTooLong(limits.seconds()));
        Future<?> alarm = clock.schedule(
                () -> execution.stop(OwsException.of(tooLong, request.wording(), log)),
                limits.seconds(),
                TimeUnit.SECONDS);
        Runnable exhausted =
                () -> execution.stop(OwsException.of(OwsException.busy(Strained.MEMORY), request.wording(), log));
        try (var _ = new MemoryWatch(exhausted)) {
            execution.run(request);
            execution.finish(null);
        } catch (IOException
                | XMLStreamException
                | RuntimeException
                | OutOfMemoryError
                | StackOverflowError
                | LinkageError failure) {
            if (!execution.isDone()) {
                OwsException refusal = OwsException.of(failure, request.wording(), log);
                // Clients learn nothing of the server's folders.
                execution.finish(refusal.without(
                        Pattern.compile(Pattern.quote(execution.folder + File.separator) + "(\\d+[/\\\\])?")));
            }
        } finally {
            alarm.cancel(false);
            unfinished.remove(execution);
            if (execution.failure().isPresent()) {
                Folders.delete(execution.folder);
            }
            forgetOld();
        }
    }

    /** Ends a run that nobody wants any more. One that still waits gives up its place in the queue at once. */
    void stop(Execution execution) {
        execution.stop(new OwsException(400, "NoApplicableCode", "", new RunStopped()));
        Runnable task = unfinished.get(execution);
        if (task != null && workers.remove(task)) {
            // The execution has been stopped, so its task only releases what it holds.
            task.run();
        }
    }

    Execution find(String id) {
        Execution execution = kept.get(id);
        if (execution == null) {
            throw new OwsException(404, "NoApplicableCode", "", new RunUnknown(limits.results()));
        }
        return execution;
    }

    /** Removes the files of a run that has been answered, unless it is kept. */
    void release(Execution execution) {
        if (!kept.containsKey(execution.id)) {
            Folders.delete(execution.folder);
        }
    }

    private synchronized void forgetOld() {
        List<Execution> finished = kept.values().stream()
                .filter(Execution::isDone)
                .sorted(Comparator.comparing(Execution::changed).reversed())
                .toList();
        for (int i = 0; i < finished.size(); i++) {
            Execution execution = finished.get(i);
            if (i >= limits.results() || execution.changed().plus(Limits.KEPT).isBefore(Instant.now())) {
                kept.remove(execution.id);
                release(execution);
            }
        }
    }

    /** Ends every run with a refusal, so that no client is left waiting. */
    void cancelAll() {
        workers.shutdown();
        unfinished.keySet().forEach(execution -> execution.finish(OwsException.busy(Strained.STOPPING)));
        workers.shutdownNow();
    }

    @Override
    public void close() {
        clock.shutdownNow();
        try {
            workers.awaitTermination(3, TimeUnit.SECONDS);
        } catch (InterruptedException hurried) {
            Thread.currentThread().interrupt();
        }
        Folders.delete(folder);
    }
}
