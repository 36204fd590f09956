package org.osnowa.process.analysis;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.ObservationType;
import org.osnowa.process.input.ObservationsLayer;
import org.osnowa.process.option.Option;
import org.osnowa.process.option.OptionCodes.Idle;
import org.osnowa.process.option.Options;

/**
 * Reports the shared options that the user gave, but that have nothing to act on. Each analysis reports its own
 * options.
 */
final class UnusedOptions {
    private UnusedOptions() {}

    /** @param observations those of the epochs that were worked on */
    static void report(Request request, List<Observation> observations) {
        Set<ObservationType> all = EnumSet.noneOf(ObservationType.class);
        Set<ObservationType> bare = EnumSet.noneOf(ObservationType.class);
        for (Observation observation : observations) {
            all.add(observation.type());
            if (Double.isNaN(observation.sigma())) {
                bare.add(observation.type());
            }
        }
        boolean angles = bare.stream().anyMatch(ObservationType::isHorizontalAngle);
        boolean zeniths = bare.contains(ObservationType.ZENITH);
        boolean distances = bare.stream().anyMatch(ObservationType::isDistance);
        Optional<ObservationsLayer> layer = request.surveyRead().map(survey -> survey.observations);
        unless(
                request,
                angles || (zeniths && request.find(Options.ZENITH_SIGMA).isEmpty()),
                Idle.OWN_SIGMAS,
                Options.ANGLE_SIGMA);
        unless(request, zeniths, Idle.OWN_SIGMAS, Options.ZENITH_SIGMA);
        unless(request, distances, Idle.OWN_SIGMAS, Options.DISTANCE_SIGMA, Options.DISTANCE_PPM);
        unless(request, angles || distances, Idle.OWN_SIGMAS, Options.CENTRING);
        unless(
                request,
                bare.contains(ObservationType.HEIGHT_DIFFERENCE)
                        || layer.filter(ObservationsLayer::weighsByLength).isPresent(),
                Idle.NO_LENGTHS,
                Options.LEVELLING_SIGMA);
        unless(
                request,
                layer.filter(ObservationsLayer::weighsByStations).isPresent(),
                Idle.NO_STATIONS,
                Options.LEVELLING_STATION_SIGMA);

        boolean projected =
                request.surveyRead().filter(survey -> survey.grid.isProjected()).isPresent();
        boolean sloping = all.contains(ObservationType.ZENITH);
        unless(
                request,
                projected && (sloping || all.stream().anyMatch(ObservationType::isDistance)),
                Idle.NO_REDUCTION,
                Options.DISTANCES);
        boolean ground =
                request.find(Options.DISTANCES).filter("ground"::equals).isPresent();
        unless(
                request,
                projected
                        && all.stream()
                                .anyMatch(type -> type.isGeocentric()
                                        || (ground && (type.isDistance() || type == ObservationType.ZENITH))),
                Idle.NO_REDUCTION,
                Options.GEOID_HEIGHT);
        // With grid distances, it also says that the directions are the grid's.
        unless(
                request,
                sloping || (projected && !ground && all.stream().anyMatch(ObservationType::isHorizontalAngle)),
                Idle.NO_ZENITHS,
                Options.ZENITH_ANGLES);
        unless(
                request,
                sloping
                        && request.find(Options.ZENITH_ANGLES)
                                .filter("measured"::equals)
                                .isPresent(),
                Idle.NO_ZENITHS,
                Options.REFRACTION);

        boolean measured = all.stream().anyMatch(type -> !type.isCoordinate());
        unless(request, measured, Idle.NO_OBSERVATIONS, Options.OUTLIERS, Options.VARIANCE_COMPONENTS);
        // For coordinates, apriori still keeps their sigmas from being raised.
        unless(
                request,
                measured
                        || request.find(Options.VARIANCE)
                                .filter("apriori"::equals)
                                .isPresent(),
                Idle.NO_OBSERVATIONS,
                Options.VARIANCE);
    }

    private static void unless(Request request, boolean acts, Idle reason, Option<?>... options) {
        if (!acts) {
            Arrays.stream(options).forEach(option -> request.reportUnusedOption(option, reason));
        }
    }
}
