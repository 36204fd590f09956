package org.osnowa.core.approximation;

import java.util.List;
import org.osnowa.core.statistics.Matrices;

/** A line or a circle. */
sealed interface Curve {
    /** The line through a spot along a unit vector. */
    record Line(Spot through, Spot along) implements Curve {}

    record Circle(Spot centre, double radius) implements Curve {}

    /** Returns where two curves cross. If a circle just misses the other curve, returns where they are closest. */
    static List<Spot> crossings(Curve first, Curve second) {
        if (first instanceof Line line) {
            return second instanceof Line other ? crossings(line, other) : crossings(line, (Circle) second);
        }
        return second instanceof Line line
                ? crossings(line, (Circle) first)
                : crossings((Circle) first, (Circle) second);
    }

    private static List<Spot> crossings(Line first, Line second) {
        double sine = first.along.cross(second.along);
        if (Math.abs(sine) < 1e-9) {
            return List.of();
        }
        return List.of(first.through.plus(
                first.along.times(second.through.minus(first.through).cross(second.along) / sine)));
    }

    private static List<Spot> crossings(Line line, Circle circle) {
        Spot foot = line.through.plus(
                line.along.times(circle.centre.minus(line.through).dot(line.along)));
        double offset = foot.distance(circle.centre);
        Spot half = line.along.times(Matrices.root(circle.radius * circle.radius - offset * offset));
        return List.of(foot.plus(half), foot.minus(half));
    }

    private static List<Spot> crossings(Circle first, Circle second) {
        double apart = first.centre.distance(second.centre);
        if (apart < 1e-9) {
            return List.of();
        }
        Spot towards = second.centre.minus(first.centre).times(1 / apart);
        double toChord = (apart * apart + first.radius * first.radius - second.radius * second.radius) / (2 * apart);
        return crossings(new Line(first.centre.plus(towards.times(toChord)), towards.times(new Spot(1, 0))), first);
    }
}
