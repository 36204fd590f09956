package org.osnowa.app.importer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.app.files.TextFile;
import org.osnowa.app.gama.GamaFile;
import org.osnowa.app.geopackage.GeoPackageWriter;
import org.osnowa.app.geopackage.Srs;
import org.osnowa.app.importer.ImportCodes.ColumnsUnused;
import org.osnowa.app.importer.ImportCodes.CoordinatesKept;
import org.osnowa.app.importer.ImportCodes.GeopackageAlready;
import org.osnowa.app.importer.ImportCodes.HeaderGuessed;
import org.osnowa.app.importer.ImportCodes.ImportCrsDiffers;
import org.osnowa.app.importer.ImportCodes.Imported;
import org.osnowa.app.importer.ImportCodes.NoControlMarked;
import org.osnowa.app.importer.ImportCodes.NothingToImport;
import org.osnowa.app.importer.ImportCodes.ReductionsMixed;
import org.osnowa.app.importer.ImportCodes.TableEmpty;
import org.osnowa.app.importer.ImportCodes.Workbook;
import org.osnowa.app.job.Input;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.network.Position;
import org.osnowa.process.grid.Grid;
import org.osnowa.process.input.ObservationsLayer;
import org.osnowa.process.input.PointsLayer;
import org.osnowa.process.table.Features;
import org.osnowa.process.table.Row;
import org.osnowa.process.table.Rows;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.table.Table;

/** Turns what users have into a survey GeoPackage, or adds it to one. Each file is known by its content. */
public final class Importer {
    /** Coordinates that differ by more from those in the file are reported. */
    private static final double SAME = 1e-3;

    private final Path output;
    private final Existing existing;
    private final Srs srs;
    private final Intake intake;
    private final Set<Boolean> reducedAlready = new HashSet<>();

    private Importer(Path output, ImportOptions options) {
        this.output = output;
        existing = Existing.in(output);
        Optional<Srs> named = Optional.of(options.need(ImportOptions.Key.CRS))
                .filter(crs -> !crs.isEmpty())
                .map(Srs::named);
        if (named.isPresent()
                && existing.srs().isPresent()
                && !named.get().isSameAs(existing.srs().get())) {
            throw new BadInputException(new ImportCrsDiffers(
                    output, existing.srs().get().name(), named.get().name()));
        }
        srs = existing.srs().or(() -> named).orElse(Srs.LOCAL);
        Grid grid = srs.text().isEmpty() ? Grid.LOCAL : Grid.ofText(srs.text());
        intake = new Intake(options, grid, existing.setups());
        grid.requireSurveyable("points", intake.findings::add);
        if (existing.allObservations().findAny().isPresent()) {
            reducedAlready.add(existing.fromGama());
        }
    }

    /** Imports the files, all or none, and returns what there is to say. */
    public static List<Finding> run(List<Path> files, Path output, ImportOptions options) {
        GeoPackageWriter.requireWritable(output);
        var importer = new Importer(output, options);
        files.forEach(file -> importer.read(TextFile.read(file)));
        importer.write();
        return importer.intake.findings;
    }

    private void read(TextFile file) {
        int before = intake.rows("observations").size();
        String start = file.start();
        if (start.startsWith("PK\u0003\u0004")
                || start.startsWith("\u00d0\u00cf")
                || start.startsWith("SQLite format")) {
            throw new BadInputException(
                    start.startsWith("SQL") ? new GeopackageAlready(file.name()) : new Workbook(file.name()));
        }
        boolean gama = GamaFile.isXml(file);
        if (gama) {
            readGama(GamaFile.read(file), file.name());
        } else if (GsiFile.recognises(start)) {
            new GsiFile(file.name(), intake).read(instrumentText(file));
        } else if (SdrFile.recognises(start)) {
            new SdrFile(file.name(), intake).read(instrumentText(file));
        } else {
            readTable(CodePage.sheet(file, encoding(file)));
        }
        if (intake.rows("observations").size() > before && reducedAlready.add(gama) && reducedAlready.size() > 1) {
            intake.findings.add(Finding.of(new ReductionsMixed()));
        }
    }

    private String encoding(TextFile file) {
        boolean plain = IntStream.range(0, file.bytes().length).allMatch(i -> file.bytes()[i] > 0);
        return plain ? intake.options.get(ImportOptions.Key.ENCODING) : intake.options.need(ImportOptions.Key.ENCODING);
    }

    /** Instruments write ASCII; only their notes are in some code page, and nothing is taken from those. */
    private String instrumentText(TextFile file) {
        String encoding = encoding(file);
        return file.unicode()
                .orElseGet(
                        () -> new String(file.bytes(), file.charset(encoding.isEmpty() ? "windows-1250" : encoding)));
    }

    private void readTable(Sheet sheet) {
        var cells = new Cells(sheet, intake.options);
        var measurements = new ObservationsTable(cells, intake);
        if (sheet.lines().isEmpty()) {
            throw new BadInputException(new TableEmpty(sheet.name()));
        }
        switch (TableKind.of(sheet.headings()).orElseThrow()) {
            case POINTS -> new PointsTable(sheet.name(), cells, intake).read();
            case OBSERVATIONS -> measurements.readObservations();
            case FIELD_BOOK -> measurements.readFieldBook();
            case VECTORS -> measurements.readVectors();
            case COVARIANCE -> measurements.readCovariance();
            case EVENTS -> measurements.readEvents();
        }
        if (sheet.guessedHeader()) {
            intake.findings.add(Finding.of(new HeaderGuessed(sheet.name(), cells.has("height"))));
        }
        if (!cells.unused().isEmpty()) {
            intake.findings.add(Finding.of(new ColumnsUnused(sheet.name(), cells.unused())));
        }
    }

