package org.osnowa.app.intake;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.osnowa.app.intake.ImportCodes.LengthUnitNeeded;
import org.osnowa.app.intake.ImportCodes.LengthsInFeet;
import org.osnowa.app.intake.ImportCodes.LengthsInMetres;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Statement;
import org.osnowa.process.grid.Grid;
import org.osnowa.process.table.ValueUnit;

/**
 * The unit of heights and lengths that come without one. Beside coordinates in metres it is the metre. Beside feet it is
 * whichever the files' other lengths are in, or else the user is asked.
 */
public final class Lengths {
    private final ImportOptions options;
    private final double gridUnit;
    private final boolean inGridUnit;
    private final Set<Boolean> statedInFeet = new HashSet<>();
    private final Set<String> open = new LinkedHashSet<>();

    /** @param inGridUnit whether an earlier reading of the files has shown them to be in the grid's unit */
    public Lengths(ImportOptions options, Grid grid, boolean inGridUnit) {
        this.options = options;
        gridUnit = grid.metresPerUnit();
        this.inGridUnit = inGridUnit;
    }

    /** In metres. The two feet differ by 2 ppm, which is metres in a coordinate, so on a grid in feet it is the grid's. */
    public double foot() {
        return Math.abs(gridUnit / ValueUnit.FT.toBase(1) - 1) < 1e-4 ? gridUnit : ValueUnit.FT.toBase(1);
    }

    /** The unit that the user named, in metres; empty for none. */
    public OptionalDouble named() {
        return switch (options.need(ImportOptions.LENGTH_UNIT)) {
            case "m" -> OptionalDouble.of(1);
            case "ft" -> OptionalDouble.of(foot());
            case "us_ft" -> OptionalDouble.of(ValueUnit.US_FT.toBase(1));
            default -> OptionalDouble.empty();
        };
    }

    /** Whether numbers without a unit are certainly not in feet. */
    public boolean isMetric() {
        return options.get(ImportOptions.LENGTH_UNIT).equals("m")
                || (options.get(ImportOptions.LENGTH_UNIT).isEmpty() && gridUnit == 1);
    }

    /** Notes the unit, in metres, of a length that has one. */
    public void stated(double metres) {
        statedInFeet.add(metres > 0.3 && metres < 0.31);
    }

    /** In metres, the unit of a column that has none. */
    public double unstated(String heading) {
        OptionalDouble named = named();
        if (named.isEmpty() && gridUnit != 1) {
            open.add(heading);
        }
        return named.orElse(inGridUnit ? gridUnit : 1);
    }

    /** Once all files are read: whether they must be read again, in the grid's unit. */
    public boolean needsFeet() {
        return !open.isEmpty() && statedInFeet.equals(Set.of(true));
    }

    /** Says what was assumed, or asks. */
    public void report(String grid, Consumer<Statement> statements) {
        if (open.isEmpty()) {
            return;
        }
        if (statedInFeet.size() != 1) {
            throw new BadInputException(new LengthUnitNeeded(List.copyOf(open), grid));
        }
        statements.accept(
                inGridUnit ? new LengthsInFeet(List.copyOf(open)) : new LengthsInMetres(List.copyOf(open), grid));
    }
}
