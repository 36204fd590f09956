package org.osnowa.app.files;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Deletes the scratch and cache folders that Osnowa made. */
public final class Folders {
    private Folders() {}

    /**
     * Deletes a folder with its contents as far as possible; Windows keeps files that are open. Links are not followed.
     */
    public static void delete(Path path) {
        File file = path.toFile();
        File[] inside = Files.isSymbolicLink(path) ? null : file.listFiles();
        if (inside != null) {
            Stream.of(inside).map(File::toPath).forEach(Folders::delete);
        }
        // Java write-protects its class archive, which on Windows keeps it from being deleted.
        if (!file.delete() && file.setWritable(true)) {
            file.delete();
        }
    }
}
