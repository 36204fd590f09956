package org.osnowa.app.report;

import com.samskivert.mustache.Mustache;
import java.io.StringReader;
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
import org.geotools.api.data.Parameter;
import org.jspecify.annotations.Nullable;
import org.osnowa.app.files.Resources;
import org.osnowa.app.job.Job;
import org.osnowa.app.job.Tool;
import org.osnowa.app.report.ReportCodes.ReadWarnings;
import org.osnowa.core.displacement.Alarm;
import org.osnowa.core.finding.Finding;
import org.osnowa.process.OsnowaProcessFactory;
import org.osnowa.process.table.Row;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.table.Vocabulary;
import org.osnowa.process.words.Notation;

/** One self-contained HTML file to print and file with the job. It has no scripts, and the template escapes all text. */
public final class Report {

    private static final Map<String, String> METHODS = Map.of(
            "given", "They were named by the user.",
            "congruence",
                    "They are the largest group of reference points whose shape did not change by more than measuring error explains.",
            "czaja-pairs",
                    "They are the largest group of reference points within Czaja's limits on changes of distance, azimuth and height difference.",
            "czaja-triangles",
                    "They are the largest group of reference points within Czaja's limits on strain and on changes of height difference.",
            "iwst",
                    "They are the reference points that stay within their errors when the epochs are laid over each other with the least total movement.");

    private static final int WARNINGS_ON_THE_FIRST_PAGE = 4;
    private static final int MOST_STABLE_GROUPS = 8;

    private Report() {}

    public static String of(Job job) {
        Map<String, @Nullable Object> page = new HashMap<>();
        page.put("css", Resources.text("app/report/report.css"));
        page.put("title", job.analysis().definition().heading());
        page.put(
                "input", job.input().name().isEmpty() ? "Template" : job.input().name());
        page.put("crs", job.srs().text().isEmpty() ? "local grid" : job.srs().name());
        page.put(
                "time",
                DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'")
                        .format(job.time().atOffset(ZoneOffset.UTC)));
        addMessages(job, page);
        List<Track> tracks = Track.all(job);
        Set<String> compared = tracks.stream()
                .flatMap(track -> track.samples().values().stream())
                .flatMap(own -> own.keySet().stream())
                .collect(Collectors.toSet());
        List<String> epochs = job.rows("summary").stream()
                .map(row -> row.text("epoch"))
                .filter(compared::contains)
                .toList();
        page.put("map", MapFigure.of(job, tracks).orElse(null));
        page.put("history", Charts.of(job, epochs, tracks).orElse(null));
        page.put("epochs", EpochTables.of(epochs, tracks));
        page.put("stable", stableGroups(job));
        page.put("histogram", Histogram.of(job).orElse(null));
        page.put("tables", Listing.all(job));
        page.put("command", command(job));
        page.put(
                "defaults",
                job.analysis().options().stream()
                        .filter(option -> option.sample != null
                                && option.type != Boolean.class
                                && !job.options().containsKey(option.key))
                        .map(option -> Tool.flag(option) + " " + Spelling.text(option.sample))
                        .collect(Collectors.joining(", ")));
        page.put("version", OsnowaProcessFactory.version());
        page.put("digest", job.input().digest().isEmpty() ? "none" : job.input().digest());
        return Mustache.compiler()
                .withLoader(name -> new StringReader(Resources.text("app/report/" + name + ".mustache")))
                .compile(Resources.text("app/report/report.mustache"))
                .execute(page);
    }

    /** A series keeps its first page for the latest state and the worst warnings. */
    private static void addMessages(Job job, Map<String, @Nullable Object> page) {
        Optional<LatestState> state = LatestState.of(job);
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
        page.put("moreWarnings", warnings.size() > first ? warnings.size() - first : null);
        page.put(
                "adverse",
                job.verdict()
                        .filter(said -> said.objects() || said.alarm() != Alarm.NONE)
                        .isPresent());
        page.put(
                "doubt",
                warnings.isEmpty() || state.isPresent() ? null : job.wording().say(new ReadWarnings(warnings.size())));
    }

    /** One paragraph for all the comparisons that share a group, the latest first. */
    private static List<String> stableGroups(Job job) {
        Map<String, List<Row>> alike = job.rows("stable_groups").stream()
                .collect(Collectors.groupingBy(
                        row -> row.text("part") + " " + row.text("stable"), LinkedHashMap::new, Collectors.toList()));
        List<String> paragraphs = new ArrayList<>();
        for (List<Row> rows : alike.values().stream()
                .sorted(Comparator.comparingLong(
                        rows -> -rows.get(rows.size() - 1).rowNumber()))
                .limit(MOST_STABLE_GROUPS)
                .toList()) {
            Row last = rows.get(rows.size() - 1);
            double statistic = last.number("statistic");
            double critical = last.number("critical_value");
            paragraphs.add(rows.get(0).text("from_epoch") + " to " + last.text("to_epoch")
                    + (rows.size() > 1 ? " (" + rows.size() + " comparisons), " : ", ") + last.text("part") + ": "
                    + last.text("stable").replace(",", ", ") + ". " + METHODS.get(last.text("method"))
                    + (Double.isNaN(statistic)
                            ? " They are too few to check each other."
                            : Notation.format(
                                    " Their %scongruence test gives %.1f, which is %s its limit of %.1f.",
                                    rows.size() > 1 ? "latest " : "",
                                    statistic,
                                    statistic <= critical ? "within" : "ABOVE",
                                    critical)));
        }
        if (alike.size() > MOST_STABLE_GROUPS) {
            paragraphs.add("The stable_groups layer has " + (alike.size() - MOST_STABLE_GROUPS) + " more.");
        }
        return paragraphs;
    }

    private static String command(Job job) {
        List<String> words = new ArrayList<>(List.of("osnowa", job.analysis().command()));
        words.addAll(job.input().files());
        for (Parameter<?> option : job.analysis().options()) {
            String value = Spelling.text(job.options().get(option.key));
            if (option.type == Boolean.class ? Vocabulary.BOOLEANS.find(value).orElse(false) : !value.isEmpty()) {
                words.addAll(
                        option.type == Boolean.class ? List.of(Tool.flag(option)) : List.of(Tool.flag(option), value));
            }
        }
        words.addAll(job.input().flags());
        words.addAll(List.of("-o", "results.gpkg"));
        return words.stream()
                .map(word -> word.matches("[\\w.,:/+=-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}
