package org.osnowa.process;

import java.util.Map;
import org.geotools.api.coverage.grid.GridGeometry;
import org.geotools.api.data.Query;
import org.geotools.process.RenderingProcess;
import org.jspecify.annotations.Nullable;
import org.osnowa.process.analysis.Analyses;

/** The process osnowa:Redraw as a rendering transformation. */
final class RedrawProcess extends AnalysisProcess implements RenderingProcess {
    RedrawProcess() {
        super(Analyses.REDRAW);
    }

    /**
     * Asks for every row and column, since a shape that is stored outside the map's box may reach into it once it is
     * larger.
     */
    @Override
    public Query invertQuery(Map<String, Object> inputs, @Nullable Query query, @Nullable GridGeometry map) {
        return new Query();
    }

    @Override
    public GridGeometry invertGridGeometry(Map<String, Object> inputs, @Nullable Query query, GridGeometry map) {
        return map;
    }
}
