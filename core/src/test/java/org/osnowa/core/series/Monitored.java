package org.osnowa.core.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.osnowa.core.Survey;
import org.osnowa.core.congruence.Comparison;
import org.osnowa.core.congruence.Displacement;
import org.osnowa.core.congruence.DisplacementSettings;
import org.osnowa.core.congruence.Epoch;
import org.osnowa.core.congruence.Method;
import org.osnowa.core.datum.DatumParameters;
import org.osnowa.core.datum.ListedCovariance;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.network.Monitoring;
import org.osnowa.core.network.Role;
import org.osnowa.core.progress.Progress;
import org.osnowa.core.reference.SeriesSettings;
import org.osnowa.core.statistics.VarianceFactor;

/** Simulated epochs of pillars R0, R1, ... round object points M0 to M3. */
public final class Monitored {
    private Monitored() {}

    public static DisplacementSettings settings(Method method, String... stable) {
        return new DisplacementSettings(
                method, 0.95, DisplacementSettings.Against.FIRST, Set.of(), Set.of(stable), Set.of());
    }

    static Survey site(long seed) {
        var survey = new Survey(seed);
        for (int i = 0; i < 8; i++) {
            survey.point(
                    "R" + i,
                    Role.FIXED,
                    true,
                    (150 + 9 * i) * Math.sin(0.8 * i),
                    (150 + 9 * i) * Math.cos(0.8 * i),
                    3 * i);
        }
        for (int i = 0; i < 4; i++) {
            survey.point("M" + i, Role.NEW, true, 40 * Math.sin(1.5 * i), 40 * Math.cos(1.5 * i), i);
        }
        return survey;
    }

    /** Every pillar observes every other point; the kinds are any of "plane", "level", "spatial", "directions". */
    static Survey observe(Survey survey, String kinds) {
        for (String station :
                survey.truth.keySet().stream().filter(id -> id.startsWith("R")).toList()) {
            String[] targets = survey.truth.keySet().stream()
                    .filter(id -> !id.equals(station))
                    .toArray(String[]::new);
            if (kinds.contains("plane")) {
                survey.polar(station, targets);
            }
            if (kinds.contains("level")) {
                survey.level(station, targets);
            }
            if (kinds.contains("spatial")) {
                survey.tacheometry(station, targets);
            }
            if (kinds.contains("directions")) {
                survey.directions(station, targets);
            }
        }
        return survey;
    }

    /** The surveys are a year apart. */
    static SeriesAnalysis compare(DisplacementSettings settings, Survey... surveys) {
        var free = new FreeEpochs(Survey.SETTINGS, settings);
        List<Epoch> epochs = new ArrayList<>();
        for (Survey survey : surveys) {
            epochs.add(Epoch.of("E" + epochs.size(), epochs.size(), free.adjust(survey.network(), Progress.NONE)));
        }
        return SeriesAnalysis.of(epochs, settings, SeriesSettings.USUAL, Progress.NONE);
    }

    /** An epoch of reference points given as coordinates, with independent errors. */
    public static Epoch coordinates(String label, double[] truth, double sigma, Random random) {
        var covariance = new ListedCovariance();
        IntStream.range(0, truth.length)
                .filter(i -> !Double.isNaN(truth[i]))
                .forEach(i -> covariance.set(i, i, sigma * sigma));
        List<String> ids =
                IntStream.range(0, truth.length / 3).mapToObj(i -> "R" + i).toList();
        var field = new PointField(
                ids,
                Arrays.stream(truth)
                        .map(value -> value + sigma * random.nextGaussian())
                        .toArray(),
                covariance);
        return new Epoch(
                label,
                Double.NaN,
                field,
                DatumParameters.RIGID.motionsOf(field),
                true,
                VarianceFactor.A_PRIORI,
                VarianceFactor.A_PRIORI,
                Collections.nCopies(ids.size(), Monitoring.REFERENCE),
                OptionalDouble.empty());
    }

    static Displacement of(Comparison comparison, String id) {
        return comparison.displacements().stream()
                .filter(point -> point.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    static List<String> warnings(SeriesAnalysis analysis) {
        return Survey.said(analysis.findings(), Finding.Level.WARNING).stream()
                .map(Statement::code)
                .toList();
    }
}
