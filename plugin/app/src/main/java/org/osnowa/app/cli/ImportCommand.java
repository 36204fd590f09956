package org.osnowa.app.cli;

import java.util.List;
import org.geotools.api.data.Parameter;
import org.osnowa.app.files.Json;
import org.osnowa.app.importer.ImportSetting;
import org.osnowa.app.importer.Importer;
import org.osnowa.app.intake.ImportOptions;
import org.osnowa.core.finding.Finding;
import org.osnowa.process.option.Option;
import org.osnowa.process.words.Message;
import org.osnowa.process.words.Notation;
import org.osnowa.process.words.Wording;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Imports tables and instrument files. */
final class ImportCommand implements Command {
    static final String DESCRIPTION =
            "Reads tables, workbooks, point layers, field and levelling books, instrument files and GNU Gama XML into a survey GeoPackage, or adds an epoch to one.";

    static OptionSpec option(ImportSetting setting, Wording wording) {
        return Command.option(
                        setting.flag(),
                        setting.label().isEmpty()
                                ? String.join("|", setting.option().choices())
                                : setting.label(),
                        String.class,
                        wording.translate(setting.description()))
                .build();
    }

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
        ImportSetting.ALL.forEach(setting -> spec.addOption(option(setting, wording)));
        spec.addOption(Command.flag("--json", wording.translate("Print the summary as JSON.")));
    }

    @Override
    public List<Parameter<?>> fields() {
        return ImportSetting.ALL.stream()
                .<Parameter<?>>map(setting -> setting.field(setting.key()))
                .toList();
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
