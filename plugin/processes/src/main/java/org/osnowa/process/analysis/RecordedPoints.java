package org.osnowa.process.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.osnowa.core.cadastre.CoordinateComparison;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Position;
import org.osnowa.core.verdict.Assessment;
import org.osnowa.core.verdict.Verdict;
import org.osnowa.process.analysis.CadastreCodes.CoordinatesChecked;
import org.osnowa.process.analysis.CadastreCodes.RecordDiffers;
import org.osnowa.process.analysis.CadastreCodes.RecordMissing;
import org.osnowa.process.input.PointsLayer;
import org.osnowa.process.rules.Rule;
import org.osnowa.process.rules.Rules;

/** Holds one epoch's coordinates against the recorded ones, which took no part in computing them. */
final class RecordedPoints {
    final List<CoordinateComparison> compared = new ArrayList<>();

    /** The recorded points that the survey confirms. A height that agrees says nothing of east and north. */
    final Set<String> agreeing = new HashSet<>();

    /** The points that are marked as recorded, but have no coordinate to compare. */
    private final List<String> withoutRecord = new ArrayList<>();

    /** @param entries the points as they are given, by index of the field */
    RecordedPoints(List<PointsLayer.Entry> entries, PointField field, Rules rules) {
        for (int point = 0; point < entries.size(); point++) {
            PointsLayer.Entry entry = entries.get(point);
            Position surveyed = field.position(point);
            if (entry.recorded().stream().anyMatch(axis -> Double.isFinite(surveyed.get(axis)))) {
                compare(entry, surveyed, rules);
            }
        }
    }

    private void compare(PointsLayer.Entry entry, Position surveyed, Rules rules) {
        String id = entry.point().id();
        Position recorded = entry.point().position();
        ToDoubleFunction<Axis> change =
                axis -> entry.recorded().contains(axis) ? surveyed.get(axis) - recorded.get(axis) : Double.NaN;
        Position difference = Position.of(Axis.ALL.stream().mapToDouble(change).toArray(), 0);
        // Registers often give boundary points a height of zero, so a height beside east and north counts
        // only if the row states a role for the height too.
        boolean heightCounts = difference.hasHeight() && (entry.statesHeightRole() || !difference.hasPlane());
        if (!difference.hasPlane() && !heightCounts) {
            withoutRecord.add(id);
            return;
        }
        double heightLimit = heightCounts ? rules.metres(Rule.CHECK_HEIGHT_MM) : Double.NaN;
        var point = new CoordinateComparison(id, recorded, difference, rules.metres(Rule.CHECK_MM), heightLimit);
        compared.add(point);
        if (point.agrees() && (difference.hasPlane() || !surveyed.hasPlane())) {
            agreeing.add(id);
        }
    }

    /** @param assessment tells whether a point that differs was surveyed soundly, so that its record is to blame */
    void warn(Assessment assessment, Findings findings) {
        findings.sayOfPoints(withoutRecord, RecordMissing::new);
        for (CoordinateComparison point : compared) {
            if (!point.agrees()) {
                boolean height = point.agreesInPlane();
                double size = height ? Math.abs(point.difference().height()) : point.size();
                double limit = height ? point.heightLimit() : point.planeLimit();
                boolean sound = assessment.verdict(point.id()) == Verdict.PASSED;
                findings.say(new RecordDiffers(PointIds.of(point.id()), height, size, limit, sound));
            }
        }
    }

    void sumUp(Findings findings) {
        int agree = (int) compared.stream().filter(CoordinateComparison::agrees).count();
        compared.stream()
                .max(Comparator.comparingDouble(CoordinateComparison::size))
                .ifPresent(worst -> findings.say(new CoordinatesChecked(
                        agree, compared.size(), worst.limit(), worst.size(), PointIds.of(worst.id()))));
    }
}
