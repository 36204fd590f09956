package org.osnowa.process.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.BadInputException;
import org.osnowa.core.network.Finding;
import org.osnowa.core.network.Monitoring;
import org.osnowa.core.network.Point;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Role;
import org.osnowa.core.network.Source;
import org.osnowa.core.network.Unit;
import org.osnowa.core.network.Words;
import org.osnowa.process.grid.Grid;
import org.osnowa.process.table.Row;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.table.Table;
import org.osnowa.process.table.Vocabulary;

/** The points layer. A row with an epoch describes the point in that epoch; other rows serve every epoch. */
public final class PointsLayer {
    /** Geometry and columns that differ by less are the same, rounded. */
    private static final double SAME = 1e-3;

    /** The role that output layers give to coordinates that were only carried along. */
    public static final String UNOBSERVED = "unobserved";

    /**
     * A row.
     *
     * @param sigmas in metres, NaN where not given
     * @param ownHeightRole whether the height's role was stated, and not just inherited
     * @param ownMonitoring whether the monitoring column was filled in
     */
    public record Entry(
            Point point,
            String epoch,
            Position sigmas,
            boolean ownHeightRole,
            boolean ownMonitoring,
            Source source,
            Set<Axis> unobserved) {}

    private final Map<String, List<Entry>> entries = new LinkedHashMap<>();
    private final List<String> conflicting = new ArrayList<>();

    public PointsLayer(Table table, Grid grid, UnaryOperator<String> epochLabels, Consumer<Finding> findings) {
        table.requiring("id").forEach(row -> {
            Entry entry = read(row, grid, epochLabels.apply(row.text("epoch")));
            List<Entry> same = entries.computeIfAbsent(entry.point.id(), id -> new ArrayList<>(1));
            for (Entry other : same) {
                if (other.epoch.equals(entry.epoch)) {
                    throw row.error("point " + Spelling.quoted(entry.point.id()) + " is a duplicate of "
                            + other.source.place() + ". Remove or rename one of them.");
                }
            }
            same.add(entry);
        });
        if (!conflicting.isEmpty()) {
            findings.accept(Finding.warning("The geometry of " + Words.ids(conflicting)
                    + " differs from the east, north or height columns. The geometry was used."));
        }
    }

    private Entry read(Row row, Grid grid, String epoch) {
        String id = row.requiredText("id");
        Set<Axis> unobserved = EnumSet.noneOf(Axis.class);
        if (row.text("role").equals(UNOBSERVED)) {
            unobserved.addAll(List.of(Axis.EAST, Axis.NORTH));
        }
        if (row.text("height_role").equals(UNOBSERVED)) {
            unobserved.add(Axis.HEIGHT);
        }
        Role role = unobserved.contains(Axis.EAST)
                ? Role.NEW
                : row.choice("role", Vocabulary.ROLES).orElse(Role.NEW);
        Optional<Role> heightRole =
                unobserved.contains(Axis.HEIGHT) ? Optional.of(Role.NEW) : row.choice("height_role", Vocabulary.ROLES);
        Optional<Monitoring> monitoring = row.choice("monitoring", Vocabulary.MONITORING);
        Monitoring usual =
                role == Role.NEW && heightRole.orElse(role) == Role.NEW ? Monitoring.OBJECT : Monitoring.REFERENCE;
        return new Entry(
                new Point(id, position(row, grid, id), role, heightRole.orElse(role), monitoring.orElse(usual)),
                epoch,
                new Position(sigma(row, "sigma_east_mm"), sigma(row, "sigma_north_mm"), sigma(row, "sigma_height_mm")),
                heightRole.isPresent(),
                monitoring.isPresent(),
                row.source(Unit.M, Double.NaN),
                unobserved);
    }

    private static double sigma(Row row, String column) {
        double sigma = row.number(column);
        if (sigma < 0) {
            throw row.error(column + " is negative. Give the real value, or leave it empty.");
        }
        return sigma / 1e3;
    }

    private Position position(Row row, Grid grid, String id) {
        var typed = new Position(row.number("east"), row.number("north"), row.number("height"));
        Geometry geometry = row.geometry();
        if (geometry == null || Double.isNaN(geometry.getCoordinate().x)) {
            if (Double.isNaN(typed.east()) != Double.isNaN(typed.north())) {
                throw row.error("point " + id + " has only one of east and north. Give both, or neither.");
            }
            return typed;
        }
        if (geometry.getNumPoints() != 1) {
            throw row.error("the geometry of point " + id + " is a " + geometry.getGeometryType() + " with "
                    + geometry.getNumPoints() + " vertices. Make it a single point.");
        }
        Position drawn = grid.position(geometry.getCoordinate());
        if (!(Math.abs(drawn.east()) + Math.abs(drawn.north()) < 1e9) || Math.abs(drawn.height()) > 1e9) {
            throw row.error("the geometry of point " + id + " lies impossibly far away. Correct it.");
        }
        var inUnits = new Position(typed.east() * grid.metresPerUnit(), typed.north() * grid.metresPerUnit(), 0);
        if (Math.min(drawn.planeDistance(typed), drawn.planeDistance(inUnits)) > SAME
                || Math.abs(drawn.height() - typed.height()) > SAME) {
            conflicting.add(id);
        }
        return new Position(drawn.east(), drawn.north(), drawn.hasHeight() ? drawn.height() : typed.height());
    }

    public Set<String> ids() {
        return entries.keySet();
    }

    /** The epochs that rows name. */
    public Set<String> epochs() {
        return entries.values().stream().flatMap(List::stream).map(Entry::epoch).collect(Collectors.toSet());
    }

    /** Each point as an epoch sees it: its row for that epoch, or else a row without one, or else its first. */
    public List<Entry> in(String epoch) {
        return entries.values().stream()
                .map(same -> same.size() == 1
                        ? same.get(0)
                        : Collections.min(
                                same,
                                Comparator.comparingInt(
                                        entry -> entry.epoch.equals(epoch) ? 0 : entry.epoch.isEmpty() ? 1 : 2)))
                .toList();
    }

    /** Refuses ids in an option that name no point. */
    public Set<String> requireKnown(String option, Set<String> named) {
        List<String> unknown =
                named.stream().filter(id -> !entries.containsKey(id)).toList();
        if (!unknown.isEmpty()) {
            throw new BadInputException(option + " names " + Words.ids(unknown)
                    + ", not among the points. Check the ids: 007 and 7 are different points.");
        }
        return named;
    }
}
