package org.osnowa.app.sheet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.osnowa.app.intake.ImportCodes.ChangesUpward;
import org.osnowa.app.intake.Intake;

/** Reads a settlement table, which has a column for each date or for each point, as one row for each height. */
final class DatedColumns {
    private DatedColumns() {}

    static void read(Sheet wide, Intake intake) {
        List<Heading> kept = wide.headings().stream()
                .filter(heading -> !holdsHeights(heading) && !heading.is("height"))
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
                    List<String> row = new ArrayList<>(shared);
                    row.addAll(List.of(heading.column().substring(1), line.cell(i) + unit));
                    lines.add(new Sheet.Line(line.number(), row));
                }
            }
        }
        List<Heading> headings = new ArrayList<>(kept);
        headings.addAll(List.of(Heading.of(byDate ? "epoch" : "id"), Heading.of("height")));
        var cells = new Cells(new Sheet(wide.name(), headings, lines, false, Map.of()), intake);
        settleUnit(cells);
        new PointsTable(cells).read();
        cells.reportUnused(wide.headings().stream()
                .filter(heading -> heading.is("height"))
                .map(Heading::written)
                .toList());
        // Such heights have been reduced to a benchmark, which is seldom in the table.
        if (!cells.hasAny("monitoring", "role")) {
            intake.imply("parameters", "none");
        }
    }

    private static boolean holdsHeights(Heading heading) {
        return heading.isDated() || heading.column().startsWith(Heading.NAMED);
    }

    /** The steps from one date to the next show whether the unit is metres or millimetres, even in a table of changes. */
    private static void settleUnit(Cells cells) {
        Collection<List<Double>> unitless =
                heightsOfEachPoint(cells, () -> cells.unitOf("height").isEmpty());
        DoubleStream steps = unitless.stream()
                .flatMapToDouble(series ->
                        IntStream.range(1, series.size()).mapToDouble(i -> series.get(i) - series.get(i - 1)));
        Magnitude.SETTLEMENT.settle(cells, steps, "height");
        Collection<List<Double>> all = heightsOfEachPoint(cells, () -> true);
        DoubleStream latest = all.stream().mapToDouble(List::getLast);
        if (all.stream().allMatch(series -> series.get(0) == 0) && latest.sum() > 0) {
            cells.intake.say(new ChangesUpward(cells.name()));
        }
    }

    private static Collection<List<Double>> heightsOfEachPoint(Cells cells, BooleanSupplier counts) {
        Map<String, List<Double>> heights = new HashMap<>();
        cells.forEach(() -> {
            if (counts.getAsBoolean()) {
                heights.computeIfAbsent(cells.text("id"), id -> new ArrayList<>())
                        .add(cells.number("height"));
            }
        });
        return heights.values();
    }
}
