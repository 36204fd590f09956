package org.osnowa.core.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.osnowa.core.congruence.Comparison;
import org.osnowa.core.congruence.DisplacementSettings;
import org.osnowa.core.congruence.Epoch;
import org.osnowa.core.congruence.StableGroup;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.UnsolvableException;
import org.osnowa.core.progress.Progress;
import org.osnowa.core.reference.EpochVariances;
import org.osnowa.core.reference.FrameChoice;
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
     * Settles how accurate the epochs are, puts them on the reference points that held, tests each point's history, and
     * gives the displacements from epoch to epoch.
     *
     * @throws UnsolvableException if no two epochs share a stable group
     */
    public static SeriesAnalysis of(
            List<Epoch> given, DisplacementSettings settings, SeriesSettings seriesSettings, Progress progress) {
        List<Finding> findings = new ArrayList<>();
        var variances = new EpochVariances(given, settings, seriesSettings, findings::add);
        var choice = new FrameChoice(variances, seriesSettings, findings::add);
        SeriesFrame frame = choice.frame;

        var statuses = new Statuses(frame, Map.of(), seriesSettings.trustsSigmas());
        var open = OpenQuestions.of(choice, statuses, seriesSettings.trustsSigmas());
        List<ComparedPair> pairs = ComparedPair.allOf(frame, statuses, progress);
        List<Movement> movements = Movements.of(frame, pairs, statuses, open);
        new SeriesFindings(frame, findings::add).report(pairs, statuses);

        return new SeriesAnalysis(
                variances.restored(frame.pairs().placed),
                pairs.stream().map(ComparedPair::result).toList(),
                List.copyOf(ComparedPair.latestGroups(pairs).keySet()),
                movements,
                Velocities.of(frame.tracks, movements),
                findings);
    }

    public Epoch latest() {
        return epochs.get(epochs.size() - 1);
    }
}
