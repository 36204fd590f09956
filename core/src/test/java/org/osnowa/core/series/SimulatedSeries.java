package org.osnowa.core.series;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osnowa.core.Survey;
import org.osnowa.core.adjustment.AdjustmentSettings;
import org.osnowa.core.congruence.DisplacementSettings;
import org.osnowa.core.congruence.Epoch;
import org.osnowa.core.congruence.Method;
import org.osnowa.core.network.Role;
import org.osnowa.core.progress.Progress;
import org.osnowa.core.reference.SeriesSettings;

/** Monthly epochs of a site whose points move as a script says. Readings have a sigma of 1 mm or 5 cc. */
final class SimulatedSeries {
    private static final AdjustmentSettings AUTO = new AdjustmentSettings(
            0.95,
            AdjustmentSettings.Variance.AUTO,
            Survey.SETTINGS.instrument(),
            AdjustmentSettings.Outliers.FLAG,
            false);

    /** A building has benchmarks R0 to R3 and studs M0 to M7. A slope has six pillars and six prisms. */
    enum Site {
        /** A loop through all twelve, there and back, with a line from each benchmark across it. */
        BUILDING,
        /** One total station R0 and two rounds. */
        SLOPE,
        /** The same with one round, which nothing checks. */
        ONE_ROUND,
        /** The same with zenith angles and slope distances. */
        SPATIAL
    }

    final int epochs;
    final Map<String, IntToDoubleFunction> movers = new TreeMap<>();
    BiConsumer<Integer, Survey> afterwards = (epoch, survey) -> {};
    double noise = 1;
    DisplacementSettings settings = Monitored.settings(Method.CONGRUENCE);
    SeriesSettings whole = SeriesSettings.USUAL;
    UnaryOperator<Epoch> prepare = epoch -> epoch;

    private final Site site;
    private final long seed;

    SimulatedSeries(Site site, int epochs, long seed) {
        this.site = site;
        this.epochs = epochs;
        this.seed = seed;
    }

    /** Down in a building, and otherwise north; in millimetres. */
    SimulatedSeries moves(String id, IntToDoubleFunction millimetres) {
        movers.put(id, millimetres);
        return this;
    }

    SimulatedSeries creeps(String id, double total) {
        return moves(id, epoch -> total * epoch / (epochs - 1));
    }

    SimulatedSeries steps(String id, int from, double size) {
        return moves(id, epoch -> epoch >= from ? size : 0);
    }

    SimulatedSeries then(BiConsumer<Integer, Survey> change) {
        afterwards = afterwards.andThen(change);
        return this;
    }

    /** Drops every reading to or from a point in some epochs. */
    SimulatedSeries lacking(String id, IntPredicate chosen) {
        return then((epoch, survey) -> survey.observations.removeIf(reading -> chosen.test(epoch)
                && (reading.sight().target().equals(id)
                        || reading.sight().station().equals(id))));
    }

    SimulatedSeries scaled(int from, double ppm) {
        return then((epoch, survey) -> survey.observations.replaceAll(
                reading -> epoch >= from && reading.type().isDistance()
                        ? reading.withValue(reading.value() * (1 + ppm / 1e6))
                        : reading));
    }

    private Survey survey(int epoch) {
        var survey = new Survey(10_000 * seed + epoch).noise(noise);
        List<String> ids = List.of(
                (site == Site.BUILDING ? "R0 M0 M1 R1 M2 M3 R2 M4 M5 R3 M6 M7" : "R0 R1 R2 R3 R4 R5 M0 M1 M2 M3 M4 M5")
                        .split(" "));
        for (int i = 0; i < ids.size(); i++) {
            boolean reference = ids.get(i).startsWith("R");
            double radius = i == 0 ? 0 : reference ? 200 + 20 * i : 150;
            double azimuth = reference ? 1.25 * i : 0.15 * i;
            survey.point(
                    ids.get(i),
                    reference ? Role.FIXED : Role.NEW,
                    true,
                    radius * Math.sin(azimuth),
                    radius * Math.cos(azimuth),
                    i);
        }
        movers.forEach((id, way) -> survey.move(
                id,
                0,
                site == Site.BUILDING ? 0 : way.applyAsDouble(epoch) / 1e3,
                site == Site.BUILDING ? -way.applyAsDouble(epoch) / 1e3 : 0));
        String[] targets = ids.stream().skip(1).toArray(String[]::new);
        switch (site) {
            case BUILDING ->
                IntStream.range(0, 12).forEach(i -> {
                    survey.level(ids.get(i), ids.get((i + 1) % 12), ids.get((i + 11) % 12));
                    if (i % 3 == 0) {
                        survey.level(ids.get(i), ids.get((i + 4) % 12), ids.get((i + 8) % 12));
                    }
                });
            case SLOPE -> survey.polar("R0", targets).polar("R0", targets);
            case ONE_ROUND -> survey.polar("R0", targets);
            case SPATIAL -> survey.tacheometry("R0", targets).tacheometry("R0", targets);
        }
        afterwards.accept(epoch, survey);
        return survey;
    }

    SeriesAnalysis analyse() {
        var free = new FreeEpochs(AUTO, settings);
        List<Epoch> all = IntStream.range(0, epochs)
                .mapToObj(epoch -> prepare.apply(Epoch.of(
                        String.valueOf(epoch),
                        epoch / 12.0,
                        free.adjust(survey(epoch).network(), Progress.NONE))))
                .toList();
        return SeriesAnalysis.of(all, settings, whole, Progress.NONE);
    }

    static Set<String> with(SeriesAnalysis analysis, Predicate<Status> status) {
        return analysis.movements().stream()
                .filter(movement -> status.test(movement.status()))
                .map(Movement::id)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    static Movement movement(SeriesAnalysis analysis, String id) {
        return analysis.movements().stream()
                .filter(movement -> movement.id().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
