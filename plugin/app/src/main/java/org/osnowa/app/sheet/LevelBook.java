package org.osnowa.app.sheet;

import static org.osnowa.process.schema.Column.*;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.LevelRun;
import org.osnowa.process.input.InputCodes.NegativeValue;

/** A levelling book, with a row for each staff position or for each set-up. */
final class LevelBook {
    private static final String[] READINGS = {"back", "fore", "side", "back_2", "fore_2", "side_2"};

    private final Cells cells;
    private final LevelRun level;
    private String epoch = "";

    /** This is true if a row with both readings gives the length of its two sights, and not of the set-up that ends there. */
    private boolean bySights;

    LevelBook(Cells cells) {
        this.cells = cells;
        level = new LevelRun(cells.intake);
    }

    void read() {
        Magnitude.STAFF.settle(cells, READINGS);
        if (cells.column("distance").allMatch(distance -> distance < 2)) {
            Magnitude.LINE_IN_M.settle(cells, cells.column("distance"), "distance");
        }
        cells.forEach(() -> {
            Stream.of("computed", "station", "setup", "height").forEach(cells::text);
            if (!cells.epoch().isEmpty() && !cells.epoch().equals(epoch)) {
                level.finish();
                epoch = cells.epoch();
            }
            if (Arrays.stream(READINGS).allMatch(column -> cells.value(column).isEmpty())) {
                cells.intake.leaveOut(cells.entry());
            } else if (cells.has("target")) {
                readSetup();
            } else {
                readPosition(cells.text(cells.has("id") ? "id" : "station"));
            }
        });
        level.finish();
    }

    private void readSetup() {
        double half = cells.length("distance", "m") / 2;
        if (has("back")) {
            level.close();
        }
        staff("back", cells.text("station"), half, level::back);
        staff("side", cells.text("target"), half, level::side);
        staff("fore", cells.text("target"), half, level::fore);
    }

    private void readPosition(String id) {
        double distance = cells.length("distance", "m");
        boolean both = has("back") && has("fore");
        if (level.isFresh()) {
            bySights = distance > 0;
            level.height(id, cells.length("height", "m"));
        }
        staff("side", id, distance, level::side);
        staff("fore", id, both && bySights ? distance / 2 : distance, level::fore);
        if (both || (has("back") && id.isEmpty() && level.hasForesight())) {
            level.close();
        }
        staff("back", id, !bySights && !(distance > 0 && !both) ? 0 : both ? distance / 2 : distance, level::back);
    }

    private boolean has(String staff) {
        return !cells.value(staff).isEmpty() || !cells.value(staff + "_2").isEmpty();
    }

    private interface StaffReading {
        void read(String id, double reading, double distance, Entry where);
    }

    private void staff(String staff, String id, double otherwise, StaffReading receiver) {
        double distance = cells.has(staff + "_distance") ? cells.length(staff + "_distance", "m") : otherwise;
        if (distance < 0) {
            throw cells.error(new NegativeValue("distance"));
        }
        for (String column : List.of(staff, staff + "_2")) {
            if (!cells.value(column).isEmpty()) {
                Entry where = cells.entry().with(EPOCH, epoch).with(CODE, cells.text("code"));
                receiver.read(id, cells.length(column, "m"), distance, where.with("note", cells.text("note")));
            }
        }
    }
}
