package org.osnowa.app.styles;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.jspecify.annotations.Nullable;
import org.osnowa.process.schema.Column;

/** What a layer's legend has to say: which symbols occur in it, at what exaggeration and confidence. */
public final class Legend {
    final Set<String> symbols = new HashSet<>();
    double exaggeration = Double.NaN;
    double confidence = Double.NaN;

    private final int symbolColumn;
    private final int verdictColumn;
    private final int latestColumn;
    private final int exaggerationColumn;
    private boolean begun;

    public Legend(SimpleFeatureType type) {
        symbolColumn = type.indexOf(Column.SYMBOL);
        verdictColumn = type.indexOf(Column.VERDICT);
        latestColumn = type.indexOf(Column.LATEST);
        exaggerationColumn = type.indexOf(Column.EXAGGERATION);
    }

    /** The name of the style's rule for a row. A row that is within its tolerance is drawn by its verdict. */
    public static String ruleOf(String symbol, @Nullable Object verdict) {
        return symbol.equals("passed") && verdict instanceof String judged ? judged : symbol;
    }

    /** Adds a symbol that is drawn although no row has it. */
    public void add(String symbol) {
        symbols.add(symbol);
    }

    public void see(SimpleFeature feature) {
        if (symbolColumn >= 0 && feature.getAttribute(symbolColumn) instanceof String symbol) {
            symbols.add(ruleOf(symbol, verdictColumn < 0 ? null : feature.getAttribute(verdictColumn)));
        }
        if (latestColumn >= 0
                && (Objects.equals(feature.getAttribute(latestColumn), false)
                        || Objects.equals(feature.getAttribute(latestColumn), 0))) {
            symbols.add("earlier");
        }
        // A very long arrow has a smaller factor, so the common factor is the largest.
        if (exaggerationColumn >= 0
                && feature.getAttribute(exaggerationColumn) instanceof Double factor
                && !(factor <= exaggeration)) {
            exaggeration = factor;
        }
        if (!begun) {
            confidence = feature.getAttribute(Column.CONFIDENCE) instanceof Double level ? level : Double.NaN;
            begun = true;
        }
    }
}
