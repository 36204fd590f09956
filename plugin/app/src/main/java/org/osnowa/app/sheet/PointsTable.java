package org.osnowa.app.sheet;

import static org.osnowa.process.schema.Column.*;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.ImportCodes.AxesDecided;
import org.osnowa.app.intake.ImportCodes.AxesUnclear;
import org.osnowa.app.intake.ImportCodes.CoordinateColumnMissing;
import org.osnowa.app.intake.ImportCodes.SigmasTiny;
import org.osnowa.app.intake.ImportCodes.TableInMetres;
import org.osnowa.app.intake.ImportCodes.TypeNotRole;
import org.osnowa.app.intake.ImportOptions;
import org.osnowa.app.intake.Intake;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.network.Position;
import org.osnowa.process.input.InputCodes.HalfAPosition;
import org.osnowa.process.input.LimitColumns;
import org.osnowa.process.schema.InputLayers;
import org.osnowa.process.table.Vocabulary;

/** Reads a table of points. Half of Europe means north by X, so the order of X and Y is never assumed. */
final class PointsTable {
    /** No real coordinate has a sigma this small in millimetres, but many have in metres. */
    private static final double SUSPICIOUS_SIGMA = 0.05;

    private final Cells cells;
    private final Intake intake;

    /** This is true if the table is in metres although the grid is not. */
    private boolean inMetres;

    private boolean hasTinySigma;

    PointsTable(Cells cells) {
        this.cells = cells;
        intake = cells.intake;
    }

    void read() {
        boolean named = cells.has("east") && cells.has("north");
        boolean lettered = !named && cells.has("x") && cells.has("y");
        boolean geographic = !named && !lettered && cells.has("latitude") && cells.has("longitude");
        if (!named && !lettered && !geographic && cells.hasAny("east", "north", "x", "y")) {
            throw new BadInputException(new CoordinateColumnMissing(cells.name()));
        }
        boolean northFirst = lettered && isNorthFirst();
        String east = !lettered ? "east" : northFirst ? "y" : "x";
        String north = !lettered ? "north" : northFirst ? "x" : "y";
        String roleColumn = roleColumn();
        settleUnits(east, north);
        inMetres = intake.grid.metresPerUnit() != 1 && isWrittenByOsnowa(east, north);

        cells.forEach(() -> {
            double height = inMetres ? cells.metres("height") : cells.length("height", "m");
            Position at = geographic ? geographic(height) : new Position(coordinate(east), coordinate(north), height);
            if (Double.isNaN(at.east()) != Double.isNaN(at.north())) {
                throw cells.error(new HalfAPosition(PointIds.of(cells.text("id"))));
            }
            Entry point = cells.entry()
                    .with(ID, cells.required("id"))
                    .with(at)
                    .with(ROLE, role(roleColumn))
                    .with(HEIGHT_ROLE, role("height_role"))
                    .with(MONITORING, cells.word("monitoring", Vocabulary.MONITORING))
                    .with(
                            ACCURACY_GROUP,
                            cells.choice("accuracy_group", Vocabulary.ACCURACY_GROUPS)
                                    .map(String::valueOf)
                                    .orElse(null))
                    .with(EPOCH, (cells.epoch() + " " + cells.value("time")).strip())
                    .with(CODE, cells.text("code"))
                    .with("note", cells.note());
            for (String axis : List.of(east, north, "height")) {
                String column = "sigma_" + (axis.equals(east) ? "east" : axis.equals(north) ? "north" : axis) + "_mm";
                double sigma = cells.length(cells.has(column) ? column : "sigma_" + axis, "mm");
                // The position error is that of both axes together.
                sigma = Double.isNaN(sigma) && !axis.equals("height")
                        ? cells.length("sigma_position", "mm") / Math.sqrt(2)
                        : sigma;
                sigma = Double.isNaN(sigma) && !Double.isNaN(point.number(column.split("_", -1)[1]))
                        ? cells.length("sigma", "mm")
                        : sigma;
                hasTinySigma |= sigma > 0 && sigma < SUSPICIOUS_SIGMA;
                point.with(column, sigma);
            }
            LimitColumns.NAMES.forEach(limit -> point.with(limit, cells.length(limit, "mm")));
            intake.addPoint(point);
        });
        if (hasTinySigma) {
            intake.say(new SigmasTiny(cells.name(), SUSPICIOUS_SIGMA));
        }
    }

