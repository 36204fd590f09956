package org.osnowa.app.geopackage;

import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.osnowa.app.files.Background;

/**
 * Writes to a database on a second thread while the caller prepares the next rows. Until it is finished or closed,
 * only its steps may use the database.
 */
final class WriteBehind implements AutoCloseable {
    /** At most this many steps may wait, since each holds its rows in memory. */
    private static final int AHEAD = 4;

    interface Step {
        void run() throws SQLException;
    }

    private final ExecutorService writer = Executors.newSingleThreadExecutor(Background::thread);
    private final Deque<CompletableFuture<?>> waiting = new ArrayDeque<>();
    /** Only the writing thread uses this field. */
    private boolean failed;

    /** Queues a step. If an earlier step has failed, its exception may be thrown here. */
    void add(Step step) throws SQLException {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        if (waiting.size() == AHEAD) {
            awaitOldest();
        }
        waiting.add(CompletableFuture.runAsync(() -> run(step), writer));
    }

    private void run(Step step) {
        if (failed) {
            return;
        }
        // After a failure SQLite may have rolled back, and a further step would then be written for good.
        failed = true;
        try {
            step.run();
        } catch (SQLException failure) {
            throw new CompletionException(failure);
        }
        failed = false;
    }

    void finish() throws SQLException {
        while (!waiting.isEmpty()) {
            awaitOldest();
        }
    }

    private void awaitOldest() throws SQLException {
        try {
            waiting.remove().join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof SQLException cause) {
                throw cause;
            }
            throw Background.unwrapped(failure);
        }
    }

    /** Waits until the database is free again. */
    @Override
    public void close() {
        CompletableFuture.runAsync(writer::shutdown, writer).join();
    }
}
