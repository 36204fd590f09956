package org.osnowa.app.styles;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osnowa.app.files.Resources;
import org.osnowa.process.words.Notation;

/**
 * A layer's style for QGIS and for GeoServer. The files in the styles folder work as they are; here their legends
 * get the run's numbers, and lose the symbols that the layer does not use.
 */
public record Style(String qml, String sld) {
    private static final Pattern QML_RULE = Pattern.compile(" *<rule key=\"(\\w+)\"[^>]*/>\n");
    private static final Pattern SLD_RULE =
            Pattern.compile(" *<Rule>\\s*<Name>(\\w+)</Name>.*?</Rule>\n", Pattern.DOTALL);

    /** Empty for a plain table. */
    public static Optional<Style> of(String layer, Legend legend) {
        return Resources.find("styles/" + layer + ".qml")
                .map(qml -> new Style(
                        fit(qml, QML_RULE, legend), fit(Resources.text("styles/" + layer + ".sld"), SLD_RULE, legend)));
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

    private static String fit(String style, Pattern rule, Legend legend) {
        // A style needs a rule, even for a layer that has nothing to draw.
        String fitted = rule.matcher(style).results().noneMatch(found -> legend.symbols.contains(found.group(1)))
                ? style
                : rule.matcher(style)
                        .replaceAll(found ->
                                legend.symbols.contains(found.group(1)) ? Matcher.quoteReplacement(found.group()) : "");
        if (!Double.isNaN(legend.exaggeration)) {
            fitted = fitted.replace("(exaggerated)", "(×" + Notation.plain(legend.exaggeration) + ")");
        }
        return Double.isNaN(legend.confidence)
                ? fitted
                : fitted.replace("Confidence ellipse", Notation.plain(100 * legend.confidence) + " % ellipse");
    }
}
