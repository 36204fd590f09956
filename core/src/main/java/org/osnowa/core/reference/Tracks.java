package org.osnowa.core.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.osnowa.core.congruence.Epoch;
import org.osnowa.core.congruence.Part;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.motion.PointTrack;
import org.osnowa.core.motion.Sample;
import org.osnowa.core.statistics.Matrices;

/** The same points in every epoch of a series, so that each can be followed through time. */
public record Tracks(Series series, List<String> ids, List<PointField> fields) {

    /** Which coordinates carry the datum in which epoch. */
    interface Carriers {
        boolean carry(int epoch, int coordinate);
    }

    static Tracks of(Series series, List<Epoch> epochs, List<String> ids) {
        List<PointField> fields = epochs.stream()
                .map(epoch -> epoch.cofactors().arranged(ids, i -> true))
                .toList();
        return new Tracks(series, ids, fields);
    }

    public int mark(int point, int epoch) {
        return series.replacements.mark(ids.get(point), epoch);
    }

    public Optional<PointTrack> track(int point, Part part) {
        return track(point, part, epoch -> true);
    }

    /** Returns a point's positions in plane or in height over the chosen epochs, unless it is in none of them. */
    public Optional<PointTrack> track(int point, Part part, IntPredicate chosen) {
        int[] rows = part.rows();
        int[] coordinates = Arrays.stream(rows).map(row -> 3 * point + row).toArray();
        boolean dated = series.isDated();
        List<Sample> samples = new ArrayList<>();
        for (int epoch = 0; epoch < fields.size(); epoch++) {
            PointField field = fields.get(epoch);
            if (field.has(coordinates[0]) && chosen.test(epoch)) {
                samples.add(new Sample(
                        epoch,
                        mark(point, epoch),
                        dated ? series.epochs.get(epoch).years() : epoch,
                        Matrices.pick(field.coordinates(), coordinates),
                        Matrices.pick(field.covariance().block(point), rows)));
            }
        }
        return samples.isEmpty() ? Optional.empty() : Optional.of(new PointTrack(samples, series.test(part)));
    }

    boolean has(int epoch, Part part) {
        return part.isIn(fields.get(epoch));
    }

    /**
     * Fits every epoch to the mean positions of its datum points, in the grid of the first epoch. The epochs stay
     * independent, which they would not if they were fitted to one of them. An epoch that too few points tie to the
     * others loses this part's coordinates.
     */
    Tracks laidOver(Part part, Carriers carriers) {
        return series.needsDatum(part) ? new Tracks(series, ids, new Overlay(this, part, carriers).placed()) : this;
    }
}
