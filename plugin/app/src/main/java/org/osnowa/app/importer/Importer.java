package org.osnowa.app.importer;

import static org.osnowa.process.schema.Column.*;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.osnowa.app.files.Destination;
import org.osnowa.app.geopackage.GeoPackageWriter;
import org.osnowa.app.geopackage.Srs;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.ImportCodes.GeopackageAlready;
import org.osnowa.app.intake.ImportCodes.ImportCrsDiffers;
import org.osnowa.app.intake.ImportCodes.ImportIntoItself;
import org.osnowa.app.intake.ImportCodes.Imported;
import org.osnowa.app.intake.ImportCodes.NoControlMarked;
import org.osnowa.app.intake.ImportCodes.NothingToImport;
import org.osnowa.app.intake.ImportCodes.PointsUnlisted;
import org.osnowa.app.intake.ImportCodes.ReductionsMixed;
import org.osnowa.app.intake.ImportOptions;
import org.osnowa.app.intake.Intake;
import org.osnowa.app.job.Input;
import org.osnowa.app.job.Tool;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.Findings;
import org.osnowa.process.grid.Grid;
import org.osnowa.process.input.ObservationsLayer;
import org.osnowa.process.input.PointsLayer;
import org.osnowa.process.schema.InputLayers;
import org.osnowa.process.schema.Layer;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.table.Table;
import org.osnowa.process.words.Wording;

/** Turns a user's files into a survey, which goes into a new or existing GeoPackage, or straight into an analysis. */
public final class Importer {
    private final ExistingSurvey existing;
    private final Intake intake;
    private final Points points;
    private final PointUpdates updates;
    private final Map<Layer<?>, List<Entry>> relabelled;

    /** This holds true once there are observations from Gama, which are reduced already, and false once there are others. */
    private final Set<Boolean> reducedAlready = new HashSet<>();

    /** @param epochPerFile whether a file that names no epoch is one by itself */
    private Importer(
            List<Path> files, ExistingSurvey existing, Path output, ImportOptions options, boolean epochPerFile) {
        this.existing = existing;
        List<SourceFile> sources =
                files.stream().map(file -> SourceFile.open(file, options)).toList();
        Srs srs = srs(sources, output, options);
        List<Path> epochs = epochPerFile ? files : List.of();
        Intake first = read(sources, new Intake(options, srs, existing.setups(), false), epochs);
        intake = first.lengths.needsFeet()
                ? read(sources, new Intake(options, srs, existing.setups(), true), epochs)
                : first;
        intake.lengths.report(srs.name(), intake);

        points = new Points(intake, existing);
        var roles = new GivenRoles(intake, points.listed);
        roles.giveRole(intake.listedPoints().stream());
        Spellings.matchPadded(intake, points.known());
        new Sections(intake, points.known()).join();
        relabelled = new Epochs(intake, existing, output).settle();
        RobotRounds.group(intake);
        new Placeholders(intake, points.positions()).remove();
        if (points.listed.isEmpty()) {
            roles.giveRole(intake.mentioned.typed());
        }
        roles.holdBacksights(existing.points().isEmpty());
        Misclosures.report(intake, points.benchmarks());
        updates = points.gather();
        if (points.all.isEmpty() && intake.layers().isEmpty()) {
            throw new BadInputException(new NothingToImport());
        }
        check();
        points.draw();
    }

    /** Returns the CRS of the output, or else the one that the user named, or else the first projected one of a file. */
    private Srs srs(List<SourceFile> sources, Path output, ImportOptions options) {
        String crs = options.need(ImportOptions.CRS);
        if (crs.isEmpty()) {
            Stream<Srs> stated = sources.stream()
                    .map(SourceFile::srs)
                    .filter(srs -> !srs.text().isEmpty());
            Stream<Srs> projected = stated.filter(srs -> Grid.ofText(srs.text()).isProjected());
            return existing.srs().or(projected::findFirst).orElse(Srs.LOCAL);
        }
        Srs named = Srs.named(crs);
        if (existing.srs().isPresent() && !named.isSameAs(existing.srs().get())) {
            throw new BadInputException(
                    new ImportCrsDiffers(output, existing.srs().get().name(), named.name()));
        }
        return existing.srs().orElse(named);
    }

    /** @param epochs the files, if each is an epoch */
    private Intake read(List<SourceFile> sources, Intake into, List<Path> epochs) {
        into.grid.requireSurveyable(InputLayers.POINTS.name(), into);
        existing.allObservations().findAny().ifPresent(any -> reducedAlready.add(existing.fromGama()));
        var series = new EpochsFromFileNames(into, epochs);
        for (int i = 0; i < sources.size(); i++) {
            SourceFile source = sources.get(i);
            int before = into.rows(InputLayers.OBSERVATIONS).size();
            series.read(i, () -> source.reader().accept(into));
            if (into.rows(InputLayers.OBSERVATIONS).size() > before) {
                reducedAlready.add(source.gama());
            }
        }
        series.finish();
        if (reducedAlready.size() > 1) {
            into.say(new ReductionsMixed());
        }
        return into;
    }

