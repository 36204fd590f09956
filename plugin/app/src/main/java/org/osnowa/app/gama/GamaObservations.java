package org.osnowa.app.gama;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.osnowa.app.gama.GamaCodes.GamaBand;
import org.osnowa.app.gama.GamaCodes.GamaDimension;
import org.osnowa.app.gama.GamaCodes.GamaPassedOver;
import org.osnowa.app.gama.GamaCodes.GamaSigmaMissing;
import org.osnowa.app.gama.GamaCodes.GamaVariance;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.LineNumber;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Sight;
import org.osnowa.process.table.Features;
import org.osnowa.process.table.Rows;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.words.Notation;

/** A Gama file's observations, cluster by cluster, as rows of the observations and correlations layers. */
final class GamaObservations {
    private static final Set<String> SIGHT = Set.of("from", "to", "val", "stdev", "from_dh", "to_dh", "extern");
    private static final Set<String> ANGLE =
            Set.of("from", "bs", "fs", "to", "rs", "val", "stdev", "from_dh", "bs_dh", "fs_dh", "extern");
    private static final Set<String> LEVELLED = Set.of("from", "to", "val", "stdev", "dist", "extern");
    private static final Set<String> VECTOR = Set.of("from", "to", "dx", "dy", "dz", "from_dh", "to_dh", "extern");
    private static final Map<String, ObservationType> TYPES = Map.of(
            "direction",
            ObservationType.DIRECTION,
            "angle",
            ObservationType.ANGLE,
            "azimuth",
            ObservationType.AZIMUTH,
            "distance",
            ObservationType.DISTANCE,
            "s-distance",
            ObservationType.SLOPE_DISTANCE,
            "z-angle",
            ObservationType.ZENITH);

    /**
     * One observation, already in our axes.
     *
     * @param sign -1 if that reversed it, which reverses its covariances too
     */
    private record Reading(int line, ObservationType type, Sight sight, double value, String unit, int sign) {}

    private final Element element;
    private final GamaAxes axes;
    private final GamaPoints points;
    private final Features.Origin origin;
    private final List<Reading> readings = new ArrayList<>();
    private double[] sigmas = new double[16];
    private final BitSet labelled = new BitSet();
    private final Map<ObservationType, Double> usualSigmas = new EnumMap<>(ObservationType.class);
    private double[] distanceSigma = {0, 0, 1};
    private int clusters;

    final Rows correlations = new Rows("correlations");

    GamaObservations(Element element, GamaAxes axes, GamaPoints points, Features.Origin origin) {
        this.element = element;
        this.axes = axes;
        this.points = points;
        this.origin = origin;
    }

    /** The default sigmas. A distance's is a + b D^c in millimetres, for D in kilometres. */
    void readDefaults() {
        Map<String, ObservationType> angular = Map.of(
                "direction-stdev",
                ObservationType.DIRECTION,
                "angle-stdev",
                ObservationType.ANGLE,
                "zenith-angle-stdev",
                ObservationType.ZENITH,
                "azimuth-stdev",
                ObservationType.AZIMUTH);
        element.allow(Stream.concat(angular.keySet().stream(), Stream.of("distance-stdev"))
                .collect(Collectors.toSet()));
        angular.forEach((attribute, type) -> usualSigmas.put(type, element.number(attribute, Double.NaN)));
        double[] terms = Pattern.compile("\\s+")
                .splitAsStream(element.text("distance-stdev", "0"))
                .mapToDouble(term -> element.parse("distance-stdev", term))
                .toArray();
        distanceSigma = new double[] {terms[0], terms.length > 1 ? terms[1] : 0, terms.length > 2 ? terms[2] : 1};
    }

