package org.osnowa.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.MessageFormat;
import com.ibm.icu.text.MessagePattern;
import com.ibm.icu.util.ULocale;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.osnowa.app.cli.CommandCodes.Wrote;
import org.osnowa.core.congruence.DisplacementCodes.TooManyCandidates;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.LineNumber;
import org.osnowa.core.finding.Location;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.mistake.MistakeCodes.Inquiry;
import org.osnowa.core.mistake.MistakeCodes.Remedy;
import org.osnowa.core.mistake.MistakeCodes.Standing;
import org.osnowa.core.mistake.MistakeKind;
import org.osnowa.core.network.ObservationType;
import org.osnowa.process.analysis.Analyses;
import org.osnowa.process.analysis.AnalysisCodes.CovarianceEmpty;
import org.osnowa.process.analysis.CadastreCodes.RigorousError;
import org.osnowa.process.input.InputCodes.DisabledSkipped;
import org.osnowa.process.input.InputCodes.Unobserved;
import org.osnowa.process.words.Catalogue;
import org.osnowa.process.words.Message;
import org.osnowa.process.words.Notation;
import org.osnowa.process.words.OptionKey;
import org.osnowa.process.words.Resources;
import org.osnowa.process.words.Wording;

/** The catalogue against the statements and the options. ICU4J is the judge of its syntax and plurals. */
class CatalogueTest {
    static final List<Class<?>> STATEMENTS = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("org.osnowa").stream()
                    .filter(type -> type.isRecord() && type.isAssignableTo(Statement.class))
                    .<Class<?>>map(type -> type.reflect())
                    .toList();
    private static final Properties TEXTS = properties(Resources.text("process/words/en.properties"));
    private static final Properties POLISH = properties(Resources.text("process/words/pl.properties"));
    private static final Wording FLAGS = new Wording(new FlagNames());
    private static final String ID = "4711";

