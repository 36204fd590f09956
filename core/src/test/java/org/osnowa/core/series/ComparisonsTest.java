package org.osnowa.core.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.osnowa.core.series.Monitored.compare;
import static org.osnowa.core.series.Monitored.observe;
import static org.osnowa.core.series.Monitored.settings;
import static org.osnowa.core.series.Monitored.site;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osnowa.core.Survey;
import org.osnowa.core.congruence.Comparison;
import org.osnowa.core.congruence.Displacement;
import org.osnowa.core.congruence.DisplacementCodes.BlockMoved;
import org.osnowa.core.congruence.DisplacementCodes.NoStableGroup;
import org.osnowa.core.congruence.DisplacementSettings;
import org.osnowa.core.congruence.Method;
import org.osnowa.core.congruence.Part;
import org.osnowa.core.congruence.Strain;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Role;
import org.osnowa.core.statistics.Ellipse;

class ComparisonsTest {
    private static final DisplacementSettings CONGRUENCE = settings(Method.CONGRUENCE);

    @ParameterizedTest
    @MethodSource("kindsAndMethods")
    void findsTheMovedPillarAndTheMovedPoint(String kinds, Method method) {
        Survey later = site(2).move("R2", 0.02, -0.01, 0.015).move("M1", -0.006, 0.008, -0.007);
        Comparison comparison = compare(settings(method), observe(site(1), kinds), observe(later, kinds))
                .comparisons()
                .get(0);

        assertThat(comparison.groups())
                .allSatisfy(
                        group -> assertThat(group.ids()).doesNotContain("R2").hasSizeGreaterThanOrEqualTo(3));
        Displacement moved = Monitored.of(comparison, "M1");
        assertThat(moved.significance().overall()).isTrue();
        for (Axis axis : Axis.ALL) {
            if (!Double.isNaN(moved.change().get(axis))) {
                double sigma = Math.sqrt(moved.covariance().get(axis.ordinal(), axis.ordinal()));
                assertThat(sigma).isLessThan(0.001);
                assertThat(moved.change().get(axis))
                        .isCloseTo(new Position(-0.006, 0.008, -0.007).get(axis), within(4 * sigma));
            }
        }
    }

    static Stream<Arguments> kindsAndMethods() {
        return Stream.of("level", "plane", "spatial", "plane level")
                .flatMap(kinds -> Arrays.stream(Method.values()).map(method -> Arguments.of(kinds, method)));
    }

