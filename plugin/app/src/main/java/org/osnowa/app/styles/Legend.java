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
    private boolean begun;

    public Legend(SimpleFeatureType type) {
        symbolColumn = type.indexOf(Layer.SYMBOL);
        verdictColumn = type.indexOf(Layer.VERDICT);
        latestColumn = type.indexOf("latest");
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
        if (!begun) {
            exaggeration = feature.getAttribute("exaggeration") instanceof Double factor ? factor : Double.NaN;
            confidence = feature.getAttribute("confidence") instanceof Double level ? level : Double.NaN;
            begun = true;
        }
    }
}
