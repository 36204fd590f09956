package org.osnowa.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geotools.api.data.Parameter;
import org.osnowa.app.cli.CommandCodes.OutputNeeded;
import org.osnowa.app.cli.CommandCodes.Wrote;
import org.osnowa.app.files.Background;
import org.osnowa.app.files.Destination;
import org.osnowa.app.files.Json;
import org.osnowa.app.files.TextFile;
import org.osnowa.app.geopackage.GeoPackageWriter;
import org.osnowa.app.importer.InputFiles;
import org.osnowa.app.intake.ImportOptions;
import org.osnowa.app.job.Input;
import org.osnowa.app.job.Job;
import org.osnowa.app.job.JobCodes.LayersRemoved;
import org.osnowa.app.job.JobCodes.LayersUnread;
import org.osnowa.app.job.JobCodes.Unread;
import org.osnowa.app.job.Tool;
import org.osnowa.app.report.Invocation;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.progress.Progress;
import org.osnowa.process.OsnowaProcessFactory;
import org.osnowa.process.grid.Referencing;
import org.osnowa.process.option.Option;
import org.osnowa.process.option.Options;
import org.osnowa.process.schema.FitLayers;
import org.osnowa.process.schema.MovementLayers;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.words.Message;
import org.osnowa.process.words.Notation;
import picocli.CommandLine.ParseResult;

/** A process as a command: its layers come from files, and its other inputs are the options. */
final class AnalysisCommand extends Command {
    private static final List<String> TABLES_IN_JSON = List.of(
            FitLayers.SUMMARY.name(), MovementLayers.STABLE_GROUPS.name(), FitLayers.VARIANCE_COMPONENTS.name());

    /** Each phase ends at this fraction of the progress. */
    private static final double READ = 0.1;

    private static final double COMPUTED = 0.7;

    /** A strict run ends with this status if it wrote its results but has objections. */
    private static final int OBJECTED = 4;

    private static final long LARGE_HEAP = 700_000_000;

    private final Tool analysis;

    AnalysisCommand(Tool analysis) {
        super(analysis.command(), analysis.title(), analysis.description());
        this.analysis = analysis;
    }

    @Override
    void declare(Syntax syntax) {
        if (analysis.files().filePerEpoch()) {
            syntax.files(
                    "INPUT",
                    "1..*",
                    "A GeoPackage with several epochs; or a file for each, with any list of points. All that import reads is taken.");
        } else if (analysis.takesFieldFiles()) {
            syntax.files("INPUT", "1..*", "A GeoPackage, or any files that import reads.");
        } else {
            syntax.files("INPUT", analysis.needsInput() ? "1" : "0..1", "A GeoPackage or a GNU Gama XML file.");
        }
        syntax.output("Where the results go. By default back into the input.");
        syntax.option("--report", "OUT.html", Path.class, "Also write a report, as one HTML file.");
        if (analysis.takesRules()) {
            syntax.option(
                    "--coordinates",
                    "LIST.txt",
                    Path.class,
                    "Also write a coordinate list, as text or, with the ending .csv, as CSV.");
        }
        fields().forEach(syntax::add);
        if (analysis.takesFieldFiles()) {
            ImportOptions.FOR_ANALYSES.forEach(syntax::add);
        }
        if (analysis.definition().judges()) {
            syntax.advancedFlag(
                    "--strict",
                    "End with status 4, after writing, if anything is doubtful, failed, left out or in alarm.");
        }
        for (Unread reason : Unread.values()) {
            syntax.option(flagFor(reason), "LAYER", List.class, "")
                    .auxiliaryTypes(String.class)
                    .hidden(true);
        }
        syntax.json();
        syntax.advancedFlag("--progress", "Print every per cent of progress on standard error.");
    }

    @Override
    List<Parameter<?>> fields() {
        return analysis.options();
    }

