package org.osnowa.core.network;

import org.osnowa.core.finding.Place;

/**
 * Where an observation came from, and how it was written there.
 *
 * @param layer the name of the layer or file
 * @param reading the value in {@code unit}, before any reduction
 */
public record Source(String layer, Place.Kind kind, long row, Unit unit, double reading) {
    public Place place() {
        return new Place(layer, kind, row);
    }
}