    /** Osnowa's results give the role "unobserved" to coordinates that they only copied. That counts as no role. */
    private @Nullable String role(String column) {
        return cells.value(column).equals(InputLayers.UNOBSERVED) ? null : cells.word(column, Vocabulary.ROLES);
    }

    private Position geographic(double height) {
        double longitude = cells.angles.geographic("longitude");
        double latitude = cells.angles.geographic("latitude");
        return Double.isNaN(longitude + latitude)
                ? new Position(longitude, latitude, height)
                : intake.geographic(longitude, latitude, height, cells.entry());
    }

    /** Tables that Osnowa wrote are in metres on any grid. The CRS's area of use shows that, or else the table's columns. */
    private boolean isWrittenByOsnowa(String east, String north) {
        DoublePredicate fits = unit -> !cells.has(east)
                || !cells.unitOf(east).isEmpty()
                || intake.grid.area().isEmpty()
                || allInArea(() -> new Position(unit * cells.number(east), unit * cells.number(north), 0));
        boolean fitsGridUnit = fits.test(intake.grid.metresPerUnit());
        boolean fitsMetres = fits.test(1);
        boolean hasResultColumns = (cells.has("height_role") && cells.has("monitoring"))
                || cells.anyHeading(heading -> heading.written().equals("sigma_position_mm"));
        boolean exported = fitsGridUnit == fitsMetres ? hasResultColumns : fitsMetres;
        if (exported) {
            intake.say(new TableInMetres(cells.name()));
        }
        return exported;
    }

    /** A sigma cannot be much finer than the last digit of its coordinates. */
    private void settleUnits(String east, String north) {
        int decimals = cells.has(east) ? cells.decimals(east, north) : cells.decimals("height");
        Magnitude fine = cells.has(east) ? Magnitude.FINE_SIGMA : Magnitude.LEVELLED_SIGMA;
        Magnitude sigmas = decimals == 2 ? Magnitude.COARSE_SIGMA : decimals < 4 ? Magnitude.POINT_SIGMA : fine;
        sigmas.settle(cells, "sigma_east_mm", "sigma_north_mm", "sigma_x", "sigma_y", "sigma_position", "sigma");
        boolean levelled = !cells.hasAny("sigma_x", "sigma_east_mm") && cells.decimals("height") >= 4;
        (levelled ? Magnitude.LEVELLED_SIGMA : sigmas).settle(cells, "sigma_height_mm");
        Magnitude.LIMIT.settle(cells, "warning_mm", "alarm_mm");
    }

    /** A column called type holds the roles if every value in it is one. */
    private String roleColumn() {
        if (cells.has("role") || !cells.has("type")) {
            return "role";
        }
        if (cells.anyLine(() -> !cells.value("type").isEmpty()
                && Vocabulary.ROLES.find(cells.value("type")).isEmpty())) {
            intake.say(new TypeNotRole(cells.name(), Vocabulary.ROLES.names()));
            return "role";
        }
        return "type";
    }

    /** Returns a coordinate in metres. If it states no unit, it is in that of the CRS. */
    private double coordinate(String column) {
        if (!cells.unitOf(column).isEmpty() || inMetres) {
            return cells.metres(column);
        }
        if (intake.grid.isProjected() || !cells.has(column)) {
            return cells.number(column) * intake.grid.metresPerUnit();
        }
        return cells.number(column) * intake.lengths.named().orElse(1);
    }

    private boolean isNorthFirst() {
        String axes = intake.options.need(ImportOptions.AXES);
        if (!axes.isEmpty()) {
            return axes.equals("north-east");
        }

        if (!intake.grid.isProjected()) {
            throw new BadInputException(new AxesUnclear(cells.name(), "", true));
        }
        boolean eastFirst = allInArea(() -> new Position(coordinate("x"), coordinate("y"), 0));
        boolean northFirst = allInArea(() -> new Position(coordinate("x"), coordinate("y"), 0).swapped());
        if (eastFirst == northFirst) {
            throw new BadInputException(new AxesUnclear(cells.name(), intake.grid.name(), eastFirst));
        }
        intake.say(new AxesDecided(cells.name(), northFirst, intake.grid.name()));
        return northFirst;
    }

    /** Tells whether every line that has coordinates lies in the CRS's area of use, if it has one. */
    private boolean allInArea(Supplier<Position> ofLine) {
        Predicate<Position> area = intake.grid.area().orElse(anywhere -> true);
        return !cells.anyLine(() -> {
            Position at = ofLine.get();
            return !Double.isNaN(at.east() + at.north()) && !area.test(at);
        });
    }
}
