package org.osnowa.app.intake;

import static org.osnowa.process.schema.Column.*;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Unit;
import org.osnowa.process.schema.InputLayers;

/**
 * Turns one pointing into its observations.
 *
 * @param common what the observations share: the station, the target, the set-up and the heights
 * @param book null if the pointing comes from an instrument's file
 */
public record Sighting(
        Intake intake, Entry common, @Nullable BookSigmas book) {
    /** The sigmas that a row of a field book gives, in the units of the sigma column. A missing one is NaN. */
    public record BookSigmas(double direction, double zenith, double distance) {
        double of(ObservationType type) {
            if (type.isAngular()) {
                return type == ObservationType.ZENITH ? zenith : direction;
            }
            return type.isDistance() ? distance : Double.NaN;
        }
    }

    /**
     * Adds what was measured, and returns it. A horizontal distance or a height difference beside a slope distance and a
     * zenith angle was only computed from them, and would count the measurement twice.
     */
    List<Entry> add(Pointing pointing) {
        double slope = pointing.slope();
        double horizontal = pointing.horizontal();
        boolean spatial = pointing.zenith().exists() && slope > 0;
        boolean usesSlope = slope > 0 && (spatial || !(horizontal > 0));
        boolean isAngle = !common.text(BACKSIGHT).isEmpty();
        List<Entry> added = new ArrayList<>();
        add(isAngle ? ObservationType.ANGLE : ObservationType.DIRECTION, pointing.direction(), added);
        add(ObservationType.ZENITH, pointing.zenith(), added);
        add(ObservationType.SLOPE_DISTANCE, usesSlope ? new Reading(slope, Unit.M) : Reading.NONE, added);
        add(
                ObservationType.DISTANCE,
                horizontal > 0 && !spatial ? new Reading(horizontal, Unit.M) : Reading.NONE,
                added);
        Reading rise = pointing.zenith().exists() ? Reading.NONE : new Reading(pointing.rise(), Unit.M);
        add(ObservationType.HEIGHT_DIFFERENCE, rise, added);
        return added;
    }

    private void add(ObservationType type, Reading reading, List<Entry> added) {
        if (!reading.exists()) {
            return;
        }
        Entry observation = common.copy().with(type, reading).with(SIGMA, book == null ? null : book.of(type));
        if (type != ObservationType.ANGLE) {
            observation.without(BACKSIGHT);
        }
        // An instrument has applied the heights to its height difference.
        // A book may not have, so its heights stay and cause a warning.
        boolean heightsApplied = type == ObservationType.HEIGHT_DIFFERENCE && book == null;
        if (type == ObservationType.DISTANCE) {
            observation.without(TARGET_HEIGHT);
        } else if (!type.seesHeight() || heightsApplied) {
            observation.without(INSTRUMENT_HEIGHT, TARGET_HEIGHT);
        }
        intake.add(InputLayers.OBSERVATIONS, observation);
        added.add(observation);
    }
}
