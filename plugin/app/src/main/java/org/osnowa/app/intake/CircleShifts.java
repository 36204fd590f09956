package org.osnowa.app.intake;

import static org.osnowa.process.schema.Column.*;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.osnowa.app.intake.ImportCodes.CircleShifted;
import org.osnowa.app.intake.ImportCodes.SetupAssumed;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.network.Angles;
import org.osnowa.core.network.Unit;

/**
 * Finds where a set-up was begun again without a record of it. The sign is that its first target is read again on
 * another part of the circle, and more readings follow.
 */
final class CircleShifts {
    /** This is more than any error of pointing, and less than any deliberate shift of the circle. */
    private static final double LEAST_SHIFT = 0.5 * Unit.GON.size();

    private record Shot(String target, double direction, double distance, List<Entry> observations) {
        /** Readings in opposite faces count as the same direction. */
        double turnFrom(Shot earlier) {
            return Angles.wrap(2 * (direction - earlier.direction)) / 2;
        }
    }

    private final Intake intake;
    private final List<Shot> shots = new ArrayList<>();

    CircleShifts(Intake intake) {
        this.intake = intake;
    }

    void add(String target, Pointing pointing, List<Entry> observations) {
        double distance = pointing.slope() > 0 ? pointing.slope() : pointing.horizontal();
        shots.add(new Shot(target, pointing.direction().radians(), distance, observations));
    }

    void split() {
        Map<String, Shot> seen = new HashMap<>();
        String setup = "";
        for (int k = 0; k < shots.size(); k++) {
            Shot shot = shots.get(k);
            Shot before = seen.get(shot.target);
            if (before != null
                    && k < shots.size() - 1
                    && shot.target.equals(shots.get(0).target)
                    && Math.abs(shot.turnFrom(before)) > LEAST_SHIFT
                    && !(Math.abs(shot.distance - before.distance) > MentionedPoints.SAME_POINT)) {
                double turn = shot.turnFrom(before);
                // The next target that is read again shows whether the circle was shifted or one reading is wrong.
                Optional<Boolean> follows = shots.subList(k + 1, shots.size()).stream()
                        .flatMap(
                                next -> Stream.ofNullable(seen.get(next.target)).map(next::turnFrom))
                        .filter(Double::isFinite)
                        .findFirst()
                        .map(next -> Math.abs(Angles.wrap(2 * (next - turn))) < LEAST_SHIFT);
                if (follows.orElse(true)) {
                    setup = intake.newSetup();
                    seen.clear();
                    Entry first = shot.observations.get(0);
                    PointIds target = PointIds.of(shot.target);
                    intake.at(first.place())
                            .say(follows.isPresent() ? new CircleShifted(target) : new SetupAssumed(target));
                }
            }
            seen.putIfAbsent(shot.target, shot);
            for (Entry observation : shot.observations) {
                observation.with(SETUP, setup);
            }
        }
        shots.clear();
    }
}
