package org.osnowa.app.styles;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.osnowa.process.output.Layer;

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
        symbolColumn = type.indexOf(Layer.SYMBOL);
        verdictColumn = type.indexOf(Layer.VERDICT);
        latestColumn = type.indexOf("latest");
        exaggerationColumn = type.indexOf("exaggeration");
    }

    /** A symbol that is drawn though no row has it. */
    public void add(String symbol) {
        symbols.add(symbol);
    }

    public void see(SimpleFeature feature) {
        if (symbolColumn >= 0 && feature.getAttribute(symbolColumn) instanceof String symbol) {
            symbols.add(Layer.ruleOf(symbol, verdictColumn < 0 ? null : feature.getAttribute(verdictColumn)));
        }
        if (latestColumn >= 0
                && (Objects.equals(feature.getAttribute(latestColumn), false)
                        || Objects.equals(feature.getAttribute(latestColumn), 0))) {
            symbols.add("earlier");
        }
        // A far mover's arrow has a smaller factor than the common one.
        if (exaggerationColumn >= 0
                && feature.getAttribute(exaggerationColumn) instanceof Double factor
                && !(factor <= exaggeration)) {
            exaggeration = factor;
        }
        if (!begun) {
            confidence = feature.getAttribute("confidence") instanceof Double level ? level : Double.NaN;
            begun = true;
        }
    }
}
