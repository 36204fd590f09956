package org.osnowa.app.report;

import java.util.Set;

/** The outlines of the marks and arrows of a map, as path data in pixels. */
final class Symbols {
    private static final Set<String> TRIANGLES = Set.of("fixed", "weighted", "stable");
    private static final Set<String> DIAMONDS = Set.of("failed", "doubtful", "alarm", "warning");

    private Symbols() {}

    static String mark(String symbol, double x, double y, double size) {
        double r = 5 * size;
        if (TRIANGLES.contains(symbol)) {
            return Svg.line(x, y - r, x + r, y + 0.7 * r, x - r, y + 0.7 * r) + "Z";
        }
        if (DIAMONDS.contains(symbol)) {
            r *= symbol.equals("alarm") || symbol.equals("warning") ? 1.35 : 1;
            return Svg.line(x, y - r, x + r, y, x, y + r, x - r, y) + "Z";
        }
        r *= symbol.equals("moving") || symbol.equals("stepped") ? 0.85 : 0.5;
        return symbol.equals("stepped")
                ? Svg.line(x - r, y - r, x + r, y - r, x + r, y + r, x - r, y + r) + "Z"
                : Svg.line(x - r, y) + "a" + r + " " + r + " 0 1 1 0 .1Z";
    }

    static String arrow(String symbol, double fromX, double fromY, double x, double y) {
        double length = Math.max(0.01, Math.hypot(x - fromX, y - fromY));
        double head = Math.min(length, symbol.equals("moved") || symbol.equals("differs") ? 7 : 4) / length;
        double backX = head * (fromX - x);
        double backY = head * (fromY - y);
        double sideX = backY / 3;
        double sideY = -backX / 3;
        return Svg.line(fromX, fromY, x, y)
                + Svg.line(x, y, x + backX + sideX, y + backY + sideY, x + backX - sideX, y + backY - sideY) + "Z";
    }
}
