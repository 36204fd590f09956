package org.osnowa.app.importer;

import static org.osnowa.process.schema.Column.*;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.ImportCodes.ControlUnused;
import org.osnowa.app.intake.ImportCodes.IdsAlike;
import org.osnowa.app.intake.ImportCodes.IdsMatched;
import org.osnowa.app.intake.ImportCodes.Lookalike;
import org.osnowa.app.intake.Intake;
import org.osnowa.core.finding.Finding;
import org.osnowa.process.table.Spelling;

/** Finds the listed points that observations mean, but spell otherwise. */
final class Spellings {
    /** GSI-8 keeps this many characters of an id. */
    private static final int SHORTEST_FIELD = 8;

    private Spellings() {}

    private static String withoutZeros(String id) {
        return id.replaceFirst("^0+(?=.)", "");
    }

    /** Where a format cannot tell 12 from 0012, this takes the spelling that a list has. */
    static void matchPadded(Intake intake, Set<String> listed) {
        Map<String, List<String>> byUnpadded = listed.stream().collect(Collectors.groupingBy(Spellings::withoutZeros));
        Map<String, String> matched = new LinkedHashMap<>();
        BiFunction<String, Entry, String> meant = (id, where) -> {
            List<String> like = byUnpadded.getOrDefault(id, List.of());
            return like.size() == 1 && !listed.contains(id) && intake.hasPaddedIds(where.file())
                    ? matched.computeIfAbsent(id, key -> like.get(0))
                    : id;
        };
        for (Entry row : intake.measurements()) {
            Stream.of(STATION, TARGET).forEach(end -> row.with(end, meant.apply(row.text(end), row)));
        }
        intake.renameLevelledPoints(meant);
        Set<String> stillObserved = intake.observedIds();
        new LinkedHashMap<>(intake.mentioned.byId()).forEach((id, point) -> {
            String full = meant.apply(id, point);
            if (!full.equals(id) && !stillObserved.contains(id)) {
                intake.mentioned.rename(id, full);
            }
        });
        List<Lookalike> pairs = new ArrayList<>();
        matched.forEach((observed, full) -> pairs.add(new Lookalike(full, observed)));
        intake.sayIfAny(pairs, IdsMatched::new);
    }

    /** Letter case, punctuation, leading zeros, and an O for a zero make no difference. */
    private static String key(String id) {
        return Spelling.key(id).replace('o', '0').replaceAll("(?<!\\d)0+(?=.)", "");
    }

    /**
     * Reports the listed points that no observation uses.
     *
     * @param control those among the listed that are control
     * @param observed the ids that observations name
     */
    static void reportUnused(Intake intake, Set<String> listed, Set<String> control, Set<String> observed) {
        Map<String, String> unlisted = new HashMap<>();
        observed.stream().filter(id -> !listed.contains(id)).sorted().forEach(id -> unlisted.putIfAbsent(key(id), id));
        List<Lookalike> near = new ArrayList<>();
        List<String> unused = new ArrayList<>();
        for (String id : listed) {
            String like = unlisted.getOrDefault(
                    key(id), unlisted.get(key(id.substring(Math.max(0, id.length() - SHORTEST_FIELD)))));
            if (!observed.contains(id) && like != null) {
                near.add(new Lookalike(id, like));
            } else if (!observed.contains(id) && control.contains(id)) {
                unused.add(id);
            }
        }
        intake.sayIfAny(near, IdsAlike::new);
        if (!observed.isEmpty()) {
            boolean none = control.stream().noneMatch(observed::contains);
            intake.as(none ? Finding.Level.WARNING : Finding.Level.NOTE)
                    .sayOfPoints(unused, ids -> new ControlUnused(ids, none));
        }
    }
}
