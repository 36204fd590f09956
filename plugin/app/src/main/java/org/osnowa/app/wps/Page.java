package org.osnowa.app.wps;

import static java.util.Map.entry;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.geotools.api.data.Parameter;
import org.osnowa.app.files.Templates;
import org.osnowa.app.job.Tool;
import org.osnowa.app.wps.WpsCodes.RequestTooLarge;
import org.osnowa.process.OsnowaProcessFactory;
import org.osnowa.process.analysis.Analyses;
import org.osnowa.process.option.Option;
import org.osnowa.process.option.Options;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.words.Catalogue;
import org.osnowa.process.words.Resources;
import org.osnowa.process.words.Wording;

/** The page for browsers. Its fields come from the descriptions of the processes, and its script is a WPS client. */
final class Page {
    /** The page may load nothing from other sites, and may run only its own script. */
    private static final String POLICY =
            "default-src 'none'; script-src 'nonce-%s'; style-src 'unsafe-inline'; img-src data:; connect-src 'self'; frame-src 'self'; base-uri 'none'; form-action 'none'";

    private Page() {}

    /** Uses the language that the query names. Otherwise a page gets the browser's first language that Osnowa has. */
    static Wording wording(Request request, boolean byBrowser) {
        Stream<String> named = Pattern.compile("(?i)(?:^|&)language=([a-z]+)")
                .matcher(Objects.requireNonNullElse(request.getHttpURI().getQuery(), ""))
                .results()
                .map(found -> found.group(1));
        Stream<String> preferred =
                byBrowser ? Request.getLocales(request).stream().map(Locale::getLanguage) : Stream.empty();
        Stream<String> known = Stream.concat(named, preferred).filter(Catalogue.LANGUAGES::contains);
        return Options.inLanguage(Analyses.BY_PARAMETER, known.findFirst().orElse(""));
    }

    static void send(Wording wording, Limits limits, Response response) throws IOException {
        String nonce = UUID.randomUUID().toString();
        response.getHeaders()
                .put(HttpHeader.CONTENT_TYPE, "text/html; charset=UTF-8")
                .put("Content-Security-Policy", POLICY.replace("%s", nonce))
                .add(HttpHeader.VARY, "Accept-Language");
        Content.Sink.write(response, true, StandardCharsets.UTF_8.encode(html(wording, limits, nonce)));
    }

    private static String html(Wording wording, Limits limits, String nonce) {
        List<Map<String, Object>> analyses =
                Tool.all().stream().map(analysis -> describe(analysis, wording)).toList();
        Map<String, Object> page = Map.of(
                "language", wording.catalogue().language,
                "version", OsnowaProcessFactory.version(),
                "css", Resources.text("app/wps/page.css"),
                "script", Resources.text("app/wps/page.js"),
                "nonce", nonce,
                "largest", limits.bytes(),
                "tooLarge", wording.say(new RequestTooLarge(limits.megabytes())),
                "analyses", analyses);
        return Templates.fill("app/wps", "page", page, wording::translate);
    }

    private static Map<String, Object> describe(Tool analysis, Wording wording) {
        // Field files have no CRS of their own, so here it is one of the main options.
        Map<Boolean, List<Map<String, Object>>> fields = Stream.concat(
                        analysis.options().stream(), SentFiles.options(analysis).values().stream())
                .filter(option -> !option.key.equals(Options.LANGUAGE.key))
                .collect(Collectors.partitioningBy(
                        option -> !Tool.isAdvanced(option)
                                || (option.key.equals(Options.CRS.key) && analysis.takesFieldFiles()),
                        Collectors.mapping(option -> describe(option, wording), Collectors.toList())));
        return Map.of(
                "identifier", analysis.identifier(),
                "command", analysis.command(),
                "title", wording.translate(analysis.title()),
                "description", wording.translate(analysis.description()),
                "needsInput", analysis.needsInput(),
                "hasList", analysis.takesRules(),
                "main", fields.getOrDefault(true, List.of()),
                "more", fields.getOrDefault(false, List.of()));
    }

    private static Map<String, Object> describe(Parameter<?> option, Wording wording) {
        List<Map<String, String>> choices = new ArrayList<>();
        if (option.metadata.get(Parameter.OPTIONS) instanceof List<?> values
                && option.metadata.get(Option.WORDS) instanceof List<?> words
                && !values.isEmpty()) {
            List<String> translated = words.stream()
                    .map(word -> wording.translate(word.toString()))
                    .toList();
            String usual = option.sample == null
                    ? ""
                    : wording.translate("By default") + ": " + translated.get(values.indexOf(option.sample));
            // This choice sends no value, so that a setting which a file implies still holds.
            choices.add(Map.of("value", "", "words", usual));
            for (int i = 0; i < values.size(); i++) {
                choices.add(Map.of("value", values.get(i).toString(), "words", translated.get(i)));
            }
        }
        boolean flag = option.type == Boolean.class;
        return Map.ofEntries(
                entry("key", option.key),
                entry("title", wording.translate(option.title.toString())),
                entry("description", wording.translate(option.description.toString())),
                entry("usual", Spelling.text(option.sample)),
                entry("required", option.required),
                entry("isFlag", flag),
                entry("isChoice", !choices.isEmpty()),
                entry("isText", !flag && choices.isEmpty()),
                entry("choices", choices));
    }
}
