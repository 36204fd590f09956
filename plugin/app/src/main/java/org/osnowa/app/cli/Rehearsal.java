package org.osnowa.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.LogManager;
import java.util.stream.Stream;
import org.osnowa.app.files.Resources;
import org.osnowa.app.geopackage.NativeLibrary;

/**
 * Runs the usual commands once on a tiny network, so that the launcher can have Java archive the classes that they
 * load. Its argument is an empty folder, which it leaves with SQLite's unpacked library.
 */
final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] arguments) throws IOException {
        LogManager.getLogManager().reset();
        Path folder = Path.of(arguments[0]);
        NativeLibrary.unpackInto(folder);
        NativeLibrary.loadMeanwhile().close();
        Console.ofSystem("").out().flush();
        System.exit(rehearse(
                folder,
                new Console(
                        new PrintWriter(Writer.nullWriter()),
                        new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                        new FlagNames())));
    }

    /** Returns the worst exit status. */
    private static int rehearse(Path folder, Console console) throws IOException {
        Path scratch = Files.createDirectory(folder.resolve("rehearsal"));
        Files.writeString(scratch.resolve("network.gkf"), Resources.text("app/cli/rehearsal.gkf"));
        Files.copy(scratch.resolve("network.gkf"), scratch.resolve("later.gkf"));
        int worst = 0;
        for (String line : List.of(
                "adjust /network.gkf -o /gama.gpkg",
                "import /network.gkf --crs EPSG:2177 -o /survey.gpkg",
                "adjust /survey.gpkg --distances ground --report /report.html",
                "displace /network.gkf /later.gkf -o /moved.gpkg --json",
                "polar /survey.gpkg -o /polar.gpkg")) {
            List<String> words = Stream.of(line.split(" "))
                    .map(word -> word.startsWith("/")
                            ? scratch.resolve(word.substring(1)).toString()
                            : word)
                    .toList();
            worst = Math.max(worst, Main.run(words, console));
        }
        try (Stream<Path> files = Files.list(scratch)) {
            files.forEach(file -> file.toFile().delete());
        }
        Files.delete(scratch);
        return worst;
    }
}
