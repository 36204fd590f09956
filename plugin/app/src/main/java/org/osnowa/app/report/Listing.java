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
import org.osnowa.process.output.Layer;
import org.osnowa.process.table.Row;

/**
 * A table of the report. A long one is folded away as plain text, which a browser shows at once where it would
 * take minutes over as many table rows.
 */
record Listing(String title, List<Cell> head, List<Line> rows, String remark, List<String> pages) {
    static final String RESIDUALS =
            "source_row=row epoch type station backsight target value:5 residual:1 sigma:1 unit redundancy:2 normalised_residual=normalised:1 detectable_error=detectable:1";

    private static final String POINTS =
            "id epoch east:4 north:4 height:4 sigma_east_mm:1 sigma_north_mm:1 sigma_height_mm:1 sigma_position_mm:1 sigma_rigorous_mm:1 tolerance_mm=limit_mm:0";

    /** Layer, title and columns. */
    static final List<List<String>> TABLES = List.of(
            List.of(
                    "summary",
                    "Summary",
                    "epoch verdict points:0 observations:0 unknowns:0 defect:0 degrees_of_freedom:0 sigma0:2 global_test_passed outliers:0 variance control_model:0 required_angle_sigma_arcsec:2"),
            List.of(
                    "movement",
                    "Status of every point",
                    "id status alarm since_epoch=since total_east_mm:1 total_north_mm:1 total_height_mm:1 along_mm:1 across_mm:1 detectable_mm:1 epochs:0 stable verdict"),
            List.of(
                    "displacement_vectors",
                    "Displacements",
                    "id from_epoch=from to_epoch=to d_east_mm:1 d_north_mm:1 d_height_mm:1 sigma_east_mm:1 sigma_north_mm:1 sigma_height_mm:1 detectable_horizontal_mm:1 detectable_height_mm:1 significant stable"),
            List.of(
                    "velocities",
                    "Velocities",
                    "id epochs:0 v_east_mm_per_year:1 v_north_mm_per_year:1 v_height_mm_per_year:1 sigma_east_mm_per_year:1 sigma_north_mm_per_year:1 sigma_height_mm_per_year:1 significant steady"),
            List.of("polar_points", "Detail points", POINTS + " sigma_control_mm:1 sigma_measurement_mm:1 verdict"),
            List.of(
                    "coordinate_checks",
                    "Surveyed less recorded coordinates",
                    "id epoch east:4 north:4 d_east_mm:0 d_north_mm:0 d_height_mm:0 d_horizontal_mm:0 limit_mm:0 within_limit"),
            List.of(
                    "distance_checks",
                    "Check distances",
                    "source_row=row epoch from_id=from to_id=to taped_m:3 computed_m:3 difference_mm:0 limit_mm:0 within_limit"),
            List.of(
                    "parcel_areas",
                    "Parcel areas",
                    "id=parcel epoch area_m2=grid_area_m2:1 area_ellipsoid_m2=on_the_ellipsoid_m2:1 area_ha:4 sigma_m2:2 sigma_percent:3 recorded_area_m2:0 area_difference_m2=difference_m2:0 verdict"),
            List.of("control_points", "Control points", POINTS + " verdict"),
            List.of("adjusted_points", "Coordinates", POINTS + " verdict"),
            List.of(
                    "design_tables",
                    "Required angle sigmas",
                    "template sides:0 side_length_m:0 new_points:0 degrees_of_freedom:0 required_angle_sigma_arcsec:2"),
            List.of(
                    "error_ellipses",
                    "Standard error ellipses",
                    "id epoch semi_major_mm:1 semi_minor_mm:1 azimuth_deg:0 confidence_factor:2"),
            List.of(
                    "relative_ellipses",
                    "Relative accuracy",
                    "from_id=from to_id=to epoch distance_m:3 sigma_distance_mm:1 semi_major_mm:1 semi_minor_mm:1 azimuth_deg:0"),
            List.of(
                    "strain",
                    "Strain",
                    "id_a=a id_b=b id_c=c from_epoch=from to_epoch=to dilatation_ppm:0 sigma_dilatation_ppm:0 shear_ppm:0 sigma_shear_ppm:0 rotation_urad:0 azimuth_deg:0 significant"),
            List.of(
                    "variance_components",
                    "Variance components",
                    "epoch type observations:0 redundancy:1 sigma_factor:2 estimated"),
            List.of("residuals", "Observations", RESIDUALS));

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

    /** A lone epoch says nothing in every row; the summary has it. */
    static List<Listing> all(Job job, Conventions conventions) {
        boolean series = job.rows("summary").size() > 1;
        return TABLES.stream()
                .flatMap(table -> {
                    String title = conventions.text(table.get(1));
                    String columns = series || table.get(0).equals("summary")
                            ? table.get(2)
                            : table.get(2).replaceFirst("(^| )epoch ", "$1");
                    return job.table(table.get(0)).stream().map(rows -> of(title, columns, rows::forEach, conventions));
                })
                .toList();
    }

    /** Columns that are empty throughout are left out. */
    static Listing of(String title, String definition, Consumer<Consumer<Row>> source, Conventions conventions) {
        List<Column> columns = Column.all(definition, conventions);
        List<Line> lines = new ArrayList<>();
        var total = new AtomicInteger();
        source.accept(row -> {
            if (total.incrementAndGet() <= MOST_AS_TEXT) {
                boolean marked = row.text("alarm").equals("alarm")
                        || Objects.equals(row.value("outlier"), true)
                        || Objects.equals(row.value("within_limit"), false)
                        || List.of("doubtful", "failed").contains(row.text(Layer.VERDICT))
                        || (Objects.equals(row.value("significant"), true)
                                && !row.text("id").isEmpty());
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
                .map(column -> new Cell(column.heading(), column.decimals() >= 0))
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
