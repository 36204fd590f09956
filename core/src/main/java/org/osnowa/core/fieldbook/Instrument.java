package org.osnowa.core.fieldbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.BadInputException;
import org.osnowa.core.network.Correlation;
import org.osnowa.core.network.Finding;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Sight;
import org.osnowa.core.network.Unit;
import org.osnowa.core.network.Words;

/**
 * The accuracy of the equipment, for observations that carry no sigma. Metres and radians.
 *
 * @param distanceRatio the part of a distance's sigma that grows with it: ppm over a million
 * @param centring of the instrument and of each target, along either axis
 * @param levelling per square root of a kilometre
 */
public record Instrument(
        double angle, double zenith, double distance, double distanceRatio, double centring, double levelling) {

    /** The network with every missing sigma filled in, for sights as long as they are at the given coordinates. */
    public Network weigh(Network network, double[] coordinates) {
        if (network.observations().stream().noneMatch(observation -> Double.isNaN(observation.sigma()))) {
            return network;
        }
        record Repeat(ObservationType type, Sight sight) {}
        List<Observation> weighed = new ArrayList<>(network.observations());
        List<Correlation> correlations = new ArrayList<>(network.correlations());
        Map<Repeat, List<Integer>> repeats = new HashMap<>();
        for (int i = 0; i < weighed.size(); i++) {
            Observation observation = weighed.get(i);
            if (!Double.isNaN(observation.sigma())) {
                continue;
            }
            double shared = centring > 0 ? centringVariance(network, i, coordinates) : 0;
            double own = readingSigma(observation, length(coordinates, network.station(i), network.target(i)));
            double sigma = Math.sqrt(own * own + shared);
            weighed.set(i, observation.withSigma(sigma));
            if (shared > 0) {
                // Reading again does not average a centring error away: the repeats share it.
                List<Integer> earlier = repeats.computeIfAbsent(
                        new Repeat(observation.type(), observation.sight()), key -> new ArrayList<>());
                for (int other : earlier) {
                    correlations.add(new Correlation(
                            other, i, shared / (sigma * weighed.get(other).sigma())));
                }
                earlier.add(i);
            }
        }
        return new Network(network.points(), weighed, correlations, network.reductions());
    }

    /** Says which sigmas were assumed, if any were. */
    public Optional<Finding> describeFor(Network network) {
        List<Observation> bare = network.observations().stream()
                .filter(observation -> Double.isNaN(observation.sigma()))
                .toList();
        Set<String> parts = new LinkedHashSet<>();
        for (ObservationType type :
                bare.stream().map(Observation::type).distinct().sorted().toList()) {
            if (type.isHorizontalAngle()) {
                parts.add("--angle-sigma " + Words.plain(angle / Unit.DEG.fineSize()) + " arc seconds");
            } else if (type == ObservationType.ZENITH) {
                parts.add("--zenith-sigma " + Words.plain(zenith / Unit.DEG.fineSize()) + " arc seconds");
            } else if (type.isDistance()) {
                parts.add("--distance-sigma " + Words.plain(distance * 1e3) + " mm, --distance-ppm "
                        + Words.plain(distanceRatio * 1e6));
            } else {
                parts.add("--levelling-sigma " + Words.plain(levelling * 1e3) + " mm per root km of straight line");
            }
        }
        if (centring > 0) {
            parts.add("--centring " + Words.plain(centring * 1e3) + " mm");
        }
        return bare.isEmpty()
                ? Optional.empty()
                : Optional.of(Finding.note(Words.count(bare.size(), "observation")
                        + " without a sigma took the instrument's: " + String.join(", ", parts) + "."));
    }

    private double readingSigma(Observation observation, double planeLength) {
        ObservationType type = observation.type();
        if (type.isAngular()) {
            return type == ObservationType.ZENITH ? zenith : angle;
        }
        if (type.isDistance()) {
            return distance + distanceRatio * observation.value();
        }
        if (type == ObservationType.HEIGHT_DIFFERENCE && planeLength > 0) {
            return levelling * Math.sqrt(planeLength / 1000);
        }
        throw new BadInputException(
                observation.source().place() + ": this " + type.noun() + " has no sigma. Fill in sigma"
                        + (type == ObservationType.HEIGHT_DIFFERENCE ? ", length_km or stations." : " (mm)."));
    }

    /** Each end of a sight is off its mark by the centring error, independently. */
    private double centringVariance(Network network, int index, double[] coordinates) {
        ObservationType type = network.observations().get(index).type();
        if (!type.isHorizontalAngle() && !type.isDistance()) {
            return 0;
        }
        double[] gradient = new double[Network.GRADIENT_LENGTH];
        network.predict(index, coordinates, gradient);
        double sum = 0;
        for (int k = 0; k < gradient.length; k++) {
            sum += Axis.at(k) == Axis.HEIGHT ? 0 : gradient[k] * gradient[k];
        }
        return centring * centring * sum;
    }

    private static double length(double[] coordinates, int from, int to) {
        return Position.of(coordinates, from).planeDistance(Position.of(coordinates, to));
    }

    /** Whether {@link #weigh} would give other sigmas at other coordinates. */
    public boolean dependsOnCoordinates(Network network) {
        return network.observations().stream()
                .anyMatch(observation -> Double.isNaN(observation.sigma())
                        && (centring > 0 || !observation.type().seesPlane()));
    }

    public Instrument withAngle(double sigma) {
        return new Instrument(sigma, zenith, distance, distanceRatio, centring, levelling);
    }
}
