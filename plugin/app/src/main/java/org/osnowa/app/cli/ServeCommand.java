package org.osnowa.app.cli;

import java.util.List;
import org.osnowa.app.cli.CommandCodes.Serving;
import org.osnowa.app.wps.Limits;
import org.osnowa.app.wps.Site;
import org.osnowa.app.wps.WpsServer;
import picocli.CommandLine.ParseResult;

/** Runs the WPS endpoint until the process is stopped. */
final class ServeCommand extends Command {
    private static final int USUAL_PORT = 8080;

    ServeCommand() {
        super(
                "serve",
                "Offer the analyses over WPS 1.0.0",
                "Serves WPS 1.0.0 at /wps, and a page for browsers at /, until it is stopped. It has no logins: beyond loopback, put it behind a proxy that has.");
    }

    @Override
    boolean isTranslated() {
        return false;
    }

    @Override
    void declare(Syntax syntax) {
        Limits usual = Limits.USUAL;
        syntax.option("--port", "N", int.class, "0 takes any free port. Default: " + USUAL_PORT + ".");
        syntax.option("--bind", "ADDRESS", String.class, "The address to listen on. Default: 127.0.0.1.");
        syntax.option(
                "--public-url",
                "URL",
                String.class,
                "The address at which a proxy offers this server, for the links in its answers.");
        syntax.option(
                        "--allow-origin",
                        "ORIGIN",
                        List.class,
                        "A site whose pages may call this server (CORS), such as https://maps.example.org. Repeat it for several.")
                .auxiliaryTypes(String.class)
                .splitRegex(",");
        syntax.option("--max-request-mb", "N", int.class, "The largest request. Default: " + usual.megabytes() + ".");
        syntax.option("--max-seconds", "N", int.class, "The longest run. Default: " + usual.seconds() + ".");
        syntax.option("--max-queue", "N", int.class, "How many runs may wait. Default: " + usual.queue() + ".");
        syntax.option(
                "--max-results", "N", int.class, "How many finished runs are kept. Default: " + usual.results() + ".");
    }

    @Override
    int run(ParseResult arguments, Console console) {
        Limits usual = Limits.USUAL;
        var limits = new Limits(
                Syntax.number(arguments, "max_request_mb", usual.megabytes(), 1, 1024),
                Syntax.number(arguments, "max_seconds", usual.seconds(), 1, 86_400),
                Syntax.number(arguments, "max_queue", usual.queue(), 1, 1000),
                Syntax.number(arguments, "max_results", usual.results(), 1, 100_000));
        String address = arguments.matchedOptionValue("--bind", "127.0.0.1");
        int port = Syntax.number(arguments, "port", USUAL_PORT, 0, 65_535);
        List<String> origins = arguments.matchedOptionValue("--allow-origin", List.of());
        Site site = Site.of(arguments.matchedOptionValue("--public-url", ""), origins);
        try (var server = new WpsServer(address, port, limits, site, console.err())) {
            Runtime.getRuntime().addShutdownHook(new Thread(server::close));
            console.say(new Serving(server.address(), server.page()));
            server.await();
        }
        return 0;
    }
}
