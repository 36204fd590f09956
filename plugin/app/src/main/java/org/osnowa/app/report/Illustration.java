package org.osnowa.app.report;

import java.util.List;

/** The map, or the charts, with one legend and one caption. */
record Illustration(List<Svg> drawings, List<Svg> legend, String caption) {}