    /** Set-ups and labels are the file's own, so they are made unique among the files. */
    private void readGama(GamaFile gama, String name) {
        Map<String, String> setups = new HashMap<>();
        String prefix = intake.newSetup() + ".";
        gama.layers().forEach((layer, features) -> {
            var table = new Table(layer, features);
            table.forEach(row -> {
                Entry entry = Entry.at(name, row.rowNumber());
                table.attributeNames().stream()
                        .filter(column -> !column.equals(Features.ORIGIN))
                        .forEach(column -> entry.with(column, row.value(column)));
                entry.values()
                        .replaceAll((column, value) -> column.startsWith("label")
                                ? prefix + value
                                : column.equals("setup")
                                        ? setups.computeIfAbsent(value.toString(), key -> intake.newSetup())
                                        : value);
                if (layer.equals("points")) {
                    intake.addPoint(entry);
                } else {
                    intake.addObservation(layer, entry);
                }
            });
        });
        intake.settings.putAll(gama.settings());
        intake.findings.addAll(gama.findings());
    }

    private void write() {
        Map<String, List<Entry>> relabelled = new Epochs(intake, existing, output).settle();
        List<Entry> points = intake.allPoints(existing.points().keySet());
        intake.layers.values().removeIf(List::isEmpty);
        if (points.isEmpty() && intake.layers.isEmpty()) {
            throw new BadInputException(new NothingToImport());
        }
        check(points);
        List<Entry> added = new ArrayList<>();
        List<Entry> completed = new ArrayList<>();
        sortPoints(points, added, completed);
        draw(points);
        GeoPackageWriter.write(output, writer -> {
            writer.append("points", SurveyLayers.features("points", added, false), srs);
            writer.update("points", SurveyLayers.features("points", completed, false));
            for (Map.Entry<String, List<Entry>> layer : relabelled.entrySet()) {
                writer.update(layer.getKey(), SurveyLayers.features(layer.getKey(), layer.getValue(), false));
            }
            for (Map.Entry<String, List<Entry>> layer : intake.layers.entrySet()) {
                writer.append(layer.getKey(), SurveyLayers.features(layer.getKey(), layer.getValue(), false), srs);
            }
            if (!intake.settings.isEmpty() && !reducedAlready.contains(false) && !existing.fromGama()) {
                var rows = new Rows(Input.SETTINGS);
                intake.settings.forEach((option, value) ->
                        rows.add(rows.size() + 1).set("option", option).set("value", Spelling.text(value)));
                writer.append(Input.SETTINGS, rows.features(""), srs);
            }
        });
        intake.findings.addAll(intake.options.idle());
        int observations =
                intake.rows("observations").size() + intake.rows("vectors").size();
        intake.findings.add(0, Finding.of(new Imported(added.size(), observations, output)));
        if (existing.points().isEmpty()
                && points.stream()
                        .allMatch(point -> (point.text("role") + point.text("height_role")).matches("(new)*"))) {
            intake.findings.add(Finding.of(new NoControlMarked()));
        }
    }

    /** Reads the measurements as an analysis will, so that a bad row is named now, by its line in the user's own file. */
    private void check(List<Entry> points) {
        Set<String> ids = points.stream().map(point -> point.text("id")).collect(Collectors.toSet());
        var reader = new ObservationsLayer(ids, label -> label, new ObservationsLayer.Levelling(1, 1));
        BiFunction<String, List<Entry>, Table> table =
                (layer, entries) -> new Table(layer, SurveyLayers.features(layer, entries, true));
        // A plan has no values yet.
        List<Entry> observations = intake.layers.getOrDefault("observations", List.of());
        if (observations.stream().anyMatch(entry -> entry.values().containsKey("value"))) {
            reader.readObservations(table.apply("observations", observations));
        }
        reader.readVectors(table.apply("vectors", intake.layers.getOrDefault("vectors", List.of())));
        reader.books(intake.findings::add);
        new PointsLayer(table.apply("points", points), intake.grid, label -> label, finding -> {});
    }

    /** A point that the file has stays as it is, unless it had no coordinates and now gets some. */
    private void sortPoints(List<Entry> points, List<Entry> added, List<Entry> completed) {
        List<String> differing = new ArrayList<>();
        for (Entry point : points) {
            String id = point.text("id");
            Row row = existing.points().get(id);
            Position known = existing.position(id, intake.grid);
            Position given = point.position();
            if (row == null || !List.of("", row.text("epoch")).contains(point.text("epoch"))) {
                added.add(point);
            } else if (!known.hasPlane() && !known.hasHeight() && (given.hasPlane() || given.hasHeight())) {
                completed.add(new Entry(point.origin(), row.rowNumber(), point.values()));
            } else if (given.planeDistance(known) > SAME || Math.abs(given.height() - known.height()) > SAME) {
                differing.add(id);
            }
        }
        if (!differing.isEmpty()) {
            intake.findings.add(Finding.of(new CoordinatesKept(PointIds.of(differing))));
        }
    }

    private void draw(List<Entry> points) {
        Map<String, Position> places = new HashMap<>();
        for (Entry point : points) {
            Position known = existing.position(point.text("id"), intake.grid);
            places.putIfAbsent(point.text("id"), known.hasPlane() ? known : point.position());
            point.with(Features.GEOMETRY, intake.grid.point(point.position()));
        }
        for (Entry observation : intake.layers.getOrDefault("observations", List.of())) {
            List<Position> line = Stream.of("backsight", "station", "target")
                    .map(observation::text)
                    .filter(id -> !id.isEmpty())
                    .distinct()
                    .map(id -> places.getOrDefault(id, Position.UNKNOWN))
                    .toList();
            observation.with(Features.GEOMETRY, line.size() < 2 ? null : intake.grid.line(line));
        }
    }
}
