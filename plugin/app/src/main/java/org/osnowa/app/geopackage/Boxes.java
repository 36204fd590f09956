package org.osnowa.app.geopackage;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.statistics.Samples;

/** The boxes of an R-tree's rows or nodes, in floats that are rounded outward. A layer can have millions. */
final class Boxes {
    /** The sides have the order in which SQLite stores them. */
    private static final int MIN_X = 0;

    private static final int MAX_X = 1;
    private static final int MIN_Y = 2;
    private static final int MAX_Y = 3;
    private static final int SIDES = 4;

    private float[] sides = new float[64];
    private int size;

    int size() {
        return size;
    }

    void add(Envelope box) {
        if (SIDES * size == sides.length) {
            sides = Arrays.copyOf(sides, 2 * sides.length);
        }
        int at = SIDES * size++;
        sides[at + MIN_X] = below(box.getMinX());
        sides[at + MAX_X] = -below(-box.getMaxX());
        sides[at + MIN_Y] = below(box.getMinY());
        sides[at + MAX_Y] = -below(-box.getMaxY());
    }

    private static float below(double value) {
        float nearest = (float) value;
        return nearest > value ? Math.nextDown(nearest) : nearest;
    }

    Envelope around(int[] members) {
        var box = new Envelope();
        for (int member : members) {
            box.expandToInclude(sides[SIDES * member + MIN_X], sides[SIDES * member + MIN_Y]);
            box.expandToInclude(sides[SIDES * member + MAX_X], sides[SIDES * member + MAX_Y]);
        }
        return box;
    }

    void put(int box, ByteBuffer node) {
        for (int side = 0; side < SIDES; side++) {
            node.putFloat(sides[SIDES * box + side]);
        }
    }

    /** Groups neighbouring boxes by the sort-tile-recursive method of Leutenegger, Lopez and Edgington. */
    List<int[]> tiles(int capacity) {
        int strip = capacity * (int) Math.ceil(Math.sqrt((double) size / capacity));
        int[] byEast = Samples.order(size, box -> sides[SIDES * box + MIN_X] + sides[SIDES * box + MAX_X]);
        List<int[]> tiles = new ArrayList<>();
        for (int from = 0; from < size; from += strip) {
            int[] inStrip = Arrays.copyOfRange(byEast, from, Math.min(size, from + strip));
            int[] byNorth = Samples.order(
                    inStrip.length, k -> sides[SIDES * inStrip[k] + MIN_Y] + sides[SIDES * inStrip[k] + MAX_Y]);
            Arrays.setAll(byNorth, k -> inStrip[byNorth[k]]);
            for (int first = 0; first < inStrip.length; first += capacity) {
                tiles.add(Arrays.copyOfRange(byNorth, first, Math.min(inStrip.length, first + capacity)));
            }
        }
        return tiles;
    }
}