    private static Properties properties(String text) {
        var properties = new Properties();
        try {
            properties.load(new StringReader(text));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return properties;
    }

    /** Any value of a type. Ids look like numbers, and lists are empty, short or long. */
    private static Object any(Type type, Random random) {
        int count = List.of(0, 1, 2, 3, 30).get(random.nextInt(5));
        if (type instanceof ParameterizedType list) {
            return IntStream.range(0, count)
                    .mapToObj(i -> any(list.getActualTypeArguments()[0], random))
                    .toList();
        }
        Class<?> plain =
                java.lang.invoke.MethodType.methodType((Class<?>) type).unwrap().returnType();
        if (plain.isEnum()) {
            return plain.getEnumConstants()[random.nextInt(plain.getEnumConstants().length)];
        }
        Object simple = Map.<Class<?>, Object>of(
                        int.class,
                        count,
                        long.class,
                        (long) count,
                        double.class,
                        random.nextDouble(),
                        boolean.class,
                        random.nextBoolean(),
                        String.class,
                        "text",
                        Path.class,
                        Path.of("file"),
                        PointIds.class,
                        PointIds.of(ID),
                        OptionKey.class,
                        new OptionKey("datum"),
                        Statement.class,
                        new Location(1, 2))
                .get(plain);
        if (simple != null) {
            return simple;
        }
        try {
            return plain.getConstructors()[0].newInstance(Arrays.stream(plain.getRecordComponents())
                    .map(part -> any(part.getGenericType(), random))
                    .toArray());
        } catch (ReflectiveOperationException failure) {
            throw new LinkageError(plain.getName(), failure);
        }
    }

    static Statement any(Class<?> type) {
        return (Statement) any(type, new Random(1));
    }

    /** The names in a text that have one of some formats, or else none of them. */
    private static Set<String> names(String text, boolean wanted, String... formats) {
        var pattern = new MessagePattern(text);
        Set<String> names = new HashSet<>();
        for (int i = 0; i < pattern.countParts(); i++) {
            if (pattern.getPartType(i) == MessagePattern.Part.Type.ARG_NAME) {
                boolean typed = pattern.getPartType(i + 1) == MessagePattern.Part.Type.ARG_TYPE;
                if ((typed && List.of(formats).contains(pattern.getSubstring(pattern.getPart(i + 1)))) == wanted) {
                    names.add(pattern.getSubstring(pattern.getPart(i)));
                }
            }
        }
        return names;
    }

    @Test
    void everyCodeHasOneTextAndTheirArgumentsMatch() {
        assertThat(STATEMENTS)
                .hasSizeGreaterThan(200)
                .map(type -> any(type).code())
                .doesNotHaveDuplicates()
                .containsExactlyInAnyOrderElementsOf(TEXTS.stringPropertyNames().stream()
                        .filter(key -> !key.contains("."))
                        .toList());
        for (Class<?> type : STATEMENTS) {
            Statement statement = any(type);
            Set<String> arguments = statement.arguments().keySet();
            Set<String> used = names(TEXTS.getProperty(statement.code()), false, "option", "command");
            assertThat(used).as(statement.code()).isSubsetOf(arguments);
            // A size may serve only to rank warnings, and a line's file only to find it.
            assertThat(arguments)
                    .as(statement.code())
                    .filteredOn(name -> !name.equals(statement instanceof LineNumber ? "file" : "sigmas"))
                    .allMatch(used::contains);
            assertThat(arguments).containsAll(names(TEXTS.getProperty(statement.code() + ".label", ""), false));
        }
    }

    @Test
    void everyStatementReadsWellInEveryFrontEnd() {
        var random = new Random(12);
        List<Wording> wordings = List.of(FLAGS, Analyses.BY_PARAMETER, new Wording(new DialogNames("displace")));
        for (Class<?> type : STATEMENTS) {
            for (int trial = 0; trial < 60; trial++) {
                Message message = wordings.get(trial % 3)
                        .in(Catalogue.of(trial % 2 == 0 ? "en" : "pl"))
                        .message(Finding.of((Statement) any(type, random)));
                assertThat(message.text() + message.label())
                        .as(type.getSimpleName())
                        .doesNotContain("{", "}", "null", "NaN")
                        .doesNotContainPattern(ID + ":? +[-+]?\\d");
                assertThat(trial % 3 == 2 && message.text().contains("--"))
                        .as(message.text())
                        .isFalse();
            }
        }
    }

    @Test
    void everyWarningThatCanBeDrawnHasALabel() {
        var random = new Random(3);
        assertThat(STATEMENTS)
                .filteredOn(type -> !type.getName().startsWith("org.osnowa.app"))
                .flatMap(type -> IntStream.range(0, 9)
                        .mapToObj(trial -> Finding.of((Statement) any(type, random)))
                        .toList())
                .filteredOn(finding -> !(finding.statement() instanceof Statement.Phrase)
                        && finding.level() == Finding.Level.WARNING
                        && !finding.subject().points().isEmpty())
                .map(finding -> finding.code() + ".label")
                .isSubsetOf(TEXTS.stringPropertyNames());
        var found = new Inquiry(Standing.CERTAIN, List.of(), List.of(), 0, Remedy.NONE);
        assertThat(MistakeKind.values())
                .extracting(kind -> kind.finding(found, false).code() + ".label")
                .isSubsetOf(TEXTS.stringPropertyNames());
    }

    @Test
    void everyOptionAndCommandThatIsNamedExists() {
        String help = Main.commands().stream()
                .map(command -> Run.ok(command.name(), "--help-all").out())
                .collect(Collectors.joining());
        for (String key : TEXTS.stringPropertyNames()) {
            String text = TEXTS.getProperty(key);
            assertThat(text).doesNotContain("--");
            names(text, true, "option")
                    .forEach(option ->
                            assertThat(help).containsPattern(" " + new FlagNames().option(option, "") + "[ =,]"));
            names(text, true, "command").forEach(command -> assertThat(help).contains("Usage: osnowa " + command));
        }
    }

    @Test
    void eachFrontEndNamesAnOptionItsOwnWay() {
        var statement = new TooManyCandidates(1200, 1000);
        assertThat(FLAGS.say(statement)).endsWith(" --reference.");
        assertThat(Analyses.BY_PARAMETER.say(statement)).endsWith(" reference.");
        assertThat(new Wording(new DialogNames("displace")).say(statement)).endsWith(" “Reference points”.");
        assertThat(FLAGS.say(new CovarianceEmpty())).contains("osnowa adjust", "--covariance");
        assertThat(Analyses.BY_PARAMETER.say(new CovarianceEmpty())).contains("osnowa:Adjust", "write_covariance");
    }

    @Test
    void polishHasEveryTextWithTheSameArguments() {
        assertThat(POLISH.stringPropertyNames())
                .filteredOn(key -> !key.matches("language.plural.*|ObservationType.*genitive_plural"))
                .containsExactlyInAnyOrderElementsOf(TEXTS.stringPropertyNames().stream()
                        .filter(key -> !key.startsWith("language.plural"))
                        .toList());
        Arrays.stream(ObservationType.values())
                .forEach(type ->
                        assertThat(POLISH).containsKey("ObservationType." + Notation.word(type) + ".genitive_plural"));
        for (String key : TEXTS.stringPropertyNames()) {
            if (!key.startsWith("language")) {
                assertThat(names(POLISH.getProperty(key), false))
                        .as(key)
                        .isEqualTo(names(TEXTS.getProperty(key), false));
            }
            if (TEXTS.getProperty(key).matches("(?s).*\\b(the|and|is|of)\\b.*")) {
                assertThat(POLISH.getProperty(key)).as(key).doesNotContainPattern("\\b(the|and|is|of)\\b");
            }
        }
    }

    @Test
    void pluralsAgreeWithIcu() {
        Wording polish = FLAGS.in(Catalogue.of("pl"));
        for (int count = 0; count < 330; count++) {
            assertThat(polish.say(new DisabledSkipped(count)))
                    .isEqualTo(new MessageFormat(POLISH.getProperty("disabled_skipped"), new ULocale("pl"))
                            .format(Map.of("count", count)));
            assertThat(FLAGS.say(new DisabledSkipped(count)))
                    .isEqualTo(new MessageFormat(TEXTS.getProperty("disabled_skipped"), ULocale.ENGLISH)
                            .format(Map.of("count", count)));
        }
        assertThat(IntStream.of(1, 2, 5, 12, 22)
                        .mapToObj(count -> polish.say(new Wrote(count, Path.of("f"), null, null))
                                .replace(" w pliku f.", "")))
                .containsExactly(
                        "Zapisano 1 warstwę",
                        "Zapisano 2 warstwy",
                        "Zapisano 5 warstw",
                        "Zapisano 12 warstw",
                        "Zapisano 22 warstwy");
        assertThat(polish.say(new RigorousError(0.0088, PointIds.of("1.5")))).contains("8,8 mm", " 1.5");
    }

    @Test
    void aUsersTextIsNeverReadAsSyntax() {
        assertThat(FLAGS.say(new Unobserved(PointIds.of("{points}", "#", "$1"))))
                .contains("#, $1, {points}");
    }
}
