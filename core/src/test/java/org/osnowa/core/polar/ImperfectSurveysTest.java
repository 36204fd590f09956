package org.osnowa.core.polar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osnowa.core.Survey;
import org.osnowa.core.adjustment.AdjustedNetwork;
import org.osnowa.core.adjustment.AdjustmentSettings;
import org.osnowa.core.datum.ListedCovariance;
import org.osnowa.core.finding.Place;
import org.osnowa.core.network.Angles;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Role;
import org.osnowa.core.network.Sight;
import org.osnowa.core.network.Source;
import org.osnowa.core.network.Unit;
import org.osnowa.core.progress.Progress;
import org.osnowa.core.verdict.Verdict;

/** Small polar jobs as offices have them, each with one thing wrong at a random place. */
class ImperfectSurveysTest {
    private static final int RUNS = Integer.getInteger("simulation.runs", 150);

    private static Survey simulate(long seed) {
        var survey = new Survey(seed);
        Random random = survey.random;
        survey.point("S", random.nextBoolean() ? Role.FIXED : Role.NEW, true, 0, 0, 0);
        // On two points alone, nothing shows that one of them is off sideways.
        int fewest = survey.points.get(0).planeRole() == Role.NEW ? 3 : 2;
        String[] control = IntStream.range(0, random.nextInt(fewest, 5))
                .mapToObj(k -> "K" + k)
                .toArray(String[]::new);
        for (int k = 0; k < control.length; k++) {
            double bearing = (k + random.nextDouble(0.6)) * Angles.TURN / 4;
            double reach = random.nextDouble(80, 300);
            survey.fixed(control[k], reach * Math.sin(bearing), reach * Math.cos(bearing));
        }
        survey.fixed("SPARE", 150, -260);
        Stream.of("D1", "D2", "D3")
                .forEach(id -> survey.unknown(id, random.nextDouble(10, 90), random.nextDouble(-90, 90)));
        survey.directions(
                        "S",
                        Stream.concat(Arrays.stream(control), Stream.of("D1", "D2", "D3"))
                                .toArray(String[]::new))
                .distances("S", "D1", "D2", "D3");
        if (survey.points.get(0).planeRole() == Role.NEW || random.nextBoolean()) {
            survey.distances("S", control);
        }
        return survey.polar("K0", "K1", "D1");
    }

    private static void spoil(Survey survey) {
        Random random = survey.random;
        double metres = Math.pow(10, random.nextDouble(-0.5, 2));
        int row = random.nextInt(survey.observations.size());
        Observation reading = survey.observations.get(row);
        switch (random.nextInt(3)) {
            case 0 -> survey.spoil(row, reading.type().isAngular() ? metres / 50 : metres);
            case 1 ->
                survey.observations.replaceAll(each -> each.sight().equals(Sight.between("S", "K1"))
                        ? each.withSight(Sight.between("S", "SPARE"))
                        : each);
            default -> {
                int point = random.nextInt(1, 3);
                Position at = survey.points.get(point).position();
                survey.points.set(
                        point,
                        survey.points.get(point).at(new Position(at.east() + metres, at.north() - metres / 2, 0)));
            }
        }
    }

    private static AdjustedNetwork polar(Survey survey, AdjustmentSettings settings) {
        double[] sigmas = new double[3 * survey.points.size()];
        Arrays.fill(sigmas, Double.NaN);
        var sources = Collections.nCopies(survey.points.size(), new Source("points", Place.Kind.ROW, 1, Unit.M, 0));
        return PolarSurvey.of(
                        survey.network(),
                        new ControlAccuracy(sigmas, new ListedCovariance(), new BitSet(), 0.002, sources),
                        null,
                        settings.withAPriori(),
                        Progress.NONE)
                .adjusted();
    }

    @ParameterizedTest
    @CsvSource({"true, FLAG", "true, SNOOP", "true, ROBUST", "false, FLAG", "false, SNOOP", "false, ROBUST"})
    void theJobIsDeliveredAndAWrongPointNeverPasses(boolean polar, AdjustmentSettings.Outliers outliers) {

        for (int seed = 0; seed < RUNS; seed++) {
            Survey survey = simulate(seed);
            spoil(survey);
            AdjustedNetwork adjusted = polar
                    ? polar(survey, Survey.settings(outliers, false))
                    : survey.adjust(Survey.settings(outliers, false));
            for (String id : List.of("D1", "D2", "D3")) {
                int point = adjusted.network().indexOf(id);
                // Nothing can show a blunder in a single shot itself, but a wrong station or orientation must show.
                boolean shotWrongly = survey.observations.stream()
                        .anyMatch(reading -> reading.sight().target().equals(id)
                                && Math.abs(reading.minus(reading.source().reading()
                                                * reading.source().unit().size()))
                                        > 1e-6);
                if (adjusted.cofactors().position(point).planeDistance(survey.truth.get(id)) > 0.1) {
                    assertThat(adjusted.assessment().verdict(id))
                            .as("%s in survey %d", id, seed)
                            .isGreaterThanOrEqualTo(shotWrongly ? Verdict.UNCHECKED : Verdict.DOUBTFUL);
                }
            }
        }
    }
}
