package org.osnowa.core.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.osnowa.core.series.SimulatedSeries.movement;
import static org.osnowa.core.series.SimulatedSeries.with;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osnowa.core.congruence.DisplacementSettings;
import org.osnowa.core.congruence.Method;
import org.osnowa.core.datum.DatumParameters;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.UnsolvableException;
import org.osnowa.core.network.Position;
import org.osnowa.core.progress.Progress;
import org.osnowa.core.reference.Replacement;
import org.osnowa.core.reference.SeriesCodes.EpochScale;
import org.osnowa.core.reference.SeriesSettings;
import org.osnowa.core.series.SimulatedSeries.Site;

class SeriesTest {
    private static List<String> stableIn(SeriesAnalysis analysis, int epoch) {
        return analysis.comparisons().stream()
                .filter(comparison -> comparison.to().equals(String.valueOf(epoch)))
                .findFirst()
                .orElseThrow()
                .groups()
                .get(0)
                .ids();
    }

    private static List<String> epochsOf(SeriesAnalysis analysis, String code) {
        return analysis.findings().stream()
                .filter(finding -> finding.code().equals(code))
                .flatMap(finding -> finding.epochs().stream())
                .toList();
    }

    private static SimulatedSeries twoBenchmarks(long seed) {
        var series = new SimulatedSeries(Site.BUILDING, 12, seed);
        series.settings = new DisplacementSettings(
                Method.CONGRUENCE, 0.95, DisplacementSettings.Against.FIRST, Set.of("R0", "R2"), Set.of(), Set.of());
        return series;
    }

    @Test
    void aKnockedPillarServesUntilThenAndACreepingOneNever() {
        SeriesAnalysis analysis = new SimulatedSeries(Site.SLOPE, 16, 1)
                .steps("R3", 9, 12)
                .creeps("R5", 12)
                .analyse();
        assertThat(stableIn(analysis, 1)).containsExactly("R0", "R1", "R2", "R3", "R4");
        assertThat(stableIn(analysis, 8)).isEqualTo(stableIn(analysis, 1));
        assertThat(stableIn(analysis, 9)).containsExactly("R0", "R1", "R2", "R4");
        assertThat(movement(analysis, "R3"))
                .extracting(Movement::status, Movement::since, Movement::stable)
                .containsExactly(Status.STEPPED, "9", false);
        assertThat(movement(analysis, "R5").rate().north()).isCloseTo(0.012 * 12 / 15, within(0.002));
    }

