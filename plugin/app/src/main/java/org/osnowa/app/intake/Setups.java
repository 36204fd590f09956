package org.osnowa.app.intake;

import static org.osnowa.process.schema.Column.*;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osnowa.app.intake.ImportCodes.IdsReused;
import org.osnowa.app.intake.ImportCodes.StationUnnamed;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.network.Angles;
import org.osnowa.core.network.Position;

/** Makes the observations of a total station. The reader of a format tells it what happened in the field, in order. */
public final class Setups {
    private final Intake intake;
    private final Map<String, List<Position>> seenFromHere = new HashMap<>();
    private final Set<String> renamed = new HashSet<>();

    /** The sightings of a resection wait here, because they come before the record that names their station. */
    private final Map<Entry, Pointing> resection = new LinkedHashMap<>();

    private final CircleShifts shifts;
    private String station = "";
    private String setup = "";
    private String backsight = "";
    private boolean used = true;

    /** Adds the circle's setting on the backsight as a direction. It is dropped if the backsight is measured. */
    private @Nullable Runnable pendingBacksight;

    /** The heights are in metres, or NaN. Each holds until it is set again. */
    public double instrumentHeight = Double.NaN;

    public double targetHeight = Double.NaN;

    public Setups(Intake intake) {
        this.intake = intake;
        shifts = new CircleShifts(intake);
    }

    /** Returns empty text before the first set-up. */
    public String station() {
        return station;
    }

    /** Converts a length to metres, and notes its unit, because the tables of the same import probably share it. */
    public double metres(double length, double unit) {
        intake.lengths.stated(unit);
        return length * unit;
    }

    /** Returns the number of the present set-up. */
    public String number() {
        return setup;
    }

    /** Notes that the instrument was moved to a station that has no record. */
    public void leave() {
        reorient();
        station = "";
    }

    /** Sets the instrument up. A station without an id is given one. */
    public void begin(String id, Position at, double height, Entry where) {
        reorient();
        seenFromHere.clear();
        station = id.isEmpty() ? "station-" + setup : id;
        if (id.isEmpty()) {
            used = true;
            intake.at(where.place()).say(new StationUnnamed(PointIds.of(station)));
        }
        instrumentHeight = height;
        // Coordinates that first come with a station's own record were typed in, or found by a resection.
        if (at.hasPlane() && resection.isEmpty() && !intake.mentioned.contains(station)) {
            intake.mentioned.markTypedStation(station);
        }
        intake.mentioned.note(station, at, "", where);
        if (!resection.isEmpty()) {
            double later = targetHeight;
            targetHeight = Double.NaN;
            resection.forEach((entry, pointing) -> {
                if (!sight(entry, entry.text(TARGET), "", pointing)) {
                    intake.leaveOut(entry);
                }
            });
            resection.clear();
            targetHeight = later;
            reorient();
        }
    }

    /** Sets up on a station, unless the instrument is there already. */
    public void occupy(String id, Entry where) {
        if (!id.isEmpty() && !id.equals(station)) {
            begin(id, Position.UNKNOWN, Double.NaN, where);
        }
    }

    /** Begins a new orientation, because the circle may have been turned. */
    public void reorient() {
        if (pendingBacksight != null) {
            pendingBacksight.run();
            used = true;
        }
        pendingBacksight = null;
        shifts.split();
        setup = used ? intake.newSetup() : setup;
        used = false;
    }

    /** Notes that the circle was set on a backsight. That counts as a direction, unless one is measured to it. */
    public void orient(String target, Reading circle, Entry where) {
        reorient();
        backsight = target;
        if (!target.isEmpty() && !target.equals(station) && !station.isEmpty()) {
            Entry entry =
                    where.blank().with(STATION, station).with(TARGET, target).with(SETUP, setup);
            pendingBacksight = () -> new Sighting(intake, entry, null).add(Pointing.of(circle));
        }
    }

    /** Notes a point that was typed in or uploaded. Returns false if it lacks an id or coordinates. */
    public boolean keyed(String id, Position at, String code, Entry where) {
        if (computed(id, at, code, where)) {
            intake.mentioned.markKeyed(id);
            return true;
        }
        return false;
    }

    /** Notes a point that the instrument computed. Returns false if it lacks an id or coordinates. */
    public boolean computed(String id, Position at, String code, Entry where) {
        boolean sound = !id.isEmpty() && (!Double.isNaN(at.east() + at.north()) || at.hasHeight());
        if (sound) {
            intake.mentioned.note(id, at, code, where);
        }
        return sound;
    }

    /** Returns the id to use for a target. If one set-up sees an id in two places, the later point gets a suffix. */
    public String distinct(String id, Position computed) {
        if (id.isEmpty() || !computed.hasPlane()) {
            return id;
        }
        List<Position> places = seenFromHere.computeIfAbsent(id, key -> new ArrayList<>());
        int same = IntStream.range(0, places.size())
                .filter(i -> places.get(i).planeDistance(computed) < MentionedPoints.SAME_POINT)
                .findFirst()
                .orElse(places.size());
        if (same == places.size()) {
            places.add(computed);
        }
        if (same == 0) {
            return id;
        }
        renamed.add(id + "~" + (same + 1));
        return id + "~" + (same + 1);
    }

    /** Adds the observations of an instrument's pointing, and returns whether there were any. */
    public boolean sight(Entry where, String target, String code, Pointing pointing) {
        return !sight(where, target, code, pointing, null).isEmpty();
    }

    /**
     * Adds the observations of a pointing, and returns them.
     *
     * @param entry its line, with any further columns
     * @param book null if the pointing comes from an instrument's file
     */
    public List<Entry> sight(
            Entry entry, String target, String code, Pointing pointing, Sighting.@Nullable BookSigmas book) {
        double zenith = pointing.zenith().radians();
        if (target.isEmpty()
                || target.equals(station)
                || zenith < 0
                || zenith > Angles.TURN
                || pointing.slope() < 0
                || pointing.horizontal() < 0) {
            return List.of();
        }
        if (station.isEmpty()) {
            begin("", Position.UNKNOWN, instrumentHeight, entry);
        }
        entry.withDefault(SETUP, setup)
                .with(STATION, station)
                .with(TARGET, target)
                .with(INSTRUMENT_HEIGHT, instrumentHeight)
                .with(TARGET_HEIGHT, targetHeight);
        // Where nothing was measured, some controllers write a level sight of no length.
        boolean blank = pointing.slope() == 0 && !(pointing.horizontal() > 0) && Math.abs(Math.sin(2 * zenith)) < 1e-12;
        List<Entry> added = new Sighting(intake, entry, book).add(blank ? Pointing.of(pointing.direction()) : pointing);
        if (added.isEmpty()) {
            return added;
        }
        used = true;
        intake.mentioned.note(target, Position.UNKNOWN, code, entry);
        if (entry.text(SETUP).equals(setup) && entry.text(BACKSIGHT).isEmpty()) {
            shifts.add(target, pointing, added);
        }
        if (target.equals(backsight) && pointing.direction().exists()) {
            pendingBacksight = null;
        }
        return added;
    }

    /** Keeps a sighting until the next set-up names its station. */
    public void resect(Entry entry, String target, Pointing pointing) {
        resection.put(entry.with(TARGET, target).with(TARGET_HEIGHT, targetHeight), pointing);
    }

    public void finish(String file) {
        reorient();
        resection.keySet().forEach(intake::leaveOut);
        intake.sayOfPoints(renamed, ids -> new IdsReused(file, ids));
    }
}
