package org.osnowa.core.displacement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.displacement.DisplacementCodes.EpochNotCompared;
import org.osnowa.core.displacement.DisplacementCodes.NoCommonPoints;
import org.osnowa.core.displacement.DisplacementCodes.PointsNotCompared;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.UnsolvableException;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Monitoring;
import org.osnowa.core.progress.Progress;

/**
 * The comparison of any number of epochs.
 *
 * @param epochs as given, but all in the grid of the first, on the stable points
 * @param velocities empty unless every epoch has a date
 */
public record DisplacementAnalysis(
        List<Epoch> epochs, List<Comparison> comparisons, List<Velocity> velocities, List<Finding> findings) {

    private record Key(String id, Part part) {}

    /**
     * Compares each point with the first, or the previous, epoch that has it.
     *
     * @throws UnsolvableException if two epochs share no stable group
     */
    public static DisplacementAnalysis of(List<Epoch> given, DisplacementSettings settings, Progress progress) {
        List<Epoch> epochs = new ArrayList<>(given);
        List<Comparison> comparisons = new ArrayList<>();
        List<Finding> findings = new ArrayList<>();
        Map<Key, Integer> baseOf = new HashMap<>();
        keys(epochs.get(0), settings).forEach(key -> baseOf.put(key, 0));
        for (int current = 1; current < epochs.size(); current++) {
            progress.reached((double) current / epochs.size());
            List<Key> keys = keys(epochs.get(current), settings);
            Map<Integer, Set<Key>> byBase = new TreeMap<>();
            keys.stream()
                    .filter(baseOf::containsKey)
                    .forEach(key -> byBase.computeIfAbsent(baseOf.get(key), base -> new HashSet<>())
                            .add(key));
            compareWithBases(epochs, current, byBase, settings, comparisons, findings);
            for (Key key : keys) {
                baseOf.merge(
                        key, current, settings.against() == DisplacementSettings.Against.FIRST ? Math::min : Math::max);
            }
        }
        if (comparisons.isEmpty()) {
            throw new UnsolvableException(new NoCommonPoints());
        }
        List<Velocity> velocities = epochs.stream().allMatch(epoch -> Double.isFinite(epoch.years()))
                ? Velocities.of(epochs, comparisons, settings.confidence(), findings::add)
                : List.of();
        return new DisplacementAnalysis(List.copyOf(epochs), comparisons, velocities, findings);
    }

    /** The base that serves most points is the main one: it places the epoch, and its failure is the run's. */
    private static void compareWithBases(
            List<Epoch> epochs,
            int current,
            Map<Integer, Set<Key>> byBase,
            DisplacementSettings settings,
            List<Comparison> comparisons,
            List<Finding> findings) {
        Epoch epoch = epochs.get(current);
        if (byBase.isEmpty()) {
            findings.add(Finding.of(new EpochNotCompared()).in(epoch.label()));
        }
        Set<Part> placed = EnumSet.noneOf(Part.class);
        for (var entry : byBase.entrySet().stream()
                .sorted(Comparator.comparingInt(own -> -own.getValue().size()))
                .toList()) {
            Epoch base = epochs.get(entry.getKey());
            Set<Part> parts = entry.getValue().stream().map(Key::part).collect(Collectors.toSet());
            boolean main = !placed.containsAll(parts);
            Consumer<Finding> own = finding -> findings.add(finding.in(epoch.label()));
            try {
                var pair = new EpochPair(base, epoch, settings, main ? own : finding -> {});
                Comparison comparison = pair.compare(
                        (id, part) -> entry.getValue().contains(new Key(id, part)),
                        !placed.contains(Part.PLANE) && parts.contains(Part.PLANE));
                if (comparisons.isEmpty()) {
                    epochs.set(entry.getKey(), base.with(pair.datum.place(base.cofactors(), base.cofactors())));
                }
                if (main) {
                    epochs.set(
                            current,
                            epoch.with(pair.datum.place(epochs.get(current).cofactors(), base.cofactors())));
                    placed.addAll(parts);
                }
                comparisons.add(comparison);
                own.accept(ComparisonVerdicts.result(comparison, main));
                ComparisonVerdicts.doubts(comparison, pair.datum.motions()).forEach(own);
            } catch (UnsolvableException unsolvable) {
                if (main) {
                    throw unsolvable.in(epoch.label());
                }
                own.accept(Finding.of(new PointsNotCompared(
                        PointIds.of(entry.getValue().stream().map(Key::id).toList()),
                        base.label(),
                        unsolvable.finding().statement())));
            }
        }
    }

    private static List<Key> keys(Epoch epoch, DisplacementSettings settings) {
        PointField field = epoch.cofactors();
        return IntStream.range(0, field.coordinates().length)
                .filter(i -> Axis.at(i) != Axis.NORTH && field.has(i))
                .filter(i -> settings.monitoringOf(
                                field.ids().get(i / 3), epoch.monitoring().get(i / 3))
                        != Monitoring.AUXILIARY)
                .mapToObj(i -> new Key(field.ids().get(i / 3), Part.of(Axis.at(i))))
                .toList();
    }
}
