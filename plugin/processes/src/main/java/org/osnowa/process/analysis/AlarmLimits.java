package org.osnowa.process.analysis;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.network.Position;
import org.osnowa.core.series.Axes;
import org.osnowa.core.series.Movement;
import org.osnowa.core.series.MovementLimits;
import org.osnowa.core.verdict.Verdict;
import org.osnowa.process.analysis.AnalysisCodes.AxesIdle;
import org.osnowa.process.analysis.AnalysisCodes.LimitTooFine;
import org.osnowa.process.analysis.AnalysisCodes.LimitsReversed;
import org.osnowa.process.analysis.AnalysisCodes.RateUnchecked;
import org.osnowa.process.input.AxesLayer;
import org.osnowa.process.input.LimitColumns;
import org.osnowa.process.input.Survey;
import org.osnowa.process.option.Option;
import org.osnowa.process.option.OptionCodes.Idle;
import org.osnowa.process.option.Options;
import org.osnowa.process.schema.InputLayers;
import org.osnowa.process.schema.SeriesLayers;

/** Each point's limits of movement, and the axis along which its movement is resolved. */
final class AlarmLimits {
    private static final Option<SimpleFeatureCollection> AXES = Option.layer(
            InputLayers.AXES.name(),
            "Axes",
            "Lines, such as a crest or a track. Each point's movement is also given along and across the nearest.");
    private static final Option<Double> WARNING = Option.millimetres(
                    "warning_mm",
                    1e7,
                    "Warning limit (mm)",
                    "The total movement that raises a warning, for points without their own warning_mm.")
            .inShortHelp();
    private static final Option<Double> ALARM = Option.millimetres(
            "alarm_mm",
            1e7,
            "Alarm limit (mm)",
            "The total movement that raises an alarm, for points without their own alarm_mm.");
    private static final Option<Double> RATE = Option.millimetres(
            "alarm_mm_per_year",
            1e9,
            "Alarm rate (mm per year)",
            "The present rate that raises an alarm, for points without their own alarm_mm_per_year.");

    static final List<Option<?>> OPTIONS = List.of(AXES, WARNING, ALARM, RATE);

    private final Request request;
    private final MovementLimits usual;
    private final Map<String, MovementLimits> ofPoints;
    private final Axes axes;

    AlarmLimits(Request request, Survey survey) {
        this.request = request;
        usual = new MovementLimits(request.metres(WARNING), request.metres(ALARM), request.metres(RATE));
        if (usual.warning() > usual.alarm()) {
            throw new BadInputException(new LimitsReversed());
        }
        ofPoints = LimitColumns.read(request.table(Options.POINTS).orElseThrow());
        axes = request.table(AXES)
                .map(table -> AxesLayer.read(table, survey, request.crs()))
                .orElse(new Axes(List.of()));
    }

    SeriesLayers.StateRow row(Movement movement, Position place, @Nullable Verdict verdict) {
        MovementLimits limits = ofPoints.getOrDefault(movement.id(), usual).or(usual);
        return new SeriesLayers.StateRow(movement, place, limits, axes.resolve(place, movement.total()), verdict);
    }

    /** Says which limits could not do their job. */
    void review(List<SeriesLayers.StateRow> rows, boolean dated) {
        if (!dated && rows.stream().anyMatch(row -> row.limits().rate() > 0)) {
            request.say(new RateUnchecked());
        }
        if (!axes.lines().isEmpty()
                && rows.stream().allMatch(row -> Double.isNaN(row.resolved().along()))) {
            request.say(new AxesIdle());
        }
        reportOverridden(ALARM, MovementLimits::alarm, rows);
        reportOverridden(RATE, MovementLimits::rate, rows);
        reportOverridden(WARNING, MovementLimits::warning, rows);
        List<Movement> coarse = rows.stream()
                .filter(row -> !row.movement().stable()
                        && row.movement().detectable() > row.limits().least())
                .map(SeriesLayers.StateRow::movement)
                .toList();
        PointIds ids = PointIds.of(coarse.stream().map(Movement::id).toList());
        coarse.stream()
                .mapToDouble(Movement::detectable)
                .max()
                .ifPresent(most -> request.say(new LimitTooFine(ids, most)));
    }

    private void reportOverridden(
            Option<Double> option, ToDoubleFunction<MovementLimits> limit, List<SeriesLayers.StateRow> rows) {
        if (rows.stream()
                .map(row -> ofPoints.get(row.movement().id()))
                .allMatch(limits -> limits != null && limit.applyAsDouble(limits) > 0)) {
            request.reportUnused(Idle.OWN_LIMITS, option);
        }
    }
}
