package org.osnowa.app.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.osnowa.app.job.Job;
import org.osnowa.app.styles.Legend;
import org.osnowa.app.styles.Style;
import org.osnowa.process.grid.Grid;
import org.osnowa.process.output.CadastreLayers;
import org.osnowa.process.output.Drawing;
import org.osnowa.process.output.Layer;
import org.osnowa.process.output.MessageLayers;
import org.osnowa.process.output.SeriesLayers;
import org.osnowa.process.table.Features;
import org.osnowa.process.table.Row;
import org.osnowa.process.table.Table;

/** Draws the latest epoch of a job's layers. In a large network the ordinary is thinned out, and the notable kept. */
final class MapPainter {
    private static final int WIDTH = 680;
    private static final int MARGIN = 42;
    private static final int TALLEST = 620;
    private static final int MOST_SHAPES = 2500;
    private static final int MOST_LABELS = 120;
    private static final Set<String> NOTABLE = Set.of(
            "moved",
            "alarm",
            "warning",
            "moving",
            "stepped",
            "failed",
            "doubtful",
            "differs",
            "outlier",
            "excluded",
            "weak",
            "wrong_sight",
            "wrong_point",
            "doubtful_sight",
            "doubtful_point");
    private static final String FINDINGS = MessageLayers.FINDINGS.name();
    private static final String MOVEMENT = SeriesLayers.MOVEMENT.name();

    private static final String PARCELS = CadastreLayers.PARCEL_AREAS.name();

    private record Item(String symbol, Geometry shape, boolean shortened, String label) {}

    private final Job job;
    private final Conventions conventions;
    private final Map<String, List<Item>> layers = new LinkedHashMap<>();
    private final Envelope extent = new Envelope();
    private final List<Svg> legend = new ArrayList<>();

    private final Map<String, Row> states = new HashMap<>();
    private final Optional<SettlementBands> bands;
    private final double exaggeration;
    private double scale;
    private boolean thinned;

    MapPainter(Job job, List<Track> tracks, Conventions conventions) {
        this.conventions = conventions;
        this.job = job;
        job.rows(MOVEMENT).forEach(row -> states.put(row.text("id"), row));
        bands = SettlementBands.of(tracks);
        exaggeration = Stream.of("displacement_vectors", "error_ellipses", "coordinate_checks")
                .flatMap(name -> job.rows(name).stream())
                .filter(row -> row.geometry() != null)
                .mapToDouble(row -> row.number("exaggeration"))
                .max()
                .orElse(Double.NaN);
        boolean moved = job.layers().containsKey("displacement_vectors");
        for (String name : List.of(
                "parcel_areas",
                "residuals",
                FINDINGS,
                moved ? "displacement_ellipses" : "error_ellipses",
                "displacement_vectors",
                "distance_checks",
                "coordinate_checks",
                "adjusted_points",
                "control_points",
                "polar_points",
                MOVEMENT)) {
            job.table(name).ifPresent(table -> layers.put(name, read(table)));
        }
    }

    private List<Item> read(Table table) {
        List<Item> items = new ArrayList<>();
        table.forEach(row -> {
            Geometry shape = row.geometry();
            String symbol = symbol(table.name(), row);
            // The movement layer has a point's mark, unless the point is not compared.
            if (shape != null
                    && !Objects.equals(row.value("latest"), false)
                    && !(table.name().equals("adjusted_points") && states.containsKey(row.text("id")))) {
                extent.expandToInclude(shape.getEnvelopeInternal());

                items.add(new Item(
                        symbol,
                        shape,
                        row.number("exaggeration") < exaggeration,
                        switch (table.name()) {
                            case "movement" ->
                                row.text("id")
                                        + (row.text("label").isEmpty()
                                                ? ""
                                                : ": " + conventions.decimal(row.text("label")));
                            case "displacement_vectors", "coordinate_checks" -> "";
                            case "findings" -> row.text("label");
                            default -> table.name().endsWith("ellipses") ? "" : row.text("id");
                        }));
            }
        });
        if (items.size() > MOST_SHAPES && !arePoints(table.name())) {
            thinned |= items.removeIf(item -> !NOTABLE.contains(item.symbol));
        }
        return items;
    }

    private static boolean arePoints(String layer) {
        return layer.endsWith("points") || layer.equals(MOVEMENT);
    }

