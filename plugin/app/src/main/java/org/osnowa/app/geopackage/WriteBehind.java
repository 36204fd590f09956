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
 * Lets one processor write to a database while another works out what comes next. Until it is finished or closed, the
 * database is to be used by its steps alone.
 */
final class WriteBehind implements AutoCloseable {
    /** So many steps may wait, each with its rows in memory. */
    private static final int AHEAD = 4;

    interface Step {
        void run() throws SQLException;
    }

    private final ExecutorService writer = Executors.newSingleThreadExecutor(Background::thread);
    private final Deque<CompletableFuture<?>> waiting = new ArrayDeque<>();
    /** Known to the writing thread alone. */
    private boolean failed;

    /** Throws what an earlier step threw. */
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
