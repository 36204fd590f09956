package org.osnowa.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/** Puts texts on a map where they cover no other. All places are in pixels. */
final class MapLabels {
    private final Svg map;
    private final int mapWidth;
    private final List<Envelope> taken = new ArrayList<>();

    MapLabels(Svg map, int mapWidth) {
        this.map = map;
        this.mapWidth = mapWidth;
    }

    /** Keeps labels off a mark. */
    void avoid(double[] at, double reach) {
        taken.add(new Envelope(at[0] - reach, at[0] + reach, at[1] - reach, at[1] + reach));
    }

    /** Takes the first free corner; a label with none is left out, since the tables have it. */
    void beside(double x, double y, double[][] corners, String style, String text) {
        double width = Svg.widthOf(text);
        Stream.of(corners)
                .map(corner -> new Envelope(x + corner[0], x + corner[0] + width, y + corner[1] - 8, y + corner[1] + 1))
                .filter(this::isFree)
                .findFirst()
                .ifPresent(box -> put(box, style, text));
    }

    /** Every parcel gets its number: inside if there is room, and otherwise at the nearest free place, on a leader. */
    void ofParcel(double[] centre, double roomAcross, double roomUp, String text) {
        double width = Svg.widthOf(text);
        Envelope inside = box(centre[0], centre[1], width);
        List<Envelope> places = new ArrayList<>();
        if (roomAcross > width + 4 && roomUp > 14) {
            places.add(inside);
        }
        for (int k = 0; k < 40; k++) {
            double reach = 26 + 14 * Math.floorDiv(k, 8);
            double angle = k * Math.PI / 4;
            places.add(
                    box(centre[0] + (reach + width / 2) * Math.sin(angle), centre[1] - reach * Math.cos(angle), width));
        }
        Envelope box = places.stream()
                .filter(place -> place.getMinY() > 0 && isFree(place))
                .findFirst()
                .orElse(inside);
        if (!box.equals(inside)) {
            double x = Math.max(box.getMinX(), Math.min(box.getMaxX(), centre[0]));
            double y = Math.max(box.getMinY(), Math.min(box.getMaxY(), centre[1]));
            map.path("axis", Svg.line(centre[0], centre[1], x, y));
        }
        put(box, "parcel", text);
    }

    private void put(Envelope box, String style, String text) {
        taken.add(box);
        map.text(style, box.getMinX(), box.getMaxY() - 1, text);
    }

    private static Envelope box(double x, double y, double width) {
        return new Envelope(x - width / 2, x + width / 2, y - 5, y + 5);
    }

    private boolean isFree(Envelope box) {
        return box.getMinX() >= 0 && box.getMaxX() <= mapWidth && taken.stream().noneMatch(box::intersects);
    }
}
