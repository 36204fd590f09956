package org.osnowa.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osnowa.app.cli.Run;

/** Small simulated surveys, each with one thing wrong. */
record Trouble(Path source, Path survey, Run imported) {
    static Trouble named(String name, Path folder) throws IOException {
        Path source = Fixtures.TROUBLE.resolve(name);
        Path survey = folder.resolve(name + ".gpkg");
        try (Stream<Path> files = Files.list(source)) {
            return new Trouble(
                    source,
                    survey,
                    Run.ok(Stream.concat(
                                    Stream.of("import", "-o", survey),
                                    files.filter(file -> !file.endsWith("truth.csv"))
                                            .sorted())
                            .toArray()));
        }
    }

    /** Runs a command that must succeed, and writes into the survey. */
    Run run(String command, Object... options) {
        return Run.ok(Stream.concat(Stream.of(command, survey), Arrays.stream(options))
                .toArray());
    }

    List<Object> column(String sql) {
        return Fixtures.column(survey, sql);
    }

    double number(String sql) {
        return Fixtures.number(survey, sql);
    }

    /** The largest difference of any computed coordinate from the truth, in metres. */
    double largestError(String layer) throws IOException {
        List<Double> errors = new ArrayList<>();
        for (Map<String, String> truth : Fixtures.csv(source.resolve("truth.csv"))) {
            for (var found :
                    Fixtures.rows(survey, "SELECT * FROM " + layer + " WHERE id = '" + truth.get("id") + "'")) {
                Stream.of("east", "north", "height")
                        .map(axis -> Math.abs(Fixtures.number(found.get(axis)) - Fixtures.number(truth.get(axis))))
                        .filter(Double::isFinite)
                        .forEach(errors::add);
            }
        }
        return Collections.max(errors);
    }
}
