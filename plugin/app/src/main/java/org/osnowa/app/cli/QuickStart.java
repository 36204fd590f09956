package org.osnowa.app.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.osnowa.app.files.Folders;

/**
 * Prepares the folder from which the launchers start Java quickly: an archive of the classes that a run needs, and
 * SQLite's library. Its argument is that folder, whose name the launcher takes from the Java and the build that it holds
 * for. The folder is put in place whole, and earlier ones beside it are removed. If the archive cannot be made it is left
 * empty, so that nobody tries again.
 */
final class QuickStart {
    private static final String DRAFT = "draft-";

    /** From this version on, Java can archive the classes already linked. Launchers use either kind alike. */
    private static final int LINKS_AHEAD = 25;

    private QuickStart() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path ready = Path.of(arguments[0]).toAbsolutePath();
        Path draft = Files.createTempDirectory(Files.createDirectories(requireNonNull(ready.getParent())), DRAFT);
        try {
            if (!rehearse(draft)) {
                Folders.delete(draft);
                Files.createDirectory(draft);
            }
            // This fails if another launcher was first, and its folder serves as well.
            if (draft.toFile().renameTo(ready.toFile())) {
                removeEarlier(ready);
            }
        } finally {
            Folders.delete(draft);
        }
    }

    private static boolean rehearse(Path draft) throws IOException, InterruptedException {
        Path jar = Path.of(System.getProperty("java.class.path")).toAbsolutePath();
        return new ProcessBuilder(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "@" + jar.resolveSibling("java-options"),
                                "@" + jar.resolveSibling("short-run-options"),
                                (Runtime.version().feature() >= LINKS_AHEAD
                                                ? "-XX:AOTCacheOutput="
                                                : "-XX:ArchiveClassesAtExit=")
                                        + draft.resolve("classes.jsa"),
                                "-cp",
                                System.getProperty("java.class.path"),
                                Rehearsal.class.getName(),
                                draft.toString())
                        .inheritIO()
                        .start()
                        .waitFor()
                == 0;
    }

    /** Only what was made here: folders with an archive, and drafts, which a kill leaves behind. */
    private static void removeEarlier(Path ready) throws IOException {
        try (Stream<Path> siblings = Files.list(requireNonNull(ready.getParent()))) {
            siblings.filter(other -> !other.equals(ready))
                    .filter(other ->
                            other.toFile().getName().startsWith(DRAFT) || Files.exists(other.resolve("classes.jsa")))
                    .forEach(Folders::delete);
        }
    }
}
