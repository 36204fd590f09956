package org.osnowa.app.gama;

import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.osnowa.app.intake.Reading;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Sight;
import org.osnowa.core.network.Unit;
import org.osnowa.process.table.Spelling;

/** Parses a Gama file's observations, cluster by cluster. */
final class GamaObservations {
    private static final Set<String> SIGHT = Set.of("from", "to", "val", "stdev", "from_dh", "to_dh", "extern");
    private static final Set<String> ANGLE =
            Set.of("from", "bs", "fs", "to", "rs", "val", "stdev", "from_dh", "bs_dh", "fs_dh", "extern");
    private static final Set<String> LEVELLED = Set.of("from", "to", "val", "stdev", "dist", "extern");
    private static final Set<String> VECTOR = Set.of("from", "to", "dx", "dy", "dz", "from_dh", "to_dh", "extern");
    private static final Map<String, ObservationType> TYPES = Map.of(
            "direction", ObservationType.DIRECTION,
            "angle", ObservationType.ANGLE,
            "azimuth", ObservationType.AZIMUTH,
            "distance", ObservationType.DISTANCE,
            "s-distance", ObservationType.SLOPE_DISTANCE,
            "z-angle", ObservationType.ZENITH);

    private final Element element;
    private final GamaAxes axes;
    private final GamaPoints points;
    private final GamaReadings readings;
    private final Map<ObservationType, Double> usualSigmas = new EnumMap<>(ObservationType.class);
    private double[] distanceSigma = {0, 0, 1};
    private int clusters;

    GamaObservations(Element element, GamaAxes axes, GamaPoints points, GamaReadings readings) {
        this.element = element;
        this.axes = axes;
        this.points = points;
        this.readings = readings;
    }

    /** Reads a points-observations element. */
    void readBody(double unitSigma) throws XMLStreamException {
        readDefaults();
        while (element.nextChild()) {
            switch (element.name()) {
                case "point" -> {
                    points.read(element, axes, false);
                    element.finish();
                }
                case "obs", "height-differences", "coordinates", "vectors" -> readCluster(unitSigma);
                default -> throw element.unexpected();
            }
        }
    }

    /** Reads the default sigmas. That of a distance is a + b D^c in millimetres, for D in kilometres. */
    private void readDefaults() {
        Map<String, ObservationType> angular = Map.of(
                "direction-stdev", ObservationType.DIRECTION,
                "angle-stdev", ObservationType.ANGLE,
                "zenith-angle-stdev", ObservationType.ZENITH,
                "azimuth-stdev", ObservationType.AZIMUTH);
        element.allow(Stream.concat(angular.keySet().stream(), Stream.of("distance-stdev"))
                .collect(Collectors.toSet()));
        angular.forEach((attribute, type) -> usualSigmas.put(type, element.number(attribute, Double.NaN)));
        double[] terms = element.parseAll("distance-stdev", element.text("distance-stdev", "0"));
        distanceSigma = new double[] {terms[0], terms.length > 1 ? terms[1] : 0, terms.length > 2 ? terms[2] : 1};
    }

    /** Reads an obs, height-differences, coordinates or vectors element with all its children. */
    private void readCluster(double unitSigma) throws XMLStreamException {
        String cluster = element.name();
        element.allow(cluster.equals("obs") ? Set.of("from", "orientation", "from_dh") : Set.of("extern"));
        var setup =
                new Sight(element.text("from"), "", null, String.valueOf(++clusters), element.number("from_dh", 0), 0);
        int first = readings.size();
        while (element.nextChild()) {
            ObservationType type = TYPES.get(element.name());
            if (element.name().equals("cov-mat")) {
                readings.readCovariance(element, first);
                continue;
            }
            if (cluster.equals("obs") && type != null) {
                readSight(type, setup);
            } else if (element.name().equals("dh") && (cluster.equals("height-differences") || cluster.equals("obs"))) {
                element.allow(LEVELLED);
                Sight sight = Sight.between(element.text("from", setup.station()), element.text("to", ""));
                double rise = element.number("val");
                double sigma = element.number("stdev", unitSigma * Math.sqrt(element.number("dist", Double.NaN)));
                addLength(ObservationType.HEIGHT_DIFFERENCE, sight, rise, 1, sigma);
            } else if (cluster.equals("coordinates") && element.name().equals("point")) {
                readCoordinates();
            } else if (cluster.equals("vectors") && element.name().equals("vec")) {
                readVector();
            } else {
                throw element.unexpected();
            }
            element.finish();
        }
        readings.requireSigmas(element, first);
    }

    private void readSight(ObservationType type, Sight setup) {
        boolean angle = type == ObservationType.ANGLE;
        element.allow(angle ? ANGLE : SIGHT);
        var sight = new Sight(
                element.text("from", setup.station()),
                angle ? element.text("fs", element.text("rs")) : points.sameText(element.text("to", "")),
                angle ? element.text("bs", element.text("to")) : null,
                type == ObservationType.DIRECTION ? setup.setup() : "",
                element.number("from_dh", setup.instrumentHeight()),
                element.number("to_dh", 0));
        if (type.isDistance()) {
            double value = element.number("val");
            double usual = distanceSigma[0] + distanceSigma[1] * Math.pow(Math.abs(value) / 1000, distanceSigma[2]);
            addLength(type, sight, value, 1, element.number("stdev", usual == 0 ? Double.NaN : usual));
            return;
        }
        String text = element.text("val", "");
        OptionalDouble degrees = text.lastIndexOf('-') > 0 ? Spelling.sexagesimal(text) : OptionalDouble.empty();
        double value = degrees.isPresent() ? degrees.getAsDouble() : element.parse("val", text);
        boolean reversed = type.isHorizontalAngle() && !axes.clockwise();
        Reading reading = degrees.isPresent()
                ? new Reading(reversed ? 360 - value : value, Unit.DEG)
                : new Reading(reversed ? 400 - value : value, Unit.GON);
        double sigma = element.number("stdev", usualSigmas.getOrDefault(type, Double.NaN));
        readings.add(element.line(), type, sight, reading, reversed ? -1 : 1, sigma);
    }

    private void readCoordinates() {
        String id = points.read(element, axes, true);
        for (int k = 0; k < 3; k++) {
            double value = element.number("xyz".substring(k, k + 1), Double.NaN);
            if (!Double.isNaN(value)) {
                ObservationType type = ObservationType.coordinate(axes.axis(k));
                addLength(type, Sight.between(id, id), axes.sign(k) * value, axes.sign(k), Double.NaN);
            }
        }
    }

    private void readVector() {
        element.allow(VECTOR);
        Sight sight = Sight.between(element.text("from", ""), element.text("to", ""));

        for (int k = 0; k < 3; k++) {
            double antennas = k == 2 ? element.number("from_dh", 0) - element.number("to_dh", 0) : 0;
            ObservationType type = ObservationType.ON_THE_GRID.get(axes.axis(k).ordinal());
            double metres = axes.sign(k) * element.number("d" + "xyz".charAt(k)) + antennas;
            addLength(type, sight, metres, axes.sign(k), Double.NaN);
        }
    }

    /** @param sign -1 if our axes point the other way */
    private void addLength(ObservationType type, Sight sight, double metres, int sign, double sigma) {
        readings.add(element.line(), type, sight, new Reading(metres, Unit.M), sign, sigma);
    }
}
