package org.osnowa.process.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.osnowa.core.datum.DatumParameters;
import org.osnowa.core.datum.Motion;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.statistics.VarianceFactor;
import org.osnowa.core.verdict.Verdict;
import org.osnowa.process.input.Survey;
import org.osnowa.process.option.Option;
import org.osnowa.process.schema.Column;
import org.osnowa.process.schema.FitLayers;
import org.osnowa.process.table.Row;
import org.osnowa.process.table.Vocabulary;
import org.osnowa.process.words.Notation;

/**
 * What the summary of an earlier adjustment says of an epoch that now comes as coordinates.
 *
 * @param motions what its observations left free; empty if that is not known
 * @param constrained whether control held it, so that its covariance is not a free network's
 * @param variance the factor that its covariance was scaled by
 * @param row the whole row, to pass on
 */
record EarlierSummary(
        Optional<Set<Motion>> motions, boolean constrained, VarianceFactor variance, FitLayers.SummaryRow row) {
    static final Option<SimpleFeatureCollection> LAYER = Option.layer(
            FitLayers.SUMMARY.name(),
            "Summary of the adjustment",
            "The summary that came with the coordinates; it tells their datum defect and degrees of freedom.");

    static final Option<String> PARAMETERS = Option.choice(
                    "parameters",
                    List.of("shift", "rigid", "similarity", "none"),
                    "Datum parameters",
                    "What the datum takes up: shifts, also a rotation (rigid), also a scale (similarity), or none, for absolute coordinates. By default what the observations leave free, or else rigid.")
            .worded("Shifts", "Shifts and rotation", "Shifts, rotation and scale", "None: the coordinates are absolute")
            .inShortHelp();

    static EarlierSummary of(Request request, Survey survey, String epoch) {
        List<EarlierSummary> found = new ArrayList<>();
        request.table(LAYER)
                .ifPresent(table -> table.forEach(row -> {
                    if (survey.label(row.text(Column.EPOCH)).equals(epoch)) {
                        found.add(read(row, epoch));
                    }
                }));
        return found.isEmpty()
                ? new EarlierSummary(Optional.empty(), false, VarianceFactor.A_PRIORI, FitLayers.SummaryRow.of(epoch))
                : found.get(0);
    }

    private static EarlierSummary read(Row row, String epoch) {
        Set<Motion> motions = EnumSet.allOf(Motion.class);
        List<String> named = List.of(row.text(Column.UNSEEN_MOTIONS).split(",", -1));
        motions.removeIf(motion -> !named.contains(Notation.word(motion)));
        double freedom = row.number(Column.DEGREES_OF_FREEDOM);
        FitLayers.SummaryRow copy = FitLayers.SummaryRow.of(epoch);
        for (var column : FitLayers.SUMMARY.columns()) {
            if (!row.text(column.name()).isEmpty() && !column.name().equals(Column.EPOCH)) {
                copy.with(column.name(), value(row, column.name(), column.type()));
            }
        }
        return new EarlierSummary(
                motions.isEmpty() ? Optional.empty() : Optional.of(motions),
                row.number(Column.DEFECT) < motions.size(),
                row.text(Column.VARIANCE).equals("aposteriori") && freedom > 0 && row.number(Column.SIGMA0) > 0
                        ? new VarianceFactor(Math.pow(row.number(Column.SIGMA0), 2), freedom)
                        : VarianceFactor.A_PRIORI,
                copy);
    }

    private static Object value(Row row, String column, Class<?> type) {
        if (type == Boolean.class) {
            return row.choice(column, Vocabulary.BOOLEANS).orElseThrow();
        }
        return type == String.class ? row.text(column) : row.number(column);
    }

    /** Coordinates that come without a verdict count as unchecked. */
    Verdict verdict() {
        return Arrays.stream(Verdict.values())
                .filter(verdict -> Notation.word(verdict).equals(row.values().get(Column.VERDICT)))
                .findFirst()
                .orElse(Verdict.UNCHECKED);
    }

    /** The motions that the datum takes up: as the user says, or as the adjustment left them, or else rigid. */
    Set<Motion> motionsOf(Request request, PointField field) {
        if (request.find(PARAMETERS).isPresent()) {
            return request.get(PARAMETERS, DatumParameters.class).motionsOf(field);
        }
        return usualMotions(field);
    }

    Set<Motion> usualMotions(PointField field) {
        return motions.orElseGet(() -> DatumParameters.RIGID.motionsOf(field));
    }
}
