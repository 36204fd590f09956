package org.osnowa.process.rows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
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
import org.osnowa.process.schema.PointLayers.PointRow;
import org.osnowa.process.schema.ResultLayers;
import org.osnowa.process.words.Message;

/** Gathers the rows of a call's output layers. */
public final class Results {
    private record Arrow(String id, double length) {}

    private final Inputs request;
    private final Grid grid;
    private final Map<Layer<?>, GatheredRows<?>> layers = new HashMap<>();

    private final Map<Layer<?>, SimpleFeatureCollection> ready = new HashMap<>();

    public Results(Inputs request, Grid grid) {
        this.request = request;
        this.grid = grid;
    }

    /** The rows of a layer, to add to. */
    public <T> List<T> rows(Layer<T> layer) {
        return gathered(layer);
    }

    @SuppressWarnings("unchecked") // Each entry holds only rows of its own key.
    <T> GatheredRows<T> gathered(Layer<T> layer) {
        return (GatheredRows<T>) layers.computeIfAbsent(layer, key -> new GatheredRows<>());
    }

    /** Adds points with their ellipses, and their covariance if it was asked for. */
    public void addPoints(String epoch, PointField field, List<PointRow> points, String ellipseSymbol) {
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

    private List<PointRow> points() {
        List<PointRow> points = new ArrayList<>(rows(PointLayers.ADJUSTED_POINTS));
        rows(CadastreLayers.POLAR_POINTS).forEach(row -> points.add(row.point()));
        points.addAll(rows(CadastreLayers.CONTROL_POINTS));
        return points;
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
        List<Position> places = points().stream().map(PointRow::position).toList();
        Drawing drawing = request.find(Options.EXAGGERATION)
                .map(factor -> Drawing.at(grid, factor, places.size()))
                .orElseGet(() -> suitableDrawing(places));
        Map<String, SimpleFeatureCollection> features = new LinkedHashMap<>();
        wanted.forEach(layer -> features.put(layer.name(), features(layer, drawing)));
        return features;
    }

    private <T> SimpleFeatureCollection features(Layer<T> layer, Drawing drawing) {
        return ready.getOrDefault(layer, layer.of(rows(layer), drawing));
    }

    private Drawing suitableDrawing(List<Position> places) {
        List<MovementLayers.MovementRow> displacements = rows(MovementLayers.DISPLACEMENT_VECTORS);
        List<Arrow> arrows = new ArrayList<>();
        for (MovementLayers.MovementRow row : displacements) {
            arrows.add(new Arrow(row.moved().id(), row.moved().horizontal()));
        }
        for (CheckLayers.CoordinateRow row : rows(CheckLayers.COORDINATE_CHECKS)) {
            arrows.add(new Arrow(row.point().id(), row.point().difference().horizontal()));
        }
        arrows.removeIf(arrow -> Double.isNaN(arrow.length));
        Map<String, Double> reach = arrows.stream().collect(Collectors.toMap(Arrow::id, Arrow::length, Math::max));
        var ellipseLayer = displacements.isEmpty() ? PointLayers.ERROR_ELLIPSES : MovementLayers.DISPLACEMENT_ELLIPSES;
        double[] ellipses = rows(ellipseLayer).stream()
                .mapToDouble(PointLayers.EllipseRow::drawnSize)
                .toArray();
        double usual = Samples.largestUsual(reach.values(), Samples.median(ellipses));
        double[] vectors = arrows.stream()
                .mapToDouble(Arrow::length)
                .filter(length -> length <= usual)
                .toArray();
        Drawing drawing = Drawing.at(grid, Drawing.suitableExaggeration(places, ellipses, vectors), places.size());
        return arrows.stream().anyMatch(arrow -> arrow.length > usual) ? drawing.shortening(usual, places) : drawing;
    }
}
