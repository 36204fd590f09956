package org.osnowa.app.intake;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.osnowa.app.intake.ImportCodes.LengthUnitNeeded;
import org.osnowa.app.intake.ImportCodes.LengthsInFeet;
import org.osnowa.app.intake.ImportCodes.LengthsInMetres;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Findings;
import org.osnowa.process.grid.Grid;
import org.osnowa.process.table.ValueUnit;

/**
 * Decides the unit of heights and lengths that come without one. On a grid in metres it is the metre. On a grid in feet
 * it is the unit of the files' other lengths, or else the user is asked.
 */
public final class Lengths {
    private final ImportOptions options;
    private final double gridUnit;
    private final boolean inGridUnit;
    private final Set<Boolean> statedInFeet = new HashSet<>();
    private final Set<String> unsettledColumns = new LinkedHashSet<>();

    /** @param inGridUnit whether an earlier reading of the files has shown them to be in the grid's unit */
    public Lengths(ImportOptions options, Grid grid, boolean inGridUnit) {
        this.options = options;
        gridUnit = grid.metresPerUnit();
        this.inGridUnit = inGridUnit;
    }

    /** Returns a foot in metres. The two feet differ by 2 ppm, which is metres in a coordinate, so a grid in feet decides which. */
    public double foot() {
        return Math.abs(gridUnit / ValueUnit.FT.toBase(1) - 1) < 1e-4 ? gridUnit : ValueUnit.FT.toBase(1);
    }

    /** Returns the unit that the user named, in metres. */
    public OptionalDouble named() {
        return switch (options.need(ImportOptions.LENGTH_UNIT)) {
            case "m" -> OptionalDouble.of(1);
            case "ft" -> OptionalDouble.of(foot());
            case "us_ft" -> OptionalDouble.of(ValueUnit.US_FT.toBase(1));
            default -> OptionalDouble.empty();
        };
    }

    /** Tells whether numbers without a unit are certainly not in feet. */
    public boolean isMetric() {
        String named = options.get(ImportOptions.LENGTH_UNIT);
        return named.equals("m") || (named.isEmpty() && gridUnit == 1);
    }

    /** Notes the unit, in metres, of a length that has one. */
    public void stated(double metres) {
        statedInFeet.add(metres > 0.3 && metres < 0.31);
    }

    /** Returns the unit, in metres, of a column that states none. */
    public double unstated(String heading) {
        OptionalDouble named = named();
        if (named.isEmpty() && gridUnit != 1) {
            unsettledColumns.add(heading);
        }
        return named.orElse(inGridUnit ? gridUnit : 1);
    }

    /** Tells, once all files are read, whether they must be read again in the grid's unit. */
    public boolean needsFeet() {
        return !unsettledColumns.isEmpty() && statedInFeet.equals(Set.of(true));
    }

    /** Reports which unit was assumed, or refuses if the files do not settle it. */
    public void report(String grid, Findings findings) {
        if (unsettledColumns.isEmpty()) {
            return;
        }
        List<String> columns = List.copyOf(unsettledColumns);
        if (statedInFeet.size() != 1) {
            throw new BadInputException(new LengthUnitNeeded(columns, grid));
        }
        findings.say(inGridUnit ? new LengthsInFeet(columns) : new LengthsInMetres(columns, grid));
    }
}
