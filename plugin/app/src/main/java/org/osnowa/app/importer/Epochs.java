package org.osnowa.app.importer;

import static org.osnowa.process.schema.Column.*;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.ImportCodes.EarlierEpochNeeded;
import org.osnowa.app.intake.ImportCodes.EpochExtended;
import org.osnowa.app.intake.ImportCodes.EpochNeeded;
import org.osnowa.app.intake.ImportCodes.ImportedAlready;
import org.osnowa.app.intake.ImportOptions;
import org.osnowa.app.intake.Intake;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.process.schema.Layer;
import org.osnowa.process.table.Row;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.words.Notation;

/**
 * Gives imported rows their epochs. It refuses a survey that could not be told from an earlier one, or that was
 * imported before.
 */
record Epochs(Intake intake, ExistingSurvey existing, Path output) {
    /** Returns, by layer, the changes that give earlier rows their epoch. */
    Map<Layer<?>, List<Entry>> settle() {
        List<Entry> measurements = intake.measurements();
        List<Entry> all = new ArrayList<>();
        intake.layers().values().forEach(all::addAll);
        all.addAll(intake.listedPoints());
        String earlier = intake.options.get(ImportOptions.EARLIER_EPOCH);
        Set<String> labels = new HashSet<>();
        for (Entry entry : all) {
            // A listed point gets the epoch only if the import has no measurements.
            if (entry.text(EPOCH).isEmpty() && (measurements.isEmpty() || !entry.has(ID))) {
                entry.with(EPOCH, intake.options.need(ImportOptions.EPOCH));
            }
            labels.add(entry.text(EPOCH));
        }
        labels.add(earlier);
        Map<String, String> dates = intake.options.dates(labels);
        all.forEach(entry -> entry.with(EPOCH, dates.get(entry.text(EPOCH))));

        Map<Layer<?>, List<Entry>> relabelled = new LinkedHashMap<>();
        if (measurements.isEmpty() || existing.allObservations().findAny().isEmpty()) {
            return relabelled;
        }
        if (measurements.stream().anyMatch(entry -> entry.text(EPOCH).isEmpty())) {
            throw new BadInputException(new EpochNeeded(output));
        }
        existing.observations()
                .forEach((layer, rows) -> rows.stream()
                        .filter(row -> row.text(EPOCH).isEmpty())
                        .map(row -> Entry.at(layer.name(), row.rowNumber()).with(EPOCH, dates.get(earlier)))
                        .forEach(change -> relabelled
                                .computeIfAbsent(layer, key -> new ArrayList<>())
                                .add(change)));
        if (!relabelled.isEmpty()
                && intake.options.need(ImportOptions.EARLIER_EPOCH).isEmpty()) {
            throw new BadInputException(new EarlierEpochNeeded(output));
        }
        refuseRepeat(measurements, Spelling.text(dates.get(earlier)));
        return relabelled;
    }

    private void refuseRepeat(List<Entry> measurements, String earlier) {
        List<String> columns = List.of(TYPE, STATION, TARGET, VALUE, D_EAST, D_X);
        Function<Row, String> epochOf = row -> row.text(EPOCH).isEmpty() ? earlier : row.text(EPOCH);
        Set<String> known = existing.allObservations()
                .map(row -> epochOf.apply(row) + columns.stream().map(row::text).toList())
                .collect(Collectors.toSet());
        List<Entry> repeated = measurements.stream()
                .filter(entry -> known.contains(
                        entry.text(EPOCH) + columns.stream().map(entry::text).toList()))
                .toList();
        if (2 * repeated.size() > measurements.size()) {
            throw new BadInputException(
                    new ImportedAlready(output, repeated.get(0).text(EPOCH)));
        }
        Set<String> shared = existing.allObservations().map(epochOf).collect(Collectors.toCollection(HashSet::new));
        shared.retainAll(measurements.stream().map(entry -> entry.text(EPOCH)).collect(Collectors.toSet()));
        intake.sayIfAny(Notation.sorted(shared), EpochExtended::new);
    }
}
