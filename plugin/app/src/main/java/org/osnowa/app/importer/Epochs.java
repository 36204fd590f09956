package org.osnowa.app.importer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.ImportCodes.EarlierEpochNeeded;
import org.osnowa.app.intake.ImportCodes.EpochExtended;
import org.osnowa.app.intake.ImportCodes.EpochNeeded;
import org.osnowa.app.intake.ImportCodes.ImportedAlready;
import org.osnowa.app.intake.ImportOptions;
import org.osnowa.app.intake.Intake;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.process.table.Row;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.words.Notation;

/** Gives imported rows their epochs, and keeps a new survey from melting into an old one, or from coming in twice. */
final class Epochs {
    private final Intake intake;
    private final Existing existing;
    private final Path output;
    private final List<Entry> measurements;

    Epochs(Intake intake, Existing existing, Path output) {
        this.intake = intake;
        this.existing = existing;
        this.output = output;
        measurements = intake.measurements();
    }

    /** Returns, by layer, the changes that give earlier rows their epoch. */
    Map<String, List<Entry>> settle() {

        List<Entry> all = Stream.concat(
                        intake.layers().values().stream().flatMap(List::stream), intake.listedPoints().stream())
                .toList();
        for (Entry entry : all) {
            // Points belong to an epoch only where they are all that it has.
            if (entry.text("epoch").isEmpty() && (measurements.isEmpty() || !entry.has("id"))) {
                entry.with("epoch", intake.options.need(ImportOptions.EPOCH));
            }
        }
        String earlier = intake.options.get(ImportOptions.EARLIER_EPOCH);
        Map<String, String> dates =
                intake.options.dates(Stream.concat(all.stream().map(entry -> entry.text("epoch")), Stream.of(earlier))
                        .collect(Collectors.toSet()));
        all.forEach(entry -> entry.with("epoch", dates.get(entry.text("epoch"))));

        Map<String, List<Entry>> relabelled = new HashMap<>();
        if (measurements.isEmpty() || existing.allObservations().findAny().isEmpty()) {
            return relabelled;
        }
        if (measurements.stream().anyMatch(entry -> entry.text("epoch").isEmpty())) {
            throw new BadInputException(new EpochNeeded(output));
        }
        existing.observations()
                .forEach((layer, rows) -> rows.stream()
                        .filter(row -> row.text("epoch").isEmpty())
                        .forEach(row -> {
                            if (intake.options.need(ImportOptions.EARLIER_EPOCH).isEmpty()) {
                                throw new BadInputException(new EarlierEpochNeeded(output));
                            }
                            relabelled
                                    .computeIfAbsent(layer, key -> new ArrayList<>())
                                    .add(Entry.at(layer, row.rowNumber()).with("epoch", dates.get(earlier)));
                        }));
        refuseRepeat(Spelling.text(dates.get(earlier)));
        return relabelled;
    }

    private void refuseRepeat(String earlier) {
        List<String> columns = List.of("type", "station", "target", "value", "d_east", "d_x");
        Function<Row, String> epochOf = row -> row.text("epoch").isEmpty() ? earlier : row.text("epoch");
        Set<String> known = existing.allObservations()
                .map(row -> epochOf.apply(row) + columns.stream().map(row::text).toList())
                .collect(Collectors.toSet());
        List<Entry> repeated = measurements.stream()
                .filter(entry -> known.contains(
                        entry.text("epoch") + columns.stream().map(entry::text).toList()))
                .toList();
        if (2 * repeated.size() > measurements.size()) {
            throw new BadInputException(
                    new ImportedAlready(output, repeated.get(0).text("epoch")));
        }
        Set<String> shared = existing.allObservations().map(epochOf).collect(Collectors.toCollection(HashSet::new));
        shared.retainAll(measurements.stream().map(entry -> entry.text("epoch")).collect(Collectors.toSet()));
        if (!shared.isEmpty()) {
            intake.say(new EpochExtended(Notation.sorted(shared)));
        }
    }
}
