package org.osnowa.app.importer;

import java.util.LinkedHashMap;
import java.util.Map;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Unit;
import org.osnowa.process.words.Notation;

/** One pointing of a total station, which gives up to three observations. */
final class Sighting {
    private final Intake intake;
    private final Entry common;
    private boolean betweenMarks;

    /** The entry has what the observations share: station, target, set-up, heights. */
    Sighting(Intake intake, Entry common) {
        this.intake = intake;
        this.common = common;
    }

    /** Says that a height difference has had the instrument and target heights applied. */
    Sighting betweenMarks() {
        betweenMarks = true;
        return this;
    }

    /** A value in m, gon or deg. */
    record Reading(double value, Unit unit) {
        static final Reading NONE = new Reading(Double.NaN, Unit.M);

        boolean exists() {
            return !Double.isNaN(value);
        }
    }

    /**
     * Adds what was measured, and returns whether anything was. A horizontal distance or a height difference beside a
     * slope distance and a zenith angle was only computed from them, and would count the measurement twice.
     */
    boolean add(Reading direction, Reading zenith, double slope, double horizontal, double rise) {
        int before = intake.rows("observations").size();
        boolean spatial = zenith.exists() && slope > 0;
        add(common.text("backsight").isEmpty() ? ObservationType.DIRECTION : ObservationType.ANGLE, direction);
        add(ObservationType.ZENITH, zenith);
        add(
                ObservationType.SLOPE_DISTANCE,
                slope > 0 && (spatial || !(horizontal > 0)) ? new Reading(slope, Unit.M) : Reading.NONE);
        add(ObservationType.DISTANCE, horizontal > 0 && !spatial ? new Reading(horizontal, Unit.M) : Reading.NONE);
        add(ObservationType.HEIGHT_DIFFERENCE, zenith.exists() ? Reading.NONE : new Reading(rise, Unit.M));
        return intake.rows("observations").size() > before;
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
        values.keySet()
                .removeIf(column -> column.startsWith("sigma_")
                        || (column.equals("backsight") && type != ObservationType.ANGLE)
                        || (column.endsWith("_height") && (!type.seesHeight() || (betweenMarks && !type.seesPlane()))));
        intake.addObservation(
                "observations",
                observation
                        .with("type", Notation.word(type))
                        .with("value", reading.value)
                        .with("unit", Notation.word(reading.unit)));
    }
}
