package org.osnowa.process.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.geotools.api.data.Parameter;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.RefusalException;
import org.osnowa.core.progress.Progress;
import org.osnowa.process.option.Option;
import org.osnowa.process.option.OptionCodes.Idle;
import org.osnowa.process.option.Options;
import org.osnowa.process.rows.Results;
import org.osnowa.process.schema.Column;
import org.osnowa.process.schema.FindingLayers;
import org.osnowa.process.schema.FitLayers;
import org.osnowa.process.schema.Layer;
import org.osnowa.process.schema.ResultLayers;
import org.osnowa.process.table.Features;
import org.osnowa.process.words.Message;
import org.osnowa.process.words.Wording;

/**
 * One analysis, defined once for every front end.
 *
 * @param heading of its report
 * @param plain the keys of the few inputs that a dialog shows unfolded
 * @param outputs the main one first
 * @param judges whether it gives verdicts
 */
public record Analysis(
        String name,
        String title,
        String heading,
        String description,
        List<Option<?>> inputs,
        Set<String> plain,
        List<Layer<?>> outputs,
        FileUse files,
        boolean judges,
        Function<Request, Results> method) {
    /** The input that narrows a call to one output. */
    public static final String OUTPUT = "output";

    /** The wanted layers, and all that the run has to say. */
    public record Outcome(Map<String, SimpleFeatureCollection> layers, List<Message> messages) {}

    /** Some layers, followed by those that every computation writes. */
    static List<Layer<?>> writing(Layer<?>... layers) {
        return Stream.concat(
                        Stream.of(layers), Stream.of(FitLayers.SUMMARY, FindingLayers.MESSAGES, FindingLayers.FINDINGS))
                .toList();
    }

    /** Some servers return only a process's first output, so any one can be made the only one. */
    private Option<String> outputChoice() {
        return Option.choice(
                OUTPUT, outputs.stream().map(Layer::name).toList(), "Only this output", "Return only this output.");
    }

    private List<Option<?>> options() {
        return Options.all(inputs, List.of(outputChoice()));
    }

    public Map<String, Parameter<?>> describeInputs() {
        Map<String, Parameter<?>> parameters = new LinkedHashMap<>();
        options().forEach(option -> parameters.put(option.key, option.describe(plain.contains(option.key))));
        return parameters;
    }

    /** Only the first output is required, which is the one that a rendering transformation takes. */
    public Map<String, Parameter<?>> describeOutputs() {
        Map<String, Parameter<?>> results = new LinkedHashMap<>();
        for (Layer<?> layer : outputs) {
            Option<SimpleFeatureCollection> output =
                    Option.layer(layer.name(), layer.name(), layer.description() + ".");
            results.put(layer.name(), (results.isEmpty() ? output.required() : output).describe());
        }
        return results;
    }

    /**
     * Runs the analysis.
     *
     * @param implied the inputs that the files gave, and not the user
     * @param earlier what was found in reading the inputs from their files
     * @throws RefusalException if there is no result
     */
    public Outcome run(
            Map<String, Object> given, Set<String> implied, List<Finding> earlier, Wording wording, Progress progress) {
        var request = new Request(options(), given, implied, progress);
        request.findings.addAll(earlier);
        Results results = method.apply(request);
        new UnusedOptions(request).report();
        CheckDistances.reportUnused(request);
        if (!results.drawsAnything()) {
            request.reportUnused(Idle.NOTHING_DRAWN, Options.EXAGGERATION);
        }
        if (judges) {
            request.findings.add(0, Finding.of(request.assessment.conclude(results.rows(FitLayers.SUMMARY))));
        }
        List<Message> messages = wording.messages(request.findings, request.epochs);
        results.addMessages(messages, request::givenPositions);
        Optional<String> only = request.find(outputChoice());
        Map<String, SimpleFeatureCollection> layers = results.features(outputs.stream()
                .filter(layer -> only.map(layer.name()::equals).orElse(true))
                .toList());
        Map<String, String> codes =
                request.surveyRead().map(survey -> survey.points.codes).orElse(Map.of());
        if (!codes.isEmpty()) {
            for (Layer<?> layer : ResultLayers.with(Layer.Trait.CODED)) {
                layers.computeIfPresent(
                        layer.name(),
                        (key, points) -> Features.with(
                                points, Column.CODE, point -> codes.get((String) point.getAttribute(Column.ID))));
            }
        }
        return new Outcome(layers, messages);
    }
}
