package org.osnowa.core.adjustment;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.core.Survey;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.mistake.MistakeCodes.CircleTurned;
import org.osnowa.core.mistake.MistakeCodes.ConstantOff;
import org.osnowa.core.mistake.MistakeCodes.ControlOff;
import org.osnowa.core.mistake.MistakeCodes.HeightOff;
import org.osnowa.core.mistake.MistakeCodes.OtherPoint;
import org.osnowa.core.mistake.MistakeCodes.ScaleOff;
import org.osnowa.core.mistake.MistakeCodes.WrongReading;
import org.osnowa.core.network.Angles;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Point;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Sight;

/** The usual mistakes, each planted at a random place of a simulated grid of four by four points. */
enum PlantedMistake {
    READING {
        @Override
        Predicate<Statement> plantIn(Survey survey) {
            int row = survey.random.nextInt(survey.observations.size());
            survey.spoil(
                    row,
                    size(survey, 3, 30) * survey.adjust().residuals().get(row).detectableError());
            return said -> said instanceof WrongReading named
                    && named.reading().equals(survey.observations.get(row).reading());
        }
    },
    WRONG_ID {
        @Override
        Predicate<Statement> plantIn(Survey survey) {
            Sight sight = anySight(survey);
            String booked = Stream.generate(() -> anyPoint(survey))
                    .filter(id -> !id.equals(sight.station()) && !id.equals(sight.target()))
                    .findFirst()
                    .orElseThrow();
            change(
                    survey,
                    reading -> isOn(reading, sight),
                    reading -> reading.withSight(new Sight(
                            sight.station(),
                            booked,
                            null,
                            "",
                            reading.sight().instrumentHeight(),
                            reading.sight().targetHeight())));
            return said -> said instanceof OtherPoint named
                    && named.booked().equals(booked)
                    && named.fitting().equals(PointIds.of(sight.target()));
        }
    },
    CONTROL_POINT {
        @Override
        Predicate<Statement> plantIn(Survey survey) {
            int corner = List.of(0, 3, 12, 15).get(survey.random.nextInt(4));
            Point point = survey.points.get(corner);
            Position at = point.position();
            double size = size(survey, 0.03, 3);
            double bearing = survey.random.nextDouble(Angles.TURN);
            boolean height = !has(survey, ObservationType.DIRECTION)
                    || (has(survey, ObservationType.ZENITH) && survey.random.nextBoolean());
            survey.points.set(
                    corner,
                    point.at(
                            height
                                    ? new Position(at.east(), at.north(), at.height() + size)
                                    : new Position(
                                            at.east() + size * Math.sin(bearing),
                                            at.north() + size * Math.cos(bearing),
                                            at.height())));
            return said -> said instanceof ControlOff named
                    && named.point().equals(PointIds.of(point.id()))
                    && isNear(
                            height ? named.height() : Math.copySign(Math.hypot(named.east(), named.north()), size),
                            size);
        }
    },
    INSTRUMENT_HEIGHT {
        @Override
        Predicate<Statement> plantIn(Survey survey) {
            String station = anyPoint(survey);
            double size = size(survey, 0.03, 1);
            change(
                    survey,
                    reading -> reading.type().seesHeight()
                            && reading.sight().station().equals(station),
                    reading -> raised(reading, size, 0));
            return said -> said instanceof HeightOff named
                    && named.instrument()
                    && named.point().equals(PointIds.of(station))
                    && isNear(named.error(), size);
        }
    },
    TARGET_HEIGHT {
        @Override
        Predicate<Statement> plantIn(Survey survey) {
            Sight sight = anySight(survey);
            boolean everySight = survey.random.nextBoolean();
            double size = size(survey, 0.03, 1);
            change(
                    survey,
                    reading -> reading.type().seesHeight()
                            && (everySight ? reading.sight().target().equals(sight.target()) : isOn(reading, sight)),
                    reading -> raised(reading, 0, size));
            return said -> said instanceof HeightOff named
                    && !named.instrument()
                    && named.point().equals(PointIds.of(sight.target()))
                    && isNear(named.error(), size);
        }
    },
    DISTANCE_CONSTANT {
        @Override
        Predicate<Statement> plantIn(Survey survey) {
            PointIds stations = survey.random.nextBoolean() ? PointIds.of() : PointIds.of(anyPoint(survey));
            double size = size(survey, 0.015, 0.04);
            change(
                    survey,
                    reading -> reading.type().isDistance()
                            && (stations.ids().isEmpty()
                                    || stations.ids().contains(reading.sight().station())),
                    reading -> reading.withValue(reading.value() + size));
            return said -> said instanceof ConstantOff named
                    && named.stations().equals(stations)
                    && named.target().ids().isEmpty()
                    && isNear(named.error(), size);
        }
    },
    SCALE {
        @Override
        Predicate<Statement> plantIn(Survey survey) {
            double size = size(survey, 30e-6, 1e-3);
            change(
                    survey,
                    reading -> reading.type().isDistance(),
                    reading -> reading.withValue(reading.value() * (1 + size)));
            return said -> said instanceof ScaleOff named && isNear(named.ratio(), size);
        }
    },
    CIRCLE {
        @Override
        Predicate<Statement> plantIn(Survey survey) {
            String station = Stream.generate(() -> anyPoint(survey))
                    .filter(id -> directions(survey, id).length > 3)
                    .findFirst()
                    .orElseThrow();
            int[] set = directions(survey, station);
            int first = set[survey.random.nextInt(2, set.length - 1)];
            double size = size(survey, 2e-4, 3);
            Arrays.stream(set).filter(row -> row >= first).forEach(row -> survey.spoil(row, size));
            return said -> said instanceof CircleTurned named
                    && named.first().equals(survey.observations.get(first).reading())
                    && isNear(named.turn().value(), size);
        }
    },
    NONE {
        @Override
        Predicate<Statement> plantIn(Survey survey) {
            return said -> false;
        }
    };

