package org.osnowa.app.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osnowa.app.job.Job;
import org.osnowa.process.analysis.AnalysisCodes.Compared;
import org.osnowa.process.analysis.AnalysisCodes.Moved;
import org.osnowa.process.analysis.AnalysisCodes.RunVerdict;
import org.osnowa.process.table.Row;

/** The first page of a series' report: what moves, since when, and whether it is over its limit. */
record LatestState(List<Listing> table, String rest) {
    private static final int MOST_ROWS = 18;
    static final String COLUMNS =
            "id=point status alarm since_epoch=since total_horizontal_mm:1 azimuth_deg=towards_deg:0 total_height_mm:1 along_mm:1 across_mm:1";
    static final String LIMITS =
            " warning_mm=warning_at_mm:1 alarm_mm=alarm_at_mm:1 alarm_mm_per_year=alarm_at_mm_per_year:1";
    static final String OF_A_SERIES =
            " last_horizontal_mm=latest_horizontal_mm:1 last_height_mm=latest_height_mm:1 rate_mm_per_year:1";

    static Optional<LatestState> of(Job job, Conventions conventions) {
        return job.said(Compared.class).stream().findFirst().map(compared -> {
            List<Row> notable = job.rows("movement").stream()
                    .filter(Track::isNotable)
                    .sorted(Track.URGENCY)
                    .toList();
            boolean limited =
                    job.verdict().map(RunVerdict::moved).filter(Moved::limited).isPresent();
            Listing table = Listing.of(
                    notable.size() > MOST_ROWS
                            ? conventions.say("most_urgent", Map.of("shown", MOST_ROWS, "points", notable.size()))
                            : "",
                    (limited ? COLUMNS : COLUMNS.replace(" alarm", ""))
                            + (compared.epochs() > 2 || limited ? OF_A_SERIES : "")
                            + LIMITS,
                    notable.stream().limit(MOST_ROWS).toList()::forEach,
                    conventions);
            return new LatestState(
                    notable.isEmpty() ? List.of() : List.of(table),
                    job.wording().say(compared.withoutMovers()));
        });
    }
}
