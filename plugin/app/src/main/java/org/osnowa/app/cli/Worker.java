package org.osnowa.app.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.osnowa.app.files.Background;
import org.osnowa.process.grid.Referencing;

/**
 * Runs one command after another for the QGIS plugin, which so starts Java only once. Each line of standard input is a
 * command's arguments, as a JSON array in UTF-8. Standard output then has a line that says it has begun, all that the
 * command prints, and a line with its exit status; those two start with a NUL, which no message holds. The worker ends
 * with its input, even in the middle of a run, so it never outlives QGIS.
 */
final class Worker {
    private static final String ENDED = "\0ended ";

    private Worker() {}

    public static void main(String[] arguments) throws InterruptedException {
        Background<Boolean> sqlite = Main.prepare();
        Background.start(Referencing::start);
        BlockingQueue<String> requests = new LinkedBlockingQueue<>();
        Background.thread(() -> listen(requests, sqlite)).start();
        var out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        boolean sound = true;
        while (sound) {
            sound = answer(requests.take(), out);
        }
    }

    private static void listen(BlockingQueue<String> requests, Background<Boolean> sqlite) {
        try {
            new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                    .lines()
                    .forEach(requests::add);
        } finally {
            sqlite.close();
            System.exit(0);
        }
    }

    /** Runs one command. Returns false after a fault in Osnowa, because that may have left the worker in any state. */
    static boolean answer(String request, PrintWriter out) {
        out.println("\0begun");
        List<String> words = JsonParser.parseString(request).getAsJsonArray().asList().stream()
                .map(JsonElement::getAsString)
                .toList();
        int status = new MemoryExit(words, System.out, StandardCharsets.UTF_8, ENDED + Main.OWN_FAULT + "\n")
                .guard(() -> Main.run(words, new Console(out, out, Console.naming(words))));
        out.println(ENDED + status);
        return status != Main.OWN_FAULT;
    }
}
