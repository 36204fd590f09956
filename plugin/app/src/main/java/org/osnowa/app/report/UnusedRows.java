package org.osnowa.app.report;

import static org.osnowa.process.schema.Column.*;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.osnowa.app.gama.GamaCodes.GamaPassedOver;
import org.osnowa.app.intake.ImportCodes.RecordsNotUnderstood;
import org.osnowa.app.intake.ImportCodes.RecordsRepeated;
import org.osnowa.app.intake.ImportCodes.TotalsSkipped;
import org.osnowa.app.job.Job;
import org.osnowa.core.fieldbook.FieldBookCodes.RepeatedRecord;
import org.osnowa.core.finding.Place;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.network.ObservationType;
import org.osnowa.process.analysis.AnalysisCodes.PlanEpoch;
import org.osnowa.process.option.Options;
import org.osnowa.process.schema.CheckLayers;
import org.osnowa.process.schema.Column;
import org.osnowa.process.schema.FitLayers;
import org.osnowa.process.schema.InputLayers;
import org.osnowa.process.schema.Layer;
import org.osnowa.process.table.Row;
import org.osnowa.process.table.Rows;
import org.osnowa.process.table.Table;
import org.osnowa.process.table.Vocabulary;
import org.osnowa.process.words.Message;
import org.osnowa.process.words.Notation;

/** Lists the input rows that took no part in the result, and why. Any row without a residual counts as unused. */
final class UnusedRows {
    static final List<Column> COLUMNS = Stream.of("source", "row", EPOCH, TYPE, STATION, TARGET, "reading", "reason")
            .map(name ->
                    Column.of(name, String.class, Column.Presence.USUAL).titled(name.equals("reading") ? VALUE : name))
            .toList();

    private final Job job;
    private final Conventions conventions;
    private final Map<Place, String> labels = new HashMap<>();
    private final Set<String> used = new HashSet<>();
    private final Rows rows = new Rows("unused");

    private UnusedRows(Job job, Conventions conventions) {
        this.job = job;
        this.conventions = conventions;
    }

    static Optional<Listing> of(Job job, Conventions conventions) {
        Rows rows = new UnusedRows(job, conventions).gather();
        return rows.size() == 0
                ? Optional.empty()
                : Optional.of(Listing.of("", COLUMNS, new Table("unused", rows.features(""))::forEach, conventions));
    }

    private Rows gather() {
        for (Message message : job.messages()) {
            Statement said = message.finding().statement();
            var places = message.finding().subject().rows();
            if (said instanceof RecordsNotUnderstood
                    || said instanceof RecordsRepeated
                    || said instanceof TotalsSkipped
                    || said instanceof GamaPassedOver) {
                places.forEach(place -> add(place).set("reason", conventions.say(said.code(), Map.of())));
            } else if (said instanceof RepeatedRecord
                    || said instanceof Statement.Omission
                    || said instanceof Statement.Mistake) {
                places.forEach(place -> labels.putIfAbsent(place, message.label()));
            }
        }
        job.table(FitLayers.RESIDUALS.name()).ifPresent(table -> table.forEach(row -> addUsed(row, row.text(TYPE))));
        job.rows(CheckLayers.DISTANCE_CHECKS.name())
                .forEach(row -> addUsed(row, Notation.word(ObservationType.CHECK_DISTANCE)));
        for (Layer<?> layer : List.of(InputLayers.OBSERVATIONS, InputLayers.VECTORS, InputLayers.EVENTS)) {
            var features = job.input().layers().get(layer.name());
            if (features != null) {
                addUnused(new Table(layer.name(), features));
            }
        }
        return rows;
    }

    private void addUsed(Row result, String type) {
        if (!Objects.equals(result.value(EXCLUDED), true)) {
            String place = result.text(SOURCE_LAYER) + " " + result.text(SOURCE_ROW) + " ";
            Collections.addAll(used, place, place + type);
        }
    }

    private void addUnused(Table table) {
        Set<String> epochs = new HashSet<>();
        List<Row> unused = new ArrayList<>();
        table.forEach(row -> {
            Place place = row.place();
            if (row.isEnabled()
                    && (table.name().equals(InputLayers.EVENTS.name())
                            || used.contains(place.name() + " " + place.number() + " " + typeOf(row)))) {
                epochs.add(row.text(EPOCH));
            } else {
                unused.add(row);
            }
        });
        boolean allEpochs = (job.option(Options.EPOCH.key) + job.option("epochs")).isEmpty()
                && job.said(PlanEpoch.class).isEmpty();
        unused.stream()
                .filter(row -> allEpochs || epochs.contains(row.text(EPOCH)))
                .forEach(row -> add(row.place())
                        .set(EPOCH, row.text(EPOCH))
                        .set(TYPE, typeOf(row))
                        .set(STATION, row.text(table.has(STATION) ? STATION : ID))
                        .set(TARGET, row.text(TARGET))
                        .set("reading", conventions.decimal(row.text(VALUE)) + " " + row.text(UNIT))
                        .set("reason", reason(row)));
    }

    private String reason(Row row) {
        String label = row.isEnabled() ? labels.getOrDefault(row.place(), "") : "";
        return label.isEmpty() ? conventions.say(row.isEnabled() ? "not_used" : "disabled", Map.of()) : label;
    }

    /** One line of a file may hold several readings. */
    private static String typeOf(Row row) {
        return Vocabulary.TYPES.find(row.text(TYPE)).map(Notation::word).orElse("");
    }

    private Rows add(Place place) {
        return rows.add(rows.size() + 1L).set("source", place.name()).set("row", String.valueOf(place.number()));
    }
}