    @ParameterizedTest
    @EnumSource
    void totalsAreTheSameAgainstTheFirstAndThePrevious(DisplacementSettings.Against against) {
        SimulatedSeries series = new SimulatedSeries(Site.BUILDING, 8, 2)
                .creeps("M3", 14)
                .lacking("M3", epoch -> epoch == 0 || epoch == 6);
        series.noise = 0;
        series.settings = new DisplacementSettings(Method.CONGRUENCE, 0.95, against, Set.of(), Set.of(), Set.of());
        Movement moved = movement(series.analyse(), "M3");
        assertThat(new double[] {
                    moved.total().height(), moved.last().height(), moved.rate().height()
                })
                .containsExactly(new double[] {-0.012, -0.004, -0.024}, within(1e-9));
        assertThat(moved).extracting(Movement::firstEpoch, Movement::epochs).containsExactly("1", 6);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5, 11})
    void anEpochWithoutAStableGroupIsSetAside(int bad) {
        SeriesAnalysis analysis = twoBenchmarks(3)
                .moves("R2", epoch -> epoch == bad ? 20 : 0)
                .creeps("M6", 11)
                .analyse();
        assertThat(epochsOf(analysis, "epoch_set_aside")).containsExactly(String.valueOf(bad));
        assertThat(analysis.epochs()).hasSize(11);
        assertThat(with(analysis, status -> status != Status.STILL)).containsExactly("M6");
    }

    @Test
    void soIsOneWithBlundersOrWithoutReferencePoints() {
        SeriesAnalysis analysis = new SimulatedSeries(Site.BUILDING, 12, 4)
                .creeps("M6", 11)
                .then((epoch, survey) -> survey.spoil(epoch, epoch == 3 || epoch == 4 ? 0.05 : 0))
                .then((epoch, survey) -> survey.observations.removeIf(reading -> epoch == 8
                        && !Set.of("M0", "M1")
                                .containsAll(List.of(
                                        reading.sight().station(),
                                        reading.sight().target()))))
                .analyse();
        assertThat(epochsOf(analysis, "epoch_set_aside")).containsExactlyInAnyOrder("3", "4", "8");
        assertThat(with(analysis, status -> status != Status.STILL)).containsExactly("M6");
    }

    @Test
    void withoutAnyStableGroupOnlyLargeMovementsAreKnown() {
        SeriesAnalysis analysis =
                twoBenchmarks(5).steps("R2", 6, 8).creeps("M6", 40).analyse();
        assertThat(Monitored.warnings(analysis)).contains("references_drift");
        assertThat(with(analysis, status -> status != Status.UNKNOWN)).containsExactly("M6");
    }

    @Test
    void aTieAmongTheBenchmarksIsNamed() {
        assertThat(Monitored.warnings(new SimulatedSeries(Site.BUILDING, 12, 6)
                        .creeps("R0", 9)
                        .creeps("R1", 9)
                        .analyse()))
                .contains("rival_group");
    }

    @Test
    void aNamedPointThatCreepsIsReported() {
        SimulatedSeries series = new SimulatedSeries(Site.BUILDING, 12, 7).creeps("R1", 6);
        series.settings = Monitored.settings(Method.CONGRUENCE, "R0", "R1", "R2");
        assertThat(Monitored.warnings(series.analyse())).contains("stable_group_fails");
    }

    @ParameterizedTest
    @EnumSource
    void everyMethodGivesStatuses(Method method) {
        SimulatedSeries series = new SimulatedSeries(Site.BUILDING, 5, 8).creeps("M6", 20);
        series.settings = Monitored.settings(method);
        assertThat(with(series.analyse(), Status::moved)).containsExactly("M6");
    }

    @Test
    void newBenchmarksTakeOverFromOldOnes() {
        SimulatedSeries series = new SimulatedSeries(Site.BUILDING, 12, 9).creeps("M6", 11);
        series.noise = 0;
        series.whole = new SeriesSettings(
                List.of(
                        new Replacement("R0", "3", null),
                        new Replacement("R1", "5", null),
                        new Replacement("R2", "7", null),
                        new Replacement("R3", "9", null)),
                false,
                SeriesSettings.Sigmas.CHECKED);
        SeriesAnalysis analysis = series.steps("R0", 3, 50)
                .steps("R1", 5, -70)
                .steps("R2", 7, 20)
                .steps("R3", 9, 300)
                .analyse();
        assertThat(Monitored.warnings(analysis)).contains("datum_handed_on");
        assertThat(analysis.epochs())
                .as("the layers find a point by its place in the epoch")
                .extracting(epoch -> epoch.cofactors().ids())
                .containsOnly(analysis.epochs().get(0).cofactors().ids());
        assertThat(analysis.movements())
                .allSatisfy(movement -> assertThat(movement.total().height())
                        .isCloseTo(movement.id().equals("M6") ? -0.011 : 0, within(1e-8)));
        assertThat(with(analysis, status -> status != Status.STILL)).containsExactly("M6");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theSeriesGoesOnAfterAReplacement(boolean known) {
        SimulatedSeries series = new SimulatedSeries(Site.SPATIAL, 10, 10)
                .moves("M1", epoch -> 2 * epoch + (epoch >= 6 ? 34.4 : 0))
                .steps("R2", 3, -17);
        series.noise = 0;
        series.whole = new SeriesSettings(
                List.of(
                        new Replacement("M1", "6", known ? new Position(0, 0.0344, 0) : null),
                        new Replacement("R2", "3", known ? new Position(0, -0.017, 0) : null)),
                false,
                SeriesSettings.Sigmas.CHECKED);
        SeriesAnalysis analysis = series.analyse();
        assertThat(with(analysis, status -> status != Status.STILL)).containsExactly("M1");
        assertThat(movement(analysis, "M1").total().north()).isCloseTo(0.018, within(2e-6));
        assertThat(stableIn(analysis, 9).contains("R2")).isEqualTo(known);
        IntToDoubleFunction north =
                epoch -> analysis.epochs().get(epoch).cofactors().position(7).north();
        assertThat(north.applyAsDouble(9) - north.applyAsDouble(0))
                .as("the coordinates are those of the new prism")
                .isCloseTo(0.0524, within(2e-6));
    }

    @ParameterizedTest
    @CsvSource({"SLOPE, 2, 20", "SLOPE, 12, 6", "SPATIAL, 6, -15", "ONE_ROUND, 2, 25", "SLOPE, 2, 300", "SLOPE, 9, 300"
    })
    void aChangeOfScaleIsNeverCalledMovement(Site site, int epochs, double ppm) {
        SimulatedSeries series =
                new SimulatedSeries(site, epochs, 11).scaled(epochs / 2, ppm).steps("M2", 1, 90);
        SeriesAnalysis unasked = series.analyse();
        assertThat(Monitored.warnings(unasked)).contains("epoch_scale").doesNotContain("sigmas_untested");
        assertThat(unasked.findings().stream()
                        .map(Finding::statement)
                        .filter(EpochScale.class::isInstance)
                        .mapToDouble(said -> 1e6 * ((EpochScale) said).ratio())
                        .average()
                        .orElseThrow())
                .isCloseTo(ppm, within(4.0));
        assertThat(with(unasked, Status::moved)).containsExactly("M2");

        series.prepare = epoch -> epoch.freeing(DatumParameters.SIMILARITY);
        SeriesAnalysis freed = series.analyse();
        assertThat(with(freed, status -> status != Status.STILL)).containsExactly("M2");
        assertThat(Monitored.warnings(freed)).doesNotContain("epoch_scale");
    }

    @Test
    void untestedSigmasAreDoubtedWhenTheyAreTooSmallAndSeldomOtherwise() {
        int[] warned = new int[3];
        for (int seed = 0; seed < 3 * 50; seed++) {
            SimulatedSeries series =
                    new SimulatedSeries(Site.ONE_ROUND, 2, 100 + seed).steps("R2", 1, seed % 3 == 2 ? 25 : 0);
            series.noise = seed % 3 == 0 ? 3 : 1;
            try {
                warned[seed % 3] += Monitored.warnings(series.analyse()).contains("sigmas_untested") ? 1 : 0;
            } catch (UnsolvableException noGroup) {
                warned[seed % 3]++;
            }
        }
        assertThat(warned[0]).as("three times too small").isGreaterThanOrEqualTo(40);
        assertThat(warned[1]).as("right").isLessThanOrEqualTo(2);
        assertThat(warned[2]).as("right, and one pillar moved").isLessThanOrEqualTo(3);
    }

    @Test
    void twentyMoversDoNotDrownAmongTenThousandPoints() {
        var random = new Random(12);
        double[] before = new double[30_000];
        Arrays.setAll(before, i -> i % 3 == 2 ? Double.NaN : 50.0 * (i % 3 == 0 ? i / 300 : i / 3 % 100));
        double[] after = before.clone();
        IntStream.range(0, 20).forEach(k -> after[3 * (77 + 400 * k)] += 0.012);
        Set<String> pillars =
                IntStream.range(0, 30).mapToObj(k -> "R" + 331 * k).collect(Collectors.toSet());
        SeriesAnalysis analysis = SeriesAnalysis.of(
                List.of(
                        Monitored.coordinates("1", before, 1e-3, random),
                        Monitored.coordinates("2", after, 1e-3, random)),
                new DisplacementSettings(
                        Method.CONGRUENCE, 0.95, DisplacementSettings.Against.FIRST, pillars, Set.of(), Set.of()),
                SeriesSettings.USUAL,
                Progress.NONE);
        assertThat(with(analysis, Status::moved))
                .containsExactlyInAnyOrderElementsOf(IntStream.range(0, 20)
                        .mapToObj(k -> "R" + (77 + 400 * k))
                        .toList());
        assertThat(analysis.comparisons().get(0).displacements())
                .filteredOn(point -> point.significance().overall())
                .hasSizeBetween(400, 650);
    }

    @Test
    void movementIsResolvedByTheNearestAxis() {
        var axes = new Axes(List.of(
                List.of(new Position(0, 0, 0), new Position(100, 0, 0), new Position(100, 100, 0)),
                List.of(new Position(0, 90, 0), new Position(0, 50, 0))));
        Function<Position, double[]> at = place -> {
            Axes.Resolved resolved = axes.resolve(place, new Position(3, -4, 0));
            return new double[] {resolved.along(), resolved.across()};
        };
        assertThat(at.apply(new Position(40, 5, 0))).containsExactly(new double[] {3, 4}, within(1e-12));
        assertThat(at.apply(new Position(100, 0, 0)))
                .containsExactly(new double[] {-Math.sqrt(0.5), 7 * Math.sqrt(0.5)}, within(1e-12));
        assertThat(at.apply(new Position(5, 60, 0))).containsExactly(new double[] {4, -3}, within(1e-12));
    }
}
