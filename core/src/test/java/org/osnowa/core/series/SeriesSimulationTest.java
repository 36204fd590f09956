package org.osnowa.core.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.osnowa.core.series.SimulatedSeries.Site;

/** With {@code -Dsimulation.runs=1000} it prints the figures in docs/monitoring.md. */
class SeriesSimulationTest {
    private static final int RUNS = Integer.getInteger("simulation.runs", 30);

    /** The lines have a sigma of 1 mm; in the manual everything is scaled to lines of 0.3 mm. */
    private static final double LINE = 0.3;

    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    enum Scenario {
        AT_REST(seed -> new SimulatedSeries(Site.BUILDING, 24, seed)),
        THREE_MOVERS(seed -> new SimulatedSeries(Site.BUILDING, 24, seed)
                .creeps("R1", 1.2 / LINE)
                .creeps("M4", 1.4 / LINE)
                .steps("M0", 12, 1.0 / LINE)),
        READINGS_MISSING(seed -> {
            var random = new Random(seed);
            return THREE_MOVERS.series.apply(seed).then((epoch, survey) -> {
                String lost = survey.points.get(random.nextInt(12)).id();
                survey.observations.removeIf(reading -> reading.sight().target().equals(lost)
                        || reading.sight().station().equals(lost));
            });
        }),
        SIGMAS_THREE_TIMES_TOO_SMALL(seed -> {
            SimulatedSeries series = new SimulatedSeries(Site.ONE_ROUND, 24, seed).creeps("M2", 25);
            series.noise = 3;
            return series;
        }),
        TWO_PILLARS_TOGETHER(seed -> new SimulatedSeries(Site.SLOPE, 24, seed)
                .creeps("R1", 10)
                .creeps("R2", 10)
                .steps("M3", 18, 5)),
        SPATIAL_WITH_A_KNOCK(seed ->
                new SimulatedSeries(Site.SPATIAL, 12, seed).steps("R3", 7, 10).creeps("M1", 8)),
        LONG_AND_AT_REST(seed -> new SimulatedSeries(Site.SLOPE, 200, seed)),
        TWO_EPOCHS(seed -> new SimulatedSeries(Site.BUILDING, 2, seed).steps("M4", 1, 2 / LINE));

        final LongFunction<SimulatedSeries> series;

        Scenario(LongFunction<SimulatedSeries> series) {
            this.series = series;
        }
    }

    @ParameterizedTest
    @EnumSource
    void namesExactlyTheMovers(Scenario scenario) {
        int runs = scenario == Scenario.LONG_AND_AT_REST ? RUNS / 4 : RUNS;
        int exact = 0;
        int falseAlarms = 0;
        int rightKind = 0;
        int movers = 0;
        Map<String, Integer> warnings = new TreeMap<>();
        for (int run = 0; run < runs; run++) {
            SimulatedSeries series = scenario.series.apply(10_000L * scenario.ordinal() + run);
            SeriesAnalysis analysis = series.analyse();
            Set<String> moved = SimulatedSeries.with(analysis, Status::moved);
            exact += moved.equals(series.movers.keySet())
                            && SimulatedSeries.with(analysis, Status.UNKNOWN::equals)
                                    .isEmpty()
                    ? 1
                    : 0;
            falseAlarms += series.movers.keySet().containsAll(moved) ? 0 : 1;
            for (var mover : series.movers.entrySet()) {
                boolean goesOn = mover.getValue().applyAsDouble(series.epochs - 1)
                        != mover.getValue().applyAsDouble(series.epochs - 2);
                rightKind += SimulatedSeries.movement(analysis, mover.getKey()).status()
                                == (goesOn ? Status.MOVING : Status.STEPPED)
                        ? 1
                        : 0;
                movers++;
            }
            Set.copyOf(Monitored.warnings(analysis)).forEach(code -> warnings.merge(code, 1, Integer::sum));
        }
        if (System.getProperty("simulation.runs") != null) {
            System.out.printf(
                    Locale.ROOT,
                    "%s: exact %.1f, false alarm %.1f, right status %.1f, warnings %s%n",
                    scenario,
                    100.0 * exact / runs,
                    100.0 * falseAlarms / runs,
                    100.0 * rightKind / movers,
                    warnings);
        }
        // The goals are 90 %, 5 % and 95 %; a short run gets two of its own sigmas on top.
        assertThat((double) exact / runs).isGreaterThanOrEqualTo(0.9 - 2 * Math.sqrt(0.09 / runs));
        assertThat((double) falseAlarms / runs).isLessThanOrEqualTo(0.05 + 2 * Math.sqrt(0.0475 / runs));
        assertThat((double) rightKind)
                .as("moving or stepped")
                .isGreaterThanOrEqualTo(0.95 * movers - 2 * Math.sqrt(0.0475 * movers));
    }
}
