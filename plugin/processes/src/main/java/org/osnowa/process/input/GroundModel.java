package org.osnowa.process.input;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Earth;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Reductions;
import org.osnowa.core.statistics.Samples;
import org.osnowa.process.grid.Grid;
import org.osnowa.process.grid.Projection;
import org.osnowa.process.input.InputCodes.HeightsInFeet;
import org.osnowa.process.input.InputCodes.HeightsMeant;
import org.osnowa.process.input.InputCodes.NoHeightReduction;
import org.osnowa.process.input.InputCodes.VectorsNeedGrid;
import org.osnowa.process.input.InputCodes.VectorsOtherDatum;

/** Decides how a survey's readings relate to its grid, and says so. */
public final class GroundModel {
    /** No tripod is this many metres high, but nearly all are this many feet high. */
    private static final double TALL = 3.5;

    private final Grid grid;
    private final Position usual;
    private final List<Observation> observations;
    private final Set<ObservationType> types = EnumSet.noneOf(ObservationType.class);
    private final Findings findings;

    GroundModel(Grid grid, List<Position> given, List<Observation> observations, Findings findings) {
        this.grid = grid;
        this.observations = observations;
        this.findings = findings;
        usual = new Position(median(given, Axis.EAST), median(given, Axis.NORTH), median(given, Axis.HEIGHT));
        observations.forEach(observation -> types.add(observation.type()));
    }

    private static double median(List<Position> given, Axis axis) {
        return Samples.median(
                given.stream().map(at -> at.get(axis)).filter(Double::isFinite).toList());
    }

    private boolean observes(Predicate<ObservationType> kind) {
        return types.stream().anyMatch(kind);
    }

    /**
     * The reductions, after a check that the CRS is a survey grid.
     *
     * @param ground whether distances were measured on the ground
     * @param curvature whether zenith angles are to be corrected; with neither, all readings are the grid's already
     * @param geoid NaN if it was not given
     */
    public Reductions measured(boolean ground, boolean curvature, double refraction, double geoid) {
        boolean vectors = observes(ObservationType::isGeocentric);
        boolean placed = grid.isProjected() && usual.hasPlane();
        if (vectors && !placed) {
            throw new BadInputException(new VectorsNeedGrid(grid.isProjected()));
        }
        warnOfFeet();
        if (!placed
                || !(vectors || (ground && observes(type -> type.isDistance() || type == ObservationType.ZENITH)))) {
            // With no length to reduce, the CRS may be a mere label on local coordinates, so the run goes on.
            Earth earth = observes(ObservationType::seesPlane) ? ifUsable() : null;
            return reductions(ground || curvature ? earth : null, ground, curvature, refraction, geoid, false);
        }
        var projection = new Projection(grid);
        double scale = projection.check(usual, findings).scale();
        boolean horizontal = ground && types.contains(ObservationType.DISTANCE);
        findings.say(usual.hasHeight() ? new HeightsMeant(geoid, horizontal, vectors) : new NoHeightReduction());
        if (vectors && !projection.isGeocentric()) {
            findings.say(new VectorsOtherDatum(projection.datum()));
        }
        // Looking the area up takes a second, so it is done only where it can matter.
        boolean inItsArea = Math.abs(scale - 1) > Reductions.LARGE / 2
                && grid.area().filter(area -> area.test(usual)).isPresent();
        return reductions(projection.earth, ground, curvature, refraction, geoid, inItsArea);
    }

    /** A plan's readings will be taken on the ground. */
    public Reductions planned() {
        Earth earth = ifUsable();
        return earth == null ? Reductions.NONE : reductions(earth, true, true, 0, 0, true);
    }

    /** The Earth under the grid; null for a local grid, and for a projection that is unfit for surveying here. */
    public @Nullable Earth earth() {
        return new GroundModel(grid, List.of(usual), List.of(), Findings.IGNORED).ifUsable();
    }

    private Reductions reductions(
            @Nullable Earth earth,
            boolean ground,
            boolean curvature,
            double refraction,
            double geoid,
            boolean inItsArea) {
        double undulation = earth == null || Double.isNaN(geoid) ? 0 : geoid;
        Position centre = usual.hasHeight() ? usual : usual.withHeight(0);
        return new Reductions(earth, ground, curvature, refraction, undulation, centre, inItsArea);
    }

    /** Warns of a projection that is unfit for surveying here, and is silent about one that cannot be read. */
    private @Nullable Earth ifUsable() {
        if (!grid.isProjected() || !usual.hasPlane()) {
            return null;
        }
        Projection projection;
        try {
            projection = new Projection(grid);
        } catch (BadInputException unreadable) {
            return null;
        }
        try {
            projection.check(usual, findings);
            return projection.earth;
        } catch (BadInputException unfit) {
            findings.add(unfit.finding().as(Finding.Level.WARNING));
            return null;
        }
    }

    private void warnOfFeet() {
        double height = grid.metresPerUnit() == 1
                ? 0
                : Samples.median(observations.stream()
                        .mapToDouble(observation -> observation.sight().instrumentHeight())
                        .filter(tripod -> tripod > 0)
                        .toArray());
        if (height > TALL) {
            findings.say(new HeightsInFeet(height));
        }
    }
}
