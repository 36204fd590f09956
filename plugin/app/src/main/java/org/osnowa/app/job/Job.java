package org.osnowa.app.job;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.osnowa.app.files.Json;
import org.osnowa.app.geopackage.GeoPackageWriter;
import org.osnowa.app.geopackage.RunRecord;
import org.osnowa.app.geopackage.Srs;
import org.osnowa.core.network.Finding;
import org.osnowa.core.network.Progress;
import org.osnowa.process.table.Table;

/**
 * One finished run of a process, ready to be written.
 *
 * @param options the user's, with those that the input implied
 * @param outputs all that the process returned
 */
public record Job(
        Analysis analysis,
        Input input,
        Map<String, Object> options,
        Map<String, SimpleFeatureCollection> outputs,
        Instant time) {

    public static Job run(Analysis analysis, Input input, Map<String, Object> given, Progress progress) {
        Map<String, Object> options = new TreeMap<>(input.settings());
        options.keySet().retainAll(analysis.inputs().keySet());
        options.putAll(given);
        Map<String, Object> inputs = new HashMap<>(options);
        inputs.putAll(input.layers());
        return new Job(analysis, input, options, analysis.execute(inputs, progress), Instant.now());
    }

    /** The outputs that have any rows. */
    public Map<String, SimpleFeatureCollection> layers() {
        Map<String, SimpleFeatureCollection> layers = new LinkedHashMap<>(outputs);
        layers.values().removeIf(SimpleFeatureCollection::isEmpty);
        return layers;
    }

    /** The coordinate system of the outputs. */
    public Srs srs() {
        return options.get("crs") instanceof String crs && !crs.isBlank() ? Srs.named(crs) : input.srs();
    }

    /** What the process and the readers have to say. */
    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        table("messages")
                .ifPresent(table -> table.forEach(row -> findings.add(new Finding(
                        Finding.Level.valueOf(row.text("level").toUpperCase(Locale.ROOT)), row.text("text")))));
        findings.addAll(input.findings());
        return findings;
    }

    public Optional<Table> table(String layer) {
        return Optional.ofNullable(layers().get(layer)).map(features -> new Table(layer, features));
    }

    public RunRecord record() {
        return new RunRecord(analysis.command(), Json.of(options, false), input.name(), input.digest(), time);
    }

    /**
     * Writes the results, and returns the earlier ones that they displaced.
     *
     * @param inPlace whether the file is the input, whose earlier results may have served this run
     */
    public List<String> write(Path file, boolean inPlace, Progress progress) {
        Set<String> kept = new HashSet<>(inPlace ? input.ownLayersRead() : Set.of());
        if (inPlace && analysis.command().equals("datum")) {
            // No datum changes a residual.
            kept.addAll(List.of("residuals", "variance_components"));
        }
        Srs srs = srs();
        List<String> removed = new ArrayList<>();
        GeoPackageWriter.write(file, writer -> {
            Map<String, SimpleFeatureCollection> results = layers();
            for (String plan : List.of("points", "observations")) {
                SimpleFeatureCollection features = results.remove(plan);
                if (features != null) {
                    writer.handOver(plan, features, srs);
                }
            }
            removed.addAll(writer.replaceResults(results, srs, record(), kept, progress));
        });
        return removed;
    }
}