    /** Spoils a survey, and returns the test of whether a suspect is the mistake, at its place and with its size. */
    abstract Predicate<Statement> plantIn(Survey survey);

    boolean fits(Survey survey) {
        return switch (this) {
            case INSTRUMENT_HEIGHT, TARGET_HEIGHT -> has(survey, ObservationType.ZENITH);
            case DISTANCE_CONSTANT, SCALE, CIRCLE -> has(survey, ObservationType.DIRECTION);
            default -> true;
        };
    }

    private static boolean has(Survey survey, ObservationType type) {
        return survey.observations.stream().anyMatch(reading -> reading.type() == type);
    }

    /** Of either sign, and even in its logarithm. */
    private static double size(Survey survey, double least, double most) {
        return (survey.random.nextBoolean() ? 1 : -1) * least * Math.pow(most / least, survey.random.nextDouble());
    }

    private static boolean isNear(double found, double size) {
        return Math.abs(found / size - 1) < 0.2;
    }

    private static String anyPoint(Survey survey) {
        return survey.points.get(survey.random.nextInt(survey.points.size())).id();
    }

    private static Sight anySight(Survey survey) {
        return survey.observations
                .get(survey.random.nextInt(survey.observations.size()))
                .sight();
    }

    private static boolean isOn(Observation reading, Sight sight) {
        return reading.sight().station().equals(sight.station())
                && reading.sight().target().equals(sight.target());
    }

    private static int[] directions(Survey survey, String station) {
        return IntStream.range(0, survey.observations.size())
                .filter(row -> survey.observations.get(row).type() == ObservationType.DIRECTION
                        && survey.observations.get(row).sight().station().equals(station))
                .toArray();
    }

    private static Observation raised(Observation reading, double instrument, double target) {
        Sight sight = reading.sight();
        return reading.withSight(new Sight(
                sight.station(),
                sight.target(),
                null,
                "",
                sight.instrumentHeight() + instrument,
                sight.targetHeight() + target));
    }

    private static void change(Survey survey, Predicate<Observation> chosen, UnaryOperator<Observation> change) {
        survey.observations.replaceAll(reading -> chosen.test(reading) ? change.apply(reading) : reading);
    }
}
