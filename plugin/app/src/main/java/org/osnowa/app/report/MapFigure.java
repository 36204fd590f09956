package org.osnowa.app.report;

import java.util.List;
import java.util.Optional;
import org.osnowa.app.job.Job;

/** The results as a map, with the symbols and legend words of their QGIS styles. */
record MapFigure(Svg drawing, List<Svg> legend, String caption) {
    static Optional<MapFigure> of(Job job, List<Track> tracks, Conventions conventions) {
        return new MapPainter(job, tracks, conventions).paint();
    }
}
