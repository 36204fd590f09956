package org.osnowa.app.job;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.osnowa.app.files.Background;
import org.osnowa.app.files.Destination;
import org.osnowa.app.files.TextFile;
import org.osnowa.app.gama.GamaFile;
import org.osnowa.app.geopackage.GeoPackageReader;
import org.osnowa.app.geopackage.Srs;
import org.osnowa.core.network.BadInputException;
import org.osnowa.core.network.Finding;
import org.osnowa.process.table.Table;

/**
 * What a process is given from files.
 *
 * @param layers by the name of the process's input
 * @param settings options that the files imply, unless the user says otherwise
 * @param ownLayersRead the results of an earlier run that serve as input
 */
public record Input(
        List<String> files,
        Map<String, SimpleFeatureCollection> layers,
        Map<String, Object> settings,
        Srs srs,
        String digest,
        Set<String> ownLayersRead,
        List<Finding> findings) {

    /** An imported file keeps the options that its source implied in this table. */
    public static final String SETTINGS = "osnowa_settings";

    /** Layers that came some other way than in a file. */
    public static Input of(String name, Map<String, SimpleFeatureCollection> layers, Srs srs) {
        return new Input(List.of(name), layers, Map.of(), srs, Digest.of(layers), Set.of(), List.of());
    }

    public static final Input NONE = new Input(List.of(), Map.of(), Map.of(), Srs.LOCAL, "", Set.of(), List.of());

    public String name() {
        return String.join(", ", files);
    }

    /** Reads a GeoPackage or a Gama file, whichever it turns out to be. */
    public static Input read(Path file, Analysis analysis) {
        TextFile.requireReadable(file);
        if (Destination.isSqlite(file)) {
            try (var reader = new GeoPackageReader(file)) {
                return read(reader.begin(), String.valueOf(file.getFileName()), analysis);
            }
        }
        TextFile text = TextFile.read(file);
        if (!GamaFile.isXml(text)) {
            throw new BadInputException(
                    file
                            + " is neither a GeoPackage nor a GNU Gama XML file. For tables and instrument files, use osnowa import first.");
        }
        var digest = new Background<>(() -> Digest.of(text.bytes()));
        GamaFile gama = GamaFile.read(text);
        Map<String, SimpleFeatureCollection> layers = new LinkedHashMap<>(gama.layers());
        layers.keySet().retainAll(analysis.inputLayers());
        return new Input(
                List.of(text.name()), layers, gama.settings(), Srs.LOCAL, digest.get(), Set.of(), gama.findings());
    }

    private static Input read(GeoPackageReader reader, String name, Analysis analysis) {
        Set<String> present = reader.names().stream()
                .map(layer -> layer.toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        Set<String> own = reader.results();
        boolean fromResults = analysis.inputLayers().contains("adjusted_points")
                || (analysis.command().equals("displace")
                        && present.contains("adjusted_points")
                        && !present.contains("observations")
                        && !present.contains("vectors")
                        && !(present.contains("points") && own.contains("adjusted_points")));
        Map<String, SimpleFeatureCollection> layers = new LinkedHashMap<>();
        Set<String> ownRead = new HashSet<>();
        Srs srs = Srs.LOCAL;
        for (String input : analysis.inputLayers()) {
            String table = fromResults && input.equals("points") ? "adjusted_points" : input;
            // A result is not fed back as if it were a measurement. Polar tells for itself whose covariance it has.
            boolean usable =
                    !own.contains(table) || fromResults || analysis.command().equals("polar");
            Optional<GeoPackageReader.Layer> layer = usable ? reader.read(table) : Optional.empty();
            if (layer.isEmpty() && analysis.command().equals("design") && input.equals("observations")) {
                layer = reader.onlyLineLayer().flatMap(reader::read);
            }
            if (layer.isPresent()) {
                srs = layers.isEmpty() ? layer.get().srs() : srs;
                layers.put(input, layer.get().features());
            }
            if (layer.isPresent() && own.contains(table)) {
                ownRead.add(table);
            }
        }
        Map<String, Object> settings = new LinkedHashMap<>();
        reader.read(SETTINGS)
                .ifPresent(layer -> new Table(SETTINGS, layer.features())
                        .forEach(row -> settings.put(row.text("option"), row.text("value"))));
        return new Input(List.of(name), layers, settings, srs, Digest.of(layers), ownRead, List.of());
    }
}
