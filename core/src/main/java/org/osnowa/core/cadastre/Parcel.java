package org.osnowa.core.cadastre;

import java.util.List;
import org.osnowa.core.network.Position;

/**
 * A parcel as it is drawn.
 *
 * @param polygons each an outer ring followed by its holes; a ring ends where it began
 */
public record Parcel(String id, List<List<List<Position>>> polygons) {}
