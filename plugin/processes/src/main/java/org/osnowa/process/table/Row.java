package org.osnowa.process.table;

import java.util.List;
import java.util.Optional;
import org.geotools.api.feature.simple.SimpleFeature;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Place;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.network.Source;
import org.osnowa.core.network.Unit;
import org.osnowa.process.table.TableCodes.CellEmpty;
import org.osnowa.process.table.TableCodes.NotANumber;
import org.osnowa.process.table.TableCodes.NotAboveZero;
import org.osnowa.process.table.TableCodes.NumberTooLarge;

/** One row of a user's layer. Values may come as text or as numbers; every complaint names the row. */
public record Row(Table table, SimpleFeature feature, long ordinal) {

    /** The row number that the user sees: the number in the feature's id, or else its place in the layer. */
    public long rowNumber() {
        String id = feature.getID();
        int start = id.lastIndexOf('.') + 1;
        boolean numeric = start < id.length() && id.length() - start < 18;
        for (int i = start; i < id.length() && numeric; i++) {
            numeric = id.charAt(i) >= '0' && id.charAt(i) <= '9';
        }
        return numeric ? Long.parseLong(id, start, id.length(), 10) : ordinal;
    }

    public Source source(Unit unit, double reading) {
        return value(Features.ORIGIN) instanceof Features.Origin origin
                ? new Source(origin.name(), origin.kind(), rowNumber(), unit, reading)
                : new Source(table.name, Place.Kind.ROW, rowNumber(), unit, reading);
    }

    public Place place() {
        return source(Unit.M, 0).place();
    }

    public BadInputException error(Statement.BadInput complaint) {
        return new BadInputException(place(), complaint);
    }

    /** The value as it is; null if the column is missing. */
    public @Nullable Object value(String column) {
        int index = table.indexOf(column);
        return index < 0 ? null : feature.getAttribute(index);
    }

    /** The cell as stripped text, which is empty if there is no value. */
    public String text(String column) {
        return Spelling.text(value(column));
    }

    public String requiredText(String column) {
        String text = text(column);
        if (text.isEmpty()) {
            throw error(new CellEmpty(column, List.of()));
        }
        return text;
    }

    /** The cell as a number, or NaN if it is empty. */
    public double number(String column) {
        Object value = value(column);
        double number = value instanceof Number known ? known.doubleValue() : parsed(column, Spelling.text(value));
        if (Math.abs(number) > Spelling.LARGEST_NUMBER) {
            throw error(new NumberTooLarge(column, String.valueOf(number)));
        }
        return number;
    }

    private double parsed(String column, String text) {
        return text.isEmpty()
                ? Double.NaN
                : Spelling.number(text).orElseThrow(() -> error(new NotANumber(column, text)));
    }

    public double number(String column, double otherwise) {
        double number = number(column);
        return Double.isNaN(number) ? otherwise : number;
    }

    public double requiredNumber(String column) {
        double number = number(column);
        if (Double.isNaN(number)) {
            throw error(new CellEmpty(column, List.of()));
        }
        return number;
    }

    /** The cell as a number above zero, or NaN if it is empty. */
    public double positive(String column) {
        double number = number(column);
        if (number < Spelling.SMALLEST_POSITIVE) {
            throw error(new NotAboveZero(column, number));
        }
        return number;
    }

    /** One of some constants, by any of its usual names; empty where there is none. */
    public <T> Optional<T> choice(String column, Vocabulary<T> vocabulary) {
        return vocabulary.read(column, text(column), this::error);
    }

    public boolean isEnabled() {
        return choice("enabled", Vocabulary.BOOLEANS).orElse(true);
    }

    /** The geometry, or null if it is missing or empty. */
    public @Nullable Geometry geometry() {
        Object value = table.geometryColumn < 0 ? null : feature.getAttribute(table.geometryColumn);
        return value instanceof Geometry geometry && !geometry.isEmpty() ? geometry : null;
    }
}
