package org.osnowa.app.job;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.geotools.api.data.Parameter;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.progress.Progress;
import org.osnowa.process.OsnowaProcessFactory;
import org.osnowa.process.analysis.Analyses;
import org.osnowa.process.analysis.Analysis;
import org.osnowa.process.analysis.FileUse;
import org.osnowa.process.option.Options;
import org.osnowa.process.words.Wording;

/** One of the processes, as the front ends offer it. */
public record Tool(Analysis definition) {
    public static List<Tool> all() {
        return Analyses.COMPUTING.stream().map(Tool::new).toList();
    }

    /** Returns the process that only redraws results. */
    public static Tool redraw() {
        return new Tool(Analyses.REDRAW);
    }

    /** Returns the name that the process has over WPS. */
    public String identifier() {
        return OsnowaProcessFactory.NAMESPACE + ":" + definition.name();
    }

    /** Returns the name that the process has on the command line and in QGIS. */
    public String command() {
        return definition.name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return definition.title();
    }

    public String description() {
        return definition.description();
    }

    public FileUse files() {
        return definition.files();
    }

    public Map<String, Parameter<?>> inputs() {
        Map<String, Parameter<?>> inputs = definition.describeInputs();
        if (!definition.heading().isEmpty()) {
            Filing.FIELDS.forEach(field -> inputs.put(field.key, field.describe(false)));
        }
        return inputs;
    }

    /** Tells whether the process follows an office's rules, and so can write a coordinate list. */
    public boolean takesRules() {
        return definition.inputs().contains(Options.RULES);
    }

    /** The analyses that give verdicts read field files directly. */
    public boolean takesFieldFiles() {
        return definition.judges();
    }

    /** Tells whether the process requires a layer. */
    public boolean needsInput() {
        return inputs().values().stream().anyMatch(parameter -> isLayer(parameter) && parameter.required);
    }

    public Map<String, Parameter<?>> outputs() {
        return definition.describeOutputs();
    }

    public static boolean isLayer(Parameter<?> parameter) {
        return parameter.type == SimpleFeatureCollection.class;
    }

    /** Tells whether a dialog folds an input away. */
    public static boolean isAdvanced(Parameter<?> parameter) {
        return "advanced".equals(parameter.metadata.get(Parameter.LEVEL));
    }

    public static String flag(Parameter<?> parameter) {
        return String.valueOf(parameter.metadata.get(OsnowaProcessFactory.FLAG));
    }

    public List<String> inputLayers() {
        return inputs().values().stream()
                .filter(Tool::isLayer)
                .map(parameter -> parameter.key)
                .toList();
    }

    /** Returns the inputs that are not layers, except the one that narrows a call to one output. */
    public List<Parameter<?>> options() {
        return inputs().values().stream()
                .filter(parameter -> !isLayer(parameter) && !parameter.key.equals(OsnowaProcessFactory.OUTPUT))
                .toList();
    }

    /** Runs the process. Interrupting the thread cancels it. */
    public Analysis.Outcome run(
            Map<String, Object> inputs,
            Set<String> implied,
            List<Finding> earlier,
            Wording wording,
            Progress progress) {
        return definition.run(inputs, implied, earlier, wording, fraction -> {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            progress.reached(fraction);
        });
    }
}
