package org.osnowa.process.output;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.LineString;
import org.osnowa.core.adjustment.AdjustedNetwork;
import org.osnowa.core.adjustment.Residual;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.fit.FitStatistics;
import org.osnowa.core.fit.VarianceComponent;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.Position;
import org.osnowa.process.words.Notation;

/** The layers that describe how observations fit, and the run as a whole. */
public final class FitLayers {
    /** Below this redundancy number an error would go mostly into the coordinates. */
    private static final double WEAKLY_CHECKED = 0.01;

    /**
     * One observation.
     *
     * @param line its sight, through the station for an angle
     * @param planned whether it has no value yet, and so no residual
     */
    public record ResidualRow(
            String epoch, Residual residual, List<Position> line, double sigma0, boolean planned, boolean latest) {
        Observation observation() {
            return residual.observation();
        }

        double fine(double value) {
            return value / observation().source().unit().fineSize();
        }

        double measured(double value) {
            return planned ? Double.NaN : value;
        }

        String symbol() {
            if (residual.weightFactor() == 0) {
                return "excluded";
            }
            if (residual.outlier()) {
                return "outlier";
            }
            return !planned ? "sight" : isWeaklyChecked() ? "weak" : "planned";
        }

        /** A lone direction is not checked either, but no error in it moves a point. */
        public boolean isWeaklyChecked() {
            return residual.redundancy() < WEAKLY_CHECKED && residual.shiftsPoints();
        }
    }

    /** One epoch: a name and a value for each of the summary's columns that applies. */
    public record SummaryRow(Map<String, Object> values) {
        public static SummaryRow of(String epoch) {
            return new SummaryRow(new HashMap<>()).with("epoch", epoch);
        }

        public static SummaryRow of(String epoch, AdjustedNetwork adjusted) {
            FitStatistics statistics = adjusted.statistics();
            SummaryRow row = of(epoch)
                    .with("points", adjusted.cofactors().index().size())
                    .with("observations", statistics.observations())
                    .with("unknowns", statistics.unknowns())
                    .with("defect", statistics.defect())
                    .with("degrees_of_freedom", statistics.degreesOfFreedom())
                    .with("sigma0", statistics.sigma0())
                    .with("variance", adjusted.variance().isEstimated() ? "aposteriori" : "apriori")
                    .with("confidence", statistics.confidence())
                    .with(
                            "outliers",
                            adjusted.residuals().stream()
                                    .filter(Residual::outlier)
                                    .count())
                    .with("excluded", adjusted.residuals().size() - statistics.observations())
                    .with(
                            "unseen_motions",
                            adjusted.unseenMotions().stream()
                                    .map(Notation::word)
                                    .collect(Collectors.joining(",")))
                    .with("distances", adjusted.network().reductions().reducesDistances() ? "ground" : "grid")
                    .with("reduction_ppm", adjusted.reductionPpm().getAverage());
            return statistics.degreesOfFreedom() > 0
                    ? row.with("global_test_passed", statistics.passesGlobalTest())
                    : row;
        }

        public String epoch() {
            return String.valueOf(values.getOrDefault("epoch", ""));
        }

        /** NaN and empty text take the column's value away. */
        public SummaryRow with(String column, Object value) {
            if (value.equals(Double.NaN) || value.equals("")) {
                values.remove(column);
            } else {
                values.put(column, value);
            }
            return this;
        }
    }

    /** One type of observation in one epoch. */
    public record ComponentRow(String epoch, VarianceComponent component) {}

