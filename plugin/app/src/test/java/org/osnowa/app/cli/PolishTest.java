package org.osnowa.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.data.Parameter;
import org.geotools.feature.NameImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osnowa.app.Fixtures;
import org.osnowa.app.job.Tool;
import org.osnowa.app.report.ReportTest;
import org.osnowa.app.styles.Legend;
import org.osnowa.app.styles.Style;
import org.osnowa.core.network.Unit;
import org.osnowa.core.series.Alarm;
import org.osnowa.core.series.Status;
import org.osnowa.process.OsnowaProcessFactory;
import org.osnowa.process.option.Option;
import org.osnowa.process.schema.Layer;
import org.osnowa.process.schema.ResultLayers;
import org.osnowa.process.words.Catalogue;
import org.osnowa.process.words.Notation;
import org.osnowa.process.words.Wording;

/** Everything that a user reads is there in Polish, and nothing that a program reads changes. */
class PolishTest {
    private static final Catalogue POLISH = Catalogue.of("pl");
    private static final Path SAMPLES = Fixtures.DAM.getParent();
    private static final Pattern ENGLISH = Pattern.compile(
            "(?i)\\b(the|and|of|is|with|points?|epochs?|within|east|north|yes|passed|distance|limit)\\b");

    @TempDir
    Path folder;

    private String report(String command) throws IOException {
        List<Object> words = new ArrayList<>();
        Pattern.compile(" ")
                .splitAsStream(command)
                .forEach(word -> words.add(word.endsWith(".gpkg") ? SAMPLES.resolve(word) : word));
        words.addAll(List.of(
                "--language",
                "pl",
                "-o",
                folder.resolve(command.hashCode() + ".gpkg"),
                "--report",
                folder.resolve("report.html")));
        Run.ok(words.toArray());
        return Files.readString(folder.resolve("report.html"));
    }

