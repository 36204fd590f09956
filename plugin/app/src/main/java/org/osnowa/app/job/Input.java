package org.osnowa.app.job;

import static org.osnowa.process.schema.Column.*;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.osnowa.app.files.Background;
import org.osnowa.app.files.Destination;
import org.osnowa.app.files.TextFile;
import org.osnowa.app.gama.GamaFile;
import org.osnowa.app.geopackage.GeoPackageReader;
import org.osnowa.app.geopackage.Srs;
import org.osnowa.app.job.JobCodes.NotASurveyFile;
import org.osnowa.app.job.JobCodes.WouldReplaceInput;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Finding;
import org.osnowa.process.analysis.FileUse;
import org.osnowa.process.input.ReceivedLayers;
import org.osnowa.process.schema.InputLayers;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.table.Table;

/**
 * What a process is given from files.
 *
 * @param layers by the name of the process's input
 * @param settings options that the files imply, unless the user says otherwise
 * @param digest of a file, worked out while the process runs
 * @param flags the options by which the files were read, as on a command line
 * @param resultsRead the results of an earlier run that serve as input
 */
public record Input(
        List<String> files,
        Map<String, SimpleFeatureCollection> layers,
        Map<String, Object> settings,
        Srs srs,
        Supplier<String> digest,
        Set<String> resultsRead,
        List<String> flags,
        List<Finding> findings) {

    /** Makes an input of layers that did not come in a file. */
    public static Input of(String name, Map<String, SimpleFeatureCollection> layers, Srs srs) {
        return of(List.of(name), layers, Map.of(), srs, List.of(), ReceivedLayers.described(layers));
    }

    /** Makes an input of layers that were imported for this run. */
    public static Input of(
            List<String> files,
            Map<String, SimpleFeatureCollection> layers,
            Map<String, Object> settings,
            Srs srs,
            List<String> flags,
            List<Finding> findings) {
        String digest = Digest.of(layers);
        return new Input(files, layers, settings, srs, () -> digest, Set.of(), flags, findings);
    }

    public static final Input NONE =
            new Input(List.of(), Map.of(), Map.of(), Srs.LOCAL, () -> "", Set.of(), List.of(), List.of());

    /** Returns a copy with more findings. */
    public Input saying(List<Finding> more) {
        List<Finding> all = Stream.concat(findings.stream(), more.stream()).toList();
        return new Input(files, layers, settings, srs, digest, resultsRead, flags, all);
    }

    /** Returns the names of the files. A copy that QGIS made of some layers names their source in its settings instead. */
    public String name() {
        return Spelling.text(settings.getOrDefault("source", String.join(", ", files)));
    }

    /** Refuses a run whose results would replace a layer that they are computed from. */
    public void requireReplaceable(Tool analysis) {
        for (String layer : analysis.files().irreplaceable()) {
            if (resultsRead.contains(layer)) {
                throw new BadInputException(new WouldReplaceInput(layer));
            }
        }
    }

    /** Reads a GeoPackage or a Gama file, whichever it turns out to be. */
    public static Input read(Path file, Tool analysis) {
        TextFile.requireReadable(file);
        if (Destination.isSqlite(file)) {
            try (var reader = new GeoPackageReader(file)) {
                return read(reader.begin(), String.valueOf(file.getFileName()), analysis);
            }
        }
        TextFile text = TextFile.read(file);
        if (!GamaFile.isXml(text)) {
            throw new BadInputException(new NotASurveyFile(file));
        }
        var digest = new Background<>(() -> Digest.of(text.bytes()));
        GamaFile gama = GamaFile.read(text);
        Map<String, SimpleFeatureCollection> layers = new LinkedHashMap<>();
        gama.layers().forEach((layer, features) -> layers.put(layer.name(), features));
        layers.keySet().retainAll(analysis.inputLayers());
        List<String> files = List.of(text.name());
        return new Input(files, layers, gama.settings(), Srs.LOCAL, digest::get, Set.of(), List.of(), gama.findings());
    }

    private static Input read(GeoPackageReader reader, String name, Tool analysis) {
        Set<String> present = reader.names().stream()
                .map(layer -> layer.toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        Set<String> results = reader.results();
        var contents = new FileUse.Contents(present, results, reader::onlyLineLayer);
        Map<String, SimpleFeatureCollection> layers = new LinkedHashMap<>();
        Set<String> resultsRead = new HashSet<>();
        Srs srs = Srs.LOCAL;
        for (String input : analysis.inputLayers()) {
            Optional<String> table = analysis.files().reader().layerFor(input, contents);
            Optional<GeoPackageReader.Layer> layer = table.flatMap(reader::read);
            if (layer.isPresent()) {
                srs = layers.isEmpty() ? layer.get().srs() : srs;
                layers.put(input, layer.get().features());
                table.filter(results::contains).ifPresent(resultsRead::add);
            }
        }
        Map<String, Object> settings = settingsIn(reader);
        var digest = new Background<>(() -> Digest.of(layers));
        return new Input(List.of(name), layers, settings, srs, digest::get, resultsRead, List.of(), List.of());
    }

    /** Returns the options that the files of an import implied, which its GeoPackage keeps in a table. */
    public static Map<String, Object> settingsIn(GeoPackageReader reader) {
        Map<String, Object> settings = new LinkedHashMap<>();
        String table = InputLayers.SETTINGS.name();
        reader.read(table)
                .ifPresent(layer -> new Table(table, layer.features())
                        .forEach(row -> settings.put(row.text(OPTION), row.text(VALUE))));
        return settings;
    }
}
