package org.osnowa.app.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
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
        if (epochs.size() <= 2) {
            return List.of();
        }
        List<String> shown = chosen(epochs.subList(1, epochs.size()));
        Map<String, Map<String, Track>> byCurve = new LinkedHashMap<>();
        for (Track track : tracks.subList(0, Math.min(tracks.size(), MOST_POINTS))) {
            for (String curve : track.curves().keySet()) {
                byCurve.computeIfAbsent(curve, key -> new TreeMap<>(NaturalOrder.INSTANCE))
                        .put(track.id(), track);
            }
        }
        int pointsCutTo = tracks.size() > MOST_POINTS ? MOST_POINTS : 0;
        int epochsCutTo = shown.size() < epochs.size() - 1 ? shown.size() : 0;
        String remark = conventions.say(
                "epochs_shown", Map.of("points", pointsCutTo, "shown", epochsCutTo, "epochs", epochs.size()));
        List<Listing> tables = new ArrayList<>();
        byCurve.forEach((curve, points) -> {
            for (int from = 0; from < shown.size(); from += EPOCHS_IN_A_BLOCK) {
                List<String> block = shown.subList(from, Math.min(shown.size(), from + EPOCHS_IN_A_BLOCK));
                String title =
                        conventions.say("change", Map.of("curve", conventions.lettered(curve), "continued", from > 0));
                var head = row(conventions.text("point"), block, epoch -> epoch.replaceFirst("(?<=\\d)T(?=\\d)", "\n"));
                var lines = points.values().stream()
                        .map(track -> line(track, curve, block, conventions))
                        .toList();
                tables.add(new Listing(from == 0 ? title + remark : title, head, lines, "", List.of()));
            }
        });
        return List.copyOf(tables);
    }

    private static Listing.Line line(Track track, String curve, List<String> epochs, Conventions conventions) {
        Map<String, Track.Sample> samples = track.curves().getOrDefault(curve, Map.of());
        UnaryOperator<String> change = epoch -> samples.containsKey(epoch)
                ? conventions.number(samples.get(epoch).change(), 1)
                : "";
        return new Listing.Line(row(track.id(), epochs, change), track.isNotable());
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
