package org.osnowa.process.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osnowa.core.congruence.Displacement;
import org.osnowa.core.congruence.Epoch;
import org.osnowa.core.congruence.Part;
import org.osnowa.core.congruence.StableGroup;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.network.Angles;
import org.osnowa.core.network.Position;
import org.osnowa.core.series.Alarm;
import org.osnowa.core.series.Movement;
import org.osnowa.core.series.SeriesAnalysis;
import org.osnowa.core.series.Status;
import org.osnowa.process.analysis.AnalysisCodes.Bearing;
import org.osnowa.process.analysis.AnalysisCodes.Compared;
import org.osnowa.process.analysis.AnalysisCodes.Held;
import org.osnowa.process.analysis.AnalysisCodes.Moved;
import org.osnowa.process.analysis.AnalysisCodes.Mover;
import org.osnowa.process.analysis.AnalysisCodes.Shift;
import org.osnowa.process.schema.SeriesLayers.StateRow;

/** The latest state of a series in a few lines, however long it is. */
final class SeriesSummary {
    private final SeriesAnalysis analysis;
    private final List<StateRow> rows;
    private final String latest;

    SeriesSummary(SeriesAnalysis analysis, List<StateRow> rows) {
        this.analysis = analysis;
        this.rows = rows;
        latest = analysis.latest().label();
    }

    Moved headline() {
        return new Moved(
                where(row -> row.movement().status().moved()).ids().size(),
                rows.size(),
                runsByDate() ? "" : analysis.epochs().get(0).label(),
                latest,
                where(row -> row.movement().status() == Status.UNKNOWN).ids().size(),
                rows.stream().anyMatch(row -> row.limits().exist()),
                where(row -> row.alarm() == Alarm.ALARM),
                where(row -> row.alarm() == Alarm.WARNING));
    }

    private boolean runsByDate() {
        List<Epoch> epochs = analysis.epochs();
        return IntStream.range(1, epochs.size())
                .allMatch(i -> epochs.get(i).years() > epochs.get(i - 1).years());
    }

    Compared details() {
        Predicate<StateRow> quiet = row -> !row.isNotable()
                && row.movement().status() == Status.STILL
                && !row.movement().stable();
        Set<String> borderline = significantAlone();
        Comparator<StateRow> gravity = Comparator.comparing(StateRow::alarm)
                .thenComparingDouble(row -> row.movement().total().length());
        return new Compared(
                analysis.epochs().get(0).label(),
                latest,
                analysis.epochs().size(),
                headline().count(),
                rows.size(),
                rows.stream()
                        .filter(StateRow::isNotable)
                        .sorted(gravity.reversed())
                        .map(this::mover)
                        .toList(),
                analysis.held().stream().map(SeriesSummary::held).toList(),
                where(quiet.and(row -> !borderline.contains(row.movement().id()))),
                rows.stream()
                        .filter(quiet)
                        .mapToDouble(row -> row.movement().detectable())
                        .filter(Double::isFinite)
                        .max()
                        .orElse(Double.NaN),
                where(quiet.and(row -> borderline.contains(row.movement().id()))),
                where(row -> row.movement().status() == Status.UNKNOWN),
                where(row -> analysis.epochs().size() > 2
                        && !row.movement().lastEpoch().equals(latest)));
    }

    private PointIds where(Predicate<StateRow> chosen) {
        return PointIds.of(
                rows.stream().filter(chosen).map(row -> row.movement().id()).toList());
    }

    /** The points whose latest arrow leaves its ellipse. */
    private Set<String> significantAlone() {
        return analysis.comparisons().stream()
                .filter(comparison -> comparison.to().equals(latest))
                .flatMap(comparison -> comparison.displacements().stream())
                .filter(point -> point.significance().overall())
                .map(Displacement::id)
                .collect(Collectors.toSet());
    }

    private static Held held(StableGroup group) {
        List<String> others = new ArrayList<>(group.candidates());
        others.removeAll(Set.copyOf(group.ids()));
        return new Held(group.part(), group.method() == null, PointIds.of(group.ids()), PointIds.of(others));
    }

    private Mover mover(StateRow row) {
        Movement movement = row.movement();
        boolean longer = movement.epochs() > 2;
        boolean tooFast = row.limits().isTooFast(movement);
        double rate = movement.rate().length();
        return new Mover(
                PointIds.of(movement.id()),
                row.alarm(),
                movement.status(),
                longer,
                shifts(movement, movement.total()),
                row.resolved().along(),
                row.resolved().across(),
                movement.since(),
                longer ? shifts(movement, movement.last()) : List.of(),
                tooFast || (longer && movement.status() == Status.MOVING && rate > 0) ? rate : Double.NaN,
                tooFast);
    }

    private static List<Shift> shifts(Movement movement, Position change) {
        Predicate<Part> shown =
                part -> movement.parts().isEmpty() || movement.parts().contains(part);
        List<Shift> shifts = new ArrayList<>();
        if (change.hasPlane() && shown.test(Part.PLANE)) {

            shifts.add(new Shift(
                    change.horizontal(), Bearing.values()[(int) Math.round(change.azimuth() / Angles.TURN * 8) % 8]));
        }
        if (change.hasHeight() && shown.test(Part.HEIGHT)) {
            shifts.add(new Shift(Math.abs(change.height()), change.height() < 0 ? Bearing.DOWN : Bearing.UP));
        }
        return shifts;
    }
}
