package org.osnowa.core.network;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The points that an observation joins. An observed coordinate has its point as both station and target.
 *
 * @param backsight only for an angle, which runs clockwise from it to the target
 * @param setup separates several set-ups on one station
 */
public record Sight(
        String station,
        String target,
        @Nullable String backsight,
        String setup,
        double instrumentHeight,
        double targetHeight) {

    public static Sight between(String station, String target) {
        return new Sight(station, target, null, "", 0, 0);
    }

    public static Sight angle(String station, String backsight, String target) {
        return new Sight(station, target, backsight, "", 0, 0);
    }

    public void addEndsTo(Set<String> ids) {
        ids.add(station);
        ids.add(target);
        if (backsight != null) {
            ids.add(backsight);
        }
    }

    public Sight inSetup(String other) {
        return new Sight(station, target, backsight, other, instrumentHeight, targetHeight);
    }
}
