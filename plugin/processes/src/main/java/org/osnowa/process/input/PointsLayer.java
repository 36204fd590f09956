package org.osnowa.process.input;

import static org.osnowa.process.schema.Column.*;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Monitoring;
import org.osnowa.core.network.Point;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Role;
import org.osnowa.core.network.Source;
import org.osnowa.core.network.Unit;
import org.osnowa.process.grid.Grid;
import org.osnowa.process.input.InputCodes.DuplicatePoint;
import org.osnowa.process.input.InputCodes.GeometryDiffers;
import org.osnowa.process.input.InputCodes.HalfAPosition;
import org.osnowa.process.input.InputCodes.NegativeValue;
import org.osnowa.process.input.InputCodes.NotAPoint;
import org.osnowa.process.input.InputCodes.OptionNamesUnknown;
import org.osnowa.process.input.InputCodes.PointTooFar;
import org.osnowa.process.schema.InputLayers;
import org.osnowa.process.table.Row;
import org.osnowa.process.table.Table;
import org.osnowa.process.table.Vocabulary;
import org.osnowa.process.words.OptionKey;

/** The points layer. A row with an epoch describes the point in that epoch; other rows serve every epoch. */
public final class PointsLayer {
    /** A geometry and its columns that differ by fewer metres than this differ only by rounding. */
    private static final double SAME = 1e-3;

    /**
     * A row.
     *
     * @param sigmas in metres, NaN where not given
     * @param statesHeightRole whether the height's role was stated, and not just inherited
     * @param statesMonitoring whether the monitoring column was filled in
     * @param recorded the given coordinates whose role is check; the point itself is then a new one
     */
    public record Entry(
            Point point,
            String epoch,
            Position sigmas,
            boolean statesHeightRole,
            boolean statesMonitoring,
            Source source,
            Set<Axis> unobserved,
            Set<Axis> recorded) {
        String id() {
            return point.id();
        }

        boolean hasSigmas() {
            return sigmas.hasPlane() || sigmas.hasHeight();
        }

        BadInputException error(Statement.BadInput complaint) {
            return new BadInputException(source.place(), complaint);
        }

        Entry with(Point other) {
            return new Entry(other, epoch, sigmas, statesHeightRole, statesMonitoring, source, unobserved, recorded);
        }
    }

    /** The rows by id, and then by epoch. */
    private final Map<String, Map<String, Entry>> entries = new LinkedHashMap<>();

    /** What the surveyor called each point's kind, by id. */
    public final Map<String, String> codes = new HashMap<>();

    /** The accuracy groups that are stated, by id. */
    public final Map<String, Integer> groups = new HashMap<>();

    private final Set<String> epochs = new HashSet<>();
    private final Map<Boolean, Boolean> varying = new HashMap<>();
    private final List<String> conflicting = new ArrayList<>();

    public PointsLayer(Table table, Grid grid, UnaryOperator<String> epochLabels, Findings findings) {
        table.requiring(InputLayers.POINTS.required()).forEach(row -> {
            Entry entry = read(row, grid, epochLabels.apply(row.text(EPOCH)));
            Entry other = entries.computeIfAbsent(entry.id(), id -> new LinkedHashMap<>(2))
                    .put(entry.epoch, entry);
            if (other != null) {
                throw row.error(new DuplicatePoint(PointIds.of(entry.id()), other.source.place()));
            }
            epochs.add(entry.epoch);
            row.choice(ACCURACY_GROUP, Vocabulary.ACCURACY_GROUPS)
                    .ifPresent(group -> groups.putIfAbsent(entry.id(), group));
            if (!row.text(CODE).isEmpty()) {
                codes.putIfAbsent(entry.id(), row.text(CODE));
            }
        });
        findings.sayOfPoints(conflicting, GeometryDiffers::new);
    }

    private Entry read(Row row, Grid grid, String epoch) {
        String id = row.requiredText(ID);
        Set<Axis> unobserved = axes(
                row.text(ROLE).equals(InputLayers.UNOBSERVED),
                row.text(HEIGHT_ROLE).equals(InputLayers.UNOBSERVED));
        Role role = unobserved.contains(Axis.EAST)
                ? Role.NEW
                : row.choice(ROLE, Vocabulary.ROLES).orElse(Role.NEW);
        Optional<Role> heightRole =
                unobserved.contains(Axis.HEIGHT) ? Optional.of(Role.NEW) : row.choice(HEIGHT_ROLE, Vocabulary.ROLES);
        Optional<Monitoring> monitoring = row.choice(MONITORING, Vocabulary.MONITORING);
        Set<Axis> recorded = axes(role == Role.CHECK, heightRole.orElse(role) == Role.CHECK);
        Role plane = recorded.contains(Axis.EAST) ? Role.NEW : role;
        Role height = recorded.contains(Axis.HEIGHT) ? Role.NEW : heightRole.orElse(role);
        Monitoring usual = plane == Role.NEW && height == Role.NEW ? Monitoring.OBJECT : Monitoring.REFERENCE;
        var point = new Point(id, position(row, grid, id), plane, height, monitoring.orElse(usual));
        var sigmas = new Position(sigma(row, SIGMA_EAST_MM), sigma(row, SIGMA_NORTH_MM), sigma(row, SIGMA_HEIGHT_MM));
        Source source = row.source(Unit.M, Double.NaN);
        return new Entry(
                point, epoch, sigmas, heightRole.isPresent(), monitoring.isPresent(), source, unobserved, recorded);
    }

