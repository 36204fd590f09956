package org.osnowa.app.importer;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.osnowa.core.network.BadInputException;
import org.osnowa.core.network.Finding;
import org.osnowa.core.network.Position;
import org.osnowa.process.table.Vocabulary;

/** A table of points. Half of Europe means north by X, so columns called X and Y are never simply taken. */
final class PointsTable {
    /** No real coordinate has a sigma this small in millimetres, but many have in metres. */
    private static final double SUSPICIOUS_SIGMA = 0.05;

    private final String name;
    private final Cells cells;
    private final Intake intake;

    PointsTable(String name, Cells cells, Intake intake) {
        this.name = name;
        this.cells = cells;
        this.intake = intake;
    }

    void read() {
        boolean named = cells.has("east") && cells.has("north");
        boolean lettered = !named && cells.has("x") && cells.has("y");
        if (!named && !lettered && Stream.of("east", "north", "x", "y").anyMatch(cells::has)) {
            throw new BadInputException(
                    name + " has only one of the columns east and north. Add the other, or call the two X and Y.");
        }
        boolean northFirst = lettered && isNorthFirst();
        String east = !lettered ? "east" : northFirst ? "y" : "x";
        String north = !lettered ? "north" : northFirst ? "x" : "y";
        String roleColumn = roleColumn();
        var tiny = new AtomicBoolean();
        cells.forEach(() -> {
            var at = new Position(coordinate(east), coordinate(north), cells.length("height", "m"));
            if (Double.isNaN(at.east()) != Double.isNaN(at.north())) {
                throw cells.error("the point has only one of its two coordinates. Give both, or neither.");
            }
            Entry point = cells.entry()
                    .with("id", cells.required("id"))
                    .with(at)
                    .with("role", cells.word(roleColumn, Vocabulary.ROLES))
                    .with("height_role", cells.word("height_role", Vocabulary.ROLES))
                    .with("monitoring", cells.word("monitoring", Vocabulary.MONITORING))
                    .with("epoch", cells.value("epoch"))
                    .with("note", cells.text("note"));
            for (String axis : List.of(east, north, "height")) {
                String own = "sigma_" + (axis.equals(east) ? "east" : axis.equals(north) ? "north" : axis) + "_mm";
                double sigma = cells.length(cells.has(own) ? own : "sigma_" + axis, "mm");
                tiny.compareAndSet(false, sigma > 0 && sigma < SUSPICIOUS_SIGMA);
                point.with(own, sigma);
            }
            intake.addPoint(point);
        });
        if (tiny.get()) {
            intake.findings.add(Finding.warning(name + ": some sigmas are below " + SUSPICIOUS_SIGMA
                    + " mm. If they are in metres, say so in their headings, as in sigma_east [m]."));
        }
    }

    /** A column called type holds the roles if every value in it is one. */
    private String roleColumn() {
        var allRoles = new AtomicBoolean(!cells.has("role") && cells.has("type"));
        cells.forEach(() -> allRoles.set(allRoles.get()
                && (cells.value("type").isEmpty()
                        || Vocabulary.ROLES.find(cells.value("type")).isPresent())));
        if (!allRoles.get() && !cells.has("role") && cells.has("type")) {
            intake.findings.add(Finding.warning(name + ": the type column holds other things than roles ("
                    + Vocabulary.ROLES.names() + "), so every point is new."));
        }
        return allRoles.get() ? "type" : "role";
    }

    /** In metres. Without a unit of their own, coordinates are in the CRS's. */
    private double coordinate(String column) {
        return cells.unitOf(column).isEmpty()
                ? cells.number(column) * intake.grid.metresPerUnit()
                : cells.length(column, "m");
    }

    private boolean isNorthFirst() {
        if (!intake.options.axes().isEmpty()) {
            return intake.options.axes().equals("north-east");
        }
        String question = "Say which with --axes east-north (X is east) or --axes north-east (X is north).";
        if (!intake.grid.isProjected()) {
            throw new BadInputException(name + " has columns X and Y, and either may mean north. " + question
                    + " With --crs, Osnowa can often tell.");
        }
        Predicate<Position> inArea = intake.grid.areaOfUse();
        boolean[] fits = {true, true};
        cells.forEach(() -> {
            if (!Double.isNaN(coordinate("x") + coordinate("y"))) {
                fits[0] = fits[0] && inArea.test(new Position(coordinate("x"), coordinate("y"), 0));
                fits[1] = fits[1] && inArea.test(new Position(coordinate("y"), coordinate("x"), 0));
            }
        });
        if (fits[0] == fits[1]) {
            throw new BadInputException(name + " has columns X and Y, and "
                    + (fits[0] ? "both readings lie" : "neither reading lies") + " in the area of " + intake.grid.name()
                    + ". " + (fits[0] ? "" : "Check the CRS. ") + question);
        }
        intake.findings.add(
                Finding.note(name + ": X was read as " + (fits[1] ? "north and Y as east" : "east and Y as north")
                        + ", since only so do the points lie in the area of " + intake.grid.name() + "."));
        return fits[1];
    }
}
