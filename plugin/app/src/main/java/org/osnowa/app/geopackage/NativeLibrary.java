package org.osnowa.app.geopackage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.osnowa.app.files.Background;
import org.osnowa.app.geopackage.GeoPackageCodes.PlatformUnsupported;
import org.osnowa.app.geopackage.GeoPackageCodes.SqliteUnavailable;
import org.osnowa.core.finding.BadInputException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteJDBCLoader;
import org.sqlite.util.LibraryLoaderUtil;
import org.sqlite.util.OSInfo;

/** SQLite's machine code, which its driver unpacks into a temporary folder unless org.sqlite.lib.path holds it. */
public final class NativeLibrary {
    private NativeLibrary() {}

    /** Starts loading it, so that it is ready when the first file is opened. */
    public static Background<Boolean> loadMeanwhile() {
        return new Background<>(() -> {
            // Its date formats take as long to set up as the library does to load.
            var _ = new SQLiteConfig();
            return load();
        });
    }

    static void require() {
        if (load()) {
            return;
        }
        String name = LibraryLoaderUtil.getNativeLibName();
        if (!LibraryLoaderUtil.hasNativeLib(LibraryLoaderUtil.getNativeLibResourcePath(), name)) {
            throw new BadInputException(new PlatformUnsupported(
                    OSInfo.getNativeLibFolderPathForCurrentOS(), name, SQLiteJDBCLoader.getVersion()));
        }
        throw new BadInputException(
                new SqliteUnavailable(System.getProperty("org.sqlite.tmpdir", System.getProperty("java.io.tmpdir"))));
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
