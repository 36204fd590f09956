package org.osnowa.app.intake;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.network.Earth;
import org.osnowa.core.network.Position;
import org.osnowa.process.grid.Grid;
import org.osnowa.process.grid.Projection;
import org.osnowa.process.input.InputCodes.DuplicatePoint;

/** All that the files of one import hold, gathered before anything is written. */
public final class Intake {
    /** An instrument's repeated coordinates for one id that differ by more are probably two points. */
    public static final double SAME_POINT = 0.2;

    /** A projection that changes lengths by more is not meant for the place. */
    private static final double FAR_OFF = 0.01;

    public final ImportOptions options;
    public final Srs srs;
    public final Grid grid;
    public final Lengths lengths;
    public final List<Finding> findings = new ArrayList<>();
    public final Map<String, Object> settings = new LinkedHashMap<>();

    /** The rows of points tables, by id and epoch. */
    public final Map<List<String>, Entry> points = new LinkedHashMap<>();

    /** The rows of the other layers, by layer. */
    public final Map<String, List<Entry>> layers = new LinkedHashMap<>();

    /** Points that were only met on the way: in an observation, or as an instrument's own coordinates. */
    public final Map<String, Entry> mentioned = new LinkedHashMap<>();

    /** Those of them that were typed into an instrument, and not computed by it. */
    public final Set<String> keyed = new HashSet<>();

    /** The stations whose first coordinates came with their own record. */
    public final Set<String> typedStations = new HashSet<>();

    /** By id, the other places that instruments gave for a point. */
    public final Map<String, Set<Position>> otherPlaces = new HashMap<>();

    /** Levelled lines, which become sections once it is known which of their points matter. */
    public final List<LevelRun.Line> levelled = new ArrayList<>();

    /** The files whose format fills ids up with zeros, so that 12 may stand for 0012. */
    public final Set<String> padded = new HashSet<>();

    /** The files that instruments wrote, whose new points nobody expects in a list. */
    public final Set<String> fromInstruments = new HashSet<>();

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

    public List<Entry> rows(String layer) {
        return layers.computeIfAbsent(layer, name -> new ArrayList<>());
    }

    public Tally tally(String file) {
        return tallies.computeIfAbsent(file, Tally::new);
    }

    /** Says that nothing could be made of a line after all. */
    public void leaveOut(Entry entry) {
        tally(entry.origin().name()).count(entry.line(), Tally.Use.LEFT);
    }

    public void say(Statement statement) {
        findings.add(Finding.of(statement));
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

    /** The place of a longitude and a latitude, in degrees, which are taken to be on the grid's own datum. */
    public Position geographic(double longitude, double latitude, double height, Entry where) {
        requireGrid(where.origin().name());
        Position at = projection().project(longitude, latitude, height);
        if (site(at).filter(site -> Math.abs(site.scale() - 1) < FAR_OFF).isEmpty() || Math.abs(latitude) > 90) {
            throw new BadInputException(where.place(), new DegreesOutside(latitude, longitude, grid.name()));
        }
        String file = where.origin().name();
        sayOnce(
                projection().isGeocentric()
                        ? new DegreesConverted(file, projection().datum())
                        : new DegreesOldDatum(file, projection().datum()));
        return at;
    }

    /** Empty off the map. */
    public Optional<Earth.Site> site(Position at) {
        return Optional.ofNullable(projection().earth.at(at.east(), at.north()));
    }

    private Projection projection() {
        if (projection == null) {
            projection = new Projection(grid);
        }
        return projection;
    }

    /** Adds an instrument's geocentric vector, if it is whole. */
    public boolean addVector(Entry vector) {
        boolean whole = vector.ends().size() == 2
                && Stream.of("x", "y", "z")
                        .allMatch(axis -> Double.isFinite(vector.number("d_" + axis))
                                && vector.number("cov_" + axis + axis + "_mm2") > 0);
        if (whole) {
            requireGrid(vector.origin().name());
            addObservation("vectors", vector);
        }
        return whole;
    }

    /** A point that several files list alike is one point. */
    public void addPoint(Entry point) {
        Entry earlier = points.putIfAbsent(List.of(point.text("id"), point.text("epoch")), point);
        if (earlier == null) {
            return;
        }
        if (earlier.origin().equals(point.origin())
                || point.values().entrySet().stream()
                        .anyMatch(value -> !earlier.values()
                                .getOrDefault(value.getKey(), value.getValue())
                                .equals(value.getValue()))) {
            throw new BadInputException(
                    point.place(), new DuplicatePoint(PointIds.of(point.text("id")), earlier.place()));
        }
        earlier.values().putAll(point.values());
    }

    /** Notes a point. Its first code and coordinates are kept, but for a height of zero, which often stands for none. */
    public Entry mention(String id, Position at, String code, Entry where) {
        Entry point = mentioned.computeIfAbsent(id, key -> where.blank().with("id", id));
        if (point.text("code").isEmpty()) {
            point.with("code", code);
        }
        boolean whole = !Double.isNaN(at.east() + at.north());
        if (whole && at.planeDistance(point.position()) > SAME_POINT) {
            otherPlaces.computeIfAbsent(id, key -> new HashSet<>()).add(at);
            return point;
        }
        if (whole && !point.position().hasPlane()) {
            point.with("east", at.east()).with("north", at.north());
        }
        return Math.abs(point.number("height")) > 0 ? point : point.with("height", at.height());
    }

    public void addObservation(String layer, Entry observation) {
        rows(layer).add(observation);
        observation.ends().forEach(id -> mention(id, Position.UNKNOWN, "", observation));
    }

    /** The rows of the layers that hold measurements. */
    public List<Entry> measurements() {
        return Stream.of("observations", "vectors")
                .flatMap(layer -> layers.getOrDefault(layer, List.<Entry>of()).stream())
                .toList();
    }

    /** What became of the lines of all files. */
    public List<Finding> accounts() {
        return tallies.isEmpty()
                ? List.of()
                : Stream.concat(
                                Stream.of(Finding.of(new FilesRead(tallies.values().stream()
                                        .map(Tally::summary)
                                        .toList()))),
                                tallies.values().stream().flatMap(tally -> tally.omissions().stream()))
                        .toList();
    }
}
