package org.osnowa.core.mistake;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.fit.Fit;
import org.osnowa.core.mistake.MistakeCodes.Misfit;
import org.osnowa.core.mistake.MistakeCodes.SlipKind;
import org.osnowa.core.mistake.MistakeCodes.WrongReading;
import org.osnowa.core.mistake.MistakeCodes.WrongSight;
import org.osnowa.core.network.Difference;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Unit;

/** One reading is wrong, or several of one sight, whose repeats are then wrong alike. Sizes are in sigmas. */
public record ReadingMistake(int... rows) implements Hypothesis {
    /** A corrected reading must fit to this many sigmas of the error's estimate. */
    private static final double FITS = 4;

    /** A slip of booking can be told from any other blunder only when it is this many sigmas large. */
    private static final double LEAST_SLIP = 20;

    static List<ReadingMistake> ofWholeSights(Network network) {
        return ReadingGroups.pointings(network).stream()
                .filter(rows -> rows.length > 1)
                .map(ReadingMistake::new)
                .toList();
    }

    @Override
    public List<double[]> columns(Fit fit) {
        Network network = fit.network();
        return Arrays.stream(rows)
                .mapToObj(network::type)
                .distinct()
                .map(type -> Arrays.stream(rows)
                        .mapToDouble(row -> network.type(row) == type ? fit.weights().sigmas[row] : 0)
                        .toArray())
                .toList();
    }

    @Override
    public Amendment undo(Amendment amendment, double[] sizes) {
        return amendment.without(rows);
    }

    @Override
    public Optional<double[]> sizesIn(Fit undone) {
        return Optional.of(Arrays.stream(rows)
                .mapToDouble(row -> undone.equations().misclosures[row] / undone.weights().sigmas[row])
                .toArray());
    }

    @Override
    public Statement describe(Fit fit, HypothesisScore score) {
        List<Observation> readings = fit.network().observations();
        if (rows.length == 1) {
            Observation reading = readings.get(rows[0]);
            Difference error = reading.off(error(fit, score.sizes(), 0));
            return new WrongReading(reading.reading(), error, slip(reading, error.value(), score.explained()));
        }
        Map<ObservationType, Misfit> firstOfType = new LinkedHashMap<>();
        for (int k = 0; k < rows.length; k++) {
            Observation reading = readings.get(rows[k]);
            firstOfType.putIfAbsent(
                    reading.type(), new Misfit(reading.reading(), reading.off(error(fit, score.sizes(), k))));
        }
        return new WrongSight(ReadingGroups.readings(fit.network(), rows), List.copyOf(firstOfType.values()));
    }

    /** The error of one of the rows. The sizes are by column, or by row if they were read off a fit. */
    private double error(Fit fit, double[] sizes, int k) {
        List<double[]> columns = columns(fit);
        return sizes.length == rows.length
                ? sizes[k] * fit.weights().sigmas[rows[k]]
                : IntStream.range(0, sizes.length)
                        .mapToDouble(column -> columns.get(column)[k] * sizes[column])
                        .sum();
    }

    /** The way of booking a reading that would give just this error, if there is one. */
    private static @Nullable SlipKind slip(Observation observation, double error, double explained) {
        double reading = observation.value();
        Map<SlipKind, Double> corrections = new EnumMap<>(SlipKind.class);
        if (observation.type().isAngular()) {
            boolean degrees = observation.source().unit() == Unit.DEG;
            corrections.put(
                    degrees ? SlipKind.GON_AS_DEGREES : SlipKind.DEGREES_AS_GON,
                    degrees ? reading * 0.9 : reading / 0.9);
            corrections.put(SlipKind.FACE_TWO, reading + Math.PI);
        }
        if (observation.type() == ObservationType.ANGLE) {
            corrections.put(SlipKind.ENDS_SWAPPED, -reading);
        } else if (observation.type() == ObservationType.ZENITH) {
            corrections.put(SlipKind.ELEVATION, Math.PI / 2 - reading);
        } else if (observation.type() == ObservationType.HEIGHT_DIFFERENCE) {
            corrections.put(SlipKind.SIGN, -reading);
        }
        double tolerance = FITS * Math.max(2 * observation.sigma(), Math.abs(error) / Math.sqrt(explained));
        return corrections.entrySet().stream()
                .filter(correction -> explained > LEAST_SLIP * LEAST_SLIP
                        && Math.abs(observation.withValue(correction.getValue()).minus(reading - error)) < tolerance)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
    }

    @Override
    public MistakeKind kind() {
        return MistakeKind.READING;
    }
}