    /** Imports all the files or none of them, and returns the findings. */
    public static List<Finding> run(List<Path> files, Path output, ImportOptions options, Wording wording) {
        GeoPackageWriter.requireWritable(output);
        for (Path file : files) {
            if (Destination.isSameFile(file, output)) {
                throw new BadInputException(new ImportIntoItself(output));
            }
        }
        List<Finding> findings = new ArrayList<>();
        // What is added depends on what is there, so the output stays locked from the reading to the writing.
        GeoPackageWriter.write(output, wording, writer -> {
            findings.clear();
            findings.addAll(
                    new Importer(files, ExistingSurvey.in(output), output, options, false).write(writer, output));
        });
        return findings;
    }

    /** Reads the files as the input of an analysis, whose findings then name the lines of those files. */
    static Input read(List<Path> files, ImportOptions options, Tool analysis) {
        for (Path file : files) {
            if (Destination.isSqlite(file)
                    && ExistingSurvey.in(file).allObservations().findAny().isPresent()) {
                throw new BadInputException(new GeopackageAlready(String.valueOf(file.getFileName())));
            }
        }
        boolean epochPerFile = analysis.files().filePerEpoch();
        var importer = new Importer(files, ExistingSurvey.NOTHING, files.get(0), options, epochPerFile);
        Intake intake = importer.intake;
        Map<Layer<?>, List<Entry>> entries = new LinkedHashMap<>(Map.of(InputLayers.POINTS, importer.points.all));
        entries.putAll(intake.layers());
        entries.keySet().removeIf(layer -> !analysis.inputLayers().contains(layer.name()));
        Map<String, SimpleFeatureCollection> layers = new LinkedHashMap<>();
        entries.forEach(
                (layer, rows) -> layers.put(layer.name(), SurveyLayers.features(layer, rows, true, intake.srs)));
        List<Finding> findings = new ArrayList<>(intake.findings());
        // The analysis reports on the control itself.
        findings.removeIf(finding -> finding.statement() instanceof PointsUnlisted
                || (finding.statement() instanceof NoControlMarked && epochPerFile));
        List<String> names =
                files.stream().map(file -> String.valueOf(file.getFileName())).toList();
        return Input.of(names, layers, importer.settings(), intake.srs, options.flags(), findings);
    }

    /** The options that a file implies hold only if no other kind of observation came with it. The order of epochs always holds. */
    private Map<String, Object> settings() {
        Map<String, Object> implied = new LinkedHashMap<>(intake.impliedOptions());
        if (reducedAlready.contains(false) || !intake.levelledLines().isEmpty()) {
            implied.keySet().retainAll(Set.of("epochs"));
        }
        return implied;
    }

    private List<Finding> write(GeoPackageWriter writer, Path output) throws SQLException {
        Srs srs = intake.srs;
        writer.append(InputLayers.POINTS.name(), SurveyLayers.features(InputLayers.POINTS, updates.added()), srs);
        writer.update(InputLayers.POINTS.name(), SurveyLayers.features(InputLayers.POINTS, updates.changed()));
        for (Map.Entry<Layer<?>, List<Entry>> layer : relabelled.entrySet()) {
            writer.update(layer.getKey().name(), SurveyLayers.features(layer.getKey(), layer.getValue()));
        }
        for (Map.Entry<Layer<?>, List<Entry>> layer : intake.layers().entrySet()) {
            writer.append(layer.getKey().name(), SurveyLayers.features(layer.getKey(), layer.getValue()), srs);
        }
        Map<String, Object> settings = settings();
        if (!settings.isEmpty() && existing.settings().isEmpty()) {
            var rows = InputLayers.SETTINGS.emptyRows();
            settings.forEach((option, value) ->
                    rows.add(rows.size() + 1).set(OPTION, option).set(VALUE, Spelling.text(value)));
            writer.append(InputLayers.SETTINGS.name(), rows.features(""), srs);
        }
        int added = (int)
                updates.added().stream().map(point -> point.text(ID)).distinct().count();
        List<Finding> findings = new ArrayList<>(intake.findings());
        findings.add(0, Finding.of(new Imported(added, intake.measurements().size(), output)));
        return findings;
    }

    /** Reads the measurements as an analysis will, so that a bad row is named now, by its line in the user's own file. */
    private void check() {
        Set<String> ids = points.all.stream().map(point -> point.text(ID)).collect(Collectors.toSet());
        var reader = new ObservationsLayer(ids, label -> label, new ObservationsLayer.Levelling(1, 1));
        BiFunction<Layer<?>, List<Entry>, Table> table =
                (layer, entries) -> new Table(layer.name(), SurveyLayers.features(layer, entries, true, Srs.LOCAL));
        // A plan has no values yet.
        List<Entry> observations = intake.rows(InputLayers.OBSERVATIONS);
        if (observations.stream().anyMatch(entry -> entry.has(VALUE))) {
            reader.readObservations(table.apply(InputLayers.OBSERVATIONS, observations));
        }
        reader.readVectors(table.apply(InputLayers.VECTORS, intake.rows(InputLayers.VECTORS)));
        reader.books(intake);
        new PointsLayer(table.apply(InputLayers.POINTS, points.all), intake.grid, label -> label, Findings.IGNORED);
    }
}