    @Override
    int run(ParseResult arguments, Console console) {
        List<Path> files = Syntax.files(arguments);
        files.forEach(TextFile::requireReadable);
        if (files.stream().anyMatch(Destination::isSqlite)) {
            // Nearly every GeoPackage has a projection, so GeoTools' referencing starts to load now.
            Background.start(Referencing::start);
        }
        Path output = arguments.hasMatchedOption("-o") ? Syntax.output(arguments) : onlyGeoPackage(files);
        GeoPackageWriter.requireWritable(output);
        boolean inPlace = files.stream().anyMatch(file -> Destination.isSameFile(file, output));
        var outputFiles = new OutputFiles(arguments, output);
        Progress progress = console.progress(arguments.hasMatchedOption("--progress"));

        Map<String, Object> options = new HashMap<>();
        for (Parameter<?> option : analysis.options()) {
            String flag = Tool.flag(option);
            if (arguments.hasMatchedOption(flag)) {
                options.put(option.key, arguments.matchedOption(flag).getValue());
            }
        }

        Map<String, Path> optionFiles = new HashMap<>();
        RulesFile.named(Spelling.text(options.get(Options.RULES.key))).ifPresent(file -> {
            optionFiles.put(Options.RULES.key, file);
            options.put(Options.RULES.key, RulesFile.read(file));
        });
        Input input = InputFiles.read(
                        files, analysis, key -> arguments.matchedOptionValue(Option.usualFlag(key), ""), inPlace)
                .saying(outputFiles.unusedOptions(options.keySet()))
                .saying(unread(arguments));
        progress.reached(READ);
        Job job = Job.run(analysis, input, options, console.wording(), progress.span(READ, COMPUTED));
        progress.reached(COMPUTED);
        freeTheSolver();
        Progress writing = progress.span(COMPUTED, 0.99);
        List<String> removed = new ArrayList<>();
        outputFiles.write(
                job, Invocation.of(files, optionFiles), () -> removed.addAll(job.write(output, inPlace, writing)));
        progress.reached(1);

        List<Message> messages = new ArrayList<>(job.messages());
        if (!removed.isEmpty()) {
            messages.add(console.wording().message(Finding.of(new LayersRemoved(removed))));
        }
        boolean json = arguments.hasMatchedOption(Syntax.JSON);
        console.say(messages, json);
        var wrote =
                new Wrote(job.layers().size(), output, outputFiles.report.orElse(null), outputFiles.list.orElse(null));
        String ending = json
                ? Json.of(summary(job, output, messages), true)
                : console.wording().say(wrote);
        console.out().println(ending);
        boolean strict = arguments.hasMatchedOption("--strict");
        return strict && job.verdict().orElseThrow().objects() ? OBJECTED : 0;
    }

    /** With these hidden flags the QGIS plugin names layers that it did not pass on, so that the results say so too. */
    private static String flagFor(Unread reason) {
        return Option.usualFlag("unread_" + Notation.word(reason));
    }

    private static List<Finding> unread(ParseResult arguments) {
        return Stream.of(Unread.values())
                .filter(reason -> arguments.hasMatchedOption(flagFor(reason)))
                .map(reason -> Finding.of(
                                new LayersUnread(arguments.matchedOptionValue(flagFor(reason), List.of()), reason))
                        // The dialog fills in the layers by itself, so a template
                        // replaces nothing that the user chose.
                        .as(reason == Unread.TEMPLATE ? Finding.Level.NOTE : Finding.Level.WARNING))
                .toList();
    }

    /** Most of a large run's memory is now garbage, and Java would otherwise grow the heap for the writing. */
    private static void freeTheSolver() {
        if (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory() > LARGE_HEAP) {
            System.gc();
        }
    }

    private static Path onlyGeoPackage(List<Path> files) {
        if (files.size() != 1 || !Destination.isSqlite(files.get(0))) {
            throw new BadInputException(new OutputNeeded());
        }
        return files.get(0);
    }

    private Map<String, Object> summary(Job job, Path output, List<Message> messages) {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("command", name());
        summary.put("version", OsnowaProcessFactory.version());
        summary.put("output", output.toString());
        job.verdict().ifPresent(said -> summary.put("verdict", Notation.word(said.verdict())));
        job.verdict()
                .filter(said -> said.moved() != null)
                .ifPresent(said -> summary.put("alarm", Notation.word(said.alarm())));
        Map<String, Integer> sizes = new LinkedHashMap<>();
        job.layers().forEach((layer, features) -> sizes.put(layer, features.size()));
        summary.put("layers", sizes);
        job.layers().forEach((layer, features) -> {
            if (TABLES_IN_JSON.contains(layer)) {
                summary.put(layer, Json.rows(features));
            }
        });
        summary.putAll(Json.messages(messages));
        return summary;
    }
}
