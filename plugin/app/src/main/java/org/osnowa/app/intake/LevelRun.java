package org.osnowa.app.intake;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.app.intake.ImportCodes.LevelHeightDiffers;
import org.osnowa.app.intake.ImportCodes.StaffReadingsDiffer;

/**
 * Makes levelled lines of the staff readings that a reader passes on in order. Backsights and foresights may come in
 * any order, and each more than once. A turning point needs no id.
 */
public final class LevelRun {
    /** Two correct readings of one set-up give height differences that agree within this many metres. */
    private static final double TOLERANCE = 0.005;

    /** Unnamed points have ids with this prefix until their set-ups are joined into sections. */
    public static final String UNNAMED = "\n";

    /**
     * One set-up, from the backsight to a foresight or an intermediate sight.
     *
     * @param length of both sights, or NaN
     */
    public record Leg(String from, String to, double rise, double length, Entry where) {}

    /**
     * Set-ups that follow on from each other.
     *
     * @param heights that the file gives for its ends, by id
     */
    public record Line(List<Leg> legs, List<Leg> sides, Map<String, Double> heights) {
        public Stream<Leg> legsAndSides() {
            return Stream.concat(legs.stream(), sides.stream());
        }

        Line renamed(BiFunction<String, Entry, String> newId) {
            UnaryOperator<Leg> rename = leg -> new Leg(
                    newId.apply(leg.from, leg.where), newId.apply(leg.to, leg.where), leg.rise, leg.length, leg.where);
            return new Line(
                    legs.stream().map(rename).toList(),
                    sides.stream().map(rename).toList(),
                    heights);
        }
    }

    private record Staff(String id, double reading, double distance, Entry where) {}

    private final Intake intake;
    private final List<Staff> backs = new ArrayList<>();
    private final List<Staff> fores = new ArrayList<>();
    private final List<Staff> sides = new ArrayList<>();
    private final Map<String, Double> heights = new HashMap<>();
    private final List<Leg> legs = new ArrayList<>();
    private final List<Leg> sideLegs = new ArrayList<>();
    private List<Staff> earlierBacks = List.of();
    private int unnamed;
    private double computedHeight = Double.NaN;

    public LevelRun(Intake intake) {
        this.intake = intake;
    }

    public void back(String id, double reading, double distance, Entry where) {
        if (!backs.isEmpty() && !id.isEmpty() && !id.equals(backs.get(0).id)) {
            close();
        }
        String name = !id.isEmpty() ? id : !backs.isEmpty() ? backs.get(0).id : end();
        backs.add(new Staff(name.isEmpty() ? unnamed(where) : name, reading, distance, where));
    }

    public void fore(String id, double reading, double distance, Entry where) {
        if (!fores.isEmpty() && !id.isEmpty() && !id.equals(fores.get(0).id)) {
            close();
        }
        fores.add(new Staff(
                !id.isEmpty() ? id : fores.isEmpty() ? unnamed(where) : fores.get(0).id, reading, distance, where));
    }

    /** Adds an intermediate sight, which goes with the latest backsight. */
    public void side(String id, double reading, double distance, Entry where) {
        if (id.isEmpty()) {
            intake.leaveOut(where);
        } else {
            sides.add(new Staff(id, reading, distance, where));
        }
    }

    /** Notes the height that the file gives for the point on which a line starts, or should end. */
    public void height(String id, double height) {
        computedHeight = isFresh() ? height : computedHeight;
        if (!Double.isNaN(height)) {
            heights.put(id.isEmpty() ? end() : id, height);
        }
    }

    public boolean hasForesight() {
        return !fores.isEmpty();
    }

    /** Tells whether the line has no reading yet. */
    public boolean isFresh() {
        return backs.isEmpty() && fores.isEmpty() && earlierBacks.isEmpty();
    }

    private String unnamed(Entry where) {
        return UNNAMED + where.file() + UNNAMED + ++unnamed;
    }

    private String end() {
        return legs.isEmpty() ? "" : legs.getLast().to;
    }

    /** Ends a set-up, and checks it against the height that the level computed for its foresight. */
    public void result(double height, Entry where) {
        if (fores.isEmpty()) {
            return;
        }
        double off = height - computedHeight - (mean(backs, Staff::reading) - mean(fores, Staff::reading));
        if (Math.abs(off) > TOLERANCE && (legs.isEmpty() || backs.get(0).id.equals(end()))) {
            intake.at(where.place()).say(new LevelHeightDiffers(off));
        }
        close();
        computedHeight = height;
    }

    /** Ends a set-up. If it has no backsight, that of the set-up before is used. */
    public void close() {
        List<Staff> behind = backs.isEmpty() ? earlierBacks : List.copyOf(backs);
        if (behind.isEmpty() || (fores.isEmpty() && sides.isEmpty())) {
            Stream.of(backs, fores, sides).flatMap(List::stream).forEach(staff -> intake.leaveOut(staff.where));
        } else {
            String from = behind.get(0).id;
            if (!backs.isEmpty() && !from.equals(end())) {
                store();
            }
            sides.forEach(side -> leg(behind, List.of(side)).ifPresent(sideLegs::add));
            if (!fores.isEmpty()) {
                leg(behind, fores).ifPresent((backs.isEmpty() ? sideLegs : legs)::add);
                compare(behind);
            }
            earlierBacks = behind;
        }
        computedHeight = fores.isEmpty() ? computedHeight : Double.NaN;
        Stream.of(backs, fores, sides).forEach(List::clear);
    }

    private Optional<Leg> leg(List<Staff> behind, List<Staff> ahead) {
        Staff last = ahead.get(0);
        if (last.id.equals(behind.get(0).id)) {
            ahead.forEach(staff -> intake.leaveOut(staff.where));
            return Optional.empty();
        }
        double rise = mean(behind, Staff::reading) - mean(ahead, Staff::reading);
        double length = mean(behind, Staff::distance) + mean(ahead, Staff::distance);
        return Optional.of(new Leg(behind.get(0).id, last.id, rise, length > 0 ? length : Double.NaN, last.where));
    }

    private static double mean(List<Staff> readings, ToDoubleFunction<Staff> value) {
        return readings.stream()
                .mapToDouble(value)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    /** Checks repeated readings by their height differences, because the second ones may be on another scale of the staff. */
    private void compare(List<Staff> behind) {
        DoubleSummaryStatistics rises = IntStream.range(0, Math.max(behind.size(), fores.size()))
                .mapToDouble(i -> behind.get(Math.min(i, behind.size() - 1)).reading
                        - fores.get(Math.min(i, fores.size() - 1)).reading)
                .summaryStatistics();
        if (rises.getMax() - rises.getMin() > TOLERANCE) {
            intake.at(fores.get(0).where.place()).say(new StaffReadingsDiffer(rises.getMax() - rises.getMin()));
        }
    }

    private void store() {
        if (!legs.isEmpty() || !sideLegs.isEmpty()) {
            intake.addLevelledLine(new Line(List.copyOf(legs), List.copyOf(sideLegs), Map.copyOf(heights)));
            legs.clear();
            sideLegs.clear();
        }
    }

    /** Ends a line. */
    public void finish() {
        close();
        store();
        heights.clear();
        computedHeight = Double.NaN;
        earlierBacks = List.of();
    }
}
