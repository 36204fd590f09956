package org.osnowa.process.input;

import static org.osnowa.process.schema.Column.*;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.finding.Place;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.NetworkCodes.UnknownPoint;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.Position;
import org.osnowa.core.reference.Replacement;
import org.osnowa.process.input.InputCodes.EpochUnknown;
import org.osnowa.process.input.InputCodes.EventLacksDistances;
import org.osnowa.process.input.InputCodes.EventOutside;
import org.osnowa.process.input.InputCodes.EventTwice;
import org.osnowa.process.input.InputCodes.MarkReplaced;
import org.osnowa.process.schema.InputLayers;
import org.osnowa.process.table.Table;
import org.osnowa.process.table.Timeline;

/** The events layer: the marks and prisms that were replaced, and when. */
public final class EventsLayer {
    /**
     * A row.
     *
     * @param epoch the first, among those that are compared, with the new mark
     * @param offset null if it is not known
     * @param distance by how much the new prism lengthens each distance
     */
    private record Event(String id, String epoch, @Nullable Position offset, double distance, Place place) {}

    private final List<Event> events = new ArrayList<>();
    private final List<String> epochs;
    private final Findings findings;

    /**
     * @param whole all the survey's epochs
     * @param epochs those that are compared, in their order
     */
    public EventsLayer(Optional<Table> table, Survey survey, Timeline whole, List<String> epochs, Findings findings) {
        this.epochs = epochs;
        this.findings = findings;
        Map<List<String>, Place> seen = new HashMap<>();
        table.ifPresent(rows -> rows.requiring(InputLayers.EVENTS.required()).forEach(row -> {
            if (!row.isEnabled()) {
                return;
            }
            String id = row.requiredText(ID);
            if (!survey.points.ids().contains(id)) {
                throw row.error(new UnknownPoint(ID, id, ""));
            }
            String label = survey.label(row.requiredText(EPOCH));
            Place earlier = seen.put(List.of(id, label), row.place());
            if (earlier != null) {
                throw row.error(new EventTwice(PointIds.of(id), earlier));
            }
            Optional<String> named = whole.from(label);
            if (named.isEmpty() && !whole.endsBefore(label)) {
                throw row.error(new EpochUnknown(label, whole.labels()));
            }
            var offset = new Position(
                    row.number(D_EAST_MM, 0) / 1e3, row.number(D_NORTH_MM, 0) / 1e3, row.number(D_HEIGHT_MM, 0) / 1e3);
            boolean known = Stream.of(D_EAST_MM, D_NORTH_MM, D_HEIGHT_MM, D_DISTANCE_MM)
                    .anyMatch(column -> !Double.isNaN(row.number(column)));
            String from = named.flatMap(epoch -> firstCompared(epoch, whole)).orElse("");
            events.add(new Event(id, from, known ? offset : null, row.number(D_DISTANCE_MM, 0) / 1e3, row.place()));
        }));
    }

    private Optional<String> firstCompared(String epoch, Timeline whole) {
        return whole.labels().stream()
                .dropWhile(other -> !other.equals(epoch))
                .filter(epochs::contains)
                .findFirst();
    }

    private boolean isBefore(Event event, String epoch) {
        return !event.epoch.isEmpty() && epochs.indexOf(event.epoch) <= epochs.indexOf(epoch);
    }

    /** An epoch's network as the first prisms would have read it. */
    public Network corrected(Network network, String epoch) {
        Map<String, Double> longer = events.stream()
                .filter(event -> event.distance != 0 && isBefore(event, epoch))
                .collect(Collectors.toMap(Event::id, Event::distance, Double::sum));
        UnaryOperator<Observation> corrected = reading -> reading.type().isDistance()
                ? reading.withValue(
                        reading.value() - longer.getOrDefault(reading.sight().target(), 0.0))
                : reading;
        return longer.isEmpty()
                ? network
                : network.withObservations(
                        network.observations().stream().map(corrected).toList());
    }

    /**
     * The replacements within the epochs that gave a result; each is reported.
     *
     * @param ranged whether any distance was measured to a point
     */
    public List<Replacement> within(List<String> computed, Predicate<String> ranged) {
        List<Replacement> replacements = new ArrayList<>();
        for (Event event : events) {
            PointIds point = PointIds.of(event.id);
            if (event.distance != 0 && !ranged.test(event.id)) {
                throw new BadInputException(event.place, new EventLacksDistances(point));
            }
            Optional<String> epoch = computed.stream()
                    .filter(label -> isBefore(event, label))
                    .findFirst()
                    .filter(label -> !label.equals(computed.get(0)));
            epoch.ifPresent(label -> replacements.add(new Replacement(event.id, label, event.offset)));
            Statement said = epoch.isPresent()
                    ? new MarkReplaced(point, epoch.get(), event.offset != null)
                    : new EventOutside(point);
            findings.at(event.place).say(said);
        }
        return replacements;
    }
}
