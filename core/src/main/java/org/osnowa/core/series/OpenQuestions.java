package org.osnowa.core.series;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.osnowa.core.network.Position;
import org.osnowa.core.reference.FrameChoice;
import org.osnowa.core.reference.SeriesFrame;

/** Finds the points whose status depends on a question that the survey leaves open. */
record OpenQuestions(SeriesFrame frame, Statuses statuses, List<Statuses> alternatives) {
    static OpenQuestions of(FrameChoice choice, Statuses statuses, boolean sigmasTrusted) {
        List<Statuses> alternatives = choice.alternatives.stream()
                .map(other -> new Statuses(other.frame(), other.variances(), sigmasTrusted))
                .toList();
        return new OpenQuestions(choice.frame, statuses, alternatives);
    }

    /** Whether an alternative, or the disagreement among the stable points, could change a point's status. */
    boolean affectStatusOf(String id, Position total) {
        boolean moved = !requireNonNull(statuses.points.get(id)).moved().isEmpty();
        if (alternatives.stream()
                .anyMatch(other -> other.points.containsKey(id)
                        && other.points.get(id).moved().isEmpty() == moved)) {
            return true;
        }
        // Any one of the stable points could be the one that stood still, and each lies about this far from their mean.
        return frame.groups.stream()
                .filter(group -> !group.isGiven()
                        && group.part.separately().stream().anyMatch(part -> !Double.isNaN(total.get(part.axis()))))
                .flatMap(group -> group.failure().stream())
                .anyMatch(failure -> !moved || total.length() < 3 * failure.length());
    }
}
