package org.osnowa.process.rows;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.network.Position;
import org.osnowa.core.statistics.Samples;
import org.osnowa.process.grid.Grid;
import org.osnowa.process.option.Inputs;
import org.osnowa.process.option.Options;
import org.osnowa.process.schema.CadastreLayers;
import org.osnowa.process.schema.CheckLayers;
import org.osnowa.process.schema.Drawing;
import org.osnowa.process.schema.FindingLayers;
import org.osnowa.process.schema.Layer;
import org.osnowa.process.schema.MovementLayers;
import org.osnowa.process.schema.PointLayers;
import org.osnowa.process.schema.ResultLayers;
import org.osnowa.process.words.Message;

/** Gathers the rows of a call's output layers. */
public final class Results {
    private static final class Rows<T> {
        final Layer<T> layer;
        final GatheredRows<T> rows = new GatheredRows<>();

        Rows(Layer<T> layer) {
            this.layer = layer;
        }

        SimpleFeatureCollection features(Drawing drawing) {
            return layer.of(rows, drawing);
        }
    }

    private final Inputs request;
    private final Grid grid;
    private final Map<Layer<?>, Rows<?>> layers = new HashMap<>();

    private final Map<Layer<?>, SimpleFeatureCollection> ready = new HashMap<>();

    public Results(Inputs request, Grid grid) {
        this.request = request;
        this.grid = grid;
    }

    /** The rows of a layer, to add to. */
    public <T> List<T> rows(Layer<T> layer) {
        return of(layer).rows;
    }

    /** Adds rows that are made each time they are read. */
    <T> void addLazily(Layer<T> layer, int count, IntFunction<T> row) {
        of(layer).rows.addLazily(count, row);
    }

    @SuppressWarnings("unchecked") // Each entry is made from its own key.
    private <T> Rows<T> of(Layer<T> layer) {
        return (Rows<T>) layers.computeIfAbsent(layer, key -> new Rows<>(layer));
    }

    /** Adds points with their ellipses, and their covariance if it was asked for. */
    public void addPoints(String epoch, PointField field, List<PointLayers.PointRow> points, String ellipseSymbol) {
        rows(PointLayers.ADJUSTED_POINTS).addAll(points);
        points.forEach(point -> point.ellipse(Objects.equals(point.passes(), false) ? "failed" : ellipseSymbol)
                .ifPresent(rows(PointLayers.ERROR_ELLIPSES)::add));
        if (request.find(Options.WRITE_COVARIANCE).orElse(false)) {
            rows(PointLayers.COVARIANCE).addAll(AdjustedRows.covariance(epoch, field));
        }
    }

    /** Sets a layer that is made elsewhere. */
    public Results with(Layer<?> layer, SimpleFeatureCollection features) {
        ready.put(layer, features);
        return this;
    }

    /**
     * Adds what the run has to say, once its points are in.
     *
     * @param given where the points lie that have no result
     */
    public void addMessages(List<Message> messages, Supplier<Map<String, Position>> given) {
        rows(FindingLayers.MESSAGES).addAll(messages);
        List<Message> warnings = messages.stream()
                .filter(message -> message.finding().level() == Finding.Level.WARNING)
                .toList();
        if (!warnings.isEmpty()) {
            var places = new FindingRows(points(), given.get());
            warnings.forEach(warning -> places.of(warning).ifPresent(rows(FindingLayers.FINDINGS)::add));
        }
    }

    private List<PointLayers.PointRow> points() {
        return Stream.of(
                        rows(PointLayers.ADJUSTED_POINTS).stream(),
                        rows(CadastreLayers.POLAR_POINTS).stream().map(CadastreLayers.PolarRow::point),
                        rows(CadastreLayers.CONTROL_POINTS).stream())
                .flatMap(part -> part)
                .toList();
    }

    /** Whether any layer has a shape that is exaggerated. */
    public boolean drawsAnything() {
        return !ready.isEmpty()
                || !rows(CheckLayers.COORDINATE_CHECKS).isEmpty()
                || ResultLayers.with(Layer.Trait.ELLIPSES).stream()
                        .anyMatch(layer -> !rows(layer).isEmpty());
    }

    /** The wanted layers, all drawn at one exaggeration. */
    public Map<String, SimpleFeatureCollection> features(List<Layer<?>> wanted) {
        List<Position> places =
                points().stream().map(PointLayers.PointRow::position).toList();
        Drawing drawing = request.find(Options.EXAGGERATION)
                .map(factor -> Drawing.at(grid, factor, places.size()))
                .orElseGet(() -> suitableDrawing(places));
        Map<String, SimpleFeatureCollection> features = new LinkedHashMap<>();
        wanted.forEach(layer ->
                features.put(layer.name(), ready.getOrDefault(layer, of(layer).features(drawing))));
        return features;
    }

    private Drawing suitableDrawing(List<Position> places) {
        List<Map.Entry<String, Double>> arrows = Stream.concat(
                        rows(MovementLayers.DISPLACEMENT_VECTORS).stream()
                                .map(row ->
                                        Map.entry(row.moved().id(), row.moved().horizontal())),
                        rows(CheckLayers.COORDINATE_CHECKS).stream()
                                .map(row -> Map.entry(
                                        row.point().id(),
                                        row.point().difference().horizontal())))
                .filter(arrow -> !arrow.getValue().isNaN())
                .toList();
        Map<String, Double> reach =
                arrows.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, Math::max));
        double[] ellipses = rows(
                        rows(MovementLayers.DISPLACEMENT_VECTORS).isEmpty()
                                ? PointLayers.ERROR_ELLIPSES
                                : MovementLayers.DISPLACEMENT_ELLIPSES)
                .stream()
                .mapToDouble(PointLayers.EllipseRow::drawnSize)
                .toArray();
        double usual = Samples.largestUsual(reach.values(), Samples.median(ellipses));
        double[] vectors = arrows.stream()
                .mapToDouble(Map.Entry::getValue)
                .filter(length -> length <= usual)
                .toArray();
        Drawing drawing = Drawing.at(grid, Drawing.suitableExaggeration(places, ellipses, vectors), places.size());
        return reach.values().stream().anyMatch(length -> length > usual) ? drawing.shortening(usual, places) : drawing;
    }
}
