package org.osnowa.core.series;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.osnowa.core.congruence.Method;
import org.osnowa.core.congruence.Part;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.UnsolvableException;
import org.osnowa.core.network.Position;
import org.osnowa.core.reference.EpochVariances;
import org.osnowa.core.reference.ScaleChange;
import org.osnowa.core.reference.Series;
import org.osnowa.core.reference.SeriesCodes.EpochScale;
import org.osnowa.core.reference.SeriesCodes.SigmasBelowScatter;
import org.osnowa.core.reference.SeriesCodes.SigmasUntested;
import org.osnowa.core.reference.SeriesFrame;
import org.osnowa.core.reference.SeriesSettings;
import org.osnowa.core.reference.SigmaCheck;
import org.osnowa.core.statistics.VarianceFactor;

/**
 * The frame that the results are given in, and the other ways to read the series that the survey cannot rule out:
 * with a change of scale, or with sigmas that are too small.
 */
final class FrameChoice {
    final SeriesFrame frame;
    final Statuses statuses;

    private final List<Statuses> others = new ArrayList<>();

    /** @throws UnsolvableException if no two epochs can be compared */
    FrameChoice(EpochVariances weighing, SeriesSettings whole, Consumer<Finding> findings) {
        boolean trusted = whole.sigmas() == SeriesSettings.Sigmas.TRUSTED;
        Series series = weighing.series;
        Map<Part, SigmaCheck> doubted = new EnumMap<>(Part.class);
        Map<Part, SigmaCheck> unlessScale = new EnumMap<>(Part.class);
        for (Part part : weighing.untested) {
            Optional<SigmaCheck> check = SigmaCheck.of(series, part);
            Optional<SigmaCheck> scaleAside = check.isPresent() && part != Part.HEIGHT && series.holdsScale()
                    ? SigmaCheck.of(series.freeingScale(), part)
                    : check;
            if (scaleAside.filter(SigmaCheck::isDecisive).isPresent() && !trusted) {
                findings.accept(Finding.of(new SigmasBelowScatter(
                        part, Math.sqrt(scaleAside.get().factor().value()), true)));
                series = series.scaled(part, scaleAside.get().factor());
            } else {
                scaleAside.ifPresentOrElse(
                        found -> doubted.put(part, found),
                        () -> check.ifPresent(found -> unlessScale.put(part, found)));
            }
        }
        double variance = doubted.entrySet().stream()
                .filter(own -> own.getKey() != Part.HEIGHT)
                .mapToDouble(own -> own.getValue().factor().value())
                .max()
                .orElse(1);

        Frames frames = Frames.of(series, variance, whole.scaleDecided());
        frame = frames.chosen;
        statuses = new Statuses(frame, Map.of(), trusted);
        frames.scales.forEach((epoch, ratio) -> {
            Finding said = Finding.of(new EpochScale(ratio, frames.freed)).in(epoch);
            findings.accept(whole.scaleDecided() ? said.as(Finding.Level.NOTE) : said);
        });
        frames.rival.ifPresent(free -> others.add(new Statuses(free, Map.of(), trusted)));
        if (frames.scales.isEmpty()) {
            doubted.putAll(unlessScale);
        }
        Map<Part, VarianceFactor> raised = new EnumMap<>(Part.class);
        doubted.forEach((part, check) -> {
            findings.accept(
                    Finding.of(new SigmasUntested(part, Math.sqrt(check.factor().value()))));
            part.separately().forEach(own -> raised.put(own, check.factor()));
        });
        if (!raised.isEmpty()) {
            others.add(new Statuses(frame, raised, trusted));
        }
    }

    /**
     * The frames with the scale held and with it free.
     *
     * @param rival the one with the scale free, if the other is chosen though the scale changed
     * @param freed whether the chosen one has the scale free, because the other had no stable group
     */
    private record Frames(SeriesFrame chosen, Optional<SeriesFrame> rival, Map<String, Double> scales, boolean freed) {
        /** With less of the service lost, a change of scale shows among the points that remain. */
        private static final double MUCH_LOST = 0.1;

        static Frames of(Series series, double variance, boolean decided) {
            SeriesFrame held;
            try {
                held = new SeriesFrame(series);
            } catch (UnsolvableException refusal) {
                return (decided ? Optional.<SeriesFrame>empty() : free(series))
                        .map(free -> new Frames(free, Optional.empty(), ScaleChange.in(free, series, variance), true))
                        .filter(frames -> !frames.scales.isEmpty())
                        .orElseThrow(() -> refusal);
            }
            boolean suspect = series.holdsScale()
                    && (held.planeService()
                                    < (1 - MUCH_LOST)
                                            * series.size()
                                            * series.candidates(Part.PLANE).size()
                            || held.troubles() > 0
                            || !ScaleChange.in(held, series, variance).isEmpty());
            Optional<SeriesFrame> free = suspect
                    ? free(series).filter(own -> own.planeService() >= (1 - MUCH_LOST / 2) * held.planeService())
                    : Optional.empty();
            Map<String, Double> scales =
                    free.map(own -> ScaleChange.in(own, series, variance)).orElse(Map.of());
            if (scales.isEmpty() || decided) {
                return new Frames(held, Optional.empty(), scales, false);
            }
            return held.troubles() > free.get().troubles() && series.settings.method() == Method.CONGRUENCE
                    ? new Frames(free.get(), Optional.empty(), scales, true)
                    : new Frames(held, free, scales, false);
        }

        private static Optional<SeriesFrame> free(Series series) {
            try {
                return series.holdsScale() ? Optional.of(new SeriesFrame(series.freeingScale())) : Optional.empty();
            } catch (UnsolvableException | BadInputException none) {
                return Optional.empty();
            }
        }
    }

    /** Whether another reading, or the disagreement among the stable points, could change a point's status. */
    boolean isOpen(String id, Position total) {
        boolean moved = !requireNonNull(statuses.points.get(id)).moved().isEmpty();
        if (others.stream()
                .anyMatch(other -> other.points.containsKey(id)
                        && other.points.get(id).moved().isEmpty() == moved)) {
            return true;
        }
        // Any one of the points could be the one that stood still, and each lies about this far from their mean.
        return frame.groups.stream()
                .filter(group -> !group.isGiven()
                        && group.part.separately().stream().anyMatch(part -> !Double.isNaN(total.get(part.axis()))))
                .flatMap(group -> group.failure().stream())
                .anyMatch(sign -> !moved || total.length() < 3 * sign.length());
    }
}
