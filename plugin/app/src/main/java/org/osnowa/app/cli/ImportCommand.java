package org.osnowa.app.cli;

import java.util.List;
import org.geotools.api.data.Parameter;
import org.osnowa.app.files.Json;
import org.osnowa.app.importer.Importer;
import org.osnowa.app.intake.ImportOptions;
import org.osnowa.core.finding.Finding;
import org.osnowa.process.option.Option;
import org.osnowa.process.words.Message;
import picocli.CommandLine.ParseResult;

/** Imports tables and instrument files. */
final class ImportCommand extends Command {
    ImportCommand() {
        super(
                "import",
                "Import tables and instrument files",
                "Reads tables, workbooks, point layers, field and levelling books, instrument files and GNU Gama XML into a survey GeoPackage, or adds an epoch to one.");
    }

    @Override
    List<Parameter<?>> fields() {
        return ImportOptions.FOR_IMPORT;
    }

    @Override
    void declare(Syntax syntax) {
        syntax.files("FILE", "1..*", "The files, in any order; each is known by its content.");
        syntax.output("The survey GeoPackage to create or add to.").required(true);
        fields().forEach(syntax::add);
        syntax.json();
    }

    @Override
    int run(ParseResult arguments, Console console) {
        var options = new ImportOptions(key -> arguments.matchedOptionValue(Option.usualFlag(key), ""));
        List<Finding> findings =
                Importer.run(Syntax.files(arguments), Syntax.output(arguments), options, console.wording());
        boolean json = arguments.hasMatchedOption(Syntax.JSON);
        List<Message> messages = console.wording().messages(findings, List.of());
        console.say(messages, json);
        if (json) {
            console.out().println(Json.of(Json.messages(messages), true));
        }
        return 0;
    }
}
