package org.osnowa.app.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osnowa.app.job.Job;
import org.osnowa.process.analysis.AnalysisCodes.Compared;
import org.osnowa.process.analysis.AnalysisCodes.Moved;
import org.osnowa.process.analysis.AnalysisCodes.RunVerdict;
import org.osnowa.process.schema.Column;
import org.osnowa.process.schema.SeriesLayers;
import org.osnowa.process.table.Row;

/** The first page of a series' report: what moves, since when, and whether it is over its limit. */
record LatestState(List<Listing> table, String rest) {
    private static final int MOST_ROWS = 18;

    static Optional<LatestState> of(Job job, Conventions conventions) {
        return job.said(Compared.class).stream().findFirst().map(compared -> {
            List<Row> notable = job.rows(SeriesLayers.MOVEMENT.name()).stream()
                    .filter(Track::isNotable)
                    .sorted(Track.URGENCY)
                    .toList();
            boolean limited =
                    job.verdict().map(RunVerdict::moved).filter(Moved::limited).isPresent();
            Listing table = Listing.of(
                    notable.size() > MOST_ROWS
                            ? conventions.say("most_urgent", Map.of("shown", MOST_ROWS, "points", notable.size()))
                            : "",
                    columns(limited, compared.epochs() > 2 || limited),
                    notable.stream().limit(MOST_ROWS).toList()::forEach,
                    conventions);
            return new LatestState(
                    notable.isEmpty() ? List.of() : List.of(table),
                    job.wording().say(compared.withoutMovers()));
        });
    }

    static List<Column> columns(boolean withAlarm, boolean withLatestChange) {
        return SeriesLayers.MOVEMENT
                .columns("id status" + (withAlarm ? " alarm" : "")
                        + " since_epoch total_horizontal_mm azimuth_deg total_height_mm along_mm across_mm"
                        + (withLatestChange ? " last_horizontal_mm last_height_mm rate_mm_per_year" : "")
                        + " warning_mm alarm_mm alarm_mm_per_year")
                .stream()
                .map(column -> column.name().equals(Column.ID) ? column.titled("point") : column)
                .toList();
    }
}
