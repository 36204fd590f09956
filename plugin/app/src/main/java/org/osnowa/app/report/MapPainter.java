package org.osnowa.app.report;

import static java.util.Objects.requireNonNull;
import static org.osnowa.process.schema.CadastreLayers.PARCEL_AREAS;
import static org.osnowa.process.schema.FindingLayers.FINDINGS;
import static org.osnowa.process.schema.SeriesLayers.MOVEMENT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.osnowa.app.job.Job;
import org.osnowa.app.report.MapContents.Item;
import org.osnowa.app.styles.Legend;
import org.osnowa.app.styles.Style;
import org.osnowa.process.grid.Grid;
import org.osnowa.process.schema.Drawing;
import org.osnowa.process.schema.Layer;
import org.osnowa.process.schema.Layer.Trait;
import org.osnowa.process.table.Features;

/** Draws the results as a map, with labels, and with the symbols and legend words of their QGIS styles. */
final class MapPainter {
    private static final int WIDTH = 680;
    private static final int MARGIN = 42;
    private static final int TALLEST = 620;
    private static final int MOST_LABELS = 120;
    private final Job job;
    private final Conventions conventions;
    private final MapContents contents;
    private final Map<Layer<?>, List<Item>> layers;
    private final Envelope extent;
    private final Optional<SettlementBands> bands;
    private final List<Svg> legend = new ArrayList<>();
    private double scale;

    MapPainter(Job job, List<Track> tracks, Conventions conventions) {
        this.conventions = conventions;
        this.job = job;
        contents = new MapContents(job, conventions);
        layers = contents.layers;
        extent = contents.extent;
        bands = SettlementBands.of(tracks);
    }

    Optional<Illustration> paint() {
        if (extent.getDiameter() == 0) {
            return Optional.empty();
        }
        scale = Math.min((WIDTH - 2.0 * MARGIN) / extent.getWidth(), (TALLEST - 2.0 * MARGIN) / extent.getHeight());
        int height = (int) (scale * extent.getHeight()) + 2 * MARGIN + 14;
        Svg map = Svg.of("map", WIDTH, height, conventions.text("Map of the results"));
        bands.ifPresent(found -> found.bands().forEach(band -> map.path(band.style(), area(band.beyond()))));
        layers.forEach((layer, items) -> paint(map, layer, items));
        bands.ifPresent(this::explain);
        label(new MapLabels(map, WIDTH));
        scaleBar(map);
        return Optional.of(new Illustration(List.of(map), legend, contents.caption(bands.isPresent())));
    }

    /** Parcels are labelled first, then the notable items, and then the rest. Upper layers go before lower ones. */
    private void label(MapLabels labels) {
        layers.getOrDefault(MOVEMENT, List.of()).stream()
                .filter(Item::isNotable)
                .limit(MOST_LABELS)
                .forEach(item -> labels.avoid(pixels(item.shape()), 4));
        List<Layer<?>> labelled = new ArrayList<>(layers.keySet());
        List<Item> parcels = layers.getOrDefault(PARCEL_AREAS, List.of());
        if (!parcels.isEmpty() && parcels.size() <= MOST_LABELS) {
            layers.forEach((layer, items) -> {
                if (layer.has(Trait.MARKS)) {
                    items.forEach(item -> labels.avoid(pixels(item.shape()), 2));
                }
            });
            for (Item parcel : parcels) {
                Envelope room = parcel.shape().getEnvelopeInternal();
                double[] centre = pixels(parcel.shape().getInteriorPoint());
                labels.ofParcel(centre, scale * room.getWidth(), scale * room.getHeight(), parcel.label());
            }
            labelled.remove(PARCEL_AREAS);
        }
        Collections.reverse(labelled);

        for (boolean notable : List.of(true, false)) {
            labelled.forEach(layer -> requireNonNull(layers.get(layer)).stream()
                    .filter(item -> item.isNotable() == notable && !item.label().isEmpty())
                    .filter(item -> notable || requireNonNull(layers.get(layer)).size() <= MOST_LABELS)
                    .limit(MOST_LABELS)
                    .forEach(item -> label(labels, layer, item)));
        }
    }

    /** Adds the bands to the legend. They overlap on the map, so a key repeats its tint once for each band beneath. */
    private void explain(SettlementBands found) {
        for (SettlementBands.Band band : found.bands().stream()
                .sorted(Comparator.comparingDouble(other -> Math.abs(other.level())))
                .toList()) {
            var layer = new Svg.Shape(band.style(), "M4 2H24V12H4Z");
            legend.add(Svg.key(
                    conventions.say("band", Map.of("sank", band.level() < 0, "level", Math.abs(band.level()))),
                    Collections.nCopies((int) Math.round(Math.abs(band.level()) / found.interval()), layer)));
        }
    }

