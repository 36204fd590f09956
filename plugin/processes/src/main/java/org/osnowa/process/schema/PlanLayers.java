package org.osnowa.process.schema;

import static org.osnowa.process.schema.Column.*;

import java.util.List;
import org.locationtech.jts.geom.LineString;
import org.osnowa.core.design.Template;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.Point;
import org.osnowa.core.network.Position;
import org.osnowa.process.schema.Layer.Trait;

/** A template written out as input layers, and the tables of the templates. */
public final class PlanLayers {
    /** One planned observation, drawn as {@code line}. */
    public record PlannedRow(Observation observation, List<Position> line) {}

    /** One line of the tables; the sigma is NaN where none will do. */
    public record TableRow(
            Template template, int sides, double sideLength, int newPoints, int redundancy, double sigma) {}

    public static final Layer<Point> POINTS = new Layer<Point>(
                    InputLayers.POINTS.name(),
                    InputLayers.POINTS.title(),
                    "A template's points, to edit and design again")
            .with(Trait.TEMPLATE)
            .point(Point::position)
            .text(ID, Point::id)
            .word(ROLE, Point::planeRole);

    public static final Layer<PlannedRow> OBSERVATIONS = new Layer<PlannedRow>(
                    InputLayers.OBSERVATIONS.name(),
                    InputLayers.OBSERVATIONS.title(),
                    "A template's planned observations, to edit and design again")
            .with(Trait.TEMPLATE)
            .geometry(LineString.class, (row, drawing) -> drawing.grid().line(row.line))
            .word(TYPE, row -> row.observation.type())
            .text(STATION, row -> row.observation.sight().station())
            .text(TARGET, row -> row.observation.sight().target())
            .text(BACKSIGHT, row -> row.observation.sight().backsight())
            .real(VALUE, row -> Double.NaN)
            .word(UNIT, row -> row.observation.source().unit())
            .real(
                    SIGMA,
                    row -> row.observation.sigma()
                            / row.observation.source().unit().fineSize());

    public static final Layer<TableRow> TABLES = new Layer<TableRow>(
                    "design_tables", "Required angle sigmas", "The largest angle sigma for each template")
            .oneRowFor("Template, number of sides and side length, with `--tables`")
            .text("template", row -> row.template.name())
            .integer("sides", TableRow::sides)
            .real("side_length_m", TableRow::sideLength)
            .decimals(0)
            .integer("new_points", TableRow::newPoints)
            .integer(DEGREES_OF_FREEDOM, TableRow::redundancy)
            .real(REQUIRED_ANGLE_SIGMA_ARCSEC, TableRow::sigma)
            .reported("template sides side_length_m new_points degrees_of_freedom required_angle_sigma_arcsec");

    private PlanLayers() {}
}
