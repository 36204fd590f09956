package org.osnowa.app.cli;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.geotools.api.data.Parameter;
import org.geotools.util.SimpleInternationalString;
import org.osnowa.app.files.Json;
import org.osnowa.app.importer.ImportOptions;
import org.osnowa.app.importer.Importer;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Finding;
import org.osnowa.process.OsnowaProcessFactory;
import org.osnowa.process.option.OptionCodes.OptionNotAChoice;
import org.osnowa.process.words.Message;
import org.osnowa.process.words.OptionKey;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Imports tables and instrument files. */
final class ImportCommand implements Command {
    /** A text option; one without choices takes any text. */
    record Setting(String flag, String label, List<String> choices, String title, String description) {
        String key() {
            return flag.substring(2).replace('-', '_');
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
                    Map.of(OsnowaProcessFactory.FLAG, flag, Parameter.OPTIONS, choices));
        }
    }

    static final String DESCRIPTION =
            "Reads CSV and text tables, field books, Leica GSI, Sokkia SDR33 and GNU Gama XML into a survey GeoPackage, or adds an epoch to one.";

    private static final List<Setting> SETTINGS = List.of(
            new Setting(
                    "--crs",
                    "EPSG:N",
                    List.of(),
                    "CRS of the coordinates",
                    "The CRS of the coordinates. By default that of the output, or a local grid."),
            new Setting("--epoch", "E", List.of(), "Epoch", "The date or label of observations that have none."),
            new Setting(
                    "--axes",
                    "",
                    ImportOptions.AXES,
                    "Meaning of X and Y",
                    "What columns called X and Y mean, where the CRS does not settle it."),
            new Setting(
                    "--angle-unit",
                    "",
                    ImportOptions.ANGLE_UNITS,
                    "Unit of angles",
                    "The unit of angles that have none; packed-dms reads 12.3456 as 12-34-56."),
            new Setting(
                    "--date-order",
                    "",
                    ImportOptions.DATE_ORDERS,
                    "Order of dates",
                    "How to read a date such as 03/04/2025."),
            new Setting(
                    "--encoding",
                    "NAME",
                    List.of(),
                    "Encoding",
                    "The files' encoding, such as windows-1250, where it cannot be told."),
            new Setting(
                    "--earlier-epoch",
                    "E",
                    List.of(),
                    "Epoch of the earlier observations",
                    "The epoch of the output's own observations, if they have none yet."));

    @Override
    public String name() {
        return "import";
    }

    @Override
    public String title() {
        return "Import tables and instrument files";
    }

    @Override
    public void describe(CommandSpec spec) {
        spec.usageMessage().description(DESCRIPTION);
        spec.addPositional(Command.files("FILE", "1..*", "The files, in any order; each is known by its content."));
        spec.addOption(Command.output("The survey GeoPackage to create or add to.")
                .required(true)
                .build());
        SETTINGS.forEach(setting -> spec.addOption(Command.option(
                        setting.flag,
                        setting.choices.isEmpty() ? setting.label : String.join("|", setting.choices),
                        String.class,
                        setting.description)
                .build()));
        spec.addOption(Command.flag("--json", "Print the summary as JSON."));
    }

    @Override
    public List<Parameter<?>> fields() {
        return SETTINGS.stream().<Parameter<?>>map(Setting::field).toList();
    }

    @Override
    public int run(ParseResult arguments, Console console) {
        Function<String, String> value =
                flag -> arguments.matchedOptionValue(flag, "").strip();
        for (Setting setting : SETTINGS) {
            if (!setting.choices.isEmpty()
                    && !value.apply(setting.flag).isEmpty()
                    && !setting.choices.contains(value.apply(setting.flag))) {
                throw new BadInputException(
                        new OptionNotAChoice(new OptionKey(setting.key()), setting.choices, value.apply(setting.flag)));
            }
        }
        var options = new ImportOptions(
                value.apply("--crs"),
                value.apply("--axes"),
                value.apply("--angle-unit"),
                value.apply("--epoch"),
                value.apply("--earlier-epoch"),
                value.apply("--encoding"),
                value.apply("--date-order"));
        List<Finding> findings = Importer.run(
                Command.files(arguments), arguments.matchedOption("-o").getValue(), options);
        boolean json = arguments.hasMatchedOption("--json");
        List<Message> messages = console.wording().messages(findings, List.of());
        console.say(messages, json);
        if (json) {
            console.out().println(Json.of(Json.messages(messages), true));
        }
        return 0;
    }
}
