package org.osnowa.app.intake;

import static java.util.Objects.requireNonNull;
import static org.osnowa.process.schema.Column.*;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.osnowa.core.network.Position;

/** The points that an observation names, or that an instrument gives coordinates for. A list may have them too. */
public final class MentionedPoints {
    /** If an instrument's coordinates for one id differ by more metres than this, they are probably of two points. */
    public static final double SAME_POINT = 0.2;

    private final Map<String, Entry> points = new LinkedHashMap<>();
    private final Set<String> keyed = new HashSet<>();
    private final Set<String> typedStations = new HashSet<>();
    private final Map<String, Set<Position>> otherPlaces = new HashMap<>();

    /** Notes a point. Its first code and coordinates are kept, except a height of zero, which often stands for none. */
    public Entry note(String id, Position at, String code, Entry where) {
        Entry point = points.computeIfAbsent(id, key -> where.blank().with(ID, id));
        if (point.text(CODE).isEmpty()) {
            point.with(CODE, code);
        }
        boolean whole = !Double.isNaN(at.east() + at.north());
        if (whole && at.planeDistance(point.position()) > SAME_POINT) {
            otherPlaces.computeIfAbsent(id, key -> new HashSet<>()).add(at);
            return point;
        }
        if (whole && !point.position().hasPlane()) {
            point.with(EAST, at.east()).with(NORTH, at.north());
        }
        return Math.abs(point.number(HEIGHT)) > 0 ? point : point.with(HEIGHT, at.height());
    }

    /** Notes that a point was typed into an instrument, and not computed by it. */
    void markKeyed(String id) {
        keyed.add(id);
    }

    /** Notes that a station's first coordinates came with the record of its set-up. */
    void markTypedStation(String id) {
        typedStations.add(id);
    }

    /** If another point has the new id already, that point stays and this one is dropped. */
    public void rename(String id, String newId) {
        points.putIfAbsent(newId, requireNonNull(points.remove(id)).with(ID, newId));
    }

    public void dropCoordinates(String id) {
        get(id).without(EAST, NORTH, HEIGHT);
        keyed.remove(id);
    }

    public void forgetOtherPlaces(Predicate<String> ids) {
        otherPlaces.keySet().removeIf(ids);
    }

    public Map<String, Entry> byId() {
        return Collections.unmodifiableMap(points);
    }

    public boolean contains(String id) {
        return points.containsKey(id);
    }

    /** The point must have been mentioned. */
    public Entry get(String id) {
        return requireNonNull(points.get(id));
    }

    public Position position(String id) {
        return contains(id) ? get(id).position() : Position.UNKNOWN;
    }

    public boolean isKeyed(String id) {
        return keyed.contains(id);
    }

    /** Returns the points and the stations whose coordinates were typed into an instrument. */
    public Stream<Entry> typed() {
        return Stream.concat(keyed.stream(), typedStations.stream())
                .map(points::get)
                .filter(Objects::nonNull);
    }

    /** Returns the ids for which instruments gave coordinates in more than one place. */
    public Set<String> inSeveralPlaces() {
        return Collections.unmodifiableSet(otherPlaces.keySet());
    }

    /** Returns the places other than the first that instruments gave for a point. */
    public Stream<Position> otherPlaces(String id) {
        return otherPlaces.getOrDefault(id, Set.of()).stream();
    }
}
