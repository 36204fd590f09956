package org.osnowa.core.reference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osnowa.core.congruence.DisplacementCodes.EpochNotCompared;
import org.osnowa.core.congruence.DisplacementCodes.NoCommonPoints;
import org.osnowa.core.congruence.DisplacementCodes.PointsNotCompared;
import org.osnowa.core.congruence.DisplacementSettings;
import org.osnowa.core.congruence.Epoch;
import org.osnowa.core.congruence.EpochPair;
import org.osnowa.core.congruence.Part;
import org.osnowa.core.congruence.StableDatum;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.UnsolvableException;
import org.osnowa.core.network.Axis;
import org.osnowa.core.reference.SeriesCodes.EpochSetAside;

/** Pairs each epoch with the first, or the previous, epoch that has its points, and lays it over that one. */
public final class Pairs {
    /** A point's plane or height. */
    public record Key(String id, Part part) {}

    /**
     * Two epochs, and what is wanted of them.
     *
     * @param main whether it places a part of the later epoch; other pairs only add points that are new or back
     */
    public record Pair(int base, int current, EpochPair epochs, Set<Key> keys, boolean main, boolean withStrain) {}

    /** Fits two epochs together. */
    interface Fitting {
        EpochPair of(int base, int current, Epoch placedBase, Findings findings);
    }

    public final List<Pair> all = new ArrayList<>();

    /** The epochs in the grid of the first, on the stable points. One that is set aside has no coordinates. */
    public final List<Epoch> placed;

    /** For each epoch, this holds the stable points that it was placed on. */
    final List<StableDatum> datums;

    private final Series series;
    private final Fitting fitting;
    private final Findings findings;
    private final List<UnsolvableException> refusals = new ArrayList<>();

    /** @throws UnsolvableException if no two epochs can be compared */
    Pairs(Series series, Fitting fitting, Findings findings) {
        this.series = series;
        this.fitting = fitting;
        this.findings = findings;
        placed = new ArrayList<>(series.epochs);
        datums = new ArrayList<>(Collections.nCopies(series.size(), StableDatum.NONE));
        Map<Key, Integer> baseOf = new HashMap<>();
        for (int current = 0; current < series.size(); current++) {
            Map<Integer, Set<Key>> byBase = new TreeMap<>();
            List<Key> keys = keys(current);
            keys.stream()
                    .filter(baseOf::containsKey)
                    .forEach(key -> byBase.computeIfAbsent(baseOf.get(key), base -> new HashSet<>())
                            .add(key));
            if (byBase.isEmpty() && !keys.isEmpty() && !baseOf.isEmpty()) {
                findings.in(series.label(current)).say(new EpochNotCompared());
            }
            pairWithBases(current, byBase);
            boolean againstFirst = series.settings.against() == DisplacementSettings.Against.FIRST;
            for (Key key : keys(current)) {
                baseOf.merge(key, current, againstFirst ? Math::min : Math::max);
            }
        }
        if (all.isEmpty()) {
            throw refusals.isEmpty() ? new UnsolvableException(new NoCommonPoints()) : refusals.get(0);
        }
    }

    /** Pairs an epoch with each of its bases. The base of the most points is the main one. */
    private void pairWithBases(int current, Map<Integer, Set<Key>> byBase) {
        String label = series.label(current);
        Findings inEpoch = findings.in(label);
        Set<Part> done = EnumSet.noneOf(Part.class);
        List<PointsNotCompared> failures = new ArrayList<>();
        for (var entry : byBase.entrySet().stream()
                .sorted(Comparator.comparingInt(base -> -base.getValue().size()))
                .toList()) {
            int base = entry.getKey();
            Set<Part> parts = entry.getValue().stream().map(Key::part).collect(Collectors.toSet());
            boolean main = !done.containsAll(parts);
            try {
                EpochPair pair = fitting.of(base, current, placed.get(base), main ? inEpoch : Findings.IGNORED);
                boolean withStrain = !done.contains(Part.PLANE) && parts.contains(Part.PLANE);
                all.add(new Pair(base, current, pair, entry.getValue(), main, withStrain));
                if (main) {
                    place(base, current, pair, done.isEmpty());
                    done.addAll(parts);
                }
            } catch (UnsolvableException unsolvable) {
                refusals.add(unsolvable.in(label));
                PointIds ids =
                        PointIds.of(entry.getValue().stream().map(Key::id).toList());
                failures.add(new PointsNotCompared(
                        ids, series.label(base), unsolvable.finding().statement()));
            }
        }
        if (done.isEmpty() && !failures.isEmpty()) {
            placed.set(current, placed.get(current).without(Part.SPATIAL));
            inEpoch.say(new EpochSetAside(failures.get(0).reason()));
            return;
        }
        failures.forEach(inEpoch::say);
        byBase.values().stream()
                .flatMap(Set::stream)
                .map(Key::part)
                .distinct()
                .filter(part -> !done.contains(part))
                .forEach(part -> placed.set(current, placed.get(current).without(part)));
    }

    private void place(int base, int current, EpochPair pair, boolean first) {
        PointField onto = placed.get(base).cofactors();
        StableDatum known = datums.get(base);
        if (!known.motions().containsAll(pair.datum.motions())
                && known.motions().stream().noneMatch(pair.datum.motions()::contains)) {
            placed.set(base, placed.get(base).with(pair.datum.place(onto, onto)));
            datums.set(base, known.and(pair.datum));
        }
        Epoch epoch = first ? pair.second : placed.get(current);
        placed.set(current, placed.get(current).with(pair.datum.place(epoch.cofactors(), onto)));
        datums.set(current, datums.get(current).and(pair.datum));
    }

    private List<Key> keys(int epoch) {
        PointField field = placed.get(epoch).cofactors();
        return IntStream.range(0, field.coordinates().length)
                .filter(i -> Axis.at(i) != Axis.NORTH
                        && field.has(i)
                        && series.points.containsKey(field.ids().get(i / 3)))
                .mapToObj(i -> new Key(field.ids().get(i / 3), Part.of(Axis.at(i))))
                .toList();
    }
}
