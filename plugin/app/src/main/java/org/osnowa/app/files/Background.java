package org.osnowa.app.files;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Work that another processor does meanwhile. */
public final class Background<T> implements AutoCloseable {
    private final CompletableFuture<T> outcome;

    public Background(Supplier<T> work) {
        outcome = CompletableFuture.supplyAsync(work, Background::inNewThread);
    }

    /** Begins something that will be needed soon. Whoever needs it does it again, and meets any failure then. */
    public static void start(Runnable preparation) {
        var unused = CompletableFuture.runAsync(preparation, Background::inNewThread);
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

    /** What another thread threw, to be thrown as it was. */
    public static RuntimeException unwrapped(CompletionException failure) {
        if (failure.getCause() instanceof Error error) {
            throw error;
        }
        return failure.getCause() instanceof RuntimeException cause ? cause : failure;
    }

    /** Waits for the end, whatever it is. */
    @Override
    public void close() {
        outcome.handle((result, failure) -> true).join();
    }
}
