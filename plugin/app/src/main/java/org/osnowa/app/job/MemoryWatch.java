package org.osnowa.app.job;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import org.osnowa.app.files.Background;

/**
 * Notices that a run has too little memory to go on. The serial collector, which the launchers choose, has no limit on
 * the time that it spends collecting before it gives up with an error.
 */
public final class MemoryWatch implements AutoCloseable {
    /** Memory has run out if the heap stays this full, and collecting takes this share of the time, for this long. */
    private static final double FULL = 0.8;

    private static final double COLLECTING = 0.8;
    private static final long MILLISECONDS = 4000;

    /** One or two long collections may yet free enough. */
    private static final int FEWEST_COLLECTIONS = 3;

    private static final long PAUSE_MILLISECONDS = 100;

    /** Java's totals at one moment; the times are in milliseconds. */
    private record Totals(long time, long collecting, long collections) {
        static Totals now() {
            long collecting = 0;
            long collections = 0;
            for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
                collecting += collector.getCollectionTime();
                collections += collector.getCollectionCount();
            }
            return new Totals(System.nanoTime() / 1_000_000, collecting, collections);
        }
    }

    private final Thread thread;

    /** @param exhausted called in a thread of its own, each time that memory is found to have run out */
    public MemoryWatch(Runnable exhausted) {
        thread = Background.thread(() -> watch(exhausted));
        thread.start();
    }

    /** Tells whether a failure comes from too little memory. Java and the libraries wrap that error in others of any kind. */
    public static boolean isShortage(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            // If another thread failed to initialise a class, Java keeps only the name of the error.
            if (cause instanceof OutOfMemoryError
                    || (cause instanceof ExceptionInInitializerError
                            && String.valueOf(cause.getMessage()).contains("OutOfMemoryError"))) {
                return true;
            }
        }
        return false;
    }

    private static void watch(Runnable exhausted) {
        Totals start = null;
        while (pause()) {
            Runtime java = Runtime.getRuntime();
            try {
                if (java.totalMemory() - java.freeMemory() < FULL * java.maxMemory()) {
                    start = null;
                    continue;
                }
                Totals now = Totals.now();
                if (start == null) {
                    start = now;
                } else if (now.time - start.time >= MILLISECONDS
                        && now.collections - start.collections >= FEWEST_COLLECTIONS) {
                    if (now.collecting - start.collecting > COLLECTING * (now.time - start.time)) {
                        exhausted.run();
                    }
                    start = now;
                }
            } catch (OutOfMemoryError alreadyOut) {
                // The run itself is about to meet the same error, and reports it.
            }
        }
    }

    private static boolean pause() {
        try {
            Thread.sleep(PAUSE_MILLISECONDS);
            return true;
        } catch (InterruptedException closed) {
            return false;
        }
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
