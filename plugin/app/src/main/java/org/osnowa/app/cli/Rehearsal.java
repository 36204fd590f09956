package org.osnowa.app.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.osnowa.app.files.Folders;
import org.osnowa.app.geopackage.NativeLibrary;
import org.osnowa.process.words.Resources;

/**
 * Runs the usual commands once, on a tiny network and on the dam sample, so that Java can archive the classes that they
 * load. Its argument is an empty folder, which it leaves with SQLite's unpacked library.
 */
final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        NativeLibrary.unpackInto(folder);
        System.setProperty("org.sqlite.lib.path", folder.toString());
        Main.prepare().close();
        Console.ofSystem(List.of()).out().flush();
        Path scratch = Files.createDirectory(folder.resolve("rehearsal"));
        int worst = rehearse(scratch, new PrintWriter(Writer.nullWriter()));
        Folders.delete(scratch);
        System.exit(worst);
    }

    /** Returns the worst exit status. */
    private static int rehearse(Path scratch, PrintWriter discarded) throws IOException {
        Files.writeString(scratch.resolve("network.gkf"), Resources.text("app/cli/rehearsal.gkf"));
        Files.copy(scratch.resolve("network.gkf"), scratch.resolve("later.gkf"));
        try (InputStream dam = Rehearsal.class.getResourceAsStream("dam.gpkg")) {
            Files.copy(dam, scratch.resolve("dam.gpkg"));
        }
        int worst = 0;
        for (String line : List.of(
                "adjust /network.gkf -o /gama.gpkg",
                "import /network.gkf --crs EPSG:2177 -o /survey.gpkg",
                "adjust /survey.gpkg --distances ground --report /report.html",
                "displace /network.gkf /later.gkf -o /moved.gpkg --json",
                "polar /survey.gpkg -o /polar.gpkg",
                "displace /dam.gpkg --progress --report /dam.html",
                "redraw /dam.gpkg --exaggeration 500")) {
            List<String> words = Stream.of(line.split(" "))
                    .map(word -> word.startsWith("/")
                            ? scratch.resolve(word.substring(1)).toString()
                            : word)
                    .toList();
            worst = Math.max(worst, Main.run(words, new Console(discarded, discarded, new FlagNames())));
        }
        Worker.answer("[\"--version\"]", discarded);
        return worst;
    }
}
