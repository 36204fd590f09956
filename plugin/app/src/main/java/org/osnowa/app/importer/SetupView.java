package org.osnowa.app.importer;

import static org.osnowa.process.schema.Column.*;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.Reading;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Position;

/**
 * The points of one set-up, placed by its readings alone. The station is at the origin, and the circle's zero is north.
 *
 * @param points the station, and then each target that has a direction and a distance
 */
record SetupView(List<Seen> points) {
    record Seen(String id, Position at) {}

    private record Setup(String station, String number, String epoch) {}

    String station() {
        return points.get(0).id;
    }

    /** Returns a view for each set-up. Of repeated readings, the first is used. */
    static List<SetupView> of(List<Entry> observations) {
        Map<Setup, Map<String, Map<ObservationType, Entry>>> setups = new LinkedHashMap<>();
        for (Entry row : observations) {
            if (!row.text(SETUP).isEmpty()) {
                var setup = new Setup(row.text(STATION), row.text(SETUP), row.text(EPOCH));
                setups.computeIfAbsent(setup, key -> new LinkedHashMap<>())
                        .computeIfAbsent(row.text(TARGET), target -> new EnumMap<>(ObservationType.class))
                        .putIfAbsent(row.type(), row);
            }
        }
        List<SetupView> views = new ArrayList<>();
        setups.forEach((setup, targets) -> {
            List<Seen> points = new ArrayList<>(List.of(new Seen(setup.station, new Position(0, 0, 0))));
            targets.forEach((target, readings) -> points.add(new Seen(target, place(readings))));
            points.removeIf(seen -> !seen.at.hasPlane());
            views.add(new SetupView(points));
        });
        return views;
    }

    private static Position place(Map<ObservationType, Entry> readings) {
        Entry none = Entry.at("", 0);
        Function<ObservationType, Reading> reading =
                type -> readings.getOrDefault(type, none).reading();
        double direction = reading.apply(ObservationType.DIRECTION).radians();
        double zenith = reading.apply(ObservationType.ZENITH).radians();
        double slope = reading.apply(ObservationType.SLOPE_DISTANCE).value();
        // In face two the sine is negative, which turns the direction back.
        double across = Double.isNaN(slope * zenith)
                ? reading.apply(ObservationType.DISTANCE).value()
                : slope * Math.sin(zenith);
        Entry vertical = readings.getOrDefault(ObservationType.ZENITH, none);
        double heights = DoubleStream.of(vertical.number(INSTRUMENT_HEIGHT), -vertical.number(TARGET_HEIGHT))
                .filter(Double::isFinite)
                .sum();
        return new Position(
                across * Math.sin(direction), across * Math.cos(direction), slope * Math.cos(zenith) + heights);
    }
}
