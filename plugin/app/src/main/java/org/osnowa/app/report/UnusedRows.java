package org.osnowa.app.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.osnowa.app.gama.GamaCodes.GamaPassedOver;
import org.osnowa.app.intake.ImportCodes.RecordsNotUnderstood;
import org.osnowa.app.intake.ImportCodes.RecordsRepeated;
import org.osnowa.app.intake.ImportCodes.TotalsSkipped;
import org.osnowa.app.job.Job;
import org.osnowa.core.fieldbook.FieldBookCodes.RepeatedRecord;
import org.osnowa.core.finding.Place;
import org.osnowa.core.finding.Statement;
import org.osnowa.process.analysis.AnalysisCodes.PlanEpoch;
import org.osnowa.process.table.Row;
import org.osnowa.process.table.Rows;
import org.osnowa.process.table.Table;
import org.osnowa.process.table.Vocabulary;
import org.osnowa.process.words.Message;
import org.osnowa.process.words.Notation;

/** Each row of the input that took no part in the result, and why. Whatever has no residual is one, whoever dropped it. */
final class UnusedRows {
    static final String COLUMNS = "source row epoch type station target reading=value reason";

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
            if (said instanceof RecordsNotUnderstood
                    || said instanceof RecordsRepeated
                    || said instanceof TotalsSkipped
                    || said instanceof GamaPassedOver) {
                message.finding()
                        .subject()
                        .rows()
                        .forEach(place -> add(place).set("reason", conventions.say(said.code(), Map.of())));
            } else if (said instanceof RepeatedRecord
                    || said instanceof Statement.Omission
                    || said instanceof Statement.Mistake) {
                message.finding().subject().rows().forEach(place -> labels.putIfAbsent(place, message.label()));
            }
        }
        for (String layer : List.of("residuals", "distance_checks")) {
            job.table(layer)
                    .ifPresent(table -> table.forEach(row -> {
                        if (!Objects.equals(row.value("excluded"), true)) {
                            String place = row.text("source_layer") + " " + row.text("source_row") + " ";
                            Collections.addAll(
                                    used,
                                    place,
                                    place + (layer.equals("residuals") ? row.text("type") : "check_distance"));
                        }
                    }));
        }
        List.of("observations", "vectors", "events")
                .forEach(layer -> Optional.ofNullable(job.input().layers().get(layer))
                        .ifPresent(features -> addUnused(new Table(layer, features))));
        return rows;
    }

    private void addUnused(Table table) {
        Set<String> epochs = new HashSet<>();
        List<Row> unused = new ArrayList<>();
        table.forEach(row -> {
            Place place = row.place();
            if (row.isEnabled()
                    && (table.name().equals("events")
                            || used.contains(place.name() + " " + place.number() + " " + typeOf(row)))) {
                epochs.add(row.text("epoch"));
            } else {
                unused.add(row);
            }
        });
        boolean allEpochs = (job.option("epoch") + job.option("epochs")).isEmpty()
                && job.said(PlanEpoch.class).isEmpty();
        unused.stream()
                .filter(row -> allEpochs || epochs.contains(row.text("epoch")))
                .forEach(row -> add(row.place())
                        .set("epoch", row.text("epoch"))
                        .set("type", typeOf(row))
                        .set("station", row.text(table.has("station") ? "station" : "id"))
                        .set("target", row.text("target"))
                        .set("reading", conventions.decimal(row.text("value")) + " " + row.text("unit"))
                        .set(
                                "reason",
                                row.isEnabled()
                                                && !labels.getOrDefault(row.place(), "")
                                                        .isEmpty()
                                        ? labels.get(row.place())
                                        : conventions.say(row.isEnabled() ? "not_used" : "disabled", Map.of())));
    }

    /** One line of a file may hold several readings. */
    private static String typeOf(Row row) {
        return Vocabulary.TYPES.find(row.text("type")).map(Notation::word).orElse("");
    }

    private Rows add(Place place) {
        return rows.add(rows.size() + 1L).set("source", place.name()).set("row", String.valueOf(place.number()));
    }
}
