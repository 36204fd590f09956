package org.osnowa.process;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.osnowa.core.adjustment.AdjustmentSettings;
import org.osnowa.core.fieldbook.Instrument;
import org.osnowa.core.network.BadInputException;
import org.osnowa.core.network.Finding;
import org.osnowa.core.network.Progress;
import org.osnowa.core.network.Reductions;
import org.osnowa.core.network.Unit;
import org.osnowa.core.network.UnsolvableException;
import org.osnowa.process.input.ObservationsLayer;
import org.osnowa.process.input.Survey;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.table.Table;

/** The checked inputs of one call of a process, and what the call has to say. */
final class Request {
    final List<Finding> findings = new ArrayList<>();
    final Progress progress;

    private final Map<String, Object> values = new HashMap<>();

    Request(List<Option<?>> options, Map<String, Object> inputs, Progress progress) {
        this.progress = progress;
        List<String> keys = options.stream().map(option -> option.key).toList();
        inputs.forEach((key, value) -> {
            if (value != null && !keys.contains(key)) {
                throw new BadInputException(
                        "There is no input named " + Spelling.quoted(key) + ". Use " + String.join(", ", keys) + ".");
            }
        });
        options.forEach(
                option -> option.read(inputs.get(option.key)).ifPresent(value -> values.put(option.key, value)));
    }

    @SuppressWarnings("unchecked") // Values are stored under the keys of the options that checked them.
    <T> Optional<T> find(Option<T> option) {
        return Optional.ofNullable((T) values.get(option.key));
    }

    /** The value of an option that is required or has a default. */
    <T> T get(Option<T> option) {
        return find(option).orElseThrow();
    }

    <E extends Enum<E>> E get(Option<String> option, Class<E> type) {
        return Enum.valueOf(type, get(option).replace('-', '_').toUpperCase(Locale.ROOT));
    }

    /** The items of a comma-separated list, in order. */
    Set<String> list(Option<String> option) {
        return Pattern.compile(",")
                .splitAsStream(find(option).orElse(""))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    Optional<Table> table(Option<SimpleFeatureCollection> option) {
        return find(option).map(features -> new Table(option.key, features));
    }

    /** Reads the points and the covariance, but no observations. */
    Survey points(Table points) {
        List<Table> dated = Stream.concat(
                        Stream.of(points),
                        Stream.of(Options.OBSERVATIONS, Options.VECTORS, Options.COVARIANCE)
                                .flatMap(option -> table(option).stream()))
                .toList();
        var levelling = new ObservationsLayer.Levelling(
                find(Options.LEVELLING_SIGMA).orElse(Double.NaN) / 1e3,
                find(Options.LEVELLING_STATION_SIGMA).orElse(Double.NaN) / 1e3);
        return new Survey(
                points, find(Options.CRS).orElse(""), table(Options.COVARIANCE), dated, levelling, findings::add);
    }

    /** Reads all the survey's layers. */
    Survey survey() {
        Survey survey = points(table(Options.POINTS).orElseThrow());
        table(Options.OBSERVATIONS).ifPresent(survey.observations::readObservations);
        table(Options.VECTORS).ifPresent(survey.observations::readVectors);
        table(Options.CORRELATIONS).ifPresent(survey.observations::readCorrelations);
        progress.reached(0.05);
        return survey;
    }

    /** The epochs to work on, of which there must be one at least. */
    List<String> observedEpochs(Survey survey) {
        if (survey.observedEpochs().isEmpty()) {
            throw noObservations();
        }
        return survey.choose(
                survey.observedEpochs(), find(Options.EPOCH).stream().toList());
    }

    BadInputException noObservations() {
        return new BadInputException(
                find(Options.OBSERVATIONS).isEmpty()
                        ? "There is no layer named observations. It has one row for each observation: type, station, target, value, unit and sigma. Add or rename the layer."
                        : "Layer observations has no enabled rows. Add some.");
    }

    Reductions reductions(Survey survey) {
        return survey.reductions(
                get(Options.DISTANCES).equals("ground"),
                get(Options.ZENITH_ANGLES).equals("measured"),
                get(Options.REFRACTION));
    }

    AdjustmentSettings adjustmentSettings() {
        double arcSecond = Unit.DEG.fineSize();
        var instrument = new Instrument(
                get(Options.ANGLE_SIGMA) * arcSecond,
                find(Options.ZENITH_SIGMA).orElse(get(Options.ANGLE_SIGMA)) * arcSecond,
                get(Options.DISTANCE_SIGMA) / 1e3,
                get(Options.DISTANCE_PPM) / 1e6,
                get(Options.CENTRING) / 1e3,
                get(Options.LEVELLING_SIGMA) / 1e3);
        return new AdjustmentSettings(
                get(Options.CONFIDENCE),
                find(Options.VARIANCE).orElse("apriori").equals("apriori"),
                instrument,
                find(Options.OUTLIERS).isPresent()
                        ? get(Options.OUTLIERS, AdjustmentSettings.Outliers.class)
                        : AdjustmentSettings.Outliers.FLAG,
                find(Options.VARIANCE_COMPONENTS).orElse(false));
    }

    /** Runs one epoch's computation, naming the epoch in its errors. */
    static <T> T inEpoch(String epoch, Supplier<T> computation) {
        try {
            return computation.get();
        } catch (UnsolvableException unsolvable) {
            throw epoch.isEmpty()
                    ? unsolvable
                    : new UnsolvableException(heading(List.of(epoch)) + unsolvable.getMessage(), unsolvable);
        }
    }

    /** Adds what the epochs have to say; what several say alike is said once. */
    void report(Map<String, List<Finding>> byEpoch) {
        Map<Finding, List<String>> epochsOf = new LinkedHashMap<>();
        byEpoch.forEach((epoch, own) -> own.forEach(finding ->
                epochsOf.computeIfAbsent(finding, key -> new ArrayList<>()).add(epoch)));
        epochsOf.forEach((finding, epochs) -> findings.add(
                epochs.size() == byEpoch.size()
                        ? finding
                        : new Finding(finding.level(), heading(epochs) + finding.text())));
    }

    private static String heading(List<String> epochs) {
        String word = epochs.size() == 1 ? "Epoch " : "Epochs ";
        return (epochs.get(0).toLowerCase(Locale.ROOT).startsWith("epoch") ? "" : word) + String.join(", ", epochs)
                + ": ";
    }
}
