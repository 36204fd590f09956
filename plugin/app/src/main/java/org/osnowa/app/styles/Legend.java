package org.osnowa.app.styles;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.geotools.api.feature.simple.SimpleFeature;
import org.jspecify.annotations.Nullable;
import org.osnowa.process.schema.Column;

/** What a layer's legend has to say: which symbols occur in it, at what exaggeration and confidence. */
public final class Legend {
    final Set<String> symbols = new HashSet<>();
    double exaggeration = Double.NaN;
    double confidence = Double.NaN;

    private boolean begun;

    /** The name of the style's rule for a row. A row that is within its tolerance is drawn by its verdict. */
    public static String ruleOf(String symbol, @Nullable Object verdict) {
        return symbol.equals("passed") && verdict instanceof String judged ? judged : symbol;
    }

    /** Adds a symbol that is drawn although no row has it. */
    public void add(String symbol) {
        symbols.add(symbol);
    }

    public void see(SimpleFeature feature) {
        if (feature.getAttribute(Column.SYMBOL) instanceof String symbol) {
            symbols.add(ruleOf(symbol, feature.getAttribute(Column.VERDICT)));
        }
        Object latest = feature.getAttribute(Column.LATEST);
        if (Objects.equals(latest, false) || Objects.equals(latest, 0)) {
            symbols.add("earlier");
        }
        // A very long arrow has a smaller factor, so the common factor is the largest.
        if (feature.getAttribute(Column.EXAGGERATION) instanceof Double factor && !(factor <= exaggeration)) {
            exaggeration = factor;
        }
        if (!begun) {
            confidence = feature.getAttribute(Column.CONFIDENCE) instanceof Double level ? level : Double.NaN;
            begun = true;
        }
    }
}
