package org.osnowa.process.input;

import static org.osnowa.process.schema.Column.*;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.osnowa.core.series.MovementLimits;
import org.osnowa.process.table.Table;

/** The columns of the points layer that give a point limits of its own. */
public final class LimitColumns {
    public static final List<String> NAMES = List.of(WARNING_MM, ALARM_MM, ALARM_MM_PER_YEAR);

    private LimitColumns() {}

    /** Returns the limits by id. If a point has several rows, the last one that fills in a column counts. */
    public static Map<String, MovementLimits> read(Table points) {
        Map<String, MovementLimits> limits = new HashMap<>();
        if (NAMES.stream().anyMatch(points::has)) {
            points.forEach(row -> limits.merge(
                    row.text(ID),
                    new MovementLimits(
                            row.positive(WARNING_MM) / 1e3,
                            row.positive(ALARM_MM) / 1e3,
                            row.positive(ALARM_MM_PER_YEAR) / 1e3),
                    (earlier, later) -> later.or(earlier)));
        }
        return limits;
    }
}
