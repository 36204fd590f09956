package org.osnowa.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.data.Parameter;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osnowa.app.Fixtures;
import org.osnowa.app.job.Tool;
import org.osnowa.process.option.Option;
import org.osnowa.process.option.OptionCodes.OptionIdle;

/** Every option of every analysis, on inputs of each kind, either changes the results or is said not to. */
class OptionsActTest {
    private static final Path SAMPLES = Fixtures.DAM.getParent();

    /** Where an input has nothing to find, these look and change nothing. */
    private static final Set<String> SEARCHES = Set.of("outliers", "snap", "variance", "parameters");

    @TempDir
    Path folder;

    private Path input(String name) throws IOException {
        if (Files.exists(SAMPLES.resolve(name + ".gpkg"))) {
            return SAMPLES.resolve(name + ".gpkg");
        }
        Path survey = folder.resolve("survey.gpkg");
        if (name.equals("free")) {
            Run.ok("adjust", Fixtures.DAM, "--epoch", "2024-04-15", "--free", "--covariance", "-o", survey);
            return survey;
        }
        try (Stream<Path> files = Files.list(Fixtures.TROUBLE.resolve(name))) {
            Run.ok(Stream.concat(
                            Stream.of("import", "-o", survey),
                            files.filter(file -> !file.endsWith("truth.csv")).sorted())
                    .toArray());
        }
        return survey;
    }

    /** Something other than the default; empty for what only the input could suggest. */
    private static List<String> other(Parameter<?> option, String ids) {
        if (option.type == Boolean.class) {
            return List.of(Tool.flag(option));
        }
        if (option.metadata.get(Parameter.OPTIONS) instanceof List<?> choices) {
            return List.of(
                    Tool.flag(option),
                    choices.stream()
                            .map(String::valueOf)
                            .filter(choice -> !choice.equals(option.sample))
                            .reduce((first, last) -> last)
                            .orElseThrow());
        }
        String value = switch (option.key) {
            case "confidence" -> "0.9";
            case "rules" -> "pl-2020";
            case "control_tolerance" -> "0.01";
            case "crs" -> "EPSG:2176";
            case "auxiliary" -> ids.split(",", -1)[0];
            case "pairs" -> ids.split(",", -1)[0] + ":" + ids.split(",", -1)[1];
            case "epoch", "epochs" -> "";
            default ->
                option.type == String.class
                        ? ids
                        : option.sample instanceof Number usual && usual.doubleValue() > 0
                                ? String.valueOf(2 * usual.doubleValue())
                                : "7";
        };
        return value.isEmpty() ? List.of() : List.of(Tool.flag(option), value);
    }

    /** All that a run wrote, but for its words and the columns that only echo an option. */
    private static Object contents(Path file) {
        Map<Object, Object> layers = new TreeMap<>();
        for (Object layer : Fixtures.column(
                file,
                "SELECT table_name FROM gpkg_contents WHERE table_name NOT IN ('messages', 'findings', 'osnowa_run', 'layer_styles')")) {
            List<Map<String, Object>> rows = Fixtures.rows(file, "SELECT * FROM " + layer);
            rows.forEach(row ->
                    row.replaceAll((column, value) -> value instanceof byte[] shape ? Arrays.hashCode(shape) : value));
            rows.forEach(row -> row.keySet()
                    .removeIf(column -> column.matches("monitoring|symbol")
                            || (column.equals("exaggeration") && row.get("geom") == null)));
            layers.put(layer, rows);
        }
        return List.of(layers, Fixtures.column(file, "SELECT DISTINCT srs_id FROM gpkg_geometry_columns"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            adjust   | cadastre             |                                         |
            adjust   | long-series-report   | --epoch 2024-01-15                      | BM2
            adjust   | instrument-height    |                                         |
            polar    | cadastre             |                                         |
            polar    | polar-verdict        | --control-model 1                       |
            datum    | free                 | --datum P1,P2                           | P4,P5
            design   | plan                 |                                         |
            design   | plan                 | --max-position-error 30                 |
            design   |                      | --template U1                           | 1,2
            displace | dam                  |                                         | P1,P2,P4
            displace | dam                  | --stable P1,P2,P5                       | P4,P6,P7
            displace | loop-closes-well     |                                         | BM2,BM3
            displace | absolute-coordinates | --parameters none                       | S1,S2,S3
            """)
    void actsOrSaysWhyNot(String command, String sample, String always, String named) throws IOException {
        List<Object> base = new ArrayList<>(List.of(command));
        if (sample != null) {
            base.add(input(sample));
        }
        base.addAll(always == null ? List.of() : List.of(always.split(" ")));
        String ids = named != null
                ? named
                : Fixtures.column((Path) base.get(1), "SELECT id FROM points LIMIT 3").stream()
                        .map(String::valueOf)
                        .collect(Collectors.joining(","));
        Path plain = folder.resolve("plain.gpkg");
        assertThat(Run.ok(Stream.concat(base.stream(), Stream.of("-o", plain)).toArray())
                        .codes())
                .doesNotContain("option_idle");
        Object usual = contents(plain);

        List<String> wrong = new ArrayList<>();
        for (Parameter<?> option : Tool.all().stream()
                .filter(tool -> tool.command().equals(command))
                .findFirst()
                .orElseThrow()
                .options()) {
            // The language changes only words, which PolishTest reads.
            List<String> changed = option.key.equals("language") ? List.of() : other(option, ids);
            if (changed.isEmpty() || base.contains(changed.get(0)) || (option.key.equals("tables") && sample == null)) {
                continue;
            }
            Path file = folder.resolve(option.key + ".gpkg");
            Run run = Run.of(Stream.of(base, changed, List.of("-o", file))
                    .flatMap(List::stream)
                    .toArray());
            assertThat(run.status()).as("%s %s", changed, run.err()).isNotEqualTo(1);
            boolean said = run.findings().stream()
                    .anyMatch(finding -> finding.statement() instanceof OptionIdle idle
                            && idle.option().key().equals(option.key));
            boolean acted = run.status() != 0
                    || run.codes().contains("pair_without_error")
                    || !contents(file).equals(usual);
            if (said ? acted : !acted && !SEARCHES.contains(option.key)) {
                wrong.add(changed + (said ? " acts, but is called idle" : " is ignored without a word"));
            }
        }
        assertThat(wrong).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "--axes, east-north",
        "--angle-unit, gon",
        "--date-order, day-first",
        "--encoding, windows-1250",
        "--epoch, 7",
        "--earlier-epoch, 1"
    })
    void importSaysWhatItDidNotNeed(String option, String value) throws IOException {
        Path source = Fixtures.TROUBLE.resolve("scale-change");
        Run run = Run.ok(
                "import",
                source.resolve("points.csv"),
                source.resolve("obs.csv"),
                "-o",
                folder.resolve("survey.gpkg"),
                option,
                value);
        assertThat(Option.usualFlag(run.said(OptionIdle.class).option().key())).isEqualTo(option);
    }
}
