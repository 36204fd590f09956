package org.osnowa.core.cadastre;

import java.util.List;
import org.osnowa.core.network.Position;

/**
 * A parcel's area on the grid, in square metres.
 *
 * @param surveyed the parcel with its vertices at their points
 * @param sigma NaN if any vertex has no point
 * @param unmatched the vertices that have none
 * @param corners the ids of the points at the other vertices
 */
public record ParcelArea(Parcel surveyed, double area, double sigma, List<Position> unmatched, List<String> corners) {
    /** The sigma as a share of the area; NaN if it is not known. */
    public double relativeSigma() {
        return sigma / area;
    }
}
