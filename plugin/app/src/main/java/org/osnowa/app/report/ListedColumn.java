package org.osnowa.app.report;

import static org.osnowa.process.schema.Column.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Unit;
import org.osnowa.process.rules.Rule;
import org.osnowa.process.schema.Column;
import org.osnowa.process.table.Row;

/** A column as a report's table shows it: in the run's language, and with the units and the rounding of its rules. */
record ListedColumn(Column column, Conventions conventions) {
    /** The columns that are in the fine unit of their row's reading, such as cc for gon. */
    private static final Set<String> FINE = Set.of(RESIDUAL, SIGMA, DETECTABLE_ERROR);

    /** North comes before east if the rules say so. */
    static List<ListedColumn> all(List<Column> declared, Conventions conventions) {
        List<Column> columns = new ArrayList<>(declared);
        for (int i = 1; i < columns.size() && conventions.rules().axes().get(0) == Axis.NORTH; i++) {
            if (columns.get(i).name().contains(NORTH)
                    && columns.get(i - 1).name().contains(EAST)) {
                Collections.swap(columns, i - 1, i);
            }
        }
        return columns.stream()
                .map(column -> new ListedColumn(column, conventions))
                .toList();
    }

    /** A row's number only names the row, so it is set like text. */
    private boolean isFigure() {
        return Number.class.isAssignableFrom(column.type()) && !column.name().equals(SOURCE_ROW);
    }

    Listing.Cell heading() {
        String unit = switch (column.unit()) {
            case MM_PER_YEAR -> conventions.text(column.unit().symbol);
            case DEG -> conventions.shown(Unit.DEG) == Unit.GON ? conventions.text("gon") : column.unit().symbol;
            default -> column.unit().symbol;
        };
        return new Listing.Cell(
                conventions.lettered(column.title()) + (unit.isEmpty() ? "" : " (" + unit + ")"), isFigure());
    }

    Listing.Cell cell(Row row) {
        String name = column.name();
        Object value = row.value(name);
        if (value instanceof Number number && isFigure()) {
            return new Listing.Cell(number(number.doubleValue(), row), true);
        }
        String text = switch (name) {
            case VERDICT -> conventions.constant("Verdict", row.text(name));
            case TYPE -> conventions.constant("ObservationType", row.text(name));
            case STATUS, ALARM, VARIANCE -> conventions.text(row.text(name));
            case UNIT -> conventions.shown(unitOf(row)).fineName().replace("arcsec", "″");
            default -> value instanceof Boolean flag ? conventions.text(flag ? "yes" : "no") : row.text(name);
        };
        return new Listing.Cell(text, isFigure());
    }

    private String number(double value, Row row) {
        String name = column.name();
        if (name.equals(VALUE)) {
            return conventions.reading(value, unitOf(row));
        }
        double factor = FINE.contains(name)
                ? unitOf(row).fineSize() / conventions.shown(unitOf(row)).fineSize()
                : column.unit() == Column.Suffix.DEG
                        ? Unit.DEG.size() / conventions.shown(Unit.DEG).size()
                        : 1;
        int decimals = switch (name) {
            case EAST, NORTH -> conventions.rules().decimals(Rule.COORDINATE_DECIMALS, column.decimals());
            case HEIGHT -> conventions.rules().decimals(Rule.HEIGHT_DECIMALS, column.decimals());
            case AREA_HA -> conventions.rules().decimals(Rule.HECTARE_DECIMALS, column.decimals());
            default -> column.decimals();
        };
        return conventions.number(factor * value, decimals);
    }

    private static Unit unitOf(Row row) {
        return Arrays.stream(Unit.values())
                .filter(unit -> unit.fineName().equals(row.text(UNIT)))
                .findFirst()
                .orElseThrow();
    }
}
