package org.osnowa.app.cli;

import java.nio.file.Path;
import org.osnowa.app.cli.CommandCodes.SurveyCreated;
import org.osnowa.app.geopackage.Srs;
import org.osnowa.app.importer.SurveyLayers;
import org.osnowa.core.finding.Findings;
import org.osnowa.process.grid.Grid;
import org.osnowa.process.schema.InputLayers;
import picocli.CommandLine.ParseResult;

/** Creates an empty survey to type into. */
final class NewCommand extends Command {
    NewCommand() {
        super(
                "new",
                "New survey",
                "Creates a GeoPackage with empty points and observations layers, whose forms in QGIS have drop-downs for roles, types and units.");
    }

    @Override
    void declare(Syntax syntax) {
        syntax.output("The GeoPackage to create.").required(true);
        syntax.option("--crs", "EPSG:N", String.class, "The projected CRS of the survey. By default a local grid.");
    }

    @Override
    int run(ParseResult arguments, Console console) {
        Srs srs = Srs.named(arguments.matchedOptionValue("--crs", "local"));
        if (!srs.text().isEmpty()) {
            Grid.ofText(srs.text()).requireSurveyable(InputLayers.POINTS.name(), Findings.IGNORED);
        }
        Path output = Syntax.output(arguments);
        SurveyLayers.createEmpty(output, srs, console.wording());
        console.say(new SurveyCreated(output));
        return 0;
    }
}
