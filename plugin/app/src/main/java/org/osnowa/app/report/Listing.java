package org.osnowa.app.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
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
    }

    record Line(List<Cell> cells, boolean marked) {}

    /** With a single epoch, only the summary names it. */
    static List<Listing> all(Job job, Conventions conventions) {
        boolean series = job.rows(FitLayers.SUMMARY.name()).size() > 1;
        List<Listing> listings = new ArrayList<>();
        for (Layer<?> layer : ResultLayers.REPORTED) {
            List<Column> columns = layer.reportTable().columns().stream()
                    .filter(column -> series
                            || layer == FitLayers.SUMMARY
                            || !column.name().equals(Column.EPOCH))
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
        List<Cell> head = Arrays.stream(used)
                .mapToObj(columns::get)
                .map(ListedColumn::heading)
                .toList();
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
        int[] widths = IntStream.range(0, head.size())
                .map(i -> Math.min(
                        40,
                        Math.max(
                                head.get(i).text.length(),
                                lines.stream()
                                        .mapToInt(line -> line.cells.get(i).text.length())
                                        .max()
                                        .orElse(0))))
                .toArray();
        BiConsumer<StringBuilder, List<Cell>> append = (page, cells) -> {
            for (int i = 0; i < widths.length; i++) {
                Cell cell = cells.get(i);
                String padding = " ".repeat(Math.max(0, widths[i] - cell.text.length()));
                page.append(cell.number ? padding + cell.text : cell.text + padding)
                        .append(i + 1 < widths.length ? ' ' : '\n');
            }
        };
        List<String> pages = new ArrayList<>();
        for (int from = 0; from < lines.size(); from += LINES_PER_PAGE) {
            var page = new StringBuilder();
            append.accept(page, head);
            lines.subList(from, Math.min(lines.size(), from + LINES_PER_PAGE))
                    .forEach(line -> append.accept(page, line.cells));
            pages.add(page.toString());
        }
        return pages;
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
