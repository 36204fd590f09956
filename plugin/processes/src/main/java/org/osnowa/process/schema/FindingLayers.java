package org.osnowa.process.schema;

import static org.osnowa.process.schema.Column.*;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
public final class FindingLayers {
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

    public static final Layer<Message> MESSAGES = new Layer<Message>(
                    "messages", "Messages", "The results, notes and warnings")
            .oneRowFor("Message")
            .word("level", row -> row.finding().level())
            .text("text", Message::text)
            .text(CODE, row -> row.finding().code())
            .means("`result`, `note` or `warning`; the words; and their [code](findings.md)")
            .text(
                    POINTS,
                    row -> CommaList.join(
                            Notation.sorted(row.finding().subject().points())))
            .means("The ids concerned, separated by commas")
            .text(SOURCE_LAYER, row -> String.join(";", rowsByLayer(row).keySet()))
            .text("source_rows", row -> String.join(";", rowsByLayer(row).values()))
            .means(
                    "Where to look in the input; rows are separated by commas. If they lie in several layers or files, semicolons part both columns alike.")
            .text(EPOCH, row -> CommaList.join(row.finding().epochs()))
            .means("The epochs concerned, separated by commas")
            .flag("certain", row -> row.finding().statement().certain())
            .means("Whether the survey singles this cause out");

    public static final Layer<FindingRow> FINDINGS = new Layer<FindingRow>(
                    "findings", "Warnings", "The warnings that have a place, from all epochs")
            .oneRowFor("Warning that has a place")
            .geometry(MultiLineString.class, (row, drawing) -> drawing.grid().lines(row.lines))
            .including(MESSAGES, FindingRow::message)
            .text(LABEL, row -> row.message.label())
            .text(SYMBOL, FindingRow::symbol)
            .means("A few words for the map, and the mark");

    /** What it takes to repeat a run. The application writes it, and no process does. */
    public static final Layer<Void> RUN = new Layer<Void>("osnowa_run", "osnowa_run", "")
            .oneRowFor("Run")
            .given(Presence.USUAL, String.class, "version")
            .given(Presence.USUAL, Integer.class, FORMAT_VERSION)
            .given(Presence.USUAL, String.class, "time", "command", OPTIONS)
            .means("JSON")
            .given(Presence.USUAL, String.class, "input", "input_digest")
            .means("SHA-256")
            .given(Presence.USUAL, String.class, LAYERS);

    private FindingLayers() {}

    /** Messages as features, for front ends that also speak outside an analysis. */
    public static SimpleFeatureCollection messages(List<Message> messages) {
        return MESSAGES.of(messages, Drawing.at(Grid.LOCAL, 1, 0));
    }

    private static Map<String, String> rowsByLayer(Message message) {
        return message.finding().subject().rows().stream()
                .collect(Collectors.groupingBy(
                        Place::name,
                        LinkedHashMap::new,
                        Collectors.mapping(place -> String.valueOf(place.number()), Collectors.joining(","))));
    }
}
