package org.osnowa.app.files;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Work that runs on another thread while the caller goes on. */
public final class Background<T> implements AutoCloseable {
    private final CompletableFuture<T> outcome;

    public Background(Supplier<T> work) {
        outcome = CompletableFuture.supplyAsync(work, Background::inNewThread);
    }

    /**
     * Starts loading something that will be needed soon. A failure is ignored, since the code that needs it will meet
     * the same failure.
     */
    public static void start(Runnable preparation) {
        var _ = CompletableFuture.runAsync(preparation, Background::inNewThread);
    }

    private static void inNewThread(Runnable task) {
        thread(task).start();
    }

    /** A thread, not yet started, that does not keep Java from ending. */
    public static Thread thread(Runnable task) {
        var thread = new Thread(task, "osnowa-background");
        thread.setDaemon(true);
        return thread;
    }

    /** Waits for the result, and throws what the work threw. */
    public T get() {
        try {
            return outcome.join();
        } catch (CompletionException failure) {
            throw unwrapped(failure);
        }
    }

    /** Returns what another thread threw, so that it can be thrown again. An error is thrown at once. */
    public static RuntimeException unwrapped(CompletionException failure) {
        if (failure.getCause() instanceof Error error) {
            throw error;
        }
        return failure.getCause() instanceof RuntimeException cause ? cause : failure;
    }

    /** Waits for the work to end, and ignores any failure. */
    @Override
    public void close() {
        outcome.handle((result, failure) -> true).join();
    }
}