    /** An arrow that only chance took out of its ellipse is drawn as one that stayed within. */
    private String symbol(String layer, Row row) {
        String symbol = Layer.ruleOf(row.text(Layer.SYMBOL), row.value(Layer.VERDICT));
        Row state = layer.startsWith("displacement") ? states.get(row.text("id")) : null;
        return symbol.equals("moved") && state != null && !Track.isNotable(state) ? "unmoved" : symbol;
    }

    Optional<MapFigure> paint() {
        if (extent.getDiameter() == 0) {
            return Optional.empty();
        }
        scale = Math.min((WIDTH - 2.0 * MARGIN) / extent.getWidth(), (TALLEST - 2.0 * MARGIN) / extent.getHeight());
        Svg map = Svg.of(
                "map",
                WIDTH,
                (int) (scale * extent.getHeight()) + 2 * MARGIN + 14,
                conventions.text("Map of the results"));
        bands.ifPresent(found -> found.bands()
                .forEach(band -> map.path(
                        band.level() < 0 ? "sunk" : "risen", data("area", new Item("", band.beyond(), false, ""), 1))));
        layers.forEach((name, items) -> paint(map, name, items));
        bands.ifPresent(this::explain);
        label(new MapLabels(map, WIDTH));
        scaleBar(map);
        return Optional.of(new MapFigure(map, legend, caption()));
    }

    /** Parcels choose their places first, then whatever is notable, the topmost layer first. */
    private void label(MapLabels labels) {
        layers.getOrDefault(MOVEMENT, List.of()).stream()
                .filter(item -> NOTABLE.contains(item.symbol))
                .limit(MOST_LABELS)
                .forEach(item -> labels.avoid(pixels(item.shape), 4));
        List<String> labelled = new ArrayList<>(layers.keySet());
        List<Item> parcels = layers.getOrDefault(PARCELS, List.of());
        if (!parcels.isEmpty() && parcels.size() <= MOST_LABELS) {
            layers.forEach((name, items) -> {
                if (arePoints(name)) {
                    items.forEach(item -> labels.avoid(pixels(item.shape), 2));
                }
            });
            for (Item parcel : parcels) {
                Envelope room = parcel.shape.getEnvelopeInternal();
                labels.ofParcel(
                        pixels(parcel.shape.getInteriorPoint()),
                        scale * room.getWidth(),
                        scale * room.getHeight(),
                        parcel.label);
            }
            labelled.remove(PARCELS);
        }
        Collections.reverse(labelled);

        for (boolean notable : List.of(true, false)) {
            labelled.forEach(name -> requireNonNull(layers.get(name)).stream()
                    .filter(item -> NOTABLE.contains(item.symbol) == notable && !item.label.isEmpty())
                    .filter(item -> notable || requireNonNull(layers.get(name)).size() <= MOST_LABELS)
                    .limit(MOST_LABELS)
                    .forEach(item -> label(labels, name, item)));
        }
    }

    /** A band's tint is that of all the bands that lie under it. */
    private void explain(SettlementBands found) {
        for (SettlementBands.Band band : found.bands().stream()
                .sorted(Comparator.comparingDouble(own -> Math.abs(own.level())))
                .toList()) {
            var layer = new Svg.Shape(band.level() < 0 ? "sunk" : "risen", "M4 2H24V12H4Z");
            legend.add(Svg.key(
                    conventions.say("band", Map.of("sank", band.level() < 0, "level", Math.abs(band.level()))),
                    Collections.nCopies((int) Math.round(Math.abs(band.level()) / found.interval()), layer)));
        }
    }

    private void paint(Svg map, String name, List<Item> items) {
        SimpleFeatureCollection features = requireNonNull(job.outputs().get(name));
        var words = new Legend(features.getSchema());
        Features.forEach(features, words::see);
        items.forEach(item -> words.add(item.symbol));
        double size = items.size() > MOST_SHAPES ? 0.4 : 1;
        Style.of(name, words, job.wording()).orElseThrow().titles().forEach((symbol, title) -> {
            List<Item> own =
                    items.stream().filter(item -> item.symbol.equals(symbol)).toList();
            if (own.isEmpty()) {
                return;
            }
            int dimension = own.get(0).shape.getDimension();
            String kind = dimension == 0
                    ? "mark"
                    : dimension == 2
                            ? "area"
                            : name.equals("displacement_vectors") || name.equals("coordinate_checks")
                                    ? "arrow"
                                    : "line";
            own.stream()
                    .collect(Collectors.groupingBy(Item::shortened, TreeMap::new, Collectors.toList()))
                    .forEach((shortened, alike) -> map.path(
                            kind + " " + symbol + (shortened ? " shortened" : "")
                                    + (name.endsWith("ellipses") ? " ellipses" : ""),
                            alike.stream()
                                    .map(item -> data(kind, item, size))
                                    .distinct()
                                    .collect(Collectors.joining())));
            legend.add(
                    0,
                    Svg.key(
                            title,
                            kind + " " + symbol,
                            switch (kind) {
                                case "mark" -> Symbols.mark(symbol, 14, 7, 1);
                                case "area" -> "M4 2H24V12H4Z";
                                case "line" -> symbol.endsWith("_point") ? "M14 7h.1" : "M2 7H26";
                                default -> Symbols.arrow(symbol, 2, 7, 26, 7);
                            }));
        });
    }

