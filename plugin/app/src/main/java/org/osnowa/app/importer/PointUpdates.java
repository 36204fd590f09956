package org.osnowa.app.importer;

import static org.osnowa.process.schema.Column.*;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.ImportCodes.CoordinatesKept;
import org.osnowa.app.intake.ImportCodes.PointsUpdated;
import org.osnowa.app.intake.ImportCodes.RolesKept;
import org.osnowa.app.intake.Intake;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.network.Position;
import org.osnowa.process.table.Features;
import org.osnowa.process.table.Row;

/**
 * What an import does to the points layer of a survey.
 *
 * @param changed the new values for rows that the survey has, each under the number of its row
 */
record PointUpdates(List<Entry> added, List<Entry> changed) {
    /** Coordinates that differ from those in the survey by more metres than this are reported. */
    private static final double SAME = 1e-3;

    private static final List<String> COORDINATES = List.of(EAST, NORTH, HEIGHT);

    /**
     * A point that the survey has gains only the values that it lacked. Its coordinates are replaced only by a list
     * that makes it control or a check point.
     */
    static PointUpdates of(Points points, Intake intake, ExistingSurvey existing) {
        List<Entry> added = new ArrayList<>();
        List<Entry> changed = new ArrayList<>();
        List<String> differing = new ArrayList<>();
        List<String> otherRole = new ArrayList<>();
        boolean controlDiffers = false;
        for (Entry point : points.all) {
            String id = point.text(ID);
            Row row = existing.points().get(id);
            if (row == null || !List.of("", row.text(EPOCH)).contains(point.text(EPOCH))) {
                added.add(point);
                continue;
            }
            Position known = existing.position(id, intake.grid);
            Position given = point.position();
            boolean promoted = GivenRoles.isBinding(point::text) && !GivenRoles.isBinding(row::text);
            Entry change = Entry.at(point.file(), row.rowNumber());
            point.forEach((column, value) -> {
                boolean lacking = COORDINATES.contains(column)
                        ? column.equals(HEIGHT) ? !known.hasHeight() : !known.hasPlane()
                        : row.text(column).isEmpty();
                // An instrument's coordinates may be in another grid, so they only fill a row that has none at all.
                boolean trusted = points.listed.containsKey(id)
                        || !COORDINATES.contains(column)
                        || !(known.hasPlane() || known.hasHeight());
                if (!column.equals(ID) && trusted && (lacking || promoted)) {
                    change.with(column, value);
                }
            });
            // A role must not pass on to coordinates that only an instrument gave.
            if (promoted
                    && given.hasPlane() != given.hasHeight()
                    && !point.text(ROLE).isEmpty()
                    && point.text(HEIGHT_ROLE).isEmpty()) {
                change.with(HEIGHT_ROLE, given.hasPlane() ? (known.hasHeight() ? "new" : "") : point.text(ROLE))
                        .with(ROLE, given.hasPlane() || !known.hasPlane() ? "" : "new");
            }
            if (!promoted && (given.planeDistance(known) > SAME || Math.abs(given.height() - known.height()) > SAME)) {
                differing.add(id);
                controlDiffers |= GivenRoles.isBinding(point::text);
            }
            if (!promoted
                    && Stream.of(ROLE, HEIGHT_ROLE, MONITORING)
                            .anyMatch(column -> !point.text(column).isEmpty()
                                    && !row.text(column).isEmpty()
                                    && !point.text(column).equalsIgnoreCase(row.text(column)))) {
                otherRole.add(id);
            }
            if (change.hasCoordinates()) {

                // A geometry's Z takes precedence over the height column, so both change together.
                change.with(
                        Features.GEOMETRY,
                        intake.grid.pointWithHeight(change.position().or(known)));
            }
            if (!change.isEmpty()) {
                changed.add(change);
            }
        }
        intake.as(controlDiffers ? Finding.Level.WARNING : Finding.Level.NOTE)
                .sayOfPoints(differing, CoordinatesKept::new);
        intake.sayOfPoints(otherRole, RolesKept::new);
        intake.sayIfAny(changed, rows -> new PointsUpdated(rows.size()));
        return new PointUpdates(added, changed);
    }
}
