package org.osnowa.app.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osnowa.app.cli.CommandCodes.NothingToRedraw;
import org.osnowa.app.cli.CommandCodes.Redrawn;
import org.osnowa.app.files.TextFile;
import org.osnowa.app.geopackage.GeoPackageReader;
import org.osnowa.app.geopackage.GeoPackageWriter;
import org.osnowa.app.geopackage.RunRecord;
import org.osnowa.app.job.Tool;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.progress.Progress;
import org.osnowa.process.option.Options;
import org.osnowa.process.schema.Layer;
import org.osnowa.process.schema.ResultLayers;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.words.Wording;
import picocli.CommandLine.ParseResult;

/** Changes the exaggeration of the results in a GeoPackage, legends included. */
final class RedrawCommand extends Command {

    RedrawCommand() {
        super("redraw", Tool.redraw().title(), Tool.redraw().description());
    }

    @Override
    void declare(Syntax syntax) {
        syntax.files("RESULTS.gpkg", "1", "A GeoPackage with Osnowa's results; it is changed in place.");
        syntax.option(
                        "--exaggeration",
                        "FACTOR",
                        String.class,
                        "How many times their true size vectors and ellipses are drawn.")
                .required(true);
    }

    @Override
    int run(ParseResult arguments, Console console) {
        Path file = Syntax.files(arguments).get(0);
        TextFile.requireReadable(file);
        GeoPackageWriter.requireWritable(file);
        String exaggeration = arguments.matchedOptionValue("--exaggeration", "");
        Map<String, GeoPackageReader.Layer> redrawn = new LinkedHashMap<>();
        Wording legends = console.wording();
        try (var reader = new GeoPackageReader(file)) {
            Set<String> results = reader.begin().results();
            if (results.contains(RunRecord.LAYER) && !arguments.hasMatchedOption("--language")) {
                legends = Options.inLanguage(legends, RunRecord.option(reader, Options.LANGUAGE.key));
            }
            List<String> exaggerated =
                    ResultLayers.exaggerated().stream().map(Layer::name).toList();
            for (String name : results.stream().filter(exaggerated::contains).toList()) {
                GeoPackageReader.Layer layer = reader.read(name).orElseThrow();
                Map<String, Object> inputs = Map.of("data", layer.features(), "exaggeration", exaggeration);
                var outputs = Tool.redraw()
                        .run(inputs, Set.of(), List.of(), console.wording(), Progress.NONE)
                        .layers();
                redrawn.put(name, new GeoPackageReader.Layer(requireNonNull(outputs.get("result")), layer.srs()));
            }
        }
        if (redrawn.isEmpty()) {
            throw new BadInputException(new NothingToRedraw(file));
        }
        GeoPackageWriter.write(file, legends, writer -> writer.replaceSomeResults(redrawn));
        console.say(new Redrawn(
                List.copyOf(redrawn.keySet()),
                Spelling.number(exaggeration.strip()).orElse(Double.NaN)));
        return 0;
    }
}
