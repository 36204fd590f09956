package org.osnowa.app.intake;

import static org.osnowa.process.schema.Column.*;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.app.geopackage.Srs;
import org.osnowa.app.intake.ImportCodes.DegreesConverted;
import org.osnowa.app.intake.ImportCodes.DegreesOldDatum;
import org.osnowa.app.intake.ImportCodes.DegreesOutside;
import org.osnowa.app.intake.ImportCodes.FilesRead;
import org.osnowa.app.intake.ImportCodes.GridNeeded;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.network.Earth;
import org.osnowa.core.network.Position;
import org.osnowa.process.grid.Grid;
import org.osnowa.process.grid.Projection;
import org.osnowa.process.input.InputCodes.DuplicatePoint;
import org.osnowa.process.schema.InputLayers;
import org.osnowa.process.schema.Layer;

/** Gathers everything that the files of one import hold, before anything is written. */
public final class Intake implements Findings {
    /** A projection that changes lengths by more than this fraction is not meant for the place. */
    private static final double FAR_OFF = 0.01;

    public final ImportOptions options;
    public final Srs srs;
    public final Grid grid;
    public final Lengths lengths;
    public final MentionedPoints mentioned = new MentionedPoints();

    private final List<Finding> findings = new ArrayList<>();
    private final Map<String, Object> impliedOptions = new LinkedHashMap<>();
    private final Map<List<String>, Entry> listedByIdAndEpoch = new LinkedHashMap<>();
    private final Map<Layer<?>, List<Entry>> layers = new LinkedHashMap<>();
    private final List<LevelRun.Line> levelledLines = new ArrayList<>();
    private final Set<String> filesWithPaddedIds = new HashSet<>();
    private final Set<String> instrumentFiles = new HashSet<>();
    private final Map<String, Tally> tallies = new LinkedHashMap<>();

    /** Numbers the set-ups of all files, so that none shares its orientation with another. */
    private int setups;

    private @Nullable Projection projection;

    public Intake(ImportOptions options, Srs srs, int setupsSoFar, boolean inGridUnit) {
        this.options = options;
        this.srs = srs;
        grid = srs.text().isEmpty() ? Grid.LOCAL : Grid.ofText(srs.text());
        setups = setupsSoFar;
        lengths = new Lengths(options, grid, inGridUnit);
    }

    public String newSetup() {
        return String.valueOf(++setups);
    }

    /** Adds a row to a layer other than the points, and notes the points that it names. */
    public void add(Layer<?> layer, Entry row) {
        rowsOf(layer).add(row);
        row.ends().forEach(id -> mentioned.note(id, Position.UNKNOWN, "", row));
    }

    public List<Entry> rows(Layer<?> layer) {
        return Collections.unmodifiableList(rowsOf(layer));
    }

    private List<Entry> rowsOf(Layer<?> layer) {
        return layers.computeIfAbsent(layer, key -> new ArrayList<>());
    }

    /** Returns the layers that have rows, except the points. They are in the order in which they were first used. */
    public Map<Layer<?>, List<Entry>> layers() {
        Map<Layer<?>, List<Entry>> filled = new LinkedHashMap<>();
        layers.forEach((layer, rows) -> filled.put(layer, Collections.unmodifiableList(rows)));
        filled.values().removeIf(List::isEmpty);
        return filled;
    }

    /** Returns the observations and the vectors. */
    public List<Entry> measurements() {
        return Stream.concat(rows(InputLayers.OBSERVATIONS).stream(), rows(InputLayers.VECTORS).stream())
                .toList();
    }

    /** Returns the ids that the measurements name. */
    public Set<String> observedIds() {
        return measurements().stream().flatMap(row -> row.ends().stream()).collect(Collectors.toSet());
    }

    /** Keeps a levelled line, which becomes sections once it is known which of its points matter. */
    void addLevelledLine(LevelRun.Line line) {
        levelledLines.add(line);
    }

    public List<LevelRun.Line> levelledLines() {
        return Collections.unmodifiableList(levelledLines);
    }

    /** Gives each point of the levelled lines the id that follows from its old one and its line in the file. */
    public void renameLevelledPoints(BiFunction<String, Entry, String> newId) {
        levelledLines.replaceAll(line -> line.renamed(newId));
    }

    /** Notes the value that a file implies for an option of the analyses. */
    public void imply(String option, Object value) {
        impliedOptions.put(option, value);
    }

