package org.osnowa.process.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.osnowa.core.series.MovementLimits;
import org.osnowa.process.table.Table;

/** The columns of the points layer that give a point limits of its own. */
public final class LimitColumns {
    public static final List<String> NAMES = List.of("warning_mm", "alarm_mm", "alarm_mm_per_year");

    private LimitColumns() {}

    /** By id. Where a point has several rows, the last that fills a column in counts. */
    public static Map<String, MovementLimits> read(Table points) {
        Map<String, MovementLimits> limits = new HashMap<>();
        if (NAMES.stream().anyMatch(points::has)) {
            points.forEach(row -> limits.merge(
                    row.text("id"),
                    new MovementLimits(
                            row.positive(NAMES.get(0)) / 1e3,
                            row.positive(NAMES.get(1)) / 1e3,
                            row.positive(NAMES.get(2)) / 1e3),
                    (earlier, later) -> later.or(earlier)));
        }
        return limits;
    }
}
