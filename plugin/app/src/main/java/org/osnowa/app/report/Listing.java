package org.osnowa.app.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.app.job.Job;
import org.osnowa.process.schema.Column;
import org.osnowa.process.schema.FitLayers;
import org.osnowa.process.schema.Layer;
import org.osnowa.process.schema.ResultLayers;
import org.osnowa.process.table.Row;

/**
 * A table of the report. A long one is folded away as plain text, which a browser shows at once where it would
 * take minutes over as many table rows.
 */
record Listing(String title, List<Cell> head, List<Line> rows, String remark, List<String> pages) {

    private static final int MOST_UNBROKEN = 12;
    private static final int MOST_AS_TABLE = 1000;
    private static final int MOST_AS_TEXT = 200_000;
    private static final int LINES_PER_PAGE = 500;

    record Cell(String text, boolean number) {
        /** Only long phrases wrap; a date or an id would break at its hyphens. */
        boolean isPhrase() {
            return !number && text.length() > 14 && text.contains(" ");
        }

        private String padded(int width) {
            String padding = " ".repeat(Math.max(0, width - text.length()));
            return number ? padding + text : text + padding;
        }
    }

    record Line(List<Cell> cells, boolean marked) {}

    /** With a single epoch, only the summary names it. */
    static List<Listing> all(Job job, Conventions conventions) {
        boolean series = job.rows(FitLayers.SUMMARY.name()).size() > 1;
        List<Listing> listings = new ArrayList<>();
        for (Layer<?> layer : ResultLayers.REPORTED) {
            boolean withEpoch = series || layer == FitLayers.SUMMARY;
            List<Column> columns = layer.reportTable().columns().stream()
                    .filter(column -> withEpoch || !column.name().equals(Column.EPOCH))
                    .toList();
            String title = conventions.text(layer.reportTable().title());
            job.table(layer.name()).ifPresent(rows -> listings.add(of(title, columns, rows::forEach, conventions)));
        }
        return listings;
    }

    /** Columns that are empty throughout are left out. */
    static Listing of(String title, List<Column> declared, Consumer<Consumer<Row>> source, Conventions conventions) {
        List<ListedColumn> columns = ListedColumn.all(declared, conventions);
        List<Line> lines = new ArrayList<>();
        var total = new AtomicInteger();
        source.accept(row -> {
            if (total.incrementAndGet() <= MOST_AS_TEXT) {
                boolean marked = row.text(Column.ALARM).equals("alarm")
                        || Objects.equals(row.value(Column.OUTLIER), true)
                        || Objects.equals(row.value(Column.WITHIN_LIMIT), false)
                        || List.of("doubtful", "failed").contains(row.text(Column.VERDICT))
                        || (Objects.equals(row.value(Column.SIGNIFICANT), true)
                                && !row.text(Column.ID).isEmpty());
                lines.add(new Line(
                        columns.stream().map(column -> column.cell(row)).toList(), marked));
            }
        });
        int[] used = IntStream.range(0, columns.size())
                .filter(i ->
                        lines.stream().anyMatch(line -> !line.cells.get(i).text.isEmpty()))
                .toArray();
        List<Cell> head =
                Arrays.stream(used).mapToObj(i -> columns.get(i).heading()).toList();
        lines.replaceAll(
                line -> new Line(Arrays.stream(used).mapToObj(line.cells::get).toList(), line.marked));
        if (lines.size() <= MOST_AS_TABLE) {
            return new Listing(title, head, lines, "", List.of());
        }
        String remark = conventions.say(
                "folded", Map.of("shown", lines.size(), "rows", total.get(), "cut", total.get() > lines.size()));
        return new Listing(title, head, List.of(), remark, pages(head, lines));
    }

    private static List<String> pages(List<Cell> head, List<Line> lines) {
        List<String> texts = aligned(
                Stream.concat(Stream.of(head), lines.stream().map(Line::cells)).toList(), 40, " ");
        List<String> pages = new ArrayList<>();
        for (int from = 1; from < texts.size(); from += LINES_PER_PAGE) {
            List<String> page = texts.subList(from, Math.min(texts.size(), from + LINES_PER_PAGE));
            pages.add(texts.get(0) + "\n" + String.join("\n", page) + "\n");
        }
        return pages;
    }

    /** Pads each cell to its column's width, which is at most {@code widest}. Numbers are set to the right. */
    static List<String> aligned(List<List<Cell>> lines, int widest, String gap) {
        int[] widths = new int[lines.get(0).size()];
        lines.forEach(cells ->
                Arrays.setAll(widths, i -> Math.max(widths[i], cells.get(i).text.length())));
        return lines.stream()
                .map(cells -> IntStream.range(0, widths.length)
                        .mapToObj(i -> cells.get(i).padded(Math.min(widest, widths[i])))
                        .collect(Collectors.joining(gap)))
                .toList();
    }

    boolean hasTitle() {
        return !title.isEmpty();
    }

    /** Whether it is short enough to be kept on one page. */
    boolean isShort() {
        return rows.size() <= MOST_UNBROKEN;
    }

    boolean hasRows() {
        return pages.isEmpty();
    }
}
