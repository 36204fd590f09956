package org.osnowa.process.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.MultiLineString;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.Place;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.network.Position;
import org.osnowa.process.grid.Grid;
import org.osnowa.process.words.CommaList;
import org.osnowa.process.words.Message;
import org.osnowa.process.words.Notation;

/** The layers that hold what a run has to say. */
public final class MessageLayers {
    /**
     * A warning that has a place.
     *
     * @param lines its sights, and a dash through each of its points
     */
    public record FindingRow(Message message, List<List<Position>> lines) {
        String symbol() {
            Finding finding = message.finding();
            boolean mistake = finding.statement() instanceof Statement.Mistake
                    || finding.statement() instanceof Statement.SharedMistake;
            return (mistake ? "wrong_" : "doubtful_")
                    + (finding.subject().sights().isEmpty() ? "point" : "sight");
        }
    }

    public static final Layer<Message> MESSAGES =
            described(new Layer<Message>("messages", "The results, notes and warnings"), row -> row);

    public static final Layer<FindingRow> FINDINGS = described(
                    new Layer<FindingRow>("findings", "The warnings that have a place, from all epochs")
                            .geometry(
                                    MultiLineString.class,
                                    (row, drawing) -> drawing.grid().lines(row.lines)),
                    FindingRow::message)
            .text("label", row -> row.message.label())
            .text(Layer.SYMBOL, FindingRow::symbol);

    private MessageLayers() {}

    /** Messages as their layer has them, for front ends that also speak outside an analysis. */
    public static SimpleFeatureCollection of(List<Message> messages) {
        return MESSAGES.of(messages, Drawing.at(Grid.LOCAL, 1, 0));
    }

    private static <T> Layer<T> described(Layer<T> layer, Function<T, Message> message) {
        Function<T, Finding> finding = message.andThen(Message::finding);
        return layer.text("level", row -> Notation.word(finding.apply(row).level()))
                .text("text", row -> message.apply(row).text())
                .text("code", row -> finding.apply(row).code())
                .text(
                        "points",
                        row -> CommaList.join(
                                Notation.sorted(finding.apply(row).subject().points())))
                .text(
                        "source_layer",
                        row -> String.join(";", rowsByLayer(finding.apply(row)).keySet()))
                .text(
                        "source_rows",
                        row -> String.join(";", rowsByLayer(finding.apply(row)).values()))
                .text("epoch", row -> CommaList.join(finding.apply(row).epochs()))
                .flag("certain", row -> finding.apply(row).statement().certain());
    }

    private static Map<String, String> rowsByLayer(Finding finding) {
        return finding.subject().rows().stream()
                .collect(Collectors.groupingBy(
                        Place::name,
                        LinkedHashMap::new,
                        Collectors.mapping(place -> String.valueOf(place.number()), Collectors.joining(","))));
    }
}