    @Test
    void planeAndHeightAreJudgedApart() {
        Survey later = site(2).move("R2", 0.02, 0, 0).move("R5", 0, 0, -0.01);
        Comparison comparison = compare(CONGRUENCE, observe(site(1), "plane level"), observe(later, "plane level"))
                .comparisons()
                .get(0);

        assertThat(Monitored.of(comparison, "R2"))
                .extracting(Displacement::stablePlane, Displacement::stableHeight)
                .containsExactly(false, true);
        assertThat(Monitored.of(comparison, "R5"))
                .extracting(Displacement::stablePlane, Displacement::stableHeight)
                .containsExactly(true, false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plane", "directions", "spatial"})
    void metresOfMovementAndAnotherGridLeaveNoTrace(String kinds) {
        Survey later = observe(site(2).noise(0).move("R2", 9, -5, 1).move("M0", 3, 4, 0), kinds);
        later.points.replaceAll(point -> point.at(new Position(
                5000 - point.position().north(),
                point.position().east(),
                point.position().height() + 70)));
        SeriesAnalysis analysis = compare(CONGRUENCE, observe(site(1).noise(0), "spatial"), later);

        Displacement moved = Monitored.of(analysis.comparisons().get(0), "M0");
        assertThat(new double[] {moved.change().east(), moved.change().north()})
                .containsExactly(new double[] {3, 4}, within(1e-6));
        assertThat(analysis.comparisons().get(0).groups().get(0).ids()).hasSize(7);
        assertThat(later.largestError(analysis.epochs().get(1).cofactors().coordinates()))
                .isLessThan(1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plane", "plane level", "spatial"})
    void falseAlarmsAndDetectionsComeAsOftenAsPromised(String kinds) {
        int surveys = 250;
        int falseAlarms = 0;
        int found = 0;
        DisplacementSettings given = settings(Method.CONGRUENCE, "R0", "R2", "R4", "R6");
        for (int seed = 0; seed < surveys; seed++) {
            Survey first = observe(site(2L * seed), kinds);
            Comparison calm = compare(given, first, observe(site(2L * seed + 1), kinds))
                    .comparisons()
                    .get(0);
            falseAlarms += (int) calm.displacements().stream()
                    .filter(point ->
                            point.id().startsWith("M") && point.significance().overall())
                    .count();
            Displacement pillar = Monitored.of(calm, "R2");
            double azimuth = Ellipse.of(pillar.covariance()).azimuth();
            Survey later = site(-1 - seed)
                    .move(
                            "R2",
                            pillar.detectablePlane() * Math.sin(azimuth),
                            pillar.detectablePlane() * Math.cos(azimuth),
                            0);
            found += Monitored.of(
                                    compare(given, first, observe(later, kinds))
                                            .comparisons()
                                            .get(0),
                                    "R2")
                            .significance()
                            .overall()
                    ? 1
                    : 0;
        }
        assertThat(falseAlarms / (4.0 * surveys)).isCloseTo(0.05, within(0.022));
        assertThat((double) found / surveys).isGreaterThan(0.72);
    }

    @Test
    void pointsMayAppearVanishAndReturn() {
        Survey[] surveys = new Survey[4];
        for (int year = 0; year < 4; year++) {
            Survey survey = observe(site(year).move("M0", 0.004 * year, 0, 0).move("M1", 0, -0.005 * year, 0), "plane");
            String missing = year == 0 ? "M0" : year == 2 ? "M1" : "";
            survey.observations.removeIf(reading -> reading.sight().target().equals(missing));
            surveys[year] = survey;
        }
        BiFunction<DisplacementSettings.Against, String, List<String>> pairsOf = (against, id) -> compare(
                        new DisplacementSettings(Method.CONGRUENCE, 0.95, against, Set.of(), Set.of(), Set.of()),
                        surveys)
                .comparisons()
                .stream()
                .filter(comparison -> comparison.displacements().stream()
                        .anyMatch(point -> point.id().equals(id)))
                .map(comparison -> comparison.from() + comparison.to())
                .toList();

        assertThat(pairsOf.apply(DisplacementSettings.Against.FIRST, "M0")).containsExactly("E1E2", "E1E3");
        assertThat(pairsOf.apply(DisplacementSettings.Against.FIRST, "M1")).containsExactly("E0E1", "E0E3");
        assertThat(pairsOf.apply(DisplacementSettings.Against.PREVIOUS, "M1")).containsExactly("E0E1", "E1E3");
        Velocity velocity = compare(CONGRUENCE, surveys).velocities().get(1);
        assertThat(velocity).extracting(Velocity::id, Velocity::epochs).containsExactly("M1", 3);
        assertThat(velocity.rate().north()).isCloseTo(-0.005, within(0.0006));
    }

    @Test
    void velocitiesScatterAsTheirSigmasSayAndNoticeAJump() {
        double squares = 0;
        for (int seed = 0; seed < 150; seed++) {
            long first = 4L * seed;
            Survey[] surveys = IntStream.range(0, 4)
                    .mapToObj(year -> observe(
                            site(first + year).move("M0", 0, 0, -0.002 * year).move("M1", 0, 0, year == 3 ? 0.01 : 0),
                            "level"))
                    .toArray(Survey[]::new);
            List<Velocity> velocities = compare(settings(Method.CONGRUENCE, "R0", "R1", "R2"), surveys)
                    .velocities();
            squares += Math.pow(velocities.get(0).rate().height() + 0.002, 2)
                    / velocities.get(0).covariance().get(2, 2);
            assertThat(velocities.get(0).significance().overall()).isTrue();
            assertThat(velocities.get(1).steady()).isFalse();
        }
        assertThat(Math.sqrt(squares / 150)).isCloseTo(1, within(0.17));
    }

    @Test
    void unequalVariancesAreNotPooled() {
        SeriesAnalysis analysis = compare(CONGRUENCE, observe(site(1), "plane"), observe(site(2).noise(4), "plane"));

        assertThat(Monitored.warnings(analysis)).contains("variances_differ");
    }

    @Test
    void saysWhenThereIsARivalABlockOrNoGroup() {
        Survey half = site(2);
        Stream.of("R0", "R1", "R2", "R3").forEach(id -> half.move(id, 0.02, 0.02, 0));
        assertThat(Monitored.warnings(compare(CONGRUENCE, observe(site(1), "plane"), observe(half, "plane"))))
                .contains("rival_group");

        Survey block = site(2);
        Stream.of("R0", "R1", "R2").forEach(id -> block.move(id, 0.02, 0.02, 0));
        assertThat(Survey.said(
                        compare(CONGRUENCE, observe(site(1), "plane"), observe(block, "plane"))
                                .findings(),
                        Finding.Level.WARNING))
                .contains(new BlockMoved(Part.PLANE, PointIds.of("R0", "R1", "R2")));

        Survey all = site(2);
        IntStream.range(0, 8).forEach(i -> all.move("R" + i, 0, 0, 0.02 * i));
        assertThat(Survey.refusal(
                                NoStableGroup.class,
                                () -> compare(CONGRUENCE, observe(site(1), "level"), observe(all, "level")))
                        .part())
                .isEqualTo(Part.HEIGHT);
    }

    @Test
    void doubtsAGivenGroupThatMovedOrIsSmallOrLopsided() {
        Supplier<Survey> near = () -> site(3).point("R8", Role.FIXED, true, 10, 150, 0);
        SeriesAnalysis analysis = compare(
                settings(Method.CONGRUENCE, "R0", "R8"),
                observe(near.get(), "plane"),
                observe(near.get().noise(0.9).move("R8", 0.01, 0, 0), "plane"));

        assertThat(Monitored.warnings(analysis))
                .contains("stable_group_fails", "stable_group_small", "stable_group_lopsided");
    }

    @Test
    void aUniformStrainIsRecoveredInEveryTriangle() {
        Survey later = site(2).noise(0);
        double azimuth = Math.toRadians(30);
        for (String id : List.copyOf(later.truth.keySet())) {
            double along = later.truth.get(id).east() * Math.sin(azimuth)
                    + later.truth.get(id).north() * Math.cos(azimuth);
            later.move(id, 400e-6 * along * Math.sin(azimuth), 400e-6 * along * Math.cos(azimuth), 0);
        }
        List<Strain> strains = compare(
                        settings(Method.CONGRUENCE, "R0", "R4"),
                        observe(site(1).noise(0), "plane"),
                        observe(later, "plane"))
                .comparisons()
                .get(0)
                .strains();

        assertThat(strains).hasSize(14).allSatisfy(strain -> {
            assertThat(new double[] {
                        strain.dilatation().value(),
                        strain.shear().value(),
                        strain.greatestExtension(),
                        strain.leastExtension()
                    })
                    .containsExactly(new double[] {400e-6, 200e-6, 400e-6, 0}, within(2e-7));
            assertThat(strain.azimuth()).isCloseTo(azimuth, within(1e-3));
            assertThat(strain.significant()).isTrue();
        });
    }

    @Test
    void aBlockThatTurnsClockwiseHasRotationButNoStrain() {
        Survey later = site(2).noise(0);
        IntStream.range(0, 4)
                .mapToObj(i -> "M" + i)
                .forEach(id -> later.move(
                        id,
                        2e-4 * later.truth.get(id).north(),
                        -2e-4 * later.truth.get(id).east(),
                        0));

        assertThat(compare(CONGRUENCE, observe(site(1).noise(0), "plane"), observe(later, "plane"))
                        .comparisons()
                        .get(0)
                        .strains())
                .filteredOn(strain -> strain.ids().stream().allMatch(id -> id.startsWith("M")))
                .hasSize(2)
                .allSatisfy(strain -> {
                    assertThat(strain.rotation().value()).isCloseTo(2e-4, within(1e-7));
                    assertThat(List.of(strain.rotation().significant(), strain.significant()))
                            .containsExactly(true, false);
                });
    }
}