    private static Set<Axis> axes(boolean plane, boolean height) {
        Set<Axis> axes = EnumSet.allOf(Axis.class);
        axes.removeIf(axis -> axis == Axis.HEIGHT ? !height : !plane);
        return axes;
    }

    private static double sigma(Row row, String column) {
        double sigma = row.number(column);
        if (sigma < 0) {
            throw row.error(new NegativeValue(column));
        }
        return sigma / 1e3;
    }

    private Position position(Row row, Grid grid, String id) {
        var typed = new Position(row.number(EAST), row.number(NORTH), row.number(HEIGHT));
        Geometry geometry = row.geometry();
        if (geometry == null || Double.isNaN(geometry.getCoordinate().x)) {
            if (Double.isNaN(typed.east()) != Double.isNaN(typed.north())) {
                throw row.error(new HalfAPosition(PointIds.of(id)));
            }
            return typed;
        }
        if (geometry.getNumPoints() != 1) {
            throw row.error(new NotAPoint(PointIds.of(id), geometry.getGeometryType(), geometry.getNumPoints()));
        }
        Position drawn = grid.position(geometry.getCoordinate());
        if (!(Math.abs(drawn.east()) + Math.abs(drawn.north()) < 1e9) || Math.abs(drawn.height()) > 1e9) {
            throw row.error(new PointTooFar(PointIds.of(id)));
        }
        var inUnits = new Position(typed.east() * grid.metresPerUnit(), typed.north() * grid.metresPerUnit(), 0);
        if (Math.min(drawn.planeDistance(typed), drawn.planeDistance(inUnits)) > SAME
                || Math.abs(drawn.height() - typed.height()) > SAME) {
            conflicting.add(id);
        }
        return drawn.hasHeight() ? drawn : drawn.withHeight(typed.height());
    }

    public Set<String> ids() {
        return entries.keySet();
    }

    /** The epochs that rows name. */
    public Set<String> epochs() {
        return epochs;
    }

    /** Each point as an epoch sees it: its row for that epoch, or else a row without one, or else its first. */
    public List<Entry> in(String epoch) {
        return entries.values().stream()
                .map(same -> {
                    Entry general =
                            same.getOrDefault("", same.values().iterator().next());
                    return inheriting(same.getOrDefault(epoch, general), general);
                })
                .toList();
    }

    /** The rows that name an epoch. */
    List<Entry> naming(String epoch) {
        return in(epoch).stream().filter(entry -> entry.epoch.equals(epoch)).toList();
    }

    /** A row for one epoch inherits the monitoring column from the point's general row, if it leaves it empty. */
    private static Entry inheriting(Entry entry, Entry general) {
        if (entry.statesMonitoring || !general.statesMonitoring) {
            return entry;
        }
        Point point = entry.point;
        Monitoring monitoring = general.point.monitoring();
        return entry.with(new Point(point.id(), point.position(), point.planeRole(), point.heightRole(), monitoring));
    }

    /** Whether any point's plane, or height, differs between two of its epochs. */
    boolean varies(boolean height) {
        return varying.computeIfAbsent(
                height,
                key -> entries.values().stream()
                        .anyMatch(same -> same.values().stream()
                                        .filter(entry -> !entry.epoch.isEmpty())
                                        .map(entry -> entry.point.position())
                                        .filter(at -> height ? at.hasHeight() : at.hasPlane())
                                        .map(at -> height ? List.of(at.height()) : List.of(at.east(), at.north()))
                                        .distinct()
                                        .limit(2)
                                        .count()
                                > 1));
    }

    /** Refuses ids in an option that name no point. */
    public Set<String> requireKnown(OptionKey option, Set<String> named) {
        List<String> unknown =
                named.stream().filter(id -> !entries.containsKey(id)).toList();
        if (!unknown.isEmpty()) {
            throw new BadInputException(new OptionNamesUnknown(option, PointIds.of(unknown)));
        }
        return named;
    }
}
