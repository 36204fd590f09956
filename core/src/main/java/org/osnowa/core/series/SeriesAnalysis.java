package org.osnowa.core.series;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.osnowa.core.congruence.Comparison;
import org.osnowa.core.congruence.DisplacementSettings;
import org.osnowa.core.congruence.Epoch;
import org.osnowa.core.congruence.Part;
import org.osnowa.core.congruence.StableGroup;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.UnsolvableException;
import org.osnowa.core.progress.Progress;
import org.osnowa.core.reference.EpochVariances;
import org.osnowa.core.reference.Pairs;
import org.osnowa.core.reference.SeriesFrame;
import org.osnowa.core.reference.SeriesSettings;

/**
 * The comparison of any number of epochs.
 *
 * @param epochs those that were not set aside, all in the grid of the first, on the stable points
 * @param comparisons of each point with the first, or the previous, epoch that has it
 * @param held the stable groups of the latest epoch
 * @param movements one for each point
 * @param velocities empty unless every epoch has a date
 */
public record SeriesAnalysis(
        List<Epoch> epochs,
        List<Comparison> comparisons,
        List<StableGroup> held,
        List<Movement> movements,
        List<Velocity> velocities,
        List<Finding> findings) {
    /**
     * Judges a series.
     *
     * @throws UnsolvableException if no two epochs share a stable group
     */
    public static SeriesAnalysis of(
            List<Epoch> given, DisplacementSettings settings, SeriesSettings whole, Progress progress) {
        List<Finding> findings = new ArrayList<>();
        var weighing = new EpochVariances(given, settings, whole, findings::add);
        var interpretation = new FrameChoice(weighing, whole, findings::add);
        SeriesFrame frame = interpretation.frame;
        Statuses statuses = interpretation.statuses;
        Pairs pairs = frame.pairs();
        var verdicts = new SeriesFindings(frame, findings::add);
        var movements = new Movements(frame, statuses);
        List<Comparison> comparisons = new ArrayList<>();
        for (Pairs.Pair pair : pairs.all) {
            progress.reached((double) pair.current() / given.size());
            Comparison comparison = pair.epochs()
                    .compare(
                            (id, part) -> pair.keys().contains(new Pairs.Key(id, part)) && statuses.compares(id, part),
                            pair.withStrain(),
                            statuses.offsets(frame.series.replacements, pair.base(), pair.current()));
            comparisons.add(comparison);
            movements.add(pair, comparison);
            verdicts.add(pair, comparison);
        }
        findings.addAll(frame.findings);
        List<StableGroup> held = verdicts.conclude(statuses);
        List<Movement> moved = movements.all(interpretation::isOpen);
        List<Epoch> epochs = IntStream.range(0, given.size())
                .filter(epoch -> pairs.placed.get(epoch).has(Part.SPATIAL))
                .mapToObj(epoch -> weighing.restored(pairs.placed.get(epoch), epoch))
                .toList();
        return new SeriesAnalysis(
                epochs,
                comparisons,
                held,
                moved,
                frame.series.isDated() ? Velocities.of(frame.tracks, moved) : List.of(),
                findings);
    }
}
