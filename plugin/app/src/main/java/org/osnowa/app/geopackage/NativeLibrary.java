package org.osnowa.app.geopackage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.osnowa.app.files.Background;
import org.osnowa.core.network.BadInputException;
import org.sqlite.SQLiteJDBCLoader;
import org.sqlite.util.LibraryLoaderUtil;

/** SQLite's machine code, which its driver unpacks into a temporary folder unless org.sqlite.lib.path holds it. */
public final class NativeLibrary {
    private NativeLibrary() {}

    /** Starts loading it, so that it is ready when the first file is opened. */
    public static Background<Boolean> loadMeanwhile() {
        return new Background<>(NativeLibrary::load);
    }

    static void require() {
        if (!load()) {
            throw new BadInputException(
                    "SQLite, which reads GeoPackages, could not be started from the folder "
                            + System.getProperty("org.sqlite.tmpdir", System.getProperty("java.io.tmpdir"))
                            + ". It may be full, or closed to programs. Name another by setting the environment variable OSNOWA_JAVA_OPTIONS to -Dorg.sqlite.tmpdir=FOLDER.");
        }
    }

    private static boolean load() {
        try {
            return SQLiteJDBCLoader.initialize();
        } catch (Exception unloadable) {
            return false;
        }
    }

    public static void unpackInto(Path folder) throws IOException {
        String name = LibraryLoaderUtil.getNativeLibName();
        try (InputStream library =
                SQLiteJDBCLoader.class.getResourceAsStream(LibraryLoaderUtil.getNativeLibResourcePath() + "/" + name)) {
            if (library != null) {
                Files.copy(library, folder.resolve(name));
            }
        }
    }
}
