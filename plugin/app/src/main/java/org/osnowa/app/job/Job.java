package org.osnowa.app.job;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.osnowa.app.files.Json;
import org.osnowa.app.geopackage.GeoPackageWriter;
import org.osnowa.app.geopackage.RunRecord;
import org.osnowa.app.geopackage.Srs;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.progress.Progress;
import org.osnowa.process.analysis.Analysis;
import org.osnowa.process.analysis.AnalysisCodes.RunVerdict;
import org.osnowa.process.option.Options;
import org.osnowa.process.rules.Rules;
import org.osnowa.process.table.Row;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.table.Table;
import org.osnowa.process.words.Message;
import org.osnowa.process.words.Wording;

/**
 * One finished run of a process, ready to be written.
 *
 * @param options the user's, with those that the input implied
 * @param outputs all that the process returned
 */
public record Job(
        Tool analysis,
        Input input,
        Map<String, Object> options,
        Map<String, SimpleFeatureCollection> outputs,
        List<Message> messages,
        Wording wording,
        Instant time) {

    public static Job run(Tool analysis, Input input, Map<String, Object> given, Wording wording, Progress progress) {
        Map<String, Object> options = new TreeMap<>(input.settings());
        options.keySet().retainAll(analysis.inputs().keySet());
        Set<String> implied = new HashSet<>(options.keySet());
        implied.removeAll(given.keySet());
        options.putAll(given);
        Map<String, Object> inputs = new HashMap<>(options);
        Filing.FIELDS.forEach(field -> inputs.remove(field.key));
        inputs.putAll(input.layers());
        Analysis.Outcome outcome = analysis.run(inputs, implied, input.findings(), wording, progress);
        return new Job(analysis, input, options, outcome.layers(), outcome.messages(), wording, Instant.now());
    }

    /** Returns the outputs that have any rows. */
    public Map<String, SimpleFeatureCollection> layers() {
        Map<String, SimpleFeatureCollection> layers = new LinkedHashMap<>(outputs);
        layers.values().removeIf(SimpleFeatureCollection::isEmpty);
        return layers;
    }

    /** Returns an option as it was given, or empty text if it was not. */
    public String option(String key) {
        return Spelling.text(options.get(key));
    }

    public Rules rules() {
        return Rules.of(option(Options.RULES.key));
    }

    /** Returns the coordinate system of the outputs. */
    public Srs srs() {
        return options.get(Options.CRS.key) instanceof String crs && !crs.isBlank() ? Srs.named(crs) : input.srs();
    }

    public Optional<Table> table(String layer) {
        return Optional.ofNullable(layers().get(layer)).map(features -> new Table(layer, features));
    }

    /** Returns no rows for a layer that the run did not make. */
    public List<Row> rows(String layer) {
        List<Row> rows = new ArrayList<>();
        table(layer).ifPresent(table -> table.forEach(rows::add));
        return rows;
    }

    /** Returns the run's statements of one kind. */
    public <T extends Statement> List<T> said(Class<T> kind) {
        return messages.stream()
                .map(message -> message.finding().statement())
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    /** Returns nothing for an analysis that gives no verdict. */
    public Optional<RunVerdict> verdict() {
        return said(RunVerdict.class).stream().findFirst();
    }

    /**
     * Writes the results, and returns the earlier ones that they displaced.
     *
     * @param inPlace whether the file is the input, whose earlier results may have served this run
     */
    public List<String> write(Path file, boolean inPlace, Progress progress) {
        Set<String> kept = new HashSet<>(inPlace ? input.resultsRead() : Set.of());
        if (inPlace) {
            kept.addAll(analysis.files().kept());
        }
        Srs srs = srs();
        List<String> removed = new ArrayList<>();
        GeoPackageWriter.write(file, wording, writer -> {
            Map<String, SimpleFeatureCollection> results = layers();
            for (String plan : analysis.files().handedOver()) {
                SimpleFeatureCollection features = results.remove(plan);
                if (features != null) {
                    writer.handOver(plan, features, srs);
                }
            }
            String digest = input.digest().get();
            var run = new RunRecord(analysis.command(), Json.of(options, false), input.name(), digest, time);
            removed.addAll(writer.replaceResults(results, srs, run, kept, progress));
        });
        return removed;
    }
}
