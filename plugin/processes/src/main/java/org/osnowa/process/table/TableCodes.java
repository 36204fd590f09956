package org.osnowa.process.table;

import java.util.List;
import org.osnowa.core.finding.Statement;

/** What is said of the columns and cells of any table. */
public interface TableCodes {

    record ColumnMissing(String layer, String column, List<String> needed, List<String> present)
            implements Statement.BadInput {}

    record CellEmpty(String column, List<String> choices) implements Statement.BadInput {}

    record NotANumber(String column, String text) implements Statement.BadInput {}

    record NumberTooLarge(String column, String text) implements Statement.BadInput {}

    record NotAboveZero(String column, double value) implements Statement.BadInput {}

    record UnknownWord(String column, String text, List<String> choices) implements Statement.BadInput {}

    record DateRemedy(boolean importing) implements Statement.Phrase {}

    record DateOrderMixed(String date, DateRemedy remedy) implements Statement.BadInput {}

    record DateAmbiguous(String date, String first, String second, DateRemedy remedy) implements Statement.BadInput {}
}
