package org.osnowa.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.osnowa.core.adjustment.AdjustedNetwork;
import org.osnowa.core.network.Finding;
import org.osnowa.core.network.Point;
import org.osnowa.core.network.Words;
import org.osnowa.core.polar.Areas;
import org.osnowa.core.polar.Parcel;
import org.osnowa.process.input.ParcelsLayer;
import org.osnowa.process.input.Survey;
import org.osnowa.process.output.CadastreLayers;

/** The parcels of a call, if it has any, judged against a survey. */
final class Parcels {
    static final Option<SimpleFeatureCollection> LAYER = Option.layer(
                    "parcels", "Parcels", "Polygons with an id, whose vertices are surveyed points.")
            .columns("id");

    private static final Option<Double> TOLERANCE = Option.number(
                    "area_tolerance",
                    "PERCENT",
                    1e-6,
                    100,
                    "Area tolerance (%)",
                    "The largest sigma of an area, in per cent of it.")
            .usually(0.5)
            .advanced();

    static final List<Option<?>> OPTIONS = List.of(LAYER, TOLERANCE, Options.SNAP);

    private final Request request;
    private final List<Parcel> parcels;

    Parcels(Request request, Survey survey) {
        this.request = request;
        parcels = request.table(LAYER)
                .map(table -> ParcelsLayer.read(
                        table, survey.grid, request.find(Options.CRS).orElse("")))
                .orElse(List.of());
    }

    /** Adds the rows of one epoch, and returns what there is to say of them. */
    List<Finding> add(Results results, String epoch, AdjustedNetwork adjusted, boolean latest) {
        if (parcels.isEmpty()) {
            return List.of();
        }
        double percent = request.get(TOLERANCE);
        var areas = new Areas(
                adjusted.field(),
                adjusted.network().points().stream().map(Point::position).toList(),
                request.get(Options.SNAP));
        List<CadastreLayers.AreaRow> rows = parcels.stream()
                .map(parcel -> new CadastreLayers.AreaRow(epoch, areas.of(parcel), percent / 100, latest))
                .toList();
        results.rows(CadastreLayers.PARCEL_AREAS).addAll(rows);

        List<String> failed = rows.stream()
                .filter(row -> Objects.equals(row.passes(), false))
                .map(row -> Words.format("%s (%.2f %%)", row.parcel().surveyed().id(), 100 * row.share()))
                .toList();
        List<String> open = rows.stream()
                .filter(row -> row.passes() == null)
                .map(row -> "\n  parcel " + row.parcel().surveyed().id() + ": "
                        + (row.unmatched().isEmpty() ? "it has no geometry" : row.unmatched()))
                .toList();
        List<Finding> findings = new ArrayList<>();
        findings.add(Finding.result((rows.size() - failed.size() - open.size()) + " of "
                + Words.count(rows.size(), "parcel area") + " within " + Words.plain(percent) + " %."
                + (failed.isEmpty() ? "" : " Out of tolerance: " + Words.list(failed, ", ") + ".")));
        if (!open.isEmpty()) {
            findings.add(Finding.warning(
                    "These vertices have no surveyed point within " + Words.plain(request.get(Options.SNAP))
                            + " m, so their parcels' areas have no sigma. Survey them, move them onto their points, or raise --snap."
                            + Words.list(open, "")));
        }
        return findings;
    }
}
