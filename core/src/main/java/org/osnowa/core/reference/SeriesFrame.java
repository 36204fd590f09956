package org.osnowa.core.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.congruence.DisplacementSettings;
import org.osnowa.core.congruence.Epoch;
import org.osnowa.core.congruence.EpochPair;
import org.osnowa.core.congruence.Method;
import org.osnowa.core.congruence.StableDatum;
import org.osnowa.core.congruence.StableGroup;
import org.osnowa.core.congruence.StableGroupChoice;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.finding.UnsolvableException;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Monitoring;
import org.osnowa.core.reference.SeriesCodes.DatumHandedOn;
import org.osnowa.core.reference.SeriesCodes.EpochSetAside;

/**
 * A series in one datum. The congruence method chooses the stable points over all epochs at once. The other methods go
 * pair by pair, as they were published, and so does a series of two epochs.
 */
public final class SeriesFrame {
    public final Series series;
    public final List<Finding> findings = new ArrayList<>();

    /** These choose each part's stable points over all epochs. There are none if the points are chosen pair by pair. */
    public final List<SeriesDatum> groups = new ArrayList<>();

    /** For each epoch, this holds the points that carry its datum. */
    public final List<StableDatum> datums;

    /** All the points in the common datum. The epochs are still independent of each other. */
    public final Tracks tracks;

    private @Nullable Pairs pairs;

    /** @throws UnsolvableException if no two epochs can be compared */
    public SeriesFrame(Series whole) {
        DisplacementSettings settings = whole.settings;
        List<String> ids = List.copyOf(whole.points.keySet());
        if (whole.size() > 2
                && (settings.method() == Method.CONGRUENCE || !settings.stable().isEmpty())) {
            whole.parts().stream().filter(whole::needsDatum).forEach(part -> groups.add(new SeriesDatum(whole, part)));
        }
        if (groups.isEmpty()) {
            series = whole;
            pairs = new Pairs(
                    whole,
                    (base, current, placed, said) -> pair(base, current, placed, StableGroupChoice::choose, said),
                    findings::add);
            datums = pairs.datums;
            tracks = Tracks.of(whole, pairs.placed, ids);
            return;
        }
        series = whole.with(whole.indices()
                .mapToObj(epoch -> withoutSetAside(whole.epochs.get(epoch), epoch))
                .toList());
        datums = whole.indices()
                .mapToObj(epoch -> new StableDatum(Set.of(), carriers(epoch, Axis.EAST), carriers(epoch, Axis.HEIGHT)))
                .toList();
        Tracks placed = Tracks.of(series, series.epochs, ids);
        for (SeriesDatum group : groups) {
            placed = placed.laidOver(group.part, (epoch, i) -> datums.get(epoch).holds(ids.get(i / 3), Axis.at(i)));
        }
        tracks = placed;
    }

    private Epoch withoutSetAside(Epoch epoch, int index) {
        Epoch rest = epoch;
        for (SeriesDatum group : groups) {
            Statement reason = group.setAside.get(index);
            if (reason != null) {
                findings.add(Finding.of(new EpochSetAside(reason)).in(epoch.label()));
                rest = rest.without(group.part);
            }
        }
        return rest;
    }

    private Optional<SeriesDatum> groupOf(Axis axis) {
        return groups.stream().filter(group -> group.part.has(axis)).findFirst();
    }

    private Set<String> carriers(int epoch, Axis axis) {
        return groupOf(axis).map(group -> group.in(epoch)).orElse(Set.of());
    }

    /** Only points that have the same mark in both epochs may carry the datum. */
    private EpochPair pair(
            int base, int current, Epoch placedBase, Function<StableGroupChoice, StableGroup> choice, Findings said) {
        Predicate<String> sameMark = id -> series.replacements.keepsMark(id, base, current);
        return new EpochPair(
                series.settings, series.pointTest, placedBase, series.epochs.get(current), sameMark, choice, said);
    }

    /** How many epochs were set aside, and how many groups fail. */
    long failures() {
        long setAside = findings.stream()
                .filter(finding -> finding.statement() instanceof EpochSetAside)
                .count();
        return setAside
                + groups.stream().filter(group -> group.failure().isPresent()).count();
    }

    /** Counts the points that carry the plane datum, summed over the epochs. */
    int planeCarriers() {
        return datums.stream().mapToInt(datum -> datum.plane().size()).sum();
    }

    public Pairs pairs() {
        if (pairs == null) {
            pairs = new Pairs(series, this::onCommonCarriers, findings::add);
        }
        return pairs;
    }

    /**
     * Fits two epochs on the points that carry the datum in both. If those are too few, the epochs between them link
     * the two.
     */
    private EpochPair onCommonCarriers(int base, int current, Epoch placedBase, Findings said) {
        Function<StableGroupChoice, StableGroup> common = choice -> {
            Axis axis = choice.part().axis();
            List<StableGroup.Search> searches =
                    groupOf(axis).map(group -> group.searches).orElse(List.of());
            StableDatum earlier = datums.get(base);
            StableDatum later = datums.get(current);
            return choice.describe(id -> earlier.holds(id, axis) && later.holds(id, axis), searches);
        };
        try {
            return pair(base, current, placedBase, common, findings::add);
        } catch (UnsolvableException tooFew) {
            said.say(new DatumHandedOn());
            Epoch first = inFrame(base);
            return new EpochPair(
                    series.settings,
                    series.pointTest,
                    first,
                    inFrame(current),
                    id -> true,
                    StableGroupChoice::choose,
                    said);
        }
    }

    /** An epoch in the common datum. Its points keep their order, by which the results are matched to its network. */
    private Epoch inFrame(int index) {
        Epoch epoch = series.epochs.get(index);
        List<String> ids = epoch.cofactors().ids();
        List<Monitoring> monitoring = ids.stream()
                .map(id -> series.points.getOrDefault(id, Monitoring.AUXILIARY))
                .toList();
        return epoch.placed(tracks.fields().get(index).arranged(ids, i -> true), Set.of(), monitoring);
    }
}
