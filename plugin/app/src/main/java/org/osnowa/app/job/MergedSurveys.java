package org.osnowa.app.job;

import static org.osnowa.process.schema.Column.*;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.app.geopackage.Srs;
import org.osnowa.app.job.JobCodes.CrsDiffers;
import org.osnowa.app.job.JobCodes.NoSurveyLayers;
import org.osnowa.app.job.JobCodes.ReductionsDiffer;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.Place;
import org.osnowa.process.option.Options;
import org.osnowa.process.schema.InputLayers;
import org.osnowa.process.table.Features;
import org.osnowa.process.table.Rows;
import org.osnowa.process.table.Table;
import org.osnowa.process.table.Timeline;

/** Merges GeoPackages or Gama files, one for each epoch, into one input. A file's name labels it if its rows do not. */
public final class MergedSurveys {

    private MergedSurveys() {}

    public static Input join(List<Input> files, List<Path> paths) {
        if (files.size() == 1) {
            return files.get(0);
        }
        Srs srs = commonSrs(files);
        Map<String, Rows> merged = new LinkedHashMap<>();
        List<Map<String, String>> labels = labels(files);
        for (int k = 0; k < files.size(); k++) {
            add(files.get(k), labels.get(k), merged);
        }
        Map<String, SimpleFeatureCollection> layers = new LinkedHashMap<>();
        merged.forEach((name, rows) -> layers.put(name, rows.features(srs.text())));
        // Axes belong to no epoch, and keep their own CRS.
        files.forEach(file -> Optional.ofNullable(file.layers().get(InputLayers.AXES.name()))
                .ifPresent(axes -> layers.put(InputLayers.AXES.name(), axes)));
        List<String> order =
                labels.stream().flatMap(renamed -> renamed.values().stream()).toList();
        Map<String, Object> settings = commonSettings(files);
        settings.putAll(FileOrder.option(order, paths));
        String digest = files.stream().map(file -> file.digest().get()).collect(Collectors.joining(", "));
        List<String> names = files.stream().map(Input::name).toList();
        List<Finding> findings =
                files.stream().flatMap(file -> file.findings().stream()).toList();
        return new Input(names, layers, settings, srs, () -> digest, Set.of(), List.of(), findings);
    }

    private static Srs commonSrs(List<Input> files) {
        List<Input> placed =
                files.stream().filter(file -> !file.srs().text().isEmpty()).toList();
        Srs common = placed.isEmpty() ? Srs.LOCAL : placed.get(0).srs();
        for (Input file : placed) {
            Srs srs = file.srs();
            if (!srs.isSameAs(common)) {
                throw new BadInputException(
                        new CrsDiffers(placed.get(0).name(), common.name(), file.name(), srs.name()));
            }
        }
        return common;
    }

    /** The first file's options hold for all. Reductions must agree, because a wrong one in one epoch would look like movement. */
    private static Map<String, Object> commonSettings(List<Input> files) {
        Map<String, Object> settings = new LinkedHashMap<>(files.get(0).settings());
        for (Input file : files) {
            for (String option : List.of(Options.DISTANCES.key, Options.ZENITH_ANGLES.key)) {
                if (!Objects.equals(file.settings().get(option), settings.get(option))
                        && file.layers().containsKey(InputLayers.OBSERVATIONS.name())
                        && files.get(0).layers().containsKey(InputLayers.OBSERVATIONS.name())) {
                    throw new BadInputException(
                            new ReductionsDiffer(files.get(0).name(), file.name()));
                }
            }
        }
        return settings;
    }

    /** Returns, for each file, the new label of each of its epochs. */
    private static List<Map<String, String>> labels(List<Input> files) {
        List<List<String>> epochs = files.stream().map(MergedSurveys::epochsOf).toList();
        List<String> all = epochs.stream().flatMap(List::stream).toList();
        boolean distinct = !all.contains("") && all.stream().distinct().count() == all.size();
        Set<String> taken = new HashSet<>();
        List<Map<String, String>> labels = new ArrayList<>();
        for (int k = 0; k < files.size(); k++) {
            Map<String, String> renamed = new LinkedHashMap<>();
            for (String epoch : epochs.get(k)) {
                String stem = files.get(k).name().replaceFirst("\\.[^.]*$", "");
                String label = (distinct ? epoch : epochs.get(k).size() == 1 ? stem : stem + " " + epoch)
                        .replace(',', ' ')
                        .strip();
                renamed.put(epoch, taken.add(label) ? label : label + " (" + (k + 1) + ")");
            }
            labels.add(renamed);
        }
        return labels;
    }

    private static List<String> epochsOf(Input file) {
        Set<String> epochs = new LinkedHashSet<>();
        for (String name :
                List.of(InputLayers.OBSERVATIONS.name(), InputLayers.VECTORS.name(), InputLayers.POINTS.name())) {
            SimpleFeatureCollection layer = file.layers().get(name);
            if (layer != null && (epochs.isEmpty() || !name.equals(InputLayers.POINTS.name()))) {
                new Table(name, layer).forEach(row -> epochs.add(row.text(EPOCH)));
            }
        }
        if (epochs.isEmpty()) {
            throw new BadInputException(new NoSurveyLayers(file.name()));
        }
        return Timeline.of(epochs).labels();
    }

    private static void add(Input file, Map<String, String> labels, Map<String, Rows> merged) {
        file.layers().forEach((name, features) -> {
            Rows rows = merged.computeIfAbsent(name, Rows::new);
            var origin = new Features.Origin(file.name() + ", " + name, Place.Kind.ROW);
            var table = new Table(name, features);
            List<String> columns = table.attributeNames();
            rows.column(Features.GEOMETRY, Geometry.class);
            columns.forEach(column -> rows.column(column, Object.class));
            table.forEach(row -> {
                String stated = row.text(EPOCH);
                // An event happens once, and may be dated between the epochs.
                List<String> otherwise = name.equals(InputLayers.EVENTS.name())
                        ? List.of(stated.isEmpty() ? labels.values().iterator().next() : stated)
                        : List.copyOf(labels.values());
                for (String epoch : labels.containsKey(stated) ? List.of(labels.get(stated)) : otherwise) {
                    rows.add(row.rowNumber()).set(Features.ORIGIN, origin).set(Features.GEOMETRY, row.geometry());
                    columns.forEach(column -> rows.set(column, row.value(column)));
                    rows.set(EPOCH, epoch);
                }
            });
        });
    }
}
