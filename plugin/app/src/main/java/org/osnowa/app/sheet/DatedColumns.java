package org.osnowa.app.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.app.intake.ImportCodes.ChangesUpward;
import org.osnowa.app.intake.Intake;

/** Reads a settlement table, which has a column for each date or for each point, as one row for each height. */
final class DatedColumns {
    private DatedColumns() {}

    static void read(Sheet wide, Intake intake) {
        List<Heading> kept = wide.headings().stream()
                .filter(heading -> !holdsHeights(heading) && !heading.column().equals("height"))
                .toList();
        boolean byDate = wide.headings().stream().anyMatch(Heading::isDated);
        List<Sheet.Line> lines = new ArrayList<>();
        for (Sheet.Line line : wide.lines()) {
            List<String> shared = kept.stream()
                    .map(heading -> line.cell(wide.headings().indexOf(heading)))
                    .toList();
            for (int i = 0; i < wide.headings().size(); i++) {
                Heading heading = wide.headings().get(i);
                if (holdsHeights(heading) && !Cells.isNothing(line.cell(i))) {
                    String unit =
                            heading.unit().isEmpty() || !line.cell(i).matches(".*\\d") ? "" : " " + heading.unit();
                    lines.add(new Sheet.Line(
                            line.number(),
                            Stream.concat(
                                            shared.stream(),
                                            Stream.of(heading.column().substring(1), line.cell(i) + unit))
                                    .toList()));
                }
            }
        }
        List<Heading> headings = Stream.concat(
                        kept.stream(),
                        Stream.of(byDate ? "epoch" : "id", "height").map(Heading::of))
                .toList();
        var cells = new Cells(new Sheet(wide.name(), headings, lines, false, Map.of()), intake);
        settleUnit(cells, intake);
        new PointsTable(cells, intake).read();
        cells.reportUnused(wide.headings().stream()
                .filter(heading -> heading.column().equals("height"))
                .map(Heading::written)
                .toList());
        // Such heights have been reduced to a benchmark, which is seldom in the table.
        if (!cells.has("monitoring") && !cells.has("role")) {
            intake.imply("parameters", "none");
        }
    }

    private static boolean holdsHeights(Heading heading) {
        return heading.isDated() || heading.column().startsWith(Heading.NAMED);
    }

    /** The steps from one date to the next show whether the unit is metres or millimetres, even in a table of changes. */
    private static void settleUnit(Cells cells, Intake intake) {
        Map<String, List<Double>> heights = new HashMap<>();
        cells.forEach(() -> {
            if (cells.unitOf("height").isEmpty()) {
                heights.computeIfAbsent(cells.text("id"), id -> new ArrayList<>())
                        .add(cells.number("height"));
            }
        });
        Magnitude.SETTLEMENT.settle(
                cells,
                heights.values().stream()
                        .flatMapToDouble(series ->
                                IntStream.range(1, series.size()).mapToDouble(i -> series.get(i) - series.get(i - 1))),
                "height");
        Map<String, double[]> ends = new HashMap<>();
        cells.forEach(() -> ends.computeIfAbsent(cells.text("id"), id -> new double[] {cells.number("height"), 0})[1] =
                cells.number("height"));
        if (ends.values().stream().allMatch(firstAndLast -> firstAndLast[0] == 0)
                && ends.values().stream()
                                .mapToDouble(firstAndLast -> firstAndLast[1])
                                .sum()
                        > 0) {
            intake.say(new ChangesUpward(cells.name()));
        }
    }
}
