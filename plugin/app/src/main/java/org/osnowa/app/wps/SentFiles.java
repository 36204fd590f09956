package org.osnowa.app.wps;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.geotools.api.data.Parameter;
import org.osnowa.app.files.Destination;
import org.osnowa.app.files.TextFile;
import org.osnowa.app.importer.InputFiles;
import org.osnowa.app.intake.ImportOptions;
import org.osnowa.app.job.Input;
import org.osnowa.app.job.Tool;
import org.osnowa.app.wps.WpsCodes.SentWhileOpen;
import org.osnowa.app.wps.WpsCodes.TooManyFiles;
import org.osnowa.core.finding.Finding;
import org.osnowa.process.analysis.Analyses;
import org.osnowa.process.option.OptionCodes.Idle;
import org.osnowa.process.option.OptionCodes.OptionIdle;
import org.osnowa.process.words.Naming;
import org.osnowa.process.words.OptionKey;
import org.osnowa.process.words.Wording;

/** The input that carries a user's own files, and the inputs that say how to read them. */
final class SentFiles {
    static final String INPUT = "files";

    /** Sets the import's options apart from the processes' inputs, one of which is also called axes. */
    private static final String PREFIX = "import_";

    private static final int MOST = 1000;

    /** This many characters keep any name within the 255 bytes that a file system allows. */
    private static final int LONGEST_NAME = 80;

    /** This byte of SQLite's header is 2 while the file is in WAL mode. */
    private static final int WAL_MODE_BYTE = 18;

    /** The messages of a run with files name the import's options with their prefix. */
    static final Wording WORDING = new Wording(new Naming() {
        @Override
        public String option(String key, String value) {
            return ImportOptions.FOR_ANALYSES.stream().anyMatch(option -> option.key.equals(key))
                    ? PREFIX + key + (value.isEmpty() ? "" : "=" + value)
                    : Analyses.BY_PARAMETER.naming().option(key, value);
        }

        @Override
        public String command(String name) {
            return Analyses.BY_PARAMETER.naming().command(name);
        }
    });

    private final List<Map.Entry<String, byte[]>> files = new ArrayList<>();
    private final Map<String, String> settings = new HashMap<>();

    static int most(Tool analysis) {
        return analysis.takesFieldFiles() ? MOST : 1;
    }

    /** The options for reading field files, by their names over WPS. */
    static Map<String, Parameter<?>> options(Tool analysis) {
        Map<String, Parameter<?>> options = new LinkedHashMap<>();
        if (analysis.takesFieldFiles()) {
            for (Parameter<?> option : ImportOptions.FOR_ANALYSES) {
                options.put(PREFIX + option.key, prefixed(option));
            }
        }
        return options;
    }

    private static Parameter<String> prefixed(Parameter<?> option) {
        String key = PREFIX + option.key;
        return new Parameter<>(key, String.class, option.title, option.description, false, 0, 1, null, option.metadata);
    }

    void add(String name, byte[] content, Tool analysis) {
        if (files.size() == most(analysis)) {
            throw OwsException.invalid(INPUT, new TooManyFiles(most(analysis)));
        }
        files.add(Map.entry(name, content));
    }

    void set(String option, String value) {
        settings.put(option, value);
    }

    boolean isEmpty() {
        return files.isEmpty();
    }

    /** Warns of each option for reading files, in a request that has no files. */
    List<Finding> idle() {
        return settings.entrySet().stream()
                .filter(setting -> !setting.getValue().isBlank())
                .map(Map.Entry::getKey)
                .sorted()
                .map(key ->
                        Finding.of(new OptionIdle(new OptionKey(key.substring(PREFIX.length())), Idle.NOT_IN_FILES)))
                .toList();
    }

    /** Each file gets a numbered folder, so that none replaces another or passes for its journal. */
    Input read(Path folder, Tool analysis, String crs) throws IOException {
        List<Path> paths = new ArrayList<>();
        for (Map.Entry<String, byte[]> file : files) {
            Path numbered = Files.createDirectory(folder.resolve(String.valueOf(paths.size())));
            paths.add(Files.write(place(numbered, file.getKey(), "file" + (paths.size() + 1)), file.getValue()));
        }
        UnaryOperator<String> options = key -> key.equals("crs") ? crs : settings.getOrDefault(PREFIX + key, "");
        return InputFiles.read(paths, analysis, options, false).saying(perhapsOpen(paths));
    }

    /** QGIS keeps a GeoPackage in WAL mode while it edits that, with the saved edits in a journal that is not sent. */
    static List<Finding> perhapsOpen(List<Path> paths) {
        return paths.stream()
                .filter(file ->
                        Destination.isSqlite(file) && TextFile.head(file).bytes()[WAL_MODE_BYTE] == 2)
                .map(file -> Finding.of(new SentWhileOpen(String.valueOf(file.getFileName()))))
                .toList();
    }

    /** Chooses a file's path in the folder. It keeps as much of the client's name as is a valid file name. */
    private static Path place(Path folder, String name, String otherwise) {
        String bare = name.replaceAll("(?s).*[/\\\\]|\\p{Cntrl}", "");
        String kept = bare.matches("[. ]*") ? otherwise : bare.substring(Math.max(0, bare.length() - LONGEST_NAME));
        try {
            if (folder.equals(folder.resolve(kept).getParent())) {
                return folder.resolve(kept);
            }
        } catch (InvalidPathException unfit) {
            // Windows, or a system without Unicode, takes fewer characters.
        }
        return folder.resolve(kept.replaceAll("[^\\w. -]", "_"));
    }
}
