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
 * A hidden file beside its destination, in which that is written first. Its writer locks a second file meanwhile, so
 * that a later run can tell it from one that a kill left behind. SQLite would release a lock on the draft itself.
 */
final class Draft implements AutoCloseable {
    private static final String PREFIX = ".osnowa-";

    /** Trying one of this process's own locks would release it. */
    private static final String OWN =
            PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong()) + "-";

    final Path path;

    private final FileChannel lock;
    private final Thread cleaner;

    Draft(Path destination) throws IOException {
        Path draft = destination.toAbsolutePath().resolveSibling(OWN + Long.toHexString(System.nanoTime()) + ".tmp");
        path = draft;
        removeAbandoned(draft.toFile().getParentFile());
        lock = FileChannel.open(lockOf(draft), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        take(lock);
        cleaner = new Thread(() -> remove(draft));
        Runtime.getRuntime().addShutdownHook(cleaner);
    }

    void fill(Destination.Author author) throws IOException {
        author.write(Files.createFile(path));
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
    }

    private static void removeAbandoned(File folder) {
        File[] drafts =
                folder.listFiles((unused, name) -> name.matches("\\.osnowa-[-0-9a-f]+\\.tmp") && !name.startsWith(OWN));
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

    /** False also on a network drive that has no locks, where every draft is then left alone. */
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
