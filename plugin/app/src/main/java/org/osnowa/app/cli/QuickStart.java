package org.osnowa.app.cli;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.osnowa.app.files.Folders;

/**
 * Prepares the cache folder from which Java starts quickly. It holds an archive of the classes that a run needs, and
 * SQLite's library.
 *
 * <p>Java must be given the archive before it starts, so a launcher has to name the folder. If that does not exist, the
 * launcher runs this class with the folder as its argument. The name includes {@code lib/build-id}, since Java would
 * take old classes from the archive if a new jar had the old one's size and date. Java itself refuses an archive made
 * by another Java, or from jars of other paths or dates; the name covers those too, so that a new archive is made.
 *
 * <p>The folder is put in place whole, so first runs may overlap. If the archive cannot be made, the folder is put there
 * without it, so that no launcher tries again. Osnowa runs without the archive, and without the folder.
 */
final class QuickStart {
    /** The file in each folder that names the jar and the Java which it was made for, one on a line. */
    private static final String MADE_FOR = "made-for.txt";

    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final Path JAR = Path.of(CLASS_PATH).toAbsolutePath();
    private static final Path JAVA_HOME = Path.of(System.getProperty("java.home"));
    private static final List<String> INSTALLATION = List.of(JAR.toString(), JAVA_HOME.toString());

    private QuickStart() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Path.of(arguments[0]).toAbsolutePath();
        Path caches = Files.createDirectories(requireNonNull(folder.getParent()));
        Path draft = Files.createTempDirectory(caches, "draft-");
        try {
            // This comes first, so that a draft which a kill leaves behind is removed like any old folder.
            Files.write(draft.resolve(MADE_FOR), INSTALLATION);
            if (!archiveClasses(draft)) {
                Folders.delete(draft);
                Files.write(Files.createDirectory(draft).resolve(MADE_FOR), INSTALLATION);
            }
            // This fails if another launcher was first, and its folder serves as well.
            if (draft.toFile().renameTo(folder.toFile())) {
                try (Stream<Path> all = Files.list(caches)) {
                    all.filter(other -> !other.equals(folder) && isObsolete(other))
                            .forEach(Folders::delete);
                }
            }
        } finally {
            Folders.delete(draft);
        }
    }

    private static boolean archiveClasses(Path draft) throws IOException, InterruptedException {
        var rehearsal = new ProcessBuilder(
                JAVA_HOME.resolve("bin/java").toString(),
                "@" + JAR.resolveSibling("java-options"),
                "@" + JAR.resolveSibling("short-run-options"),
                "-XX:AOTCacheOutput=" + draft.resolve("classes.jsa"),
                "-cp",
                CLASS_PATH,
                Rehearsal.class.getName(),
                draft.toString());
        return rehearsal.inheritIO().start().waitFor() == 0;
    }

    /** A folder is obsolete if it was made earlier for this jar and Java, or for a jar or a Java that is gone. */
    private static boolean isObsolete(Path folder) {
        try {
            List<String> madeFor = Files.readAllLines(folder.resolve(MADE_FOR));
            return madeFor.equals(INSTALLATION) || !madeFor.stream().allMatch(path -> new File(path).exists());
        } catch (IOException notOurs) {
            return false;
        }
    }
}
