package org.osnowa.app.report;

import com.samskivert.mustache.Mustache;
import java.io.StringReader;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.geotools.api.data.Parameter;
import org.jspecify.annotations.Nullable;
import org.osnowa.app.files.Resources;
import org.osnowa.app.job.Job;
import org.osnowa.app.job.Tool;
import org.osnowa.app.report.ReportCodes.ReadWarnings;
import org.osnowa.core.finding.Finding;
import org.osnowa.process.OsnowaProcessFactory;
import org.osnowa.process.analysis.AnalysisCodes.RunVerdict;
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
        for (Finding.Level level : Finding.Level.values()) {
            page.put(Notation.word(level) + "s", job.wording().readable(job.messages(), level));
        }
        int warnings =
                job.wording().readable(job.messages(), Finding.Level.WARNING).size();
        page.put("adverse", job.verdict().filter(RunVerdict::objects).isPresent());
        page.put("doubt", warnings == 0 ? null : job.wording().say(new ReadWarnings(warnings)));
        page.put("map", MapFigure.of(job).orElse(null));
        page.put("stable", stableGroups(job));
        page.put("history", History.of(job).orElse(null));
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

    private static List<String> stableGroups(Job job) {
        List<String> paragraphs = new ArrayList<>();
        job.table("stable_groups")
                .ifPresent(table -> table.forEach(row -> {
                    double statistic = row.number("statistic");
                    double critical = row.number("critical_value");
                    paragraphs.add(row.text("from_epoch") + " to " + row.text("to_epoch") + ", " + row.text("part")
                            + ": " + row.text("stable").replace(",", ", ") + ". "
                            + METHODS.get(row.text("method"))
                            + (Double.isNaN(statistic)
                                    ? " They are too few to check each other."
                                    : Notation.format(
                                            " Their congruence test gives %.1f, which is %s its limit of %.1f.",
                                            statistic, statistic <= critical ? "within" : "ABOVE", critical)));
                }));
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
        words.addAll(List.of("-o", "results.gpkg"));
        return words.stream()
                .map(word -> word.matches("[\\w.,:/+=-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}
