package org.osnowa.process.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.osnowa.core.cadastre.TapedDistance;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.fieldbook.Instrument;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.network.NetworkCodes.Reading;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.Reductions;
import org.osnowa.core.network.Sight;
import org.osnowa.process.analysis.CadastreCodes.DistancesChecked;
import org.osnowa.process.analysis.CadastreCodes.TapeDiffers;
import org.osnowa.process.analysis.CadastreCodes.TapesUncompared;
import org.osnowa.process.option.Options;
import org.osnowa.process.rules.Rule;
import org.osnowa.process.rules.Rules;
import org.osnowa.process.schema.CheckLayers;

/** Holds one epoch's coordinates against its check distances, which took no part in computing them. */
final class CheckDistances {
    /** A difference within this many of its own sigmas is no sign of a mistake. */
    private static final double SIGMAS = 3;

    final List<CheckLayers.DistanceRow> rows = new ArrayList<>();
    private final List<Reading> uncompared = new ArrayList<>();

    CheckDistances(Tolerances tolerances, String epoch, PointField field, Reductions reductions, boolean latest) {
        Request request = tolerances.request();
        request.checked.add(epoch);
        Instrument instrument = request.adjustmentSettings().instrument();
        for (Observation tape : tolerances.survey().observations.checks().getOrDefault(epoch, List.of())) {
            TapedDistance.of(tape, field, reductions, instrument)
                    .ifPresentOrElse(
                            distance -> rows.add(
                                    new CheckLayers.DistanceRow(epoch, distance, limit(distance, tolerances), latest)),
                            () -> uncompared.add(tape.reading()));
        }
    }

    private static double limit(TapedDistance distance, Tolerances tolerances) {
        Rules rules = tolerances.request().rules;
        if (rules.states(Rule.CHECK_DISTANCE_MM)) {
            return rules.metres(Rule.CHECK_DISTANCE_MM);
        }
        Sight sight = distance.taped().sight();
        return Math.max(
                Math.max(tolerances.detail(sight.station()), tolerances.detail(sight.target())),
                SIGMAS * distance.sigma());
    }

    /** The ends of each check distance that agrees. */
    List<List<String>> agreeing() {
        return rows.stream()
                .filter(CheckLayers.DistanceRow::passes)
                .map(CheckLayers.DistanceRow::ends)
                .toList();
    }

    /** @param vouchedFor the points that something else vouches for, and that are therefore not suspected */
    void warn(Set<String> vouchedFor, Findings findings) {
        findings.sayIfAny(uncompared, tapes -> new TapesUncompared(tapes, true));
        for (CheckLayers.DistanceRow row : rows) {
            if (!row.passes()) {
                TapedDistance distance = row.distance();
                PointIds suspects = PointIds.of(row.ends().stream()
                        .filter(id -> !vouchedFor.contains(id))
                        .toList());
                findings.say(new TapeDiffers(distance.taped().reading(), distance.difference(), row.limit(), suspects));
            }
        }
    }

    void sumUp(Findings findings) {
        rows.stream()
                .map(CheckLayers.DistanceRow::distance)
                .max(Comparator.comparingDouble(distance -> Math.abs(distance.difference())))
                .ifPresent(worst -> findings.say(new DistancesChecked(
                        agreeing().size(),
                        rows.size(),
                        Math.abs(worst.difference()),
                        worst.taped().reading())));
    }

    /** Names the check distances that no epoch's result was held against. */
    static void reportUnused(Request request) {
        List<Reading> unused = request.surveyRead().stream()
                .flatMap(survey -> survey.observations.checks().entrySet().stream())
                .filter(tapes -> !request.checked.contains(tapes.getKey())
                        && request.find(Options.EPOCH).isEmpty())
                .flatMap(tapes -> tapes.getValue().stream())
                .map(Observation::reading)
                .toList();
        request.sayIfAny(unused, tapes -> new TapesUncompared(tapes, !request.checked.isEmpty()));
    }
}