    /** Reads an obs, height-differences, coordinates or vectors element with all its children. */
    void readCluster(double unitSigma) throws XMLStreamException {
        String cluster = element.name();
        element.allow(cluster.equals("obs") ? Set.of("from", "orientation", "from_dh") : Set.of("extern"));
        var setup =
                new Sight(element.text("from"), "", null, String.valueOf(++clusters), element.number("from_dh", 0), 0);
        int first = readings.size();
        while (element.nextChild()) {
            ObservationType type = TYPES.get(element.name());
            if (element.name().equals("cov-mat")) {
                readCovariance(first);
                continue;
            }
            if (cluster.equals("obs") && type != null) {
                readSight(type, setup);
            } else if (element.name().equals("dh") && (cluster.equals("height-differences") || cluster.equals("obs"))) {
                element.allow(LEVELLED);
                add(
                        ObservationType.HEIGHT_DIFFERENCE,
                        Sight.between(element.text("from", setup.station()), element.text("to", "")),
                        element.number("val"),
                        "m",
                        1,
                        element.number("stdev", unitSigma * Math.sqrt(element.number("dist", Double.NaN))));
            } else if (cluster.equals("coordinates") && element.name().equals("point")) {
                readCoordinates();
            } else if (cluster.equals("vectors") && element.name().equals("vec")) {
                readVector();
            } else {
                throw element.unexpected();
            }
            element.finish();
        }
        for (int i = first; i < readings.size(); i++) {
            if (Double.isNaN(sigmas[i])) {
                throw new BadInputException(
                        element.place(readings.get(i).line), new GamaSigmaMissing(readings.get(i).type));
            }
        }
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
            add(type, sight, value, "m", 1, element.number("stdev", usual == 0 ? Double.NaN : usual));
            return;
        }
        String text = element.text("val", "");
        OptionalDouble degrees = text.lastIndexOf('-') > 0 ? Spelling.sexagesimal(text) : OptionalDouble.empty();
        double value = degrees.isPresent() ? degrees.getAsDouble() : element.parse("val", text);
        boolean reversed = type.isHorizontalAngle() && !axes.clockwise();
        add(
                type,
                sight,
                reversed ? (degrees.isPresent() ? 360 : 400) - value : value,
                degrees.isPresent() ? "deg" : "gon",
                reversed ? -1 : 1,
                element.number("stdev", usualSigmas.getOrDefault(type, Double.NaN)));
    }

    private void readCoordinates() {
        String id = points.read(element, axes, true);
        for (int k = 0; k < 3; k++) {
            double value = element.number("xyz".substring(k, k + 1), Double.NaN);
            if (!Double.isNaN(value)) {
                add(
                        ObservationType.coordinate(axes.axis(k)),
                        Sight.between(id, id),
                        axes.sign(k) * value,
                        "m",
                        axes.sign(k),
                        Double.NaN);
            }
        }
    }

    private void readVector() {
        element.allow(VECTOR);
        Sight sight = Sight.between(element.text("from", ""), element.text("to", ""));
        List<ObservationType> types = ObservationType.ON_THE_GRID;
        for (int k = 0; k < 3; k++) {
            double antennas = k == 2 ? element.number("from_dh", 0) - element.number("to_dh", 0) : 0;
            add(
                    types.get(axes.axis(k).ordinal()),
                    sight,
                    axes.sign(k) * element.number("d" + "xyz".charAt(k)) + antennas,
                    "m",
                    axes.sign(k),
                    Double.NaN);
        }
    }

    private void add(ObservationType type, Sight sight, double value, String unit, int sign, double sigma) {
        if (readings.size() == sigmas.length) {
            sigmas = Arrays.copyOf(sigmas, 2 * sigmas.length);
        }
        sigmas[readings.size()] = sigma;
        readings.add(new Reading(element.line(), type, sight, value, unit, sign));
    }

    /** The upper triangle by rows, each as far as the band reaches. */
    private void readCovariance(int first) throws XMLStreamException {
        element.allow(Set.of("dim", "band"));
        int size = readings.size() - first;
        if (element.number("dim") != size) {
            throw element.error(new GamaDimension(element.text("dim"), size));
        }
        long band = (long) Math.max(0, Math.min(element.number("band"), size - 1));
        double[] values = Pattern.compile("\\s+")
                .splitAsStream(element.content().strip())
                .mapToDouble(text -> element.parse("cov-mat", text))
                .toArray();
        long expected = size * (band + 1) - band * (band + 1) / 2;
        if (values.length != expected) {
            throw element.error(new GamaBand(values.length, expected));
        }
        int[] rowStart = new int[size + 1];
        for (int i = 0; i < size; i++) {
            rowStart[i + 1] = rowStart[i] + (int) Math.min(band + 1, size - i);
            if (!(values[rowStart[i]] > 0)) {
                throw element.error(new GamaVariance(i + 1));
            }
            sigmas[first + i] = Math.sqrt(values[rowStart[i]]);
        }
        for (int i = 0; i < size; i++) {
            for (int at = rowStart[i] + 1; at < rowStart[i + 1]; at++) {
                correlate(first + i, first + i + at - rowStart[i], values[at]);
            }
        }
    }

    private void correlate(int first, int second, double covariance) {
        if (covariance != 0) {
            labelled.set(first);
            labelled.set(second);
            correlations
                    .add(element.line())
                    .set(Features.ORIGIN, origin)
                    .set("label_a", label(first))
                    .set("label_b", label(second))
                    .set(
                            "correlation",
                            readings.get(first).sign
                                    * readings.get(second).sign
                                    * covariance
                                    / (sigmas[first] * sigmas[second]));
        }
    }

    private static String label(int index) {
        return String.valueOf(index + 1);
    }

    /** The layer, once all points are known. Its rows are made as they are read, or a large file would be held twice. */
    SimpleFeatureCollection features(Consumer<Finding> findings) {
        var passedOver = new BitSet();
        for (int i = 0; i < readings.size(); i++) {
            passedOver.set(i, !points.takePart(readings.get(i).sight, readings.get(i).type));
        }
        if (!passedOver.isEmpty()) {
            findings.accept(Finding.of(new GamaPassedOver(
                    origin.name(),
                    passedOver.stream()
                            .mapToObj(i -> new LineNumber(origin.name(), readings.get(i).line))
                            .distinct()
                            .toList())));
        }
        return features(readings, sigmas, origin, labelled, passedOver);
    }

    /** Static, so that the features do not hold on to the parser and its text. */
    private static SimpleFeatureCollection features(
            List<Reading> readings, double[] sigmas, Features.Origin origin, BitSet labelled, BitSet passedOver) {
        Map<String, Class<?>> columns = new LinkedHashMap<>();
        columns.put(Features.ORIGIN, Features.Origin.class);
        List.of("type", "station", "target", "backsight", "setup", "unit", "label")
                .forEach(column -> columns.put(column, String.class));
        List.of("value", "sigma", "instrument_height", "target_height")
                .forEach(column -> columns.put(column, Double.class));
        columns.put("enabled", Boolean.class);
        return Features.of(
                Features.type("observations", columns, null),
                readings.size(),
                i -> {
                    Reading reading = readings.get(i);
                    Sight sight = reading.sight;
                    return new @Nullable Object[] {
                        origin,
                        Notation.word(reading.type),
                        sight.station(),
                        sight.target(),
                        sight.backsight(),
                        sight.setup().isEmpty() ? null : sight.setup(),
                        reading.unit,
                        labelled.get(i) ? label(i) : null,
                        reading.value,
                        sigmas[i],
                        sight.instrumentHeight() == 0 ? null : sight.instrumentHeight(),
                        sight.targetHeight() == 0 ? null : sight.targetHeight(),
                        passedOver.get(i) ? false : null
                    };
                },
                i -> readings.get(i).line);
    }
}
