package org.osnowa.app.cli;

import java.util.List;
import java.util.Map;
import org.geotools.api.data.Parameter;
import org.geotools.util.SimpleInternationalString;
import org.osnowa.app.files.Json;
import org.osnowa.app.importer.Importer;
import org.osnowa.app.intake.ImportOptions;
import org.osnowa.core.finding.Finding;
import org.osnowa.process.OsnowaProcessFactory;
import org.osnowa.process.option.Option;
import org.osnowa.process.words.Message;
import org.osnowa.process.words.Notation;
import org.osnowa.process.words.Wording;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Imports tables and instrument files. */
final class ImportCommand implements Command {
    /** A text option; one without choices takes any text. */
    record Setting(ImportOptions.Key option, String label, String title, String description, List<String> words) {
        Setting(ImportOptions.Key option, String label, String title, String description, String... words) {
            this(option, label, title, description, List.of(words));
        }

        String key() {
            return Notation.word(option);
        }

        String flag() {
            return Option.usualFlag(key());
        }

        OptionSpec spec(Wording wording) {
            return Command.option(
                            flag(),
                            label.isEmpty() ? String.join("|", option.choices()) : label,
                            String.class,
                            wording.translate(description))
                    .build();
        }

        Parameter<?> field() {
            return new Parameter<>(
                    key(),
                    String.class,
                    new SimpleInternationalString(title),
                    new SimpleInternationalString(description),
                    false,
                    0,
                    1,
                    null,
                    Map.of(
                            OsnowaProcessFactory.FLAG,
                            flag(),
                            Parameter.OPTIONS,
                            option.choices(),
                            Option.WORDS,
                            words,
                            Parameter.LEVEL,
                            key().matches("crs|epoch|role") ? "user" : "advanced"));
        }
    }

    static final String DESCRIPTION =
            "Reads tables, workbooks, point layers, field and levelling books, instrument files and GNU Gama XML into a survey GeoPackage, or adds an epoch to one.";

    private static final List<Setting> SETTINGS = List.of(
            new Setting(
                    ImportOptions.Key.CRS,
                    "EPSG:N",
                    "CRS of the coordinates",
                    "The CRS of the coordinates. By default that of the output, or a local grid."),
            new Setting(ImportOptions.Key.EPOCH, "E", "Epoch", "The date or label of observations that have none."),
            new Setting(
                    ImportOptions.Key.ROLE,
                    "",
                    "Role of the listed points",
                    "The role of listed points that have coordinates but no role. Without a list, of the points typed into the instrument.",
                    "Errorless control",
                    "Control with sigmas",
                    "Datum points",
                    "Recorded points, to compare with"),
            new Setting(
                    ImportOptions.Key.AXES,
                    "",
                    "Meaning of X and Y",
                    "What columns called X and Y mean, where the CRS does not settle it.",
                    "X is east",
                    "X is north"),
            new Setting(
                    ImportOptions.Key.ANGLE_UNIT,
                    "",
                    "Unit of angles",
                    "The unit of angles that have none; packed-dms reads 12.3456 as 12-34-56.",
                    "Gon",
                    "Decimal degrees",
                    "Degrees, minutes and seconds",
                    "Degrees packed as 12.3456"),
            new Setting(
                    ImportOptions.Key.LENGTH_UNIT,
                    "",
                    "Unit of heights and lengths",
                    "The unit of a table's heights and lengths that have none; in a local grid, of its coordinates too.",
                    "Metres",
                    "Feet",
                    "US survey feet"),
            new Setting(
                    ImportOptions.Key.DATE_ORDER,
                    "",
                    "Order of dates",
                    "How to read a date such as 03/04/2025.",
                    "Day first",
                    "Month first"),
            new Setting(
                    ImportOptions.Key.ENCODING,
                    "NAME",
                    "Encoding",
                    "The files' encoding, such as windows-1250, where it cannot be told."),
            new Setting(
                    ImportOptions.Key.EARLIER_EPOCH,
                    "E",
                    "Epoch of the earlier observations",
                    "The epoch of the output's own observations, if they have none yet."));

    /** What an analysis takes for reading files; it has options of its own for the CRS and the epochs. */
    static final List<Setting> FOR_ANALYSES = SETTINGS.stream()
            .filter(setting -> !setting.key().matches("crs|.*epoch"))
            .toList();

    @Override
    public String name() {
        return "import";
    }

    @Override
    public String title() {
        return "Import tables and instrument files";
    }

    @Override
    public boolean isTranslated() {
        return true;
    }

    @Override
    public void describe(CommandSpec spec, Wording wording) {
        spec.usageMessage().description(wording.translate(DESCRIPTION));
        spec.addPositional(Command.files(
                "FILE", "1..*", wording.translate("The files, in any order; each is known by its content.")));
        spec.addOption(Command.output(wording.translate("The survey GeoPackage to create or add to."))
                .required(true)
                .build());
        SETTINGS.forEach(setting -> spec.addOption(setting.spec(wording)));
        spec.addOption(Command.flag("--json", wording.translate("Print the summary as JSON.")));
    }

    @Override
    public List<Parameter<?>> fields() {
        return SETTINGS.stream().<Parameter<?>>map(Setting::field).toList();
    }

    @Override
    public int run(ParseResult arguments, Console console) {
        var options = new ImportOptions(key -> arguments.matchedOptionValue(Option.usualFlag(Notation.word(key)), ""));
        List<Finding> findings = Importer.run(
                Command.files(arguments), arguments.matchedOption("-o").getValue(), options, console.wording());
        boolean json = arguments.hasMatchedOption("--json");
        List<Message> messages = console.wording().messages(findings, List.of());
        console.say(messages, json);
        if (json) {
            console.out().println(Json.of(Json.messages(messages), true));
        }
        return 0;
    }
}