    @Test
    void theGlossaryHasEveryFixedTextAndNoOther() throws IOException {
        Wording wording = new Wording(new FlagNames()).in(POLISH);
        Run.ok("--help", "--language", "pl");
        for (Command command :
                Main.commands().stream().filter(Command::isTranslated).toList()) {
            assertThat(Run.ok(command.name(), "--help", "--language=pl").out()).startsWith("Użycie: osnowa");
        }
        Stream.concat(
                        Tool.all().stream()
                                .flatMap(tool -> tool.inputs().values().stream())
                                .filter(input -> !input.key.equals("output")),
                        Stream.concat(
                                new ImportCommand().fields().stream(),
                                Tool.redraw().inputs().values().stream()
                                        .filter(input -> !input.key.matches("crs|output"))))
                .forEach(input ->
                        Stream.of(input.title, input.description).forEach(text -> POLISH.translate(text.toString())));
        Tool.all().forEach(tool -> POLISH.translate(tool.definition().heading()));
        Main.commands().stream()
                .flatMap(command -> command.fields().stream())
                .filter(input -> input.metadata.get(Parameter.OPTIONS) instanceof List<?> choices && !choices.isEmpty())
                .forEach(input -> assertThat((List<?>) input.metadata.get(Option.WORDS))
                        .as(input.key)
                        .hasSameSizeAs((List<?>) input.metadata.get(Parameter.OPTIONS))
                        .allSatisfy(word -> POLISH.translate(word.toString())));
        try (Stream<Path> styles = Files.list(Fixtures.ROOT.resolve("styles"))) {
            styles.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".qml"))
                    .forEach(name -> Style.of(name.replace(".qml", ""), new Legend(), wording));
        }
        Stream.of(Status.values(), Alarm.values(), Unit.values())
                .flatMap(Arrays::stream)
                .forEach(constant -> POLISH.translate(Notation.word(constant)));
        Arrays.stream(Unit.values()).forEach(unit -> POLISH.translate(unit.fineName()));
        askForTextsIn("plugin/qgis/osnowa", "\\btr\\(\\s*((?:\"[^\"]*\"\\s*)+)");
        askForTextsIn(
                "plugin/app/src/main", "(?:\\.translate|\\btext(?<=conventions.text)|\\bkey)\\(\\s*(\"[^\"]*\")[,)]");
        askForTextsIn("plugin/app/src/main", "\\{\\{#t}}(.*?)\\{\\{/t}}");
        ResultLayers.ALL.stream()
                .filter(layer -> !layer.has(Layer.Trait.TEMPLATE))
                .forEach(layer -> POLISH.translate(layer.title()));
        ReportTest.askForEveryHeading(wording);
        for (String command : List.of(
                "displace dam.gpkg",
                "displace building.gpkg --warning-mm 3 --alarm-mm 6",
                "adjust dam.gpkg --epoch 2024-04-15 --variance aposteriori",
                "polar boundary.gpkg --rules pl-2020",
                "polar cadastre.gpkg",
                "design plan.gpkg --max-position-error 30",
                "design --template U1")) {
            String visible = report(command)
                    .replaceAll("(?s)<style>.*?</style>|<code>.*|<[^>]*>", " ")
                    .replaceAll("--\\S+", "");

            assertThat(ENGLISH.matcher(visible).results().map(MatchResult::group))
                    .as(command)
                    .isEmpty();
        }
        Stream.of("along", "across").forEach(POLISH::translate);

        assertThat(POLISH.glossary().keySet()).containsExactlyInAnyOrderElementsOf(POLISH.asked());
        POLISH.glossary()
                .forEach((english, polish) ->
                        assertThat(slots(polish)).as(english).isEqualTo(slots(english)));
    }

    private static Set<String> slots(String text) {
        return Pattern.compile("\\{\\w+}")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }

    /** Literals that the sources hand to the glossary, on paths that no run here takes. */
    private static void askForTextsIn(String folder, String pattern) throws IOException {
        try (Stream<Path> files = Files.walk(Fixtures.ROOT.resolve(folder))) {
            for (Path file : files.filter(source -> source.toString().matches(".*\\.(py|java|mustache)"))
                    .toList()) {
                Pattern.compile(pattern)
                        .matcher(Files.readString(file))
                        .results()
                        .forEach(found -> POLISH.translate(found.group(1).replaceAll("\"\\s*\"|\"\\s*$|^\"", "")));
            }
        }
    }

    @Test
    void onlyTheWordsChange() throws IOException {
        Path english = folder.resolve("en.gpkg");
        Path polish = folder.resolve("pl.gpkg");
        Run.ok("polar", SAMPLES.resolve("boundary.gpkg"), "-o", english);
        assertThat(Run.ok("polar", SAMPLES.resolve("boundary.gpkg"), "-o", polish, "--language", "pl")
                        .out())
                .startsWith("Ocena pomiaru: ");
        for (String sql : List.of(
                "SELECT sql FROM sqlite_master",
                "SELECT level, code, points, source_rows FROM messages",
                "SELECT id, east, symbol, verdict FROM polar_points",
                "SELECT * FROM summary")) {
            assertThat(Fixtures.rows(polish, sql)).isEqualTo(Fixtures.rows(english, sql));
        }
        Run.ok("redraw", polish, "--exaggeration", 2.5);
        assertThat(Fixtures.column(
                                polish,
                                "SELECT styleQML || styleSLD FROM layer_styles WHERE f_table_name = 'error_ellipses'")
                        .get(0)
                        .toString())
                .contains("label=\"Elipsa ufności 95 % (×2,5)\"", "<Title>Elipsa ufności 95 % (×2,5)</Title>");
    }

    @Test
    void refusalsAndFormsAreInPolishToo() {
        assertThat(Run.refused("adjust", "x", "--language", "pl", "--nonsense").err())
                .startsWith("Błąd: Nieznany argument: '--nonsense'");
        assertThat(Run.refused("new", "-o", folder.resolve("x.gpkg"), "--language", "de")
                        .refusal())
                .isEqualTo("option_not_a_choice");
        Run.ok("new", "-o", folder.resolve("new.gpkg"), "--language", "pl");
        assertThat(Fixtures.column(folder.resolve("new.gpkg"), "SELECT group_concat(styleQML) FROM layer_styles")
                        .get(0)
                        .toString())
                .contains(
                        "field=\"station\" name=\"stanowisko (station)\"",
                        "name=\"kierunek (direction)\" value=\"direction\"",
                        "name=\"tak\" value=\"true\"");
        assertThatThrownBy(() -> new OsnowaProcessFactory()
                        .create(new NameImpl("osnowa", "Adjust"))
                        .execute(Map.of("language", "pl"), null))
                .hasMessageContaining("warstwy");
    }
}
