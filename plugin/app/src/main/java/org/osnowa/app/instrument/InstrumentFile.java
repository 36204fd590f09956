package org.osnowa.app.instrument;

import java.util.List;
import java.util.function.Supplier;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.ImportCodes.SettingUnknown;
import org.osnowa.app.intake.Intake;
import org.osnowa.app.intake.Setups;
import org.osnowa.app.intake.Tally.Use;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.network.Position;
import org.osnowa.process.table.Spelling;

/** What the readers of all formats share. A subclass reads each record, and this class counts what became of it. */
abstract class InstrumentFile {
    final String name;
    final Intake intake;
    final Setups setups;

    InstrumentFile(String name, Intake intake) {
        this.name = name;
        this.intake = intake;
        setups = new Setups(intake);
    }

    abstract void readAll();

    /** @param reading throws NumberFormatException if the record is garbled */
    final void count(long line, Supplier<Use> reading) {
        // Reading a record may mark its line as left out, and that mark must stay.
        intake.tally(name).count(line, Use.USED);
        Use use;
        try {
            use = reading.get();
        } catch (NumberFormatException garbled) {
            use = Use.LEFT_OUT;
        }
        if (use != Use.USED) {
            intake.tally(name).count(line, use);
        }
    }

    /** Notes a point that was either typed in or computed by the instrument. */
    final Use point(boolean typed, String id, Position place, String code, Entry at) {
        return usedIf(typed ? setups.keyed(id, place, code, at) : setups.computed(id, place, code, at));
    }

    static Use usedIf(boolean understood) {
        return understood ? Use.USED : Use.LEFT_OUT;
    }

    /** Returns NaN for a blank field. */
    static double number(String field) {
        double number =
                field.isBlank() ? Double.NaN : Spelling.number(field.strip()).orElseThrow(NumberFormatException::new);
        if (Math.abs(number) > 1e9) {
            throw new NumberFormatException(field);
        }
        return number;
    }

    /** Returns empty text beyond the last field. */
    static String field(List<String> fields, int index) {
        return index < fields.size() ? fields.get(index).strip() : "";
    }

    static BadInputException unknownSetting(String setting, Entry at) {
        return new BadInputException(at.place(), new SettingUnknown(setting));
    }
}