    private void paint(Svg map, Layer<?> layer, List<Item> items) {
        SimpleFeatureCollection features = requireNonNull(job.outputs().get(layer.name()));
        var words = new Legend();
        Features.forEach(features, words::see);
        items.forEach(item -> words.add(item.symbol()));
        double size = items.size() > MapContents.MOST_SHAPES ? 0.4 : 1;
        Style.of(layer.name(), words, job.wording()).orElseThrow().titles().forEach((symbol, title) -> {
            List<Item> drawn =
                    items.stream().filter(item -> item.symbol().equals(symbol)).toList();
            if (drawn.isEmpty()) {
                return;
            }
            int dimension = drawn.get(0).shape().getDimension();
            String kind =
                    dimension == 0 ? "mark" : dimension == 2 ? "area" : layer.has(Trait.ARROWS) ? "arrow" : "line";
            drawn.stream()
                    .collect(Collectors.groupingBy(Item::shortened, TreeMap::new, Collectors.toList()))
                    .forEach((shortened, alike) -> map.path(
                            kind + " " + symbol + (shortened ? " shortened" : "")
                                    + (layer.has(Trait.ELLIPSES) ? " ellipses" : ""),
                            alike.stream()
                                    .map(item -> data(kind, item, size))
                                    .distinct()
                                    .collect(Collectors.joining())));
            String key = switch (kind) {
                case "mark" -> Symbols.mark(symbol, 14, 7, 1);
                case "area" -> "M4 2H24V12H4Z";
                case "line" -> symbol.endsWith("_point") ? "M14 7h.1" : "M2 7H26";
                default -> Symbols.arrow(symbol, 2, 7, 26, 7);
            };
            legend.add(0, Svg.key(title, kind + " " + symbol, key));
        });
    }

    private String data(String kind, Item item, double size) {
        double[] at = pixels(item.shape());
        return switch (kind) {
            case "mark" -> Symbols.mark(item.symbol(), at[0], at[1], item.isNotable() ? Math.max(size, 0.8) : size);
            case "line" ->
                IntStream.range(0, item.shape().getNumGeometries())
                        .mapToObj(part -> Svg.line(pixels(item.shape().getGeometryN(part))))
                        .collect(Collectors.joining());
            case "arrow" -> Symbols.arrow(item.symbol(), at[0], at[1], at[2], at[3]);
            default -> area(item.shape());
        };
    }

    private String area(Geometry shape) {
        return IntStream.range(0, shape.getNumGeometries())
                .boxed()
                .flatMap(part -> Features.rings((Polygon) shape.getGeometryN(part)).stream())
                .map(ring -> Svg.line(pixels(ring)) + "Z")
                .collect(Collectors.joining());
    }

    private double[] pixels(Geometry shape) {
        return Arrays.stream(shape.getCoordinates())
                .flatMapToDouble(at -> DoubleStream.of(
                        WIDTH / 2.0 + scale * (at.x - extent.centre().x), MARGIN + scale * (extent.getMaxY() - at.y)))
                .toArray();
    }

    private void label(MapLabels labels, Layer<?> layer, Item item) {
        double[] at = pixels(
                layer == FINDINGS
                        ? item.shape().getGeometryN(0).getCentroid()
                        : item.shape().getDimension() == 2 ? item.shape().getInteriorPoint() : item.shape());
        String style = layer == MOVEMENT
                ? "of-" + item.symbol()
                : layer.has(Trait.MARKS) ? "" : layer == FINDINGS ? "finding" : item.symbol();
        labels.beside(at[at.length - 2], at[at.length - 1], corners(layer, item), style, item.label());
    }

    /** The offsets at which a label may begin, the best first. */
    private static double[][] corners(Layer<?> layer, Item item) {
        double width = Svg.widthOf(item.label());
        if (layer == MOVEMENT) {
            double[][] all = {
                {6, -7},
                {6, 15},
                {-width - 5, -7},
                {-width - 5, 15},
                {-width / 2, -18},
                {-width / 2, 26},
                {-width / 2, -29},
                {-width / 2, 37}
            };
            return Arrays.copyOf(all, item.isNotable() ? 8 : 4);
        }
        if (layer == FINDINGS) {
            return new double[][] {{-width / 2, 22}, {14, 4}, {-width - 14, 4}, {-width / 2, -16}};
        }
        return layer == PARCEL_AREAS
                ? new double[][] {{-width / 2, 4}}
                : new double[][] {{6, -5}, {6, 12}, {-width - 6, 12}, {-width - 6, -5}};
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
}
