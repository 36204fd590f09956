package org.osnowa.app.report;

import static java.util.Map.entry;
import static org.osnowa.process.schema.Column.*;
import static org.osnowa.process.schema.FindingLayers.FINDINGS;
import static org.osnowa.process.schema.SeriesLayers.MOVEMENT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.app.job.Job;
import org.osnowa.app.styles.Legend;
import org.osnowa.process.schema.FitLayers;
import org.osnowa.process.schema.Layer;
import org.osnowa.process.schema.Layer.Trait;
import org.osnowa.process.schema.MovementLayers;
import org.osnowa.process.schema.PlanLayers;
import org.osnowa.process.schema.PointLayers;
import org.osnowa.process.schema.ResultLayers;
import org.osnowa.process.table.Row;
import org.osnowa.process.table.Table;

/** Chooses what the map shows: the latest epoch, and of a large network only the notable lines and areas. */
final class MapContents {
    static final int MOST_SHAPES = 2500;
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

    /** These would crowd the map, or only repeat what it shows. */
    private static final Set<Layer<?>> LEFT_OUT = Set.of(
            MovementLayers.VERTICAL_DISPLACEMENTS,
            MovementLayers.VELOCITIES,
            MovementLayers.STRAIN,
            PointLayers.RELATIVE_ELLIPSES,
            PlanLayers.POINTS,
            PlanLayers.OBSERVATIONS);

    /** One row on the map. A shortened arrow has a smaller exaggeration than the others. */
    record Item(String symbol, Geometry shape, boolean shortened, String label) {
        boolean isNotable() {
            return NOTABLE.contains(symbol);
        }
    }

    /** The items of each layer, from the bottom of the map to its top. */
    final Map<Layer<?>, List<Item>> layers = new LinkedHashMap<>();

    final Envelope extent = new Envelope();

    private final Job job;
    private final Conventions conventions;
    private final Map<String, Row> states = new HashMap<>();
    private final double exaggeration;
    private boolean thinned;

    MapContents(Job job, Conventions conventions) {
        this.job = job;
        this.conventions = conventions;
        job.rows(MOVEMENT.name()).forEach(row -> states.put(row.text(ID), row));
        exaggeration = ResultLayers.with(Trait.GIVES_EXAGGERATION).stream()
                .flatMap(layer -> job.rows(layer.name()).stream())
                .filter(row -> row.geometry() != null)
                .mapToDouble(row -> row.number(EXAGGERATION))
                .max()
                .orElse(Double.NaN);
        for (Layer<?> layer : bottomToTop()) {
            job.table(layer.name())
                    .filter(table -> table.has(SYMBOL))
                    .ifPresent(table -> layers.put(layer, read(layer, table)));
        }
    }

    private List<Layer<?>> bottomToTop() {
        List<Layer<?>> order = new ArrayList<>(ResultLayers.ALL);
        Collections.reverse(order);
        order.removeAll(LEFT_OUT);
        if (job.layers().containsKey(MovementLayers.DISPLACEMENT_VECTORS.name())) {
            order.remove(PointLayers.ERROR_ELLIPSES);
        }
        // Unlike in QGIS, the warnings lie directly on the sights, beneath the ellipses.
        order.remove(FINDINGS);
        order.add(order.indexOf(FitLayers.RESIDUALS) + 1, FINDINGS);
        return order;
    }

    private List<Item> read(Layer<?> layer, Table table) {
        List<Item> items = new ArrayList<>();
        table.forEach(row -> {
            Geometry shape = row.geometry();
            String symbol = symbol(row);
            // The movement layer has a point's mark, unless the point is not compared.
            if (shape != null
                    && !Objects.equals(row.value(LATEST), false)
                    && !(layer == PointLayers.ADJUSTED_POINTS && states.containsKey(row.text(ID)))) {
                extent.expandToInclude(shape.getEnvelopeInternal());
                items.add(new Item(symbol, shape, row.number(EXAGGERATION) < exaggeration, labelOf(layer, row)));
            }
        });
        if (items.size() > MOST_SHAPES && !layer.has(Trait.MARKS)) {
            thinned |= items.removeIf(item -> !item.isNotable());
        }
        return items;
    }

    private String labelOf(Layer<?> layer, Row row) {
        if (layer == MOVEMENT) {
            return row.text(ID) + (row.text(LABEL).isEmpty() ? "" : ": " + conventions.decimal(row.text(LABEL)));
        }
        return layer.has(Trait.ARROWS) || layer.has(Trait.ELLIPSES) ? "" : row.text(layer == FINDINGS ? LABEL : ID);
    }

    /** An arrow that leaves its ellipse is drawn as unmoved if the whole series shows that this was chance. */
    private String symbol(Row row) {
        String symbol = Legend.ruleOf(row.text(SYMBOL), row.value(VERDICT));
        Row state = states.get(row.text(ID));
        return symbol.equals("moved") && state != null && !Track.isNotable(state) ? "unmoved" : symbol;
    }

    String caption(boolean tinted) {
        boolean shortened = layers.values().stream().flatMap(List::stream).anyMatch(Item::shortened);
        return conventions.say(
                "map",
                Map.ofEntries(
                        entry("series", job.rows(FitLayers.SUMMARY.name()).size() > 1),
                        entry("movement", !states.isEmpty()),
                        entry("tinted", tinted),
                        entry("exaggeration", exaggeration),
                        entry("shortened", shortened),
                        entry("thinned", thinned)));
    }
}
