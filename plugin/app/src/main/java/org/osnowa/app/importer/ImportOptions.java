package org.osnowa.app.importer;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.osnowa.process.table.Dates;
import org.osnowa.process.table.TableCodes.DateRemedy;

/**
 * What the user says of files that cannot say it themselves. Empty text means that nothing was said.
 *
 * @param axes east-north or north-east, for columns called X and Y
 * @param angleUnit gon, deg, dms or packed-dms
 * @param earlierEpoch the label for observations that are in the output already and have none
 */
public record ImportOptions(
        String crs,
        String axes,
        String angleUnit,
        String epoch,
        String earlierEpoch,
        String encoding,
        String dateOrder) {
    public static final List<String> AXES = List.of("east-north", "north-east");
    public static final List<String> ANGLE_UNITS = List.of("gon", "deg", "dms", "packed-dms");
    public static final List<String> DATE_ORDERS = List.of("day-first", "month-first");

    Map<String, String> dates(Collection<String> labels) {
        Dates.Order order = dateOrder.isEmpty() ? null : Dates.Order.values()[DATE_ORDERS.indexOf(dateOrder)];
        return Dates.normalise(labels, order, new DateRemedy(true));
    }
}