    public Map<String, Object> impliedOptions() {
        return Collections.unmodifiableMap(impliedOptions);
    }

    /** Notes that a file's format fills ids up with zeros, so that 12 may stand for 0012. */
    public void markPaddedIds(String file) {
        filesWithPaddedIds.add(file);
    }

    public boolean hasPaddedIds(String file) {
        return filesWithPaddedIds.contains(file);
    }

    /** Notes that an instrument wrote a file, so that its new points are not expected in a list. */
    public void markInstrumentFile(String file) {
        instrumentFiles.add(file);
    }

    public boolean isInstrumentFile(String file) {
        return instrumentFiles.contains(file);
    }

    public Tally tally(String file) {
        return tallies.computeIfAbsent(file, Tally::new);
    }

    /** Records that a line could not be used after all. */
    public void leaveOut(Entry entry) {
        tally(entry.file()).count(entry.line(), Tally.Use.LEFT_OUT);
    }

    @Override
    public void add(Finding finding) {
        findings.add(finding);
    }

    public void sayOnce(Statement statement) {
        if (findings.stream().noneMatch(finding -> finding.statement().equals(statement))) {
            say(statement);
        }
    }

    /** Refuses a file that has no meaning in a local grid. */
    public void requireGrid(String file) {
        if (!grid.isProjected()) {
            throw new BadInputException(new GridNeeded(file));
        }
    }

    /** Projects a longitude and a latitude in degrees, which are taken to be on the grid's datum. */
    public Position geographic(double longitude, double latitude, double height, Entry where) {
        requireGrid(where.file());
        Position at = projection().project(longitude, latitude, height);
        if (site(at).filter(site -> Math.abs(site.scale() - 1) < FAR_OFF).isEmpty() || Math.abs(latitude) > 90) {
            throw new BadInputException(where.place(), new DegreesOutside(latitude, longitude, grid.name()));
        }
        String file = where.file();
        String datum = projection().datum();
        sayOnce(projection().isGeocentric() ? new DegreesConverted(file, datum) : new DegreesOldDatum(file, datum));
        return at;
    }

    /** Returns nothing for a position that the projection cannot take back to the ellipsoid. */
    public Optional<Earth.Site> site(Position at) {
        return Optional.ofNullable(projection().earth.at(at.east(), at.north()));
    }

    private Projection projection() {
        if (projection == null) {
            projection = new Projection(grid);
        }
        return projection;
    }

    /** Adds an instrument's geocentric vector if it has both ends, all components and their variances. */
    public boolean addVector(Entry vector) {
        boolean whole = vector.ends().size() == 2
                && Stream.of("x", "y", "z")
                        .allMatch(axis -> Double.isFinite(vector.number("d_" + axis))
                                && vector.number("cov_" + axis + axis + "_mm2") > 0);
        if (whole) {
            requireGrid(vector.file());
            add(InputLayers.VECTORS, vector);
        }
        return whole;
    }

    /** Adds a row of a list. Rows from different files that agree are merged, and any other repeated id is refused. */
    public void addPoint(Entry point) {
        Entry earlier = listedByIdAndEpoch.putIfAbsent(List.of(point.text(ID), point.text(EPOCH)), point);
        if (earlier == null) {
            return;
        }
        if (earlier.file().equals(point.file()) || earlier.contradicts(point)) {
            throw new BadInputException(
                    point.place(), new DuplicatePoint(PointIds.of(point.text(ID)), earlier.place()));
        }
        point.forEach(earlier::with);
    }

    /** Returns the rows of all lists of points. */
    public List<Entry> listedPoints() {
        return List.copyOf(listedByIdAndEpoch.values());
    }

    /** Removes the listed points and returns them, so that they can be given an epoch and added again. */
    public List<Entry> takeListedPoints() {
        List<Entry> taken = listedPoints();
        listedByIdAndEpoch.clear();
        return taken;
    }

    /** Returns what became of the lines of each file, then all other findings, and last the options that were not needed. */
    public List<Finding> findings() {
        List<Finding> all = new ArrayList<>();
        if (!tallies.isEmpty()) {
            all.add(Finding.of(
                    new FilesRead(tallies.values().stream().map(Tally::summary).toList())));
        }
        tallies.values().forEach(tally -> tally.reportOmissions(all::add));
        all.addAll(findings);
        all.addAll(options.unused());
        return all;
    }
}
