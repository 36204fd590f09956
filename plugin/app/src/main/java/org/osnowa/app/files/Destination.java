package org.osnowa.app.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.osnowa.app.files.FileCodes.FileIsFolder;
import org.osnowa.app.files.FileCodes.FileNotWritten;
import org.osnowa.app.files.FileCodes.FileReadOnly;
import org.osnowa.app.files.FileCodes.FileUnreadable;
import org.osnowa.app.files.FileCodes.FolderMissing;
import org.osnowa.core.finding.BadInputException;

/** A file that is about to be written. */
public final class Destination {
    private static final byte[] SQLITE = "SQLite format 3\0".getBytes(StandardCharsets.US_ASCII);

    /** Writes a draft, which exists and is empty. */
    public interface Author {
        void write(Path draft) throws IOException;
    }

    private Destination() {}

    public static void requireWritable(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw new BadInputException(new FileIsFolder(file));
        }
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(new FolderMissing(folder));
        }
        if (!Files.isWritable(folder)
                || (Files.exists(file)
                        && (!Files.isRegularFile(file) || !Files.isWritable(file) || isWriteProtected(file)))) {
            throw new BadInputException(new FileReadOnly(file));
        }
    }

    /** An administrator may write anywhere, but a file that nobody has permission to write is meant to stay. */
    private static boolean isWriteProtected(Path file) {
        try {
            return file.getFileSystem().supportedFileAttributeViews().contains("posix")
                    && Files.getPosixFilePermissions(file).stream()
                            .noneMatch(permission -> permission.name().endsWith("WRITE"));
        } catch (IOException unreadable) {
            return true;
        }
    }

    public static boolean hasContent(Path file) {
        return file.toFile().length() > 0;
    }

    public static boolean isSqlite(Path file) {
        try (InputStream start = Files.newInputStream(file)) {
            return Arrays.equals(start.readNBytes(SQLITE.length), SQLITE);
        } catch (IOException unreadable) {
            throw new BadInputException(new FileUnreadable(file), unreadable);
        }
    }

    /** Puts a file in place only once it is complete and on the disk. */
    public static void replace(Path file, Author author) {
        try (var draft = new Draft(file)) {
            draft.fill(author);
            Files.move(draft.path, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
            throw notWritten(file, failure);
        }
    }

    /**
     * Puts a new SQLite file in place only once it is complete and on the disk.
     *
     * @return false if there is such a file already, or another program made it meanwhile; that one stays as it is
     */
    public static boolean createDatabase(Path file, Author author) {
        if (Files.exists(file)) {
            return false;
        }
        try (var draft = new Draft(file)) {
            draft.fill(author);
            if (Files.exists(file)) {
                return false;
            }
            // SQLite would apply the journals of a deleted file to the next one of its name.
            for (Path journal : journals(file)) {
                Files.deleteIfExists(journal);
            }
            place(draft.path, file);
            return true;
        } catch (FileAlreadyExistsException taken) {
            return false;
        } catch (IOException failure) {
            throw notWritten(file, failure);
        }
    }

    /** The files in which SQLite keeps changes that a database does not hold yet. */
    public static List<Path> journals(Path database) {
        return Stream.of("-wal", "-shm", "-journal")
                .map(ending -> Path.of(database + ending))
                .toList();
    }

    /**
     * Gives a draft its final name without replacing a file. A hard link does that atomically. A move checks the name
     * first and so could race, but it works on drives that have no links.
     */
    private static void place(Path draft, Path file) throws IOException {
        try {
            Files.createLink(file, draft);
        } catch (IOException | UnsupportedOperationException noLink) {
            if (Files.isSymbolicLink(file)) {
                Files.delete(file);
            }
            Files.move(draft, file);
        }
    }

    private static BadInputException notWritten(Path file, IOException failure) {
        return new BadInputException(new FileNotWritten(file, String.valueOf(failure.getMessage())), failure);
    }

    public static boolean isSameFile(Path first, Path second) {
        try {
            return Files.isSameFile(first, second);
        } catch (IOException missing) {
            return first.toAbsolutePath()
                    .normalize()
                    .equals(second.toAbsolutePath().normalize());
        }
    }
}
