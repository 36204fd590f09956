package org.osnowa.core.fieldbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osnowa.core.fieldbook.FieldBookCodes.InstrumentSigma;
import org.osnowa.core.fieldbook.FieldBookCodes.SigmaMissing;
import org.osnowa.core.fieldbook.FieldBookCodes.SigmasAssumed;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Correlation;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Sight;

/**
 * The accuracy of the equipment in metres and radians, for observations that carry no sigma.
 *
 * @param distanceRatio the part of a distance's sigma that grows with it: ppm over a million
 * @param centring of the instrument and of each target, along either axis
 * @param levelling per square root of a kilometre
 */
public record Instrument(
        double angle, double zenith, double distance, double distanceRatio, double centring, double levelling) {

    /** The sigmas that an instrument has. */
    public enum Part {
        ANGLE,
        ZENITH,
        DISTANCE,
        LEVELLING,
        CENTRING
    }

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
            Position station = Position.of(coordinates, network.station(i));
            double length = station.planeDistance(Position.of(coordinates, network.target(i)));
            double unshared = readingSigma(observation, length);
            double sigma = Math.sqrt(unshared * unshared + shared);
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
    public void reportAssumed(Network network, Findings findings) {
        List<ObservationType> bare = network.observations().stream()
                .filter(observation -> Double.isNaN(observation.sigma()))
                .map(Observation::type)
                .toList();
        Set<InstrumentSigma> parts = new LinkedHashSet<>();
        bare.stream().distinct().sorted().forEach(type -> parts.add(sigmaOf(type)));
        if (centring > 0) {
            parts.add(new InstrumentSigma(Part.CENTRING, centring, 0));
        }
        findings.sayIfAny(bare, readings -> new SigmasAssumed(readings.size(), List.copyOf(parts)));
    }

    private InstrumentSigma sigmaOf(ObservationType type) {
        if (type.isAngular()) {
            return type == ObservationType.ZENITH
                    ? new InstrumentSigma(Part.ZENITH, zenith, 0)
                    : new InstrumentSigma(Part.ANGLE, angle, 0);
        }
        return type.isDistance()
                ? new InstrumentSigma(Part.DISTANCE, distance, distanceRatio)
                : new InstrumentSigma(Part.LEVELLING, levelling, 0);
    }

    /** The sigma of a distance, its own or else this instrument's. */
    public double sigmaOfDistance(Observation distance) {
        return Double.isNaN(distance.sigma()) ? readingSigma(distance, 0) : distance.sigma();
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
        throw new BadInputException(observation.source().place(), new SigmaMissing(type));
    }

    /** Each end of a sight is off its mark by the centring error, independently. */
    private double centringVariance(Network network, int index, double[] coordinates) {
        ObservationType type = network.type(index);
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