    private String data(String kind, Item item, double size) {
        double[] at = pixels(item.shape);
        return switch (kind) {
            case "mark" ->
                Symbols.mark(item.symbol, at[0], at[1], NOTABLE.contains(item.symbol) ? Math.max(size, 0.8) : size);
            case "line" ->
                IntStream.range(0, item.shape.getNumGeometries())
                        .mapToObj(part -> Svg.line(pixels(item.shape.getGeometryN(part))))
                        .collect(Collectors.joining());
            case "arrow" -> Symbols.arrow(item.symbol, at[0], at[1], at[2], at[3]);
            default ->
                IntStream.range(0, item.shape.getNumGeometries())
                        .boxed()
                        .flatMap(part -> Features.rings((Polygon) item.shape.getGeometryN(part)).stream())
                        .map(ring -> Svg.line(pixels(ring)) + "Z")
                        .collect(Collectors.joining());
        };
    }

    private double[] pixels(Geometry shape) {
        return Arrays.stream(shape.getCoordinates())
                .flatMapToDouble(at -> DoubleStream.of(
                        WIDTH / 2.0 + scale * (at.x - extent.centre().x), MARGIN + scale * (extent.getMaxY() - at.y)))
                .toArray();
    }

    private void label(MapLabels labels, String layer, Item item) {
        double[] at = pixels(
                layer.equals(FINDINGS)
                        ? item.shape.getGeometryN(0).getCentroid()
                        : item.shape.getDimension() == 2 ? item.shape.getInteriorPoint() : item.shape);
        double x = at[at.length - 2];
        double y = at[at.length - 1];
        double width = Svg.widthOf(item.label);
        double[][] corners =
                switch (layer) {
                    case "movement" ->
                        Arrays.copyOf(
                                new double[][] {
                                    {6, -7},
                                    {6, 15},
                                    {-width - 5, -7},
                                    {-width - 5, 15},
                                    {-width / 2, -18},
                                    {-width / 2, 26},
                                    {-width / 2, -29},
                                    {-width / 2, 37}
                                },
                                NOTABLE.contains(item.symbol) ? 8 : 4);
                    case "findings" -> new double[][] {{-width / 2, 22}, {14, 4}, {-width - 14, 4}, {-width / 2, -16}};
                    case "parcel_areas" -> new double[][] {{-width / 2, 4}};
                    default -> new double[][] {{6, -5}, {6, 12}, {-width - 6, 12}, {-width - 6, -5}};
                };
        labels.beside(
                x,
                y,
                corners,
                layer.equals(MOVEMENT)
                        ? "of-" + item.symbol
                        : arePoints(layer) ? "" : layer.equals(FINDINGS) ? "finding" : item.symbol,
                item.label);
    }

    private void scaleBar(Svg map) {
        double metresPerPixel =
                (job.srs().text().isEmpty() ? 1 : Grid.ofText(job.srs().text()).metresPerUnit()) / scale;
        double metres = Drawing.roundDown(130 * metresPerPixel);
        double y = map.height() - 12;
        double end = 14 + metres / metresPerPixel;
        map.path("axis", Svg.line(14, y - 5, 14, y, end, y, end, y - 5));
        map.text("", end + 5, y, conventions.plain(metres) + " m");
        map.path("arrow", Symbols.arrow("moved", WIDTH - 18, y, WIDTH - 18, y - 24));
        map.text("end", WIDTH - 24, y, "N");
    }

    private String caption() {
        return conventions.say(
                "map",
                Map.of(
                        "series",
                        job.rows("summary").size() > 1,
                        "movement",
                        !states.isEmpty(),
                        "tinted",
                        bands.isPresent(),
                        "exaggeration",
                        exaggeration,
                        "shortened",
                        layers.values().stream().flatMap(List::stream).anyMatch(Item::shortened),
                        "thinned",
                        thinned));
    }
}
