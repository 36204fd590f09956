package org.osnowa.app.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.osnowa.app.Fixtures;
import org.osnowa.app.cli.Run;
import org.osnowa.process.table.Spelling;

/** One import of texts, or of a trouble case's files, into a new survey. */
record Imports(Run run, Path survey) {
    /** Each argument is a file, an option or its value, or a file's text. */
    static Imports attempt(Path folder, Object... arguments) throws IOException {
        Path directory = Files.createTempDirectory(folder, "import");
        List<Object> command = new ArrayList<>(List.of("import", "-o", directory.resolve("survey.gpkg")));
        for (Object argument : arguments) {
            command.add(
                    argument instanceof String text && text.contains("\n")
                            ? Files.writeString(directory.resolve("file" + command.size()), text)
                            : argument);
        }
        return new Imports(Run.of(command.toArray()), directory.resolve("survey.gpkg"));
    }

    static Imports of(Path folder, Object... arguments) throws IOException {
        Imports done = attempt(folder, arguments);
        assertThat(done.run.status()).as(done.run.err()).isZero();
        return done;
    }

    static Path trouble(String file) {
        return Fixtures.TROUBLE.resolve(file);
    }

    /** The given columns of each row, with numbers to four decimals. */
    List<String> rows(String sql) {
        return Fixtures.rows(survey, sql).stream()
                .map(row -> row.values().stream()
                        .filter(Objects::nonNull)
                        .map(value -> value instanceof Double number
                                ? Spelling.text(Math.rint(number * 1e4) / 1e4 + 0.0)
                                : value.toString())
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    List<String> points() {
        return rows("SELECT id, east, north, height FROM points");
    }

    List<String> sections() {
        return rows("SELECT station, target, value, 1000 * length_km, stations FROM observations");
    }

    void assertAdjusts(String id, double... coordinates) {
        Run.ok("adjust", survey);
        assertThat(Fixtures.numbers(
                        survey,
                        "SELECT east, north" + (coordinates.length > 2 ? ", height" : "")
                                + " FROM adjusted_points WHERE id = '" + id + "'"))
                .containsExactly(coordinates, within(1e-3));
    }
}
