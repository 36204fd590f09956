package org.osnowa.core.network;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.finding.Place;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.finding.Subject;

/** What can be said of any network. */
public interface NetworkCodes {

    record Reading(
            ObservationType type,
            String station,
            String target,
            @Nullable String backsight,
            Place place) implements Statement.Phrase {
        @Override
        public Subject subject() {
            if (type.isCoordinate()) {
                return Subject.of(List.of(PointIds.of(station), place));
            }
            List<String> sight = backsight == null ? List.of(station, target) : List.of(backsight, station, target);
            return new Subject(Set.of(), Set.of(sight), Set.of(), Set.of(place));
        }
    }

    record Tally(ObservationType type, int count) implements Statement.Phrase {}

    record PointListedTwice(PointIds point) implements Statement.BadInput {}

    record UnknownPoint(String column, String id, String similar) implements Statement.BadInput {}

    record PlanLacksPosition(PointIds point) implements Statement.BadInput {}

    record CovarianceNotPositive(PointIds points) implements Statement.BadInput {}
}
