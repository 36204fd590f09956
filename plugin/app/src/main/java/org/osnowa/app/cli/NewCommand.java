package org.osnowa.app.cli;

import java.nio.file.Path;
import org.osnowa.app.cli.CommandCodes.SurveyCreated;
import org.osnowa.app.geopackage.Srs;
import org.osnowa.app.importer.SurveyLayers;
import org.osnowa.process.grid.Grid;
import org.osnowa.process.words.Wording;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Creates an empty survey to type into. */
final class NewCommand implements Command {
    static final String DESCRIPTION =
            "Creates a GeoPackage with empty points and observations layers, whose forms in QGIS have drop-downs for roles, types and units.";

    @Override
    public String name() {
        return "new";
    }

    @Override
    public String title() {
        return "New survey";
    }

    @Override
    public boolean isTranslated() {
        return true;
    }

    @Override
    public void describe(CommandSpec spec, Wording wording) {
        spec.usageMessage().description(wording.translate(DESCRIPTION));
        spec.addOption(Command.output(wording.translate("The GeoPackage to create."))
                .required(true)
                .build());
        spec.addOption(Command.option(
                        "--crs",
                        "EPSG:N",
                        String.class,
                        wording.translate("The projected CRS of the survey. By default a local grid."))
                .build());
    }

    @Override
    public int run(ParseResult arguments, Console console) {
        Srs srs = Srs.named(arguments.matchedOptionValue("--crs", "local"));
        if (!srs.text().isEmpty()) {
            Grid.ofText(srs.text()).requireSurveyable("points", finding -> {});
        }
        Path output = arguments.matchedOption("-o").getValue();
        SurveyLayers.createEmpty(output, srs, console.wording());
        console.say(new SurveyCreated(output));
        return 0;
    }
}
