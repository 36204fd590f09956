package org.osnowa.app.files;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A hidden file that is written beside its destination and then takes its place. The writer holds a lock on a second
 * file, so that a later run can tell a draft in use from one that a killed run left behind. The lock is not on the
 * draft itself, because SQLite would release it.
 */
final class Draft implements AutoCloseable {
    private static final String PREFIX = ".osnowa-";

    /**
     * This process's drafts begin with this and are never tested, since testing one of its own locks would release it.
     */
    private static final String PROCESS_PREFIX =
            PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong()) + "-";

    final Path path;

    private final FileChannel lock;
    private final Thread cleaner;

    Draft(Path destination) throws IOException {
        String name = PROCESS_PREFIX + Long.toHexString(System.nanoTime()) + ".tmp";
        path = destination.toAbsolutePath().resolveSibling(name);
        removeAbandoned(path.toFile().getParentFile());
        lock = FileChannel.open(lockOf(path), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        take(lock);
        cleaner = new Thread(() -> remove(path));
        Runtime.getRuntime().addShutdownHook(cleaner);
    }

    void fill(Destination.Author author) throws IOException {
        author.write(Files.createFile(path));
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
    }

    private static void removeAbandoned(File folder) {
        File[] drafts = folder.listFiles(
                (_, name) -> name.matches("\\.osnowa-[-0-9a-f]+\\.tmp") && !name.startsWith(PROCESS_PREFIX));
        for (File draft : drafts == null ? new File[0] : drafts) {
            if (isAbandoned(draft.toPath())) {
                remove(draft.toPath());
            }
        }
    }

    private static boolean isAbandoned(Path draft) {
        try (FileChannel other = FileChannel.open(lockOf(draft), StandardOpenOption.WRITE)) {
            return take(other);
        } catch (IOException unopened) {
            return unopened instanceof NoSuchFileException;
        }
    }

    /** Tries to take a lock. That also fails on a network drive without locks, where every draft is then left alone. */
    private static boolean take(FileChannel lock) {
        try {
            return lock.tryLock() != null;
        } catch (IOException | OverlappingFileLockException unavailable) {
            return false;
        }
    }

    private static Path lockOf(Path draft) {
        return Path.of(draft + ".lock");
    }

    private static void remove(Path draft) {
        draft.toFile().delete();
        lockOf(draft).toFile().delete();
    }

    @Override
    public void close() throws IOException {
        lock.close();
        remove(path);
        Runtime.getRuntime().removeShutdownHook(cleaner);
    }
}
