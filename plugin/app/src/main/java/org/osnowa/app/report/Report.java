package org.osnowa.app.report;

import static java.util.Map.entry;
import static org.osnowa.process.schema.Column.*;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.app.files.Templates;
import org.osnowa.app.geopackage.Srs;
import org.osnowa.app.job.Filing;
import org.osnowa.app.job.Job;
import org.osnowa.app.job.Tool;
import org.osnowa.app.report.ReportCodes.ReadWarnings;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.series.Alarm;
import org.osnowa.process.OsnowaProcessFactory;
import org.osnowa.process.option.Options;
import org.osnowa.process.schema.FitLayers;
import org.osnowa.process.schema.MovementLayers;
import org.osnowa.process.table.Row;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.words.Notation;
import org.osnowa.process.words.Resources;

/**
 * One self-contained HTML file to print and file with the job. It has no scripts, and the template escapes all text.
 */
public final class Report {

    private static final int WARNINGS_ON_THE_FIRST_PAGE = 4;
    private static final int MOST_STABLE_GROUPS = 8;

    record FilingLine(String name, String value) {}

    private Report() {}

    public static String of(Job job, Invocation invocation) {
        Conventions conventions = Conventions.of(job);
        Map<String, @Nullable Object> page = new HashMap<>();

        page.put("language", job.wording().catalogue().language);
        page.put("css", Resources.text("app/report/report.css"));
        page.put("title", conventions.text(job.analysis().definition().heading()));
        String input = job.input().name();
        page.put("input", input.isEmpty() ? conventions.text("Template") : input);
        page.put("footer", asCssText(job.option(Filing.JOB_NUMBER.key)));
        page.put(
                "filing",
                Filing.FIELDS.stream()
                        .filter(field -> !job.option(field.key).isEmpty())
                        .map(field -> new FilingLine(
                                conventions.text(field.describe().title.toString()), job.option(field.key)))
                        .toList());
        Srs srs = job.srs();
        page.put("crs", srs.text().isEmpty() ? conventions.text("local grid") : srs.name());
        var clock = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'").withZone(ZoneOffset.UTC);
        page.put("time", clock.format(job.time()));
        addMessages(job, conventions, page);
        List<Track> tracks = Track.all(job);
        Set<String> compared = tracks.stream()
                .flatMap(track -> track.samples().values().stream())
                .flatMap(byEpoch -> byEpoch.keySet().stream())
                .collect(Collectors.toSet());
        List<String> epochs = job.rows(FitLayers.SUMMARY.name()).stream()
                .map(row -> row.text(EPOCH))
                .filter(compared::contains)
                .toList();
        page.put("map", new MapPainter(job, tracks, conventions).paint().orElse(null));
        page.put("history", tracks.isEmpty() ? null : new Charts(job, epochs, tracks, conventions).paint());
        page.put("epochs", EpochTables.of(epochs, tracks, conventions));
        page.put("stable", stableGroups(job, conventions));
        page.put("histogram", Histogram.of(job, conventions).orElse(null));
        page.put("tables", Listing.all(job, conventions));
        page.put("unused", UnusedRows.of(job, conventions).orElse(null));
        page.put("command", invocation.command(job));
        String rules = Options.RULES.key;
        page.put("rules", invocation.optionFiles().containsKey(rules) ? job.option(rules) : null);
        Stream<String> defaults = job.analysis().options().stream()
                .filter(option -> option.sample != null && option.type != Boolean.class)
                .filter(option -> !job.options().containsKey(option.key))
                .map(option -> Tool.flag(option) + " " + Spelling.text(option.sample));
        page.put("defaults", defaults.collect(Collectors.joining(", ")));
        page.put("version", OsnowaProcessFactory.version());
        String digest = job.input().digest().get();
        page.put("digest", digest.isEmpty() ? conventions.text("none") : digest);
        return Templates.fill("app/report", "report", page, conventions::text);
    }

    /** Writes every character as an escape, so that a user's text cannot end the style sheet. */
    private static String asCssText(String text) {
        return text.codePoints()
                .mapToObj(letter -> Notation.format("\\%06x", letter))
                .collect(Collectors.joining());
    }

    /** A series keeps its first page for the latest state and the worst warnings. */
    private static void addMessages(Job job, Conventions conventions, Map<String, @Nullable Object> page) {
        Optional<LatestState> state = LatestState.of(job, conventions);
        List<String> results = job.wording().readable(job.messages(), Finding.Level.RESULT);
        List<String> warnings = job.wording().readable(job.messages(), Finding.Level.WARNING);
        List<String> notes = job.wording().readable(job.messages(), Finding.Level.NOTE);
        int first = state.isEmpty() ? warnings.size() : Math.min(warnings.size(), WARNINGS_ON_THE_FIRST_PAGE);
        page.put("state", state.orElse(null));
        page.put("results", state.isEmpty() ? results : results.subList(0, 1));
        page.put("warnings", warnings.subList(0, first));
        page.put("notes", state.isEmpty() ? notes : List.of());
        page.put("laterWarnings", warnings.subList(first, warnings.size()));
        page.put("laterNotes", state.isEmpty() ? List.of() : notes);
        page.put("hasLater", state.isPresent() && notes.size() + warnings.size() > first);
        int more = warnings.size() - first;
        page.put("moreWarnings", more > 0 ? conventions.say("more_warnings", Map.of("count", more)) : null);
        page.put(
                "adverse",
                job.verdict()
                        .filter(said -> said.objects() || said.alarm() != Alarm.NONE)
                        .isPresent());
        boolean doubt = !warnings.isEmpty() && state.isEmpty();
        page.put("doubt", doubt ? job.wording().say(new ReadWarnings(warnings.size())) : null);
    }

    /** Writes one paragraph for all the comparisons that share a stable group, the latest first. */
    private static List<String> stableGroups(Job job, Conventions conventions) {
        Map<String, List<Row>> alike = job.rows(MovementLayers.STABLE_GROUPS.name()).stream()
                .collect(Collectors.groupingBy(
                        row -> row.text(PART) + " " + row.text(STABLE), LinkedHashMap::new, Collectors.toList()));
        List<String> paragraphs = alike.values().stream()
                .sorted(Comparator.comparingLong(rows -> -rows.getLast().rowNumber()))
                .limit(MOST_STABLE_GROUPS)
                .map(rows -> stableGroup(rows, conventions))
                .collect(Collectors.toCollection(ArrayList::new));
        if (alike.size() > MOST_STABLE_GROUPS) {
            paragraphs.add(conventions.say("more_groups", Map.of("count", alike.size() - MOST_STABLE_GROUPS)));
        }
        return paragraphs;
    }

    private static String stableGroup(List<Row> rows, Conventions conventions) {
        Row last = rows.getLast();
        return conventions.say(
                "stable_group",
                Map.ofEntries(
                        entry("from", rows.get(0).text(FROM_EPOCH)),
                        entry("to", last.text(TO_EPOCH)),
                        entry("comparisons", rows.size()),
                        entry("part", conventions.constant("Part", last.text(PART))),
                        entry("points", last.text(STABLE).replace(",", ", ")),
                        entry("method", conventions.say("method." + last.text(METHOD), Map.of())),
                        entry("statistic", last.number(STATISTIC)),
                        entry("critical", last.number(CRITICAL_VALUE)),
                        entry("within", last.number(STATISTIC) <= last.number(CRITICAL_VALUE))));
    }
}
