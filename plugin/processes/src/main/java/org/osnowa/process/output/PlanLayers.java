package org.osnowa.process.output;

import java.util.List;
import org.locationtech.jts.geom.LineString;
import org.osnowa.core.design.Template;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.Point;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Unit;
import org.osnowa.process.words.Notation;

/** A template written out as input layers, and the tables of the templates. */
public final class PlanLayers {
    /** One planned observation, drawn as {@code line}. */
    public record PlannedRow(Observation observation, List<Position> line) {}

    /** One line of the tables; the sigma is NaN where none will do. */
    public record TableRow(
            Template template, int sides, double sideLength, int newPoints, int redundancy, double sigma) {}

    public static final Layer<Point> POINTS = new Layer<Point>(
                    "points", "A template's points, to edit and design again")
            .point(Point::position)
            .text("id", Point::id)
            .text("role", point -> Notation.word(point.planeRole()));

    public static final Layer<PlannedRow> OBSERVATIONS = new Layer<PlannedRow>(
                    "observations", "A template's planned observations, to edit and design again")
            .geometry(LineString.class, (row, drawing) -> drawing.grid().line(row.line))
            .text("type", row -> Notation.word(row.observation.type()))
            .text("station", row -> row.observation.sight().station())
            .text("target", row -> row.observation.sight().target())
            .text("backsight", row -> row.observation.sight().backsight())
            .real("value", row -> Double.NaN)
            .text("unit", row -> Notation.word(row.observation.source().unit()))
            .real(
                    "sigma",
                    row -> row.observation.sigma()
                            / row.observation.source().unit().fineSize());

    public static final Layer<TableRow> TABLES = new Layer<TableRow>(
                    "design_tables", "The largest angle sigma for each template")
            .text("template", row -> row.template.name())
            .integer("sides", TableRow::sides)
            .real("side_length_m", TableRow::sideLength)
            .integer("new_points", TableRow::newPoints)
            .integer("degrees_of_freedom", TableRow::redundancy)
            .real("required_angle_sigma_arcsec", row -> row.sigma / Unit.DEG.fineSize());

    private PlanLayers() {}
}
