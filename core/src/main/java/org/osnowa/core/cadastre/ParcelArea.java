package org.osnowa.core.cadastre;

import java.util.List;
import org.osnowa.core.network.Position;

/**
 * A parcel's area on the grid, in square metres.
 *
 * @param surveyed the parcel with its vertices at their points
 * @param sigma NaN if any vertex has no point
 * @param unmatched the vertices that have none
 * @param points the indices of the others' points
 */
public record ParcelArea(Parcel surveyed, double area, double sigma, List<Position> unmatched, List<Integer> points) {}
