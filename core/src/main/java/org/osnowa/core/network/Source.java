package org.osnowa.core.network;

/**
 * Where an observation came from, and how it was written there.
 *
 * @param layer the name of the layer or file
 * @param rowWord "row" or "line"
 * @param reading the value in {@code unit}, before any reduction
 */
public record Source(String layer, String rowWord, long row, Unit unit, double reading) {
    public String place() {
        return layer + " " + rowWord + " " + row;
    }
}
