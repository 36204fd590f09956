package org.osnowa.app.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.core.network.NaturalOrder;

/** Points by epochs, in blocks that fit the width of a page. */
final class EpochTables {
    private static final int EPOCHS_IN_A_BLOCK = 12;
    private static final int MOST_EPOCHS = 48;
    private static final int MOST_POINTS = 60;

    private EpochTables() {}

    /** There are no tables for only two epochs, since the first page already shows that change. */
    static List<Listing> of(List<String> epochs, List<Track> tracks, Conventions conventions) {
        List<Listing> tables = new ArrayList<>();
        List<String> shown = chosen(epochs.subList(Math.min(1, epochs.size()), epochs.size()));
        Map<String, Map<String, Map<String, Track.Sample>>> byCurve = new LinkedHashMap<>();
        tracks.stream()
                .limit(epochs.size() > 2 ? MOST_POINTS : 0)
                .forEach(track -> track.curves()
                        .forEach((name, samples) -> byCurve.computeIfAbsent(
                                        name, key -> new TreeMap<>(NaturalOrder.INSTANCE))
                                .put(track.id(), samples)));
        Set<String> notable = tracks.stream()
                .filter(track -> Track.isNotable(track.state()))
                .map(Track::id)
                .collect(Collectors.toSet());
        String remark = conventions.say(
                "epochs_shown",
                Map.of(
                        "points",
                        tracks.size() > MOST_POINTS ? MOST_POINTS : 0,
                        "shown",
                        shown.size() < epochs.size() - 1 ? shown.size() : 0,
                        "epochs",
                        epochs.size()));
        byCurve.forEach((name, points) -> {
            for (int from = 0; from < shown.size(); from += EPOCHS_IN_A_BLOCK) {
                List<String> block = shown.subList(from, Math.min(shown.size(), from + EPOCHS_IN_A_BLOCK));
                tables.add(new Listing(
                        conventions.say("change", Map.of("curve", conventions.lettered(name), "continued", from > 0))
                                + (from == 0 ? remark : ""),
                        row(conventions.text("point"), block, epoch -> epoch.replaceFirst("(?<=\\d)T(?=\\d)", "\n")),
                        points.entrySet().stream()
                                .map(point -> new Listing.Line(
                                        row(
                                                point.getKey(),
                                                block,
                                                epoch -> Optional.ofNullable(
                                                                point.getValue().get(epoch))
                                                        .map(sample -> conventions.number(sample.change(), 1))
                                                        .orElse("")),
                                        notable.contains(point.getKey())))
                                .toList(),
                        "",
                        List.of()));
            }
        });
        return tables;
    }

    private static List<Listing.Cell> row(String first, List<String> epochs, UnaryOperator<String> cell) {
        return Stream.concat(
                        Stream.of(new Listing.Cell(first, false)),
                        epochs.stream().map(epoch -> new Listing.Cell(cell.apply(epoch), true)))
                .toList();
    }

    /** A long series keeps all epochs of its latest block, and an even selection of the earlier ones. */
    private static List<String> chosen(List<String> epochs) {
        if (epochs.size() <= MOST_EPOCHS) {
            return epochs;
        }
        int earlier = epochs.size() - EPOCHS_IN_A_BLOCK;
        int room = MOST_EPOCHS - EPOCHS_IN_A_BLOCK;
        return IntStream.concat(
                        IntStream.range(0, room).map(k -> k * earlier / room), IntStream.range(earlier, epochs.size()))
                .mapToObj(epochs::get)
                .toList();
    }
}
