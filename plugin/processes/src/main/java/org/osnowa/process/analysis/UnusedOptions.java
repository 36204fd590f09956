package org.osnowa.process.analysis;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.ObservationType;
import org.osnowa.process.input.ObservationsLayer;
import org.osnowa.process.option.Option;
import org.osnowa.process.option.OptionCodes.Idle;
import org.osnowa.process.option.Options;

/** Reports the shared options that the user gave, but that have nothing to act on. Each analysis reports its own options. */
final class UnusedOptions {
    private final Request request;

    /** The types of the observations that were worked on, and of those among them that have no sigma. */
    private final Set<ObservationType> all = EnumSet.noneOf(ObservationType.class);

    private final Set<ObservationType> withoutSigma = EnumSet.noneOf(ObservationType.class);

    UnusedOptions(Request request) {
        this.request = request;
        for (Observation observation : request.observations()) {
            all.add(observation.type());
            if (Double.isNaN(observation.sigma())) {
                withoutSigma.add(observation.type());
            }
        }
    }

    void report() {
        reportSigmas();
        reportReductions();
        boolean measured = all.stream().anyMatch(type -> !type.isCoordinate());
        reportUnless(measured, Idle.NO_OBSERVATIONS, Options.OUTLIERS, Options.VARIANCE_COMPONENTS);
        // For coordinates, apriori still keeps their sigmas from being raised.
        reportUnless(measured || request.is(Options.VARIANCE, "apriori"), Idle.NO_OBSERVATIONS, Options.VARIANCE);
    }

    private void reportSigmas() {
        boolean angles = withoutSigma.stream().anyMatch(ObservationType::isHorizontalAngle);
        boolean zeniths = withoutSigma.contains(ObservationType.ZENITH);
        boolean distances = withoutSigma.stream().anyMatch(ObservationType::isDistance);
        boolean zenithsAsAngles = zeniths && request.find(Options.ZENITH_SIGMA).isEmpty();
        reportUnless(angles || zenithsAsAngles, Idle.OWN_SIGMAS, Options.ANGLE_SIGMA);
        reportUnless(zeniths, Idle.OWN_SIGMAS, Options.ZENITH_SIGMA);
        reportUnless(distances, Idle.OWN_SIGMAS, Options.DISTANCE_SIGMA, Options.DISTANCE_PPM);
        reportUnless(angles || distances, Idle.OWN_SIGMAS, Options.CENTRING);

        Optional<ObservationsLayer> layer = request.surveyRead().map(survey -> survey.observations);
        boolean byLength = layer.map(ObservationsLayer::weighsByLength).orElse(false);
        boolean byStations = layer.map(ObservationsLayer::weighsByStations).orElse(false);
        reportUnless(
                byLength || withoutSigma.contains(ObservationType.HEIGHT_DIFFERENCE),
                Idle.NO_LENGTHS,
                Options.LEVELLING_SIGMA);
        reportUnless(byStations, Idle.NO_STATIONS, Options.LEVELLING_STATION_SIGMA);
    }

    private void reportReductions() {
        boolean projected =
                request.surveyRead().map(survey -> survey.grid.isProjected()).orElse(false);
        boolean zeniths = all.contains(ObservationType.ZENITH);
        boolean reduced = zeniths || all.stream().anyMatch(ObservationType::isDistance);
        boolean geocentric = all.stream().anyMatch(ObservationType::isGeocentric);
        boolean ground = request.is(Options.DISTANCES, "ground");
        reportUnless(projected && reduced, Idle.NO_REDUCTION, Options.DISTANCES);
        reportUnless(projected && (geocentric || (ground && reduced)), Idle.NO_REDUCTION, Options.GEOID_HEIGHT);
        // With grid distances, this option also says that the directions are the grid's.
        boolean gridDirections = projected && !ground && all.stream().anyMatch(ObservationType::isHorizontalAngle);
        reportUnless(zeniths || gridDirections, Idle.NO_ZENITHS, Options.ZENITH_ANGLES);
        reportUnless(zeniths && request.is(Options.ZENITH_ANGLES, "measured"), Idle.NO_ZENITHS, Options.REFRACTION);
    }

    private void reportUnless(boolean acts, Idle reason, Option<?>... options) {
        if (!acts) {
            request.reportUnused(reason, options);
        }
    }
}
