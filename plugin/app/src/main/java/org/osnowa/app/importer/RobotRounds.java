package org.osnowa.app.importer;

import static org.osnowa.process.schema.Column.*;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.ImportCodes.TimesGrouped;
import org.osnowa.app.intake.Intake;
import org.osnowa.core.statistics.Samples;
import org.osnowa.process.table.Timeline;

/** A robotic total station stamps each point of a round with its own time. This gives the round the time of its first point. */
final class RobotRounds {
    private RobotRounds() {}

    static void group(Intake intake) {
        List<Entry> timed = new ArrayList<>(intake.listedPoints().stream()
                .filter(point -> point.text(EPOCH).contains(":"))
                .toList());
        Set<String> labels = timed.stream().map(point -> point.text(EPOCH)).collect(Collectors.toSet());
        long points = timed.stream().map(point -> point.text(ID)).distinct().count();
        // If an average time has more than half of the points, the times are already epochs.
        if (points < 2 || 2.0 * timed.size() > (double) points * labels.size()) {
            return;
        }
        Timeline timeline = Timeline.of(labels);
        if (timeline.years().isEmpty()) {
            return;
        }
        ToDoubleFunction<Entry> time = point -> timeline.yearsOf(point.text(EPOCH));
        timed.sort(Comparator.comparingDouble(time));
        Map<String, Double> last = new HashMap<>();
        double revisit = Samples.median(timed.stream()
                .mapToDouble(point -> time.applyAsDouble(point)
                        - Objects.requireNonNullElse(last.put(point.text(ID), time.applyAsDouble(point)), Double.NaN))
                .filter(Double::isFinite)
                .toArray());
        Set<String> seen = new HashSet<>();
        String epoch = "";
        double before = Double.NaN;
        int rounds = 0;
        for (Entry point : timed) {
            double now = time.applyAsDouble(point);
            if (rounds == 0 || seen.contains(point.text(ID)) || now - before > revisit / 2) {
                epoch = point.text(EPOCH);
                seen.clear();
                rounds++;
            }
            seen.add(point.text(ID));
            before = now;
            point.with(EPOCH, epoch);
        }
        if (rounds < labels.size()) {
            intake.say(new TimesGrouped(labels.size(), rounds));
        }
    }
}
