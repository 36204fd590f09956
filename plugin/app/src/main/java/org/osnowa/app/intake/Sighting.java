package org.osnowa.app.intake;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Unit;
import org.osnowa.process.words.Notation;

/** Turns one pointing into its observations. */
final class Sighting {
    private final Intake intake;
    private final Entry common;
    private final List<Entry> added = new ArrayList<>();

    /** The entry has what the observations share: station, target, set-up, heights. */
    Sighting(Intake intake, Entry common) {
        this.intake = intake;
        this.common = common;
    }

    /**
     * Adds what was measured, and returns it. A horizontal distance or a height difference beside a slope distance and a
     * zenith angle was only computed from them, and would count the measurement twice.
     */
    List<Entry> add(Pointing pointing) {
        double slope = pointing.slope();
        double horizontal = pointing.horizontal();
        boolean spatial = pointing.zenith().exists() && slope > 0;
        add(
                common.text("backsight").isEmpty() ? ObservationType.DIRECTION : ObservationType.ANGLE,
                pointing.direction());
        add(ObservationType.ZENITH, pointing.zenith());
        add(
                ObservationType.SLOPE_DISTANCE,
                slope > 0 && (spatial || !(horizontal > 0)) ? new Reading(slope, Unit.M) : Reading.NONE);
        add(ObservationType.DISTANCE, horizontal > 0 && !spatial ? new Reading(horizontal, Unit.M) : Reading.NONE);
        add(
                ObservationType.HEIGHT_DIFFERENCE,
                pointing.zenith().exists() ? Reading.NONE : new Reading(pointing.rise(), Unit.M));
        return added;
    }

    private void add(ObservationType type, Reading reading) {
        if (!reading.exists()) {
            return;
        }
        var observation = new Entry(common.origin(), common.line(), new LinkedHashMap<>(common.values()));
        Map<String, Object> values = observation.values();
        String kind = type == ObservationType.ZENITH
                ? "sigma_v"
                : type.isAngular() ? "sigma_hz" : type.isDistance() ? "sigma_distance" : "sigma";
        observation.with("sigma", values.get(kind));
        // An instrument has applied the heights to its height difference; a book may not have, and gets a warning.
        boolean applied = !type.seesPlane() && values.remove(Entry.AS_TYPED) == null;
        values.keySet()
                .removeIf(column -> column.startsWith("sigma_")
                        || column.equals(Entry.AS_TYPED)
                        || (column.equals("backsight") && type != ObservationType.ANGLE)
                        || (column.endsWith("_height")
                                && (!type.seesHeight() || applied)
                                && !(type == ObservationType.DISTANCE && column.equals("instrument_height"))));
        intake.addObservation(
                "observations",
                observation
                        .with("type", Notation.word(type))
                        .with("value", reading.value())
                        .with("unit", Notation.word(reading.unit())));
        added.add(observation);
    }
}
