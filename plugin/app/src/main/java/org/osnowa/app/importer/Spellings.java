package org.osnowa.app.importer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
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
import org.osnowa.app.intake.LevelRun;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.PointIds;
import org.osnowa.process.table.Spelling;

/** Finds the listed points that observations mean, but spell otherwise. */
final class Spellings {
    /** GSI-8 keeps this many characters of an id. */
    private static final int SHORTEST_FIELD = 8;

    private Spellings() {}

    private static String bare(String id) {
        return id.replaceFirst("^0+(?=.)", "");
    }

    /** Where a format cannot tell 12 from 0012, it means the one that is listed. */
    static void matchPadded(Intake intake, Set<String> listed) {
        Map<String, List<String>> byBare = listed.stream().collect(Collectors.groupingBy(Spellings::bare));
        Map<String, String> matched = new LinkedHashMap<>();
        BiFunction<String, Entry, String> meant = (id, where) -> {
            List<String> like = byBare.getOrDefault(id, List.of());
            return like.size() == 1
                            && !listed.contains(id)
                            && intake.padded.contains(where.origin().name())
                    ? matched.computeIfAbsent(id, key -> like.get(0))
                    : id;
        };
        for (Entry row : intake.measurements()) {
            Stream.of("station", "target").forEach(end -> row.with(end, meant.apply(row.text(end), row)));
        }
        for (int i = 0; i < intake.levelled.size(); i++) {
            LevelRun.Line line = intake.levelled.get(i);
            Stream.of(line.legs(), line.sides())
                    .forEach(legs -> legs.replaceAll(leg -> new LevelRun.Leg(
                            meant.apply(leg.from(), leg.where()),
                            meant.apply(leg.to(), leg.where()),
                            leg.rise(),
                            leg.length(),
                            leg.where())));
        }
        IdentityHashMap<Entry, String> renamed = new IdentityHashMap<>();
        intake.mentioned.forEach((id, point) -> renamed.put(point, meant.apply(id, point)));
        Set<String> still = intake.measurements().stream()
                .flatMap(row -> row.ends().stream())
                .collect(Collectors.toSet());
        for (Entry point : List.copyOf(intake.mentioned.values())) {
            String full = renamed.getOrDefault(point, "");
            if (!full.equals(point.text("id")) && !still.contains(point.text("id"))) {
                intake.mentioned.remove(point.text("id"));
                intake.mentioned.putIfAbsent(full, point.with("id", full));
            }
        }
        if (!matched.isEmpty()) {
            intake.say(new IdsMatched(matched.entrySet().stream()
                    .map(pair -> new Lookalike(pair.getValue(), pair.getKey()))
                    .toList()));
        }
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
        Map<String, String> strangers = new HashMap<>();
        observed.stream().filter(id -> !listed.contains(id)).sorted().forEach(id -> strangers.putIfAbsent(key(id), id));
        List<Lookalike> near = new ArrayList<>();
        List<String> unused = new ArrayList<>();
        for (String id : listed) {
            String like = strangers.getOrDefault(
                    key(id), strangers.get(key(id.substring(Math.max(0, id.length() - SHORTEST_FIELD)))));
            if (!observed.contains(id) && like != null) {
                near.add(new Lookalike(id, like));
            } else if (!observed.contains(id) && control.contains(id)) {
                unused.add(id);
            }
        }
        if (!near.isEmpty()) {
            intake.say(new IdsAlike(near));
        }
        if (!unused.isEmpty() && !observed.isEmpty()) {
            boolean none = control.stream().noneMatch(observed::contains);
            intake.findings.add(Finding.of(new ControlUnused(PointIds.of(unused), none))
                    .as(none ? Finding.Level.WARNING : Finding.Level.NOTE));
        }
    }
}