    public static final Layer<ResidualRow> RESIDUALS = new Layer<ResidualRow>(
                    "residuals", "Each observation's residual and reliability")
            .geometry(
                    LineString.class,
                    (row, drawing) ->
                            row.line.size() < 2 ? null : drawing.grid().line(row.line))
            .integer("source_row", row -> row.observation().source().row())
            .text("source_layer", row -> row.observation().source().layer())
            .text("epoch", ResidualRow::epoch)
            .text("type", row -> Notation.word(row.observation().type()))
            .text("station", row -> row.observation().sight().station())
            .text("target", row -> row.observation().sight().target())
            .text("backsight", row -> row.observation().sight().backsight())
            .real("value", row -> row.measured(row.observation().source().reading()))
            .real("residual", row -> row.measured(row.fine(row.residual.value())))
            .real("sigma", row -> row.fine(row.residual.sigma()))
            .text("unit", row -> row.observation().source().unit().fineName())
            .real("redundancy", row -> row.residual.redundancy())
            .real("normalised_residual", row -> row.measured(row.residual.normalised()))
            .real("studentised_residual", row -> row.measured(row.residual.normalised() / row.sigma0))
            .real("detectable_error", row -> row.fine(row.residual.detectableError()))
            .millimetres("detectable_effect_mm", row -> row.residual.detectableEffect())
            .flag("outlier", row -> row.residual.outlier())
            .flag("excluded", row -> row.residual.weightFactor() == 0)
            .real("weight_factor", row -> row.residual.weightFactor())
            .text(Layer.SYMBOL, ResidualRow::symbol)
            .flag("latest", ResidualRow::latest);

    public static final Layer<SummaryRow> SUMMARY = summary();

    public static final Layer<ComponentRow> VARIANCE_COMPONENTS = new Layer<ComponentRow>(
                    "variance_components", "How accurate each type of observation really was")
            .text("epoch", ComponentRow::epoch)
            .text("type", row -> Notation.word(row.component.type()))
            .integer("observations", row -> row.component.observations())
            .real("redundancy", row -> row.component.redundancy())
            .real("sigma_factor", row -> row.component.sigmaFactor())
            .flag("estimated", row -> row.component.estimated());

    private FitLayers() {}

    private static Layer<SummaryRow> summary() {
        var layer = new Layer<SummaryRow>("summary", "One row of statistics for each epoch");
        BiConsumer<Class<?>, String> add = (type, columns) -> Pattern.compile(" ")
                .splitAsStream(columns)
                .forEach(column -> layer.column(column, type, (row, drawing) -> {
                    Object value = row.values.get(column);
                    return type == Long.class && value instanceof Number number
                            ? Long.valueOf(number.longValue())
                            : value;
                }));
        add.accept(String.class, "epoch");
        add.accept(Long.class, "points observations unknowns defect degrees_of_freedom");
        add.accept(Double.class, "sigma0");
        add.accept(Boolean.class, "global_test_passed");
        add.accept(Long.class, "outliers excluded");
        add.accept(String.class, "variance unseen_motions distances");
        add.accept(Double.class, "reduction_ppm confidence");
        add.accept(Long.class, "control_model");
        add.accept(Double.class, "required_angle_sigma_arcsec max_position_error_mm");
        add.accept(String.class, "weakest_point verdict");
        return layer;
    }

    /** The rows of an adjustment's observations, drawn between the points as they are shown. */
    public static IntFunction<ResidualRow> residuals(
            String epoch, AdjustedNetwork adjusted, PointField field, boolean planned, boolean latest) {
        Network network = adjusted.network();
        List<Position> places = IntStream.range(0, field.size())
                .mapToObj(point -> field.position(point).hasPlane()
                        ? field.position(point)
                        : network.points().get(point).position())
                .toList();
        double sigma0 = adjusted.statistics().sigma0();
        List<Residual> residuals = adjusted.residuals();
        return row -> {
            Residual residual = residuals.get(row);
            int i = residual.index();
            Position station = places.get(network.station(i));
            Position target = places.get(network.target(i));
            List<Position> line = residual.observation().type().isCoordinate()
                    ? List.of()
                    : network.backsight(i) < 0
                            ? List.of(station, target)
                            : List.of(places.get(network.backsight(i)), station, target);
            return new ResidualRow(epoch, residual, line, sigma0, planned, latest);
        };
    }
}
