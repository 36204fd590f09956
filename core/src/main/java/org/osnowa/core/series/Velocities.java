package org.osnowa.core.series;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ejml.data.DMatrixRMaj;
import org.osnowa.core.congruence.Part;
import org.osnowa.core.congruence.Significance;
import org.osnowa.core.motion.Change;
import org.osnowa.core.motion.PointMotion;
import org.osnowa.core.motion.PointTrack;
import org.osnowa.core.motion.Shape;
import org.osnowa.core.network.Position;
import org.osnowa.core.reference.Series;
import org.osnowa.core.reference.Tracks;

/**
 * Fits a line in time to each point's positions. Positions are independent, but displacements against one epoch are
 * not.
 */
final class Velocities {
    private Velocities() {}

    /** Returns the points' velocities, or none unless every epoch has a date. */
    static List<Velocity> of(Tracks tracks, List<Movement> movements) {
        Series series = tracks.series();
        if (!series.isDated()) {
            return List.of();
        }
        Map<String, Position> positions =
                movements.stream().collect(Collectors.toMap(Movement::id, Movement::position));
        List<Velocity> velocities = new ArrayList<>();
        for (int point = 0; point < tracks.ids().size(); point++) {
            double[] rate = {Double.NaN, Double.NaN, Double.NaN};
            var covariance = new DMatrixRMaj(3, 3);
            List<Double> misfits = new ArrayList<>();
            int epochs = 0;
            for (Part part : Part.SEPARATE) {
                Optional<PointTrack> track = tracks.track(point, part).filter(PointTrack::compares);
                if (track.isPresent()) {
                    PointMotion motion = series.model.fit(track.get());
                    // A coordinate that the datum fixes has no trend to fit.
                    Optional<Change> line = motion.clearest(Shape.TREND);
                    part.put(line.map(Change::size).orElse(new double[part.dimensions()]), rate);
                    line.ifPresent(fit -> part.put(fit.covariance(), covariance));
                    misfits.add(motion.chanceOfUnsteadyRate());
                    epochs = Math.max(epochs, motion.track().samples().size());
                }
            }
            if (epochs > 0) {
                String id = tracks.ids().get(point);
                Position perYear = Position.of(rate, 0);
                boolean steady = misfits.stream().allMatch(chance -> chance >= series.level() / misfits.size());
                Significance significance = series.pointTest.of(perYear, covariance, false);
                Position position = requireNonNull(positions.get(id));
                velocities.add(new Velocity(
                        id, position, perYear, covariance, significance, epochs, epochs > 2 ? steady : null));
            }
        }
        return List.copyOf(velocities);
    }
}
