package org.osnowa.app.report;

import java.util.ArrayList;
import java.util.List;

/** A drawing, as data for the template, which escapes its text. */
record Svg(String style, int width, int height, String label, boolean fixedSize, List<Shape> paths, List<Text> texts) {
    record Shape(String style, String data) {}

    record Text(String style, double x, double y, String text) {}

    static Svg of(String style, int width, int height, String label) {
        return new Svg(style, width, height, label, false, new ArrayList<>(), new ArrayList<>());
    }

    /** A symbol for a legend, centred on (14, 7). */
    static Svg key(String label, String style, String data) {
        return key(label, List.of(new Shape(style, data)));
    }

    static Svg key(String label, List<Shape> shapes) {
        return new Svg("", 28, 14, label, true, shapes, List.of());
    }

    void path(String style, String data) {
        paths.add(new Shape(style, data));
    }

    void text(String style, double x, double y, String text) {
        texts.add(new Text(style, round(x), round(y), text));
    }

    /** Estimates the width of a text in pixels. */
    static double widthOf(String text) {
        return 5.8 * text.length();
    }

    /** Path data through points given as x and y in turn. */
    static String line(double... points) {
        var data = new StringBuilder();
        for (int i = 0; i < points.length; i += 2) {
            data.append(i == 0 ? 'M' : ' ').append(round(points[i])).append(' ').append(round(points[i + 1]));
        }
        return data.toString();
    }

    private static double round(double value) {
        return Math.rint(10 * value) / 10;
    }
}
