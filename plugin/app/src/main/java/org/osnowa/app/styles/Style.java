package org.osnowa.app.styles;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osnowa.process.words.Notation;
import org.osnowa.process.words.Resources;
import org.osnowa.process.words.Wording;

/**
 * A layer's style for QGIS and for GeoServer. The files in the styles folder work as they are; here their legends
 * get the run's numbers, and lose the symbols that the layer does not use.
 */
public record Style(String qml, String sld) {
    /** The description of a stored style begins with this if Osnowa wrote it. */
    public static final String MARK = "Osnowa's default style";

    private static final Pattern QML_RULE = Pattern.compile(" *<rule key=\"(\\w+)\"[^>]*/>\n");
    private static final Pattern SLD_RULE =
            Pattern.compile(" *<Rule>\\s*<Name>(\\w+)</Name>.*?</Rule>\n", Pattern.DOTALL);

    private static final Pattern TITLE = Pattern.compile("(?<= label=\")[^\"]+|(?<=<Title>)[^<]+");

    /** These match a field's alias and a drop-down's entry, each with the identifier that it stands for. */
    private static final Pattern ALIAS = Pattern.compile("(?<=<alias field=\")(\\w+)\" name=\"([^\"]+)");

    private static final Pattern CHOICE = Pattern.compile(
            "(?<=<Option type=\"Map\"><Option type=\"QString\" name=\")([^\"]+)(?=\" value=\"([^\"]+)\")");

    /** Returns nothing for a plain table, which has no style. */
    public static Optional<Style> of(String layer, Legend legend, Wording wording) {
        return Resources.find("styles/" + layer + ".qml")
                .map(qml -> new Style(
                        form(fit(qml, QML_RULE, legend, wording), wording),
                        fit(Resources.text("styles/" + layer + ".sld"), SLD_RULE, legend, wording)));
    }

    private static String form(String qml, Wording wording) {
        String aliased = ALIAS.matcher(qml)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1) + "\" name=\"" + named(found.group(2), found.group(1), wording)));
        return CHOICE.matcher(aliased)
                .replaceAll(found -> Matcher.quoteReplacement(named(found.group(1), found.group(2), wording)));
    }

    /** Messages call columns and values by their identifiers, so a translated one keeps that in brackets. */
    private static String named(String english, String identifier, Wording wording) {
        String translated = wording.translate(english);
        return english.equals(identifier) && !translated.equals(english)
                ? translated + " (" + identifier + ")"
                : translated;
    }

    /** The legend's words for each symbol, in the order of drawing. */
    public Map<String, String> titles() {
        Map<String, String> titles = new LinkedHashMap<>();
        Pattern.compile("<Name>(\\w+)</Name>\\s*<Title>(.*?)</Title>")
                .matcher(sld)
                .results()
                .forEach(rule -> titles.put(rule.group(1), rule.group(2)));
        return titles;
    }

    private static String fit(String style, Pattern rule, Legend legend, Wording wording) {
        // A style needs a rule, even for a layer that has nothing to draw.
        String fitted = rule.matcher(style).results().noneMatch(found -> legend.symbols.contains(found.group(1)))
                ? style
                : rule.matcher(style)
                        .replaceAll(found ->
                                legend.symbols.contains(found.group(1)) ? Matcher.quoteReplacement(found.group()) : "");
        return TITLE.matcher(fitted)
                .replaceAll(found -> Matcher.quoteReplacement(title(found.group(), legend, wording)));
    }

    private static String title(String english, Legend legend, Wording wording) {
        String title = wording.translate(english);
        if (!Double.isNaN(legend.exaggeration)) {
            title = title.replace(
                    wording.translate("(exaggerated)"),
                    "(×" + wording.catalogue().decimal(Notation.plain(legend.exaggeration)) + ")");
        }
        return Double.isNaN(legend.confidence)
                ? title
                : title.replace(
                        wording.translate("Confidence ellipse"),
                        wording.say("legend.ellipse", Map.of("level", legend.confidence)));
    }
}
