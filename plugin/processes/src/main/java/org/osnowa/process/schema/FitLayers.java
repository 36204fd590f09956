package org.osnowa.process.schema;

import static org.osnowa.process.schema.Column.*;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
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
            return new SummaryRow(new HashMap<>()).with(EPOCH, epoch);
        }

        public static SummaryRow of(String epoch, AdjustedNetwork adjusted) {
            FitStatistics statistics = adjusted.statistics();
            long outliers =
                    adjusted.residuals().stream().filter(Residual::outlier).count();
            List<String> motions =
                    adjusted.unseenMotions().stream().map(Notation::word).toList();
            SummaryRow row = of(epoch)
                    .with(POINTS, adjusted.cofactors().index().size())
                    .with(OBSERVATIONS, statistics.observations())
                    .with(UNKNOWNS, statistics.unknowns())
                    .with(DEFECT, statistics.defect())
                    .with(DEGREES_OF_FREEDOM, statistics.degreesOfFreedom())
                    .with(SIGMA0, statistics.sigma0())
                    .with(VARIANCE, adjusted.variance().isEstimated() ? "aposteriori" : "apriori")
                    .with(CONFIDENCE, statistics.confidence())
                    .with(OUTLIERS, outliers)
                    .with(EXCLUDED, adjusted.residuals().size() - statistics.observations())
                    .with(UNSEEN_MOTIONS, String.join(",", motions))
                    .with(DISTANCES, adjusted.network().reductions().reducesDistances() ? "ground" : "grid")
                    .with(REDUCTION_PPM, adjusted.reductionPpm().getAverage());
            return statistics.degreesOfFreedom() > 0
                    ? row.with(GLOBAL_TEST_PASSED, statistics.passesGlobalTest())
                    : row;
        }

        public String epoch() {
            return String.valueOf(values.getOrDefault(EPOCH, ""));
        }

        /** Sets a column. NaN and empty text remove its value. */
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
                    "residuals", "Sights and residuals", "Each observation's residual and reliability")
            .oneRowFor("Observation")
            .geometry(
                    LineString.class,
                    (row, drawing) ->
                            row.line.size() < 2 ? null : drawing.grid().line(row.line))
            .integer(SOURCE_ROW, row -> row.observation().source().row())
            .titled("row")
            .text(SOURCE_LAYER, row -> row.observation().source().layer())
            .means("Where to find the observation in the input")
            .text(EPOCH, ResidualRow::epoch)
            .word(TYPE, row -> row.observation().type())
            .text(STATION, row -> row.observation().sight().station())
            .text(TARGET, row -> row.observation().sight().target())
            .text(BACKSIGHT, row -> row.observation().sight().backsight())
            .means("What was observed")
            .real(VALUE, row -> row.measured(row.observation().source().reading()))
            .means("The reading, in m, gon or decimal degrees")
            .real(RESIDUAL, row -> row.measured(row.fine(row.residual.value())))
            .decimals(1)
            .real(SIGMA, row -> row.fine(row.residual.sigma()))
            .decimals(1)
            .text(UNIT, row -> row.observation().source().unit().fineName())
            .means("Adjusted minus observed; the observation's sigma; their unit: `mm`, `cc` or `arcsec`")
            .real(REDUNDANCY, row -> row.residual.redundancy())
            .means("See [reliability](adjust.md#reliability)")
            .real(NORMALISED_RESIDUAL, row -> row.measured(row.residual.normalised()))
            .titled("normalised")
            .decimals(1)
            .means("The residual over its own a priori sigma")
            .real("studentised_residual", row -> row.measured(row.residual.normalised() / row.sigma0))
            .means("The normalised residual over `sigma0`")
            .real(DETECTABLE_ERROR, row -> row.fine(row.residual.detectableError()))
            .titled("detectable")
            .decimals(1)
            .real("detectable_effect_mm", row -> row.residual.detectableEffect())
            .means("See [reliability](adjust.md#reliability). The error is in `unit`.")
            .flag(OUTLIER, row -> row.residual.outlier())
            .flag(EXCLUDED, row -> row.residual.weightFactor() == 0)
            .real("weight_factor", row -> row.residual.weightFactor())
            .means("Whether it failed its test, whether it was left out, and the share of its weight that it kept")
            .text(SYMBOL, ResidualRow::symbol)
            .flag(LATEST, ResidualRow::latest)
            .reported(
                    "Observations",
                    "source_row epoch type station backsight target value residual sigma unit redundancy normalised_residual detectable_error");

    public static final Layer<SummaryRow> SUMMARY = summary();

    public static final Layer<ComponentRow> VARIANCE_COMPONENTS = new Layer<ComponentRow>(
                    "variance_components", "Variance components", "How accurate each type of observation really was")
            .oneRowFor("Type of observation and epoch, with `--variance-components`")
            .text(EPOCH, ComponentRow::epoch)
            .word(TYPE, row -> row.component.type())
            .integer(OBSERVATIONS, row -> row.component.observations())
            .real(REDUNDANCY, row -> row.component.redundancy())
            .decimals(1)
            .real("sigma_factor", row -> row.component.sigmaFactor())
            .means("what the given sigmas were multiplied by")
            .flag("estimated", row -> row.component.estimated())
            .reported("epoch type observations redundancy sigma_factor estimated");

    private FitLayers() {}

    /** Adds columns of the summary. Its rows hold their values by name, in the columns' own units. */
    private static Layer<SummaryRow> stored(Layer<SummaryRow> layer, Class<?> type, String... names) {
        for (String name : names) {
            layer.column(name, type, (row, drawing) -> {
                Object value = row.values.get(name);
                return type == Long.class && value instanceof Number number ? Long.valueOf(number.longValue()) : value;
            });
        }
        return layer;
    }

    private static Layer<SummaryRow> summary() {
        var layer =
                new Layer<SummaryRow>("summary", "Summary", "One row of statistics for each epoch").oneRowFor("Epoch");

        stored(layer, String.class, EPOCH);
        stored(layer, Long.class, POINTS, OBSERVATIONS, UNKNOWNS).means("The size of the network");
        stored(layer, Long.class, DEFECT).means("How many motions of the whole network the datum had to settle");
        stored(layer, Long.class, DEGREES_OF_FREEDOM).means("Observations minus unknowns plus defect");
        stored(layer, Double.class, SIGMA0);
        stored(layer, Boolean.class, GLOBAL_TEST_PASSED);
        stored(layer, Long.class, OUTLIERS, EXCLUDED).means("See [tests](adjust.md#tests)");
        stored(layer, String.class, VARIANCE)
                .means("Whether the errors were scaled by the fit: `aposteriori` or `apriori`");
        stored(layer, String.class, UNSEEN_MOTIONS)
                .means("The motions that the observations leave free. Those that no control holds make up the defect.");
        stored(layer, String.class, DISTANCES);
        stored(layer, Double.class, REDUCTION_PPM)
                .means("The setting that applied; the mean reduction from ground to grid");
        stored(layer, Double.class, CONFIDENCE).means("The level that applied");
        stored(layer, Long.class, CONTROL_MODEL).means("From `polar`");
        stored(layer, Double.class, REQUIRED_ANGLE_SIGMA_ARCSEC, MAX_POSITION_ERROR_MM);
        stored(layer, String.class, WEAKEST_POINT).means("From `design`");
        stored(layer, String.class, VERDICT).means("The [verdict](mistakes.md#verdicts) on the epoch");
        return layer.reported(
                "epoch verdict points observations unknowns defect degrees_of_freedom sigma0 global_test_passed outliers variance control_model required_angle_sigma_arcsec");
    }

    /** The rows of an adjustment's observations, drawn between the points as they are shown. */
    public static IntFunction<ResidualRow> residuals(
            String epoch, AdjustedNetwork adjusted, PointField field, boolean planned, boolean latest) {
        Network network = adjusted.network();
        List<Position> places = IntStream.range(0, field.size())
                .mapToObj(point -> field.position(point).hasPlane()
                        ? field.position(point)
                        : network.point(point).position())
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
