package org.osnowa.process.rows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.osnowa.core.finding.Subject;
import org.osnowa.core.network.Position;
import org.osnowa.process.schema.FindingLayers;
import org.osnowa.process.schema.PointLayers;
import org.osnowa.process.words.Message;

/** Finds where warnings lie on the map. */
final class FindingRows {
    /** The layer can hold only lines, so a point is a dash of this many metres. Its style draws that as a disc. */
    private static final double DASH = 0.01;

    private final Map<List<String>, Position> byEpoch = new HashMap<>();
    private final Map<String, Position> anyEpoch;

    FindingRows(List<PointLayers.PointRow> computed, Map<String, Position> given) {
        anyEpoch = new HashMap<>(given);
        for (PointLayers.PointRow row : computed) {
            if (row.position().hasPlane()) {
                byEpoch.put(List.of(row.point().id(), row.epoch()), row.position());
                anyEpoch.put(row.point().id(), row.position());
            }
        }
    }

    /** Returns nothing if nothing that the message concerns has a position. */
    Optional<FindingLayers.FindingRow> of(Message message) {
        Subject subject = message.finding().subject();
        String epoch = message.finding().epochs().stream().findFirst().orElse("");
        Function<String, Position> at =
                id -> byEpoch.getOrDefault(List.of(id, epoch), anyEpoch.getOrDefault(id, Position.UNKNOWN));
        List<List<Position>> concerned = new ArrayList<>();
        subject.sights().forEach(sight -> concerned.add(sight.stream().map(at).toList()));
        subject.marked().forEach(id -> concerned.add(List.of(at.apply(id))));
        subject.locations().forEach(place -> concerned.add(List.of(new Position(place.east(), place.north(), 0))));
        List<List<Position>> lines = concerned.stream()
                .map(line -> line.stream().filter(Position::hasPlane).toList())
                .filter(line -> !line.isEmpty())
                .map(line ->
                        line.stream().anyMatch(end -> end.planeDistance(line.get(0)) > DASH) ? line : dash(line.get(0)))
                .toList();
        return lines.isEmpty() ? Optional.empty() : Optional.of(new FindingLayers.FindingRow(message, lines));
    }

    private static List<Position> dash(Position at) {
        return List.of(
                new Position(at.east() - DASH / 2, at.north(), 0), new Position(at.east() + DASH / 2, at.north(), 0));
    }
}
