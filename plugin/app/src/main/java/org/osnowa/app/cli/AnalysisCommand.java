package org.osnowa.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geotools.api.data.Parameter;
import org.osnowa.app.files.Destination;
import org.osnowa.app.files.Json;
import org.osnowa.app.files.TextFile;
import org.osnowa.app.geopackage.GeoPackageWriter;
import org.osnowa.app.job.Analysis;
import org.osnowa.app.job.EpochFiles;
import org.osnowa.app.job.Input;
import org.osnowa.app.job.Job;
import org.osnowa.app.report.Report;
import org.osnowa.core.network.BadInputException;
import org.osnowa.core.network.Finding;
import org.osnowa.core.network.Progress;
import org.osnowa.core.network.Words;
import org.osnowa.process.OsnowaProcessFactory;
import org.osnowa.process.table.Spelling;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** A process as a command: its layers come from files, and its other inputs are the options. */
final class AnalysisCommand implements Command {
    private static final List<String> TABLES_IN_JSON = List.of("summary", "stable_groups", "variance_components");

    /** The progress at which each phase ends; the benchmark times the phases by it. */
    private static final double READ = 0.1;

    private static final double COMPUTED = 0.7;

    private final Analysis analysis;

    AnalysisCommand(Analysis analysis) {
        this.analysis = analysis;
    }

    @Override
    public String name() {
        return analysis.command();
    }

    @Override
    public String title() {
        return analysis.title();
    }

    @Override
    public void describe(CommandSpec spec) {
        spec.usageMessage().description(analysis.description().replace("%", "%%"));
        boolean needsInput = analysis.inputs().values().stream()
                .anyMatch(parameter -> Analysis.isLayer(parameter) && parameter.required);
        spec.addPositional(
                name().equals("displace")
                        ? Command.files(
                                "INPUT",
                                "1..*",
                                "A GeoPackage with several epochs, or one GeoPackage or GNU Gama XML file for each.")
                        : Command.files("INPUT", needsInput ? "1" : "0..1", "A GeoPackage or a GNU Gama XML file."));
        spec.addOption(Command.output("Where the results go. By default back into the input.")
                .build());
        spec.addOption(Command.option("--report", "OUT.html", Path.class, "Also write a report, as one HTML file.")
                .build());
        for (Parameter<?> parameter : analysis.options()) {
            String help = parameter.description
                    + (parameter.sample == null || parameter.type == Boolean.class
                            ? ""
                            : " Default: " + Spelling.text(parameter.sample) + ".");
            spec.addOption(
                    parameter.type == Boolean.class
                            ? Command.flag(Analysis.flag(parameter), help)
                            : Command.option(
                                            Analysis.flag(parameter),
                                            String.valueOf(parameter.metadata.get(OsnowaProcessFactory.VALUE_LABEL)),
                                            String.class,
                                            help)
                                    .required(parameter.required)
                                    .build());
        }
        spec.addOption(Command.flag("--json", "Print the summary as JSON."));
        spec.addOption(Command.flag("--progress", "Print every per cent of progress on standard error."));
    }

    @Override
    public void run(ParseResult arguments, Console console) {
        List<Path> files = Command.files(arguments);
        files.forEach(TextFile::requireReadable);
        Path output =
                arguments.hasMatchedOption("-o") ? arguments.matchedOption("-o").getValue() : onlyGeoPackage(files);
        GeoPackageWriter.requireWritable(output);
        boolean inPlace = files.stream().anyMatch(file -> Destination.isSameFile(file, output));
        Optional<Path> report = Optional.ofNullable(arguments.<Path>matchedOptionValue("--report", null));
        report.ifPresent(file -> requireReportable(file, output));
        Progress progress = console.progress(arguments.hasMatchedOption("--progress"));

        List<Input> inputs =
                files.stream().map(file -> Input.read(file, analysis)).toList();
        if (inPlace
                && name().equals("displace")
                && inputs.stream().anyMatch(own -> own.ownLayersRead().contains("adjusted_points"))) {
            throw new BadInputException(
                    "The results would replace the adjusted_points that they are computed from. Write them to another file with -o.");
        }
        Map<String, Object> options = new HashMap<>();
        analysis.options().stream()
                .filter(parameter -> arguments.hasMatchedOption(Analysis.flag(parameter)))
                .forEach(parameter -> options.put(
                        parameter.key,
                        arguments.matchedOption(Analysis.flag(parameter)).getValue()));
        Input input = inputs.isEmpty() ? Input.NONE : EpochFiles.join(inputs);
        progress.reached(READ);
        Job job = Job.run(analysis, input, options, progress.span(READ, COMPUTED));
        progress.reached(COMPUTED);
        Progress writing = progress.span(COMPUTED, 0.99);
        List<String> removed = new ArrayList<>();
        if (report.isEmpty()) {
            removed.addAll(job.write(output, inPlace, writing));
        } else {
            // The report takes its place only once the results have theirs, so that a failure leaves neither.
            Destination.replace(report.get(), draft -> {
                Files.writeString(draft, Report.of(job));
                removed.addAll(job.write(output, inPlace, writing));
            });
        }
        progress.reached(1);

        List<Finding> findings = new ArrayList<>(job.findings());
        if (!removed.isEmpty()) {
            findings.add(Finding.note("Removed the layers of an earlier run: " + String.join(", ", removed) + "."));
        }
        boolean json = arguments.hasMatchedOption("--json");
        console.say(findings, json);
        console.out()
                .println(
                        json
                                ? Json.of(summary(job, output, findings), true)
                                : "Wrote " + Words.count(job.layers().size(), "layer") + " to " + output
                                        + report.map(file -> ", and the report to " + file)
                                                .orElse("") + ".");
    }

    private static void requireReportable(Path report, Path output) {
        Destination.requireWritable(report);
        if (Destination.isSameFile(report, output)
                || (Destination.hasContent(report) && !report.toString().matches("(?i).*\\.html?"))) {
            throw new BadInputException("The report would replace " + report + ". Name an .html file with --report.");
        }
    }

    private static Path onlyGeoPackage(List<Path> files) {
        if (files.size() != 1 || !Destination.isSqlite(files.get(0))) {
            throw new BadInputException(
                    "Name the GeoPackage for the results with -o, as in -o results.gpkg. They can go back into the input only if that is one GeoPackage.");
        }
        return files.get(0);
    }

    private Map<String, Object> summary(Job job, Path output, List<Finding> findings) {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("command", name());
        summary.put("version", OsnowaProcessFactory.version());
        summary.put("output", output.toString());
        Map<String, Integer> sizes = new LinkedHashMap<>();
        job.layers().forEach((layer, features) -> sizes.put(layer, features.size()));
        summary.put("layers", sizes);
        job.layers().forEach((layer, features) -> {
            if (TABLES_IN_JSON.contains(layer)) {
                summary.put(layer, Json.rows(features));
            }
        });
        summary.putAll(Json.byLevel(findings));
        return summary;
    }
}
