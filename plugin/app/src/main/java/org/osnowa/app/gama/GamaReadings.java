package org.osnowa.app.gama;

import static org.osnowa.process.schema.Column.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.osnowa.app.gama.GamaCodes.GamaBand;
import org.osnowa.app.gama.GamaCodes.GamaDimension;
import org.osnowa.app.gama.GamaCodes.GamaPassedOver;
import org.osnowa.app.gama.GamaCodes.GamaSigmaMissing;
import org.osnowa.app.gama.GamaCodes.GamaVariance;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.Reading;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.finding.LineNumber;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Sight;
import org.osnowa.core.network.Unit;
import org.osnowa.process.schema.InputLayers;
import org.osnowa.process.table.Features;
import org.osnowa.process.table.Rows;
import org.osnowa.process.words.Notation;

/**
 * A Gama file's observations, with their sigmas and correlations. This class must not hold the parser, because the
 * features keep it alive and the parser holds the whole text.
 */
final class GamaReadings {
    /**
     * One observation, already in our axes.
     *
     * @param sign -1 if the change of axes reversed it, which reverses its covariances too
     */
    private record GamaReading(int line, ObservationType type, Sight sight, double value, Unit unit, int sign) {}

    private final Features.Origin origin;
    private final List<GamaReading> readings = new ArrayList<>();
    private double[] sigmas = new double[16];
    private final BitSet labelled = new BitSet();
    final Rows correlations = new Rows(InputLayers.CORRELATIONS.name());

    GamaReadings(Features.Origin origin) {
        this.origin = origin;
    }

    int size() {
        return readings.size();
    }

    /** @param sigma NaN if a covariance matrix has yet to give it */
    void add(int line, ObservationType type, Sight sight, Reading reading, int sign, double sigma) {
        if (readings.size() == sigmas.length) {
            sigmas = Arrays.copyOf(sigmas, 2 * sigmas.length);
        }
        sigmas[readings.size()] = sigma;
        readings.add(new GamaReading(line, type, sight, reading.value(), reading.unit(), sign));
    }

    /** Refuses an observation without a sigma, among those from some index on. */
    void requireSigmas(Element element, int first) {
        for (int i = first; i < readings.size(); i++) {
            if (Double.isNaN(sigmas[i])) {
                throw new BadInputException(
                        element.place(readings.get(i).line), new GamaSigmaMissing(readings.get(i).type));
            }
        }
    }

    /** Gives a row of an import the type and the reading of the observation with some index. */
    void copyTo(Entry row, int index) {
        GamaReading reading = readings.get(index);
        row.with(reading.type, new Reading(reading.value, reading.unit));
    }

    /** Reads a cov-mat element, which has the upper triangle by rows, each as far as the band reaches. */
    void readCovariance(Element element, int first) throws XMLStreamException {
        element.allow(Set.of("dim", "band"));
        int size = readings.size() - first;
        if (element.number("dim") != size) {
            throw element.error(new GamaDimension(element.text("dim"), size));
        }
        long band = (long) Math.max(0, Math.min(element.number("band"), size - 1));
        double[] values = element.parseAll("cov-mat", element.xml().getElementText());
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
                correlate(element.line(), first + i, first + i + at - rowStart[i], values[at]);
            }
        }
    }

    private void correlate(int line, int first, int second, double covariance) {
        if (covariance != 0) {
            labelled.set(first);
            labelled.set(second);
            int sign = readings.get(first).sign * readings.get(second).sign;
            correlations
                    .add(line)
                    .set(Features.ORIGIN, origin)
                    .set(LABEL_A, label(first))
                    .set(LABEL_B, label(second))
                    .set(CORRELATION, sign * covariance / (sigmas[first] * sigmas[second]));
        }
    }

    private static String label(int index) {
        return String.valueOf(index + 1);
    }

    /** Returns the layer, once all points are known. Its rows are made on demand, or a large file would be held twice. */
    SimpleFeatureCollection features(GamaPoints points, Findings findings) {
        var passedOver = new BitSet();
        for (int i = 0; i < readings.size(); i++) {
            passedOver.set(i, !points.takePart(readings.get(i).sight, readings.get(i).type));
        }
        List<LineNumber> lines = passedOver.stream()
                .mapToObj(i -> new LineNumber(origin.name(), readings.get(i).line))
                .distinct()
                .toList();
        findings.sayIfAny(lines, all -> new GamaPassedOver(origin.name(), all));
        Map<String, Class<?>> columns = new LinkedHashMap<>();
        columns.put(Features.ORIGIN, Features.Origin.class);
        List.of(TYPE, STATION, TARGET, BACKSIGHT, SETUP, UNIT, LABEL)
                .forEach(column -> columns.put(column, String.class));
        List.of(VALUE, SIGMA, INSTRUMENT_HEIGHT, TARGET_HEIGHT).forEach(column -> columns.put(column, Double.class));
        columns.put(ENABLED, Boolean.class);
        return Features.of(
                Features.type(InputLayers.OBSERVATIONS.name(), columns, null),
                readings.size(),
                i -> {
                    GamaReading reading = readings.get(i);
                    Sight sight = reading.sight;
                    return new @Nullable Object[] {
                        origin,
                        Notation.word(reading.type),
                        sight.station(),
                        sight.target(),
                        sight.backsight(),
                        sight.setup().isEmpty() ? null : sight.setup(),
                        Notation.word(reading.unit),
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
