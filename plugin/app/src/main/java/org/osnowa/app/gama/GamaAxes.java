package org.osnowa.app.gama;

import java.util.List;
import org.osnowa.core.network.Axis;

/** Which way a Gama file's x and y point, and which way its angles run. */
record GamaAxes(String axes, boolean clockwise) {
    static final List<String> KNOWN = List.of("ne", "sw", "es", "wn", "en", "nw", "se", "ws");

    /** Returns the axis that x (0), y (1) or z (2) lies along. */
    Axis axis(int index) {
        if (index == 2) {
            return Axis.HEIGHT;
        }
        return "ns".indexOf(axes.charAt(index)) >= 0 ? Axis.NORTH : Axis.EAST;
    }

    int sign(int index) {
        return index == 2 || "ne".indexOf(axes.charAt(index)) >= 0 ? 1 : -1;
    }
}
