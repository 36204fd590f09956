package org.osnowa.process;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.network.Finding;
import org.osnowa.core.network.Position;
import org.osnowa.process.grid.Grid;
import org.osnowa.process.output.CadastreLayers;
import org.osnowa.process.output.Drawing;
import org.osnowa.process.output.FitLayers;
import org.osnowa.process.output.Layer;
import org.osnowa.process.output.MovementLayers;
import org.osnowa.process.output.PointLayers;

/** Gathers the rows of a call's output layers. */
final class Results {
    private static final class Rows<T> {
        final Layer<T> layer;
        final List<T> rows = new ArrayList<>();

        Rows(Layer<T> layer) {
            this.layer = layer;
        }

        SimpleFeatureCollection features(Drawing drawing) {
            return layer.of(rows, drawing);
        }
    }

    private final Request request;
    private final Grid grid;
    private final Map<Layer<?>, Rows<?>> layers = new HashMap<>();

    private final Map<Layer<?>, SimpleFeatureCollection> ready = new HashMap<>();

    Results(Request request, Grid grid) {
        this.request = request;
        this.grid = grid;
    }

    /** The rows of a layer, to add to. */
    <T> List<T> rows(Layer<T> layer) {
        return of(layer).rows;
    }

    @SuppressWarnings("unchecked") // Each entry is made from its own key.
    private <T> Rows<T> of(Layer<T> layer) {
        return (Rows<T>) layers.computeIfAbsent(layer, key -> new Rows<>(layer));
    }

    /** Adds points with their ellipses, and their covariance if it was asked for. */
    void addPoints(String epoch, PointField field, List<PointLayers.PointRow> points, String ellipseSymbol) {
        rows(PointLayers.ADJUSTED_POINTS).addAll(points);
        points.forEach(point -> point.ellipse(ellipseSymbol).ifPresent(rows(PointLayers.ERROR_ELLIPSES)::add));
        if (request.find(Options.WRITE_COVARIANCE).orElse(false)) {
            rows(PointLayers.COVARIANCE).addAll(PointLayers.covariance(epoch, field));
        }
    }

    /** Sets a layer that is made elsewhere. */
    Results with(Layer<?> layer, SimpleFeatureCollection features) {
        ready.put(layer, features);
        return this;
    }

    /** The wanted layers, all drawn at one exaggeration. */
    Map<String, Object> features(List<Layer<?>> wanted) {
        List<Position> places = Stream.concat(
                        rows(PointLayers.ADJUSTED_POINTS).stream().map(PointLayers.PointRow::position),
                        Stream.concat(
                                        rows(CadastreLayers.POLAR_POINTS).stream()
                                                .map(CadastreLayers.PolarRow::point),
                                        rows(CadastreLayers.CONTROL_POINTS).stream())
                                .map(PointLayers.PointRow::position))
                .toList();
        double[] vectors = rows(MovementLayers.DISPLACEMENT_VECTORS).stream()
                .mapToDouble(row -> row.moved().horizontal())
                .toArray();
        double[] ellipses =
                rows(vectors.length > 0 ? MovementLayers.DISPLACEMENT_ELLIPSES : PointLayers.ERROR_ELLIPSES).stream()
                        .mapToDouble(PointLayers.EllipseRow::drawnSize)
                        .toArray();
        Drawing drawing = Drawing.at(
                grid,
                request.find(Options.EXAGGERATION)
                        .orElseGet(() -> Drawing.suitableExaggeration(places, ellipses, vectors)),
                places.size());
        rows(FitLayers.MESSAGES)
                .addAll(request.findings.stream()
                        .sorted(Comparator.comparing(Finding::level))
                        .toList());
        Map<String, Object> features = new LinkedHashMap<>();
        wanted.forEach(layer ->
                features.put(layer.name(), ready.getOrDefault(layer, of(layer).features(drawing))));
        return features;
    }
}
