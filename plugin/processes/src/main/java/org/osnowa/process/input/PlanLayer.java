package org.osnowa.process.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.core.finding.Location;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Sight;
import org.osnowa.core.network.Snapping;
import org.osnowa.process.input.InputCodes.LineTooShort;
import org.osnowa.process.input.InputCodes.SigmaLacksType;
import org.osnowa.process.input.InputCodes.VertexOffPoint;
import org.osnowa.process.schema.Column;
import org.osnowa.process.table.Row;
import org.osnowa.process.table.Table;

/** A plan: observations without values, which name their points or are simply drawn between them. */
public final class PlanLayer {
    private final Survey survey;
    private final double snap;
    private final Snapping<String> marks;
    private final Set<List<String>> drawnSides = new HashSet<>();
    private boolean snapped;

    public PlanLayer(Survey survey, double snap) {
        this.survey = survey;
        this.snap = snap;
        marks = new Snapping<>(snap);
        survey.points.in("").forEach(entry -> marks.add(entry.point().position(), entry.id()));
    }

    public void read(Table table, String crs) {
        Function<Coordinate, Position> position = survey.positionsFrom(table, crs);
        table.forEach(row -> {
            Geometry geometry = row.geometry();
            if (!survey.observations.isUsed(row)) {
                return;
            }
            if (!row.text(Column.STATION).isEmpty() || geometry == null) {
                readNamed(row);
                return;
            }
            for (int i = 0; i < geometry.getNumGeometries(); i++) {
                List<String> ids = new ArrayList<>();
                for (Coordinate vertex : geometry.getGeometryN(i).getCoordinates()) {
                    String id = pointAt(row, position.apply(vertex));
                    if (ids.isEmpty() || !ids.get(ids.size() - 1).equals(id)) {
                        ids.add(id);
                    }
                }
                readDrawn(row, ids);
            }
        });
    }

    private void readNamed(Row row) {
        if (row.text(Column.TYPE).isEmpty()) {
            Sight sight = survey.observations.sight(row, ObservationType.DISTANCE);
            addSide(row, sight.station(), sight.target());
        } else {
            ObservationType type = ObservationsLayer.type(row);
            survey.observations.addPlanned(row, type, survey.observations.sight(row, type));
        }
    }

    /** Whether any observation was drawn, and not named. */
    public boolean snapped() {
        return snapped;
    }

    private String pointAt(Row row, Position vertex) {
        snapped = true;
        return marks.nearest(vertex)
                .orElseThrow(() -> row.error(new VertexOffPoint(new Location(vertex.east(), vertex.north()), snap)));
    }

    /** An angle is drawn from its backsight through its station to its target. */
    private void readDrawn(Row row, List<String> ids) {
        ObservationType type = row.text(Column.TYPE).isEmpty() ? null : ObservationsLayer.type(row);
        int span = type == ObservationType.ANGLE ? 2 : 1;
        if (ids.size() <= span) {
            throw row.error(new LineTooShort(span == 2));
        }
        for (int i = span; i < ids.size(); i++) {
            String station = ids.get(i - 1);
            if (type == null) {
                addSide(row, station, ids.get(i));
            } else {
                Sight sight = span == 2
                        ? Sight.angle(station, ids.get(i - 2), ids.get(i))
                        : Sight.between(station, ids.get(i));
                survey.observations.addPlanned(row, type, sight);
            }
        }
    }

    /** A side without a type gets what a total station measures: a direction from each end, and a distance. */
    private void addSide(Row row, String first, String second) {
        if (!Double.isNaN(row.number(Column.SIGMA))) {
            throw row.error(new SigmaLacksType());
        }
        if (drawnSides.add(
                Stream.of(first, second, row.text(Column.EPOCH)).sorted().toList())) {
            survey.observations.addPlanned(row, ObservationType.DIRECTION, Sight.between(first, second));
            survey.observations.addPlanned(row, ObservationType.DIRECTION, Sight.between(second, first));
            survey.observations.addPlanned(row, ObservationType.DISTANCE, Sight.between(first, second));
        }
    }
}
