package org.osnowa.app.cli;

import java.util.List;
import org.osnowa.app.cli.CommandCodes.Serving;
import org.osnowa.app.wps.Limits;
import org.osnowa.app.wps.Site;
import org.osnowa.app.wps.WpsServer;
import org.osnowa.process.words.Wording;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Runs the WPS endpoint until the process is stopped. */
final class ServeCommand implements Command {
    private static final int USUAL_PORT = 8080;

    @Override
    public String name() {
        return "serve";
    }

    @Override
    public String title() {
        return "Offer the analyses over WPS 1.0.0";
    }

    @Override
    public void describe(CommandSpec spec, Wording wording) {
        Limits usual = Limits.USUAL;
        spec.usageMessage()
                .description(
                        "Serves WPS 1.0.0 at /wps, and a page for browsers at /, until it is stopped. It has no logins: beyond loopback, put it behind a proxy that has.");
        spec.addOption(Command.option("--port", "N", int.class, "0 takes any free port. Default: " + USUAL_PORT + ".")
                .build());
        spec.addOption(
                Command.option("--bind", "ADDRESS", String.class, "The address to listen on. Default: 127.0.0.1.")
                        .build());
        spec.addOption(Command.option(
                        "--public-url",
                        "URL",
                        String.class,
                        "The address at which a proxy offers this server, for the links in its answers.")
                .build());
        spec.addOption(Command.option(
                        "--allow-origin",
                        "ORIGIN",
                        List.class,
                        "A site whose pages may call this server (CORS), such as https://maps.example.org. Repeat it for several.")
                .auxiliaryTypes(String.class)
                .splitRegex(",")
                .build());
        spec.addOption(Command.option(
                        "--max-request-mb", "N", int.class, "The largest request. Default: " + usual.megabytes() + ".")
                .build());
        spec.addOption(
                Command.option("--max-seconds", "N", int.class, "The longest run. Default: " + usual.seconds() + ".")
                        .build());
        spec.addOption(
                Command.option("--max-queue", "N", int.class, "How many runs may wait. Default: " + usual.queue() + ".")
                        .build());
        spec.addOption(Command.option(
                        "--max-results",
                        "N",
                        int.class,
                        "How many finished runs are kept. Default: " + usual.results() + ".")
                .build());
    }

    @Override
    public int run(ParseResult arguments, Console console) {
        Limits usual = Limits.USUAL;
        var limits = new Limits(
                Command.number(arguments, "max_request_mb", usual.megabytes(), 1, 1024),
                Command.number(arguments, "max_seconds", usual.seconds(), 1, 86_400),
                Command.number(arguments, "max_queue", usual.queue(), 1, 1000),
                Command.number(arguments, "max_results", usual.results(), 1, 100_000));
        try (var server = new WpsServer(
                arguments.matchedOptionValue("--bind", "127.0.0.1"),
                Command.number(arguments, "port", USUAL_PORT, 0, 65_535),
                limits,
                Site.of(
                        arguments.matchedOptionValue("--public-url", ""),
                        arguments.matchedOptionValue("--allow-origin", List.of())),
                console.err())) {
            Runtime.getRuntime().addShutdownHook(new Thread(server::close));
            console.say(new Serving(server.address(), server.page()));
            server.await();
        }
        return 0;
    }
}
